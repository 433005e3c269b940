// https://svgwg.org/svg2-draft/shapes.html
import type { Rect } from "@fulgur/layout";
import type { Element } from "@fulgur/style";
import type { Point } from "../canvas/index.js";
import type { Size } from "../images/raster.js";
import { dimensionOf, lengthOf, parseNumbers } from "./attributes.js";
import { type Outline, polyline, type Segment } from "./outline.js";
import type { Scope } from "./scope.js";

/** How far towards the corner the controls of a quarter ellipse lie. */
const KAPPA = (4 / 3) * (Math.SQRT2 - 1);

export function pointOf(element: Element, x: string, y: string, viewport: Size): Point {
  return [lengthOf(element, x, viewport) ?? 0, lengthOf(element, y, viewport) ?? 0];
}

/** The rectangle of `x`, `y`, `width` and `height`. */
export function areaOf(element: Element, viewport: Size, defaultSize: Size = { width: 0, height: 0 }): Rect {
  const [x, y] = pointOf(element, "x", "y", viewport);
  const width = dimensionOf(element, "width", viewport) ?? defaultSize.width;
  return { x, y, width, height: dimensionOf(element, "height", viewport) ?? defaultSize.height };
}

function quarter(from: Point, corner: Point, to: Point): Segment {
  const control = ([x, y]: Point): Point => [x + (corner[0] - x) * KAPPA, y + (corner[1] - y) * KAPPA];
  return { from, to, controls: [control(from), control(to)] };
}

/** A radius that is absent or negative takes the other's value. */
function radiiOf(element: Element, viewport: Size): Point {
  const [x, y] = ["rx", "ry"].map((name) => {
    const radius = lengthOf(element, name, viewport);
    return radius !== undefined && radius >= 0 ? radius : undefined;
  });
  return [x ?? y ?? 0, y ?? x ?? 0];
}

function cornersOf({ x, y, width, height }: Rect): Point[] {
  return [
    [x, y],
    [x + width, y],
    [x + width, y + height],
    [x, y + height],
  ];
}

function rectangle(area: Rect, radii: Point): Outline {
  if (!(area.width > 0 && area.height > 0)) return [];
  const corners = cornersOf(area);
  if (radii[0] === 0 || radii[1] === 0) return polyline(corners, true);
  const reachX = Math.min(radii[0] / area.width, 0.5);
  const reachY = Math.min(radii[1] / area.height, 0.5);
  const towards = ([x, y]: Point, to: Point): Point => [x + (to[0] - x) * reachX, y + (to[1] - y) * reachY];
  const segments = corners.flatMap((previous, index) => {
    const [corner, next] = [corners[(index + 1) % 4], corners[(index + 2) % 4]];
    const to = towards(corner, previous);
    return [{ from: towards(previous, corner), to }, quarter(to, corner, towards(corner, next))];
  });
  const start = segments[0].from;
  return [{ start, segments: [...segments, { from: start, to: start }], isClosed: true }];
}

function ellipse([x, y]: Point, [radiusX, radiusY]: Point): Outline {
  if (!(radiusX > 0 && radiusY > 0)) return [];
  const start: Point = [x + radiusX, y];
  const segments = [
    quarter(start, [x + radiusX, y + radiusY], [x, y + radiusY]),
    quarter([x, y + radiusY], [x - radiusX, y + radiusY], [x - radiusX, y]),
    quarter([x - radiusX, y], [x - radiusX, y - radiusY], [x, y - radiusY]),
    quarter([x, y - radiusY], [x + radiusX, y - radiusY], start),
    { from: start, to: start },
  ];
  return [{ start, segments, isClosed: true }];
}

function pointsOf(element: Element): Point[] {
  const numbers = parseNumbers(element.attribute("points"));
  return Array.from({ length: numbers.length >> 1 }, (_, index) => [numbers[2 * index], numbers[2 * index + 1]]);
}

/** `undefined` when the element is no shape. */
export function outlineOf(element: Element, { viewport, source }: Scope): Outline | undefined {
  switch (element.tag) {
    case "path":
      return source.outlineOf(element.attribute("d") ?? "");
    case "rect":
      return rectangle(areaOf(element, viewport), radiiOf(element, viewport));
    case "circle": {
      const radius = lengthOf(element, "r", viewport) ?? 0;
      return ellipse(pointOf(element, "cx", "cy", viewport), [radius, radius]);
    }
    case "ellipse":
      return ellipse(pointOf(element, "cx", "cy", viewport), radiiOf(element, viewport));
    case "line":
      return polyline([pointOf(element, "x1", "y1", viewport), pointOf(element, "x2", "y2", viewport)], false);
    case "polyline":
    case "polygon":
      return polyline(pointsOf(element), element.tag === "polygon");
    default:
      return undefined;
  }
}
