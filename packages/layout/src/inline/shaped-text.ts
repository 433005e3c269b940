import type { Font, FontMetrics } from "@fulgur/text";

export interface TextSource {
  readonly text: string;
  readonly start: number;
  readonly end: number;
  readonly isRightToLeft: boolean;
}

/** A stretch of text in one font and direction. All offsets are into `text`, which is shaped from `start` to `end`. */
export interface ShapedText extends TextSource {
  readonly font: Font;
  readonly letterSpacing: number;
  readonly hasFallback: boolean;
  readonly fullWidth: number;
  width(from: number, to: number): number;
  /** The kerning against the word or space that starts at this offset, which is undone when a line ends there. */
  kerningAt(offset: number): number;
  /** The blank half of the full-width closing bracket before this offset, if there is one. */
  blankBefore(offset: number): number;
  /** The furthest offset, up to `to`, such that the text from `from` to it is no wider than `width`. */
  offsetAt(from: number, to: number, width: number): number;
  /** The metrics of the faces that a part of the text uses. */
  metricsIn(from: number, to: number): FontMetrics[];
}
