// Chooses the border of every edge of the grid. https://drafts.csswg.org/css2/#border-conflict-resolution
import { FulgurError, type Job } from "@fulgur/api";
import type { BorderStyle, Color, ComputedStyle, Sides } from "@fulgur/style";
import type { Box } from "../box.js";
import { type Edges, edges, NO_EDGES } from "../geometry.js";
import { forEachRun, type GridCell, type TableGrid } from "./grid.js";

export interface EdgeBorder {
  readonly style: BorderStyle;
  readonly width: number;
  readonly color: Color;
}

/** Slots, with columns counted from the left. The ends are exclusive. */
interface Area {
  readonly top: number;
  readonly bottom: number;
  readonly left: number;
  readonly right: number;
}

const HIDDEN: EdgeBorder = { style: "hidden", width: 0, color: { r: 0, g: 0, b: 0, a: 0 } };
const STYLES_BY_STRENGTH: readonly BorderStyle[] = ["groove", "ridge", "dotted", "dashed", "solid", "double"];
/** Keeps the two edges of each slot within about 250 MB, and in an array that V8 does not turn into a hash table. */
const MAX_SLOTS = 10_000_000;

/** Positive if `a` beats `b`, negative if it loses, and 0 if only their sources can tell. */
function compareBorders(a: EdgeBorder, b: EdgeBorder): number {
  if (a === b) return 0;
  return a.width - b.width || STYLES_BY_STRENGTH.indexOf(a.style) - STYLES_BY_STRENGTH.indexOf(b.style);
}

/** An edge is named by its index: see `topEdge` and `leftEdge`. */
export class CollapsedBorders {
  /** The halves of the outermost borders that lie outside the grid. */
  readonly ofTable: Edges;
  readonly #grid: TableGrid;
  readonly #stride: number;
  readonly #borders: (EdgeBorder | undefined)[];
  /** Which box gave each edge its border. Boxes are numbered in order of precedence. */
  readonly #sources: Uint32Array;
  #sourceCount = 0;
  readonly #bordersByStyle = new Map<ComputedStyle, Sides<EdgeBorder | undefined>>();
  /** Most cells have the borders of the one before, and share its object. */
  #lastHalves = NO_EDGES;

  constructor(grid: TableGrid, job: Job) {
    const bottom = grid.rows.length;
    const right = grid.columns.length;
    if (bottom * right > MAX_SLOTS) {
      const advice = "Check its colspan attributes, or use border-collapse: separate.";
      throw new FulgurError("limit", `A table of ${bottom} rows and ${right} columns is too large. ${advice}`);
    }
    this.#grid = grid;
    this.#stride = 2 * (right + 1);
    this.#sources = new Uint32Array(this.#stride * (bottom + 1));
    this.#borders = new Array(this.#sources.length).fill(undefined);

    for (const { cells } of grid.rows) {
      job.checkpoint();
      for (const cell of cells) this.#addCell(cell);
    }
    for (const { box, index } of grid.rows) if (box) this.#add(box, { top: index, bottom: index + 1, left: 0, right });
    for (const { box, start, end } of grid.sections) this.#add(box, { top: start, bottom: end, left: 0, right });
    this.#addColumns();
    const whole = { top: 0, bottom, left: 0, right };
    this.#add(grid.box, whole);
    this.ofTable = this.#halvesAround(whole);
  }

  topEdge(row: number, column: number): number {
    return row * this.#stride + 2 * column;
  }

  leftEdge(row: number, column: number): number {
    return this.topEdge(row, column) + 1;
  }

  /** Undefined where nothing is drawn, and for the edge -1. */
  at(edge: number): EdgeBorder | undefined {
    const border = edge < 0 ? undefined : this.#borders[edge];
    return border && border.width > 0 ? border : undefined;
  }

  /** Of two edges that meet, the one that is drawn over the joint; the later one if they are equal. */
  stronger(earlier: number, later: number): number {
    const a = this.at(earlier);
    const b = this.at(later);
    if (!a || !b) return a ? earlier : later;
    return (compareBorders(a, b) || this.#sources[later] - this.#sources[earlier]) > 0 ? earlier : later;
  }

  /** The halves of the borders that lie inside a cell. */
  ofCell(cell: GridCell): Edges {
    return this.#halvesAround(this.#areaOf(cell));
  }

  #areaOf({ row, lastRow, column, columnSpan }: GridCell): Area {
    const left = this.#grid.fromLeft(column, columnSpan);
    return { top: row, bottom: lastRow + 1, left, right: left + columnSpan };
  }

  #halvesAround(area: Area): Edges {
    let top = 0;
    let bottom = 0;
    let left = 0;
    let right = 0;
    for (let column = area.left; column < area.right; column++) {
      top = Math.max(top, this.#halfAt(this.topEdge(area.top, column)));
      bottom = Math.max(bottom, this.#halfAt(this.topEdge(area.bottom, column)));
    }
    for (let row = area.top; row < area.bottom; row++) {
      left = Math.max(left, this.#halfAt(this.leftEdge(row, area.left)));
      right = Math.max(right, this.#halfAt(this.leftEdge(row, area.right)));
    }
    const last = this.#lastHalves;
    if (last.top !== top || last.right !== right || last.bottom !== bottom || last.left !== left) {
      this.#lastHalves = edges(top, right, bottom, left);
    }
    return this.#lastHalves;
  }

  #halfAt(edge: number): number {
    return (this.#borders[edge]?.width ?? 0) / 2;
  }

  #addCell(cell: GridCell): void {
    const area = this.#areaOf(cell);
    // No row or column draws its border through a cell.
    for (let row = area.top; row < area.bottom; row++) {
      for (let column = area.left; column < area.right; column++) {
        if (row > area.top) this.#borders[this.topEdge(row, column)] ??= HIDDEN;
        if (column > area.left) this.#borders[this.leftEdge(row, column)] ??= HIDDEN;
      }
    }
    this.#add(cell.box, area);
  }

  #addColumns(): void {
    const { columns } = this.#grid;
    columns.forEach(({ box }, index) => {
      if (box) this.#add(box, this.#columnArea(index, 1));
    });
    forEachRun(columns, "group", (group, start, span) => this.#add(group, this.#columnArea(start, span)));
  }

  #columnArea(start: number, span: number): Area {
    const left = this.#grid.fromLeft(start, span);
    return { top: 0, bottom: this.#grid.rows.length, left, right: left + span };
  }

  #add({ style }: Box, area: Area): void {
    let sides = this.#bordersByStyle.get(style);
    if (!sides) {
      sides = bordersOf(style);
      this.#bordersByStyle.set(style, sides);
    }
    this.#sourceCount++;
    const { top, right, bottom, left } = sides;
    for (let column = area.left; (top || bottom) && column < area.right; column++) {
      if (top) this.#offer(this.topEdge(area.top, column), top);
      if (bottom) this.#offer(this.topEdge(area.bottom, column), bottom);
    }
    for (let row = area.top; (left || right) && row < area.bottom; row++) {
      if (left) this.#offer(this.leftEdge(row, area.left), left);
      if (right) this.#offer(this.leftEdge(row, area.right), right);
    }
  }

  #offer(edge: number, border: EdgeBorder): void {
    const held = this.#borders[edge];
    if (held && border !== HIDDEN && (held === HIDDEN || compareBorders(border, held) <= 0)) return;
    this.#borders[edge] = border;
    this.#sources[edge] = this.#sourceCount;
  }
}

function bordersOf(style: ComputedStyle): Sides<EdgeBorder | undefined> {
  return {
    top: edgeBorder(style.borderTopStyle, style.borderTopWidth, style.borderTopColor),
    right: edgeBorder(style.borderRightStyle, style.borderRightWidth, style.borderRightColor),
    bottom: edgeBorder(style.borderBottomStyle, style.borderBottomWidth, style.borderBottomColor),
    left: edgeBorder(style.borderLeftStyle, style.borderLeftWidth, style.borderLeftColor),
  };
}

function edgeBorder(style: BorderStyle, width: number, color: Color): EdgeBorder | undefined {
  if (style === "hidden") return HIDDEN;
  if (width === 0) return undefined;
  if (style === "inset") return { style: "ridge", width, color };
  return { style: style === "outset" ? "groove" : style, width, color };
}
