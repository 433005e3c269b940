// Places the floats that stand among a block's lines: beside the line if they fit there, else below it.
// https://drafts.csswg.org/css2/#float-position
import type { LineFloats } from "../core/lines.js";
import { fitsIn, type LineBreaker, type LineRange, type LineRoom } from "./break-line.js";
import type { InlineContent, Position } from "./content.js";
import { hasEdge, sideOf } from "./inline-edges.js";

export class FloatPlacer {
  /** The floats before this item have been placed. */
  placedUpTo: number;
  readonly #floats: LineFloats;

  constructor(floats: LineFloats, placedUpTo: number) {
    this.#floats = floats;
    this.placedUpTo = placedUpTo;
  }

  /** Places the floats that nothing on the line comes before. */
  placeLeading(content: InlineContent, start: Position, y: number): void {
    const { items } = content;
    let index = start.index;
    while (index < items.length && items[index].start === items[index].end) {
      const item = items[index];
      if (item.kind === "open" && hasEdge(item.style, sideOf(item))) break;
      index++;
    }
    this.placeUpTo(content, index, y);
  }

  /** Places the line's next float if the line leaves room for it, and tells whether it did. */
  placeBeside(breaker: LineBreaker, range: LineRange, room: LineRoom, y: number): boolean {
    const { items } = breaker.content;
    let index = Math.max(this.placedUpTo, range.start.index);
    while (index < range.end.index && items[index].kind !== "float") index++;
    if (index >= range.end.index) return false;
    const narrowed = { ...room, width: room.width - this.#floats.widthOf(items[index].box) };
    const rest = breaker.breakLine(range.start, narrowed);
    if (rest.end.index <= index) return false;
    const isAtEnd = items[index].start >= rest.contentEnd;
    const before = isAtEnd ? Math.min(rest.width, breaker.startOf(index)) : breaker.startOf(index);
    if (items[index].start > range.start.offset && !fitsIn(before, narrowed)) return false;
    this.placeUpTo(breaker.content, index + 1, y);
    return true;
  }

  placeUpTo({ items }: InlineContent, end: number, y: number): void {
    for (; this.placedUpTo < end; this.placedUpTo++) {
      const item = items[this.placedUpTo];
      if (item.kind === "float") this.#floats.place(item.box, y);
    }
  }
}
