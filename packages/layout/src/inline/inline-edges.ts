// The margin, border and padding at the two ends of an inline box.
import type { ComputedStyle, LengthPercentage } from "@fulgur/style";
import { usedLength, usedMargin } from "../core/box-model.js";
import type { Item } from "./content.js";

export type Side = "left" | "right";

export function startSide({ direction }: ComputedStyle): Side {
  return direction === "rtl" ? "right" : "left";
}

export function endSide({ direction }: ComputedStyle): Side {
  return direction === "rtl" ? "left" : "right";
}

/** The side that an `open` or `close` item stands for; undefined where the box was split around a block. */
export function sideOf({ kind, box, style }: Item): Side | undefined {
  const isSplit = kind === "open" ? box.extras?.lacksStart : box.extras?.lacksEnd;
  if (isSplit && style.boxDecorationBreak !== "clone") return undefined;
  return kind === "open" ? startSide(style) : endSide(style);
}

export function marginAt(style: ComputedStyle, side: Side, percentWidth: number): number {
  return usedMargin(side === "left" ? style.marginLeft : style.marginRight, percentWidth);
}

export function edgeWidth(style: ComputedStyle, side: Side | undefined, percentWidth: number): number {
  if (!side) return 0;
  const padding = usedLength(side === "left" ? style.paddingLeft : style.paddingRight, percentWidth);
  const border = side === "left" ? style.borderLeftWidth : style.borderRightWidth;
  return marginAt(style, side, percentWidth) + border + Math.max(0, padding);
}

export function hasBorderOrPadding(style: ComputedStyle, side: Side | undefined): boolean {
  if (side === "left") return style.borderLeftWidth > 0 || !isZero(style.paddingLeft);
  return side === "right" && (style.borderRightWidth > 0 || !isZero(style.paddingRight));
}

export function hasEdge(style: ComputedStyle, side: Side | undefined): boolean {
  if (!side) return false;
  return hasBorderOrPadding(style, side) || !isZero(side === "left" ? style.marginLeft : style.marginRight);
}

function isZero(value: LengthPercentage | "auto"): boolean {
  return typeof value === "object" ? value.percent === 0 && !value.calc : value === 0 || value === "auto";
}
