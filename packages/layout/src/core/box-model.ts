// Margins, borders, padding and sizes as the style gives them. Every size here is of the border box.
import { type ComputedStyle, type LengthPercentage, resolveLength } from "@fulgur/style";
import type { Box } from "../box.js";
import { type Edges, edges, snap } from "../geometry.js";

export type SizeValue = ComputedStyle["width"] | ComputedStyle["maxWidth"];

export type ContentKeyword = "min-content" | "max-content" | "fit-content";

export function isContentKeyword(value: SizeValue): value is ContentKeyword {
  return value === "min-content" || value === "max-content" || value === "fit-content";
}

export function usedLength(value: LengthPercentage, base: number): number {
  if (value === 0) return 0;
  return snap(typeof value === "number" ? value : resolveLength(value, base));
}

export function usedMargin(value: LengthPercentage | "auto", base: number): number {
  return value === "auto" ? 0 : usedLength(value, base);
}

/** `auto` counts as zero. */
export function marginsOf(style: ComputedStyle, percentWidth: number): Edges {
  return edges(
    usedMargin(style.marginTop, percentWidth),
    usedMargin(style.marginRight, percentWidth),
    usedMargin(style.marginBottom, percentWidth),
    usedMargin(style.marginLeft, percentWidth),
  );
}

export function paddingOf(style: ComputedStyle, percentWidth: number): Edges {
  return edges(
    Math.max(0, usedLength(style.paddingTop, percentWidth)),
    Math.max(0, usedLength(style.paddingRight, percentWidth)),
    Math.max(0, usedLength(style.paddingBottom, percentWidth)),
    Math.max(0, usedLength(style.paddingLeft, percentWidth)),
  );
}

export function borderOf(style: ComputedStyle): Edges {
  return edges(style.borderTopWidth, style.borderRightWidth, style.borderBottomWidth, style.borderLeftWidth);
}

/** Border plus padding, summed in each direction. */
export interface Insets {
  readonly horizontal: number;
  readonly vertical: number;
}

export function sumInsets(border: Edges, padding: Edges): Insets {
  return {
    horizontal: border.left + border.right + padding.left + padding.right,
    vertical: border.top + border.bottom + padding.top + padding.bottom,
  };
}

export function insetsOf(style: ComputedStyle, percentWidth: number): Insets {
  return sumInsets(borderOf(style), paddingOf(style, percentWidth));
}

/**
 * A `width`, `height`, minimum or maximum as a border-box size, given the border and padding in that direction.
 * Undefined for a keyword, and for a percentage of an unknown base.
 */
export function definiteSize(
  style: ComputedStyle,
  value: SizeValue,
  base: number | undefined,
  inset: number,
): number | undefined {
  if (typeof value === "string" || (typeof value !== "number" && base === undefined)) return undefined;
  const size = Math.max(0, usedLength(value, base ?? 0));
  return style.boxSizing === "border-box" ? Math.max(size, inset) : size + inset;
}

/** https://drafts.csswg.org/css-sizing-4/#aspect-ratio */
export interface PreferredRatio {
  /** Width over height. */
  readonly value: number;
  readonly isOfBorderBox: boolean;
}

export function ratioOf(box: Box): PreferredRatio | undefined {
  const { aspectRatio, boxSizing } = box.style;
  const natural = box.extras?.replaced?.natural.ratio;
  if (natural && (aspectRatio === "auto" || aspectRatio.prefersNatural))
    return { value: natural, isOfBorderBox: false };
  if (aspectRatio === "auto" || box.kind === "cell") return undefined;
  return { value: aspectRatio.ratio, isOfBorderBox: !aspectRatio.prefersNatural && boxSizing === "border-box" };
}

export function widthFromHeight(height: number, ratio: PreferredRatio, { horizontal, vertical }: Insets): number {
  if (height === Infinity) return height;
  if (ratio.isOfBorderBox) return Math.max(horizontal, snap(height * ratio.value));
  return snap(Math.max(0, height - vertical) * ratio.value) + horizontal;
}

export function heightFromWidth(width: number, ratio: PreferredRatio, { horizontal, vertical }: Insets): number {
  if (width === Infinity) return width;
  if (ratio.isOfBorderBox) return Math.max(vertical, snap(width / ratio.value));
  return snap(Math.max(0, width - horizontal) / ratio.value) + vertical;
}

/** https://drafts.csswg.org/css-overflow-3/#scroll-container */
export function isScrollContainer({ overflowX }: ComputedStyle): boolean {
  return overflowX !== "visible" && overflowX !== "clip";
}

/** How far `position: relative` moves a box to the right. https://drafts.csswg.org/css-position-3/#relpos-insets */
export function relativeX(box: Box, percentWidth: number): number {
  const { position, left, right } = box.style;
  if (position !== "relative") return 0;
  const isRightToLeft = (box.parent ?? box).style.direction === "rtl";
  if (left !== "auto" && (right === "auto" || !isRightToLeft)) return usedLength(left, percentWidth);
  return 0 - usedMargin(right, percentWidth);
}

/** How far `position: relative` moves a box down. */
export function relativeY(box: Box, percentHeight: number | undefined): number {
  const { position, top, bottom } = box.style;
  if (position !== "relative") return 0;
  if (typeof top === "number" || (top !== "auto" && percentHeight !== undefined)) {
    return usedLength(top, percentHeight ?? 0);
  }
  return typeof bottom === "number" || percentHeight !== undefined ? 0 - usedMargin(bottom, percentHeight ?? 0) : 0;
}

export function hasBackground({ backgroundColor, backgroundImage }: ComputedStyle): boolean {
  return backgroundColor.a > 0 || backgroundImage.some((image) => image !== "none");
}
