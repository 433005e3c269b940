import type { Rect } from "@fulgur/layout";
import type { ByteBuffer } from "./byte-buffer.js";
import { type Matrix, type Point, transformPoint } from "./matrix.js";

export type FillRule = "nonzero" | "evenodd";

export interface Ellipse {
  readonly x: number;
  readonly y: number;
  readonly radiusX: number;
  readonly radiusY: number;
}

/** The codes of the operators `m`, `l`, `c` and `h`. */
const [MOVE, LINE, CURVE, CLOSE] = [0x6d, 0x6c, 0x63, 0x68];
const NEW_LINE = 0x0a;

const coordinatesOf = (verb: number) => (verb === CURVE ? 6 : verb === CLOSE ? 0 : 2);

const CURVE_PIECES = 4;

/** One coordinate of the curve whose four values stand at every second place from `start`. */
function cubicAt(values: readonly number[], start: number, time: number): number {
  const rest = 1 - time;
  const handles = 3 * rest * time * (rest * values[start + 2] + time * values[start + 4]);
  return rest ** 3 * values[start] + handles + time ** 3 * values[start + 6];
}

export class Path {
  readonly #verbs: number[] = [];
  readonly #coordinates: number[] = [];

  get isEmpty(): boolean {
    return this.#verbs.length === 0;
  }

  moveTo(x: number, y: number): this {
    this.#verbs.push(MOVE);
    this.#coordinates.push(x, y);
    return this;
  }

  lineTo(x: number, y: number): this {
    this.#verbs.push(this.isEmpty ? MOVE : LINE);
    this.#coordinates.push(x, y);
    return this;
  }

  curveTo(x1: number, y1: number, x2: number, y2: number, x: number, y: number): this {
    this.#verbs.push(CURVE);
    this.#coordinates.push(x1, y1, x2, y2, x, y);
    return this;
  }

  close(): this {
    if (!this.isEmpty) this.#verbs.push(CLOSE);
    return this;
  }

  polygon(points: readonly Point[]): this {
    for (const [index, [x, y]] of points.entries()) {
      if (index === 0) this.moveTo(x, y);
      else this.lineTo(x, y);
    }
    return this.close();
  }

  /** Clockwise. */
  rect({ x, y, width, height }: Rect): this {
    const right = x + width;
    const bottom = y + height;
    return this.moveTo(x, y).lineTo(right, y).lineTo(right, bottom).lineTo(x, bottom).close();
  }

  /** Clockwise from the rightmost point. */
  ellipse(ellipse: Ellipse): this {
    return this.moveTo(ellipse.x + ellipse.radiusX, ellipse.y)
      .arc(ellipse, 0, 2 * Math.PI)
      .close();
  }

  /** Goes on from the current point, which must be the arc's start. Angles are radians, clockwise from the x axis. */
  arc({ x, y, radiusX, radiusY }: Ellipse, start: number, end: number): this {
    const pieces = Math.max(1, Math.ceil(Math.abs(end - start) / (Math.PI / 2) - 1e-9));
    const step = (end - start) / pieces;
    const handle = (4 / 3) * Math.tan(step / 4);
    for (let piece = 0; piece < pieces; piece++) {
      const from = start + piece * step;
      const to = from + step;
      this.curveTo(
        x + radiusX * (Math.cos(from) - handle * Math.sin(from)),
        y + radiusY * (Math.sin(from) + handle * Math.cos(from)),
        x + radiusX * (Math.cos(to) + handle * Math.sin(to)),
        y + radiusY * (Math.sin(to) - handle * Math.cos(to)),
        x + radiusX * Math.cos(to),
        y + radiusY * Math.sin(to),
      );
    }
    return this;
  }

  append(other: Path, matrix?: Matrix): this {
    for (const verb of other.#verbs) this.#verbs.push(verb);
    const source = other.#coordinates;
    for (let index = 0; index < source.length; index += 2) {
      if (matrix) this.#coordinates.push(...transformPoint(matrix, source[index], source[index + 1]));
      else this.#coordinates.push(source[index], source[index + 1]);
    }
    return this;
  }

  /** Around all points, control points too: the path lies inside, but need not touch. */
  hull(): Rect {
    const points = this.#coordinates;
    let [left = 0, top = 0] = points;
    let right = left;
    let bottom = top;
    for (let index = 2; index < points.length; index += 2) {
      left = Math.min(left, points[index]);
      right = Math.max(right, points[index]);
      top = Math.min(top, points[index + 1]);
      bottom = Math.max(bottom, points[index + 1]);
    }
    return { x: left, y: top, width: right - left, height: bottom - top };
  }

  /** Each subpath as a chain of points, with curves cut into straight pieces. */
  flatten(): Point[][] {
    const chains: Point[][] = [];
    const points = this.#coordinates;
    let index = 0;
    for (const verb of this.#verbs) {
      if (verb === MOVE) chains.push([]);
      const chain = chains[chains.length - 1];
      for (let step = 1; verb === CURVE && step < CURVE_PIECES; step++) {
        chain.push([cubicAt(points, index - 2, step / CURVE_PIECES), cubicAt(points, index - 1, step / CURVE_PIECES)]);
      }
      index += coordinatesOf(verb);
      chain.push(verb === CLOSE ? chain[0] : [points[index - 2], points[index - 1]]);
    }
    return chains;
  }

  writeTo(bytes: ByteBuffer, decimals: number): void {
    let index = 0;
    for (const verb of this.#verbs) {
      for (const end = index + coordinatesOf(verb); index < end; index++) {
        bytes.number(this.#coordinates[index], decimals);
      }
      bytes.byte(verb);
      bytes.byte(NEW_LINE);
    }
  }
}
