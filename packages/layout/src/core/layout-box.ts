import type { Box } from "../box.js";
import type { BoxFragment } from "../fragment.js";
import { emptyRemainder, layoutOutOfFlow } from "../positioned/host.js";
import { relativeX, relativeY } from "./box-model.js";
import { isMonolithic, offersEarlierBreaks } from "./break-rules.js";
import { Appeal, appealOfEarlierBreak, endingBefore } from "./breaks.js";
import { layoutContent } from "./formatting-contexts.js";
import type { LayoutResult, Resume } from "./result.js";
import {
  type Gutters,
  guttersOf,
  hidesContent,
  isDeepInScrollers,
  scrollingDirections,
  scrolls,
} from "./scrollbars.js";
import { type Fragmentainer, Space } from "./space.js";

/**
 * Lays out as much of a box as fits, from where `resume` says. It changes none of its arguments, so a trial is undone by
 * dropping the result. Margins and relative offsets are the caller's to apply.
 */
export function layoutBox(box: Box, space: Space, resume?: Resume): LayoutResult {
  space.context.job.checkpoint();
  let result: LayoutResult;
  if (resume?.isPastEnd && !resume.content) result = emptyRemainder(box, space);
  else if (scrolls(box.style) && box.kind !== "replaced" && box.kind !== "table")
    result = layoutScroller(box, space, resume);
  else result = layoutContent(box, space, resume);
  if (space.fragmentainer && onlyEndEdgeOverflows(result, space.fragmentainer, space.offset)) {
    result = keepEndEdgeWithContent(space, space.fragmentainer, resume, result);
  }
  const hosted = box.extras?.hosted;
  if (hosted) layoutOutOfFlow(hosted, result, isMonolithic(box) ? unbroken(space) : space, resume);
  return result;
}

/**
 * `layoutBox` for a parent that may ask for the same layout again, itself or because it is laid out again. `space` must
 * have no fragmentainer, and must not be changed afterwards.
 */
export function measureBox(box: Box, space: Space): LayoutResult {
  const { cache } = space.context;
  const known = cache.find(box, space);
  if (known) return known;
  const result = layoutBox(box, space);
  cache.keep(box, space, result);
  return result;
}

/** Puts a child's border box at a place in its parent, and applies `position: relative`. */
export function place(fragment: BoxFragment, x: number, y: number, space: Space): BoxFragment {
  const isRelative = fragment.style.position === "relative";
  fragment.x = isRelative ? x + relativeX(fragment.box, space.percentWidth) : x;
  fragment.y = isRelative ? y + relativeY(fragment.box, space.percentHeight) : y;
  return fragment;
}

export function copySpace(space: Space): Space {
  return Object.assign(new Space(space.context, 0, undefined), space);
}

function layoutScroller(box: Box, space: Space, resume: Resume | undefined): LayoutResult {
  const layOut = (gutters: Gutters) => layoutContent(box, Object.assign(copySpace(space), { gutters }), resume);
  const earlier = resume?.scrolls ?? { x: false, y: false };
  const first = layOut(guttersOf(box.style, earlier));
  // A broken box cannot tell whether its content will end within its height.
  const isLimited = box.style.height !== "auto" || box.style.maxHeight !== "none";
  const whole =
    first.isBroken && !resume && isLimited && !isDeepInScrollers(box)
      ? layoutContent(box, unbroken(space), undefined)
      : first;
  const own = scrollingDirections(whole);
  const all = { x: own.x || earlier.x, y: own.y || earlier.y };
  const hasRoomForBars = all.x === earlier.x && all.y === earlier.y;
  const result = hasRoomForBars || isDeepInScrollers(box) ? first : layOut(guttersOf(box.style, all));
  if (hidesContent(whole, own)) result.fragment.extras = { ...result.fragment.extras, hidesContent: true };
  if (result.resume && (all.x || all.y)) result.resume = { ...result.resume, scrolls: all };
  return result;
}

function unbroken(space: Space): Space {
  return copySpace(space).within(undefined, 0, false);
}

function contentBottomOf({ children }: BoxFragment): number {
  let bottom = 0;
  for (const child of children) {
    if (child.kind === "line" || (child.kind === "box" && child.box.placement === "block")) {
      bottom = Math.max(bottom, child.y + child.height);
    }
  }
  return bottom;
}

function onlyEndEdgeOverflows(result: LayoutResult, { limit, height }: Fragmentainer, offset: number): boolean {
  const overflows = result.isBroken
    ? result.appeal === Appeal.LastResort && !result.resume?.content
    : limit < height && offset + result.fragment.height > limit;
  if (!overflows || !offersEarlierBreaks(result.fragment.box)) return false;
  const bottom = contentBottomOf(result.fragment);
  return bottom > 0 && offset + bottom <= limit;
}

/** Bottom padding and border should not go to the next fragmentainer alone, so some content goes with them. */
function keepEndEdgeWithContent(
  space: Space,
  fragmentainer: Fragmentainer,
  resume: Resume | undefined,
  result: LayoutResult,
): LayoutResult {
  const { fragment } = result;
  const shorter = endingBefore(fragmentainer, fragment, space.offset + contentBottomOf(fragment));
  const retried = layoutContent(fragment.box, copySpace(space).within(shorter, space.offset, space.isAtStart), resume);
  retried.appeal = appealOfEarlierBreak(retried.appeal, fragmentainer);
  return retried.isBroken && retried.appeal > Appeal.LastResort ? retried : result;
}
