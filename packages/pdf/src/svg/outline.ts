// The geometry of a shape. A canvas path can only be drawn; markers, dashes and text on a path must also measure it.
import type { Rect } from "@fulgur/layout";
import { type Matrix, Path, type Point, transformPoint } from "../canvas/index.js";

export interface Segment {
  readonly from: Point;
  readonly to: Point;
  /** Absent for a straight line. */
  readonly controls?: readonly [Point, Point];
  /** It ends inside an arc that took several curves, and so not at a vertex. */
  readonly isPartial?: boolean;
}

export interface Subpath {
  readonly start: Point;
  /** Those of a closed subpath include the closing line. */
  readonly segments: Segment[];
  isClosed: boolean;
}

export type Outline = readonly Subpath[];

export function polyline(points: readonly Point[], isClosed: boolean): Outline {
  if (points.length === 0) return [];
  const ends = isClosed ? [...points.slice(1), points[0]] : points.slice(1);
  return [{ start: points[0], segments: ends.map((to, index) => ({ from: points[index], to })), isClosed }];
}

export function transformOutline(outline: Outline, matrix: Matrix): Outline {
  const move = ([x, y]: Point) => transformPoint(matrix, x, y);
  return outline.map(({ start, segments, isClosed }) => ({
    start: move(start),
    segments: segments.map(({ from, to, controls }) => ({
      from: move(from),
      to: move(to),
      controls: controls && [move(controls[0]), move(controls[1])],
    })),
    isClosed,
  }));
}

export function toPath(outline: Outline): Path {
  const path = new Path();
  for (const { start, segments, isClosed } of outline) {
    if (segments.length === 0) continue;
    path.moveTo(start[0], start[1]);
    for (const [index, { to, controls }] of segments.entries()) {
      if (controls) path.curveTo(...controls[0], ...controls[1], ...to);
      else if (!isClosed || index === 0 || index < segments.length - 1) path.lineTo(to[0], to[1]);
    }
    if (isClosed) path.close();
  }
  return path;
}

export function pointAt({ from, to, controls }: Segment, time: number): Point {
  const rest = 1 - time;
  const along = (axis: 0 | 1) => {
    if (!controls) return rest * from[axis] + time * to[axis];
    const pulled = 3 * rest * time * (rest * controls[0][axis] + time * controls[1][axis]);
    return rest ** 3 * from[axis] + pulled + time ** 3 * to[axis];
  };
  return [along(0), along(1)];
}

/** The times at which a curve turns back along an axis: the roots of its derivative. */
function turningTimes({ from, to, controls }: Segment, axis: 0 | 1): number[] {
  if (!controls) return [];
  const [first, second] = [controls[0][axis], controls[1][axis]];
  const a = to[axis] - from[axis] + 3 * (first - second);
  const b = 2 * (from[axis] - 2 * first + second);
  const c = first - from[axis];
  const root = Math.sqrt(b * b - 4 * a * c);
  const times = Math.abs(a) < 1e-9 ? [-c / b] : [(root - b) / (2 * a), (-root - b) / (2 * a)];
  return times.filter((time) => time > 0 && time < 1);
}

/** https://svgwg.org/svg2-draft/coords.html#BoundingBoxes */
export function boundingBox(outline: Outline): Rect {
  let [left, top] = (outline.find(({ segments }) => segments.length > 0) ?? outline[0])?.start ?? [0, 0];
  let [right, bottom] = [left, top];
  const include = ([x, y]: Point) => {
    left = Math.min(left, x);
    right = Math.max(right, x);
    top = Math.min(top, y);
    bottom = Math.max(bottom, y);
  };
  for (const { segments } of outline) {
    for (const segment of segments) {
      include(segment.from);
      include(segment.to);
      if (!segment.controls) continue;
      for (const time of [...turningTimes(segment, 0), ...turningTimes(segment, 1)]) include(pointAt(segment, time));
    }
  }
  return { x: left, y: top, width: right - left, height: bottom - top };
}

export function isUprightRectangle(outline: Outline): boolean {
  if (outline.length !== 1 || outline[0].segments.length > 5) return false;
  const sides = outline[0].segments.filter(({ from, to }) => from[0] !== to[0] || from[1] !== to[1]);
  if (sides.length !== 4 || sides[3].to.some((value, axis) => value !== outline[0].start[axis])) return false;
  const firstFixedAxis = sides[0].from[0] === sides[0].to[0] ? 0 : 1;
  return sides.every(({ from, to, controls }, index) => {
    const fixedAxis = (firstFixedAxis + index) % 2;
    return !controls && from[fixedAxis] === to[fixedAxis];
  });
}
