// Breaks through one row. Its cells are parallel flows, so the worst of their breaks rates the row's.
// https://drafts.csswg.org/css-break-3/#parallel-flows
import { avoidsBreakInside } from "../core/break-rules.js";
import { Appeal, worse } from "../core/breaks.js";
import type { Fragmentainer } from "../core/space.js";
import type { PlacedCell } from "./placed-cell.js";
import type { PlacedRow, RowArea } from "./row-flow.js";

export interface RowCut {
  /** Of the part that stays. */
  readonly height: number;
  readonly appeal: Appeal;
}

export function isEnded(cell: PlacedCell): boolean {
  return !cell.hasContentLeft;
}

/** Cuts a row at `end`, given the cells that end in it; undefined if it has nothing to leave for later. */
export function cutRow(
  { row, y, height, isResumed }: PlacedRow,
  ending: readonly PlacedCell[],
  end: number,
  fragmentainer: Fragmentainer,
): RowCut | undefined {
  let appeal: Appeal = row.box && avoidsBreakInside(row.box, fragmentainer) ? Appeal.BreaksAvoid : Appeal.Perfect;
  let cut = Math.max(end, y + 1);
  for (const placed of ending) {
    // There is no proper break between a cell's content and its padding.
    const losesPadding = isEnded(placed) && placed.naturalBottom > end;
    appeal = worse(appeal, losesPadding ? Appeal.LastResort : placed.appeal);
    if (avoidsBreakInside(placed.cell.box, fragmentainer)) appeal = worse(appeal, Appeal.BreaksAvoid);
    cut = Math.max(cut, placed.contentBottom);
  }
  // Unbreakable content that overflows takes the end of the row with it.
  // So does padding that is too tall for a fragmentainer even alone, or every later one would try it again.
  const isTooTall = (cell: PlacedCell) => cut > end || (isResumed && cell.result.fragment.children.length === 0);
  const overflows = ending.some((cell) => cell.naturalBottom >= y + height && isTooTall(cell));
  if (ending.every(isEnded) && (overflows || cut >= y + height)) return undefined;
  return { height: cut - y, appeal };
}

/** Rates the breaks in the cells that start in a row and span further. They count against that row. */
export function appealOfSpans({ row, y, cells }: PlacedRow, { planner, fragmentainer, offset }: RowArea): Appeal {
  let appeal: Appeal = Appeal.Perfect;
  if (!fragmentainer || row.band.end === row.index + 1) return appeal;
  const rowAvoids = row.box !== undefined && avoidsBreakInside(row.box, fragmentainer);
  for (const placed of cells) {
    const { cell } = placed;
    if (cell.row !== row.index || cell.lastRow === row.index) continue;
    appeal = worse(appeal, placed.appeal);
    const isAvoided = rowAvoids || avoidsBreakInside(cell.box, fragmentainer);
    if (isAvoided && offset + y + planner.plannedHeightOf(cell) > fragmentainer.limit) {
      appeal = worse(appeal, Appeal.BreaksAvoid);
    }
  }
  return appeal;
}
