// https://svgwg.org/svg2-draft/pservers.html#Gradients
import type { Rect } from "@fulgur/layout";
import { type Element, resolveLength } from "@fulgur/style";
import {
  type Color,
  type ColorStop,
  isEmptyRect,
  multiply,
  type Shading,
  type ShadingGeometry,
  type Size,
} from "../canvas/index.js";
import { childElements, diagonalOf, parseLength, UNIT_SQUARE } from "./attributes.js";
import { boxMatrix } from "./graphic.js";
import type { Scope } from "./scope.js";
import { Template } from "./template.js";

type LengthOf = (name: string) => number | undefined;

const isStop = (element: Element) => element.tag === "stop";

function stopsOf(template: Template): ColorStop[] {
  const holder = template.contentHolder(isStop);
  let offset = 0;
  return (holder ? childElements(holder).filter(isStop) : []).map((stop) => {
    offset = Math.min(1, Math.max(offset, resolveLength(parseLength(stop.attribute("offset"), 0) ?? 0, 1)));
    const { stopColor, stopOpacity } = stop.style;
    return { offset, color: { ...stopColor, a: stopColor.a * stopOpacity } };
  });
}

/** `undefined` for a gradient without extent. */
function linearGeometry(length: LengthOf, viewport: Size): ShadingGeometry | undefined {
  const from = [length("x1") ?? 0, length("y1") ?? 0] as const;
  const to = [length("x2") ?? viewport.width, length("y2") ?? 0] as const;
  return from[0] === to[0] && from[1] === to[1] ? undefined : { kind: "linear", from, to };
}

function radialGeometry(length: LengthOf, viewport: Size): ShadingGeometry | undefined {
  const to = [length("cx") ?? viewport.width / 2, length("cy") ?? viewport.height / 2] as const;
  const from = [length("fx") ?? to[0], length("fy") ?? to[1]] as const;
  const toRadius = length("r") ?? diagonalOf(viewport) / 2;
  return toRadius > 0 ? { kind: "radial", from, fromRadius: Math.max(0, length("fr") ?? 0), to, toRadius } : undefined;
}

/** `undefined` when the gradient cannot paint this box, so that the fallback colour applies. */
export function gradientPaint(gradient: Element, box: Rect, scope: Scope): Shading | Color | undefined {
  const template = new Template(gradient, scope);
  const usesBox = template.attribute("gradientUnits") !== "userSpaceOnUse";
  if (usesBox && isEmptyRect(box)) return undefined;
  const stops = stopsOf(template);
  scope.builder.countParts(stops.length, "gradient stop");
  if (stops.length === 0) return { r: 0, g: 0, b: 0, a: 0 };

  const geometryOf = gradient.tag === "linearGradient" ? linearGeometry : radialGeometry;
  const geometry = geometryOf((name) => template.length(name, usesBox), usesBox ? UNIT_SQUARE : scope.viewport);
  if (!geometry || stops.length === 1) return stops[stops.length - 1].color;
  const method = template.attribute("spreadMethod");
  const transform = template.transform(box);
  return {
    kind: "shading",
    geometry,
    stops: [{ ...stops[0], offset: 0 }, ...stops, { ...stops[stops.length - 1], offset: 1 }],
    spread: method === "reflect" || method === "repeat" ? method : "pad",
    matrix: usesBox ? multiply(boxMatrix(box), transform) : transform,
  };
}
