// Gradients as shading dictionaries: ISO 32000-1, 8.7.4.5.
import type { Rect } from "@fulgur/layout";
import type { Dictionary, PdfFile, Ref } from "../writer/index.js";
import { inRange, roundTo } from "./byte-buffer.js";
import { IDENTITY, invert, type Point, transformPoint } from "./matrix.js";
import { type Color, type ColorStop, mixColors, type Shading, type ShadingGeometry } from "./paint.js";
import { cornersOf } from "./rect.js";

/** A shading has no alpha, so a translucent gradient takes two: its colours, and a grey one for a soft mask. */
export type Channels = "color" | "alpha";

type AxialOrRadial = Exclude<ShadingGeometry, { kind: "conic" }>;

/** More periods than this are finer than a printer resolves, and show as their mean. */
const MAX_PERIODS = 4000;
const WEDGES_IN_A_TURN = 180;

const componentsOf = ({ r, g, b, a }: Color, channels: Channels) =>
  (channels === "alpha" ? [a] : [r / 255, g / 255, b / 255]).map((component) => roundTo(inRange(component), 4));

const colorSpaceOf = (channels: Channels) => (channels === "alpha" ? "DeviceGray" : "DeviceRGB");

/** The stretches between stops that have a length, covering 0 to 1. */
function segmentsOf(stops: readonly ColorStop[]): [ColorStop, ColorStop][] {
  const padded = [{ ...stops[0], offset: 0 }, ...stops, { ...stops[stops.length - 1], offset: 1 }];
  return padded
    .slice(1)
    .map((stop, index): [ColorStop, ColorStop] => [padded[index], stop])
    .filter(([from, to]) => roundTo(to.offset, 6) > roundTo(from.offset, 6));
}

export function meanColor(stops: readonly ColorStop[]): Color {
  return segmentsOf(stops).reduce(
    (mean, [from, to]) => mixColors(mean, mixColors(from.color, to.color, 0.5), 1 - from.offset / to.offset),
    stops[0].color,
  );
}

function blend(from: Color, to: Color, channels: Channels): Dictionary {
  return { FunctionType: 2, Domain: [0, 1], C0: componentsOf(from, channels), C1: componentsOf(to, channels), N: 1 };
}

function ramp(stops: readonly ColorStop[], channels: Channels): Dictionary {
  const segments = segmentsOf(stops);
  const blends = segments.map(([from, to]) => blend(from.color, to.color, channels));
  if (blends.length === 1) return blends[0];
  const Bounds = segments.slice(1).map(([from]) => from.offset);
  return { FunctionType: 3, Domain: [0, 1], Functions: blends, Bounds, Encode: blends.flatMap(() => [0, 1]) };
}

/** Readers extend a shading with the colour just inside its end, which a hard stop at that end would hide. */
function withVisibleEnds(stops: readonly ColorStop[]): ColorStop[] {
  const margin = 1 / 512;
  return stops.map((stop, index) => {
    const isEnd = index === 0 || index === stops.length - 1;
    return isEnd ? stop : { ...stop, offset: Math.min(Math.max(stop.offset, margin), 1 - margin) };
  });
}

/** The whole periods that reach over the points. */
function periodsCovering(geometry: AxialOrRadial, points: readonly Point[]): [first: number, end: number] {
  const [x, y] = geometry.from;
  const dx = geometry.to[0] - x;
  const dy = geometry.to[1] - y;
  if (geometry.kind === "linear") {
    const offsets = points.map((point) => ((point[0] - x) * dx + (point[1] - y) * dy) / (dx * dx + dy * dy));
    return [Math.floor(Math.min(...offsets, 0)), Math.ceil(Math.max(...offsets, 1))];
  }
  const growth = geometry.toRadius - geometry.fromRadius;
  const farthest = Math.max(...points.map((point) => Math.hypot(point[0] - x, point[1] - y)));
  const gain = Math.max(growth - Math.hypot(dx, dy), growth / 100);
  if (!(gain > 0)) return [0, 1];
  return [-geometry.fromRadius / growth, Math.max(1, Math.ceil((farthest - geometry.fromRadius) / gain))];
}

function coordinatesAt(geometry: AxialOrRadial, offset: number): number[] {
  const along = (from: number, to: number) => from + (to - from) * offset;
  const center = [along(geometry.from[0], geometry.to[0]), along(geometry.from[1], geometry.to[1])];
  return geometry.kind === "linear" ? center : [...center, Math.max(0, along(geometry.fromRadius, geometry.toRadius))];
}

function repeated(period: Ref, [first, end]: readonly [number, number], reflects: boolean): Dictionary {
  const starts = Array.from({ length: end - Math.floor(first) }, (_, index) => Math.floor(first) + index);
  const Encode = starts.flatMap((start) => {
    const skipped = Math.max(0, first - start);
    return reflects && start % 2 !== 0 ? [1 - skipped, 0] : [skipped, 1];
  });
  const Bounds = starts.slice(1).map((start) => (start - first) / (end - first));
  return { FunctionType: 3, Domain: [0, 1], Functions: starts.map(() => period), Bounds, Encode };
}

function colorFunction(file: PdfFile, shading: Shading, range: [number, number], channels: Channels): Dictionary {
  const { stops, spread } = shading;
  if (spread === "pad") return ramp(withVisibleEnds(stops), channels);
  if (range[1] - range[0] <= MAX_PERIODS) return repeated(file.add(ramp(stops, channels)), range, spread === "reflect");
  return blend(meanColor(stops), meanColor(stops), channels);
}

/** PDF has no conic shading, so this is a fan of thin triangles, split at every stop. */
function addConicMesh(file: PdfFile, stops: readonly ColorStop[], radius: number, channels: Channels): Ref {
  const mesh: number[] = [];
  const addVertex = (turn: number, distance: number, color: Color) => {
    mesh.push(0);
    // A whole turn must give the very point that none does, or the fan would not close.
    const angle = (turn % 1) * 2 * Math.PI;
    for (const coordinate of [Math.sin(angle), -Math.cos(angle)]) {
      const encoded = Math.round(coordinate * distance * 0x7fff) + 0x8000;
      mesh.push(encoded >> 8, encoded & 0xff);
    }
    mesh.push(...componentsOf(color, channels).map((component) => Math.round(component * 255)));
  };
  for (const [from, to] of segmentsOf(stops)) {
    const span = to.offset - from.offset;
    const wedges = Math.ceil(span * WEDGES_IN_A_TURN);
    for (let wedge = 0; wedge < wedges; wedge++) {
      addVertex(0, 0, mixColors(from.color, to.color, (wedge + 0.5) / wedges));
      for (const share of [wedge / wedges, (wedge + 1) / wedges]) {
        addVertex(from.offset + span * share, 1, mixColors(from.color, to.color, share));
      }
    }
  }
  const Decode = [-radius, radius, -radius, radius, ...componentsOf(stops[0].color, channels).flatMap(() => [0, 1])];
  const format = { BitsPerCoordinate: 16, BitsPerComponent: 8, BitsPerFlag: 8, Decode };
  return file.addStream({ ShadingType: 4, ColorSpace: colorSpaceOf(channels), ...format }, Uint8Array.from(mesh));
}

/** A shading in the geometry's own space, which covers `bounds` of user space. */
export function addShading(file: PdfFile, shading: Shading, bounds: Rect, channels: Channels): Ref {
  const { geometry, stops, spread } = shading;
  const inverse = invert(shading.matrix) ?? IDENTITY;
  const reached = cornersOf(bounds).map(([x, y]) => transformPoint(inverse, x, y));
  const key = JSON.stringify([channels, geometry, spread, stops]);
  if (geometry.kind === "conic") {
    const radius = inRange(Math.ceil(1.01 * Math.max(...reached.map(([x, y]) => Math.hypot(x, y)))));
    return file.shared(key + radius, () => addConicMesh(file, stops, radius, channels));
  }
  const range: [number, number] = spread === "pad" ? [0, 1] : periodsCovering(geometry, reached);
  return file.shared(key + range, () =>
    file.add({
      ShadingType: geometry.kind === "linear" ? 2 : 3,
      ColorSpace: colorSpaceOf(channels),
      Coords: range.flatMap((offset) => coordinatesAt(geometry, offset)).map(inRange),
      Function: colorFunction(file, shading, range, channels),
      Extend: [true, true],
    }),
  );
}
