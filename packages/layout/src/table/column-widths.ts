// Divides a width among columns. https://drafts.csswg.org/css-tables-3/#width-distribution-algorithm
import { type IntrinsicWidths, snap } from "../geometry.js";
import type { WidthConstraint } from "./cell-constraint.js";
import { share, sumOf } from "./share.js";

/** The max-content width of a table that takes all the room it can get. */
export const UNBOUNDED_WIDTH = 1_000_000;

interface Sized {
  readonly column: WidthConstraint;
  width: number;
}

const isPercent = ({ column }: Sized) => column.percent !== undefined;
const isLength = ({ column }: Sized) => column.percent === undefined && column.isConstrained;
const isAuto = ({ column }: Sized) => column.percent === undefined && !column.isConstrained;
const widthOf = ({ width }: Sized) => width;
const grow = (sized: Sized, part: number) => {
  sized.width += part;
};

function percentWidth({ min, percent = 0, percentInset }: WidthConstraint, base: number): number {
  return Math.max(min, snap((percent * base) / 100) + percentInset);
}

/** The widths of the columns together, without spacing. Percentages may raise the maximum until they all hold. */
export function totalWidths(
  columns: readonly WidthConstraint[],
  isFixed: boolean,
  heedsPercentages: boolean,
): IntrinsicWidths {
  const min = sumOf(columns, (each) =>
    isFixed && each.isConstrained && each.percent === undefined ? each.max : each.min,
  );
  let max = sumOf(columns, (column) => column.max);
  const totalPercent = sumOf(columns, (column) => column.percent ?? 0);
  if (totalPercent > 0 && heedsPercentages) {
    let others = 0;
    for (const { percent, percentInset, max: width } of columns) {
      if (percent) max = Math.max(max, snap((100 / percent) * (width - percentInset)));
      else others += width;
    }
    if (others > 0)
      max = Math.max(max, Math.min(UNBOUNDED_WIDTH, snap((100 / Math.max(0, 100 - totalPercent)) * others)));
  }
  return { min, max: Math.max(min, max) };
}

/**
 * From their minimums, the columns grow to what they ask for, kind by kind: percentages, lengths, then the rest.
 * `stretchesLengths` says whether columns may grow past a `width` when no other can take what is left.
 */
export function automaticWidths(
  columns: readonly WidthConstraint[],
  target: number,
  stretchesLengths: boolean,
): number[] {
  const all = columns.map((column): Sized => ({ column, width: column.min }));
  const [percents, lengths, autos] = [isPercent, isLength, isAuto].map((kind) => all.filter(kind));
  const wanted = ({ column }: Sized) =>
    (column.percent === undefined ? column.max : percentWidth(column, target)) - column.min;
  let left = target - sumOf(all, widthOf);
  for (const kind of [percents, lengths, autos]) {
    if (left <= 0) break;
    const amount = Math.min(left, sumOf(kind, wanted));
    share(amount, kind, wanted, grow);
    left -= amount;
  }
  if (left > 0) {
    if (autos.length > 0) share(left, autos, ({ column }) => column.max, grow);
    else if (lengths.length > 0 && stretchesLengths) share(left, lengths, ({ column }) => column.max, grow);
    else share(left, percents, ({ column }) => column.percent ?? 0, grow);
  }
  return all.map(widthOf);
}

/** Lengths are served first, then percentages. Both grow only if there is no other column to take the rest. */
export function fixedWidths(columns: readonly WidthConstraint[], target: number): number[] {
  const all = columns.map((column): Sized => ({ column, width: 0 }));
  const percents = all.filter(isPercent);
  const lengths = all.filter((each) => isLength(each) && each.column.max > 0);
  const autos = all.filter(isAuto);
  const asLength = ({ column }: Sized) => column.max;
  const asPercent = ({ column }: Sized) => percentWidth(column, target);

  const lengthsWant = sumOf(lengths, asLength);
  const percentsWant = sumOf(percents, asPercent);
  const besidePercents = Math.max(0, target - percentsWant);
  const isScaled = lengthsWant > target || (autos.length === 0 && lengthsWant < besidePercents);
  share(isScaled ? besidePercents : lengthsWant, lengths, asLength, grow);

  const afterLengths = Math.max(0, target - sumOf(all, widthOf));
  share(autos.length === 0 ? afterLengths : Math.min(percentsWant, afterLengths), percents, asPercent, grow);

  const isAllZero = percents.length + lengths.length + autos.length === 0;
  share(Math.max(0, target - sumOf(all, widthOf)), isAllZero ? all : autos, () => 1, grow);
  return all.map(widthOf);
}
