import compiler from "nunjucks/src/compiler.js";
import type { TemplateCode } from "nunjucks/src/environment.js";
import nodes, { type CallNode, type FilterNode, type Node } from "nunjucks/src/nodes.js";
import transformer from "nunjucks/src/transformer.js";
import { lineOfError, parseTemplate, replaceChildren, type TemplateSource, templateError } from "./syntax.js";

/** What compiled templates call, as filters whose names no template can write. */
export interface Hooks {
  /** Notes where the template is, for errors, and passes the value on. */
  "@at"(value: unknown, name: string, line: number): unknown;
  "@print"(value: unknown, name: string, line: number): string;
  /** Warns when the value, written as `expression`, is undefined. */
  "@used"(value: unknown, name: string, line: number, expression: string): unknown;
  /** Turns an empty list or object into `""`, which is false and prints nothing. */
  "@condition"(value: unknown): unknown;
  "@add"(left: unknown, right: unknown): unknown;
  "@safe"(value: unknown): unknown;
  /** The first argument is the filter's name. */
  "@filter"(filter: string, name: string, line: number, ...values: unknown[]): unknown;
  /** Python's methods, such as `prices.items()`. */
  "@method"(method: string, name: string, line: number, target: unknown, ...values: unknown[]): unknown;
}

const PYTHON_CONSTANTS = new Map([
  ["True", true],
  ["False", false],
  ["None", null],
]);
const PYTHON_METHODS = new Set(["items", "keys", "values", "get", "format", "upper", "lower", "strip"]);
export const FALLBACK_FILTERS = new Set(["default", "d"]);
export const isPythonConstant = (name: string) => PYTHON_CONSTANTS.has(name);

const isTextLiteral = (node: Node) => node.typename === "Literal" && typeof node.value === "string";

function expressionOf(node: Node): string {
  if (node.typename === "Symbol") return node.value;
  if (node.typename !== "LookupVal") return "(…)";
  const { target, val: key } = node;
  if (key.typename !== "Literal") return `${expressionOf(target)}[${expressionOf(key)}]`;
  return typeof key.value === "string"
    ? `${expressionOf(target)}.${key.value}`
    : `${expressionOf(target)}[${key.value}]`;
}

/** Rewrites a template's tree to call the hooks, which give it Jinja's meaning and tell where things go wrong. */
class Instrumenter {
  readonly #name: string;

  constructor(name: string) {
    this.#name = name;
  }

  rewrite(node: Node): Node {
    const isFilterBlock = node.typename === "Filter" && node.args.children[0]?.typename === "Capture";
    replaceChildren(node, (child) => this.rewrite(child));
    const rewritten = this.#rewriteExpression(node);
    this.#rewriteStatement(node);
    return isFilterBlock ? this.#hook("@safe", node, rewritten) : rewritten;
  }

  #rewriteStatement(node: Node): void {
    switch (node.typename) {
      case "Output":
        node.children = node.children.map((child) =>
          child.typename === "TemplateData" ? child : this.#placed("@print", this.#used(child)),
        );
        break;
      case "If":
      case "InlineIf":
        node.cond = this.#hook("@condition", node, node.cond);
        break;
      case "For":
        node.arr = this.#used(node.arr);
        // Printing nothing lets the deadline stop a loop that has no other output.
        node.body.children.push(new nodes.Output(node.lineno, node.colno, [this.#placed("@print", literal(node, ""))]));
        break;
      case "Extends":
      case "Include":
      case "Import":
      case "FromImport":
        node.template = this.#placed("@at", this.#used(node.template));
        break;
    }
  }

  #rewriteExpression(node: Node): Node {
    switch (node.typename) {
      case "Symbol":
        return isPythonConstant(node.value) ? literal(node, PYTHON_CONSTANTS.get(node.value)) : node;
      case "Capture":
        return this.#hook("@safe", node, node);
      case "Filter":
        return this.#rewriteFilter(node);
      case "FunCall":
        return this.#rewriteCall(node);
      case "Not":
        node.target = this.#hook("@condition", node, node.target);
        return node;
      case "And":
      case "Or":
        node.left = this.#hook("@condition", node, node.left);
        return node;
      case "Is":
        node.left = this.#placed("@at", node.left);
        return node;
      case "In": {
        // Nothing is in a list that is missing; nunjucks would throw.
        const empty = new nodes.Array(node.lineno, node.colno, []);
        node.right = this.#hook("@filter", node, "default", this.#name, node.lineno + 1, node.right, empty, true);
        return node;
      }
      case "Neg":
      case "Pos":
        node.target = this.#used(node.target);
        return node;
      case "Add": {
        const isJoining = [node.left, node.right].some(isTextLiteral);
        [node.left, node.right] = [this.#used(node.left), this.#used(node.right)];
        return isJoining ? node : this.#sum(node.left, node.right);
      }
      case "Concat":
        node.left = this.#hook("@filter", node, "string", this.#name, node.lineno + 1, this.#used(node.left));
        node.right = this.#hook("@filter", node, "string", this.#name, node.lineno + 1, this.#used(node.right));
        return node;
      default:
        if ("left" in node) [node.left, node.right] = [this.#used(node.left), this.#used(node.right)];
        return node;
    }
  }

  /** nunjucks parses `a + b - c` as `a + (b - c)`, which would round differently. */
  #sum(left: Node, right: Node): Node {
    if (right.typename !== "Sub") return this.#hook("@add", left, left, right);
    right.left = this.#sum(left, right.left);
    return right;
  }

  #rewriteFilter(node: FilterNode): Node {
    const filter = node.name.value;
    const values = FALLBACK_FILTERS.has(filter)
      ? node.args.children
      : node.args.children.map((value) => this.#used(value));
    return this.#hook("@filter", node, filter, this.#name, node.lineno + 1, ...values);
  }

  #rewriteCall(node: CallNode): Node {
    const callee = node.name;
    const method = callee.typename === "LookupVal" && callee.val.typename === "Literal" && String(callee.val.value);
    if (callee.typename === "LookupVal" && method && PYTHON_METHODS.has(method)) {
      const values = [this.#used(callee.target), ...node.args.children];
      return this.#hook("@method", node, method, this.#name, node.lineno + 1, ...values);
    }
    // The place must be noted before the call, and the callee must keep its shape for nunjucks to name it.
    const place = this.#placed("@at", literal(node, null));
    return new nodes.Group(node.lineno, node.colno, [place, node]);
  }

  /** Marks a value that the output depends on. Tests, fallbacks and arguments of macros may be undefined. */
  #used(node: Node): Node {
    switch (node.typename) {
      case "Symbol":
      case "LookupVal":
        return this.#hook("@used", node, node, this.#name, node.lineno + 1, expressionOf(node));
      case "Group":
        node.children = node.children.map((child) => this.#used(child));
        return node;
      case "InlineIf":
        node.body = this.#used(node.body);
        node.else_ &&= this.#used(node.else_);
        return node;
      case "And":
      case "Or":
        node.right = this.#used(node.right);
        return node;
      default:
        return node;
    }
  }

  #placed(hook: "@at" | "@print", node: Node): Node {
    return this.#hook(hook, node, node, this.#name, node.lineno + 1);
  }

  #hook(hook: keyof Hooks, at: Node, ...values: (Node | string | number | boolean)[]): Node {
    const { lineno, colno } = at;
    const children = values.map((value) => (typeof value === "object" ? value : literal(at, value)));
    return new nodes.Filter(
      lineno,
      colno,
      new nodes.Symbol(lineno, colno, hook),
      new nodes.NodeList(lineno, colno, children),
    );
  }
}

const literal = (at: Node, value: unknown) => new nodes.Literal(at.lineno, at.colno, value);

export function compileTemplate(source: TemplateSource): TemplateCode {
  const root = parseTemplate(source);
  try {
    const generator = new compiler.Compiler(source.name);
    generator.compile(new Instrumenter(source.name).rewrite(transformer.transform(root)));
    return new Function(generator.getCode())();
  } catch (error) {
    throw templateError(source.name, lineOfError(error), error);
  }
}
