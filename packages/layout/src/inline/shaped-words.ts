// Shaped text as references to cached words with their positions.

import type { ComputedStyle } from "@fulgur/style";
import type { Font, FontMetrics, Glyphs, ShapedWord } from "@fulgur/text";
import { isFullWidthPunctuation, isGraphemeBoundary, trimAtLineEnd, trimBetween } from "@fulgur/text";
import { LAYOUT_UNIT } from "../geometry.js";
import { lastAtMost } from "../search.js";
import { isWordSeparator, SPACE } from "./characters.js";
import { advanceBefore, widthOfGlyphs } from "./glyph-metrics.js";
import type { ShapedText, TextSource } from "./shaped-text.js";

type Spacing = Pick<ComputedStyle, "letterSpacing" | "wordSpacing">;

/** Bounds the work of finding a place inside a word. */
const MAX_WORD_LENGTH = 200;

/** https://drafts.csswg.org/css-text-3/#cursive-tracking */
const CURSIVE = /[\u0600-\u08ff]/;

export class ShapedWords implements ShapedText {
  readonly font: Font;
  readonly text: string;
  readonly start: number;
  readonly end: number;
  readonly isRightToLeft: boolean;
  readonly letterSpacing: number;
  hasFallback = false;
  /** Words, the parts of words that have their own face, and spaces, in logical order. */
  readonly words: Glyphs[] = [];
  /** Where each word starts in the text and along the line, and where the last one ends. */
  readonly offsets: number[];
  readonly #positions: number[] = [0];
  /** The word spacing and kerning after each word; undefined while all are zero. */
  gaps: number[] | undefined = undefined;

  constructor({ text, start, end, isRightToLeft }: TextSource, font: Font, { letterSpacing, wordSpacing }: Spacing) {
    this.font = font;
    this.text = text;
    this.start = start;
    this.end = end;
    this.isRightToLeft = isRightToLeft;
    this.letterSpacing = letterSpacing !== 0 && CURSIVE.test(text.slice(start, end)) ? 0 : letterSpacing;
    this.offsets = [start];
    this.#shapeWords(wordSpacing + letterSpacing - this.letterSpacing);
  }

  get fullWidth(): number {
    return this.#positions[this.words.length];
  }

  width(from: number, to: number): number {
    return this.#positionOf(to) - this.#positionOf(from);
  }

  kerningAt(offset: number): number {
    if (!this.gaps || offset >= this.end || isWordSeparator(this.text.charCodeAt(offset - 1))) return 0;
    const index = this.wordAt(offset - 1);
    return this.offsets[index + 1] === offset ? this.gaps[index] : 0;
  }

  blankBefore(offset: number): number {
    if (!isFullWidthPunctuation(this.text.charCodeAt(offset - 1))) return 0;
    return trimAtLineEnd(this.words[this.wordAt(offset - 1)]) * this.font.size;
  }

  offsetAt(from: number, to: number, width: number): number {
    if (width <= LAYOUT_UNIT) return from;
    const limit = this.#positionOf(from) + width;
    const index = lastAtMost(this.#positions, limit);
    if (index === this.words.length) return to;
    let fitting = this.offsets[index];
    let overflowing = this.offsets[index + 1];
    while (overflowing - fitting > 1) {
      const middle = (fitting + overflowing) >> 1;
      if (this.#positionIn(index, middle) <= limit) fitting = middle;
      else overflowing = middle;
    }
    return Math.max(from, Math.min(to, fitting));
  }

  /** The index of the word that holds an offset. */
  wordAt(offset: number): number {
    return offset === this.start ? 0 : lastAtMost(this.offsets, offset);
  }

  metricsIn(from: number, to: number): FontMetrics[] {
    const faces = new Set(this.words.slice(this.wordAt(from), this.wordAt(to - 1) + 1).map(({ styled }) => styled));
    return [...faces].map((styled) => this.font.metricsOf(styled));
  }

  #positionOf(offset: number): number {
    return offset === this.end ? this.fullWidth : this.#positionIn(this.wordAt(offset), offset);
  }

  #positionIn(index: number, offset: number): number {
    const inside = offset - this.offsets[index];
    const position = this.#positions[index];
    if (inside === 0) return position;
    return position + advanceBefore(this.words[index], inside, this.font.size, this.letterSpacing);
  }

  #shapeWords(wordSpacing: number): void {
    const { font, text, end, isRightToLeft } = this;
    let space: ShapedWord | undefined;
    let kerningBeforeSpace = 0;
    for (let start = this.start; start < end; ) {
      const code = text.charCodeAt(start);
      if (code === SPACE) {
        space ??= font.shape(" ", isRightToLeft);
        // A gap is drawn to the right of its word, and this kerning has to lie between the two.
        if (!isRightToLeft) this.#addGap(kerningBeforeSpace);
        this.#add(space, start + 1);
        this.#addGap(isRightToLeft ? wordSpacing + kerningBeforeSpace : wordSpacing);
        kerningBeforeSpace = 0;
        start++;
        continue;
      }
      const wordEnd = isWordSeparator(code) ? start + 1 : endOfWord(text, start, end);
      const word = font.shape(text, isRightToLeft, start, wordEnd);
      if (start > this.start) this.#addGap(this.#kerningBefore(word, start) * font.size);
      this.#add(word, wordEnd);
      if (isWordSeparator(code)) this.#addGap(wordSpacing);
      kerningBeforeSpace = word.kerningBeforeSpace * font.size;
      start = wordEnd;
    }
  }

  #kerningBefore(word: ShapedWord, offset: number): number {
    const previous = this.text.charCodeAt(offset - 1);
    if (previous === SPACE) return word.kerningAfterSpace;
    if (this.isRightToLeft) return 0;
    const meetsPunctuation = isFullWidthPunctuation(previous) || isFullWidthPunctuation(this.text.charCodeAt(offset));
    return meetsPunctuation ? -trimBetween(this.words[this.words.length - 1], word.pieces[0]) : 0;
  }

  #add(word: ShapedWord, end: number): void {
    const { font, letterSpacing } = this;
    if (word.plain && letterSpacing === 0) {
      this.#append(word.plain, end, word.width * font.size);
      return;
    }
    for (const glyphs of word.pieces) {
      const start = this.offsets[this.words.length];
      this.#append(glyphs, start + glyphs.text.length, widthOfGlyphs(glyphs, font.size, letterSpacing));
      this.hasFallback ||= glyphs.styled !== font.primary;
    }
  }

  #append(glyphs: Glyphs, end: number, width: number): void {
    this.#positions.push(this.#positions[this.words.length] + width);
    this.words.push(glyphs);
    this.offsets.push(end);
    this.gaps?.push(0);
  }

  #addGap(gap: number): void {
    if (gap === 0) return;
    const count = this.words.length;
    this.gaps ??= this.words.map(() => 0);
    this.gaps[count - 1] += gap;
    this.#positions[count] += gap;
  }
}

function endOfWord(text: string, start: number, limit: number): number {
  let end = start + 1;
  for (let previous = text.charCodeAt(start); end < limit; end++) {
    const code = text.charCodeAt(end);
    if (isWordSeparator(code) || ((code | previous) >= 0x3000 && partsEastAsian(previous, code))) break;
    if (end - start >= MAX_WORD_LENGTH && isGraphemeBoundary(text, end)) break;
    previous = code;
  }
  return end;
}

/** An ideograph does not shape with what is before it, so it starts a word: short words are found in the cache. */
function partsEastAsian(previous: number, code: number): boolean {
  if ((code >= 0x4e00 && code <= 0x9fff) || isFullWidthPunctuation(previous)) return true;
  const followsQuote = previous >= 0x2018 && previous <= 0x201d;
  return followsQuote && isFullWidthPunctuation(code);
}
