// Chromium prints scroll bars, which take room. Leaving that room empty keeps the layout the same.
// https://drafts.csswg.org/css-overflow-3/#scrollbar-layout
import type { ComputedStyle } from "@fulgur/style";
import type { Box } from "../box.js";
import { type BoxFragment, type Fragment, isBlank } from "../fragment.js";
import type { LayoutResult } from "./result.js";

export const SCROLLBAR_WIDTHS = { auto: 15, thin: 10, none: 0 } as const;
const MAX_NESTED_BARS = 4;

/** The room for a vertical bar at the end of the lines, and for a horizontal one below them. */
export interface Gutters {
  readonly side: number;
  readonly bottom: number;
}

export const NO_GUTTERS: Gutters = { side: 0, bottom: 0 };

export function scrolls({ overflowX, overflowY }: ComputedStyle): boolean {
  return overflowX === "auto" || overflowX === "scroll" || overflowY === "auto" || overflowY === "scroll";
}

/** Room for a bar takes a second layout, which doubles the work at each level. Past a few levels none is made. */
export function isDeepInScrollers(box: Box): boolean {
  let count = 0;
  for (let each = box.parent; each; each = each.parent) if (scrolls(each.style)) count++;
  return count >= MAX_NESTED_BARS;
}

export interface Directions {
  readonly x: boolean;
  readonly y: boolean;
}

/** The directions in which a scroll container can be scrolled. Its end padding scrolls with the content. */
export function scrollingDirections(result: LayoutResult): Directions {
  const { fragment, naturalHeight } = result;
  const { overflowX, overflowY, direction } = fragment.style;
  const endPadding = direction === "ltr" ? fragment.padding.right : fragment.padding.left;
  return {
    x: overflowX !== "hidden" && sticksOut(fragment.children, 0, fragment, endPadding),
    y: overflowY !== "hidden" && !result.isBroken && naturalHeight >= fragment.height + 1,
  };
}

/** Whether more than padding is out of sight. */
export function hidesContent({ fragment, naturalHeight }: LayoutResult, { x, y }: Directions): boolean {
  if (y && naturalHeight - fragment.padding.bottom >= fragment.height + 1) return true;
  return x && sticksOut(fragment.children, 0, fragment, 0);
}

export function guttersOf(style: ComputedStyle, hidden: Directions): Gutters {
  const width = SCROLLBAR_WIDTHS[style.scrollbarWidth];
  const side = style.overflowY === "scroll" || hidden.y ? width : 0;
  const bottom = style.overflowX === "scroll" || hidden.x ? width : 0;
  return side + bottom === 0 ? NO_GUTTERS : { side, bottom };
}

function sticksOut(fragments: readonly Fragment[], originX: number, container: BoxFragment, padding: number): boolean {
  const { border, width, style } = container;
  return fragments.some((fragment) => {
    if (!("width" in fragment)) return false;
    const x = originX + fragment.x;
    if (fragment.kind === "line") return sticksOut(fragment.children, x, container, padding);
    if (fragment.kind === "box" && fragment.box.kind === "inline")
      return sticksOut(fragment.children, x, container, padding);
    const after = fragment.kind === "box" && fragment.box.placement === "out-of-flow" ? 0 : padding;
    const isPast =
      style.direction === "ltr" ? x + fragment.width + after >= width - border.right + 1 : x - after <= border.left - 1;
    if (fragment.kind === "text") return isPast && !isBlank(fragment);
    if (fragment.kind !== "box") return isPast;
    if (isPast && fragment.height > 0) return true;
    return fragment.style.overflowX === "visible" && sticksOut(fragment.children, x, container, 0);
  });
}
