// Used and intrinsic widths. Every size here is of the border box. https://drafts.csswg.org/css-sizing-3/

import type { Box } from "../box.js";
import { clamp, type IntrinsicWidths } from "../geometry.js";
import { replacedSize } from "../replaced/size.js";
import {
  definiteSize,
  type Insets,
  insetsOf,
  isScrollContainer,
  type PreferredRatio,
  ratioOf,
  type SizeValue,
  usedMargin,
  widthFromHeight,
} from "./box-model.js";
import type { LayoutContext } from "./context.js";
import { isField } from "./controls.js";
import { contentWidths } from "./formatting-contexts.js";
import { staticContentHeight, styledHeight } from "./heights.js";
import { guttersOf } from "./scrollbars.js";
import type { Space } from "./space.js";

/** The widths that the content asks for, whatever the box's own `width` is. Percentage padding counts as zero. */
export function intrinsicWidths(box: Box, context: LayoutContext): IntrinsicWidths {
  if (box.intrinsic) return box.intrinsic;
  let widths: IntrinsicWidths;
  if (box.kind === "table") widths = contentWidths(box, context);
  else {
    const gutter =
      box.style.overflowY === "scroll" && box.kind !== "replaced"
        ? guttersOf(box.style, { x: false, y: false }).side
        : 0;
    const horizontal = insetsOf(box.style, 0).horizontal + gutter;
    const content = containedWidths(box) ?? contentWidths(box, context);
    widths = horizontal === 0 ? content : { min: content.min + horizontal, max: content.max + horizontal };
  }
  if (!box.variesByPage) box.intrinsic = widths;
  return widths;
}

function containedWidths({ style, kind }: Box): IntrinsicWidths | undefined {
  if (kind === "cell" || !(style.contain.size || style.contain.inlineSize)) return undefined;
  const width = typeof style.containIntrinsicWidth === "number" ? style.containIntrinsicWidth : 0;
  return { min: width, max: width };
}

/** What a box adds to its parent's intrinsic widths, with its margins. */
export function outerContribution(box: Box, context: LayoutContext, percentHeight?: number): IntrinsicWidths {
  const widths = contribution(box, context, percentHeight);
  const margins = usedMargin(box.style.marginLeft, 0) + usedMargin(box.style.marginRight, 0);
  return margins === 0 ? widths : { min: widths.min + margins, max: widths.max + margins };
}

/** The same without margins. https://drafts.csswg.org/css-sizing-3/#intrinsic-contribution */
export function contribution(box: Box, context: LayoutContext, percentHeight?: number): IntrinsicWidths {
  const { style } = box;
  const ratio = ratioOf(box);
  const isPlain = style.width === "auto" && style.minWidth === "auto" && style.maxWidth === "none";
  if (isPlain && !ratio && box.kind !== "replaced") return intrinsicWidths(box, context);

  const insets = insetsOf(style, 0);
  const baseHeight = percentHeight ?? (ratio ? staticContentHeight(box.parent) : undefined);
  if (box.kind === "replaced") return replacedContribution(box, insets, baseHeight);
  const height = ratio && styledHeight(box, baseHeight, insets.vertical);
  const widthAt = (availableWidth: number) =>
    resolveWidth(
      { box, context, insets, availableWidth, percentWidth: undefined, percentHeight: baseHeight, height },
      true,
    );
  const isCompressible = typeof style.width === "object" && isField(box);
  return { min: isCompressible ? compressedWidth(box, insets) : widthAt(0), max: widthAt(Infinity) };
}

/** https://drafts.csswg.org/css-sizing-3/#min-content-zero */
function replacedContribution(box: Box, insets: Insets, percentHeight: number | undefined): IntrinsicWidths {
  const { style } = box;
  const { width } = replacedSize(box, insets, { percentWidth: undefined, percentHeight });
  const isCompressible = typeof style.width === "object" || typeof style.maxWidth === "object";
  return { min: isCompressible ? Math.min(width, compressedWidth(box, insets)) : width, max: width };
}

function compressedWidth({ style }: Box, insets: Insets): number {
  return definiteSize(style, style.minWidth, 0, insets.horizontal) ?? insets.horizontal;
}

export interface WidthQuery {
  readonly box: Box;
  readonly context: LayoutContext;
  readonly insets: Insets;
  /** For the border box. */
  readonly availableWidth: number;
  /** Undefined while measuring intrinsic widths. */
  readonly percentWidth: number | undefined;
  readonly percentHeight: number | undefined;
  /** The box's height if that is known, which an aspect ratio turns into a width. */
  readonly height: number | undefined;
}

export function widthQuery(box: Box, space: Space, insets: Insets): WidthQuery {
  const { style } = box;
  const { context, percentWidth, percentHeight } = space;
  const margins = usedMargin(style.marginLeft, percentWidth) + usedMargin(style.marginRight, percentWidth);
  const availableWidth = Math.max(0, space.availableWidth - margins);
  const height = space.height ?? styledHeight(box, percentHeight, insets.vertical);
  return { box, context, insets, availableWidth, percentWidth, percentHeight, height };
}

/** The width of a box that is not replaced. For a table it is only as good as its intrinsic widths. */
export function usedWidth(box: Box, space: Space, insets: Insets): number {
  return space.width ?? resolveWidth(widthQuery(box, space, insets), space.shrinksToFit || isShrinkWrapped(box));
}

/** A block-level button or form control keeps to its content. */
function isShrinkWrapped(box: Box): boolean {
  return box.kind === "table" || isField(box) || box.tag === "button";
}

/** A `width`, `min-width`, `max-width` or `flex-basis` value, or undefined where it acts as `auto` or `none`. */
export function widthOfValue(value: SizeValue, query: WidthQuery): number | undefined {
  const { box, insets, percentWidth } = query;
  if (typeof value !== "string") return definiteSize(box.style, value, percentWidth, insets.horizontal);
  if (value === "min-content") return fitContent(query, 0);
  if (value === "max-content") return fitContent(query, Infinity);
  if (value === "fit-content") return fitContent(query, query.availableWidth);
  return value === "stretch" && percentWidth !== undefined
    ? Math.max(insets.horizontal, query.availableWidth)
    : undefined;
}

function fitContent(query: WidthQuery, available: number): number {
  const { box, height, insets } = query;
  const ratio = height === undefined ? undefined : ratioOf(box);
  return ratio && height !== undefined ? widthFromHeight(height, ratio, insets) : measuredWidth(query, available);
}

function measuredWidth({ box, context, insets, percentWidth }: WidthQuery, available: number): number {
  const { min, max } = intrinsicWidths(box, context);
  const percentPadding =
    percentWidth && box.kind !== "table" ? insets.horizontal - insetsOf(box.style, 0).horizontal : 0;
  return clamp(available, min + percentPadding, max + percentPadding);
}

function resolveWidth(query: WidthQuery, shrinksToFit: boolean): number {
  const { box, insets } = query;
  const { style } = box;
  const minBase =
    typeof style.minWidth === "object" && query.percentWidth === undefined ? { ...query, percentWidth: 0 } : query;
  let min = widthOfValue(style.minWidth, minBase) ?? insets.horizontal;
  const max = widthOfValue(style.maxWidth, query) ?? Infinity;
  if (box.kind === "table") min = Math.max(min, measuredWidth(query, 0));
  const width = widthOfValue(style.width, query) ?? autoWidth(query, shrinksToFit);
  return clamp(width, min, max);
}

function autoWidth(query: WidthQuery, shrinksToFit: boolean): number {
  const { box, insets, height, availableWidth } = query;
  const ratio = ratioOf(box);
  if (ratio && height !== undefined) {
    // https://drafts.csswg.org/css-sizing-4/#aspect-ratio-minimum
    const hasAutomaticMinimum = box.style.minWidth === "auto" && !isScrollContainer(box.style);
    return Math.max(widthFromHeight(height, ratio, insets), hasAutomaticMinimum ? measuredWidth(query, 0) : 0);
  }
  const width = shrinksToFit ? measuredWidth(query, availableWidth) : availableWidth;
  return ratio ? withinTransferredLimits(width, ratio, query) : width;
}

/** https://drafts.csswg.org/css-sizing-4/#aspect-ratio-size-transfers */
export function withinTransferredLimits(width: number, ratio: PreferredRatio, query: WidthQuery): number {
  const { box, insets, percentHeight } = query;
  const min = definiteSize(box.style, box.style.minHeight, percentHeight, insets.vertical) ?? 0;
  const max = definiteSize(box.style, box.style.maxHeight, percentHeight, insets.vertical) ?? Infinity;
  return clamp(width, widthFromHeight(min, ratio, insets), widthFromHeight(max, ratio, insets));
}
