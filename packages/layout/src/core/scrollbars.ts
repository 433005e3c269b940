// Chromium prints scroll bars, which take room. Leaving that room empty keeps the layout the same.
// https://drafts.csswg.org/css-overflow-3/#scrollbar-layout
import type { ComputedStyle } from "@fulgur/style";
import type { BoxFragment, Fragment } from "../fragment.js";
import type { LayoutResult } from "./result.js";

const SCROLLBAR_WIDTHS = { auto: 15, thin: 10, none: 0 } as const;

/** The room for a vertical bar at the end of the lines, and for a horizontal one below them. */
export interface Gutters {
  readonly side: number;
  readonly bottom: number;
}

export const NO_GUTTERS: Gutters = { side: 0, bottom: 0 };

export function scrolls({ overflowX, overflowY }: ComputedStyle): boolean {
  return overflowX === "auto" || overflowX === "scroll" || overflowY === "auto" || overflowY === "scroll";
}

/** The directions in which a scroll container has more content than it shows. */
export function hiddenDirections(result: LayoutResult): { readonly x: boolean; readonly y: boolean } {
  const { fragment, naturalHeight } = result;
  const { overflowX, overflowY } = fragment.style;
  return {
    x: overflowX !== "hidden" && sticksOut(fragment.children, 0, fragment),
    y: overflowY !== "hidden" && !result.isBroken && naturalHeight >= fragment.height + 1,
  };
}

export function guttersOf(style: ComputedStyle, hidden: { readonly x: boolean; readonly y: boolean }): Gutters {
  const width = SCROLLBAR_WIDTHS[style.scrollbarWidth];
  const side = style.overflowY === "scroll" || hidden.y ? width : 0;
  const bottom = style.overflowX === "scroll" || hidden.x ? width : 0;
  return side + bottom === 0 ? NO_GUTTERS : { side, bottom };
}

function sticksOut(fragments: readonly Fragment[], originX: number, container: BoxFragment): boolean {
  const { border, width, style } = container;
  return fragments.some((fragment) => {
    if (!("width" in fragment)) return false;
    const x = originX + fragment.x;
    const isPast = style.direction === "ltr" ? x + fragment.width >= width - border.right + 1 : x <= border.left - 1;
    if (fragment.kind === "line") return sticksOut(fragment.children, x, container);
    if (fragment.kind !== "box") return isPast;
    return (isPast && fragment.height > 0) || (fragment.style.overflowX === "visible" && sticksOut(fragment.children, x, container));
  });
}
