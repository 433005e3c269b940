// Shaped text without glyphs or words: plain Latin, for which the font has tables.
import type { ComputedStyle } from "@fulgur/style";
import { type Font, type FontMetrics, type PlainMetrics, type PlainSource, plainSlotOf } from "@fulgur/text";
import { LAYOUT_UNIT } from "../geometry.js";
import { isWordSeparator } from "./characters.js";
import type { ShapedText, TextSource } from "./shaped-text.js";

export class PlainText implements ShapedText, PlainSource {
  readonly font: Font;
  readonly metrics: PlainMetrics;
  readonly text: string;
  readonly start: number;
  readonly end: number;
  readonly letterSpacing: number;
  /** In the units of the metrics, without letter spacing. */
  readonly #positions: readonly number[];

  private constructor(source: TextSource, font: Font, metrics: PlainMetrics, positions: number[], spacing: number) {
    this.font = font;
    this.metrics = metrics;
    this.text = source.text;
    this.start = source.start;
    this.end = source.end;
    this.letterSpacing = spacing;
    this.#positions = positions;
  }

  /** Undefined if the text, the font or the style is not plain. */
  static of(source: TextSource, font: Font, { letterSpacing, wordSpacing }: ComputedStyle): PlainText | undefined {
    const metrics = font.plain;
    if (!metrics || source.isRightToLeft || wordSpacing !== 0) return undefined;
    const positions = metrics.positions(source.text, source.start, source.end);
    return positions && new PlainText(source, font, metrics, positions, letterSpacing);
  }

  get isRightToLeft(): boolean {
    return false;
  }

  get hasFallback(): boolean {
    return false;
  }

  get fullWidth(): number {
    return this.width(this.start, this.end);
  }

  width(from: number, to: number): number {
    const units = this.#positions[to - this.start] - this.#positions[from - this.start];
    return (units * this.font.size) / this.metrics.em + (to - from) * this.letterSpacing;
  }

  kerningAt(offset: number): number {
    if (offset <= this.start || offset >= this.end) return 0;
    const before = this.text.charCodeAt(offset - 1);
    const after = this.text.charCodeAt(offset);
    if (isWordSeparator(before) || !isWordSeparator(after)) return 0;
    return (this.metrics.kerning(plainSlotOf(before), plainSlotOf(after)) * this.font.size) / this.metrics.em;
  }

  blankBefore(): number {
    return 0;
  }

  offsetAt(from: number, to: number, width: number): number {
    if (width <= LAYOUT_UNIT) return from;
    let fitting = from;
    let overflowing = to + 1;
    while (overflowing - fitting > 1) {
      const middle = (fitting + overflowing) >> 1;
      if (this.width(from, middle) <= width) fitting = middle;
      else overflowing = middle;
    }
    return fitting;
  }

  metricsIn(): FontMetrics[] {
    return [this.font.metrics];
  }
}
