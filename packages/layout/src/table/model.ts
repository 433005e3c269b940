import type { Box } from "../box.js";
import type { LayoutContext } from "../core/context.js";
import { CollapsedBorders } from "./collapsed-borders.js";
import { ColumnMeasurer } from "./column-constraints.js";
import { TableGrid } from "./grid.js";

/** All that follows from a table's boxes, whatever room it gets. */
export class TableModel {
  readonly grid: TableGrid;
  readonly borders: CollapsedBorders | undefined;
  readonly measurer: ColumnMeasurer;

  private constructor(box: Box, context: LayoutContext) {
    this.grid = new TableGrid(box, context.job);
    this.borders = box.style.borderCollapse === "collapse" ? new CollapsedBorders(this.grid, context.job) : undefined;
    this.measurer = new ColumnMeasurer(this.grid, this.borders, context);
  }

  static of(box: Box, context: LayoutContext): TableModel {
    if (box.prepared instanceof TableModel) return box.prepared;
    const model = new TableModel(box, context);
    box.prepared = model;
    return model;
  }
}
