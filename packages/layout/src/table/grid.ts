// Gives every cell its slots. https://drafts.csswg.org/css-tables-3/#dimensioning-the-row-column-grid

import type { Job } from "@fulgur/api";
import { type Limits, limitError } from "@fulgur/api";
import type { ComputedStyle } from "@fulgur/style";
import type { Box } from "../box.js";
import { plainPercent } from "./cell-constraint.js";
import { partsOf } from "./parts.js";
import { columnSpanOf, rowSpanOf } from "./spans.js";

export interface GridCell {
  readonly box: Box;
  readonly row: number;
  readonly lastRow: number;
  /** Counted from the start side, which is the right in a right-to-left table. */
  column: number;
  columnSpan: number;
  /** As the document gives it, before any column is left out of the grid. */
  readonly declaredSpan: number;
}

export interface GridRow {
  /** Undefined for the stand-in that takes the height of an empty row group. */
  readonly box: Box | undefined;
  readonly index: number;
  readonly section: Section;
  readonly cells: readonly GridCell[];
  /** The run of rows that row spans tie this one to. */
  readonly band: RowRange;
}

export interface RowRange {
  readonly start: number;
  end: number;
}

/** A row group. */
export interface Section extends RowRange {
  readonly box: Box;
}

/** The boxes that describe a column, where there are any. */
export interface GridColumn {
  readonly box: Box | undefined;
  readonly group: Box | undefined;
}

const UNDESCRIBED: GridColumn = { box: undefined, group: undefined };

export class TableGrid {
  readonly box: Box;
  readonly isFixed: boolean;
  readonly topCaptions: readonly Box[];
  readonly bottomCaptions: readonly Box[];
  /** From top to bottom: the header, the bodies, the footer. */
  readonly sections: Section[] = [];
  readonly header: Section | undefined;
  readonly footer: Section | undefined;
  readonly rows: GridRow[] = [];
  readonly columns: readonly GridColumn[];
  /** `border-spacing`, where it applies. */
  readonly spacing: { readonly x: number; readonly y: number };

  constructor(box: Box, job: Job) {
    const { style } = box;
    this.box = box;
    this.isFixed = style.tableLayout === "fixed" && style.width !== "auto" && style.width !== "max-content";
    const { topCaptions, header, bodies, footer, bottomCaptions } = partsOf(box);
    this.topCaptions = topCaptions;
    this.bottomCaptions = bottomCaptions;
    this.header = header && this.#addSection(header, job);
    for (const body of bodies) this.#addSection(body, job);
    this.footer = footer && this.#addSection(footer, job);
    this.columns = this.#keepColumns(describedColumns(box, job));
    this.spacing =
      style.borderCollapse === "collapse" || this.columns.length === 0 ? { x: 0, y: 0 } : style.borderSpacing;
  }

  /** The place of a run of columns, counted from the left. */
  fromLeft(column: number, span: number): number {
    return this.box.style.direction === "rtl" ? this.columns.length - column - span : column;
  }

  #addSection(box: Box, job: Job): Section | undefined {
    const start = this.rows.length;
    const isEmpty = box.children.length === 0;
    if (isEmpty && !asksForHeight(box.style) && !asksForHeight(this.box.style)) return undefined;
    const section = { box, start, end: start + Math.max(1, box.children.length) };
    this.sections.push(section);
    if (isEmpty) this.rows.push({ box: undefined, index: start, section, cells: [], band: section });

    /** For each column, the last row that a cell from above takes up. */
    const takenUntil: number[] = [];
    let band: RowRange = { start, end: start };
    for (const row of box.children) {
      job.checkpoint();
      const index = this.rows.length;
      if (index >= band.end) band = { start: index, end: index + 1 };
      let next = 0;
      const cells = row.children.map((cell): GridCell => {
        while (next < takenUntil.length && takenUntil[next] >= index) next++;
        const column = next;
        const columnSpan = columnSpanOf(cell, job.limits);
        const lastRow = index + rowSpanOf(cell, section.end - index, job.limits) - 1;
        next += columnSpan;
        checkColumnCount(next, job.limits);
        if (lastRow > index) {
          for (let each = column; each < next; each++) takenUntil[each] = Math.max(takenUntil[each] ?? 0, lastRow);
          band.end = Math.max(band.end, lastRow + 1);
        }
        return { box: cell, row: index, lastRow, column, columnSpan, declaredSpan: columnSpan };
      });
      this.rows.push({ box: row, index, section, cells, band });
    }
    return section;
  }

  /**
   * In automatic layout, a column without a width in which no cell starts takes no room, so it is left out of the grid.
   * https://drafts.csswg.org/css-tables-3/#dimensioning-the-row-column-grid--step2
   */
  #keepColumns(described: readonly GridColumn[]): GridColumn[] {
    let count = described.length;
    for (const { cells } of this.rows) {
      const last = cells.at(-1);
      if (last) count = Math.max(count, last.column + last.columnSpan);
    }
    if (this.isFixed) return Array.from({ length: count }, (_, index) => described[index] ?? UNDESCRIBED);

    const startsCell = new Uint8Array(count);
    for (const { cells } of this.rows) for (const cell of cells) startsCell[cell.column] = 1;
    const kept: GridColumn[] = [];
    const keptBefore = new Uint32Array(count + 1);
    for (let index = 0; index < count; index++) {
      const column = described[index] ?? UNDESCRIBED;
      if (startsCell[index] || hasWidth(column)) kept.push(column);
      keptBefore[index + 1] = kept.length;
    }
    if (kept.length === count) return kept;
    for (const { cells } of this.rows) {
      for (const cell of cells) {
        cell.columnSpan = keptBefore[cell.column + cell.columnSpan] - keptBefore[cell.column];
        cell.column = keptBefore[cell.column];
      }
    }
    return kept;
  }
}

/** Visits each `<col>` or each `<colgroup>` with the columns that it covers. */
export function forEachRun(
  columns: readonly GridColumn[],
  part: keyof GridColumn,
  visit: (box: Box, start: number, span: number) => void,
): void {
  for (let start = 0, end = 0; start < columns.length; start = end) {
    const box = columns[start][part];
    while (end < columns.length && columns[end][part] === box) end++;
    if (box) visit(box, start, end - start);
  }
}

function checkColumnCount(count: number, limits: Limits): void {
  if (count > limits.maxGridTracks) throw limitError(limits, "maxGridTracks", "The number of a table's columns");
}

function asksForHeight({ height, minHeight }: ComputedStyle): boolean {
  return typeof height !== "string" || typeof minHeight !== "string";
}

function hasWidth({ box, group }: GridColumn): boolean {
  const width = box && box.style.width !== "auto" ? box.style.width : (group?.style.width ?? "auto");
  return (typeof width === "number" ? width : (plainPercent(width) ?? 0)) > 0;
}

function describedColumns(table: Box, { limits }: Job): GridColumn[] {
  const columns: GridColumn[] = [];
  const add = (spanning: Box, column: GridColumn) => {
    for (let left = columnSpanOf(spanning, limits); left > 0; left--) columns.push(column);
    checkColumnCount(columns.length, limits);
  };
  for (const child of table.children) {
    if (child.kind === "column") add(child, { box: child, group: undefined });
    if (child.kind !== "column-group") continue;
    if (child.children.length === 0) add(child, { box: undefined, group: child });
    for (const box of child.children) add(box, { box, group: child });
  }
  return columns;
}
