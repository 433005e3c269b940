import type { Rect } from "@fulgur/layout";
import { inRange } from "./byte-buffer.js";
import type { Point } from "./matrix.js";

export interface Size {
  readonly width: number;
  readonly height: number;
}

export const isEmptyRect = (rect: Rect): boolean => !(rect.width > 0 && rect.height > 0);

export function intersect(a: Rect, b: Rect): Rect {
  const x = Math.max(a.x, b.x);
  const y = Math.max(a.y, b.y);
  return {
    x,
    y,
    width: Math.max(0, Math.min(a.x + a.width, b.x + b.width) - x),
    height: Math.max(0, Math.min(a.y + a.height, b.y + b.height) - y),
  };
}

export function inflate({ x, y, width, height }: Rect, amount: number): Rect {
  return { x: x - amount, y: y - amount, width: width + 2 * amount, height: height + 2 * amount };
}

/** Clockwise from the top left. */
export function cornersOf({ x, y, width, height }: Rect): Point[] {
  return [
    [x, y],
    [x + width, y],
    [x + width, y + height],
    [x, y + height],
  ];
}

/** As PDF writes a rectangle: two opposite corners. */
export function toPdfRectangle({ x, y, width, height }: Rect): number[] {
  return [x, y, x + width, y + height].map(inRange);
}

export function contains(outer: Rect, inner: Rect): boolean {
  return (
    inner.x >= outer.x &&
    inner.y >= outer.y &&
    inner.x + inner.width <= outer.x + outer.width &&
    inner.y + inner.height <= outer.y + outer.height
  );
}
