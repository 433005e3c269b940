import type { Font } from "./font.js";
import type { GlyphRun, Glyphs, StyledFace } from "./glyphs.js";
import { type PlainMetrics, plainSlotOf } from "./shaping/plain-latin.js";

const WORD_OR_SEPARATOR = /[^ \u00a0]+|./g;

/** Plain Latin text in a font that has tables for it. */
export interface PlainSource {
  readonly font: Font;
  readonly metrics: PlainMetrics;
  readonly text: string;
  readonly letterSpacing: number;
}

/** A run that is only a part of a string. It is drawn from tables, and cut into words only for those who ask. */
export class PlainRun implements GlyphRun {
  readonly source: PlainSource;
  readonly start: number;
  readonly end: number;
  /** The px that justification adds to each word separator. */
  readonly expansion: number;
  #pieces: readonly Glyphs[] | undefined = undefined;

  constructor(source: PlainSource, start: number, end: number, expansion: number) {
    this.source = source;
    this.start = start;
    this.end = end;
    this.expansion = expansion;
  }

  get styled(): StyledFace {
    return this.source.font.primary;
  }

  get size(): number {
    return this.source.font.size;
  }

  get isRightToLeft(): boolean {
    return false;
  }

  get letterSpacing(): number {
    return this.source.letterSpacing;
  }

  get pieces(): readonly Glyphs[] {
    const { font, text } = this.source;
    this.#pieces ??= (text.slice(this.start, this.end).match(WORD_OR_SEPARATOR) ?? []).flatMap(
      (word) => font.shape(word).pieces,
    );
    return this.#pieces;
  }

  get gaps(): readonly number[] | undefined {
    const { metrics, text } = this.source;
    const slotAt = (offset: number) => plainSlotOf(text.charCodeAt(offset));
    let end = this.start;
    const gaps = this.pieces.map((piece) => {
      end += piece.text.length;
      const kerning = end < this.end ? metrics.kerning(slotAt(end - 1), slotAt(end)) : 0;
      return (kerning * this.size) / metrics.em + (piece.text.trim() === "" ? this.expansion : 0);
    });
    return gaps.some((gap) => gap !== 0) ? gaps : undefined;
  }
}
