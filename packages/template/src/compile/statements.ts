import { Fault } from "../faults.js";
import type { Node, NodeOf } from "../syntax/nodes.js";
import { isIdentical } from "../values/compare.js";
import { isTruthy } from "../values/kinds.js";
import { compileTarget } from "./assignments.js";
import type { Compiler, Execute } from "./compiler.js";
import { compileBlock, compileExtends, compileFromImport, compileImport, compileInclude } from "./inheritance.js";
import { compileLoop } from "./loops.js";
import { compileMacro } from "./macros.js";
import { compileOutput, compileTrans } from "./printing.js";

function compileIf(compiler: Compiler, node: NodeOf<"If" | "IfAsync">): Execute {
  const [condition, body] = [compiler.value(node.cond), compiler.body(node.body)];
  const otherwise = node.else_ && compiler.body(node.else_);
  return (scope, output) => (isTruthy(condition(scope)) ? body(scope, output) : otherwise?.(scope, output));
}

/** nunjucks's. A case with nothing in it goes on to the next. */
function compileSwitch(compiler: Compiler, node: NodeOf<"Switch">): Execute {
  const subject = compiler.value(node.expr);
  const otherwise = node.default && compiler.body(node.default);
  let next = otherwise;
  const cases = node.cases.toReversed().map(({ cond, body }) => {
    next = body.children.length > 0 ? compiler.body(body) : next;
    return { value: compiler.value(cond), body: next };
  });
  cases.reverse();
  return (scope, output) => {
    const value = subject(scope);
    const chosen = cases.find((each) => isIdentical(scope.run, value, each.value(scope)));
    return (chosen ? chosen.body : otherwise)?.(scope, output);
  };
}

function compileWith(compiler: Compiler, node: NodeOf<"With">): Execute {
  const assignments = node.assignments.map(({ target, value }) => ({
    assign: compileTarget(compiler, target, "define"),
    value: compiler.value(value),
  }));
  const body = compiler.body(node.body);
  return (outer, output) => {
    const scope = outer.child();
    for (const { assign, value } of assignments) assign(scope, value(outer));
    return body(scope, output);
  };
}

function compileAutoescape(compiler: Compiler, node: NodeOf<"Autoescape">): Execute {
  const [condition, body] = [compiler.usedValue(node.cond), compiler.body(node.body)];
  return (scope, output) => {
    const { run } = scope;
    const [before, value] = [run.escapes, condition(scope)];
    // MiniJinja names the kind of escaping.
    run.escapes = value === undefined || (isTruthy(value) && value !== "none");
    const jump = body(scope.child(), output);
    run.escapes = before;
    return jump;
  };
}

export function compileStatement(compiler: Compiler, node: Node, isInLoop: boolean): Execute {
  switch (node.typename) {
    case "Output":
      return compileOutput(compiler, node.children[0]);
    case "Set":
    case "Macro": {
      const isMacro = node.typename === "Macro";
      const value = isMacro ? compileMacro(compiler, node) : compiler.value(node.value);
      const assign = compileTarget(compiler, isMacro ? node.name : node.target, isMacro ? "define" : "assign");
      return (scope) => void assign(scope, value(scope));
    }
    case "Do": {
      const effect = compiler.value(node.target);
      return (scope) => void effect(scope);
    }
    case "Break":
    case "Continue": {
      const jump = node.typename === "Break" ? "break" : "continue";
      if (isInLoop) return () => jump;
      throw new Fault(`{% ${jump} %} must stand in a loop, and not in a macro or a block inside it`, { at: node });
    }
    case "If":
    case "IfAsync":
      return compileIf(compiler, node);
    case "Switch":
      return compileSwitch(compiler, node);
    case "For":
      return compileLoop(compiler, node);
    case "With":
      return compileWith(compiler, node);
    case "Autoescape":
      return compileAutoescape(compiler, node);
    case "Trans":
      return compileTrans(compiler, node);
    case "Block":
      return compileBlock(compiler, node);
    case "Extends":
      return compileExtends(compiler, node);
    case "Include":
      return compileInclude(compiler, node);
    case "Import":
      return compileImport(compiler, node);
    case "FromImport":
      return compileFromImport(compiler, node);
    default:
      throw new Fault("this is not a statement", { at: node });
  }
}
