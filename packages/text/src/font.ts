import type { ShapedWord, StyledFace } from "./glyphs.js";
import { type FontMetrics, metricsOf } from "./metrics.js";
import type { PlainMetrics } from "./shaping/plain-latin.js";
import type { Notice } from "./shaping/shaper.js";
import type { WordCache } from "./shaping/word-cache.js";

/** A list of faces to fall back through, at one size. It belongs to one render, which hears of its missing glyphs. */
export class Font {
  /** In px. */
  readonly size: number;
  /** The first face that has a space, which gives the font its metrics. */
  readonly primary: StyledFace;
  readonly metrics: FontMetrics;
  /** Set if plain Latin text needs no shaping in this font. */
  readonly plain: PlainMetrics | undefined;
  readonly #words: WordCache;
  readonly #report: (notice: Notice) => void;
  readonly #fallbackMetrics = new Map<StyledFace, FontMetrics>();

  constructor(words: WordCache, size: number, report: (notice: Notice) => void) {
    this.size = size;
    this.primary = words.primary;
    this.metrics = metricsOf(words.primary, size);
    this.plain = words.plain;
    this.#words = words;
    this.#report = report;
  }

  get spaceWidth(): number {
    return this.shape(" ").width * this.size;
  }

  /** The `ch` unit. */
  get zeroWidth(): number {
    return this.hasCharacter(0x30) ? this.shape("0").width * this.size : this.size / 2;
  }

  /** Whether the primary face has it. */
  hasCharacter(codePoint: number): boolean {
    return this.primary.face.has(codePoint);
  }

  metricsOf(styled: StyledFace): FontMetrics {
    if (styled === this.primary) return this.metrics;
    const metrics = this.#fallbackMetrics.get(styled) ?? metricsOf(styled, this.size);
    this.#fallbackMetrics.set(styled, metrics);
    return metrics;
  }

  /** Shapes text of one direction, without tabs or line feeds. Short texts, such as words and spaces, are cached. */
  shape(text: string, isRightToLeft = false, start = 0, end = text.length): ShapedWord {
    const word = this.#words.shape(text, start, end, isRightToLeft);
    if (word.notices) for (const notice of word.notices) this.#report(notice);
    return word;
  }
}
