import type { Face } from "./faces/face.js";

/** A face as a font uses it. One font always gives the same object for one face, so identity tells runs apart. */
export interface StyledFace {
  readonly face: Face;
  /** Its size as a multiple of the font's: below 1 for synthetic small capitals, or set by `size-adjust`. */
  readonly scale: number;
  /** To be made bold by stroking, or italic by slanting. Neither changes the advances. */
  readonly isEmboldened: boolean;
  readonly isSlanted: boolean;
  /** Its advances are whole pixels: see `fittedAdvance`. */
  readonly fitsPixels: boolean;
  /** `text-rendering: geometricPrecision`. */
  readonly hasGeometricPrecision: boolean;
  /** From `@font-face`, in ems. */
  readonly overrides: MetricOverrides | undefined;
}

export interface MetricOverrides {
  readonly ascent?: number;
  readonly descent?: number;
  readonly lineGap?: number;
}

/**
 * Text shaped with one face: usually a word. It is cached across renders, and never changes.
 * The arrays are in visual order, and their lengths are in the face's units.
 */
export interface Glyphs {
  readonly styled: StyledFace;
  /** In logical order. */
  readonly text: string;
  readonly isRightToLeft: boolean;
  /** The sum of the advances as a multiple of the font's size: `width * font.size` is in px. */
  readonly width: number;
  readonly ids: readonly number[];
  readonly advances: readonly number[];
  /** An x and a y (upwards) for each glyph, or undefined if all are zero. */
  readonly offsets: readonly number[] | undefined;
  /** Where in `text` each glyph's cluster starts, or undefined if glyph n is simply code unit n. */
  readonly clusters: readonly number[] | undefined;
}

export interface ShapedWord {
  /** In logical order. Their texts add up to the word's. */
  readonly pieces: readonly Glyphs[];
  /** The only piece, if that is in the font's primary face. It spares hot loops a few reads from cold memory. */
  readonly plain: Glyphs | undefined;
  /** Like the two below, a multiple of the font's size. */
  readonly width: number;
  /** What kerning adds to a space before the word, and to the word before a space, as when a whole line is shaped. */
  readonly kerningAfterSpace: number;
  readonly kerningBeforeSpace: number;
}

/** What a text fragment draws: pieces of one face, from left to right. */
export interface GlyphRun {
  readonly styled: StyledFace;
  /** The font's size in px. The glyphs are drawn at `size * styled.scale`. */
  readonly size: number;
  readonly isRightToLeft: boolean;
  readonly pieces: readonly Glyphs[];
  /** The px to add after each piece, for word spacing, justification and kerning; undefined if all are zero. */
  readonly gaps: readonly number[] | undefined;
  /** The px to add after each cluster. */
  readonly letterSpacing: number;
}

export function widthOfAdvances(advances: readonly number[], { face, scale }: StyledFace): number {
  let units = 0;
  for (const advance of advances) units += advance;
  return (units * scale) / face.unitsPerEm;
}

/** How many glyphs lie to the left of an offset. Clusters ascend in the direction of the text. */
function glyphsLeftOf(offset: number, clusters: readonly number[], isRightToLeft: boolean): number {
  let [low, high] = [0, clusters.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (isRightToLeft ? clusters[middle] >= offset : clusters[middle] < offset) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The glyphs whose clusters start within a part of the text, as they were shaped in the whole. */
export function sliceGlyphs(glyphs: Glyphs, start: number, end: number): Glyphs {
  if (start <= 0 && end >= glyphs.text.length) return glyphs;
  const { styled, clusters, isRightToLeft } = glyphs;
  const [left, right] = isRightToLeft ? [end, start] : [start, end];
  const first = clusters ? glyphsLeftOf(left, clusters, isRightToLeft) : start;
  const last = clusters ? glyphsLeftOf(right, clusters, isRightToLeft) : end;
  const advances = glyphs.advances.slice(first, last);
  return {
    styled,
    text: glyphs.text.slice(start, end),
    isRightToLeft,
    width: widthOfAdvances(advances, styled),
    ids: glyphs.ids.slice(first, last),
    advances,
    offsets: glyphs.offsets?.slice(2 * first, 2 * last),
    clusters: clusters?.slice(first, last).map((cluster) => cluster - start),
  };
}

/** A run like another, with other pieces. Spreading would not do: a run's members may be getters. */
export function runWith(run: GlyphRun, pieces: readonly Glyphs[], gaps: readonly number[] | undefined): GlyphRun {
  const { size, isRightToLeft, letterSpacing } = run;
  return { styled: pieces[0].styled, size, isRightToLeft, pieces, gaps, letterSpacing };
}
