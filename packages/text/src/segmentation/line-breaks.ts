// Where a line may break between two characters, neither of which is a space. https://www.unicode.org/reports/tr14/
import { LineBreaker } from "linebreak";
import { isGraphemeBoundary } from "./graphemes.js";

/** https://drafts.csswg.org/css-text-3/#line-breaking */
export interface BreakRules {
  readonly wordBreak: "normal" | "break-all" | "keep-all" | "break-word";
  readonly lineBreak: "auto" | "loose" | "normal" | "strict" | "anywhere";
  readonly language: string;
}

/** Text without spaces is analysed in blocks, with some context, so that the cost of a question is bounded. */
const BLOCK = 256;
const CONTEXT = 48;
/** £, ¥ and €, which stay with the amount after them. */
const CURRENCY_SIGNS = [0xa3, 0xa5, 0x20ac];

export class LineBreaks {
  readonly #text: string;
  /** The answers for the stretch that was analysed last. */
  #breaks: ReadonlySet<number> | undefined = undefined;
  #start = 0;
  #end = 0;
  #rules: BreakRules | undefined = undefined;

  constructor(text: string) {
    this.#text = text;
  }

  allowsBreakAt(offset: number, rules: BreakRules): boolean {
    const text = this.#text;
    if (rules.lineBreak === "anywhere") return isGraphemeBoundary(text, offset);
    const before = text.charCodeAt(offset - 1);
    const after = text.charCodeAt(offset);
    const breaksAll = rules.wordBreak === "break-all";
    if (isAlphabetic(before) && isAlphabetic(after)) return breaksAll;
    if (!breaksAll && rules.lineBreak !== "loose" && isDigit(after) && CURRENCY_SIGNS.includes(before)) return false;
    if (before < 0x80 && after < 0x80) return breaksInAscii(text, offset) || (breaksAll && this.#lookUp(offset, rules));
    if (rules.wordBreak === "keep-all" && isInsideWord(text, offset)) return false;
    return this.#lookUp(offset, rules);
  }

  #lookUp(offset: number, rules: BreakRules): boolean {
    if (!this.#breaks || offset < this.#start || offset >= this.#end || rules !== this.#rules) {
      const block = offset - (offset % BLOCK);
      const from = Math.max(0, block - CONTEXT);
      const around = this.#text.slice(from, block + BLOCK + CONTEXT);
      const start = around.lastIndexOf(" ", offset - from) + 1;
      const space = around.indexOf(" ", offset - from);
      const word = around.slice(start, space < 0 ? undefined : space);
      this.#breaks = new Set(breaksIn(word, rules).map((position) => from + start + position));
      this.#start = Math.max(block, from + start);
      this.#end = Math.min(block + BLOCK, from + start + word.length);
      this.#rules = rules;
    }
    return this.#breaks.has(offset);
  }
}

function isAsciiAlphanumeric(code: number): boolean {
  return (code >= 0x61 && code <= 0x7a) || (code >= 0x41 && code <= 0x5a) || isDigit(code);
}

function isDigit(code: number): boolean {
  return code >= 0x30 && code <= 0x39;
}

/** The commonest letters and digits, which hold together in every language. */
function isAlphabetic(code: number): boolean {
  return isAsciiAlphanumeric(code) || (code >= 0xc0 && code <= 0x2af) || (code >= 0x388 && code <= 0x481);
}

/** Browsers break ASCII in fewer places than Unicode does: not after a slash, for one. */
function breaksInAscii(text: string, offset: number): boolean {
  const before = text[offset - 1];
  const after = text[offset];
  if (before === "-") {
    // A digit after it makes it a minus sign, unless it is inside a word.
    if (isDigit(text.charCodeAt(offset))) return isAsciiAlphanumeric(text.charCodeAt(offset - 2));
    return !"!$),./:;?]}".includes(after);
  }
  if (before === "?") return !"!\"'),./:;?]}".includes(after);
  return "(<[{".includes(after) && '!"#%&)*+,.:;=>\\]|}~'.includes(before);
}

const DICTIONARY_SCRIPTS = /[\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]+/gu;
const INSIDE_WORD = /(?<=[\p{L}\p{N}]\p{M}{0,32})(?![\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}])[\p{L}\p{N}]/uy;

function isInsideWord(text: string, offset: number): boolean {
  INSIDE_WORD.lastIndex = offset;
  return INSIDE_WORD.test(text);
}

let wordSegmenter: Intl.Segmenter | undefined;

function breaksIn(word: string, rules: BreakRules): number[] {
  const breaks: number[] = [];
  const breaker = new LineBreaker(tailor(word, rules));
  for (let next = breaker.nextBreak(); next; next = breaker.nextBreak()) breaks.push(next.position);
  for (const run of word.matchAll(DICTIONARY_SCRIPTS)) {
    wordSegmenter ??= new Intl.Segmenter("th", { granularity: "word" });
    for (const { index } of wordSegmenter.segment(run[0])) if (index > 0) breaks.push(run.index + index);
  }
  return breaks;
}

const IDEOGRAPH = "一";
const SMALL_KANA = /[ぁぃぅぇぉっゃゅょゎゕゖァィゥェォッャュョヮヵヶーㇰ-ㇿｧ-ｰ]/g;
const ITERATION_MARKS = /[々〻ゝゞヽヾ‥…]/g;
const EAST_ASIAN_DASHES = /[〜゠]/g;
const LOOSE_PUNCTUATION = /[‐–・：；･‼⁇⁈⁉！？°‰′″℃％￠]/g;
/** Letters and digits that break-all parts, all of one UTF-16 unit, and the symbols that count as letters. */
const ALPHANUMERIC = /(?![\u3000-\u{10ffff}])[\p{L}\p{N}#&*+<=>@^_`|~]/gu;

/** Replaces each character that the rules treat as an ideograph with one. */
function tailor(word: string, { wordBreak, lineBreak, language }: BreakRules): string {
  let text = wordBreak === "break-all" ? word.replace(ALPHANUMERIC, IDEOGRAPH) : word;
  if (lineBreak === "strict") return text;
  text = text.replace(SMALL_KANA, IDEOGRAPH);
  if (lineBreak === "loose") text = text.replace(ITERATION_MARKS, IDEOGRAPH);
  if (!/^(?:ja|zh)\b/.test(language)) return text;
  if (language.startsWith("zh")) text = text.replaceAll("“", "「").replaceAll("”", "」");
  if (lineBreak !== "auto") text = text.replace(EAST_ASIAN_DASHES, IDEOGRAPH);
  return lineBreak === "loose" ? text.replace(LOOSE_PUNCTUATION, IDEOGRAPH) : text;
}
