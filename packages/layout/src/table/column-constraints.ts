// What each column asks for. https://drafts.csswg.org/css-tables-3/#computing-column-measures
import { definiteSize } from "../core/box-model.js";
import type { LayoutContext } from "../core/context.js";
import { snap } from "../geometry.js";
import { cellConstraint, encompass, percentWidthOf, type WidthConstraint } from "./cell-constraint.js";
import type { CollapsedBorders } from "./collapsed-borders.js";
import { automaticWidths } from "./column-widths.js";
import type { GridCell, GridColumn, TableGrid } from "./grid.js";
import { share, sumOf } from "./share.js";

interface SpanningCell {
  readonly cell: GridCell;
  readonly constraint: WidthConstraint;
}

interface Column extends WidthConstraint {
  /** Whether a cell or a `<col>` has given it a size. */
  isSized: boolean;
}

/** The cells' constraints, before spanning cells are spread over their columns. */
interface Measures {
  readonly byColumn: (WidthConstraint | undefined)[];
  readonly spanning: SpanningCell[];
}

/** Measures every cell once, except those whose text depends on the page. */
export class ColumnMeasurer {
  readonly #grid: TableGrid;
  readonly #borders: CollapsedBorders | undefined;
  readonly #steady: Measures = { byColumn: [], spanning: [] };
  readonly #varying: GridCell[] = [];
  #constraints: readonly WidthConstraint[] | undefined = undefined;

  constructor(grid: TableGrid, borders: CollapsedBorders | undefined, context: LayoutContext) {
    this.#grid = grid;
    this.#borders = borders;
    const rows = grid.isFixed ? grid.rows.filter((row) => row.box).slice(0, 1) : grid.rows;
    for (const { cells } of rows) {
      context.job.checkpoint();
      for (const cell of cells) {
        if (cell.box.variesByPage) this.#varying.push(cell);
        else this.#measure(cell, this.#steady, context);
      }
    }
  }

  constraints(context: LayoutContext): readonly WidthConstraint[] {
    if (this.#varying.length === 0) {
      this.#constraints ??= combine(this.#grid, this.#steady);
      return this.#constraints;
    }
    const { byColumn, spanning } = this.#steady;
    const measures = { byColumn: byColumn.map((each) => each && { ...each }), spanning: [...spanning] };
    for (const cell of this.#varying) this.#measure(cell, measures, context);
    return combine(this.#grid, measures);
  }

  #measure(cell: GridCell, { byColumn, spanning }: Measures, context: LayoutContext): void {
    const constraint = cellConstraint(cell.box, this.#borders?.ofCell(cell), this.#grid.isFixed, context);
    const known = byColumn[cell.column];
    if (cell.declaredSpan > 1) spanning.push({ cell, constraint });
    else if (known) encompass(known, constraint);
    else byColumn[cell.column] = constraint;
  }
}

function combine({ columns: described, isFixed, spacing }: TableGrid, measures: Measures): WidthConstraint[] {
  const columns = described.map((each, index) => {
    const column = describedColumn(each, isFixed);
    const cells = measures.byColumn[index];
    if (cells && !(isFixed && column.isConstrained)) addCells(column, cells);
    return column;
  });
  const narrowestFirst = [...measures.spanning].sort(
    ({ cell: a }, { cell: b }) => a.declaredSpan - b.declaredSpan || a.column - b.column,
  );
  for (const { cell, constraint } of narrowestFirst) {
    const spanned = columns.slice(cell.column, cell.column + cell.columnSpan);
    const gaps = spacing.x * (spanned.length - 1);
    const inside = { ...constraint, min: Math.max(0, constraint.min - gaps), max: Math.max(0, constraint.max - gaps) };
    if (isFixed) spreadEvenly(inside, spanned);
    else spreadByNeed(inside, spanned);
  }
  limitPercentages(columns, isFixed);
  return columns;
}

function describedColumn({ box, group }: GridColumn, isFixed: boolean): Column {
  const style = (box ?? group)?.style;
  const width = style && definiteSize(style, style.width, undefined, 0);
  const inherited = group && !isFixed ? definiteSize(group.style, group.style.width, undefined, 0) : undefined;
  const min = (style && definiteSize(style, style.minWidth, undefined, 0)) ?? 0;
  return {
    min,
    max: Math.max(min, width ?? inherited ?? 0),
    percent: (style && percentWidthOf(style)) || undefined,
    percentInset: 0,
    isConstrained: width !== undefined,
    isSized: width !== undefined,
  };
}

/** Unlike an earlier cell, a column without a `width` keeps its maximum when a cell brings one. */
function addCells(column: Column, cells: WidthConstraint): void {
  const { max } = column;
  encompass(column, cells);
  column.max = Math.max(column.max, max);
  column.isSized = true;
}

function spreadEvenly(cell: WidthConstraint, columns: readonly Column[]): void {
  share(
    cell.max,
    columns,
    () => 1,
    (column, part) => {
      if (!column.isSized) {
        column.min = Math.max(column.min, cell.isConstrained ? snap(cell.min / columns.length) : 0);
        column.max = part;
        column.isConstrained = cell.isConstrained;
        column.isSized = true;
      }
      if (cell.percent !== undefined && !column.isConstrained) column.percent ??= cell.percent / columns.length;
    },
  );
}

function spreadByNeed(cell: WidthConstraint, columns: readonly Column[]): void {
  const surplus = (cell.percent ?? 0) - sumOf(columns, (column) => column.percent ?? 0);
  if (surplus > 0) {
    const takers = columns.filter((column) => column.percent === undefined);
    const total = sumOf(takers, (column) => column.max);
    for (const column of takers) column.percent = total > 0 ? (surplus * column.max) / total : surplus / takers.length;
  }
  automaticWidths(columns, cell.min, true).forEach((width, index) => {
    columns[index].min = Math.max(columns[index].min, width);
  });
  automaticWidths(columns, cell.max, cell.isConstrained).forEach((width, index) => {
    columns[index].max = Math.max(columns[index].max, columns[index].min, width);
  });
}

/** Past 100%, fixed layout scales all percentages down, and automatic layout cuts the last ones short. */
function limitPercentages(columns: readonly Column[], isFixed: boolean): void {
  const total = sumOf(columns, (column) => column.percent ?? 0);
  if (total <= 100) return;
  let left = 100;
  for (const column of columns) {
    if (column.percent === undefined) continue;
    column.percent = isFixed ? (column.percent * 100) / total : Math.min(column.percent, left);
    left -= column.percent;
  }
}
