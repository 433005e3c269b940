// Turns an arrangement into fragments: all at once where it fits, else a fragmentainer at a time.
import type { ForcedBreak } from "../core/break-rules.js";
import { Appeal, worse } from "../core/breaks.js";
import { type ContentBreak, finishBox } from "../core/finish.js";
import type { Frame } from "../core/frame.js";
import type { LayoutResult } from "../core/result.js";
import type { BoxFragment, Fragment, Placeholder } from "../fragment.js";
import { type Arrangement, type BaselineSource, type Row, usedContentHeight } from "./arrangement.js";
import { hasRelativeChildren } from "./height-dependence.js";
import { baselineOf } from "./item.js";
import { LaneBreaker, type LaneCursor, START_OF_LANE } from "./lane-breaker.js";
import { type PlacedItem, placeItem, staysWhole } from "./placed-item.js";

/** Keeps the geometry of the unbroken container, so that a later page only pays for the items on it. */
export class ItemsToken {
  readonly arrangement: Arrangement;
  readonly lanes: readonly (readonly Row[])[];
  /** Undefined for a lane that has ended. */
  readonly cursors: readonly (LaneCursor | undefined)[];

  constructor(arrangement: Arrangement, lanes: ItemsToken["lanes"], cursors: ItemsToken["cursors"]) {
    this.arrangement = arrangement;
    this.lanes = lanes;
    this.cursors = cursors;
  }
}

/** `arrange` is called for the container's first fragment only. */
export function layoutItems(frame: Frame, arrange: (frame: Frame) => Arrangement): LayoutResult {
  if (frame.resume) {
    const token = frame.resume.content;
    return token instanceof ItemsToken ? finishPart(frame, token) : finishBox(frame, [], frame.top);
  }
  const arrangement = arrange(frame);
  const whole = placeWhole(frame, arrangement);
  if (whole) return finishWith(frame, arrangement, whole, arrangement.naturalHeight);
  for (const item of arrangement.items) {
    // Percentage heights inside would grow along with a stretched item, without end.
    const isSized = item.stretches && item.assumedHeight === undefined;
    if (isSized && hasRelativeChildren(item.box, frame.context.isQuirks)) item.canGrow = false;
  }
  const lanes = arrangement.lanes();
  const cursors = lanes.map(() => START_OF_LANE);
  const result = finishPart(frame, new ItemsToken(arrangement, lanes, cursors));
  for (const item of arrangement.items) item.forgetLayout();
  return result;
}

/** Undefined if something in the container must break. */
function placeWhole(frame: Frame, { items, naturalHeight }: Arrangement): PlacedItem[] | undefined {
  const room = (frame.fragmentainer?.limit ?? Infinity) - frame.space.offset - frame.top;
  if (naturalHeight > room && usedContentHeight(frame, naturalHeight) > room) return undefined;
  const placed: PlacedItem[] = [];
  for (const item of items) {
    if (item.assumedHeight !== undefined || item.y + item.height > room) return undefined;
    const result = item.layOut(frame.context);
    if (frame.fragmentainer && !staysWhole(result.fragment, room - item.y)) return undefined;
    placed.push({ item, result, top: item.y });
  }
  return placed;
}

function finishPart(frame: Frame, { arrangement, lanes, cursors }: ItemsToken): LayoutResult {
  const parts = lanes.map((rows, index) => {
    const cursor = cursors[index];
    return cursor && new LaneBreaker(frame, arrangement, rows).fill(cursor);
  });
  const placed = parts.flatMap((part) => part?.placed ?? []).sort((a, b) => a.item.index - b.item.index);
  let bottom = 0;
  let appeal: Appeal = Appeal.Perfect;
  let forced: ForcedBreak | undefined;
  for (const part of parts) {
    if (!part) continue;
    bottom = Math.max(bottom, part.bottom);
    appeal = worse(appeal, part.appeal);
    forced ??= part.forced;
  }
  const next = parts.map((part) => part?.next);
  if (!next.some(Boolean)) return finishWith(frame, arrangement, placed, bottom);
  const token = new ItemsToken(arrangement, lanes, next);
  const isInFlow = parts.some((part) => part?.isInFlow);
  return finishWith(frame, arrangement, placed, bottom, { token, isInFlow, appeal, forced });
}

function finishWith(
  frame: Frame,
  arrangement: Arrangement,
  placed: readonly PlacedItem[],
  bottom: number,
  contentBreak?: ContentBreak,
): LayoutResult {
  const fragments = placed.map((each) => placeItem(frame, each));
  const placeholders = frame.resume ? [] : arrangement.placeholders;
  const children = placeholders.length === 0 ? fragments : inTreeOrder(frame, fragments, placeholders);
  const result = finishBox(frame, children, frame.top + bottom, contentBreak);
  result.firstBaseline = baselineAmong(frame, placed, arrangement.firstBaseline);
  result.lastBaseline = baselineAmong(frame, placed, arrangement.lastBaseline);
  return result;
}

function inTreeOrder(
  frame: Frame,
  fragments: readonly BoxFragment[],
  placeholders: readonly Placeholder[],
): Fragment[] {
  const byBox = new Map([...fragments, ...placeholders].map((each) => [each.box, each]));
  return frame.box.children.flatMap((child) => byBox.get(child) ?? []);
}

function baselineAmong(
  frame: Frame,
  placed: readonly PlacedItem[],
  source: BaselineSource | undefined,
): number | undefined {
  const found = source && placed.find(({ item }) => item === source.item);
  return found && frame.top + found.top + baselineOf(found.result, source.which);
}
