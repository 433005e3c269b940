// Out-of-flow boxes in a grid. https://drafts.csswg.org/css-grid-2/#abspos
import type { GridLine } from "@fulgur/style";
import type { Box } from "../box.js";
import type { Frame } from "../core/frame.js";
import type { Placeholder } from "../fragment.js";
import type { Rect } from "../geometry.js";
import { axisOf, placeholderIn, selfSide } from "../items/alignment.js";
import type { ByDirection, Grid } from "./grid.js";
import { alignSelfOf, justifySelfOf } from "./grid-item.js";
import { linesOf, resolveLines } from "./line-names.js";
import type { Direction } from "./template.js";
import type { TrackList } from "./tracks.js";

export interface SizedGrid extends ByDirection<TrackList> {
  readonly grid: Grid;
  /** Of the unbroken content box. */
  readonly height: number;
}

/** The containing block of an absolute descendant, from the border box of the unbroken grid. */
export function absoluteArea(sized: SizedGrid, frame: Frame, absolute: Box): Rect {
  const { padding, border, contentWidth } = frame;
  const isRightToLeft = frame.box.style.direction === "rtl";
  const [before, after] = isRightToLeft ? [padding.right, padding.left] : [padding.left, padding.right];
  const [start = -before, end = contentWidth + after] = edgesOf(sized, absolute, "columns");
  const [top = -padding.top, bottom = sized.height + padding.bottom] = edgesOf(sized, absolute, "rows");
  const width = Math.max(0, end - start);
  return {
    x: frame.left + (isRightToLeft ? contentWidth - start - width : start),
    y: border.top + padding.top + top,
    width,
    height: Math.max(0, bottom - top),
  };
}

/** An edge is undefined where it is the padding edge: for `auto`, and for a line that the grid does not have. */
function edgesOf(sized: SizedGrid, absolute: Box, direction: Direction): (number | undefined)[] {
  const { template, leading } = sized.grid[direction];
  const { start, span } = resolveLines(absolute.style, direction, template);
  if (start === undefined) return [];
  const { tracks } = sized[direction];
  const [first, last] = linesOf(absolute.style, direction);
  const exists = (line: GridLine, index: number) => line !== "auto" && index >= 0 && index <= tracks.length;
  const endBefore = (index: number) =>
    index > 0 ? tracks[index - 1].offset + tracks[index - 1].base : (tracks[0]?.offset ?? 0);
  const from = start + leading;
  return [
    exists(first, from) ? (tracks[from]?.offset ?? endBefore(from)) : undefined,
    exists(last, from + span) ? endBefore(from + span) : undefined,
  ];
}

export function staticPositions(sized: SizedGrid, frame: Frame): Placeholder[] {
  const { box } = frame;
  const content = { x: frame.left, y: frame.top, width: frame.contentWidth, height: sized.height };
  return box.children
    .filter((child) => child.placement === "out-of-flow")
    .map((child) => {
      const area = child.extras?.containingBlock === box ? absoluteArea(sized, frame, child) : content;
      const sideX = selfSide(justifySelfOf(child.style, box.style), child.style, axisOf(box.style, true));
      const sideY = selfSide(alignSelfOf(child.style, box.style), child.style, axisOf(box.style, false));
      return placeholderIn(area, child, sideX, sideY);
    });
}
