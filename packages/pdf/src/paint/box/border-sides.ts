// Draws a border side by side, for any mix of styles, colours and radii.
import type { Edges } from "@fulgur/layout";
import type { BorderStyle } from "@fulgur/style";
import { type Canvas, type Color, cornersOf, Path, type Point } from "../../canvas/index.js";
import { isSameColor, reliefColor } from "../colors.js";
import { brokenStroke, paintBrokenLine } from "../dashes.js";
import { inset, outlineOf, type RoundedRect, ring } from "./rounded-rect.js";

export interface BorderSide {
  readonly width: number;
  readonly style: BorderStyle;
  readonly color: Color;
}

export interface Border {
  readonly shape: RoundedRect;
  /** Top, right, bottom, left. Side n runs from corner n to corner n + 1. */
  readonly sides: readonly BorderSide[];
}

/** A stripe of a side, as how far its two edges lie inside the border's outer edge, given the side's width. */
interface Band {
  readonly from: (width: number) => number;
  readonly to: (width: number) => number;
  readonly color: Color;
}

const [TOP, RIGHT, BOTTOM, LEFT] = [0, 1, 2, 3];
/** Chromium's order, which decides who wins a corner that has no mitre. */
const PAINT_ORDER = [TOP, BOTTOM, RIGHT, LEFT];

const outerEdge = () => 0;
const innerEdge = (width: number) => width;
const half = (width: number) => Math.ceil(width / 2);

const isBroken = (style: BorderStyle) => style === "dashed" || style === "dotted";
const isVisible = ({ width, color }: BorderSide) => width > 0 && color.a > 0;

function bandsOf({ style, color, width }: BorderSide, side: number): Band[] {
  const facesLight = side === TOP || side === LEFT;
  const shade = (isSunken: boolean) => reliefColor(color, isSunken === facesLight);
  if (style === "double" && width >= 3) {
    return [
      { from: outerEdge, to: (each) => Math.round(each / 3), color },
      { from: (each) => Math.round((2 * each) / 3), to: innerEdge, color },
    ];
  }
  if ((style === "groove" || style === "ridge") && width > 1) {
    return [
      { from: outerEdge, to: half, color: shade(style === "groove") },
      { from: half, to: innerEdge, color: shade(style === "ridge") },
    ];
  }
  const hasRelief = style === "inset" || style === "outset";
  return [{ from: outerEdge, to: innerEdge, color: hasRelief ? shade(style === "inset") : color }];
}

function shapeAt({ shape, sides }: Border, depth: Band["from"]): RoundedRect {
  const [top, right, bottom, left] = sides.map(({ width }) => depth(width));
  return inset(shape, { top, right, bottom, left } satisfies Edges);
}

/** Whether a side can run square into the corner that it shares with another, which leaves no seam there. */
function runsThrough({ sides }: Border, side: number, neighbour: number): boolean {
  const [own, other] = [sides[side], sides[neighbour]];
  if (other.width === 0) return true;
  if (other.color.a < 1) return false;
  if (isBroken(own.style) && own.style === other.style) return isSameColor(own.color, other.color);
  const isPaintedOver = PAINT_ORDER.indexOf(neighbour) > PAINT_ORDER.indexOf(side);
  return isPaintedOver && !isBroken(other.style) && other.style !== "double" && bandsOf(own, side).length === 1;
}

/** The area that belongs to a side, between the mitres at its ends. */
function sideRegion(border: Border, side: number): Path {
  const inner = shapeAt(border, innerEdge);
  const outerCorners = cornersOf(border.shape);
  const innerCorners = cornersOf(inner);
  const [start, end] = [side, (side + 1) % 4];
  const innerEnd = (corner: number, neighbour: number): Point => {
    const [outerX, outerY] = outerCorners[corner];
    const [x, y] = innerCorners[corner];
    if (!border.shape.radii && runsThrough(border, side, neighbour)) return side % 2 ? [x, outerY] : [outerX, y];
    const radius = inner.radii?.[corner];
    if (!radius?.x) return [x, y];
    // The mitre goes on to the chord of the inner curve, so that the region holds all of the rounded corner.
    const reach = 1 / (Math.abs(x - outerX) / radius.x + Math.abs(y - outerY) / radius.y);
    return Number.isFinite(reach) ? [x + (x - outerX) * reach, y + (y - outerY) * reach] : [x, y];
  };
  return new Path().polygon([
    outerCorners[start],
    outerCorners[end],
    innerEnd(end, end),
    innerEnd(start, (side + 3) % 4),
  ]);
}

/** Ramanujan's first approximation gives each corner. */
function perimeterOf({ width, height, radii = [] }: RoundedRect): number {
  const arc = (x: number, y: number) => (Math.PI / 4) * (3 * (x + y) - Math.sqrt((3 * x + y) * (x + 3 * y)));
  return radii.reduce((length, { x, y }) => length - x - y + arc(x, y), 2 * (width + height));
}

function paintBrokenSide(canvas: Canvas, border: Border, side: number, style: "dashed" | "dotted"): void {
  const line = { ...border.sides[side], style };
  const middle = shapeAt(border, (width) => width / 2);
  if (border.shape.radii) {
    const stroke = brokenStroke(line, perimeterOf(middle), true);
    const width = stroke.cap === "round" ? line.width : Math.max(...border.sides.map((each) => each.width)) * 1.1;
    canvas.save();
    canvas.clip(ring(border.shape, shapeAt(border, innerEdge)), "evenodd");
    canvas.stroke(outlineOf(middle), line.color, { ...stroke, width });
    canvas.restore();
    return;
  }
  const { x, y, width, height } = border.shape;
  const lineX = side === LEFT ? x + line.width / 2 : x + width - line.width / 2;
  const lineY = side === TOP ? y + line.width / 2 : y + height - line.width / 2;
  if (side % 2) paintBrokenLine(canvas, line, [lineX, y], [lineX, y + height]);
  else paintBrokenLine(canvas, line, [x, lineY], [x + width, lineY]);
}

/** Paints the whole border as one side looks, for the caller to clip. */
function paintAsSide(canvas: Canvas, border: Border, side: number): void {
  const { style } = border.sides[side];
  if (isBroken(style)) {
    paintBrokenSide(canvas, border, side, style);
    return;
  }
  for (const { from, to, color } of bandsOf(border.sides[side], side)) {
    canvas.fill(ring(shapeAt(border, from), shapeAt(border, to)), color, "evenodd");
  }
}

function paintSide(canvas: Canvas, border: Border, side: number): void {
  const { style } = border.sides[side];
  const bands = bandsOf(border.sides[side], side);
  if (!border.shape.radii && !isBroken(style) && bands.length === 1) {
    canvas.fill(sideRegion(border, side), bands[0].color);
    return;
  }
  canvas.save();
  canvas.clip(sideRegion(border, side));
  paintAsSide(canvas, border, side);
  canvas.restore();
}

export function paintBorderSides(canvas: Canvas, border: Border): void {
  const { sides, shape } = border;
  const first = sides.findIndex((side) => side.width > 0);
  if (first < 0) return;
  const { style, color, width } = sides[first];
  const isUniform = sides.every((side) => side.width === 0 || (side.style === style && isSameColor(side.color, color)));
  const isOneLoop = isBroken(style) && shape.radii !== undefined && sides.every((side) => side.width === width);
  if (isUniform && (style === "solid" || style === "double" || isOneLoop)) paintAsSide(canvas, border, first);
  else for (const side of PAINT_ORDER) if (isVisible(sides[side])) paintSide(canvas, border, side);
}
