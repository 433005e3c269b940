import type { ComputedStyle } from "@fulgur/style";
import type { Box } from "../box.js";
import { insetsOf, usedMargin } from "../core/box-model.js";
import type { Band } from "../core/lines.js";
import type { Space } from "../core/space.js";
import { usedWidth } from "../core/widths.js";
import { snap } from "../geometry.js";
import { layoutReplaced } from "../replaced/layout.js";
import { tableWidth } from "../table/index.js";

/** The border-box width that laying the box out in this space will give. */
export function widthBeforeLayout(box: Box, space: Space): number {
  if (box.kind === "replaced") return layoutReplaced(box, space).fragment.width;
  if (box.kind === "table") return tableWidth(box, space);
  const insets = insetsOf(box.style, space.percentWidth);
  return Math.max(insets.horizontal, usedWidth(box, space, insets));
}

/** The room for a child's border box: the content box less the child's margins. */
export function insideMargins(style: ComputedStyle, left: number, width: number): Band {
  return {
    left: left + usedMargin(style.marginLeft, width),
    right: left + width - usedMargin(style.marginRight, width),
  };
}

/** Whether a child's left edge is known without its width. */
export function keepsLeft(child: Box, parent: ComputedStyle): boolean {
  const isAligned = (justifiedShare(child, parent) ?? legacyShare(parent)) !== undefined;
  return parent.direction === "ltr" && child.style.marginLeft !== "auto" && !isAligned;
}

/** Where a child's border box starts in its room. https://drafts.csswg.org/css2/#blockwidth */
export function alignedLeft(child: Box, parent: ComputedStyle, room: Band, width: number): number {
  const { style } = child;
  const free = room.right - room.left - width;
  const startShare = parent.direction === "ltr" ? 0 : 1;
  if (free <= 0) return room.left + free * startShare;
  if (style.marginLeft === "auto") return room.left + (style.marginRight === "auto" ? snap(free / 2) : free);
  if (style.marginRight === "auto") return room.left;
  return room.left + snap(free * (justifiedShare(child, parent) ?? legacyShare(parent) ?? startShare));
}

/** The share of the free room to a child's left, or undefined if it fills the room. https://drafts.csswg.org/css-align-3/#justify-block */
export function justifiedShare({ style, isAnonymous }: Box, parent: ComputedStyle): number | undefined {
  const { position, overflow } = style.justifySelf.position === "auto" ? parent.justifyItems : style.justifySelf;
  if (position === "normal" || position === "stretch" || overflow === "legacy" || isAnonymous) return undefined;
  if (position === "center") return 0.5;
  if (position === "left" || position === "right") return position === "left" ? 0 : 1;
  return position.endsWith("end") === (parent.direction === "ltr") ? 1 : 0;
}

/** `<center>` and the `align` attribute move blocks too. https://html.spec.whatwg.org/#align-descendants */
function legacyShare({ textAlign }: ComputedStyle): number | undefined {
  if (textAlign === "-webkit-center") return 0.5;
  if (textAlign === "-webkit-right") return 1;
  return textAlign === "-webkit-left" ? 0 : undefined;
}
