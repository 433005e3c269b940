// https://drafts.csswg.org/css-text-4/#hyphenation
import type { ComputedStyle } from "@fulgur/style";
import { hyphenationPoints } from "@fulgur/text";
import type { Item } from "./content.js";

const WORD_CHARACTER = /[\p{L}\p{M}\u00ad]/u;
/** Anything longer is not a word of any language. */
const MAX_WORD_LENGTH = 100;

export class Hyphenator {
  readonly #text: string;
  /** The word that was looked at last. */
  #start = 0;
  #end = 0;
  #points: readonly number[] = [];

  constructor(text: string) {
    this.#text = text;
  }

  allowsHyphenAt(offset: number, item: Item): boolean {
    if (offset <= this.#start || offset >= this.#end) this.#findWord(offset, item);
    return this.#points.includes(offset - this.#start);
  }

  #findWord(offset: number, item: Item): void {
    const text = this.#text;
    let start = offset;
    let end = offset;
    while (start > item.start && offset - start <= MAX_WORD_LENGTH && WORD_CHARACTER.test(text[start - 1])) start--;
    while (end < item.end && end - offset <= MAX_WORD_LENGTH && WORD_CHARACTER.test(text[end])) end++;
    this.#start = start;
    this.#end = end;
    this.#points = end - start > MAX_WORD_LENGTH ? [] : pointsIn(text.slice(start, end), item.style);
  }
}

function pointsIn(word: string, { hyphenateLimitChars: limits, language }: ComputedStyle): readonly number[] {
  const orElse = (limit: number | "auto", fallback: number) => (limit === "auto" ? fallback : limit);
  // The author's own soft hyphens replace the patterns. In English a capital marks a name, which is left whole.
  const isExempt = word.includes("\u00ad") || (language.startsWith("en") && /^\p{Lu}\p{Ll}/u.test(word));
  if (isExempt || word.length < orElse(limits.word, 5)) return [];
  return hyphenationPoints(word, language).filter(
    (point) => point >= orElse(limits.before, 2) && word.length - point >= orElse(limits.after, 2),
  );
}
