// https://jinja.palletsprojects.com/en/stable/templates/#for
import { Loop } from "../run/loop.js";
import { capture, type Output } from "../run/output.js";
import type { Run } from "../run/run.js";
import type { Scope } from "../run/scope.js";
import type { NodeOf } from "../syntax/nodes.js";
import { isCollection, isMapping, toEntries, toItems } from "../values/collections.js";
import { isTruthy } from "../values/kinds.js";
import { isNumeric } from "../values/numbers.js";
import { describe, reported } from "../values/text.js";
import { compileTarget } from "./assignments.js";
import type { Compiler, Execute, Jump } from "./compiler.js";

/** A template can keep `loop`, and with it the scope around it. This is their size, in items of a list. */
const ITEMS_PER_LOOP = 16;

/** As in nunjucks, two names take a mapping's keys and values, and a `Map` always gives both. */
function itemsOf(run: Run, given: unknown, takesPairs: boolean): readonly unknown[] {
  const value = reported(run, given);
  if (Array.isArray(value)) return value;
  if (value instanceof Map || (takesPairs && isMapping(value))) return toEntries(run, value);
  if (isCollection(value)) return toItems(run, value);
  const advice = isNumeric(value) ? ` To count, write range(${describe(value)}).` : "";
  if (isTruthy(value)) run.suspect(`The loop prints nothing, as ${describe(value)} is not a list.${advice}`);
  return [];
}

export function compileLoop(compiler: Compiler, node: NodeOf<"For">): Execute {
  const [collection, place] = [compiler.usedValue(node.arr), compiler.place(node.arr)];
  const assign = compileTarget(compiler, node.name, "define");
  const condition = node.filter && compiler.countedValue(node.filter);
  const [body, otherwise] = [compiler.body(node.body, "inside"), node.else_ && compiler.body(node.else_)];
  const takesPairs = node.name.typename === "Array" && node.name.children.length > 1;

  function filterIn(outer: Scope) {
    if (!condition) return undefined;
    const scope = outer.child();
    return (item: unknown) => {
      assign(scope, item);
      return isTruthy(condition(scope));
    };
  }

  function runLoop(outer: Scope, output: Output, value: unknown, depth0: number): Jump {
    const { run } = outer;
    const recurse = (inner: unknown) => capture(run, (captured) => runLoop(outer, captured, inner, depth0 + 1));
    run.at = place;
    const items = itemsOf(run, value, takesPairs);
    const loop = new Loop({ items, accepts: filterIn(outer), depth0, recurse: node.isRecursive ? recurse : undefined });
    const scope = outer.child("loop");
    if (!loop.advance()) return otherwise?.(scope, output);
    run.budget.makeList(ITEMS_PER_LOOP);
    scope.define("loop", loop);
    do {
      scope.turn++;
      assign(scope, loop.item);
    } while (body(scope, output) !== "break" && loop.advance());
    return undefined;
  }

  return (scope, output) => runLoop(scope, output, collection(scope), 0);
}
