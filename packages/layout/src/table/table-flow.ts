import type { Box } from "../box.js";
import { type Break, endOf } from "../core/breaks.js";
import type { Space } from "../core/space.js";
import type { Fragment } from "../fragment.js";
import type { CarriedCell, TablePosition } from "./resume.js";
import type { RowPlanner } from "./row-planner.js";

export type TableBreak = Break<TablePosition>;

/** One fragment of a table, captions included, as it is being filled. */
export class TableFlow {
  readonly planner: RowPlanner;
  readonly space: Space;
  readonly children: Fragment[] = [];
  readonly overflow: CarriedCell[] = [];
  y = 0;
  /** The last caption or row group in this fragment. */
  previous: Box | undefined = undefined;
  /** The part of the table's own box, without captions, that is in this fragment. */
  gridBox: { top: number; bottom: number; hasTop: boolean; hasBottom: boolean } | undefined = undefined;
  firstBaseline: number | undefined = undefined;
  lastBaseline: number | undefined = undefined;

  constructor(planner: RowPlanner, space: Space) {
    this.planner = planner;
    this.space = space;
  }

  get isAtStart(): boolean {
    return this.space.isAtStart && !this.previous;
  }

  get end(): number {
    return endOf(this.space);
  }
}
