// https://svgwg.org/svg2-draft/shapes.html
import type { Rect } from "@fulgur/layout";
import type { Element } from "@fulgur/style";
import { cornersOf, isEmptyRect, type Point, type Size } from "../canvas/index.js";
import { dimensionOf, lengthOf } from "./attributes.js";
import { parseNumbers } from "./number-scanner.js";
import { Outline } from "./outline.js";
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

/** Goes on with a quarter of an ellipse. */
function roundCorner(outline: Outline, [cornerX, cornerY]: Point, [x, y]: Point): void {
  const pull = (from: number, corner: number) => from + (corner - from) * KAPPA;
  outline.curveTo(pull(outline.x, cornerX), pull(outline.y, cornerY), pull(x, cornerX), pull(y, cornerY), x, y);
}

function polyline(coordinates: readonly number[], isClosed: boolean): Outline {
  const outline = new Outline();
  if (coordinates.length < 2) return outline;
  outline.moveTo(coordinates[0], coordinates[1]);
  for (let index = 2; index + 1 < coordinates.length; index += 2) {
    outline.lineTo(coordinates[index], coordinates[index + 1]);
  }
  if (isClosed) outline.close();
  return outline;
}

/** A radius that is absent or negative takes the other's value. */
function radiiOf(element: Element, viewport: Size): Point {
  const [x, y] = ["rx", "ry"].map((name) => {
    const radius = lengthOf(element, name, viewport);
    return radius !== undefined && radius >= 0 ? radius : undefined;
  });
  return [x ?? y ?? 0, y ?? x ?? 0];
}

function rectangle(area: Rect, radii: Point): Outline {
  const outline = new Outline();
  if (isEmptyRect(area)) return outline;
  const corners = cornersOf(area);
  if (radii[0] === 0 || radii[1] === 0) return polyline(corners.flat(), true);
  const reachX = Math.min(radii[0] / area.width, 0.5);
  const reachY = Math.min(radii[1] / area.height, 0.5);
  const towards = ([x, y]: Point, to: Point): Point => [x + (to[0] - x) * reachX, y + (to[1] - y) * reachY];
  outline.moveTo(...towards(corners[0], corners[1]));
  for (const [index, previous] of corners.entries()) {
    const [corner, next] = [corners[(index + 1) % 4], corners[(index + 2) % 4]];
    outline.lineTo(...towards(corner, previous));
    roundCorner(outline, corner, towards(corner, next));
  }
  outline.close();
  return outline;
}

function ellipse([x, y]: Point, [radiusX, radiusY]: Point): Outline {
  const outline = new Outline();
  if (!(radiusX > 0 && radiusY > 0)) return outline;
  outline.moveTo(x + radiusX, y);
  roundCorner(outline, [x + radiusX, y + radiusY], [x, y + radiusY]);
  roundCorner(outline, [x - radiusX, y + radiusY], [x - radiusX, y]);
  roundCorner(outline, [x - radiusX, y - radiusY], [x, y - radiusY]);
  roundCorner(outline, [x + radiusX, y - radiusY], [x + radiusX, y]);
  outline.close();
  return outline;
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
      return polyline([...pointOf(element, "x1", "y1", viewport), ...pointOf(element, "x2", "y2", viewport)], false);
    case "polyline":
    case "polygon":
      return polyline(parseNumbers(element.attribute("points")), element.tag === "polygon");
    default:
      return undefined;
  }
}
