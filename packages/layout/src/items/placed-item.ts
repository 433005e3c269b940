import type { Box } from "../box.js";
import { relativeX, relativeY } from "../core/box-model.js";
import type { Frame } from "../core/frame.js";
import type { LayoutResult } from "../core/result.js";
import type { BoxFragment } from "../fragment.js";
import { hasRelativeChildren } from "./height-dependence.js";
import type { Item } from "./item.js";

/** An item, or a part of one, in one fragment of its container. */
export interface PlacedItem {
  readonly item: Item;
  readonly result: LayoutResult;
  /** From the top of that fragment's content box. */
  readonly top: number;
}

export function placeItem(frame: Frame, { item, result, top }: PlacedItem): BoxFragment {
  const { fragment } = result;
  fragment.x = frame.left + item.x + relativeX(item.box, item.areaWidth);
  fragment.y = frame.top + top + relativeY(item.box, item.areaHeight);
  return fragment;
}

/**
 * Whether an unbroken layout also serves in a fragmentainer: all of it ends within `room`, it forces no break, and no
 * flex or grid item is squeezed, which Chromium lets grow wherever content can break.
 */
export function staysWhole(fragment: BoxFragment, room: number): boolean {
  const { box, height, border, padding } = fragment;
  const { breakBefore, breakAfter, page } = fragment.style;
  if (height > room || page !== "auto" || mayForce(breakBefore) || mayForce(breakAfter)) return false;
  const contentEnd = height - border.bottom - padding.bottom;
  for (const child of fragment.children) {
    if (child.kind === "box" && !staysWhole(child, room - child.y)) return false;
    const isInFlow = child.kind === "line" || (child.kind === "box" && child.box.placement === "block");
    if (!isInFlow || child.y + child.height <= contentEnd) continue;
    if (child.y + child.height > room || mayGrow(box)) return false;
  }
  return true;
}

function mayGrow(box: Box): boolean {
  return (box.parent?.kind === "flex" || box.parent?.kind === "grid") && !hasRelativeChildren(box, false);
}

function mayForce(value: BoxFragment["style"]["breakBefore"]): boolean {
  return value !== "auto" && !value.startsWith("avoid");
}
