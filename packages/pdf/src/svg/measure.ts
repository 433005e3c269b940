import type { Point } from "../canvas/index.js";
import { pointAt, type Segment } from "./segment.js";

const CHORDS_IN_A_CURVE = 48;

interface Chord {
  readonly from: Point;
  readonly to: Point;
  /** The distance along the outline to `from`. */
  readonly start: number;
  readonly length: number;
}

export interface Heading {
  readonly point: Point;
  /** Clockwise from the x axis. */
  readonly degrees: number;
}

export const degreesBetween = (from: Point, to: Point): number =>
  (Math.atan2(to[1] - from[1], to[0] - from[0]) * 180) / Math.PI;

export const chordsIn = ({ controls }: Segment): number => (controls ? CHORDS_IN_A_CURVE : 1);

/** Cuts the segments into chords, and adds those up: https://svgwg.org/svg2-draft/paths.html#DistanceAlongAPath */
export function lengthAlong(segments: readonly Segment[], visit?: (chord: Chord) => void): number {
  let start = 0;
  for (const segment of segments) {
    const count = chordsIn(segment);
    for (let index = 1, { from } = segment; index <= count; index++) {
      const to = pointAt(segment, index / count);
      const length = Math.hypot(to[0] - from[0], to[1] - from[1]);
      if (length > 0) visit?.({ from, to, start, length });
      start += length;
      from = to;
    }
  }
  return start;
}

/** Finds the point at any distance along an outline. */
export class MeasuredOutline {
  readonly length: number;
  readonly #chords: Chord[] = [];

  constructor(segments: readonly Segment[]) {
    this.length = lengthAlong(segments, (chord) => this.#chords.push(chord));
  }

  /** `undefined` beyond either end. */
  headingAt(distance: number): Heading | undefined {
    if (!(distance >= 0 && distance <= this.length && this.length > 0)) return undefined;
    let [low, high] = [0, this.#chords.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.#chords[middle].start <= distance) low = middle;
      else high = middle - 1;
    }
    const chord = this.#chords[low];
    const point = pointAt(chord, (distance - chord.start) / chord.length);
    return { point, degrees: degreesBetween(chord.from, chord.to) };
  }
}
