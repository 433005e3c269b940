// Finds the place of one in-flow child of a block, and lays it out there.

import type { Box } from "../box.js";
import { usedMargin } from "../core/box-model.js";
import { offersEarlierBreaks } from "../core/break-rules.js";
import { fits, withOwnLimit } from "../core/breaks.js";
import { layoutBox } from "../core/layout-box.js";
import type { Band } from "../core/lines.js";
import type { LayoutResult, Resume } from "../core/result.js";
import { Space } from "../core/space.js";
import type { BlockFlow } from "./flow.js";
import { isFormattingRoot } from "./formatting-root.js";
import { alignedLeft, insideMargins, justifiedShare, keepsLeft, widthBeforeLayout } from "./widths.js";

/** A child that has been laid out but not yet added to the flow. */
export interface Trial {
  readonly box: Box;
  readonly resume: Resume | undefined;
  readonly space: Space;
  readonly x: number;
  readonly y: number;
  readonly result: LayoutResult;
}

/** Lays a child out with its border box at `y`, or lower if it has to avoid floats. */
export function tryChild(flow: BlockFlow, box: Box, y: number, resume: Resume | undefined, isAtStart: boolean): Trial {
  const { frame } = flow;
  const room = insideMargins(box.style, frame.left, frame.contentWidth);
  if (isFormattingRoot(box)) return tryBesideFloats(flow, box, { y, room, isAtStart }, resume);

  const space = spaceAt(flow, box, y, isAtStart);
  let x = room.left;
  if (!keepsLeft(box, frame.box.style)) {
    space.width = widthBeforeLayout(box, space);
    x = alignedLeft(box, frame.box.style, room, space.width);
  }
  space.floats = flow.floats.list;
  space.floatX = frame.space.floatX + x;
  space.floatY = frame.space.floatY + y;
  return { box, resume, space, x, y, result: layoutBox(box, space, resume) };
}

interface Start {
  readonly y: number;
  readonly room: Band;
  readonly isAtStart: boolean;
}

/** A formatting root may not overlap floats: it narrows, or moves down. https://drafts.csswg.org/css2/#bfc-next-to-float */
function tryBesideFloats(flow: BlockFlow, box: Box, start: Start, resume: Resume | undefined): Trial {
  const { frame, floats } = flow;
  const margins =
    usedMargin(box.style.marginLeft, frame.contentWidth) + usedMargin(box.style.marginRight, frame.contentWidth);
  let y = start.y;
  let height = 0;
  for (;;) {
    const band = floats.band(y, height);
    const room = besideFloats(flow, band, start.room);
    const space = spaceAt(flow, box, y, start.isAtStart && y === start.y);
    space.availableWidth = Math.max(0, room.right - room.left + margins);
    const result = layoutBox(box, space, resume);
    const { fragment } = result;
    const x = alignedLeft(box, frame.box.style, room, fragment.width);
    const next = resume ? undefined : floats.nextBottom(y, Math.max(height, fragment.height));
    const full = floats.band(y, fragment.height);
    if (next !== undefined && fragment.height > height && (full.left > band.left || full.right < band.right)) {
      height = fragment.height;
    } else if (
      next !== undefined &&
      overlapsFloats(flow, band, x, fragment.width) &&
      fits(frame.fragmentainer, frame.space.offset + y)
    ) {
      y = next;
      height = 0;
    } else return { box, resume, space, x, y, result };
  }
}

function besideFloats({ frame }: BlockFlow, band: Band, room: Band): Band {
  return {
    left: band.left > frame.left ? Math.max(band.left, room.left) : room.left,
    right: band.right < frame.left + frame.contentWidth ? Math.min(band.right, room.right) : room.right,
  };
}

function overlapsFloats({ frame }: BlockFlow, band: Band, x: number, width: number): boolean {
  if (width > band.right - band.left) return true;
  return (
    (band.left > frame.left && x < band.left) ||
    (band.right < frame.left + frame.contentWidth && x + width > band.right)
  );
}

function spaceAt({ frame }: BlockFlow, child: Box, y: number, isAtStart: boolean): Space {
  const space = new Space(frame.context, frame.contentWidth, frame.percentHeight);
  space.shrinksToFit = justifiedShare(child, frame.box.style) !== undefined;
  const isSearched = frame.fragmentainer?.ownLimit === undefined || offersEarlierBreaks(child);
  return space.within(
    isSearched ? frame.fragmentainer : withOwnLimit(frame.fragmentainer),
    frame.space.offset + y,
    isAtStart,
  );
}
