import type { Matrix } from "@fulgur/style";

export { multiply, transformedBounds as transformRect } from "@fulgur/layout";
export type { Matrix };
export type Point = readonly [x: number, y: number];

export const IDENTITY: Matrix = [1, 0, 0, 1, 0, 0];

export const translation = (x: number, y: number): Matrix => [1, 0, 0, 1, x, y];
export const scaling = (x: number, y: number = x): Matrix => [x, 0, 0, y, 0, 0];

/** Clockwise, as y points down. */
export function rotation(degrees: number): Matrix {
  const sine = Math.sin((degrees * Math.PI) / 180);
  const cosine = Math.cos((degrees * Math.PI) / 180);
  return [cosine, sine, -sine, cosine, 0, 0];
}

/** Undefined for a matrix that flattens the plane, under which nothing is visible. */
export function invert([a, b, c, d, e, f]: Matrix): Matrix | undefined {
  const factor = 1 / (a * d - b * c);
  if (!Number.isFinite(factor) || factor === 0) return undefined;
  return [d * factor, -b * factor, -c * factor, a * factor, (c * f - d * e) * factor, (b * e - a * f) * factor];
}

export function transformPoint([a, b, c, d, e, f]: Matrix, x: number, y: number): Point {
  return [a * x + c * y + e, b * x + d * y + f];
}

/** About how much the matrix enlarges lengths, at most. */
export function magnification([a, b, c, d]: Matrix): number {
  return Math.max(Math.hypot(a, b), Math.hypot(c, d));
}
