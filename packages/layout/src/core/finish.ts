// Gives a box its height once its content is placed, and breaks that height where the fragmentainer ends.

import { BoxFragment, type Fragment } from "../fragment.js";
import { type Edges, edges } from "../geometry.js";
import { avoidsBreakInside, type ForcedBreak } from "./break-rules.js";
import { Appeal, fits, worse } from "./breaks.js";
import type { Frame } from "./frame.js";
import { LayoutResult } from "./result.js";
import type { Fragmentainer } from "./space.js";

/** Content that goes on in the next fragmentainer. */
export interface ContentBreak {
  /** The formatting context's token. It comes back as `frame.resume.content`. */
  readonly token: object;
  /** False when all in-flow content has ended, and only floats or overflow go on. */
  readonly isInFlow: boolean;
  readonly appeal: Appeal;
  readonly forced: ForcedBreak | undefined;
}

/** `bottom` is where the content ends, from the top of this fragment's border box. The caller adds the baselines. */
export function finishBox(
  frame: Frame,
  children: readonly Fragment[],
  bottom: number,
  contentBreak?: ContentBreak,
): LayoutResult {
  const fragment = new BoxFragment(frame.box, frame.width, bottom + frame.bottomInset);
  fragment.children = children;
  fragment.border = frame.border;
  fragment.padding = frame.padding;
  const result = new LayoutResult(fragment);
  const { consumed, resume } = frame;
  const fragmentainer = frame.fragmentainer && frame.space.fragmentainer;

  if (resume?.isPastEnd) {
    fragment.height = 0;
    if (contentBreak) result.resume = { consumed, isPastEnd: true, content: contentBreak.token, outOfFlow: undefined };
  } else if (fragmentainer && contentBreak?.isInFlow) {
    breakWithContent(frame, result, fragmentainer, contentBreak);
  } else {
    fragment.height = Math.max(0, frame.usedHeight(consumed + result.naturalHeight) - consumed);
    if (fragmentainer) breakAfterContent(frame, result, fragmentainer, contentBreak?.token);
  }
  if (result.resume && fragmentainer && !result.forced && avoidsBreakInside(frame.box, fragmentainer)) {
    result.appeal = worse(result.appeal, Appeal.BreaksAvoid);
  }
  if (resume || result.isBroken) sliceEdges(frame, result);
  return result;
}

function breakWithContent(
  frame: Frame,
  result: LayoutResult,
  fragmentainer: Fragmentainer,
  broken: ContentBreak,
): void {
  const { fragment } = result;
  const room = Math.max(0, fragmentainer.height - frame.space.offset);
  const tallest = frame.height !== undefined && !frame.heightCanGrow ? frame.height : frame.usedHeight(Infinity);
  const isPastEnd = tallest - frame.consumed <= room;
  if (isPastEnd) {
    fragment.height = Math.max(0, tallest - frame.consumed);
    if (frame.box.style.overflowY !== "visible") return;
  } else {
    fragment.height = Math.max(room, result.naturalHeight - frame.bottomInset);
    result.forced = broken.forced;
  }
  result.appeal = broken.appeal;
  result.resume = { consumed: consumedAfter(frame, fragment), isPastEnd, content: broken.token, outOfFlow: undefined };
}

/** The content has ended, but the box's own height, or its bottom padding and border, may still not fit. */
function breakAfterContent(
  frame: Frame,
  result: LayoutResult,
  fragmentainer: Fragmentainer,
  content: object | undefined,
): void {
  const { fragment } = result;
  const { offset } = frame.space;
  const contentBottom = result.naturalHeight - frame.bottomInset;
  const innerBottom = fragment.height - frame.bottomInset;
  const room = fragmentainer.height - offset;
  const isTooTall = !fits(fragmentainer, offset + fragment.height) && fragment.height > room;
  // Unbreakable content that overflows takes the box's end with it, and an edge alone is not worth a fragment.
  const hasRest = contentBottom <= room ? innerBottom > frame.top || !frame.resume : innerBottom > contentBottom;
  const isBroken = isTooTall && hasRest && innerBottom > 0;
  if (isBroken) {
    const hasGap = innerBottom > Math.max(contentBottom, flexedBottom(fragment, room)) && room > frame.top;
    fragment.height = Math.min(frame.clonesEdges ? fragment.height : innerBottom, Math.max(room, contentBottom));
    result.appeal = hasGap || content ? Appeal.Perfect : Appeal.LastResort;
  } else if (!content || frame.box.style.overflowY !== "visible") return;
  result.resume = { consumed: consumedAfter(frame, fragment), isPastEnd: !isBroken, content, outOfFlow: undefined };
}

/** The items of a flex column may have been spread further than their natural height. */
function flexedBottom({ box, children }: BoxFragment, room: number): number {
  if (box.kind !== "flex" || !box.style.flexDirection.startsWith("column")) return 0;
  const last = children.findLast((child) => child.kind === "box");
  return last && last.y + last.height <= room ? last.y + last.height : 0;
}

/** Cloned edges are extra to the box's height, so they do not use it up. */
function consumedAfter(frame: Frame, fragment: BoxFragment): number {
  return frame.consumed + (frame.clonesEdges ? Math.max(1, fragment.height - frame.verticalInset) : fragment.height);
}

function sliceEdges(frame: Frame, result: LayoutResult): void {
  const { fragment } = result;
  const isBare = frame.resume?.isPastEnd === true;
  if (frame.clonesEdges && !isBare) {
    if (result.isBroken) fragment.extras = { continuesPastEdge: true };
    return;
  }
  const continues = result.isBroken;
  const slice = ({ top, right, bottom, left }: Edges) =>
    edges(frame.resume ? 0 : top, right, continues || isBare ? 0 : bottom, left);
  fragment.border = slice(frame.border);
  fragment.padding = slice(frame.padding);
  const before = frame.resume?.consumed;
  const knownTotal = frame.heightCanGrow ? undefined : frame.height;
  fragment.extras = { before, continues, total: continues ? knownTotal : frame.consumed + fragment.height, isBare };
}
