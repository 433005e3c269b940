// Sizes and places one absolute or fixed box. https://drafts.csswg.org/css-position-3/#abspos-layout

import type { ComputedStyle, LengthPercentage } from "@fulgur/style";
import { widthBeforeLayout } from "../block/widths.js";
import type { Box } from "../box.js";
import { definiteSize, insetsOf, ratioOf, usedLength, usedMargin } from "../core/box-model.js";
import type { LayoutContext } from "../core/context.js";
import { limitedHeight } from "../core/heights.js";
import { copySpace, measureBox } from "../core/layout-box.js";
import { Space } from "../core/space.js";
import type { StaticAlignment } from "../fragment.js";
import { clamp, type Rect, snap } from "../geometry.js";

export interface StaticPosition {
  readonly x: number;
  readonly y: number;
  readonly alignX: StaticAlignment;
  readonly alignY: StaticAlignment;
}

export interface AbsolutePlacement {
  /** Of the border box, in the coordinates that the containing block was given in. */
  readonly x: number;
  readonly y: number;
  readonly space: Space;
}

type Offset = LengthPercentage | "auto";

/** The inset-modified containing block in one direction, and where a smaller box goes in it. */
interface Span {
  readonly start: number;
  readonly size: number;
  readonly align: StaticAlignment;
  /** Both insets are set, so `auto` sizes and margins fill the span. */
  readonly isBounded: boolean;
}

export function placeAbsolute(
  box: Box,
  container: Rect,
  at: StaticPosition,
  context: LayoutContext,
): AbsolutePlacement {
  const { style } = box;
  const isRightToLeft = box.extras?.containingBlock?.style.direction === "rtl";
  const across = spanOf([style.left, style.right], container.width, at.x - container.x, at.alignX);
  const down = spanOf([style.top, style.bottom], container.height, at.y - container.y, at.alignY);
  const alignX = across.isBounded ? selfAlignment(style.justifySelf.position, isRightToLeft) : undefined;
  const alignY = down.isBounded ? selfAlignment(style.alignSelf.position, false) : undefined;
  const keepsOwnSize = box.kind === "replaced" || box.kind === "table";

  const space = new Space(context, container.width, container.height);
  space.availableWidth = Math.max(0, across.size);
  const fillsWidth = across.isBounded && !alignX && !keepsOwnSize;
  const hasRatio = ratioOf(box) !== undefined;
  const fillsHeight =
    down.isBounded && !alignY && !keepsOwnSize && !(hasRatio && (fillsWidth || style.width !== "auto"));
  if ((fillsHeight && style.height === "auto") || style.height === "stretch")
    space.height = filledHeight(style, down.size, container);
  space.shrinksToFit = !fillsWidth;
  const width =
    fillsWidth && box.tag === "button" && style.width === "auto"
      ? filledWidth(style, across.size, container)
      : widthBeforeLayout(box, space);
  if (!keepsOwnSize) space.width = width;

  const horizontal = { ...across, align: alignX ?? (across.isBounded && isRightToLeft ? "end" : across.align) };
  const vertical = { ...down, align: alignY ?? down.align };
  const hangsFromTop = vertical.align === "start" && !(down.isBounded && style.marginTop === "auto");
  const height = hangsFromTop ? 0 : measureBox(box, copySpace(space)).fragment.height;
  return {
    x: container.x + offsetIn(horizontal, width, [style.marginLeft, style.marginRight], container.width, false),
    y: container.y + offsetIn(vertical, height, [style.marginTop, style.marginBottom], container.width, true),
    space,
  };
}

function spanOf(
  [before, after]: readonly [Offset, Offset],
  extent: number,
  staticAt: number,
  align: StaticAlignment,
): Span {
  if (before !== "auto" || after !== "auto") {
    const start = before === "auto" ? 0 : usedLength(before, extent);
    const end = after === "auto" ? extent : extent - usedLength(after, extent);
    return {
      start,
      size: end - start,
      align: before === "auto" ? "end" : "start",
      isBounded: before !== "auto" && after !== "auto",
    };
  }
  if (align === "start") return { start: staticAt, size: extent - staticAt, align, isBounded: false };
  if (align === "end") return { start: 0, size: staticAt, align, isBounded: false };
  const half = Math.min(staticAt, extent - staticAt);
  return { start: staticAt - half, size: 2 * half, align, isBounded: false };
}

/** Undefined where the box stretches. */
function selfAlignment(
  position: ComputedStyle["justifySelf"]["position"],
  isReversed: boolean,
): StaticAlignment | undefined {
  if (position === "auto" || position === "normal" || position === "stretch") return undefined;
  if (position === "center") return "center";
  if (position === "left" || position === "right") return position === "left" ? "start" : "end";
  return position.endsWith("end") === isReversed ? "start" : "end";
}

function filledWidth(style: ComputedStyle, size: number, { width }: Rect): number {
  const { horizontal } = insetsOf(style, width);
  const min = definiteSize(style, style.minWidth, width, horizontal) ?? horizontal;
  const max = definiteSize(style, style.maxWidth, width, horizontal) ?? Infinity;
  return clamp(size - usedMargin(style.marginLeft, width) - usedMargin(style.marginRight, width), min, max);
}

function filledHeight(style: ComputedStyle, size: number, { width, height }: Rect): number {
  const room = size - usedMargin(style.marginTop, width) - usedMargin(style.marginBottom, width);
  return limitedHeight(style, room, height, insetsOf(style, width).vertical);
}

/** https://drafts.csswg.org/css-position-3/#abspos-margins */
function offsetIn(
  span: Span,
  size: number,
  [before, after]: readonly [Offset, Offset],
  base: number,
  centresOverflow: boolean,
): number {
  const start = span.start + usedMargin(before, base);
  const free = span.size - size - usedMargin(before, base) - usedMargin(after, base);
  let align = span.align;
  if (span.isBounded && before === "auto" && after === "auto") align = free >= 0 || centresOverflow ? "center" : align;
  else if (span.isBounded && (before === "auto" || after === "auto")) align = before === "auto" ? "end" : "start";
  if (align === "start") return start;
  return start + (align === "end" ? free : snap(free / 2));
}
