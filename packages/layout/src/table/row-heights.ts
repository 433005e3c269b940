// Hands extra height to rows. https://drafts.csswg.org/css-tables-3/#height-distribution-algorithm
import { snap } from "../geometry.js";
import { share, sumOf } from "./share.js";

export interface SizedRow {
  height: number;
  percent: number | undefined;
  readonly isConstrained: boolean;
  /** Whether a cell that spans rows starts here. */
  readonly startsSpan: boolean;
}

export interface SpanningCell {
  /** Indexes into the rows; the end is exclusive. */
  readonly start: number;
  readonly end: number;
  readonly height: number;
}

export interface SizedSection extends Omit<SizedRow, "startsSpan"> {
  readonly rows: readonly SizedRow[];
  readonly isBody: boolean;
}

const heightOf = ({ height }: { readonly height: number }) => height;
const evenly = () => 1;
const grow = (sized: { height: number }, part: number) => {
  sized.height += part;
};

export function stackedHeight(rows: readonly { readonly height: number }[], gap: number): number {
  return sumOf(rows, heightOf) + gap * (rows.length - 1);
}

export function fitSpanningCells(rows: readonly SizedRow[], cells: SpanningCell[], gap: number): void {
  for (const { start, end, height } of cells.sort(innerFirst)) {
    const spanned = rows.slice(start, end);
    const extra = height - stackedHeight(spanned, gap);
    if (extra <= 0) continue;
    const starters = spanned.filter((row, index) => index > 0 && row.startsSpan);
    const filled = spanned.filter((row) => row.height > 0);
    const free = filled.filter((row) => !row.isConstrained || row.percent !== undefined);
    if (starters.length > 0) share(extra, starters, evenly, grow);
    else share(extra, firstWithAny(free, filled, spanned.slice(-1)), heightOf, grow);
  }
}

function innerFirst(a: SpanningCell, b: SpanningCell): number {
  if (a.start === b.start && a.end === b.end) return b.height - a.height;
  return a.end - b.end || b.start - a.start;
}

/** Grows the rows of a group until together they are `height` tall. */
export function stretchRows(rows: readonly SizedRow[], height: number, gap: number): void {
  let percentLeft = 100;
  for (const row of rows) {
    if (row.percent === undefined) continue;
    row.percent = Math.min(row.percent, percentLeft);
    percentLeft -= row.percent;
  }
  const extra = growToPercentages(rows, height - stackedHeight(rows, gap), height);
  if (extra <= 0) return;
  const empty = rows.filter((row) => row.height === 0);
  const free = rows.filter((row) => !row.isConstrained);
  const freeAndFilled = free.filter((row) => row.height > 0);
  share(extra, firstWithAny(freeAndFilled, free, empty, rows), heightOf, grow);
}

/** Grows row groups until, with the spacing around them, they are `height` tall. Bodies come first. */
export function stretchSections(sections: readonly SizedSection[], height: number, gap: number): void {
  const available = height - gap * (sections.length + 1);
  const extra = growToPercentages(sections, available - sumOf(sections, heightOf), available);
  if (extra > 0) {
    const bodies = sections.filter((section) => section.isBody);
    const takers = firstWithAny(bodies, sections);
    const free = takers.filter((section) => !section.isConstrained);
    const withLengths = takers.filter((section) => section.percent === undefined);
    share(extra, firstWithAny(free, withLengths, takers), heightOf, grow);
  }
  for (const section of sections) stretchRows(section.rows, section.height, gap);
}

/** Returns what is left of `extra`. */
function growToPercentages(parts: readonly Omit<SizedRow, "startsSpan">[], extra: number, base: number): number {
  const deficit = ({ percent = 0, height }: Omit<SizedRow, "startsSpan">) =>
    Math.max(0, snap((percent * base) / 100) - height);
  const short = parts.filter((part) => deficit(part) > 0);
  const amount = Math.max(0, Math.min(extra, sumOf(short, deficit)));
  share(amount, short, deficit, grow);
  return extra - amount;
}

function firstWithAny<Item>(...choices: (readonly Item[])[]): readonly Item[] {
  return choices.find((choice) => choice.length > 0) ?? [];
}
