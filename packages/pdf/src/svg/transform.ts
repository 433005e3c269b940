// https://drafts.csswg.org/css-transforms-1/#svg-transform
import type { Rect } from "@fulgur/layout";
import { type ComputedStyle, type Element, resolveLength } from "@fulgur/style";
import {
  IDENTITY,
  inflate,
  type Matrix,
  multiply,
  rotation,
  type Size,
  scaling,
  translation,
} from "../canvas/index.js";
import { parseNumbers } from "./number-scanner.js";

const FUNCTION = /[\s,]*([a-zA-Z]+)\s*\(([-+.,\deE\s]*)\)\s*/gy;
const tangent = (degrees: number) => Math.tan((degrees * Math.PI) / 180);

function about(x: number, y: number, matrix: Matrix): Matrix {
  return multiply(multiply(translation(x, y), matrix), translation(-x, -y));
}

function functionMatrix(name: string, values: readonly number[]): Matrix | undefined {
  const [a, b, c, d, e, f] = values;
  switch (`${name} ${values.length}`) {
    case "matrix 6":
      return [a, b, c, d, e, f];
    case "translate 1":
    case "translate 2":
      return translation(a, b ?? 0);
    case "scale 1":
    case "scale 2":
      return scaling(a, b);
    case "rotate 1":
      return rotation(a);
    case "rotate 3":
      return about(b, c, rotation(a));
    case "skewX 1":
      return [1, 0, tangent(a), 1, 0, 0];
    case "skewY 1":
      return [1, tangent(a), 0, 1, 0, 0];
    default:
      return undefined;
  }
}

/** One fault voids the whole list. */
function parseTransformList(text: string): Matrix {
  let matrix = IDENTITY;
  let length = 0;
  for (const [whole, name, values] of text.matchAll(FUNCTION)) {
    const next = functionMatrix(name, parseNumbers(values));
    if (!next) return IDENTITY;
    matrix = multiply(matrix, next);
    length += whole.length;
  }
  return length === text.length ? matrix : IDENTITY;
}

/** The box that a `transform-box` or a clip's geometry box names. */
export function referenceBox(keyword: string, style: ComputedStyle, box: Rect, viewport: Size): Rect {
  if (keyword === "view-box") return { x: 0, y: 0, width: viewport.width, height: viewport.height };
  if (keyword === "fill-box" || keyword === "content-box" || keyword === "padding-box") return box;
  return style.stroke === "none" ? box : inflate(box, resolveLength(style.strokeWidth, viewport.width) / 2);
}

function attributeName({ tag }: Element): string {
  if (tag === "pattern") return "patternTransform";
  return tag.endsWith("Gradient") ? "gradientTransform" : "transform";
}

export function hasTransform(element: Element): boolean {
  const { transform, translate, rotate, scale } = element.style;
  const isStyled = transform.length > 0 || translate !== "none" || rotate !== "none" || scale !== "none";
  return isStyled || element.attribute(attributeName(element)) !== undefined;
}

/** From the CSS properties and the attribute, over which the `transform` property wins. */
export function transformOf(element: Element, box: Rect, viewport: Size): Matrix {
  const { style } = element;
  const { x, y, width, height } = referenceBox(style.transformBox, style, box, viewport);
  const moveBy = (offset: ComputedStyle["transformOrigin"]) =>
    translation(resolveLength(offset.x, width), resolveLength(offset.y, height));
  const steps = style.transform.map((step) => (step.type === "matrix" ? step.matrix : moveBy(step)));
  if (steps.length === 0) steps.push(parseTransformList(element.attribute(attributeName(element)) ?? ""));
  if (style.scale !== "none") steps.unshift(scaling(style.scale.x, style.scale.y));
  if (style.rotate !== "none") steps.unshift(rotation(style.rotate));
  if (style.translate !== "none") steps.unshift(moveBy(style.translate));
  const [, , , , originX, originY] = moveBy(style.transformOrigin);
  return about(x + originX, y + originY, steps.reduce(multiply));
}
