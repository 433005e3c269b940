// One item in one fragmentainer. Positions are from the top of the container's content there.

import type { Box } from "../box.js";
import { isMonolithic } from "../core/break-rules.js";
import { Appeal, chooseBreak, endingBefore, withOwnLimit } from "../core/breaks.js";
import type { Frame } from "../core/frame.js";
import { layoutBox } from "../core/layout-box.js";
import type { LayoutResult, Resume } from "../core/result.js";
import type { Space } from "../core/space.js";
import type { Item } from "./item.js";
import { staysWhole } from "./placed-item.js";

export interface Turn {
  readonly item: Item;
  /** The row that the item starts in. */
  readonly row: number;
  readonly resume: Resume | undefined;
  readonly top: number;
  /** Where the item ends if it stretches. */
  readonly end: number;
}

/** A turn that has been taken. */
export interface Slot extends Turn {
  /** Undefined for an item that waits for the next fragmentainer. */
  readonly result: LayoutResult | undefined;
  /** Of the break before or inside it. */
  readonly appeal: Appeal;
}

/** Lays an item out, unless a break before it, as good as `before`, is better. */
export function takeTurn(frame: Frame, turn: Turn, before: Appeal): Slot {
  const { fragmentainer } = frame;
  const space = spaceOf(frame, turn, before === Appeal.Impossible, turn.item.assumedHeight === undefined);
  if (!stacksItems(frame.box)) space.fragmentainer = withOwnLimit(fragmentainer);
  const result = wholeLayout(frame, turn, space) ?? layoutBox(turn.item.box, space, turn.resume);
  const moves = fragmentainer && chooseBreak(result, fragmentainer, space.offset, before) === "before";
  return moves ? { ...turn, result: undefined, appeal: before } : { ...turn, result, appeal: result.appeal };
}

function stacksItems({ kind, style }: Box): boolean {
  return kind === "flex" && style.flexDirection.startsWith("column");
}

/** The item again, stretched to `end`. */
export function stretchedLayout(frame: Frame, turn: Turn, end: number): LayoutResult {
  return layoutBox(turn.item.box, spaceOf(frame, { ...turn, end }, true, true), turn.resume);
}

/** An item that fitted, with the best break inside it, if it has one. */
export function brokenEarly(frame: Frame, slot: Slot): Slot | undefined {
  const { item, resume } = slot;
  if (!frame.fragmentainer || !slot.result || isMonolithic(item.box)) return undefined;
  const space = spaceOf(frame, slot, false, item.assumedHeight === undefined);
  space.fragmentainer = endingBefore(
    frame.fragmentainer,
    slot.result.fragment,
    space.offset + slot.result.fragment.height,
  );
  const result = layoutBox(item.box, space, resume);
  return result.isBroken ? { ...slot, result, appeal: result.appeal } : undefined;
}

function spaceOf(frame: Frame, { item, resume, top, end }: Turn, isAtStart: boolean, isSized: boolean): Space {
  const space = item.space(frame.context).within(frame.fragmentainer, frame.space.offset + frame.top + top, isAtStart);
  if (!isSized) {
    space.height = undefined;
    space.heightMode = "definite";
  } else if (item.stretches) space.height = Math.max(0, (resume?.consumed ?? 0) + end - top);
  space.heightCanGrow = item.canGrow && space.height !== undefined;
  return space;
}

/** In the container's first fragment, the layout that measured the item is still at hand. */
function wholeLayout(frame: Frame, { item, top, end }: Turn, space: Space): LayoutResult | undefined {
  const room = (space.fragmentainer?.limit ?? Infinity) - space.offset;
  if (frame.resume || item.assumedHeight !== undefined || end - top !== item.height || item.height > room)
    return undefined;
  const whole = item.layOut(frame.context);
  return staysWhole(whole.fragment, room) ? whole : undefined;
}
