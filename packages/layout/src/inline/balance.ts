// https://drafts.csswg.org/css-text-4/#valdef-text-wrap-style-balance
import { fitsIn, type LineBreaker, type LineRoom } from "./break-line.js";
import type { Position } from "./content.js";

/** Chromium leaves longer paragraphs alone. */
const MAX_LINES = 6;

/** The least width at which the paragraph that starts here takes no more lines than it does in `room`. */
export function balancedWidth(breaker: LineBreaker, start: Position, room: LineRoom): number {
  const count = countLines(breaker, start, room);
  if (count === 1 || count > MAX_LINES) return Infinity;
  let tooNarrow = 0;
  let wideEnough = room.width;
  while (wideEnough - tooNarrow > 1) {
    const width = (tooNarrow + wideEnough) / 2;
    if (countLines(breaker, start, { ...room, width }) > count) tooNarrow = width;
    else wideEnough = width;
  }
  return wideEnough;
}

/** Infinity if there are too many, or one overflows. */
function countLines(breaker: LineBreaker, start: Position, room: LineRoom): number {
  let range = breaker.breakLine(start, room);
  for (let count = 1; count <= MAX_LINES && fitsIn(range.width, room); count++) {
    if (range.endsParagraph) return count;
    range = breaker.breakLine(range.end, { ...room, indent: 0 });
  }
  return Infinity;
}
