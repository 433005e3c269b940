// Chromium's ways of lightening and darkening a colour.
import type { Color } from "../canvas/index.js";

const STEP = 0.33;
/** The luminances of #202020 and #ebebeb, past which a colour has no room to get darker or lighter. */
const NEARLY_BLACK = 0.014443844;
const NEARLY_WHITE = 0.83077;

function withBrightness({ r, g, b, a }: Color, change: number): Color {
  const value = Math.max(r, g, b) / 255;
  const changed = Math.min(1, Math.max(0, value + change));
  const channel = (level: number) => Math.floor((value === 0 ? 1 : level / 255 / value) * changed * 255.999);
  return { r: channel(r), g: channel(g), b: channel(b), a };
}

const darker = (color: Color) => withBrightness(color, -STEP);
const lighter = (color: Color) => withBrightness(color, STEP);

function luminance({ r, g, b }: Color): number {
  const linear = (level: number) => (level <= 10 ? level / 255 / 12.92 : ((level / 255 + 0.055) / 1.055) ** 2.4);
  return 0.2126 * linear(r) + 0.7152 * linear(g) + 0.0722 * linear(b);
}

/** A side of an inset, outset, groove or ridge border. */
export function reliefColor(color: Color, isShaded: boolean): Color {
  const level = luminance(color);
  if (level <= NEARLY_BLACK) return isShaded ? lighter(color) : lighter(lighter(color));
  if (isShaded) return darker(color);
  return level > NEARLY_WHITE ? color : lighter(color);
}

/** Keeps light text readable when the background behind it is not printed. */
export function colorForWhitePaper(color: Color): Color {
  return Math.hypot(255 - color.r, 255 - color.g, 255 - color.b) > 255 ? color : darker(color);
}

export const isSameColor = (a: Color, b: Color): boolean => a.r === b.r && a.g === b.g && a.b === b.b && a.a === b.a;
