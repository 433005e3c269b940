// nunjucks's lexer, but for what it reads otherwise than Jinja: text between tags, strings, numbers and nested braces.
import lexer, { type Token, type Tokenizer } from "nunjucks/src/lexer.js";
import { Fault } from "../faults.js";
import type { Position, Text } from "./nodes.js";

const TAG_START = /\{[{%#]/g;
const TAG_OPENING = /\{[{%][-+]?/y;
const BLOCK_END = /[-+]?%\}/y;
const VARIABLE_END = /-?\}\}/y;
const RAW_OPENING = /\{%[-+]?\s*(raw|verbatim)\s*([-+]?)%\}/y;
const RAW_TAG = /\{%([-+]?)\s*(end)?(raw|verbatim)\s*([-+]?)%\}/g;
const LINE_END = /^[ \t]*\n/;

/** A name may start with digits, so a number must end where a name would. */
const ENDS_WORD = String.raw`(?![^\s()[\]{}%*\-+~/#,:|.<>=!])`;
const INDEX = new RegExp(String.raw`\d+${ENDS_WORD}`, "y");
const NUMBER = new RegExp(
  String.raw`(?:0x[\da-f_]+|0o[0-7_]+|0b[01_]+|\d[\d_]*(?:\.\d[\d_]*|\.(?![a-z_]))?(?:e[-+]?\d{1,3})?)${ENDS_WORD}`,
  "iy",
);
/** Otherwise `r/100` is a division. */
const REGULAR_EXPRESSION = /r\/(?:[^/\\\n]|\\.){1,2000}\/[gimy]*\s*(?:[),|.\]]|-?[%}]\}|\s(?:if|else|and|or)\s)/y;

/** https://docs.python.org/3/reference/lexical_analysis.html#escape-sequences */
const ESCAPE = /\\(?:x([\da-fA-F]{2})|u([\da-fA-F]{4})|U(000[\da-fA-F]{5}|0010[\da-fA-F]{4})|([0-7]{1,3})|(.))/gs;
const ESCAPED: Readonly<Record<string, string>> = {
  ...{ n: "\n", t: "\t", r: "\r", a: "\x07", b: "\b", f: "\f", v: "\v" },
  ...{ "\n": "", "\\": "\\", '"': '"', "'": "'", "/": "/" },
};

function resolveEscapes(text: string): string {
  return text.replace(ESCAPE, (written, x?: string, u?: string, long?: string, octal?: string, other = "") => {
    const hexadecimal = x ?? u ?? long;
    if (hexadecimal) return String.fromCodePoint(Number.parseInt(hexadecimal, 16));
    return octal ? String.fromCharCode(Number.parseInt(octal, 8)) : (ESCAPED[other] ?? written);
  });
}

/** Does the trimming that `-` asks for, so the parser gets tags without it. */
export class Tokens {
  /** How many were read. */
  count = 0;
  readonly #source: string;
  readonly #lexer: Tokenizer;
  readonly #onToken: (count: number) => void;
  #opening: Token | undefined;
  #previous: Token | null = null;
  #openBraces = 0;
  #trimsNextText = false;
  #lineHasText = false;

  constructor(source: string, onToken: (count: number) => void) {
    this.#source = source;
    this.#lexer = lexer.lex(source);
    this.#onToken = onToken;
  }

  get tags(): object {
    return this.#lexer.tags;
  }

  get position(): Position {
    return { lineno: this.#lexer.lineno, colno: this.#lexer.colno };
  }

  nextToken(): Token | null {
    const token = this.#lexer.in_code ? this.#readCode() : this.#readOutsideTags();
    if (token?.type === "whitespace") return token;
    this.#onToken(++this.count);
    this.#previous = token;
    return token;
  }

  #match(pattern: RegExp, from = this.#lexer.index): RegExpExecArray | null {
    pattern.lastIndex = from;
    return pattern.exec(this.#source);
  }

  #take(type: string, length: number, value: unknown): Token {
    const token = { type, value, ...this.position };
    this.#lexer.forwardN(length);
    return token;
  }

  #readOutsideTags(): Token | null {
    while (this.#lexer.index < this.#source.length) {
      const { index } = this.#lexer;
      const end = this.#match(TAG_START)?.index ?? this.#source.length;
      if (end > index) return this.#readText(end, this.#source[end + 2] === "-");
      const raw = this.#match(RAW_OPENING);
      if (raw) return this.#readRaw(raw);
      if (this.#source[index + 1] !== "#") return this.#openTag();
      const close = this.#source.indexOf("#}", index + 2);
      if (close < 0) throw new Fault("the comment {# has no #}", { at: this.position });
      this.#trimsNextText = this.#source[close - 1] === "-";
      this.#lexer.forwardN(close + 2 - index);
    }
    return null;
  }

  #readText(end: number, trimsEnd: boolean): Token {
    const written = this.#source.slice(this.#lexer.index, end);
    const rest = this.#trimsNextText ? written.trimStart() : written;
    const text = trimsEnd ? rest.trimEnd() : rest;
    const endsTagLine = this.#lexer.index > 0 && !this.#lineHasText && LINE_END.test(text);
    const lastLine = written.slice(written.lastIndexOf("\n") + 1);
    this.#lineHasText = lastLine.trim() !== "" || (this.#lineHasText && lastLine === written);
    this.#lexer.forwardN(written.length - rest.length);
    return this.#take("data", rest.length, { text, endsTagLine } satisfies Text);
  }

  /** As in nunjucks, raw blocks may be nested, where their tags pair up. */
  #readRaw({ 0: opening, 1: name, 2: trim }: RegExpExecArray): Token {
    const at = this.position;
    this.#lexer.forwardN(opening.length);
    let closing: RegExpExecArray | undefined;
    let depth = 1;
    for (let tag = this.#match(RAW_TAG); tag; tag = this.#match(RAW_TAG, tag.index + tag[0].length)) {
      this.#onToken(++this.count);
      if (tag[3] !== name) continue;
      depth += tag[2] ? -1 : 1;
      if (depth === 0 || (tag[2] && !closing)) closing = tag;
      if (depth === 0) break;
    }
    if (!closing) throw new Fault(`{% ${name} %} has no {% end${name} %}`, { at });
    this.#trimsNextText = trim === "-";
    const token = this.#readText(closing.index, closing[1] === "-");
    this.#trimsNextText = closing[4] === "-";
    this.#lexer.forwardN(closing[0].length);
    return token;
  }

  #openTag(): Token {
    const [opening = ""] = this.#match(TAG_OPENING) ?? [];
    const type = opening[1] === "%" ? "block-start" : "variable-start";
    this.#opening = this.#take(type, opening.length, opening.slice(0, 2));
    this.#lexer.in_code = true;
    this.#openBraces = 0;
    return this.#opening;
  }

  #closeTag(type: string, closing: string): Token {
    this.#lexer.in_code = false;
    this.#trimsNextText = closing[0] === "-";
    return this.#take(type, closing.length, closing.slice(-2));
  }

  #readCode(): Token | null {
    const character = this.#source[this.#lexer.index];
    if (character === undefined) {
      const at = this.#opening;
      throw new Fault(`${at?.value} has no ${at?.value === "{%" ? "%}" : "}}"}`, { at });
    }
    if (character === '"' || character === "'") return this.#readString(character);
    if (character === "{") this.#openBraces++;
    if (character === "}" && this.#openBraces > 0) {
      this.#openBraces--;
      return this.#take("right-curly", 1, character);
    }
    const [blockEnd, variableEnd] = [this.#match(BLOCK_END), this.#match(VARIABLE_END)];
    if (blockEnd) return this.#closeTag("block-end", blockEnd[0]);
    if (variableEnd) return this.#closeTag("variable-end", variableEnd[0]);
    return this.#readWord();
  }

  #readWord(): Token | null {
    const isField = this.#previous?.type === "operator" && this.#previous.value === ".";
    const [number] = this.#match(isField ? INDEX : NUMBER) ?? [];
    if (number) return this.#take("number", number.length, number.replaceAll("_", ""));
    if (this.#source.startsWith("r/", this.#lexer.index) && (isField || !this.#match(REGULAR_EXPRESSION)))
      return this.#take("symbol", 1, "r");
    const token = this.#lexer.nextToken();
    return token && ["boolean", "none"].includes(token.type) ? { ...token, type: "symbol" } : token;
  }

  #readString(quote: string): Token {
    const start = this.#lexer.index;
    let end = start + 1;
    while (end < this.#source.length && this.#source[end] !== quote) end += this.#source[end] === "\\" ? 2 : 1;
    if (end >= this.#source.length) throw new Fault(`the text has no closing ${quote}`, { at: this.position });
    return this.#take("string", end + 1 - start, resolveEscapes(this.#source.slice(start + 1, end)));
  }
}
