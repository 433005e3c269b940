import type { Rect } from "@fulgur/layout";
import type { Point } from "../canvas/index.js";

export interface Segment {
  readonly from: Point;
  readonly to: Point;
  /** Absent for a straight line. */
  readonly controls?: readonly [Point, Point];
  /** It ends inside an arc that took several curves, and so not at a vertex. */
  readonly isPartial?: boolean;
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

/** Of one segment or more. */
export function boundsOf(segments: readonly Segment[]): Rect {
  let [left, top] = segments[0].from;
  let [right, bottom] = [left, top];
  const include = ([x, y]: Point) => {
    left = Math.min(left, x);
    right = Math.max(right, x);
    top = Math.min(top, y);
    bottom = Math.max(bottom, y);
  };
  for (const segment of segments) {
    include(segment.from);
    include(segment.to);
    if (!segment.controls) continue;
    for (const time of [...turningTimes(segment, 0), ...turningTimes(segment, 1)]) include(pointAt(segment, time));
  }
  return { x: left, y: top, width: right - left, height: bottom - top };
}
