// Phase 4: cuts the pieces of one line out of the items, in logical order.
import { snapUp } from "../geometry.js";
import { fitsIn, type LineRange, type LineRoom } from "./break-line.js";
import type { InlineContent, Item } from "./content.js";
import { edgeWidth, endSide, hasEdge, type Side, sideOf, startSide } from "./inline-edges.js";
import type { LayoutMeasure } from "./layout-measure.js";
import { Piece, Span } from "./piece.js";
import { vanishesAtLineEnd } from "./white-space.js";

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
  #span: Span;

  constructor(content: InlineContent, range: LineRange, room: LineRoom, measure: LayoutMeasure) {
    this.content = content;
    this.range = range;
    this.room = room;
    this.measure = measure;
    this.root = new Span(content.style, content.font, undefined, undefined);
    this.isRightToLeft = isRightToLeft(content, range.start.offset);
    this.width = room.indent;
    this.#span = this.root;

    const { items } = content;
    const { start, end } = range;
    const keptEnd = this.#keptEnd();
    this.#reopen(items[start.index]?.parent);
    for (let index = start.index; index < end.index; index++) this.#addItem(items[index], keptEnd);
    if (items[end.index]?.start < end.offset) this.#addItem(items[end.index], keptEnd);
    this.#suspend();
    if (range.endsParagraph && this.hangingWidth > 0) this.#hangOnlyOverflow();
  }

  /** Where the text ends once collapsible spaces are removed. */
  #keptEnd(): number {
    const { items, text } = this.content;
    const { contentEnd, end } = this.range;
    let offset = end.offset;
    let index = Math.min(end.index, items.length - 1);
    for (; offset > contentEnd; offset--) {
      while (items[index].start >= offset) index--;
      if (!vanishesAtLineEnd(text.charCodeAt(offset - 1), items[index])) break;
    }
    return offset;
  }

  #addItem(item: Item, keptEnd: number): void {
    switch (item.kind) {
      case "text":
        this.#addText(item, keptEnd);
        break;
      case "open":
        this.#open(item, sideOf(item)).hasStart = !item.box.extras?.lacksStart;
        break;
      case "close":
        this.#close(item, sideOf(item)).hasEnd = !item.box.extras?.lacksEnd;
        break;
      case "atomic":
        this.#addAtomic(item);
        break;
      case "out-of-flow":
        this.pieces.push(new Piece("out-of-flow", item, this.#span, 0));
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

  #addText(item: Item, keptEnd: number): void {
    const { start, contentEnd, hyphenated } = this.range;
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
    const piece = new Piece("text", item, this.#span, snapUp(shaped.width(start, end)));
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

  #open(item: Item, side: Side | undefined): Span {
    this.#span = new Span(item.style, this.measure.context.fontOf(item.style), this.#span, item);
    this.#addEdge("open", item, side);
    return this.#span;
  }

  #close(item: Item, side: Side | undefined): Span {
    const span = this.#span;
    this.#addEdge("close", item, side);
    this.#span = span.parent ?? span;
    return span;
  }

  #addEdge(kind: "open" | "close", item: Item, side: Side | undefined): void {
    const piece = new Piece(kind, item, this.#span, edgeWidth(item.style, side, this.measure.percentWidth));
    piece.side = side;
    this.pieces.push(piece);
    this.width += piece.width;
    this.isPhantom &&= !hasEdge(item.style, side);
  }

  /** https://drafts.csswg.org/css-text-3/#conditionally-hang */
  #hangOnlyOverflow(): void {
    const total = this.width + this.hangingWidth;
    this.width = fitsIn(total, this.room) ? total : Math.max(this.width, this.room.width);
    this.hangingWidth = total - this.width;
  }
}

function isRightToLeft({ style, rightToLeftParagraphs }: InlineContent, offset: number): boolean {
  if (!rightToLeftParagraphs) return style.direction === "rtl";
  return rightToLeftParagraphs.some(([start, end]) => start <= offset && offset <= end);
}
