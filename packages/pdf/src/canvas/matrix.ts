import type { Rect } from "@fulgur/layout";

/** x′ = ax + cy + e and y′ = bx + dy + f, as in CSS, SVG and PDF. */
export type Matrix = readonly [a: number, b: number, c: number, d: number, e: number, f: number];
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

/** In the order of a CSS transform list: a point goes through `inner` first. */
export function multiply(outer: Matrix, inner: Matrix): Matrix {
  const [a, b, c, d, e, f] = outer;
  return [
    a * inner[0] + c * inner[1],
    b * inner[0] + d * inner[1],
    a * inner[2] + c * inner[3],
    b * inner[2] + d * inner[3],
    a * inner[4] + c * inner[5] + e,
    b * inner[4] + d * inner[5] + f,
  ];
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

/** Clockwise from the top left. */
export function transformCorners(matrix: Matrix, { x, y, width, height }: Rect): Point[] {
  return [
    transformPoint(matrix, x, y),
    transformPoint(matrix, x + width, y),
    transformPoint(matrix, x + width, y + height),
    transformPoint(matrix, x, y + height),
  ];
}

/** The upright rectangle around a transformed one. */
export function transformRect(matrix: Matrix, rect: Rect): Rect {
  const corners = transformCorners(matrix, rect);
  const xs = corners.map(([x]) => x);
  const ys = corners.map(([, y]) => y);
  const x = Math.min(...xs);
  const y = Math.min(...ys);
  return { x, y, width: Math.max(...xs) - x, height: Math.max(...ys) - y };
}

/** About how much the matrix enlarges lengths, at most. */
export function magnification([a, b, c, d]: Matrix): number {
  return Math.max(Math.hypot(a, b), Math.hypot(c, d));
}
