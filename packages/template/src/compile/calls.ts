// Calls, filters and tests.
import { Fault } from "../faults.js";
import { applyFilter, applyTest } from "../filters/index.js";
import { MONEY_FILTERS } from "../filters/money.js";
import { GLOBALS } from "../globals.js";
import { callMethod } from "../methods/index.js";
import { call } from "../run/calls.js";
import type { Scope } from "../run/scope.js";
import { type Node, type NodeOf, quotedText, spell } from "../syntax/nodes.js";
import { keyText, toEntries, toItems } from "../values/collections.js";
import { type Arguments, Callable, isBlank, NO_NAMED_ARGUMENTS, OMITTED } from "../values/kinds.js";
import { getItem } from "../values/lookup.js";
import type { Compiler, Evaluate } from "./compiler.js";
import { compileMapping } from "./literals.js";
import { compileJoining, joinedParts } from "./operators.js";

export const FALLBACK_FILTERS = new Set(["default", "d"]);
const NO_ARGUMENTS: Arguments = { positional: [], named: NO_NAMED_ARGUMENTS };
const OMITTING: Arguments = { positional: [OMITTED], named: NO_NAMED_ARGUMENTS };

type Gather<Into> = (scope: Scope, into: Into) => unknown;

function compileNamed(compiler: Compiler, node: Node): Gather<Map<string, unknown>> {
  if (node.typename === "Pair" && (node.key.typename === "Symbol" || node.key.typename === "Literal")) {
    const [name, value] = [String(node.key.value), compiler.value(node.value)];
    return (scope, named) => named.set(name, value(scope));
  }
  const mapping = compiler.usedValue(node.typename === "Spread" ? node.target : node);
  return (scope, named) => {
    for (const [key, value] of toEntries(scope.run, mapping(scope))) named.set(keyText(scope.run, key), value);
  };
}

function compileArguments(compiler: Compiler, { children }: NodeOf<"NodeList">, compileOne: (node: Node) => Evaluate) {
  if (children.length === 0) return (_scope: Scope) => NO_ARGUMENTS;
  const named = children.flatMap((node) =>
    node.typename === "KeywordArgs" ? node.children.map((each) => compileNamed(compiler, each)) : [],
  );
  const positional = children.flatMap((node): Gather<unknown[]> | [] => {
    if (node.typename === "KeywordArgs") return [];
    const value = node.typename === "Spread" ? compiler.usedValue(node.target) : compileOne(node);
    if (node.typename !== "Spread") return (scope, values) => values.push(value(scope));
    return (scope, values) => {
      for (const item of toItems(scope.run, value(scope))) scope.run.budget.growList(values.push(item), 1);
    };
  });
  return (scope: Scope): Arguments => {
    const values: unknown[] = [];
    for (let index = 0; index < positional.length; index++) positional[index](scope, values);
    if (named.length === 0) return { positional: values, named: NO_NAMED_ARGUMENTS };
    const byName = new Map<string, unknown>();
    for (const gather of named) gather(scope, byName);
    return { positional: values, named: byName };
  };
}

/**
 * Where a filter's result goes. Jinja's `int` and `float` give 0 for what is no number, and nunjucks's give nothing. The
 * author of `x | int | default(1)` wants the fallback, and of `x | float | currency("EUR")` no amount for an empty field.
 */
type Outlet = "fallback" | "format";

export const compileInput = (compiler: Compiler, node: Node, outlet: Outlet): Evaluate => {
  if (node.typename === "Filter") return compileFilter(compiler, node, outlet);
  return outlet === "fallback" ? compiler.value(node) : compiler.usedValue(node);
};

function compileFilterInput(compiler: Compiler, { name: { value: name }, target }: NodeOf<"Filter">, outlet?: Outlet) {
  if (FALLBACK_FILTERS.has(name)) return compileInput(compiler, target, "fallback");
  if (Object.hasOwn(MONEY_FILTERS, name) || (name === "round" && outlet === "format"))
    return compileInput(compiler, target, "format");
  const [inner] = name === "safe" && target.typename === "Group" ? target.children : [];
  return inner && joinedParts(inner).length > 1 ? compileJoining(compiler, inner, true) : compiler.usedValue(target);
}

export function compileFilter(compiler: Compiler, node: NodeOf<"Filter">, outlet?: Outlet): Evaluate {
  const [name, place] = [node.name.value, compiler.place(node)];
  const input = compileFilterInput(compiler, node, outlet);
  const given = compileArguments(compiler, node.args, (each) =>
    FALLBACK_FILTERS.has(name) ? compiler.value(each) : compiler.usedValue(each),
  );
  const mayOmit = outlet !== undefined && (name === "int" || name === "float") && node.args.children.length === 0;
  return (scope) => {
    const { run } = scope;
    const value = input(scope);
    const omits = mayOmit && (outlet === "fallback" || isBlank(value)) && !Object.hasOwn(run.settings.filters, name);
    const values = omits ? OMITTING : given(scope);
    run.at = place;
    return applyFilter(run, name, value, values);
  };
}

export function compileTest(compiler: Compiler, node: NodeOf<"Test">): Evaluate {
  const { name, isNegated, isRegrouped } = node;
  const [input, place] = [compiler.value(node.target), compiler.place(node)];
  const given = compileArguments(compiler, node.args, (each) => compiler.value(each));
  return (scope) => {
    const { run } = scope;
    const value = input(scope);
    const values = given(scope);
    run.at = place;
    if (isRegrouped)
      run.noteDifference(`"is ${name}" tests the whole calculation here, and its last value in Jinja. Add brackets.`);
    return applyTest(run, name, value, values) !== isNegated;
  };
}

function compileMethodCall(compiler: Compiler, node: NodeOf<"FunCall">, callee: NodeOf<"LookupVal">): Evaluate {
  const [owner, key] = [compiler.usedValue(callee.target), compiler.value(callee.val)];
  const [written, place] = [spell(callee).replace(/^\(…\)\./, ""), compiler.place(callee.val)];
  const given = compileArguments(compiler, node.args, (each) =>
    each.typename === "Dict" && quotedText(callee.val) === "update"
      ? compileMapping(compiler, each, "variables")
      : compiler.value(each),
  );
  return (scope) => {
    const { run } = scope;
    const target = owner(scope);
    const name = key(scope);
    const values = given(scope);
    run.at = place;
    if (typeof name === "string") return callMethod(run, target, name, values, written);
    return call(run, getItem(run, target, name), target, values, written);
  };
}

export function compileCall(compiler: Compiler, node: NodeOf<"FunCall">): Evaluate {
  const { name: calleeNode } = node;
  if (calleeNode.typename === "LookupVal") return compileMethodCall(compiler, node, calleeNode);
  const [callee, written, place] = [compiler.value(calleeNode), spell(calleeNode), compiler.place(node)];
  const global = GLOBALS.get(written);
  const given = compileArguments(compiler, node.args, (each) =>
    written === "range" ? compiler.usedValue(each) : compiler.value(each),
  );
  return (scope) => {
    const found = callee(scope);
    const values = given(scope);
    scope.run.at = place;
    // `{% set _ = list.append(x) %}` is how Jinja drops a result, and must not hide `_( )`.
    const target = found instanceof Callable || typeof found === "function" ? found : (global ?? found);
    if (target === undefined && written === "caller")
      throw new Fault("caller( ) needs the macro to be used by {% call %}");
    return call(scope.run, target, scope.page.data, values, written);
  };
}
