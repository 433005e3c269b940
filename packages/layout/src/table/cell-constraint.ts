// What a cell asks of its columns. https://drafts.csswg.org/css-tables-3/#computing-cell-measures
import type { ComputedStyle } from "@fulgur/style";
import type { Box } from "../box.js";
import { definiteSize, type SizeValue, usedLength } from "../core/box-model.js";
import type { LayoutContext } from "../core/context.js";
import { contentWidths } from "../core/formatting-contexts.js";
import type { Edges } from "../geometry.js";

export interface WidthConstraint {
  min: number;
  max: number;
  percent: number | undefined;
  /** Border and padding that come on top of the percentage, in fixed layout only. */
  percentInset: number;
  /** Whether `max` comes from a `width` that is a length. */
  isConstrained: boolean;
}

/** A percentage, unless it is mixed with lengths: tables ignore those. */
export function plainPercent(value: SizeValue): number | undefined {
  if (typeof value !== "object") return undefined;
  if (!value.calc) return value.percent;
  const percent = value.calc(100);
  const isProportional = value.calc(0) === 0 && Math.abs(value.calc(1e6) / 1e4 - percent) < 1e-6;
  return isProportional ? Math.max(0, percent) : undefined;
}

export function percentWidthOf(style: ComputedStyle): number | undefined {
  const percent = plainPercent(style.width);
  return percent === undefined ? undefined : Math.min(percent, plainPercent(style.maxWidth) ?? Infinity);
}

/** `collapsed` is the cell's share of collapsed borders, if the table has those. */
export function cellConstraint(
  cell: Box,
  collapsed: Edges | undefined,
  isFixed: boolean,
  context: LayoutContext,
): WidthConstraint {
  const { style } = cell;
  const border = collapsed ? collapsed.left + collapsed.right : style.borderLeftWidth + style.borderRightWidth;
  const inset = border + usedLength(style.paddingLeft, 0) + usedLength(style.paddingRight, 0);
  const width = definiteSize(style, style.width, undefined, inset);
  const minWidth = definiteSize(style, style.minWidth, undefined, inset) ?? 0;
  const maxWidth = definiteSize(style, style.maxWidth, undefined, inset) ?? Infinity;
  const content = contentWidths(cell, context);

  let min = isFixed ? 0 : content.min + inset;
  // https://quirks.spec.whatwg.org/#the-table-cell-nowrap-minimum-width-calculation-quirk
  if (width !== undefined && context.isQuirks && !isFixed && cell.element?.attribute("nowrap") !== undefined) {
    min = Math.max(min, width);
  }
  min = Math.max(Math.min(min, maxWidth), minWidth);
  const max = Math.max(min, Math.min(width ?? content.max + inset, maxWidth));
  const percent = percentWidthOf(style);
  const percentInset = isFixed && percent !== undefined && style.boxSizing === "content-box" ? inset : 0;
  return { min, max, percent, percentInset, isConstrained: width !== undefined };
}

/** Makes `column` meet the needs of `cell` too. Once there is a `width`, content only counts with its minimum. */
export function encompass(column: WidthConstraint, cell: WidthConstraint): void {
  column.min = Math.max(column.min, cell.min);
  if (column.isConstrained === cell.isConstrained) column.max = Math.max(column.max, cell.max);
  else column.max = Math.max(column.min, cell.isConstrained ? cell.max : column.max);
  column.isConstrained ||= cell.isConstrained;
  if (cell.percent !== undefined && cell.percent > (column.percent ?? -1)) {
    column.percent = cell.percent;
    column.percentInset = cell.percentInset;
  }
}
