import { Fault } from "../faults.js";
import { GLOBAL_VALUES, GLOBALS } from "../globals.js";
import { capture } from "../run/output.js";
import { type Node, type NodeOf, quotedText, spell } from "../syntax/nodes.js";
import { isMapping } from "../values/collections.js";
import { asText, isTruthy, OMITTED } from "../values/kinds.js";
import { getField, getItem, getSlice } from "../values/lookup.js";
import { addNumbers, negate } from "../values/operators.js";
import { compileCall, compileFilter, compileInput, compileTest } from "./calls.js";
import type { Compiler, Evaluate } from "./compiler.js";
import { blocksOf } from "./inheritance.js";
import { compileList, compileLiteral, compileMapping } from "./literals.js";
import { compileMacro } from "./macros.js";
import { compileArithmetic, compileComparison, compileJoining } from "./operators.js";

function compileVariable(compiler: Compiler, node: NodeOf<"Symbol">): Evaluate {
  const [name, place] = [node.value, compiler.place(node)];
  if (name === "self") return (scope) => scope.get(name, place) ?? blocksOf(scope);
  const global = GLOBAL_VALUES.has(name) ? GLOBALS.get(name) : undefined;
  if (!global) return (scope) => scope.get(name, place);
  return (scope) => {
    const value = scope.get(name, place);
    return value === undefined ? global : value;
  };
}

function compileLookup(compiler: Compiler, node: NodeOf<"LookupVal">): Evaluate {
  const [owner, name, place] = [compiler.value(node.target), quotedText(node.val), compiler.place(node)];
  if (name !== undefined) {
    return (scope) => {
      const target = owner(scope);
      scope.run.at = place;
      return getField(scope.run, target, name);
    };
  }
  const key = compiler.value(node.val);
  const countsBack = node.val.typename === "Sub";
  return (scope) => {
    const { run } = scope;
    const target = owner(scope);
    const index = key(scope);
    run.at = place;
    const item = getItem(run, target, index);
    // `rows[loop.index0 - 1]` is how nunjucks looks back, and must not find the last row from the first.
    const wraps = countsBack && Number(index) < 0 && (Array.isArray(target) || asText(target) !== undefined);
    if (!wraps || item === undefined) return item;
    run.noteDifference(
      "An index that a subtraction makes negative finds nothing here, and counts from the end in Jinja. " +
        "Write loop.previtem for the one, or put the index in brackets for the other.",
    );
    return undefined;
  };
}

function compileSlice(compiler: Compiler, node: NodeOf<"Slice">): Evaluate {
  const [owner, place] = [compiler.usedValue(node.target), compiler.place(node)];
  const bounds = [node.start, node.stop, node.step].map((bound) => bound && compiler.usedValue(bound));
  return (scope) => {
    const target = owner(scope);
    const values = bounds.map((bound) => bound?.(scope));
    scope.run.at = place;
    return getSlice(scope.run, target, values);
  };
}

function compileSign(compiler: Compiler, node: NodeOf<"Neg" | "Pos">): Evaluate {
  const [operand, place] = [compiler.usedValue(node.target), compiler.place(node)];
  return (scope) => {
    const value = operand(scope);
    scope.run.at = place;
    return node.typename === "Neg" ? negate(scope.run, value) : addNumbers(scope.run, value, 0);
  };
}

function warningIfUndefined(compiler: Compiler, node: Node, evaluate: Evaluate): Evaluate {
  const [written, place] = [spell(node), compiler.place(node)];
  return (scope) => {
    const value = evaluate(scope);
    if (value === undefined) scope.run.reportUndefined(written, place);
    return value;
  };
}

export function compileExpression(compiler: Compiler, node: Node, isUsed: boolean): Evaluate {
  const compileResult = (result: Node) => (isUsed ? compiler.usedValue(result) : compiler.value(result));
  switch (node.typename) {
    case "Symbol":
    case "LookupVal": {
      const evaluate = node.typename === "Symbol" ? compileVariable(compiler, node) : compileLookup(compiler, node);
      return isUsed ? warningIfUndefined(compiler, node, evaluate) : evaluate;
    }
    case "Group":
      return compileResult(node.children[0]);
    case "InlineIf": {
      const [condition, body] = [compiler.value(node.cond), compileResult(node.body)];
      const otherwise = node.else_ ? compileResult(node.else_) : () => OMITTED;
      return (scope) => (isTruthy(condition(scope)) ? body(scope) : otherwise(scope));
    }
    case "And":
    case "Or": {
      const [left, right, goesOnIf] = [
        compileInput(compiler, node.left, "fallback"),
        compileResult(node.right),
        node.typename === "And",
      ];
      return (scope) => {
        const value = left(scope);
        if (isTruthy(value) === goesOnIf) return right(scope);
        // `buyer and buyer.name` prints nothing for an empty buyer, not {}.
        return isUsed && goesOnIf && isMapping(value) ? "" : value;
      };
    }
    case "Not": {
      const operand = compiler.value(node.target);
      return (scope) => !isTruthy(operand(scope));
    }
    case "Capture": {
      const body = compiler.body(node.body, "outside");
      return (scope) => {
        const markup = capture(scope.run, (output) => body(scope, output));
        return scope.run.escapes ? markup : markup.valueOf();
      };
    }
    case "Literal":
      return compileLiteral(compiler, node);
    case "Array":
      return compileList(compiler, node);
    case "Dict":
      return compileMapping(compiler, node, "names");
    case "Slice":
      return compileSlice(compiler, node);
    case "Neg":
    case "Pos":
      return compileSign(compiler, node);
    case "Add":
    case "Sub":
    case "Mul":
    case "Div":
    case "FloorDiv":
    case "Mod":
    case "Pow":
      return compileArithmetic(compiler, node);
    case "Concat":
      return compileJoining(compiler, node, false);
    case "Compare":
      return compileComparison(compiler, node);
    case "Filter":
      return compileFilter(compiler, node);
    case "Test":
      return compileTest(compiler, node);
    case "FunCall":
      return compileCall(compiler, node);
    case "Caller":
      return compileMacro(compiler, node);
    default:
      throw new Fault("this is not a value", { at: node });
  }
}
