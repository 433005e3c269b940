import type { StyledFace } from "./glyphs.js";

/** In px, rounded as Chromium rounds them on Linux. */
export interface FontMetrics {
  readonly ascent: number;
  readonly descent: number;
  readonly lineGap: number;
  /** The height of `line-height: normal`. */
  readonly lineSpacing: number;
  /** The em box, for ruby and emphasis marks. */
  readonly emAscent: number;
  readonly emDescent: number;
  readonly xHeight: number;
  readonly capHeight: number;
  /** From the baseline down to the top of the line. */
  readonly underlinePosition: number;
  readonly underlineThickness: number;
  readonly averageCharWidth: number;
  readonly maxCharWidth: number;
}

/** Below this, rounding would make different baselines coincide. */
const SMALLEST_ROUNDED_ASCENT = 3;

export function metricsOf(
  { face, scale, overrides, hasGeometricPrecision }: StyledFace,
  fontSize: number,
): FontMetrics {
  const { design, unitsPerEm } = face;
  const size = fontSize * scale;
  const px = (units: number) => (units * size) / unitsPerEm;
  const overridden = (ems: number | undefined, units: number) => (ems === undefined ? px(units) : ems * size);
  const exactAscent = overridden(overrides?.ascent, design.ascent);
  const exactDescent = overridden(overrides?.descent, design.descent);
  const lineGap = Math.round(overridden(overrides?.lineGap, design.lineGap));
  const isTiny = exactAscent < SMALLEST_ROUNDED_ASCENT;
  // Where glyphs are not fitted to pixels, Chromium takes one from the ascent rather than cut the descenders short.
  const borrowed = hasGeometricPrecision && Math.round(exactDescent) < exactDescent ? 1 : 0;
  const ascent = isTiny ? exactAscent : Math.round(exactAscent) - borrowed;
  const descent = isTiny ? exactDescent : Math.round(exactDescent) + borrowed;
  const emAscent = size * design.emAscentShare;
  return {
    ascent,
    descent,
    lineGap,
    lineSpacing: Math.round(ascent) + Math.round(descent) + lineGap,
    emAscent,
    emDescent: size - emAscent,
    xHeight: px(design.xHeight),
    capHeight: px(design.capHeight),
    underlinePosition: px(design.underlinePosition),
    underlineThickness: px(design.underlineThickness),
    averageCharWidth: px(design.averageCharWidth),
    maxCharWidth: px(design.maxCharWidth),
  };
}
