import type { Run } from "../run/run.js";
import { type Arithmetic, type Comparison, type Node, type NodeOf, quotedText } from "../syntax/nodes.js";
import { amountOf } from "../values/amounts.js";
import { compare, contains, equals, equalsAsAmounts, equalsNone, isIdentical } from "../values/compare.js";
import { isMissing, Markup } from "../values/kinds.js";
import { joinTexts, OPERATORS, type Operator, repeat } from "../values/operators.js";
import { concatenate, markSafe } from "../values/text.js";
import type { Compiler, Evaluate } from "./compiler.js";

/** Quoted text is repeated, as in Jinja, unless it is an amount. `"0" * 3` is padding. */
const multiplyQuoted =
  (text: string, side: "left" | "right"): Operator =>
  (run, left, right) => {
    const times = side === "left" ? right : left;
    if (!Number.isInteger(Number(amountOf(run, times)))) return OPERATORS.Mul(run, left, right);
    if (!Number(amountOf(run, text))) return repeat(run, text, times);
    run.noteDifference(`"${text}" is multiplied here, and repeated in Jinja. Drop the quotes, or write .repeat(n).`);
    return OPERATORS.Mul(run, left, right);
  };

function operatorOf({ typename, left, right }: NodeOf<Arithmetic>): Operator {
  const text = quotedText(left) ?? quotedText(right);
  if (text !== undefined && typename === "Add") return joinTexts;
  if (text !== undefined && typename === "Mul")
    return multiplyQuoted(text, quotedText(left) === text ? "left" : "right");
  return OPERATORS[typename];
}

export function compileArithmetic(compiler: Compiler, node: NodeOf<Arithmetic>): Evaluate {
  const [left, right] = [compiler.usedValue(node.left), compiler.usedValue(node.right)];
  const [operator, place] = [operatorOf(node), compiler.place(node)];
  return (scope) => {
    const first = left(scope);
    const second = right(scope);
    scope.run.at = place;
    return operator(scope.run, first, second);
  };
}

/** The operands of `a ~ b ~ c`, or of `"a" + b + c`. Any other node is its own only part. */
export function joinedParts(node: Node): Node[] {
  const parts: Node[] = [];
  let rest = node;
  for (; rest.typename === "Concat"; rest = rest.left) parts.push(rest.right);
  const added: Node[] = [];
  let first: Node = rest;
  for (; first.typename === "Add"; first = first.left) added.push(first.right);
  const isJoining = added.length > 0 && [first, added.at(-1)].some((each) => quotedText(each) !== undefined);
  return [...parts, ...(isJoining ? [...added, first] : [rest])].reverse();
}

/** With `isMarkedSafe` the quoted parts are markup, so `("<b>" ~ macro() ~ "</b>") | safe` keeps its tags. */
export function compileJoining(compiler: Compiler, node: Node, isMarkedSafe: boolean): Evaluate {
  const nodes = joinedParts(node);
  const [parts, place] = [nodes.map((part) => compiler.usedValue(part)), compiler.place(node)];
  const quoted = nodes.map((part) => (isMarkedSafe ? quotedText(part) : undefined));
  return (scope) => {
    const { run } = scope;
    const values = parts.map((part) => part(scope));
    run.at = place;
    if (!isMarkedSafe || !values.some((value) => value instanceof Markup)) return concatenate(run, values);
    return concatenate(
      run,
      quoted.map((text, index) => (text === undefined ? values[index] : markSafe(run, text))),
    );
  };
}

type Relation = (run: Run, left: unknown, right: unknown) => boolean;

const not =
  (relation: Relation): Relation =>
  (run, left, right) =>
    !relation(run, left, right);

function equalityOf(operands: readonly Node[]): Relation {
  const literal = operands.find((operand) => operand.typename === "Literal");
  if (!literal) return equalsAsAmounts;
  if (literal.value !== null) return equals;
  return literal.spelling === "null" ? (_run, left, right) => isMissing(left) && isMissing(right) : equalsNone;
}

const RELATIONS: Readonly<Record<Exclude<Comparison, "==" | "!=">, Relation>> = {
  "===": isIdentical,
  "!==": not(isIdentical),
  "<": (run, left, right) => compare(run, left, right) < 0,
  "<=": (run, left, right) => compare(run, left, right) <= 0,
  ">": (run, left, right) => compare(run, left, right) > 0,
  ">=": (run, left, right) => compare(run, left, right) >= 0,
  in: (run, item, container) => contains(run, container, item),
  "not in": (run, item, container) => !contains(run, container, item),
};

export function compileComparison(compiler: Compiler, { expr, ops }: NodeOf<"Compare">): Evaluate {
  const start = compiler.value(expr);
  const links = ops.map((link, index) => {
    const equality = () => equalityOf([ops[index - 1]?.expr ?? expr, link.expr]);
    const relation = link.type === "==" ? equality() : link.type === "!=" ? not(equality()) : RELATIONS[link.type];
    return { relation, operand: compiler.value(link.expr), place: compiler.place(link) };
  });
  return (scope) => {
    let left = start(scope);
    for (const { relation, operand, place } of links) {
      const right = operand(scope);
      scope.run.at = place;
      if (!relation(scope.run, left, right)) return false;
      left = right;
    }
    return true;
  };
}
