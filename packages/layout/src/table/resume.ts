import type { Resume } from "../core/result.js";
import type { WidthConstraint } from "./cell-constraint.js";
import type { GridCell } from "./grid.js";
import type { RowPlanner } from "./row-planner.js";

export interface CarriedCell {
  readonly cell: GridCell;
  readonly resume: Resume;
}

/** What is known of a row that a break goes through. */
export interface BrokenRow {
  /** The height that it still asks for, whatever its content. */
  readonly heightLeft: number;
  /** The height of its first fragment, as long as that is the only one. */
  readonly firstHeight: number | undefined;
}

/** Where the rows go on. */
export interface RowPosition {
  readonly index: number;
  readonly inside: BrokenRow | undefined;
  /** The cells that the break goes through: those of a broken row, and those that span from earlier rows. */
  readonly cells: readonly CarriedCell[];
}

export interface Repeats {
  readonly header: boolean;
  readonly footer: boolean;
}

export type TablePosition =
  | { readonly kind: "caption"; readonly side: "top" | "bottom"; readonly index: number; readonly resume?: Resume }
  | { readonly kind: "grid" }
  | { readonly kind: "rows"; readonly rows: RowPosition; readonly repeats: Repeats }
  /** All that is left is the bottom padding and border, below this much of a table without rows. */
  | { readonly kind: "end"; readonly heightLeft: number };

/** What all fragments of a table share, so that no page measures the whole table again. */
export interface TableMemory {
  readonly constraints: readonly WidthConstraint[];
  /** By the key of their tracks. */
  readonly planners: Map<string, RowPlanner>;
  /** That of the last fragment, which serves the next if it has the same room. */
  latest: { readonly room: string; readonly planner: RowPlanner } | undefined;
}

export class TableResume {
  /** Undefined when only `overflow` is left. */
  readonly position: TablePosition | undefined;
  /** Cells that have ended, but whose overflow goes on. */
  readonly overflow: readonly CarriedCell[];
  readonly memory: TableMemory;

  constructor(position: TablePosition | undefined, overflow: readonly CarriedCell[], memory: TableMemory) {
    this.position = position;
    this.overflow = overflow;
    this.memory = memory;
  }
}
