import { type ComputedStyle, resolveLength, type TransformFunction } from "@fulgur/style";
import type { Rect } from "@fulgur/layout";
import { type Matrix, multiply, rotation, scaling, translation } from "../canvas/index.js";

export const isTranslation = ([a, b, c, d]: Matrix): boolean => a === 1 && b === 0 && c === 0 && d === 1;

/** The transform of a box whose reference box is given: https://drafts.csswg.org/css-transforms-2/#ctm */
export function transformOf(style: ComputedStyle, { x, y, width, height }: Rect): Matrix {
  const { translate, rotate, scale, transformOrigin } = style;
  const functions: TransformFunction[] = [];
  if (translate !== "none") functions.push({ type: "translate", ...translate });
  if (rotate !== "none") functions.push({ type: "matrix", matrix: rotation(rotate) });
  if (scale !== "none") functions.push({ type: "matrix", matrix: scaling(scale.x, scale.y) });
  const originX = x + resolveLength(transformOrigin.x, width);
  const originY = y + resolveLength(transformOrigin.y, height);
  const matrices = [...functions, ...style.transform].map((step) =>
    step.type === "matrix" ? step.matrix : translation(resolveLength(step.x, width), resolveLength(step.y, height)),
  );
  return [translation(originX, originY), ...matrices, translation(-originX, -originY)].reduce(multiply);
}
