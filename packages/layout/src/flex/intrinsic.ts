// https://drafts.csswg.org/css-flexbox-1/#intrinsic-sizes, in the form that Chromium found the web to allow.

import type { Box } from "../box.js";
import { definiteSize, insetsOf, ratioOf } from "../core/box-model.js";
import type { LayoutContext } from "../core/context.js";
import { staticContentHeight } from "../core/heights.js";
import { contribution, outerContribution } from "../core/widths.js";
import type { IntrinsicWidths } from "../geometry.js";
import { gapOf } from "../items/alignment.js";
import { heightBeforeFlexing, sizeColumnItem, sizeRowItem } from "./base-size.js";
import { type FlexContainer, flexContainerOf } from "./container.js";
import { collectItems, type FlexItem } from "./flex-item.js";
import { collectLines } from "./lines.js";

export function flexWidths(box: Box, context: LayoutContext): IntrinsicWidths {
  const container = flexContainerOf(box.style);
  const items = collectItems(box, container, 0, staticContentHeight(box));
  if (items.length === 0) return { min: 0, max: 0 };
  const gap = gapOf(box.style.columnGap, 0);
  if (container.isRow) return rowWidths(items, container, gap, context);
  let min = 0;
  let max = 0;
  for (const item of items) {
    const widths = outerContribution(item.box, context, item.areaHeight);
    min = Math.max(min, widths.min);
    max = Math.max(max, widths.max);
  }
  return { min, max: container.wraps ? wrappedColumnsWidth(box, items, container, context) : max };
}

function rowWidths(
  items: readonly FlexItem[],
  container: FlexContainer,
  gap: number,
  context: LayoutContext,
): IntrinsicWidths {
  let min = -gap;
  let max = -gap;
  let widest = 0;
  for (const item of items) {
    if (item.fillsLine && !container.wraps && item.areaHeight !== undefined) {
      item.fixedHeight = item.stretchedHeight(item.areaHeight);
    }
    const query = { ...item.widthQuery(context, heightBeforeFlexing(item)), percentWidth: undefined };
    sizeRowItem(item, container, query);
    const isSizedByLine = item.fixedHeight !== undefined && item.box.style.width === "auto" && ratioOf(item.box);
    const widths = isSizedByLine
      ? { min: item.hypotheticalSize, max: item.hypotheticalSize }
      : contribution(item.box, context, item.areaHeight);
    min += flexedTo(widths.min, item) + item.marginWidth + gap;
    max += flexedTo(widths.max, item) + item.marginWidth + gap;
    widest = Math.max(widest, widths.min + item.marginWidth);
  }
  min = container.wraps ? widest : Math.max(0, min);
  return { min, max: Math.max(min, max) };
}

/** An item that cannot flex from its basis towards its content counts at its basis. */
function flexedTo(width: number, item: FlexItem): number {
  const isStuck = item.baseSize > width ? item.shrink === 0 : item.baseSize < width && item.grow === 0;
  return isStuck && item.hasDefiniteBasis ? item.hypotheticalSize : width;
}

function wrappedColumnsWidth(
  box: Box,
  items: readonly FlexItem[],
  container: FlexContainer,
  context: LayoutContext,
): number {
  const { style } = box;
  const height = items[0].areaHeight;
  const { vertical } = insetsOf(style, 0);
  const length = height ?? (definiteSize(style, style.maxHeight, undefined, vertical) ?? Infinity) - vertical;
  for (const item of items) {
    item.fixedWidth = contribution(item.box, context, height).max;
    if (length < Infinity) sizeColumnItem(item, container, context);
  }
  const gap = gapOf(style.columnGap, 0);
  let width = -gap;
  for (const line of collectLines(items, length, gapOf(style.rowGap, height))) {
    width += gap + line.items.reduce((widest, item) => Math.max(widest, (item.fixedWidth ?? 0) + item.marginWidth), 0);
  }
  return width;
}
