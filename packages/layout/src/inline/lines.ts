// Runs the phases for one line after another, and fits each line between the floats.
import type { Box } from "../box.js";
import { usedLength } from "../core/box-model.js";
import type { Band, Line, LineArea, LineSource } from "../core/lines.js";
import { LineFragment } from "../fragment.js";
import { fitsIn, LineBreaker, type LineRange, type LineRoom } from "./break-line.js";
import { CONTENT_START, type InlineContent, type Position } from "./content.js";
import { LineDraft } from "./draft.js";
import { FragmentBuilder, type SlicedWidths } from "./fragments.js";
import { alignHorizontally } from "./horizontal.js";
import { LayoutMeasure } from "./layout-measure.js";
import { FloatPlacer } from "./line-floats.js";
import { prepare } from "./prepare.js";
import { alignVertically } from "./vertical.js";

/** Where a line starts. */
class LineStart {
  readonly content: InlineContent;
  readonly position: Position;
  /** How many lines come before. */
  count = 0;
  floatsPlacedUpTo = 0;
  sliced: SlicedWidths | undefined = undefined;

  constructor(content: InlineContent, position: Position) {
    this.content = content;
    this.position = position;
  }
}

export function openLines(box: Box, area: LineArea, from: object | undefined): LineSource {
  return new Lines(from instanceof LineStart ? from : new LineStart(prepare(box, area.context), CONTENT_START), area);
}

class Lines implements LineSource {
  readonly #area: LineArea;
  readonly #measure: LayoutMeasure;
  readonly #placer: FloatPlacer | undefined;
  readonly #breaker: LineBreaker;
  #start: LineStart;

  constructor(start: LineStart, area: LineArea) {
    this.#area = area;
    this.#start = start;
    this.#measure = new LayoutMeasure(area);
    this.#breaker = new LineBreaker(start.content, this.#measure);
    this.#placer = start.content.hasFloats ? new FloatPlacer(area.floats, start.floatsPlacedUpTo) : undefined;
  }

  nextLine(highest: number): Line {
    const { floats } = this.#area;
    const { content, position } = this.#start;
    this.#placer?.placeLeading(content, position, highest);
    let y = highest;
    // The line's height is not known until it is made, so it is made again if floats lower down narrow it.
    let height = 0;
    for (;;) {
      const band = floats.band(y, height);
      const room = this.#roomIn(band);
      const range = this.#breaker.breakLine(position, room);
      const lower = this.#needsWiderBand(range, room) ? floats.nextBottom(y, height) : undefined;
      if (lower !== undefined) {
        y = lower;
        height = 0;
      } else if (!this.#placeFloatBeside(range, room, y)) {
        const draft = new LineDraft(content, range, room, this.#measure);
        if (draft.isPhantom) draft.root.include(0, 0);
        else alignVertically(draft);
        const needed = draft.root.ascent + draft.root.descent;
        if (needed <= height || isSameBand(band, floats.band(y, needed))) return this.#finish(draft, band, y);
        height = needed;
      }
    }
  }

  #roomIn(band: Band): LineRoom {
    const { left, width } = this.#area;
    const { content, count } = this.#start;
    const { style, box } = content;
    const indent = count === 0 && !box.extras?.continuesParent ? usedLength(style.textIndent, width) : 0;
    const inset = style.direction === "rtl" ? left + width - band.right : band.left - left;
    return { width: band.right - band.left, indent, inset };
  }

  #needsWiderBand(range: LineRange, room: LineRoom): boolean {
    if (fitsIn(range.width, room) || (range.width === 0 && range.contentEnd === range.start.offset)) return false;
    return this.#start.content.style.textWrapMode === "wrap";
  }

  #placeFloatBeside(range: LineRange, room: LineRoom, y: number): boolean {
    const { content } = this.#start;
    const index = this.#placer?.nextBeside(content, range, room, this.#breaker);
    if (index !== undefined) this.#placer?.placeUpTo(content, index + 1, y);
    return index !== undefined;
  }

  #finish(draft: LineDraft, band: Band, y: number): Line {
    const { content, range, root, isPhantom } = draft;
    alignHorizontally(draft);
    const builder = new FragmentBuilder(draft, this.#area, this.#start.sliced);
    const height = Math.max(0, root.ascent + root.descent);
    const fragment = new LineFragment(draft.room.width, height, builder.build(band.left - this.#area.left));
    fragment.x = band.left;
    fragment.y = y;
    this.#placer?.placeUpTo(content, range.end.index, y + height);

    let next: LineStart | undefined;
    if (range.end.index < content.items.length) {
      next = new LineStart(content, range.end);
      next.count = this.#start.count + 1;
      next.floatsPlacedUpTo = this.#placer?.placedUpTo ?? 0;
      next.sliced = builder.sliced;
      this.#start = next;
    }
    const bottom = Math.max(y + height, range.endsParagraph ? this.#clearance(draft) : y);
    return { fragment, baseline: y + root.ascent, bottom, isPhantom, next };
  }

  #clearance({ pieces }: LineDraft): number {
    for (const { kind, item } of pieces) {
      const clears = kind === "forced-break" && item.box.kind === "line-break" && item.style.clear !== "none";
      if (clears) return this.#area.floats.clearance(item.box);
    }
    return -Infinity;
  }
}

function isSameBand(a: Band, b: Band): boolean {
  return a.left === b.left && a.right === b.right;
}
