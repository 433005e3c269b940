import { tokenize, tokenTypes } from "css-tree/tokenizer";
import { NestingTooDeep, opensBlock, unescapeCss } from "./tokens.js";

/** A declaration as written. Its value is not looked at until a rule that holds it matches. */
export interface RawDeclaration {
  readonly kind: "declaration";
  /** In lower case, unless it is a custom property. */
  readonly name: string;
  readonly value: string;
  readonly offset: number;
}

export interface RawRule {
  readonly kind: "rule";
  /** The lower-case name of an at-rule; empty for a style rule. */
  readonly name: string;
  readonly prelude: string;
  readonly offset: number;
  /** Undefined for an at-rule without a block. */
  readonly items: readonly RawItem[] | undefined;
}

export type RawItem = RawDeclaration | RawRule;

interface Block {
  readonly items: RawItem[];
  readonly takesDeclarations: boolean;
}

const GROUPING_RULES = new Set(["media", "supports", "layer", "container", "starting-style"]);

function closerOf(type: number): number {
  if (type === tokenTypes.LeftCurlyBracket) return tokenTypes.RightCurlyBracket;
  return type === tokenTypes.LeftSquareBracket ? tokenTypes.RightSquareBracket : tokenTypes.RightParenthesis;
}

/** Cuts CSS into rules and declarations, recovering from errors as https://drafts.csswg.org/css-syntax/#parsing says. */
class RuleScanner {
  readonly #css: string;
  readonly #maxDepth: number;
  readonly #blocks: Block[];
  /** The brackets that are open inside the current statement. */
  readonly #closers: number[] = [];
  #start = -1;
  #firstType = 0;
  #firstEnd = 0;
  #tokenCount = 0;
  /** Where the value starts if the statement began `name:`, else -1. */
  #valueStart = -1;

  constructor(css: string, root: Block, maxDepth: number) {
    this.#css = css;
    this.#blocks = [root];
    this.#maxDepth = maxDepth;
  }

  scan(): void {
    tokenize(this.#css, (type, start, end) => {
      if (type === tokenTypes.WhiteSpace || type === tokenTypes.Comment) return;
      if (this.#closers.length > 0 || !this.#takeStructure(type, start)) this.#takeContent(type, start, end);
    });
    this.#endStatement(this.#css.length);
  }

  get #block(): Block {
    return this.#blocks[this.#blocks.length - 1];
  }

  get #isAtRule(): boolean {
    return this.#start >= 0 && this.#firstType === tokenTypes.AtKeyword;
  }

  #takeStructure(type: number, position: number): boolean {
    switch (type) {
      case tokenTypes.Semicolon:
        if (!this.#block.takesDeclarations && !this.#isAtRule) return false;
        this.#endStatement(position);
        return true;
      case tokenTypes.LeftCurlyBracket:
        if (this.#valueStart >= 0 && this.#block.takesDeclarations && this.#css.startsWith("--", this.#start))
          return false;
        this.#openBlock(position);
        return true;
      case tokenTypes.RightCurlyBracket:
        if (this.#blocks.length === 1) return false;
        this.#endStatement(position);
        this.#blocks.pop();
        return true;
      default:
        return (type === tokenTypes.CDO || type === tokenTypes.CDC) && this.#start < 0 && this.#blocks.length === 1;
    }
  }

  #takeContent(type: number, start: number, end: number): void {
    if (this.#start < 0) {
      this.#start = start;
      this.#firstType = type;
      this.#firstEnd = end;
    }
    if (++this.#tokenCount === 2 && type === tokenTypes.Colon && this.#firstType === tokenTypes.Ident) {
      this.#valueStart = end;
    }
    const closers = this.#closers;
    if (opensBlock(type)) {
      if (closers.push(closerOf(type)) + this.#blocks.length > this.#maxDepth) throw new NestingTooDeep();
    } else if (closers.length > 0 && type === closers[closers.length - 1]) {
      closers.pop();
    }
  }

  #addRule(end: number, items: RawItem[] | undefined): RawRule {
    const offset = this.#start < 0 ? end : this.#start;
    const name = this.#isAtRule ? unescapeCss(this.#css.slice(offset + 1, this.#firstEnd)).toLowerCase() : "";
    const prelude = this.#css.slice(name ? this.#firstEnd : offset, end);
    const rule: RawRule = { kind: "rule", name, prelude, offset, items };
    this.#block.items.push(rule);
    return rule;
  }

  #openBlock(position: number): void {
    const items: RawItem[] = [];
    const { name } = this.#addRule(position, items);
    const takesDeclarations = this.#block.takesDeclarations || !GROUPING_RULES.has(name);
    if (this.#blocks.push({ items, takesDeclarations }) > this.#maxDepth) throw new NestingTooDeep();
    this.#reset();
  }

  #endStatement(end: number): void {
    if (this.#isAtRule) {
      this.#addRule(end, undefined);
    } else if (this.#valueStart >= 0 && this.#block.takesDeclarations) {
      const written = unescapeCss(this.#css.slice(this.#start, this.#firstEnd));
      const name = written.startsWith("--") ? written : written.toLowerCase();
      const value = this.#css.slice(this.#valueStart, end);
      this.#block.items.push({ kind: "declaration", name, value, offset: this.#start });
    }
    this.#reset();
  }

  #reset(): void {
    this.#start = -1;
    this.#valueStart = -1;
    this.#tokenCount = 0;
  }
}

export function scanRules(css: string, maxDepth: number): RawItem[] {
  const items: RawItem[] = [];
  new RuleScanner(css, { items, takesDeclarations: false }, maxDepth).scan();
  return items;
}

export function scanDeclarations(css: string, maxDepth: number): RawDeclaration[] {
  const items: RawItem[] = [];
  new RuleScanner(css, { items, takesDeclarations: true }, maxDepth).scan();
  return declarationsOf(items);
}

export function declarationsOf(items: readonly RawItem[] = []): RawDeclaration[] {
  return items.filter((item) => item.kind === "declaration");
}
