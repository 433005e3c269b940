import { type Place, type TemplateSource, templateError } from "../faults.js";
import type { Node, Position } from "../syntax/nodes.js";
import { parseTemplate } from "../syntax/parser.js";
import type { BlockBody, CompiledTemplate, Compiler, Evaluate, Execute } from "./compiler.js";
import { compileExpression } from "./expressions.js";
import { compileStatement } from "./statements.js";

class TemplateCompiler implements Compiler {
  readonly blocks = new Map<string, BlockBody>();
  /** The last that was asked for, in case the stack runs out. */
  latest: Place;
  /** The nodes of the body being compiled, without those of bodies inside it. Each is a step when the body runs. */
  #nodeCount = 0;
  #isInLoop = false;

  constructor(file: string) {
    this.latest = { file, line: 1, column: 1 };
  }

  place({ lineno, colno }: Position): Place {
    this.latest = { file: this.latest.file, line: lineno + 1, column: colno + 1 };
    return this.latest;
  }

  value(node: Node): Evaluate {
    this.#nodeCount++;
    return compileExpression(this, node, false);
  }

  usedValue(node: Node): Evaluate {
    this.#nodeCount++;
    return compileExpression(this, node, true);
  }

  countedValue(node: Node): Evaluate {
    const [value, steps] = this.#counting(() => this.value(node));
    return (scope) => {
      scope.run.budget.step(steps);
      return value(scope);
    };
  }

  body(node: Node, loop?: "inside" | "outside"): Execute {
    const wasInLoop = this.#isInLoop;
    this.#isInLoop = loop ? loop === "inside" : wasInLoop;
    const children = node.typename === "NodeList" || node.typename === "Root" ? node.children : [node];
    const [statements, nodes] = this.#counting(() =>
      children.map((each) => compileStatement(this, each, this.#isInLoop)),
    );
    const steps = nodes + statements.length;
    this.#isInLoop = wasInLoop;
    return (scope, output) => {
      scope.run.budget.step(steps);
      for (let index = 0; index < statements.length; index++) {
        const jump = statements[index](scope, output);
        if (jump) return jump;
      }
      return undefined;
    };
  }

  #counting<Compiled>(compile: () => Compiled): [Compiled, nodeCount: number] {
    const outer = this.#nodeCount;
    this.#nodeCount = 1;
    const compiled = compile();
    const count = this.#nodeCount;
    this.#nodeCount = outer;
    return [compiled, count];
  }
}

/** `onToken` may throw, to stop a template that is too large. */
export function compileTemplate(source: TemplateSource, onToken: (count: number) => void): CompiledTemplate {
  const { root, tokenCount } = parseTemplate(source, onToken);
  const compiler = new TemplateCompiler(source.name);
  try {
    return { name: source.name, body: compiler.body(root), blocks: compiler.blocks, tokenCount };
  } catch (error) {
    throw templateError(compiler.latest, error);
  }
}
