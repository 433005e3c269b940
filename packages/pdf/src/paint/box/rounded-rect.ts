import type { Edges, Rect } from "@fulgur/layout";
import { type CornerRadius, type Pair, resolveLength } from "@fulgur/style";
import { type Canvas, type Color, isEmptyRect, Path } from "../../canvas/index.js";

export type Radius = Pair<number>;

export interface RoundedRect extends Rect {
  /** Clockwise from the top left; undefined when every corner is square. */
  readonly radii: readonly Radius[] | undefined;
}

export const SQUARE: Radius = { x: 0, y: 0 };

export const evenEdges = (width: number): Edges => ({ top: width, right: width, bottom: width, left: width });

/** Scales radii down until none overlap: https://drafts.csswg.org/css-backgrounds/#corner-overlap */
export function roundedRect({ x, y, width, height }: Rect, wanted?: readonly Radius[]): RoundedRect {
  const radii = wanted?.map((radius) => (radius.x > 0 && radius.y > 0 ? radius : SQUARE));
  if (!radii || radii.every((radius) => radius === SQUARE)) return { x, y, width, height, radii: undefined };
  const [topLeft, topRight, bottomRight, bottomLeft] = radii;
  const factor = Math.min(
    1,
    width / Math.max(topLeft.x + topRight.x, bottomLeft.x + bottomRight.x),
    height / Math.max(topLeft.y + bottomLeft.y, topRight.y + bottomRight.y),
  );
  return { x, y, width, height, radii: radii.map((radius) => ({ x: radius.x * factor, y: radius.y * factor })) };
}

export function resolveRadii(radii: readonly CornerRadius[], { width, height }: Rect): Radius[] {
  return radii.map(({ x, y }) => ({ x: resolveLength(x, width), y: resolveLength(y, height) }));
}

export function insetRect({ x, y, width, height }: Rect, { top, right, bottom, left }: Edges): Rect {
  return {
    x: x + left,
    y: y + top,
    width: Math.max(0, width - left - right),
    height: Math.max(0, height - top - bottom),
  };
}

/** The shape inside a border of these widths. */
export function inset(shape: RoundedRect, edges: Edges): RoundedRect {
  const radii = shape.radii?.map((radius, corner) => {
    if (radius.x === 0) return SQUARE;
    return {
      x: radius.x - (corner === 0 || corner === 3 ? edges.left : edges.right),
      y: radius.y - (corner < 2 ? edges.top : edges.bottom),
    };
  });
  return roundedRect(insetRect(shape, edges), radii);
}

/** Grows a shape, keeping sharp corners sharp: https://drafts.csswg.org/css-backgrounds/#shadow-shape */
export function spread(shape: RoundedRect, distance: number): RoundedRect {
  if (distance <= 0) return inset(shape, evenEdges(-distance));
  const grow = (radius: number) => radius + distance * (radius < distance ? 1 + (radius / distance - 1) ** 3 : 1);
  const radii = shape.radii?.map(({ x, y }) => ({ x: grow(x), y: grow(y) }));
  return roundedRect(insetRect(shape, evenEdges(-distance)), radii);
}

/** Clockwise, from the left end of the top edge. */
export function outlineOf(shape: RoundedRect, path = new Path()): Path {
  const { x, y, width, height, radii } = shape;
  if (isEmptyRect(shape)) return path;
  if (!radii) return path.rect(shape);
  path.moveTo(x + radii[0].x, y);
  for (const corner of [1, 2, 3, 0]) {
    const { x: radiusX, y: radiusY } = radii[corner];
    const centerX = corner === 1 || corner === 2 ? x + width - radiusX : x + radiusX;
    const centerY = corner < 2 ? y + radiusY : y + height - radiusY;
    const start = ((corner - 2) * Math.PI) / 2;
    path.lineTo(centerX + radiusX * Math.cos(start), centerY + radiusY * Math.sin(start));
    if (radiusX > 0) path.arc({ x: centerX, y: centerY, radiusX, radiusY }, start, start + Math.PI / 2);
  }
  return path.close();
}

/** To be filled or clipped by the even-odd rule. */
export function ring(outer: RoundedRect, inner: RoundedRect): Path {
  return outlineOf(inner, outlineOf(outer));
}

export function fillShape(canvas: Canvas, shape: RoundedRect, color: Color): void {
  if (shape.radii) canvas.fill(outlineOf(shape), color);
  else canvas.fillRect(shape.x, shape.y, shape.width, shape.height, color);
}

export function clipToShape(canvas: Canvas, shape: RoundedRect): void {
  if (shape.radii) canvas.clip(outlineOf(shape));
  else canvas.clipRect(shape);
}
