import { isDelimiter, serializeTokens, type Token } from "../syntax/tokens.js";
import type { Color, Pair, Sides, Url } from "./types.js";

export interface ParentValues {
  readonly bodyColor: Color;
  readonly fontWeight: number;
  readonly textAlign: string;
  readonly direction: "ltr" | "rtl";
}

/**
 * What a value may depend on. Parsing and computing are one step: a declaration that asks its context nothing is a
 * constant and is parsed once, and the others are parsed again for each distinct style.
 */
export interface ValueContext {
  /** The px in one of `unit`, or undefined when it is not a length unit. */
  unit(unit: string): number | undefined;
  currentColor(): Color;
  parent(): ParentValues;
  url(reference: string): Url;
}

/** Consumes a value and returns it, or consumes nothing and returns undefined. */
export type Parser<Value> = (input: Reader) => Value | undefined;

export class Reader {
  readonly tokens: readonly Token[];
  readonly context: ValueContext;
  position = 0;

  constructor(tokens: readonly Token[], context: ValueContext) {
    this.tokens = tokens;
    this.context = context;
  }

  get isDone(): boolean {
    return this.position >= this.tokens.length;
  }

  peek(): Token | undefined {
    return this.tokens[this.position];
  }

  /** Steps past the next token if it gave a `value`. */
  accept<Value>(value: Value | undefined): Value | undefined {
    if (value !== undefined) this.position++;
    return value;
  }

  keyword<const Name extends string>(...names: readonly Name[]): Name | undefined {
    const token = this.peek();
    return token?.type === "ident" ? this.accept(names.find((name) => name === token.name)) : undefined;
  }

  delimiter(text: string): boolean {
    return this.accept(isDelimiter(this.peek(), text) || undefined) ?? false;
  }

  /** Runs a parser that may give up halfway. */
  attempt<Value>(parser: Parser<Value>): Value | undefined {
    const start = this.position;
    const value = parser(this);
    if (value === undefined) this.position = start;
    return value;
  }

  /** The tokens that `parser` consumes. */
  capture(parser: Parser<unknown>): readonly Token[] | undefined {
    const start = this.position;
    return this.attempt(parser) === undefined ? undefined : this.tokens.slice(start, this.position);
  }

  /** Consumes the function `name` if `parser` takes all of its arguments. */
  call<Value>(name: string, parser: Parser<Value>): Value | undefined {
    const token = this.peek();
    if (token?.type !== "function" || token.name !== name) return undefined;
    return this.accept(parseAll(token.children, parser, this.context));
  }
}

export function parseAll<Value>(
  tokens: readonly Token[],
  parser: Parser<Value>,
  context: ValueContext,
): Value | undefined {
  const input = new Reader(tokens, context);
  const value = parser(input);
  return input.isDone ? value : undefined;
}

export function keywords<const Name extends string>(...names: readonly Name[]): Parser<Name> {
  return (input) => input.keyword(...names);
}

/** Keywords that stand for other values. */
export function keywordMap<const Value>(values: Readonly<Record<string, Value>>): Parser<Value> {
  return (input) => {
    const token = input.peek();
    return token?.type === "ident" && Object.hasOwn(values, token.name) ? input.accept(values[token.name]) : undefined;
  };
}

type Parsed<Candidate> = Candidate extends Parser<infer Value> ? Value : never;

export function either<Parsers extends readonly Parser<unknown>[]>(
  ...parsers: Parsers
): Parser<Parsed<Parsers[number]>>;
export function either(...parsers: readonly Parser<unknown>[]): Parser<unknown> {
  return (input) => {
    for (const parser of parsers) {
      const value = input.attempt(parser);
      if (value !== undefined) return value;
    }
    return undefined;
  };
}

export function mapped<From, To>(parser: Parser<From>, convert: (value: From) => To | undefined): Parser<To> {
  const parse: Parser<To> = (input) => {
    const value = parser(input);
    return value === undefined ? undefined : convert(value);
  };
  return (input) => input.attempt(parse);
}

/** `parser` after a delimiter. */
export function after<Value>(delimiter: string, parser: Parser<Value>): Parser<Value> {
  return (input) => input.attempt(() => (input.delimiter(delimiter) ? parser(input) : undefined));
}

export function repeated<Value>(parser: Parser<Value>, most = Number.POSITIVE_INFINITY): Parser<readonly Value[]> {
  return (input) => {
    const values: Value[] = [];
    while (values.length < most) {
      const value = input.attempt(parser);
      if (value === undefined) break;
      values.push(value);
    }
    return values.length > 0 ? values : undefined;
  };
}

export function commaList<Value>(parser: Parser<Value>): Parser<readonly Value[]> {
  const parse: Parser<Value[]> = (input) => {
    const values: Value[] = [];
    do {
      const value = parser(input);
      if (value === undefined) return undefined;
      values.push(value);
    } while (input.delimiter(","));
    return values;
  };
  return (input) => input.attempt(parse);
}

/** `none`, as an empty list, or a list. */
export function noneOr<Value>(parser: Parser<readonly Value[]>, keyword = "none"): Parser<readonly Value[]> {
  return (input) => (input.keyword(keyword) ? [] : parser(input));
}

/** One value for both directions, or two. */
export function pair<Value>(parser: Parser<Value>): Parser<Pair<Value>> {
  return mapped(repeated(parser, 2), ([x, y = x]) => ({ x, y }));
}

/** One to four values, as `margin` takes them. */
export function sides<Value>(parser: Parser<Value>): Parser<Sides<Value>> {
  return mapped(repeated(parser, 4), ([top, right = top, bottom = top, left = right]) => ({
    top,
    right,
    bottom,
    left,
  }));
}

/** The grammar's `a || b`: at least one of the parts, each at most once, in any order. */
export function anyOrder<Parts extends object>(
  parsers: { readonly [Key in keyof Parts]: Parser<Parts[Key]> },
): Parser<Partial<Parts>> {
  return (input) => {
    const parts: Partial<Parts> = {};
    const start = input.position;
    for (let before = -1; before < input.position && !input.isDone; ) {
      before = input.position;
      for (const key in parsers) {
        if (parts[key] !== undefined) continue;
        const value = input.attempt(parsers[key]);
        if (value === undefined) continue;
        parts[key] = value;
        break;
      }
    }
    return input.position > start ? parts : undefined;
  };
}

export const CSS_WIDE_KEYWORDS = ["initial", "inherit", "unset", "revert", "revert-layer"] as const;
export const RESERVED_NAMES: readonly string[] = [...CSS_WIDE_KEYWORDS, "default"];

/** A name of the author's, in its own case. */
export function customIdent(...excluded: readonly string[]): Parser<string> {
  return (input) => {
    const token = input.peek();
    if (token?.type !== "ident" || RESERVED_NAMES.includes(token.name) || excluded.includes(token.name))
      return undefined;
    return input.accept(token.text);
  };
}

export const string: Parser<string> = (input) => {
  const token = input.peek();
  return token?.type === "string" ? input.accept(token.text) : undefined;
};

export const urlText: Parser<string> = (input) => {
  const token = input.peek();
  if (token?.type === "url") return input.accept(token.text);
  // css-tree takes `url` for an ordinary function when its name is escaped.
  const isEscaped = token?.type === "function" && token.name === "url" && token.children[0]?.type !== "string";
  return isEscaped ? input.accept(serializeTokens(token.children)) : input.call("url", string);
};

export const url: Parser<Url> = (input) => {
  const reference = urlText(input);
  return reference === undefined ? undefined : input.context.url(reference);
};
