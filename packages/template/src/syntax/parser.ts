// https://jinja.palletsprojects.com/en/stable/templates/#list-of-control-structures
// nunjucks's own rules remain for `if`, `switch`, `macro`, `extends` and `import`.
import { didYouMean } from "@fulgur/api";
import type { Token } from "nunjucks/src/lexer.js";
import { Fault, type TemplateSource, templateError } from "../faults.js";
import { ExpressionParser } from "./expression-parser.js";
import { makeNode, type Node, type NodeOf } from "./nodes.js";
import { Tokens } from "./tokens.js";
import { makeTransNode } from "./trans.js";

const NUNJUCKS_TAGS = ["if", "ifAsync", "switch", "macro", "extends", "import"];
const INNER_TAGS = ["else", "elif", "elseif", "case", "default", "pluralize"];

class TemplateParser extends ExpressionParser {
  /** The tags being parsed, outermost first, each with the tag that would close it. */
  readonly #open: { at: Token; closing?: string }[] = [];

  /** Each starts after its tag's name. */
  readonly #rules = new Map<string, (at: Token) => Node>(
    Object.entries({
      for: (at) => this.#parseFor(at, "endfor"),
      asyncEach: (at) => this.#parseFor(at, "endeach"),
      asyncAll: (at) => this.#parseFor(at, "endall"),
      break: (at) => this.#ending(makeNode("Break", at, {})),
      continue: (at) => this.#ending(makeNode("Continue", at, {})),
      do: (at) => this.#ending(makeNode("Do", at, { target: this.parseExpression() })),
      print: (at) => this.#ending(makeNode("Output", at, { children: [this.parseExpression()] })),
      set: (at) => this.#parseSet(at),
      with: (at) => this.#parseWith(at),
      filter: (at) => makeNode("Output", at, { children: [this.#parseCapture(at, "endfilter", true)] }),
      autoescape: (at) => makeNode("Autoescape", at, { cond: this.parseInlineIf(), body: this.#body("endautoescape") }),
      call: (at) => this.#parseCall(at),
      block: (at) => this.#parseBlock(at),
      include: (at) => this.#parseInclude(at),
      from: (at) => this.#parseFrom(at),
      trans: (at) => this.#parseTrans(at),
    } satisfies Record<string, (at: Token) => Node>),
  );

  protected override parseStatement(): Node | null {
    const at = this.peek();
    if (at.type !== "symbol") throw this.unexpected("the name of a tag");
    const name = String(at.value);
    if (this.breakOnBlocks?.includes(name)) return null;
    const rule = this.#rules.get(name);
    if (!rule && !NUNJUCKS_TAGS.includes(name)) throw this.#explainUnknownTag(name, at);
    this.#open.push({ at });
    const node = rule ? rule(this.take()) : super.parseStatement();
    this.#open.pop();
    return node;
  }

  #explainUnknownTag(name: string, at: Token): Fault {
    const tags = [...this.#rules.keys(), ...NUNJUCKS_TAGS, ...INNER_TAGS, "raw"];
    const closesOuter = this.#open.some(({ closing }) => closing === name);
    if (closesOuter) return this.#unclosed();
    const expected = this.#open.at(-1)?.closing;
    if (!name.startsWith("end") && !INNER_TAGS.includes(name))
      return new Fault(`unknown block tag: ${name}.${didYouMean(name, tags)}`, { at });
    return new Fault(`{% ${name} %} ${expected ? `stands where {% ${expected} %} should` : "belongs to no tag"}`, {
      at,
    });
  }

  #unclosed(): Fault {
    const tag = this.#open.at(-1);
    return new Fault(`{% ${tag?.at.value} %} has no {% ${tag?.closing} %}`, { at: tag?.at });
  }

  protected override parseUntilBlocks(...tags: string[]): NodeOf<"NodeList"> {
    this.#open[this.#open.length - 1].closing = tags.find((tag) => tag.startsWith("end"));
    const body = super.parseUntilBlocks(...tags);
    if (!this.peekToken()) throw this.#unclosed();
    return body;
  }

  #ending<Ended extends Node>(node: Ended): Ended {
    this.expect("block-end");
    return node;
  }

  /** From the end of the opening tag to the name of one of these. */
  #section(...tags: string[]): NodeOf<"NodeList"> {
    this.expect("block-end");
    return this.parseUntilBlocks(...tags);
  }

  #body(closing: string): NodeOf<"NodeList"> {
    const body = this.#section(closing);
    this.advanceAfterBlockEnd();
    return body;
  }

  #parseTarget(endWord: string): Node {
    const check = (node: Node): Node => {
      if (node.typename === "Group") return check(node.children[0]);
      if (node.typename === "Array") return makeNode("Array", node, { children: node.children.map(check) });
      if (node.typename === "Symbol" || (node.typename === "LookupVal" && endWord === "=")) return node;
      throw new Fault("only a name can be given a value", { at: node });
    };
    return check(this.parseTuple(() => this.parsePrimary(), endWord));
  }

  #parseFor(at: Token, closing: string): Node {
    const name = this.#parseTarget("in");
    if (!this.skipSymbol("in")) throw this.unexpected('"in"');
    let arr = this.parseTuple(() => this.parseOr(), "recursive");
    let filter = this.skipSymbol("if") ? this.parseOr() : null;
    // `for x in a if c else b` chooses between two lists.
    if (filter && this.skipSymbol("else")) {
      arr = makeNode("InlineIf", arr, { cond: filter, body: arr, else_: this.parseInlineIf() });
      filter = null;
    }
    const isRecursive = this.skipSymbol("recursive");
    const body = this.#section(closing, "else");
    const else_ = this.skipSymbol("else") ? this.#section(closing) : null;
    this.advanceAfterBlockEnd();
    return makeNode("For", at, { arr, name, filter, isRecursive, body, else_ });
  }

  #parseSet(at: Token): Node {
    const target = this.#parseTarget("=");
    if (this.skipValue("operator", "="))
      return this.#ending(makeNode("Set", at, { target, value: this.parseExpression() }));
    if (!["pipe", "block-end"].includes(this.peek().type)) throw this.unexpected('"="');
    return makeNode("Set", at, { target, value: this.#parseCapture(at, "endset", this.skip("pipe")) });
  }

  /** Filters, and then the text that they take. */
  #parseCapture(at: Token, closing: string, hasFilters: boolean): Node {
    const capture = makeNode("Capture", at, { body: makeNode("NodeList", at, { children: [] }) });
    let value: Node = capture;
    for (let hasMore = hasFilters; hasMore; hasMore = this.skip("pipe")) value = this.parseOneFilter(value);
    capture.body = this.#body(closing);
    return value;
  }

  #parseWith(at: Token): Node {
    const assignments: NodeOf<"Set">[] = [];
    while (this.peek().type !== "block-end") {
      if (assignments.length > 0 && !this.skip("comma")) throw this.unexpected('"," or "%}"');
      const target = this.#parseTarget("");
      if (!this.skipValue("operator", "=")) throw this.unexpected('"="');
      assignments.push(makeNode("Set", target, { target, value: this.parseInlineIf() }));
    }
    return makeNode("With", at, { assignments, body: this.#body("endwith") });
  }

  /** As in nunjucks, the body becomes the call's argument `caller`. */
  #parseCall(at: Token): Node {
    const args = this.peek().type === "left-paren" ? this.parseSignature() : makeNode("NodeList", at, { children: [] });
    const call = this.parsePrimary();
    if (call.typename !== "FunCall") throw new Fault("{% call %} needs a macro with ( )", { at: call });
    const key = makeNode("Symbol", at, { value: "caller" });
    const value = makeNode("Caller", at, { name: key, args, body: this.#body("endcall") });
    call.args.children.push(makeNode("KeywordArgs", at, { children: [makeNode("Pair", at, { key, value })] }));
    return makeNode("Output", at, { children: [call] });
  }

  #parseBlock(at: Token): Node {
    const name = String(this.expect("symbol").value);
    this.skipSymbol("scoped");
    const isRequired = this.skipSymbol("required");
    const body = this.#section("endblock");
    this.take();
    this.skipSymbol(name);
    return this.#ending(makeNode("Block", at, { name, isRequired, body }));
  }

  #parseInclude(at: Token): Node {
    const template = this.parseInlineIf();
    const ignoreMissing = this.skipSymbol("ignore");
    if (ignoreMissing && !this.skipSymbol("missing")) throw this.unexpected('"missing"');
    const withContext = this.parseWithContext() ?? true;
    return this.#ending(makeNode("Include", at, { template, ignoreMissing, withContext }));
  }

  #parseFrom(at: Token): Node {
    const template = this.parseInlineIf();
    if (!this.skipSymbol("import")) throw this.unexpected('"import"');
    const names: [string, string][] = [];
    let withContext: boolean | null;
    do {
      const name = String(this.expect("symbol").value);
      names.push([name, this.skipSymbol("as") ? String(this.expect("symbol").value) : name]);
      withContext = this.parseWithContext();
    } while (this.skip("comma") && this.peek().type !== "block-end");
    return this.#ending(makeNode("FromImport", at, { template, names, withContext: withContext ?? false }));
  }

  /** https://jinja.palletsprojects.com/en/stable/templates/#i18n */
  #parseTrans(at: Token): Node {
    const context = this.peek().type === "string" ? String(this.take().value) : undefined;
    const variables = new Map<string, Node>();
    let isTrimmed = false;
    while (this.peek().type !== "block-end") {
      const token = this.expect("symbol");
      const name = String(token.value);
      if (this.skipValue("operator", "=")) variables.set(name, this.parseInlineIf());
      else if (name === "trimmed" || name === "notrimmed") isTrimmed = name === "trimmed";
      else variables.set(name, makeNode("Symbol", token, { value: name }));
      this.skip("comma");
    }
    const singular = this.#section("endtrans", "pluralize");
    const hasPlural = this.skipSymbol("pluralize");
    const count = hasPlural && this.peek().type === "symbol" ? String(this.take().value) : undefined;
    const plural = hasPlural ? this.#section("endtrans") : undefined;
    this.advanceAfterBlockEnd();
    return makeTransNode(at, { context, variables, isTrimmed, singular, plural, count });
  }
}

export interface ParsedTemplate {
  readonly root: NodeOf<"NodeList">;
  readonly tokenCount: number;
}

/** `onToken` may throw, to stop a template that is too large. */
export function parseTemplate({ text, name }: TemplateSource, onToken = (_count: number) => {}): ParsedTemplate {
  const tokens = new Tokens(text, onToken);
  try {
    return { root: new TemplateParser(tokens).parseAsRoot(), tokenCount: tokens.count };
  } catch (error) {
    throw templateError({ file: name, line: tokens.position.lineno + 1, column: tokens.position.colno + 1 }, error);
  }
}
