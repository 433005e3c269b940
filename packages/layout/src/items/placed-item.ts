import { relativeX, relativeY } from "../core/box-model.js";
import type { Frame } from "../core/frame.js";
import type { LayoutResult } from "../core/result.js";
import type { BoxFragment } from "../fragment.js";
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

/** Whether an unbroken layout also serves in a fragmentainer: all of it ends within `room`, and it forces no break. */
export function staysWhole(fragment: BoxFragment, room: number): boolean {
  const { breakBefore, breakAfter, page } = fragment.style;
  if (fragment.height > room || page !== "auto" || mayForce(breakBefore) || mayForce(breakAfter)) return false;
  for (const child of fragment.children) {
    if (child.kind === "box" && !staysWhole(child, room - child.y)) return false;
    if (child.kind === "line" && child.y + child.height > room) return false;
  }
  return true;
}

function mayForce(value: BoxFragment["style"]["breakBefore"]): boolean {
  return value !== "auto" && !value.startsWith("avoid");
}
