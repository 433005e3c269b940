import type { Edges } from "../geometry.js";
import type { GridCell, GridColumn, TableGrid } from "./grid.js";

interface TableBox {
  readonly border: Edges;
  readonly padding: Edges;
  readonly width: number;
}

/** Where the columns are, for one width of the table. */
export class Tracks {
  readonly border: Edges;
  readonly padding: Edges;
  readonly tableWidth: number;
  /** The rows, within the table's border box. */
  readonly rowLeft: number;
  readonly rowWidth: number;
  readonly count: number;
  /** Equal for equal tracks. */
  readonly key: string;
  readonly #grid: TableGrid;
  /** Where each column starts within a row, from the left, and where one more would. */
  readonly #starts: number[] = [0];
  /** As the columns would be without `visibility: collapse`, from the start side. */
  readonly #widths: readonly number[];

  constructor(grid: TableGrid, widths: readonly number[], { border, padding, width }: TableBox) {
    const gap = grid.spacing.x;
    this.border = border;
    this.padding = padding;
    this.count = widths.length;
    this.key = widths.join();
    this.#grid = grid;
    this.#widths = widths;
    let end = 0;
    for (let place = 0; place < widths.length; place++) {
      const column = grid.fromLeft(place, 1);
      if (!isCollapsed(grid.columns[column])) end += widths[column] + gap;
      this.#starts.push(end);
    }
    const insets = border.left + padding.left + padding.right + border.right;
    this.rowLeft = border.left + padding.left + gap;
    this.rowWidth = widths.length === 0 ? Math.max(0, width - insets) : Math.max(0, end - gap);
    this.tableWidth = this.rowWidth + 2 * gap + insets;
  }

  /** Of a run of columns, within a row. */
  leftOf(column: number, span: number): number {
    return this.#starts[this.#grid.fromLeft(column, span)];
  }

  /** Undefined if all of the columns are collapsed. */
  widthOf(column: number, span: number): number | undefined {
    const first = this.#grid.fromLeft(column, span);
    const extent = this.#starts[first + span] - this.#starts[first];
    return extent === 0 && isCollapsed(this.#grid.columns[column]) ? undefined : extent - this.#grid.spacing.x;
  }

  /** A cell of collapsed columns is not shown, but it still gives its row a height. */
  layoutWidthOf({ column, columnSpan }: GridCell): number {
    return this.widthOf(column, columnSpan) ?? this.#widths[column];
  }

  /** A vertical line between collapsed borders, counted from the left, within the table's border box. */
  lineAt(place: number): number {
    return this.rowLeft + this.#starts[place];
  }
}

function isCollapsed({ box, group }: GridColumn): boolean {
  return box?.style.visibility === "collapse" || group?.style.visibility === "collapse";
}
