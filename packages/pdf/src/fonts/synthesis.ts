// Bold and italic for faces that have neither, in the measure of Skia, which draws Chromium's text.

/** The tangent of the slant. */
export const SYNTHETIC_SLANT = 0.25;

/** The width of the stroke that makes text of this size bold: a 24th of it up to 9px, a 32nd from 36px. */
export function emboldeningWidth(size: number): number {
  const share = Math.max(0, Math.min(1, (size - 9) / (36 - 9)));
  return size * ((1 - share) / 24 + share / 32);
}
