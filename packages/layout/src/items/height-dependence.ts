// Whether a box's content would move if the box were given another height. Where it would not, a layout is kept.

import type { ComputedStyle } from "@fulgur/style";
import type { Box } from "../box.js";
import { centresContent } from "../core/controls.js";

function isRelative(value: ComputedStyle["height"] | ComputedStyle["maxHeight"]): boolean {
  return typeof value === "object" || value === "stretch";
}

export function hasRelativeHeight(style: ComputedStyle): boolean {
  return isRelative(style.height) || isRelative(style.minHeight) || isRelative(style.maxHeight);
}

/** Whether anything inside resolves a percentage against the height of this box. */
export function hasRelativeChildren(box: Box, isQuirks: boolean): boolean {
  for (const child of box.children) {
    if (child.kind === "text" || child.placement === "out-of-flow") continue;
    const { style } = child;
    if (hasRelativeHeight(style) || isRelative(style.top) || isRelative(style.bottom)) return true;
    const passesHeightOn =
      child.kind === "inline" ||
      (child.kind === "block" && (child.isAnonymous || (isQuirks && style.height === "auto")));
    if (passesHeightOn && hasRelativeChildren(child, isQuirks)) return true;
  }
  return false;
}

/** A block whose content keeps to its top, whatever room is left below. */
export function keepsContentAtTop(box: Box): boolean {
  const { kind, style, extras } = box;
  if (kind !== "block" || extras?.hosted || extras?.legend || style.alignContent.position !== "normal") return false;
  return !centresContent(box);
}
