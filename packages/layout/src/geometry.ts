export interface Edges {
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
  readonly left: number;
}

export interface Rect {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

/** The min-content and max-content widths. https://drafts.csswg.org/css-sizing-3/#intrinsic-sizes */
export interface IntrinsicWidths {
  readonly min: number;
  readonly max: number;
}

export const NO_EDGES: Edges = { top: 0, right: 0, bottom: 0, left: 0 };

export function edges(top: number, right: number, bottom: number, left: number): Edges {
  return top === 0 && right === 0 && bottom === 0 && left === 0 ? NO_EDGES : { top, right, bottom, left };
}

/** The smallest length that Chromium's layout tells apart. */
export const LAYOUT_UNIT = 1 / 64;

/** Absorbs the error of binary fractions, so that 0.1 × 30 snaps to 3 and not to 2.984. */
const SNAP_TOLERANCE = 1e-4;

/** Truncates to the layout unit, as Chromium does with every used length. */
export function snap(length: number): number {
  return length < 0 ? 0 - snap(-length) : Math.floor(length * 64 + SNAP_TOLERANCE) / 64;
}

/** Rounds up to the layout unit, as Chromium does with the width of text. */
export function snapUp(length: number): number {
  return Math.ceil(length * 64 - SNAP_TOLERANCE) / 64 + 0;
}

/** The minimum wins over the maximum, as everywhere in CSS. */
export function clamp(value: number, min: number, max: number): number {
  return Math.max(min, Math.min(max, value));
}

export function union(a: Rect, b: Rect): Rect {
  const x = Math.min(a.x, b.x);
  const y = Math.min(a.y, b.y);
  return {
    x,
    y,
    width: Math.max(a.x + a.width, b.x + b.width) - x,
    height: Math.max(a.y + a.height, b.y + b.height) - y,
  };
}
