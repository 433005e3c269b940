// Phase 4: cuts the pieces of one line out of the items, in logical order.
import { snapUp } from "../geometry.js";
import { fitsIn, type LineRange, type LineRoom } from "./break-line.js";
import type { InlineContent, Item, RubyColumn } from "./content.js";
import { edgeWidth, endSide, hasEdge, type Side, sideOf, startSide } from "./inline-edges.js";
import { findGaps, widen } from "./justify.js";
import type { LayoutMeasure } from "./layout-measure.js";
import { Piece, Span } from "./piece.js";
import { rubyPadding } from "./ruby-column.js";

/** The pieces of a ruby base that starts on the line, with the padding at both its ends. */
export interface RubyBase {
  readonly column: RubyColumn;
  readonly pieces: readonly Piece[];
}

const NO_RUBY: readonly RubyBase[] = [];

export class LineDraft {
  readonly content: InlineContent;
  readonly range: LineRange;
  readonly room: LineRoom;
  readonly measure: LayoutMeasure;
  readonly root: Span;
  readonly isRightToLeft: boolean;
  pieces: Piece[] = [];
  /** With the indent, without what hangs. */
  width: number;
  hangingWidth = 0;
  isPhantom = true;
  rubyBases = NO_RUBY;
  #span: Span;

  constructor(content: InlineContent, range: LineRange, room: LineRoom, measure: LayoutMeasure) {
    this.content = content;
    this.range = range;
    this.room = room;
    this.measure = measure;
    this.root = new Span(content.style, content.font, undefined, undefined);
    this.isRightToLeft = content.items[range.start.index]?.isInRightToLeft ?? false;
    this.width = room.indent;
    this.#span = this.root;

    const { items } = content;
    const { start, end } = range;
    this.#reopen(items[start.index]?.parent);
    for (let index = start.index; index < end.index; index++) this.#addItem(items[index]);
    if (items[end.index]?.start < end.offset) this.#addItem(items[end.index]);
    this.#suspend();
    if (content.hasAnnotations) this.#padRubyBases();
    if (range.endsParagraph && this.hangingWidth > 0) this.#hangOnlyOverflow();
  }

  #addItem(item: Item): void {
    switch (item.kind) {
      case "text":
        this.#addText(item);
        break;
      case "open":
        this.#open(item, sideOf(item));
        break;
      case "close":
        this.#close(item, sideOf(item));
        break;
      case "atomic":
        this.#addAtomic(item);
        break;
      case "out-of-flow":
        this.pieces.push(new Piece("out-of-flow", item, this.#span, 0));
        break;
      case "ruby-start":
      case "ruby-end":
        this.#addContent(new Piece("gap", item, this.#span, 0), false);
        break;
      case "tab":
      case "leader":
      case "forced-break": {
        const width = this.measure.widthOf(item, this.room.inset + this.width + this.hangingWidth, this.content);
        const piece = new Piece(item.kind === "tab" ? "gap" : item.kind, item, this.#span, width);
        this.#addContent(piece, item.start >= this.range.contentEnd);
      }
    }
  }

  #addText(item: Item): void {
    const { start, contentEnd, keptEnd, hyphenated } = this.range;
    const from = Math.max(item.start, start.offset);
    this.#addSlice(item, from, Math.min(item.end, contentEnd), false);
    this.#addSlice(item, Math.max(from, contentEnd), Math.min(item.end, keptEnd), true);
    if (item !== hyphenated) return;
    const hyphen = this.measure.hyphenAfter(item);
    const piece = new Piece("text", item, this.#span, snapUp(hyphen.fullWidth));
    this.#addContent(piece.show(hyphen, hyphen.start, hyphen.end), false);
  }

  #addSlice(item: Item, start: number, end: number, hangs: boolean): void {
    const { shaped } = item;
    if (start >= end || !shaped) return;
    const kerning = end === this.range.keptEnd ? shaped.kerningAt(end) + this.range.trim : 0;
    const piece = new Piece("text", item, this.#span, snapUp(shaped.width(start, end) - kerning));
    this.#addContent(piece.show(shaped, start, end), hangs);
  }

  #addAtomic(item: Item): void {
    const { fragment, width, ascent, descent } = this.measure.atomic(item.box);
    const span = new Span(item.style, this.#span.font, this.#span, item);
    span.include(ascent, descent);
    const piece = new Piece("atomic", item, span, width);
    piece.fragment = fragment;
    this.#addContent(piece, false);
  }

  #addContent(piece: Piece, hangs: boolean): void {
    this.pieces.push(piece);
    this.isPhantom = false;
    piece.hangs = hangs;
    if (hangs) {
      // https://www.unicode.org/reports/tr9/#L1
      piece.level = this.isRightToLeft ? 1 : 0;
      this.hangingWidth += piece.width;
    } else this.width += piece.width;
  }

  /** Opens the boxes that go on from the line before. */
  #reopen(item: Item | undefined): void {
    if (!item) return;
    this.#reopen(item.parent);
    this.#open(item, item.style.boxDecorationBreak === "clone" ? startSide(item.style) : undefined);
  }

  /** Closes the boxes that go on in the next line. */
  #suspend(): void {
    for (let { item } = this.#span; item; item = item.parent) {
      this.#close(item, item.style.boxDecorationBreak === "clone" ? endSide(item.style) : undefined);
    }
  }

  #open(item: Item, side: Side | undefined): void {
    this.#span = new Span(item.style, this.measure.context.fontOf(item.style), this.#span, item);
    this.#addEdge("open", item, side);
  }

  #close(item: Item, side: Side | undefined): void {
    const span = this.#span;
    this.#addEdge("close", item, side);
    this.#span = span.parent ?? span;
  }

  #addEdge(kind: "open" | "close", item: Item, side: Side | undefined): void {
    const piece = new Piece(kind, item, this.#span, edgeWidth(item.style, side, this.measure.percentWidth));
    piece.side = side;
    this.pieces.push(piece);
    this.width += piece.width;
    this.isPhantom &&= !hasEdge(item.style, side);
  }

  #padRubyBases(): void {
    const bases: RubyBase[] = [];
    this.pieces.forEach((first, start) => {
      const column = first.item.ruby;
      if (!column || first.item.kind !== "ruby-start") return;
      let end = start + 1;
      while (end < this.pieces.length - 1 && this.pieces[end].item.ruby !== column) end++;
      const pieces = this.pieces.slice(start, end + 1);
      const padding = rubyPadding(column, this.measure, this.content, first.start === this.range.start.offset);
      first.width = padding.start;
      this.pieces[end].width += padding.end;
      widen(findGaps(pieces, "auto"), padding.inside);
      this.width += padding.start + padding.inside + padding.end;
      bases.push({ column, pieces });
    });
    this.rubyBases = bases;
  }

  /** https://drafts.csswg.org/css-text-3/#conditionally-hang */
  #hangOnlyOverflow(): void {
    const total = this.width + this.hangingWidth;
    this.width = fitsIn(total, this.room) ? total : Math.max(this.width, this.room.width);
    this.hangingWidth = total - this.width;
  }
}
