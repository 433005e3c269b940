// https://jinja.palletsprojects.com/en/stable/templates/#expressions
// nunjucks's own rules remain for `or`, `and`, `not`, `~`, `**` and signs. Its `~` binds more loosely than `+`, which
// gives Jinja's result wherever Jinja has one.
import type { Token } from "nunjucks/src/lexer.js";
import nunjucks from "nunjucks/src/parser.js";
import { Fault } from "../faults.js";
import { parseNumber } from "../values/numbers.js";
import {
  type Arithmetic,
  type Comparison,
  makeNode,
  type Node,
  type NodeOf,
  type Position,
  quotedText,
} from "./nodes.js";
import type { Tokens } from "./tokens.js";

const CONSTANTS = new Map(Object.entries({ true: true, True: true, false: false, False: false }));
const NONE = new Set(["none", "None", "null"]);
const COMPARISONS: readonly Comparison[] = ["==", "!=", "===", "!==", "<", ">", "<=", ">="];
const SUMS = new Map<unknown, Arithmetic>(Object.entries({ "+": "Add", "-": "Sub" } as const));
const PRODUCTS = new Map<unknown, Arithmetic>(
  Object.entries({ "*": "Mul", "/": "Div", "//": "FloorDiv", "%": "Mod" } as const),
);
const STARTS_VALUE = new Set(["symbol", "string", "number", "left-bracket", "left-curly"]);
const KEYWORDS = new Set<unknown>(["and", "or", "not", "if", "else", "in", "is", "recursive"]);
const ENDS_TUPLE = new Set(["right-paren", "block-end", "variable-end"]);

const TOKEN_NAMES: Readonly<Record<string, string>> = {
  ...{ symbol: "a name", colon: '":"', "block-end": '"%}"', "variable-end": '"}}"' },
  ...{ "left-paren": '"("', "right-paren": '")"', "right-bracket": '"]"', "right-curly": '"}"' },
};
/** What other languages write. */
const ADVICE: Readonly<Record<string, string>> = {
  ...{ "&&": "Write and", "|": "Write or", "!": "Write not", "=": "To compare, write ==" },
  ...{ "?": "Write A if CONDITION else B", "??": "Write | default(…)", ":": "Write a filter's arguments in ( )" },
};

const isCalculation = (node: Node): node is NodeOf<Arithmetic> =>
  ["Add", "Sub", "Mul", "Div", "FloorDiv", "Mod", "Pow"].includes(node.typename);
const hasTest = (node: Node): boolean =>
  isCalculation(node) ? hasTest(node.left) || hasTest(node.right) : node.typename === "Test";

/** In `n + 1 is even` Jinja tests the 1. nunjucks tests the sum, as the author meant, so that is kept. */
function regroupTest(calculation: Node): Node {
  let last = calculation;
  while (isCalculation(last) && isCalculation(last.right) && !hasTest(last.left)) last = last.right;
  if (!isCalculation(last) || last.right.typename !== "Test" || hasTest(last.left)) return calculation;
  const test = last.right;
  last.right = test.target;
  return Object.assign(test, { target: calculation, isRegrouped: true });
}

const CHANGING_METHODS = new Set<unknown>(["push", "unshift", "splice", "sort", "reverse", "set", "add"]);

/** In nunjucks `(list.push(x), list)` is the list. No tuple in Jinja starts so. */
const isForEffect = (node: Node | undefined) =>
  node?.typename === "FunCall" && node.name.typename === "LookupVal" && CHANGING_METHODS.has(quotedText(node.name.val));

export class ExpressionParser extends nunjucks.Parser<Node, NodeOf<"NodeList">, NodeOf<"Symbol">> {
  readonly #tokens: Tokens;

  constructor(tokens: Tokens) {
    super(tokens);
    this.#tokens = tokens;
  }

  /** Inside a tag there always is one. */
  protected peek(): Token {
    const token = this.peekToken();
    if (token) return token;
    throw new Fault("the template ends too soon", { at: this.#tokens.position });
  }

  protected take(): Token {
    const token = this.peek();
    this.nextToken();
    return token;
  }

  protected unexpected(expected: string): Fault {
    const at = this.peek();
    const found = at.type === "string" ? "quoted text" : at.type === "regex" ? "r/" : `"${at.value}"`;
    const advice = Object.hasOwn(ADVICE, String(at.value)) && at.type !== "string" && ADVICE[String(at.value)];
    return new Fault(`expected ${expected}, not ${found}${advice ? `. ${advice}` : ""}`, { at });
  }

  protected override error(message: string, lineno?: number, colno?: number): Error {
    const at: Position = lineno === undefined || colno === undefined ? this.peek() : { lineno, colno };
    return new Fault(message.replace(/^\w+: /, ""), { at });
  }

  protected override expect(type: string): Token {
    if (this.peek().type !== type) throw this.unexpected(TOKEN_NAMES[type]);
    return this.take();
  }

  protected override advanceAfterVariableEnd(): void {
    this.expect("variable-end");
  }

  protected override advanceAfterBlockEnd(name?: string): Token {
    if (!name) this.expect("symbol");
    return this.expect("block-end");
  }

  /** At the top of a tag, `a, b` is a tuple. */
  protected override parseExpression(): Node {
    return this.parseTuple(() => this.parseInlineIf());
  }

  protected parseTuple(parseItem: () => Node, endWord?: string): Node {
    const first = parseItem();
    if (this.peek().type !== "comma") return first;
    const children = [first];
    const isAtEnd = ({ type, value }: Token) => ENDS_TUPLE.has(type) || (type !== "string" && value === endWord);
    while (this.skip("comma") && !isAtEnd(this.peek())) children.push(parseItem());
    return makeNode("Array", first, { children });
  }

  protected override parseInlineIf(): Node {
    let body = this.parseOr();
    while (this.skipSymbol("if")) {
      const cond = this.parseOr();
      body = makeNode("InlineIf", body, { cond, body, else_: this.skipSymbol("else") ? this.parseInlineIf() : null });
    }
    return body;
  }

  /** Comparisons and `in` are one level, and chain. */
  protected override parseIn(): Node {
    const expr = this.parseConcat();
    const ops: NodeOf<"CompareOperand">[] = [];
    for (;;) {
      const at = this.peek();
      const type = this.#takeComparison();
      if (!type) return ops.length === 0 ? expr : makeNode("Compare", expr, { expr, ops });
      ops.push(makeNode("CompareOperand", at, { type, expr: this.parseConcat() }));
    }
  }

  #takeComparison(): Comparison | undefined {
    if (this.skipSymbol("in")) return "in";
    if (!this.skipSymbol("not")) return COMPARISONS.find((operator) => this.skipValue("operator", operator));
    if (!this.skipSymbol("in")) throw this.unexpected('"in"');
    return "not in";
  }

  protected override parseAdd(): Node {
    return regroupTest(this.#parseLevel(SUMS, () => this.#parseLevel(PRODUCTS, () => this.parsePow())));
  }

  #parseLevel(operators: ReadonlyMap<unknown, Arithmetic>, parseOperand: () => Node): Node {
    let left = parseOperand();
    for (;;) {
      const kind = this.peek().type === "operator" && operators.get(this.peek().value);
      if (!kind) return left;
      left = makeNode(kind, this.take(), { left, right: parseOperand() });
    }
  }

  protected override parseFilter(start: Node): Node {
    let node = start;
    for (;;) {
      const at = this.peek();
      if (this.skipSymbol("is")) node = this.#parseTest(node, at);
      else if (!this.skip("pipe")) return node;
      else node = this.parsePostfix(this.parseOneFilter(node));
    }
  }

  protected parseOneFilter(target: Node): NodeOf<"Filter"> {
    const name = this.parseFilterName();
    const args =
      this.peek().type === "left-paren" ? this.parseSignature() : makeNode("NodeList", name, { children: [] });
    return makeNode("Filter", name, { name, target, args });
  }

  #parseTest(target: Node, at: Position): Node {
    const isNegated = this.skipSymbol("not");
    const name = String(this.expect("symbol").value);
    const { type, value } = this.peek();
    const hasBareArgument = STARTS_VALUE.has(type) && !(type === "symbol" && KEYWORDS.has(value));
    const args =
      type === "left-paren"
        ? this.parseSignature()
        : makeNode("NodeList", at, { children: hasBareArgument ? [this.parsePrimary()] : [] });
    return makeNode("Test", at, { name, target, args, isNegated, isRegrouped: false });
  }

  protected override parsePrimary(noPostfix = false): Node {
    const node = this.#parseAtom();
    return noPostfix ? node : this.parsePostfix(node);
  }

  #parseAtom(): Node {
    const at = this.peek();
    const literal = (value: unknown) => makeNode("Literal", at, { value, spelling: String(at.value) });
    switch (at.type) {
      case "symbol": {
        const name = String(this.take().value);
        if (NONE.has(name)) return literal(null);
        return CONSTANTS.has(name) ? literal(CONSTANTS.get(name)) : makeNode("Symbol", at, { value: name });
      }
      case "string": {
        let text = "";
        while (this.peek().type === "string") text += this.take().value;
        return literal(text);
      }
      case "number":
        return literal(this.#parseNumber());
      case "regex":
        return literal(this.#parseRegularExpression());
      case "left-paren": {
        this.take();
        if (this.skip("right-paren")) return makeNode("Array", at, { children: [] });
        const isList = this.peek().type === "left-bracket";
        const inner = this.parseExpression();
        this.expect("right-paren");
        const isSequence = inner.typename === "Array" && !isList && isForEffect(inner.children[0]);
        const last = makeNode("Literal", at, { value: -1 });
        return makeNode("Group", at, {
          children: [isSequence ? makeNode("LookupVal", at, { target: inner, val: last }) : inner],
        });
      }
      case "left-bracket":
        return makeNode("Array", at, { children: this.#parseItems("right-bracket", () => this.parseInlineIf()) });
      case "left-curly":
        return makeNode("Dict", at, { children: this.#parseItems("right-curly", () => this.#parsePair()) });
      default:
        throw this.unexpected("a value");
    }
  }

  #parseNumber(): unknown {
    const at = this.take();
    const written = String(at.value);
    const number = parseNumber(/^0[xob]\w{1,100}$/i.test(written) ? String(BigInt(written)) : written);
    if (number === undefined) throw new Fault("this is not a number", { at });
    return number;
  }

  #parseRegularExpression(): RegExp {
    const at = this.take();
    const { body, flags } = Object(at.value);
    try {
      return new RegExp(body, flags);
    } catch (cause) {
      throw new Fault(`r/${body}/${flags} is not a regular expression`, { at, cause });
    }
  }

  /** From the opening bracket to the closing one. A comma may come last. */
  #parseItems<Item>(closing: string, parseItem: () => Item): Item[] {
    this.take();
    const items: Item[] = [];
    while (!this.skip(closing)) {
      items.push(parseItem());
      if (!this.skip("comma") && this.peek().type !== closing) throw this.unexpected(`"," or ${TOKEN_NAMES[closing]}`);
    }
    return items;
  }

  #parsePair(): Node {
    const key = this.parseInlineIf();
    this.expect("colon");
    return makeNode("Pair", key, { key, value: this.parseInlineIf() });
  }

  protected override parsePostfix(start: Node): Node {
    let target = start;
    for (;;) {
      const at = this.peek();
      if (at.type === "left-paren") target = makeNode("FunCall", target, { name: target, args: this.parseSignature() });
      else if (this.skip("left-bracket")) target = this.#parseSubscript(target);
      else if (!this.skipValue("operator", ".")) return target;
      else {
        const value = this.peek().type === "number" ? Number(this.take().value) : this.expect("symbol").value;
        target = makeNode("LookupVal", target, { target, val: makeNode("Literal", at, { value }) });
      }
    }
  }

  #parseSubscript(target: Node): Node {
    const parseBound = () => (["colon", "right-bracket"].includes(this.peek().type) ? null : this.parseInlineIf());
    const start = this.peek().type === "colon" ? null : this.parseInlineIf();
    const node =
      start && this.peek().type !== "colon"
        ? makeNode("LookupVal", target, { target, val: start })
        : makeNode("Slice", target, {
            target,
            start,
            stop: this.skip("colon") ? parseBound() : null,
            step: this.skip("colon") ? parseBound() : null,
          });
    this.expect("right-bracket");
    return node;
  }

  /** As in nunjucks, the named arguments come last, in a list of their own. */
  protected override parseSignature(): NodeOf<"NodeList"> {
    const at = this.peek();
    if (at.type !== "left-paren") throw this.unexpected('"("');
    const [children, named]: Node[][] = [[], []];
    const spread = () => makeNode("Spread", this.peek(), { target: this.parseInlineIf() });
    this.#parseItems("right-paren", () => {
      if (this.skipValue("operator", "**")) return named.push(spread());
      if (this.skipValue("operator", "*")) return children.push(spread());
      const key = this.parseInlineIf();
      if (key.typename !== "Symbol" && key.typename !== "Literal") return children.push(key);
      if (!this.skipValue("operator", "=")) return children.push(key);
      return named.push(makeNode("Pair", key, { key, value: this.parseInlineIf() }));
    });
    if (named.length > 0) children.push(makeNode("KeywordArgs", at, { children: named }));
    return makeNode("NodeList", at, { children });
  }
}
