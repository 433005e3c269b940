import type { Box } from "../box.js";
import type { BoxFragment } from "../fragment.js";
import { layoutOutOfFlow } from "../positioned/host.js";
import { paddingOf, relativeX, relativeY } from "./box-model.js";
import { Appeal, endingBefore, isMonolithic } from "./breaks.js";
import { layoutContent } from "./formatting-contexts.js";
import type { LayoutResult, Resume } from "./result.js";
import { Space } from "./space.js";

/**
 * Lays out as much of a box as fits, from where `resume` says. It changes none of its arguments, so a trial is undone by
 * dropping the result. Margins and relative offsets are the caller's to apply.
 */
export function layoutBox(box: Box, space: Space, resume?: Resume): LayoutResult {
  space.context.job.checkpoint();
  let result = layoutContent(box, space, resume);
  if (result.appeal === Appeal.LastResort) result = keepEndEdgeWithContent(box, space, resume, result);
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

function unbroken(space: Space): Space {
  return copySpace(space).within(undefined, 0, false);
}

/** When only the bottom padding and border do not fit, some content should go to the next fragmentainer with them. */
function keepEndEdgeWithContent(
  box: Box,
  space: Space,
  resume: Resume | undefined,
  result: LayoutResult,
): LayoutResult {
  if (!space.fragmentainer || !result.isBroken || result.resume?.content) return result;
  const inset = paddingOf(box.style, space.percentWidth).bottom + (space.border?.bottom ?? box.style.borderBottomWidth);
  const fragmentainer = endingBefore(space.fragmentainer, space.offset + result.naturalHeight - inset);
  const retried = layoutContent(box, copySpace(space).within(fragmentainer, space.offset, space.isAtStart), resume);
  return retried.isBroken && retried.appeal > result.appeal ? retried : result;
}
