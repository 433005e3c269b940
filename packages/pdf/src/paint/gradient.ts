// https://drafts.csswg.org/css-images-4/#gradients
import type { Rect } from "@fulgur/layout";
import {
  type ConicGradient,
  type Gradient,
  type LinearGradient,
  type Pair,
  type RadialGradient,
  resolveLength,
} from "@fulgur/style";
import {
  type Canvas,
  type Color,
  type ColorStop,
  type Matrix,
  meanColor,
  mixColors,
  multiply,
  type Paint,
  Path,
  rotation,
  type ShadingGeometry,
  type Size,
  translation,
} from "../canvas/index.js";
import { resolveStops } from "./gradient-stops.js";
import { paintStripes } from "./stripes.js";

/** In px: stands for a radius of zero, which the specification treats as very small. */
const TINY = 1 / 64;
const MAX_CONIC_PERIODS = 720;

const spanOf = (stops: readonly ColorStop[]) => stops[stops.length - 1].offset - stops[0].offset;

function rescale(stops: readonly ColorStop[], start: number, end: number): ColorStop[] {
  return stops.map(({ offset, color }) => ({ offset: (offset - start) / (end - start), color }));
}

/** What a gradient shows that repeats too finely to be seen. */
function meanOf(stops: readonly ColorStop[]): Color {
  return meanColor(rescale(stops, stops[0].offset, stops[stops.length - 1].offset));
}

/** The part of the stops between two offsets, with stops at both. */
function excerpt(stops: readonly ColorStop[], start: number, end: number): ColorStop[] {
  const at = (offset: number, next: number): ColorStop => {
    if (next <= 0) return { offset, color: stops[next === 0 ? 0 : stops.length - 1].color };
    const [from, to] = [stops[next - 1], stops[next]];
    return { offset, color: mixColors(from.color, to.color, (offset - from.offset) / (to.offset - from.offset)) };
  };
  const afterStart = stops.findIndex(({ offset }) => offset > start);
  const atEnd = stops.findIndex(({ offset }) => offset >= end);
  return [at(start, afterStart), ...stops.filter(({ offset }) => offset > start && offset < end), at(end, atEnd)];
}

function linearPaint(gradient: LinearGradient, { x, y, width, height }: Rect): Paint {
  const { direction, repeating } = gradient;
  const angle =
    typeof direction === "number"
      ? (direction * Math.PI) / 180
      : Math.atan2(direction.x * height, -direction.y * width);
  const [sine, cosine] = [Math.sin(angle), Math.cos(angle)];
  const length = Math.abs(width * sine) + Math.abs(height * cosine);
  const stops = resolveStops(gradient, length);
  if (repeating && spanOf(stops) === 0) return stops[stops.length - 1].color;
  if (repeating && spanOf(stops) * length < TINY) return meanOf(stops);
  const [start, end] = repeating ? [stops[0].offset, stops[stops.length - 1].offset] : [0, 1];
  return {
    kind: "shading",
    geometry: { kind: "linear", from: [(start - 0.5) * length, 0], to: [(end - 0.5) * length, 0] },
    stops: repeating ? rescale(stops, start, end) : excerpt(stops, 0, 1),
    spread: repeating ? "repeat" : "pad",
    matrix: [sine, -cosine, cosine, sine, x + width / 2, y + height / 2],
  };
}

function radiiOf({ size, shape }: RadialGradient, center: Pair<number>, { width, height }: Size): Pair<number> {
  if (typeof size !== "string") return { x: resolveLength(size.x, width), y: resolveLength(size.y, height) };
  const pick = size.startsWith("closest") ? Math.min : Math.max;
  const x = pick(Math.abs(center.x), Math.abs(width - center.x));
  const y = pick(Math.abs(center.y), Math.abs(height - center.y));
  const reachesCorner = size.endsWith("corner");
  if (shape === "ellipse") return reachesCorner ? { x: x * Math.SQRT2, y: y * Math.SQRT2 } : { x, y };
  const radius = reachesCorner ? Math.hypot(x, y) : pick(x, y);
  return { x: radius, y: radius };
}

const circles = (fromRadius: number, toRadius: number): ShadingGeometry => ({
  kind: "radial",
  from: [0, 0],
  fromRadius,
  to: [0, 0],
  toRadius,
});

function radialPaint(gradient: RadialGradient, rect: Rect): Paint {
  const center = { x: resolveLength(gradient.center.x, rect.width), y: resolveLength(gradient.center.y, rect.height) };
  const radii = radiiOf(gradient, center, rect);
  const radius = Math.max(radii.x, TINY);
  const stops = resolveStops(gradient, radius);
  const last = stops[stops.length - 1];
  const isFlat = gradient.shape === "ellipse" && radii.y <= 0;
  if (isFlat || (gradient.repeating ? spanOf(stops) === 0 : last.offset <= 0)) return last.color;
  const matrix: Matrix = [1, 0, 0, Math.max(radii.y, TINY) / radius, rect.x + center.x, rect.y + center.y];
  if (!gradient.repeating) {
    // A little past the last stop, so that a hard stop there is as sharp as any other.
    const end = last.offset * 1.01;
    const visible = rescale(excerpt(stops, 0, end), 0, end);
    return { kind: "shading", geometry: circles(0, end * radius), stops: visible, spread: "pad", matrix };
  }
  const span = spanOf(stops);
  const start = stops[0].offset - Math.floor(stops[0].offset / span) * span;
  const geometry = circles(start * radius, (start + span) * radius);
  return { kind: "shading", geometry, stops: rescale(stops, stops[0].offset, last.offset), spread: "repeat", matrix };
}

function conicPaint(gradient: ConicGradient, { x, y, width, height }: Rect): Paint {
  let stops = resolveStops(gradient, 360);
  if (gradient.repeating) {
    const period = stops;
    const span = spanOf(period);
    if (span === 0) return period[period.length - 1].color;
    if (span < 1 / MAX_CONIC_PERIODS) return meanOf(period);
    const first = Math.floor(-period[0].offset / span);
    stops = Array.from({ length: Math.ceil(1 / span) + 1 }, (_, index) =>
      period.map(({ offset, color }) => ({ offset: offset + (first + index) * span, color })),
    ).flat();
  }
  const center = translation(x + resolveLength(gradient.center.x, width), y + resolveLength(gradient.center.y, height));
  const matrix = multiply(center, rotation(gradient.from));
  return { kind: "shading", geometry: { kind: "conic" }, stops: excerpt(stops, 0, 1), spread: "pad", matrix };
}

function shadingOf(gradient: Gradient, rect: Rect): Paint {
  if (gradient.type === "linear-gradient") return linearPaint(gradient, rect);
  return gradient.type === "radial-gradient" ? radialPaint(gradient, rect) : conicPaint(gradient, rect);
}

export function paintGradient(canvas: Canvas, gradient: Gradient, rect: Rect): void {
  const paint = shadingOf(gradient, rect);
  if ("stops" in paint && paintStripes(canvas, paint, rect)) return;
  canvas.fill(new Path().rect(rect), paint);
}
