// https://svgwg.org/svg2-draft/painting.html#Markers
import { type Element, resolveLength } from "@fulgur/style";
import { IDENTITY, multiply, type Point, rotation, scaling, transformPoint, translation } from "../canvas/index.js";
import { diagonalOf, lengthOf } from "./attributes.js";
import { combine } from "./combine.js";
import { clippedToRect, type Graphic, transformed, withOpacity } from "./graphic.js";
import { degreesBetween, type Heading } from "./measure.js";
import type { Outline, Subpath } from "./outline.js";
import { enter, referencedChildren, referencedElement, type Scope } from "./scope.js";
import type { Segment } from "./segment.js";
import { pointOf } from "./shapes.js";
import { clipsOverflow, fitViewBox, parseViewBox } from "./view-box.js";

const MARKED_TAGS = ["path", "line", "polyline", "polygon"];
const DEGREES_PER_UNIT = new Map(Object.entries({ rad: 180 / Math.PI, grad: 0.9, turn: 360 }));

const differs = (a: Point, b: Point) => a[0] !== b[0] || a[1] !== b[1];

function startDirection({ from, controls = [from, from], to }: Segment): number {
  return degreesBetween(from, controls.find((point) => differs(point, from)) ?? to);
}

function endDirection({ from, to, controls = [to, to] }: Segment): number {
  return degreesBetween(controls.findLast((point) => differs(point, to)) ?? from, to);
}

function headingAt(point: Point, incoming: Segment | undefined, outgoing: Segment | undefined): Heading {
  const arriving = incoming && endDirection(incoming);
  const leaving = outgoing && startDirection(outgoing);
  if (arriving === undefined || leaving === undefined) return { point, degrees: arriving ?? leaving ?? 0 };
  return { point, degrees: (arriving + leaving + (Math.abs(arriving - leaving) > 180 ? 360 : 0)) / 2 };
}

function verticesOf({ start, segments, isClosed }: Subpath): Heading[] {
  const ends = segments.flatMap((segment, index) => {
    const next = segments[index + 1] ?? (isClosed ? segments[0] : undefined);
    return segment.isPartial ? [] : [headingAt(segment.to, segment, next)];
  });
  return [headingAt(start, isClosed ? segments.at(-1) : undefined, segments[0]), ...ends];
}

function orientation(marker: Element, degrees: number, isStart: boolean): number {
  const orient = marker.attribute("orient")?.trim() ?? "";
  if (orient === "auto") return degrees;
  if (orient === "auto-start-reverse") return isStart ? degrees + 180 : degrees;
  return (Number.parseFloat(orient) || 0) * (DEGREES_PER_UNIT.get(orient.replace(/^.*\d/, "")) ?? 1);
}

/** The marker with its reference point at the origin. */
function markerContent(marker: Element, scope: Scope): Graphic | undefined {
  const [width, height] = ["markerWidth", "markerHeight"].map((name) => lengthOf(marker, name, scope.viewport) ?? 3);
  const area = { x: 0, y: 0, width, height };
  const viewBox = parseViewBox(marker.attribute("viewBox"));
  const fit = viewBox ? fitViewBox(viewBox, area, marker.attribute("preserveAspectRatio")) : IDENTITY;
  const children = referencedChildren(marker, scope);
  const fitted = children && width > 0 && height > 0 ? transformed(children, fit) : undefined;
  if (!fitted) return undefined;
  const [x, y] = transformPoint(fit, ...pointOf(marker, "refX", "refY", scope.viewport));
  const content = withOpacity(clipsOverflow(marker) ? clippedToRect(fitted, area) : fitted, marker.style.opacity);
  return transformed(content, translation(-x, -y));
}

function place(element: Element, property: `marker${"Start" | "Mid" | "End"}`, vertices: Heading[], outer: Scope) {
  const url = element.style[property];
  const marker = url === "none" || vertices.length === 0 ? undefined : referencedElement(outer, url, "marker");
  const scope = marker && enter(outer, marker);
  if (!scope) return [];
  const sizeBefore = scope.builder.elementCount;
  const content = markerContent(marker, { ...scope, context: { element, scope: outer } });
  scope.builder.count((scope.builder.elementCount - sizeBefore) * (vertices.length - 1));
  const strokeWidth = resolveLength(element.style.strokeWidth, diagonalOf(scope.viewport));
  const size = scaling(marker.attribute("markerUnits") === "userSpaceOnUse" ? 1 : strokeWidth);
  return vertices.map(({ point, degrees }) => {
    const turn = rotation(orientation(marker, degrees, property === "markerStart"));
    const matrix = [translation(...point), turn, size].reduce(multiply);
    return content && transformed(content, matrix);
  });
}

export function markersOf(element: Element, outline: Outline, scope: Scope): Graphic | undefined {
  const { markerStart, markerMid, markerEnd } = element.style;
  if (markerStart === "none" && markerMid === "none" && markerEnd === "none") return undefined;
  if (!MARKED_TAGS.includes(element.tag)) return undefined;
  const vertices = outline.subpaths().flatMap(verticesOf);
  return combine([
    ...place(element, "markerStart", vertices.slice(0, 1), scope),
    ...place(element, "markerMid", vertices.slice(1, -1), scope),
    ...place(element, "markerEnd", vertices.slice(-1), scope),
  ]);
}
