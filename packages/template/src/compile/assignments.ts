// What stands to the left of `=` in `set` and `with`, and before `in` in a loop.
import { Fault } from "../faults.js";
import type { Scope } from "../run/scope.js";
import { type Node, type NodeOf, spell } from "../syntax/nodes.js";
import { isCollection, isMapping, keyText, setKey, toItems } from "../values/collections.js";
import { asText, Dict } from "../values/kinds.js";
import { describe } from "../values/text.js";
import type { Compiler } from "./compiler.js";

export type Assign = (scope: Scope, value: unknown) => void;

/** `set` may change a variable outside a loop. A loop and `with` always make their own. */
type Manner = "assign" | "define";

function compileFieldTarget(compiler: Compiler, node: NodeOf<"LookupVal">): Assign {
  const [owner, key, place] = [compiler.value(node.target), compiler.value(node.val), compiler.place(node)];
  return (scope, value) => {
    const { run } = scope;
    const [target, name] = [owner(scope), key(scope)];
    run.at = place;
    if (!(target instanceof Dict))
      throw new Fault(`set cannot change a field of ${describe(target)}. Make ${spell(node.target)} with namespace( )`);
    setKey(run, target, typeof name === "number" ? name : keyText(run, name), value);
  };
}

function compileUnpacking(compiler: Compiler, node: NodeOf<"Array">, manner: Manner): Assign {
  const targets = node.children.map((target) => compileTarget(compiler, target, manner));
  const [names, place] = [node.children.map(spell).join(", "), compiler.place(node)];
  return (scope, value) => {
    const { run } = scope;
    run.at = place;
    run.budget.step(targets.length);
    const items = isCollection(value) ? toItems(run, value) : [];
    const isList = asText(value) === undefined && !isMapping(value);
    // In nunjucks, `set a, b = 0` sets both.
    const isShared = manner === "assign" && (!isList || items.length !== targets.length);
    if (isShared && isList && items.length > 0)
      run.suspect(`The list has ${items.length} items for ${targets.length} names, so each of ${names} is all of it.`);
    else if (isShared && items.length === targets.length)
      run.noteDifference(`Each of ${names} is the whole value here, and a part of it in Jinja. For parts, add | list.`);
    else if (!isShared && items.length > targets.length)
      run.noteDifference(`${names} take the first of ${items.length} items. Jinja would fail. Give each item a name.`);
    else if (!isShared && items.length < targets.length && !Array.isArray(value))
      run.suspect(`${names} cannot be taken from ${describe(value)}.`);
    for (const [index, assign] of targets.entries()) assign(scope, isShared ? value : items[index]);
  };
}

export function compileTarget(compiler: Compiler, node: Node, manner: Manner): Assign {
  if (node.typename === "Array") return compileUnpacking(compiler, node, manner);
  if (node.typename === "LookupVal") return compileFieldTarget(compiler, node);
  if (node.typename !== "Symbol") throw new Fault("only a name can be given a value", { at: node });
  const name = node.value;
  return manner === "assign"
    ? (scope, value) => scope.assign(name, value)
    : (scope, value) => scope.define(name, value);
}
