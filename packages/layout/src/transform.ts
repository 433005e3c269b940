// https://drafts.csswg.org/css-transforms-2/#ctm
import { type ComputedStyle, type Matrix, type Position, resolveLength } from "@fulgur/style";
import type { BoxFragment } from "./fragment.js";
import type { Rect } from "./geometry.js";

export function hasTransform(style: ComputedStyle): boolean {
  return style.transform.length > 0 || style.translate !== "none" || style.rotate !== "none" || style.scale !== "none";
}

/** The matrix from a fragment's own coordinates to where it is painted, still measured from its untransformed corner. */
export function transformOf({ style, width, height, box }: BoxFragment): Matrix | undefined {
  if (!hasTransform(style) || box.kind === "inline") return undefined;
  const originX = resolveLength(style.transformOrigin.x, width);
  const originY = resolveLength(style.transformOrigin.y, height);
  const shift = ({ x, y }: Position): Matrix => [1, 0, 0, 1, resolveLength(x, width), resolveLength(y, height)];
  const { translate, rotate, scale } = style;
  let matrix: Matrix = [1, 0, 0, 1, originX, originY];
  if (translate !== "none") matrix = multiply(matrix, shift(translate));
  if (rotate !== "none") {
    const [sine, cosine] = [Math.sin((rotate * Math.PI) / 180), Math.cos((rotate * Math.PI) / 180)];
    matrix = multiply(matrix, [cosine, sine, -sine, cosine, 0, 0]);
  }
  if (scale !== "none") matrix = multiply(matrix, [scale.x, 0, 0, scale.y, 0, 0]);
  for (const step of style.transform) matrix = multiply(matrix, step.type === "matrix" ? step.matrix : shift(step));
  return multiply(matrix, [1, 0, 0, 1, -originX, -originY]);
}

/** `inner` applies first. */
export function multiply([a, b, c, d, e, f]: Matrix, inner: Matrix): Matrix {
  const [g, h, i, j, k, l] = inner;
  return [a * g + c * h, b * g + d * h, a * i + c * j, b * i + d * j, a * k + c * l + e, b * k + d * l + f];
}

export function transformedBounds([a, b, c, d, e, f]: Matrix, { x, y, width, height }: Rect): Rect {
  return {
    x: a * x + c * y + e + Math.min(0, a * width) + Math.min(0, c * height),
    y: b * x + d * y + f + Math.min(0, b * width) + Math.min(0, d * height),
    width: Math.abs(a * width) + Math.abs(c * height),
    height: Math.abs(b * width) + Math.abs(d * height),
  };
}
