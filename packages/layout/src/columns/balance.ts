// Finds the height of a row of columns. https://drafts.csswg.org/css-multicol-1/#filling-columns

import { Appeal } from "../core/breaks.js";
import { LAYOUT_UNIT, snap, snapUp } from "../geometry.js";
import { ColumnRow, type Run } from "./row.js";

/** The height of a column that only forced breaks end. */
const ENDLESS = 2 ** 24;
/** Content may ask for a sliver more again and again. After so many tries the steps start at 1px, and grow. */
const EXACT_TRIES = 16;

export interface RowLimits {
  /** What the container's own height leaves. */
  readonly own: number;
  /** What the page, or the column around the container, leaves. */
  readonly outer: number;
  /** Whether something comes before the row in that page or column. */
  readonly mayDefer: boolean;
  readonly precedesSpanner: boolean;
}

export function fillRow(run: Run, limits: RowLimits): ColumnRow {
  const { count } = run.tracks;
  // While an outer container measures its content, its columns have no end that could end these.
  const isMeasured = limits.outer > ENDLESS / 2 && limits.outer < Infinity;
  const wraps = limits.outer < limits.own && !isMeasured;
  const tallest = Math.min(limits.own, wraps ? limits.outer : ENDLESS);
  const full = { height: tallest, maxColumns: wraps ? count : Infinity, mayDefer: wraps && limits.mayDefer };
  const balances = run.frame.box.style.columnFill === "balance" || limits.precedesSpanner || isMeasured;
  if (!balances && (wraps || (run.frame.height !== undefined && tallest < ENDLESS))) return new ColumnRow(run, full);

  // Trying the full height first keeps the work for a page from growing with the content that follows it.
  const filled = wraps ? new ColumnRow(run, full) : undefined;
  if (filled && !filled.isComplete) return filled;
  const unbroken =
    filled?.columns.length === 1
      ? filled
      : new ColumnRow(run, { height: ENDLESS, maxColumns: full.maxColumns, mayDefer: false });
  let height = evenHeight(unbroken.contentHeights, balances ? count : 1);
  for (let tries = 0; height < tallest; tries++) {
    const row = new ColumnRow(run, { height, maxColumns: Math.max(count, unbroken.columns.length), mayDefer: false });
    const next = stretchedHeight(row);
    if (next <= height) return row.isComplete ? row : (filled ?? new ColumnRow(run, { ...full, height }));
    height = tries < EXACT_TRIES ? next : Math.max(next, height + Math.floor(1.2 ** (tries - EXACT_TRIES)));
  }
  return filled ?? new ColumnRow(run, full);
}

/** The least height that could hold runs of these heights, which forced breaks keep apart, in `count` columns. */
function evenHeight(heights: readonly number[], count: number): number {
  if (heights.length === 1) return snapUp(heights[0] / count);
  const columnsAt = (height: number) => heights.reduce((sum, each) => sum + Math.max(1, Math.ceil(each / height)), 0);
  let enough = snapUp(heights.reduce((a, b) => Math.max(a, b)));
  // No column holds less than 1px.
  for (let tooLow = 1 - LAYOUT_UNIT; enough - tooLow > LAYOUT_UNIT; ) {
    const middle = snap((tooLow + enough) / 2);
    if (columnsAt(middle) <= count) enough = middle;
    else tooLow = middle;
  }
  return enough;
}

/** The next height that is worth a try; the row's own if it is good, or if no other would be better. */
function stretchedHeight(row: ColumnRow): number {
  if (row.isComplete && row.appeal === Appeal.Perfect) return row.height;
  const capacity = Math.max(1, row.height);
  const overflowing = row.contentHeights.reduce((a, b) => Math.max(a, b));
  if (overflowing > capacity) return overflowing;
  return row.shortage < Infinity ? capacity + row.shortage : row.height;
}
