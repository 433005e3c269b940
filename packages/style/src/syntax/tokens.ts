import { tokenize, tokenTypes } from "css-tree/tokenizer";

export type TokenType =
  | "ident"
  | "function"
  | "at-keyword"
  | "hash"
  | "string"
  | "url"
  | "number"
  | "percentage"
  | "dimension"
  | "delimiter"
  | "("
  | "["
  | "{"
  | "bad";

/** A component value: https://drafts.csswg.org/css-syntax/#component-value. White space is a flag on what follows. */
export interface Token {
  readonly type: TokenType;
  /** The name, string, URL or delimiter without escapes; for a numeric token, its number as written. */
  readonly text: string;
  /** The lower-case name or unit. */
  readonly name: string;
  readonly number: number;
  readonly children: readonly Token[];
  readonly spaced: boolean;
}

export class NestingTooDeep extends Error {}

const NO_TOKENS: readonly Token[] = [];
const ESCAPE = /\\(?:([0-9a-f]{1,6})(?:\r\n|[ \t\n\r\f])?|(\r\n|[\n\r\f])|([\s\S])|$)/gi;
const NUMBER = /^[+-]?\d*\.?\d+(?:e[+-]?\d+)?/i;
const CLOSERS: Partial<Record<TokenType, string>> = { function: ")", "(": ")", "[": "]", "{": "}" };

export function unescapeCss(text: string): string {
  if (!text.includes("\\")) return text;
  return text.replace(ESCAPE, (_escape, hex?: string, _newline?: string, literal?: string) => {
    if (hex === undefined) return literal ?? "";
    const code = Number.parseInt(hex, 16);
    const isValid = code > 0 && code <= 0x10ffff && (code < 0xd800 || code > 0xdfff);
    return isValid ? String.fromCodePoint(code) : "\ufffd";
  });
}

function named(type: TokenType, source: string, spaced: boolean, children = NO_TOKENS): Token {
  const text = unescapeCss(source);
  return { type, text, name: text.toLowerCase(), number: 0, children, spaced };
}

export function literalToken(type: TokenType, text: string, spaced = true, children = NO_TOKENS): Token {
  return { type, text, name: "", number: 0, children, spaced };
}

function numeric(type: TokenType, source: string, spaced: boolean): Token {
  const text = NUMBER.exec(source)?.[0] ?? "0";
  const name = type === "dimension" ? unescapeCss(source.slice(text.length)).toLowerCase() : "";
  return { type, text, name, number: Number(text), children: NO_TOKENS, spaced };
}

/** The end of the input closes a string or a URL too. */
function withoutCloser(source: string, start: number, closer: string): string {
  return source.slice(start, source.length > start && source.endsWith(closer) ? -1 : undefined);
}

function leaf(type: number, source: string, spaced: boolean): Token {
  switch (type) {
    case tokenTypes.Ident:
      return named("ident", source, spaced);
    case tokenTypes.AtKeyword:
      return named("at-keyword", source.slice(1), spaced);
    case tokenTypes.Hash:
      // A selector needs to know whether the hash was written as an identifier; `number` is 1 when it was not.
      return { ...named("hash", source.slice(1), spaced), number: /^#(?:-?\d|-$)/.test(source) ? 1 : 0 };
    case tokenTypes.String:
      return literalToken("string", unescapeCss(withoutCloser(source, 1, source[0])), spaced);
    case tokenTypes.Url:
      return literalToken("url", unescapeCss(withoutCloser(source, source.indexOf("(") + 1, ")").trim()), spaced);
    case tokenTypes.Number:
      return numeric("number", source, spaced);
    case tokenTypes.Percentage:
      return numeric("percentage", source, spaced);
    case tokenTypes.Dimension:
      return numeric("dimension", source, spaced);
    case tokenTypes.BadString:
    case tokenTypes.BadUrl:
    case tokenTypes.RightParenthesis:
    case tokenTypes.RightSquareBracket:
    case tokenTypes.RightCurlyBracket:
      return literalToken("bad", source, spaced);
    default:
      return literalToken("delimiter", source, spaced);
  }
}

function opener(type: number, source: string, spaced: boolean, children: Token[]): Token {
  if (type === tokenTypes.Function) return named("function", source.slice(0, -1), spaced, children);
  return literalToken(source === "(" || source === "[" ? source : "{", source, spaced, children);
}

export function opensBlock(type: number): boolean {
  return (
    type === tokenTypes.Function ||
    type === tokenTypes.LeftParenthesis ||
    type === tokenTypes.LeftSquareBracket ||
    type === tokenTypes.LeftCurlyBracket
  );
}

export function parseTokens(css: string, maxDepth = Number.POSITIVE_INFINITY): Token[] {
  const outer: { list: Token[]; closer: string | undefined }[] = [];
  const root: Token[] = [];
  let list = root;
  let closer: string | undefined;
  let spaced = false;
  tokenize(css, (type, start, end) => {
    if (type === tokenTypes.WhiteSpace) spaced = true;
    if (type === tokenTypes.WhiteSpace || type === tokenTypes.Comment) return;
    const source = css.slice(start, end);
    if (opensBlock(type)) {
      const children: Token[] = [];
      const block = opener(type, source, spaced, children);
      list.push(block);
      if (outer.push({ list, closer }) > maxDepth) throw new NestingTooDeep();
      list = children;
      closer = CLOSERS[block.type];
    } else if (source === closer) {
      ({ list, closer } = outer.pop() ?? { list, closer });
    } else {
      list.push(leaf(type, source, spaced));
    }
    spaced = false;
  });
  return root;
}

export function isDelimiter(token: Token | undefined, text: string): boolean {
  return token?.type === "delimiter" && token.text === text;
}

export function isKeyword(token: Token | undefined, name: string): boolean {
  return token?.type === "ident" && token.name === name;
}

export function isInteger(token: Token): boolean {
  return /^[+-]?\d+$/.test(token.text);
}

export function splitTokens(tokens: readonly Token[], delimiter: string): Token[][] {
  const parts: Token[][] = [[]];
  for (const token of tokens) {
    if (isDelimiter(token, delimiter)) parts.push([]);
    else parts[parts.length - 1].push(token);
  }
  return parts;
}

export function someToken(tokens: readonly Token[], test: (token: Token) => boolean): boolean {
  return tokens.some((token) => test(token) || someToken(token.children, test));
}

function serializeToken(token: Token): string {
  switch (token.type) {
    case "function":
      return `${token.text}(${serializeTokens(token.children)})`;
    case "(":
    case "[":
    case "{":
      return `${token.type}${serializeTokens(token.children)}${CLOSERS[token.type]}`;
    case "string":
      return JSON.stringify(token.text);
    case "url":
      return `url(${token.text})`;
    case "hash":
      return `#${token.text}`;
    case "at-keyword":
      return `@${token.text}`;
    case "percentage":
      return `${token.text}%`;
    case "dimension":
      return token.text + token.name;
    default:
      return token.text;
  }
}

/** For messages and comparisons: escapes are not restored. */
export function serializeTokens(tokens: readonly Token[]): string {
  return tokens.map((token, index) => (index > 0 && token.spaced ? " " : "") + serializeToken(token)).join("");
}
