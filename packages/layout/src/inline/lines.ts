// Runs the phases for one line after another, and fits each line between the floats.
import type { Box } from "../box.js";
import { usedLength } from "../core/box-model.js";
import type { Band, Line, LineArea, LineSource } from "../core/lines.js";
import { LineFragment, moved } from "../fragment.js";
import { Annotations } from "./annotate.js";
import { fitsIn, LineBreaker, type LineRange, type LineRoom } from "./break-line.js";
import { CONTENT_START } from "./content.js";
import { LineDraft } from "./draft.js";
import { firstLineBackground, positionIn } from "./first-line.js";
import { FragmentBuilder } from "./fragments.js";
import { alignHorizontally } from "./horizontal.js";
import { LayoutMeasure } from "./layout-measure.js";
import { FloatPlacer } from "./line-floats.js";
import { LineStart } from "./line-start.js";
import { prepare } from "./prepare.js";
import { lineLimit, overflowsWithEllipsis, truncate } from "./truncate.js";
import { alignVertically } from "./vertical.js";
import { LinePlanner } from "./wrap-style.js";

export function openLines(box: Box, area: LineArea, from: object | undefined): LineSource {
  if (from instanceof LineStart) return new Lines(from, area);
  const content = prepare(box, area.context);
  return new Lines(new LineStart(content.firstLine ?? content, CONTENT_START), area);
}

class Lines implements LineSource {
  readonly #area: LineArea;
  readonly #measure: LayoutMeasure;
  readonly #placer: FloatPlacer | undefined;
  #breaker: LineBreaker;
  #start: LineStart;
  /** The lines that `text-wrap-style` has settled ahead. */
  #planned: readonly LineRange[] | undefined = undefined;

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
      const range = this.#breakLine(room);
      const lower = this.#needsWiderBand(range, room) ? floats.nextBottom(y, height) : undefined;
      if (lower !== undefined) {
        y = lower;
        height = 0;
      } else if (!this.#placer?.placeBeside(this.#breaker, range, room, y)) {
        const draft = new LineDraft(content, range, room, this.#measure);
        alignVertically(draft);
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

  #breakLine(room: LineRoom): LineRange {
    const { content, position, startsParagraph } = this.#start;
    const { textWrapStyle } = content.style;
    let planned = this.#planned?.find(({ start }) => start.offset === position.offset);
    const plans = textWrapStyle === "pretty" || (textWrapStyle === "balance" && startsParagraph);
    if (plans && !planned && !content.laterLines) {
      this.#planned = new LinePlanner(this.#breaker, textWrapStyle).plan(position, room);
      planned = this.#planned.at(0);
    }
    return planned && fitsIn(planned.width, room) ? planned : this.#breaker.breakLine(position, room);
  }

  #needsWiderBand(range: LineRange, room: LineRoom): boolean {
    if (fitsIn(range.width, room) || (range.width === 0 && range.contentEnd === range.start.offset)) return false;
    return this.#start.content.style.textWrapMode === "wrap";
  }

  #finish(draft: LineDraft, band: Band, y: number): Line {
    const { content, range, root, isPhantom } = draft;
    const start = this.#start;
    const hasMore = range.end.index < content.items.length;
    const isClamped = hasMore && start.count + 1 >= lineLimit(content.box);
    const next = hasMore && !isClamped ? this.#startAfter(range) : undefined;
    alignHorizontally(draft);
    if (isClamped || overflowsWithEllipsis(draft)) truncate(draft);

    const fragment = this.#fragmentOf(draft, band, next);
    fragment.x = band.left;
    fragment.y = y;
    const end = y + fragment.height;
    this.#placer?.placeUpTo(content, range.end.index, end);
    if (next) this.#moveOnTo(next);
    const bottom = range.endsParagraph ? Math.max(end, this.#clearance(draft)) : end;
    return { fragment, baseline: y + root.ascent, bottom, isPhantom, next };
  }

  #fragmentOf(draft: LineDraft, band: Band, next: LineStart | undefined): LineFragment {
    const { content, root, isPhantom } = draft;
    const annotations = content.hasAnnotations && !isPhantom ? new Annotations(draft, this.#area) : undefined;
    const spaceBelow = annotations?.makeRoom(this.#start.spaceAbove, !next) ?? 0;
    const builder = new FragmentBuilder(draft, this.#area, this.#start.sliced);
    const children = builder.build(band.left - this.#area.left);
    if (content.laterLines && !isPhantom) children.unshift(firstLineBackground(draft));
    if (annotations) for (const fragment of annotations.fragments) children.push(moved(fragment, 0, root.ascent));
    if (next) {
      next.sliced = builder.sliced;
      next.spaceAbove = spaceBelow;
    }
    return new LineFragment(draft.room.width, Math.max(0, root.ascent + root.descent), children);
  }

  #startAfter({ end, endsParagraph }: LineRange): LineStart {
    const { content, count } = this.#start;
    const { laterLines } = content;
    const next = new LineStart(laterLines ?? content, laterLines ? positionIn(laterLines, content, end) : end);
    next.count = count + 1;
    next.startsParagraph = endsParagraph;
    return next;
  }

  #moveOnTo(next: LineStart): void {
    next.floatsPlacedUpTo = this.#placer?.placedUpTo ?? 0;
    if (next.content !== this.#start.content) this.#breaker = new LineBreaker(next.content, this.#measure);
    this.#start = next;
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
