// Most rows get their height from their own cells as they are placed. This measures ahead those that cannot: rows tied
// by row spans, rows that share the height of a group or of the table, and rows with percentage heights inside.
import type { Box } from "../box.js";
import type { LayoutContext } from "../core/context.js";
import { measureBox } from "../core/layout-box.js";
import { Space } from "../core/space.js";
import { snap } from "../geometry.js";
import { plainPercent } from "./cell-constraint.js";
import type { GridCell, GridRow, RowRange, Section } from "./grid.js";
import type { TableModel } from "./model.js";
import {
  fitSpanningCells,
  type SizedRow,
  type SizedSection,
  type SpanningCell,
  stackedHeight,
  stretchRows,
  stretchSections,
} from "./row-heights.js";
import { leastHeightOf, RowMetrics } from "./row-metrics.js";
import type { Tracks } from "./tracks.js";

/** Serves one table at one width, on all its pages. */
export class RowPlanner {
  readonly model: TableModel;
  readonly tracks: Tracks;
  /** Whether the table has a height, so that a cell that has grown has a definite one too. */
  readonly #hasHeight: boolean;
  readonly #heights = new Map<number, number>();
  readonly #plannedSections = new Set<Section>();

  /** `height` is what the table's content box should be at least. */
  constructor(model: TableModel, tracks: Tracks, height: number | undefined, context: LayoutContext) {
    this.model = model;
    this.tracks = tracks;
    this.#hasHeight = height !== undefined && model.grid.box.style.height !== "auto";
    if (height !== undefined) this.#planTable(height, context);
  }

  /** Undefined if only the row's own cells matter. */
  heightOf(row: GridRow, context: LayoutContext): number | undefined {
    const { section, band, index } = row;
    const sectionHeight = section.box.style.height;
    if (typeof sectionHeight === "number" && !this.#plannedSections.has(section)) {
      this.#keep(section, this.#measureSection(section, sectionHeight, context)?.rows ?? []);
    }
    const isTied = band.end - band.start > 1 || this.#stretchesContent(row, context);
    if (isTied && !this.#heights.has(index)) this.#keep(band, this.#measureBand(band, context));
    return this.#heights.size === 0 ? undefined : this.#heights.get(index);
  }

  /** The height of a row that is not broken. */
  unbrokenHeightOf({ index, band }: GridRow, context: LayoutContext): number {
    return this.#heights.get(index) ?? this.#measureBand(band, context)[index - band.start].height;
  }

  cellSpace(cell: GridCell, context: LayoutContext): Space {
    const space = new Space(context, this.tracks.rowWidth, undefined);
    space.width = this.tracks.layoutWidthOf(cell);
    space.border = this.model.borders?.ofCell(cell);
    return space;
  }

  /** The height of the rows of a cell, once those are planned. */
  plannedHeightOf(cell: GridCell): number {
    const gap = this.model.grid.spacing.y;
    let height = -gap;
    for (let row = cell.row; row <= cell.lastRow; row++) height += (this.#heights.get(row) ?? 0) + gap;
    return height;
  }

  /** The height that percentages inside a cell of a planned row refer to, if there are any and they resolve. */
  definiteHeightOf(cell: GridCell, context: LayoutContext): number | undefined {
    if (!this.#mayStretch(cell, context)) return undefined;
    const height = this.plannedHeightOf(cell);
    if (typeof cell.box.style.height === "number") return height;
    return height > measureBox(cell.box, this.cellSpace(cell, context)).naturalHeight ? height : undefined;
  }

  #stretchesContent({ cells }: GridRow, context: LayoutContext): boolean {
    for (const cell of cells) if (this.#mayStretch(cell, context)) return true;
    return false;
  }

  #mayStretch({ box }: GridCell, context: LayoutContext): boolean {
    return (this.#hasHeight || typeof box.style.height === "number") && holdsPercentHeight(box, context.isQuirks);
  }

  #keep({ start }: RowRange, rows: readonly SizedRow[]): void {
    rows.forEach(({ height }, index) => {
      this.#heights.set(start + index, height);
    });
  }

  #planTable(height: number, context: LayoutContext): void {
    const { sections, spacing } = this.model.grid;
    const sized: SizedSection[] = [];
    let left = height;
    for (const section of sections) {
      const measured = this.#measureSection(section, left, context);
      if (!measured) break;
      sized.push(measured);
      left -= measured.height;
    }
    if (sized.length === sections.length) stretchSections(sized, height, spacing.y);
    sized.forEach(({ rows }, index) => {
      this.#keep(sections[index], rows);
    });
  }

  /** Gives up once the rows pass both `wanted` and the group's own height, as there is then nothing to hand out. */
  #measureSection(section: Section, wanted: number, context: LayoutContext): SizedSection | undefined {
    const { rows: all, spacing, header, footer } = this.model.grid;
    const { height } = section.box.style;
    const ownHeight = typeof height === "number" ? snap(height) : 0;
    const rows: SizedRow[] = [];
    this.#plannedSections.add(section);
    for (let index = section.start, used = 0; index < section.end; index = all[index].band.end) {
      for (const row of this.#measureBand(all[index].band, context)) {
        rows.push(row);
        used += row.height;
      }
      if (used > Math.max(wanted, ownHeight)) return undefined;
    }
    if (ownHeight > 0) stretchRows(rows, ownHeight, spacing.y);
    const percent = plainPercent(height);
    const isConstrained = typeof height === "number" || percent !== undefined;
    const isBody = section !== header && section !== footer;
    return { rows, height: stackedHeight(rows, spacing.y), percent, isConstrained, isBody };
  }

  #measureBand({ start, end }: RowRange, context: LayoutContext): SizedRow[] {
    const { rows, spacing } = this.model.grid;
    const spanning: SpanningCell[] = [];
    const sized = rows.slice(start, end).map((row): SizedRow => {
      const metrics = new RowMetrics(row);
      const spansBefore = spanning.length;
      for (const cell of row.cells) {
        const result = measureBox(cell.box, this.cellSpace(cell, context));
        const spansRows = cell.lastRow > cell.row;
        metrics.add(result, spansRows, context.isQuirks);
        const height = leastHeightOf(result, context.isQuirks);
        if (spansRows) spanning.push({ start: cell.row - start, end: cell.lastRow + 1 - start, height });
      }
      const { height, percent, isConstrained } = metrics;
      return { height, percent, isConstrained, startsSpan: spanning.length > spansBefore };
    });
    fitSpanningCells(sized, spanning, spacing.y);
    return sized;
  }
}

/** Whether a box has content whose height is a percentage of its own. */
function holdsPercentHeight(box: Box, isQuirks: boolean): boolean {
  for (const child of box.children) {
    if (child.kind === "text" || child.placement === "out-of-flow") continue;
    const { height, minHeight, maxHeight } = child.style;
    if (typeof height === "object" || typeof minHeight === "object" || typeof maxHeight === "object") return true;
    const handsDown = child.kind === "inline" || (child.kind === "block" && (isQuirks || !child.element));
    if (handsDown && holdsPercentHeight(child, isQuirks)) return true;
  }
  return false;
}
