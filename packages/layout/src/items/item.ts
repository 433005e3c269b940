import type { Box } from "../box.js";
import { type Insets, insetsOf, isScrollContainer, marginsOf, ratioOf } from "../core/box-model.js";
import type { LayoutContext } from "../core/context.js";
import { limitedHeight } from "../core/heights.js";
import { measureBox } from "../core/layout-box.js";
import type { LayoutResult } from "../core/result.js";
import { type HeightMode, Space } from "../core/space.js";
import { intrinsicWidths, usedWidth, type WidthQuery, widthOfValue } from "../core/widths.js";
import { clamp, type Edges, NO_EDGES } from "../geometry.js";
import { hasRelativeChildren, hasRelativeHeight, keepsContentAtTop } from "./height-dependence.js";

const NO_INSETS: Insets = { horizontal: 0, vertical: 0 };

/**
 * A flex or grid item, filled in as its container's algorithm goes. Sizes are of the border box, and positions are
 * measured from the container's content box. It holds no context, since it outlives its page in a resume token.
 */
export class Item {
  readonly box: Box;
  /** Among the container's children. */
  readonly index: number;
  /** The containing block. */
  areaWidth = 0;
  areaHeight: number | undefined = undefined;
  margins: Edges = NO_EDGES;
  insets = NO_INSETS;

  /** The sizes that the container imposes. Where there is none, the item fits its content. */
  fixedWidth: number | undefined = undefined;
  fixedHeight: number | undefined = undefined;
  heightMode: HeightMode = "definite";
  /** Stands in for the height of content that is too long to measure. */
  assumedHeight: number | undefined = undefined;

  x = 0;
  y = 0;
  width = 0;
  height = 0;
  /** It fills the height of its rows, and so grows with them. */
  stretches = false;
  /** It may become taller when breaks push its content down. */
  canGrow = false;
  /** How many rows it spans beyond its first. */
  furtherRows = 0;

  #layout: LayoutResult | undefined = undefined;
  #layoutSpace: Space | undefined = undefined;

  constructor(box: Box, index: number) {
    this.box = box;
    this.index = index;
  }

  setArea(width: number, height: number | undefined): void {
    this.areaWidth = width;
    this.areaHeight = height;
    this.margins = marginsOf(this.box.style, width);
    this.insets = insetsOf(this.box.style, width);
  }

  get marginWidth(): number {
    return this.margins.left + this.margins.right;
  }

  get marginHeight(): number {
    return this.margins.top + this.margins.bottom;
  }

  /** Whether an `auto` width that is not imposed fits the content rather than the area. */
  get shrinksToFit(): boolean {
    return true;
  }

  space(context: LayoutContext): Space {
    const space = new Space(context, this.areaWidth, this.areaHeight);
    space.shrinksToFit = this.shrinksToFit;
    space.width = this.fixedWidth;
    space.height = this.fixedHeight;
    space.heightMode = this.heightMode;
    return space;
  }

  /** `height` is the item's own, where it is known. */
  widthQuery(context: LayoutContext, height: number | undefined): WidthQuery {
    const { box, insets, areaWidth: percentWidth, areaHeight: percentHeight } = this;
    const availableWidth = Math.max(0, percentWidth - this.marginWidth);
    return { box, context, insets, availableWidth, percentWidth, percentHeight, height };
  }

  /** The width that fills `room` with the margins, within the item's limits. */
  stretchedWidth(room: number, context: LayoutContext): number {
    const { box, insets } = this;
    const { minWidth, maxWidth } = box.style;
    const least = box.kind === "table" ? intrinsicWidths(box, context).min : insets.horizontal;
    if (minWidth === "auto" && maxWidth === "none") return Math.max(least, room - this.marginWidth);
    const query = this.widthQuery(context, undefined);
    const min = Math.max(least, widthOfValue(minWidth, query) ?? 0);
    return clamp(room - this.marginWidth, min, widthOfValue(maxWidth, query) ?? Infinity);
  }

  stretchedHeight(room: number): number {
    return limitedHeight(this.box.style, room - this.marginHeight, this.areaHeight, this.insets.vertical);
  }

  /** Stretches the item over `room`. Unless that takes it to its maximum, it follows when its rows grow. */
  stretchOver(room: number): void {
    this.height = this.stretchedHeight(room);
    this.fixedHeight = this.height;
    this.stretches = this.box.style.maxHeight === "none" || this.height < this.stretchedHeight(Infinity);
  }

  /** Finds `width` and `height`, with a layout only if they are not both imposed. */
  measure(context: LayoutContext): void {
    const height = this.assumedHeight ?? this.fixedHeight;
    const width =
      this.fixedWidth ??
      (this.assumedHeight === undefined ? undefined : usedWidth(this.box, this.space(context), this.insets));
    this.width = width ?? this.layOut(context).fragment.width;
    this.height = height ?? this.layOut(context).fragment.height;
  }

  /** From the top of the margin box. A box without a baseline gets one at its bottom border edge. */
  ascent(which: "first" | "last", context: LayoutContext): number {
    return this.margins.top + baselineOf(this.layOut(context), which);
  }

  /** The unbroken layout at the sizes that are imposed now. */
  layOut(context: LayoutContext): LayoutResult {
    if (this.#layout && this.#layoutSpace && this.#stillHolds(this.#layout, this.#layoutSpace)) {
      if (this.fixedHeight !== undefined && this.#layoutSpace.height === undefined)
        this.#layout.fragment.height = this.fixedHeight;
    } else {
      this.#layoutSpace = this.space(context);
      this.#layout = measureBox(this.box, this.#layoutSpace);
    }
    return this.#layout;
  }

  /** Lets go of the fragments and of the page that they were made for. */
  forgetLayout(): void {
    this.#layout = undefined;
    this.#layoutSpace = undefined;
  }

  #stillHolds({ fragment }: LayoutResult, earlier: Space): boolean {
    const { box, fixedWidth, fixedHeight, heightMode } = this;
    if (earlier.percentWidth !== this.areaWidth) return false;
    if (fixedWidth !== earlier.width && (fixedWidth !== fragment.width || ratioOf(box))) return false;
    if (fixedHeight === undefined) {
      const isSameArea = earlier.percentHeight === this.areaHeight || !this.#usesAreaHeight(earlier.context);
      return isSameArea && earlier.height === undefined && earlier.heightMode === heightMode;
    }
    if (fixedHeight === earlier.height && heightMode === earlier.heightMode) return true;
    if (ratioOf(box) || earlier.height !== undefined) return false;
    const isAsTall = fixedHeight === fragment.height;
    if (box.kind === "flex" || box.kind === "grid") return isAsTall && heightMode === "indefinite";
    if (!isAsTall && !keepsContentAtTop(box)) return false;
    return heightMode === "indefinite" || !hasRelativeChildren(box, earlier.context.isQuirks);
  }

  #usesAreaHeight({ isQuirks }: LayoutContext): boolean {
    const { box } = this;
    return hasRelativeHeight(box.style) || ((isQuirks || box.isAnonymous) && hasRelativeChildren(box, isQuirks));
  }
}

/** That of a scroll container stays within its border box. https://drafts.csswg.org/css-align-3/#baseline-export */
export function baselineOf(result: LayoutResult, which: "first" | "last"): number {
  const { height, style } = result.fragment;
  const baseline = (which === "first" ? result.firstBaseline : result.lastBaseline) ?? height;
  return isScrollContainer(style) ? clamp(baseline, 0, height) : baseline;
}
