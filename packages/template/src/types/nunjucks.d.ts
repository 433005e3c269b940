// The parts of nunjucks 3.2 that its published types leave out.

declare module "nunjucks/src/lexer.js" {
  export interface Token {
    readonly type: string;
    readonly value: unknown;
    /** Counted from 0. */
    readonly lineno: number;
    readonly colno: number;
  }

  export interface Tokenizer {
    readonly index: number;
    readonly lineno: number;
    readonly colno: number;
    readonly tags: object;
    in_code: boolean;
    forwardN(count: number): void;
    nextToken(): Token | null;
  }

  const lexer: { lex(source: string): Tokenizer };
  export default lexer;
}

declare module "nunjucks/src/nodes.js" {
  /** Each constructor takes the line, the column, and then its node's fields. */
  const nodes: Record<string, new (lineno: number, colno: number) => object>;
  export default nodes;
}

declare module "nunjucks/src/parser.js" {
  import type { Token } from "nunjucks/src/lexer.js";

  class Parser<Node, List extends Node, Name extends Node> {
    constructor(tokens: { readonly tags: object; nextToken(): Token | null });
    /** The tags that end the list being parsed. */
    protected breakOnBlocks: readonly string[] | null;
    parseAsRoot(): List;
    protected nextToken(): Token | null;
    protected peekToken(): Token | null;
    protected pushToken(token: Token): void;
    protected skip(type: string): boolean;
    protected skipValue(type: string, value: string): boolean;
    protected skipSymbol(name: string): boolean;
    protected expect(type: string): Token;
    protected error(message: string, lineno?: number, colno?: number): Error;
    /** Without a name, it takes the tag's own name first. */
    protected advanceAfterBlockEnd(name?: string): Token;
    protected advanceAfterVariableEnd(): void;
    protected parseStatement(): Node | null;
    protected parseUntilBlocks(...tags: string[]): List;
    protected parseWithContext(): boolean | null;
    protected parseExpression(): Node;
    protected parseInlineIf(): Node;
    protected parseOr(): Node;
    protected parseIn(): Node;
    protected parseConcat(): Node;
    protected parseAdd(): Node;
    protected parsePow(): Node;
    protected parseUnary(noFilters?: boolean): Node;
    protected parseFilter(node: Node): Node;
    protected parseFilterName(): Name;
    protected parsePrimary(noPostfix?: boolean): Node;
    protected parsePostfix(node: Node): Node;
    protected parseSignature(): List;
  }

  const parser: { Parser: typeof Parser };
  export default parser;
}

declare module "nunjucks/src/filters.js" {
  const filters: {
    capitalize(text: string): string;
    random<Item>(items: readonly Item[]): Item | undefined;
    slice<Item>(items: readonly Item[], count: number): Item[][];
    truncate(text: string, length?: number, killWords?: boolean, end?: string): string;
  };
  export default filters;
}
