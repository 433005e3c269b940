// The heights that styles give before any layout. Every size here is of the border box, unless its name says otherwise.
import type { ComputedStyle } from "@fulgur/style";
import type { Box } from "../box.js";
import { clamp } from "../geometry.js";
import { definiteSize, insetsOf, marginsOf } from "./box-model.js";

/** A height kept between `min-height` and `max-height`. `base` is for percentages, and `inset` the border and padding. */
export function limitedHeight(style: ComputedStyle, height: number, base: number | undefined, inset: number): number {
  const min = definiteSize(style, style.minHeight, base, inset) ?? inset;
  return clamp(height, min, definiteSize(style, style.maxHeight, base, inset) ?? Infinity);
}

/** `height` within its minimum and maximum, if it is definite. */
export function styledHeight({ style }: Box, base: number | undefined, inset: number): number | undefined {
  const height = definiteSize(style, style.height, base, inset);
  return height === undefined ? undefined : limitedHeight(style, height, base, inset);
}

/** The content height of a box where the styles alone settle it, for percentages met while measuring widths. */
export function staticContentHeight(box: Box | undefined): number | undefined {
  if (!box) return undefined;
  const { style } = box;
  if (box.kind === "inline" || (box.isAnonymous && box.kind === "block")) return staticContentHeight(box.parent);
  if (typeof style.height === "string") return staticStretchedHeight(box);
  const { vertical } = insetsOf(style, 0);
  const base = typeof style.height === "number" ? undefined : staticContentHeight(box.parent);
  const height = styledHeight(box, base, vertical);
  return height === undefined ? undefined : height - vertical;
}

/**
 * The content height of an item that is stretched over a container whose own height the styles settle, for percentages
 * met while measuring widths. https://drafts.csswg.org/css-flexbox-1/#definite-sizes
 */
function staticStretchedHeight(box: Box): number | undefined {
  const { parent, style } = box;
  if (parent?.kind !== "flex" || box.placement !== "block" || style.height !== "auto") return undefined;
  const { flexDirection, flexWrap, alignItems } = parent.style;
  if (flexWrap !== "nowrap" || !flexDirection.startsWith("row")) return undefined;
  const { position } = style.alignSelf.position === "auto" ? alignItems : style.alignSelf;
  if (position !== "normal" && position !== "stretch") return undefined;
  const room = style.marginTop === "auto" || style.marginBottom === "auto" ? undefined : staticContentHeight(parent);
  if (room === undefined) return undefined;
  const { top, bottom } = marginsOf(style, 0);
  const { vertical } = insetsOf(style, 0);
  return limitedHeight(style, room - top - bottom, room, vertical) - vertical;
}
