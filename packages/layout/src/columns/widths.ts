import type { ComputedStyle } from "@fulgur/style";
import type { Box } from "../box.js";
import { usedLength } from "../core/box-model.js";
import type { LayoutContext } from "../core/context.js";
import { outerContribution } from "../core/widths.js";
import { type IntrinsicWidths, snap } from "../geometry.js";

export interface ColumnTracks {
  readonly count: number;
  readonly width: number;
  readonly gap: number;
}

/** https://drafts.csswg.org/css-multicol-1/#pseudo-algorithm */
export function columnTracks(style: ComputedStyle, available: number): ColumnTracks {
  const { columnCount, columnWidth } = style;
  const gap = gapOf(style, available);
  const fitting =
    columnWidth === "auto" ? Infinity : Math.floor((available + gap) / (Math.max(1, snap(columnWidth)) + gap));
  const count = Math.max(1, columnCount === "auto" ? fitting : Math.min(columnCount, fitting));
  return { count, width: Math.max(0, snap((available + gap) / count) - gap), gap };
}

/** Of the content box. */
export function columnsWidths(box: Box, context: LayoutContext): IntrinsicWidths {
  const { columnCount, columnWidth } = box.style;
  const content = widest(box, false, context);
  const spanners = widest(box, true, context);
  const count = columnCount === "auto" ? 1 : columnCount;
  const sideBySide = (width: number) => width * count + gapOf(box.style, 0) * (count - 1);
  const min = columnWidth === "auto" ? sideBySide(content.min) : Math.min(content.min, snap(columnWidth));
  const max = sideBySide(columnWidth === "auto" ? content.max : Math.max(content.max, snap(columnWidth)));
  return { min: Math.max(min, spanners.min), max: Math.max(max, spanners.max) };
}

export function isSpanner(box: Box): boolean {
  return box.extras?.spansColumns === true;
}

function widest(container: Box, ofSpanners: boolean, context: LayoutContext): IntrinsicWidths {
  let min = 0;
  let max = 0;
  for (const child of container.children) {
    if (isSpanner(child) !== ofSpanners) continue;
    const widths = outerContribution(child, context);
    min = Math.max(min, widths.min);
    max = Math.max(max, widths.max);
  }
  return { min, max };
}

function gapOf({ columnGap, fontSize }: ComputedStyle, available: number): number {
  return columnGap === "normal" ? snap(fontSize) : Math.max(0, usedLength(columnGap, available));
}
