// Stacks rows until the fragmentainer is full, and chooses the break. https://drafts.csswg.org/css-tables-3/#fragmentation

import { avoidsBreakInside, type BreakRule, type ForcedBreak, ruleBetween } from "../core/break-rules.js";
import {
  Appeal,
  appealBefore,
  chooseBreak,
  endOf,
  findEarlierBreak,
  fits,
  withOwnLimit,
  worse,
} from "../core/breaks.js";
import type { LayoutContext } from "../core/context.js";
import { layoutContent } from "../core/formatting-contexts.js";
import { measureBox } from "../core/layout-box.js";
import type { LayoutResult, Resume } from "../core/result.js";
import type { Fragmentainer, Space } from "../core/space.js";
import type { GridCell, GridRow, Section } from "./grid.js";
import { PlacedCell } from "./placed-cell.js";
import type { BrokenRow, RowPosition } from "./resume.js";
import { appealOfSpans, cutRow, isEnded } from "./row-break.js";
import { RowMetrics } from "./row-metrics.js";
import type { RowPlanner } from "./row-planner.js";

/** The part of a row in one fragmentainer. */
export interface PlacedRow {
  readonly row: GridRow;
  /** From the top of the table's fragment. */
  readonly y: number;
  height: number;
  readonly baseline: number;
  /** The cells whose fragments start at its top. */
  readonly cells: readonly PlacedCell[];
  readonly isHidden: boolean;
  readonly isResumed: boolean;
  isBroken: boolean;
  /** How good a break before it would be. */
  readonly before: Appeal;
}

export interface RowBreak {
  readonly index: number;
  readonly inside: BrokenRow | undefined;
  readonly appeal: Appeal;
  readonly forced: ForcedBreak | undefined;
}

/** Which of the table's pages this is, for `-fulgur-show-on`. */
export interface TablePage {
  readonly isFirst: boolean;
  readonly isLast: boolean;
}

export interface RowArea {
  readonly planner: RowPlanner;
  readonly context: LayoutContext;
  readonly page: TablePage;
  /** Where the first row starts, from the top of the table's fragment. */
  readonly top: number;
  readonly fragmentainer: Fragmentainer | undefined;
  /** Of the table's fragment in the fragmentainer. */
  readonly offset: number;
  /** How good a break before the first row is. */
  readonly beforeFirst: Appeal;
}

export class RowFlow {
  readonly area: RowArea;
  /** Consecutive, hidden ones included. */
  readonly rows: PlacedRow[] = [];
  /** Undefined if all rows fit. */
  break: RowBreak | undefined = undefined;
  /** Cells that span down into rows that are still to come. */
  #open: PlacedCell[] = [];
  #lastShown: PlacedRow | undefined = undefined;

  /** Lays out the rows from `from` up to the index `end`, or as many as fit. */
  constructor(area: RowArea, from: RowPosition, end: number) {
    this.area = area;
    const { rows } = area.planner.model.grid;
    for (let index = from.index; index < end && !this.break; index++) {
      area.context.job.checkpoint();
      this.#add(rows[index], index === from.index ? from : undefined);
    }
    if (this.break && !this.break.forced) this.#improve(this.break);
  }

  /** Where the last row ends. */
  get bottom(): number {
    const last = this.rows.at(-1);
    return last ? last.y + last.height : this.area.top;
  }

  /** Where the next row or row group would start. */
  get nextTop(): number {
    return this.#lastShown ? this.bottom + this.area.planner.model.grid.spacing.y : this.bottom;
  }

  get end(): number {
    return endOf(this.area);
  }

  /** Breaks before the last row at which that is better than `toBeat`, if there is one. */
  breakEarlier(toBeat: Appeal): void {
    this.#breakAtBest(toBeat, ({ row, before }) =>
      row.index > row.section.start ? this.#within(row.section, before) : before,
    );
  }

  /** A group finds its own best break first. Only then does it count that the group should not break at all. */
  #improve(latest: RowBreak): void {
    const { section } = this.area.planner.model.grid.rows[latest.index];
    const isInGroup = (row: GridRow) => row.section === section && row.index > section.start;
    this.#breakAtBest(latest.appeal, ({ row, before }) => (isInGroup(row) ? before : Appeal.Impossible));
    const best = this.break ?? latest;
    const appeal = best.inside || best.index > section.start ? this.#within(section, best.appeal) : best.appeal;
    this.break = { ...best, appeal };
    this.breakEarlier(appeal);
  }

  #within({ box }: Section, appeal: Appeal): Appeal {
    const { fragmentainer } = this.area;
    return fragmentainer && avoidsBreakInside(box, fragmentainer) ? worse(appeal, Appeal.BreaksAvoid) : appeal;
  }

  #breakAtBest(toBeat: Appeal, rate: (row: PlacedRow) => Appeal): void {
    const { rows } = this;
    const place = findEarlierBreak(rows.length, toBeat, (candidate) => rate(rows[candidate]));
    if (place === undefined) return;
    this.#breakBefore(rows[place].row, rate(rows[place]), undefined);
    rows.length = place;
  }

  #breakBefore({ index }: GridRow, appeal: Appeal, forced: ForcedBreak | undefined): void {
    this.break = { index, inside: undefined, appeal, forced };
  }

  #add(row: GridRow, from: RowPosition | undefined): void {
    const { planner, context, fragmentainer, page } = this.area;
    const isHidden = !isShown(row, page);
    const rule = fragmentainer && !isHidden ? this.#ruleBefore(row, fragmentainer) : "auto";
    if (typeof rule === "object") {
      this.#breakBefore(row, Appeal.Perfect, rule);
      return;
    }
    const before = this.#lastShown ? appealBefore(rule, true, false) : this.area.beforeFirst;
    const placed = this.#layOut(row, from, isHidden, before);
    const ending = this.#endingCells(placed);
    // Margins vanish at a break, but the row keeps its height. Over more pages, the room left at their feet is more.
    const firstHeight = from?.inside?.firstHeight;
    if (firstHeight !== undefined && ending.every(isEnded)) {
      placed.height = Math.max(placed.height, planner.unbrokenHeightOf(row, context) - firstHeight);
    }
    if (fragmentainer && !this.#settle(placed, ending, fragmentainer)) return;
    this.rows.push(placed);
    if (!isHidden && row.box) this.#lastShown = placed;
  }

  #ruleBefore(row: GridRow, fragmentainer: Fragmentainer): BreakRule {
    const previous = this.#lastShown?.row;
    if (!previous?.box || !row.box) return "auto";
    if (previous.section !== row.section) return ruleBetween(previous.section.box, row.section.box, fragmentainer);
    return ruleBetween(previous.box, row.box, fragmentainer);
  }

  #layOut(row: GridRow, from: RowPosition | undefined, isHidden: boolean, before: Appeal): PlacedRow {
    const { planner, context } = this.area;
    const top = isHidden || !row.box ? this.bottom : this.nextTop;
    const isResumed = from?.inside !== undefined;
    // A cell that spans from an earlier page also spans the spacing above a row that starts here.
    const isSpannedInto = !isResumed && from?.cells.some(({ cell }) => cell.row < row.index);
    const y = isSpannedInto ? top + planner.model.grid.spacing.y : top;
    const planned = planner.heightOf(row, context);
    const metrics = new RowMetrics(row);
    const cells: PlacedCell[] = [];
    for (const { cell, resume } of from?.cells ?? [])
      cells.push(this.#placeCell(cell, cell.row < row.index ? top : y, true, resume));
    for (const cell of isResumed ? [] : row.cells) {
      const spansRows = cell.lastRow > row.index;
      if (isHidden && !spansRows) continue;
      const placed = this.#placeCell(cell, y, before === Appeal.Impossible, undefined);
      metrics.add(placed.result, spansRows, context.isQuirks);
      cells.push(placed);
    }
    const height = from?.inside?.heightLeft ?? (isHidden ? 0 : Math.max(metrics.height, planned ?? 0));
    const baseline = metrics.baselineAt(height);
    return { row, y, height, baseline, cells, isHidden, isResumed, isBroken: false, before };
  }

  #placeCell(cell: GridCell, y: number, isAtStart: boolean, resume: Resume | undefined): PlacedCell {
    const { planner, context, fragmentainer, offset } = this.area;
    const space = planner.cellSpace(cell, context);
    space.height = planner.definiteHeightOf(cell, context);
    space.heightCanGrow = space.height !== undefined;
    if (fragmentainer) space.within(withOwnLimit(fragmentainer), offset + y, isAtStart);
    return new PlacedCell(cell, y, space, resume, layoutCell(cell, space, resume));
  }

  /** The cells that end in a row, which grows to hold them: breaks may have pushed their content down. */
  #endingCells(placed: PlacedRow): readonly PlacedCell[] {
    const { cells, row } = placed;
    let ending = cells;
    if (row.band.end - row.band.start > 1) {
      const all = [...this.#open, ...cells];
      ending = all.filter(({ cell }) => cell.lastRow === row.index);
      this.#open = all.filter(({ cell }) => cell.lastRow > row.index);
    }
    for (const cell of ending) placed.height = Math.max(placed.height, cell.naturalBottom - placed.y);
    return ending;
  }

  /** Keeps a row whole, breaks it, or breaks before it. Returns whether any of it stays. */
  #settle(placed: PlacedRow, ending: readonly PlacedCell[], fragmentainer: Fragmentainer): boolean {
    const { row, y, before, height } = placed;
    const { offset } = this.area;
    const isWhole = ending.every(isEnded) && fits(fragmentainer, offset + y + height);
    const ofSpans = appealOfSpans(placed, this.area);
    if (isWhole && ofSpans === Appeal.Perfect) return true;

    const cut = isWhole ? undefined : cutRow(placed, ending, this.end, fragmentainer);
    const forced = ending.find(({ result }) => result.forced)?.result.forced;
    const appeal = forced ? Appeal.Perfect : worse(ofSpans, cut?.appeal ?? Appeal.Perfect);
    const outcome = { fragment: cut ?? placed, isBroken: cut !== undefined, appeal };
    if (chooseBreak(outcome, fragmentainer, offset + y, before) === "before") {
      this.#breakBefore(row, before, undefined);
      return false;
    }
    if (!cut) return true;
    placed.height = cut.height;
    placed.isBroken = true;
    const inside = {
      heightLeft: Math.max(0, height - cut.height),
      firstHeight: placed.isResumed ? undefined : cut.height,
    };
    this.break = { index: row.index, inside, appeal, forced };
    return true;
  }
}

/** A cell with a definite height has been measured before. Remembering both layouts keeps nested tables linear. */
function layoutCell({ box }: GridCell, space: Space, resume: Resume | undefined): LayoutResult {
  const isRemembered = !space.fragmentainer && !resume && !box.hasInlineChildren && !box.extras?.hosted;
  return isRemembered ? measureBox(box, space) : layoutContent(box, space, resume);
}

function isShown({ box, section }: GridRow, { isFirst, isLast }: TablePage): boolean {
  if (section.box.style.visibility === "collapse" || box?.style.visibility === "collapse") return false;
  switch (section.box.style.display === "table-row-group" ? "all" : box?.style.fulgurShowOn) {
    case "first":
      return isFirst;
    case "not-first":
      return !isFirst;
    case "last":
      return isLast;
    case "not-last":
      return !isLast;
    default:
      return true;
  }
}
