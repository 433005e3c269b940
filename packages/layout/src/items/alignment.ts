// Alignment keywords, reduced to the container's own start and end. https://drafts.csswg.org/css-align-3/
import type { ComputedStyle, LengthPercentage } from "@fulgur/style";
import type { Box } from "../box.js";
import { usedLength } from "../core/box-model.js";
import { Placeholder, type StaticAlignment } from "../fragment.js";
import { type Rect, snap } from "../geometry.js";

export type Side = StaticAlignment;
export type Distribution = Side | "space-between" | "space-around" | "space-evenly";
export type SelfValue = ComputedStyle["justifySelf"];
export type ContentValue = ComputedStyle["justifyContent"] | ComputedStyle["alignContent"];

export interface Axis {
  readonly isHorizontal: boolean;
  /** The start is on the right. */
  readonly isRightToLeft: boolean;
  /** `flex-start` is the end. */
  readonly isReversed: boolean;
}

export interface SelfAlignment {
  /** Where the item goes when it does not fill its room. An item aligned by baseline takes its whole group there. */
  readonly side: Side;
  /** An item that overflows goes to the start instead. */
  readonly isSafe: boolean;
  readonly baseline: "first" | "last" | undefined;
  /** The keyword that makes an `auto` size fill the room. */
  readonly fill: "normal" | "stretch" | undefined;
}

export function axisOf(style: ComputedStyle, isHorizontal: boolean, isReversed = false): Axis {
  return { isHorizontal, isRightToLeft: isHorizontal && style.direction === "rtl", isReversed };
}

function sideOf(position: SelfValue["position"] | ContentValue["position"], axis: Axis): Side {
  switch (position) {
    case "start":
    case "center":
    case "end":
      return position;
    case "left":
      return axis.isRightToLeft ? "end" : "start";
    case "right":
      return axis.isHorizontal && !axis.isRightToLeft ? "end" : "start";
    case "flex-end":
    case "last-baseline":
      return axis.isReversed ? "start" : "end";
    default:
      return axis.isReversed ? "end" : "start";
  }
}

/** The side that a value of `align-self` or `justify-self`, other than `auto`, names. */
export function selfSide({ position }: SelfValue, item: ComputedStyle, axis: Axis): Side {
  if (position !== "self-start" && position !== "self-end") return sideOf(position, axis);
  const agrees = !axis.isHorizontal || axis.isRightToLeft === (item.direction === "rtl");
  return agrees === (position === "self-start") ? "start" : "end";
}

/** Automatic margins beat the keyword. https://drafts.csswg.org/css-flexbox-1/#auto-margins */
export function selfAlignment(value: SelfValue, item: ComputedStyle, axis: Axis): SelfAlignment {
  const isAutoBefore = hasAutoMargin(item, axis, "start");
  const isAutoAfter = hasAutoMargin(item, axis, "end");
  if (isAutoBefore || isAutoAfter) {
    const side = isAutoBefore ? (isAutoAfter ? "center" : "end") : "start";
    return { side, isSafe: true, baseline: undefined, fill: undefined };
  }
  const { position, overflow } = value;
  return {
    side: selfSide(value, item, axis),
    isSafe: overflow === "safe",
    baseline: position === "baseline" ? "first" : position === "last-baseline" ? "last" : undefined,
    fill: position === "normal" || position === "stretch" ? position : undefined,
  };
}

export function hasAutoMargin(style: ComputedStyle, axis: Axis, side: "start" | "end"): boolean {
  if (!axis.isHorizontal) return (side === "start" ? style.marginTop : style.marginBottom) === "auto";
  return ((side === "start") === axis.isRightToLeft ? style.marginRight : style.marginLeft) === "auto";
}

export function usedSide({ side, isSafe }: SelfAlignment, freeSpace: number): Side {
  return isSafe && freeSpace < 0 ? "start" : side;
}

export function offsetToSide(side: Side, freeSpace: number): number {
  if (side === "start") return 0;
  return side === "end" ? freeSpace : snap(freeSpace / 2);
}

/** `justify-content` or `align-content` after its fallbacks. https://drafts.csswg.org/css-align-3/#distribution-values */
export function distributionOf(value: ContentValue, axis: Axis, freeSpace: number, count: number): Distribution {
  const { position, overflow } = value;
  if (freeSpace === 0 || (freeSpace < 0 && overflow === "safe")) return "start";
  if (position === "space-around" || position === "space-evenly") return freeSpace < 0 ? "start" : position;
  if (position === "space-between" && freeSpace > 0 && count > 1) return position;
  return position === "baseline" ? "start" : sideOf(position, axis);
}

export function gapOf(gap: LengthPercentage | "normal", base: number | undefined): number {
  return gap === "normal" ? 0 : Math.max(0, usedLength(gap, base ?? 0));
}

/** The static position of a box that is aligned in `area`; `sideX` counts from the container's start. */
export function placeholderIn(area: Rect, box: Box, sideX: Side, sideY: Side): Placeholder {
  const isMirrored = box.parent?.style.direction === "rtl" && sideX !== "center";
  const alignX = isMirrored ? (sideX === "start" ? "end" : "start") : sideX;
  const x = area.x + offsetToSide(alignX, area.width);
  const placeholder = new Placeholder(box, x, area.y + offsetToSide(sideY, area.height));
  placeholder.alignX = alignX;
  placeholder.alignY = sideY;
  return placeholder;
}
