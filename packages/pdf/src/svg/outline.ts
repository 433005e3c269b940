import type { Rect } from "@fulgur/layout";
import { type Matrix, Path, type Point, transformPoint } from "../canvas/index.js";
import { boundsOf, type Segment } from "./segment.js";

export interface Subpath {
  readonly start: Point;
  /** Those of a closed subpath include the closing line. */
  readonly segments: Segment[];
  isClosed: boolean;
}

const [MOVE, LINE, CURVE, PARTIAL_CURVE, CLOSE] = [0, 1, 2, 3, 4];
/** A move, four sides and the closing. */
const MOST_COMMANDS_OF_A_RECTANGLE = 6;

/**
 * The geometry of a shape. A canvas path can only be drawn; markers, dashes and text on a path must also measure it.
 * It is kept as flat lists, and only those who measure pay for segments. Once read, it must not be added to.
 */
export class Outline {
  /** The current point. */
  x = 0;
  y = 0;
  /** What is painted, which leaves out the moves that start nothing. */
  readonly path = new Path();
  readonly #commands: number[] = [];
  readonly #coordinates: number[] = [];
  #last = CLOSE;
  #startX = 0;
  #startY = 0;
  #hasCurves = false;
  #box: Rect | undefined = undefined;

  /** The number of commands. */
  get length(): number {
    return this.#commands.length;
  }

  /** https://svgwg.org/svg2-draft/coords.html#BoundingBoxes */
  get box(): Rect {
    if (this.path.isEmpty) return { x: this.#coordinates[0] ?? 0, y: this.#coordinates[1] ?? 0, width: 0, height: 0 };
    this.#box ??= this.#hasCurves ? boundsOf(this.segments()) : this.path.hull();
    return this.#box;
  }

  get isUprightRectangle(): boolean {
    if (this.#hasCurves || this.length > MOST_COMMANDS_OF_A_RECTANGLE) return false;
    const [{ start, segments }, another] = this.subpaths();
    const sides = segments.filter(({ from, to }) => from[0] !== to[0] || from[1] !== to[1]);
    if (another || sides.length !== 4 || sides[3].to.some((value, axis) => value !== start[axis])) return false;
    const firstFixedAxis = sides[0].from[0] === sides[0].to[0] ? 0 : 1;
    return sides.every(
      ({ from, to }, index) => from[(firstFixedAxis + index) % 2] === to[(firstFixedAxis + index) % 2],
    );
  }

  moveTo(x: number, y: number): void {
    this.#startX = x;
    this.#startY = y;
    this.#add(MOVE, x, y);
  }

  lineTo(x: number, y: number): void {
    this.#beginSegment();
    this.path.lineTo(x, y);
    this.#add(LINE, x, y);
  }

  curveTo(x1: number, y1: number, x2: number, y2: number, x: number, y: number): void {
    this.#beginSegment();
    this.path.curveTo(x1, y1, x2, y2, x, y);
    this.#hasCurves = true;
    this.#coordinates.push(x1, y1, x2, y2);
    this.#add(CURVE, x, y);
  }

  /** The curve just added and the next are pieces of one arc, so no marker goes between them. */
  dropVertex(): void {
    this.#commands[this.length - 1] = PARTIAL_CURVE;
  }

  close(): void {
    // A subpath of no length still gets its caps.
    if (this.#beginSegment()) this.path.lineTo(this.x, this.y);
    this.path.close();
    this.#add(CLOSE, this.#startX, this.#startY);
  }

  subpaths(matrix?: Matrix): Subpath[] {
    const subpaths: Subpath[] = [];
    let index = 0;
    const nextPoint = (): Point => {
      const [x, y] = [this.#coordinates[index++], this.#coordinates[index++]];
      return matrix ? transformPoint(matrix, x, y) : [x, y];
    };
    let from: Point = [0, 0];
    for (const command of this.#commands) {
      const isCurve = command === CURVE || command === PARTIAL_CURVE;
      const controls = isCurve ? ([nextPoint(), nextPoint()] as const) : undefined;
      const to = nextPoint();
      if (command === MOVE) subpaths.push({ start: to, segments: [], isClosed: false });
      else subpaths[subpaths.length - 1].segments.push({ from, to, controls, isPartial: command === PARTIAL_CURVE });
      if (command === CLOSE) subpaths[subpaths.length - 1].isClosed = true;
      from = to;
    }
    return subpaths;
  }

  segments(matrix?: Matrix): Segment[] {
    return this.subpaths(matrix).flatMap(({ segments }) => segments);
  }

  /** Tells whether it is the first of its subpath. */
  #beginSegment(): boolean {
    if (this.#last === CLOSE) this.moveTo(this.x, this.y);
    if (this.#last !== MOVE) return false;
    this.path.moveTo(this.x, this.y);
    return true;
  }

  #add(command: number, x: number, y: number): void {
    this.#commands.push(command);
    this.#coordinates.push(x, y);
    this.#last = command;
    this.x = x;
    this.y = y;
  }
}
