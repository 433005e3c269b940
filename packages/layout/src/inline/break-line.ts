// Phase 3: finds where a line ends. It measures up to the first thing that does not fit, and only then looks for break
// opportunities, backwards from there, so most of the text is never asked whether it may break.
import { LAYOUT_UNIT, snapUp } from "../geometry.js";
import type { InlineContent, Item, Position } from "./content.js";
import type { Measure } from "./measure.js";
import { Opportunities, type Urgency } from "./opportunities.js";
import { hangsAtLineEnd, vanishesAtLineEnd } from "./white-space.js";

export interface LineRoom {
  readonly width: number;
  /** `text-indent`, which is taken from the width. */
  readonly indent: number;
  /** What floats take at the start edge, as tab stops ignore them. */
  readonly inset: number;
}

export interface LineRange {
  readonly start: Position;
  /** Where the next line starts. */
  readonly end: Position;
  /** The offset at which the trailing white space starts. */
  readonly contentEnd: number;
  /** The offset at which the trailing white space that is removed, and does not merely hang, starts. */
  readonly keptEnd: number;
  /** With the indent and the hyphen, without trailing white space. */
  readonly width: number;
  /** The text item that a hyphen follows. */
  readonly hyphenated: Item | undefined;
  /** The line ends at a forced break, or with the content. */
  readonly endsParagraph: boolean;
  /** The blank half of a closing bracket at its end that it has given up in order to fit. */
  readonly trim: number;
  /** It breaks a word, because nothing else fits. */
  readonly isEmergency: boolean;
}

export function fitsIn(width: number, room: LineRoom): boolean {
  return width <= room.width + LAYOUT_UNIT;
}

export class LineBreaker {
  readonly content: InlineContent;
  readonly #measure: Measure;
  readonly #opportunities: Opportunities;
  /** Where each item starts, from the line's first item on; the first `#measured + 1` entries are valid. */
  readonly #starts: number[] = [0];
  #measured = 0;
  #start: Position = { index: 0, offset: 0 };
  #inset = 0;

  /** `overflow-wrap: break-word` does not count towards the min-content width. */
  constructor(content: InlineContent, measure: Measure, isForMinContent = false) {
    this.content = content;
    this.#measure = measure;
    this.#opportunities = new Opportunities(content, isForMinContent);
  }

  breakLine(start: Position, room: LineRoom): LineRange {
    const first = this.content.items[start.index];
    this.#start = start;
    this.#inset = room.inset;
    this.#measured = 0;
    this.#opportunities.startAt(start.index);
    this.#starts[0] = room.indent + this.#measure.clonedWidth(first?.parent);

    const limit = this.#skipTrailingSpace(this.#firstOverflow(room.width + LAYOUT_UNIT));
    if (limit === start.offset && this.#endsParagraph(limit)) return this.#rangeTo(limit, false);
    return this.#lastFitting(limit, room, "normal") ?? this.#lastFitting(limit, room, "emergency") ?? this.#shortest();
  }

  /** Where an item of the line that was broken last starts. */
  startOf(index: number): number {
    const slot = index - this.#start.index;
    while (this.#measured < slot) this.#measureNext();
    return this.#starts[slot];
  }

  /** The width of the line that was broken last, with the spaces that could hang. */
  widthWithHanging({ contentEnd, keptEnd, end, width }: LineRange): number {
    return keptEnd === contentEnd ? width : this.#widthTo(keptEnd, end);
  }

  #measureNext(): void {
    const item = this.content.items[this.#start.index + this.#measured];
    const x = this.#starts[this.#measured];
    const width = item.shaped
      ? this.#textWidth(item, item.end)
      : this.#measure.widthOf(item, x + this.#inset, this.content, item.start === this.#start.offset);
    this.#starts[++this.#measured] = x + width;
  }

  #textWidth({ shaped, start }: Item, end: number): number {
    return shaped ? snapUp(shaped.width(Math.max(start, this.#start.offset), end)) : 0;
  }

  /** The offset of the first thing that does not fit, or else of the paragraph's end. */
  #firstOverflow(width: number): number {
    const { items, text } = this.content;
    for (let index = this.#start.index; index < items.length; index++) {
      const item = items[index];
      if (item.kind === "forced-break") return item.start;
      if (this.startOf(index + 1) <= width) continue;
      if (!item.shaped) return item.start;
      const offset = item.shaped.offsetAt(
        Math.max(item.start, this.#start.offset),
        item.end,
        width - this.startOf(index),
      );
      return offset < item.end && item.shaped.blankBefore(offset + 1) > 0 ? offset + 1 : offset;
    }
    return text.length;
  }

  #skipTrailingSpace(from: number): number {
    let offset = from;
    while (!this.#endsParagraph(offset) && this.#isTrailing(offset)) offset++;
    return offset;
  }

  #vanishes(offset: number): boolean {
    return vanishesAtLineEnd(this.content.text.charCodeAt(offset), this.#opportunities.itemAt(offset));
  }

  #isTrailing(offset: number): boolean {
    const code = this.content.text.charCodeAt(offset);
    const item = this.#opportunities.itemAt(offset);
    return vanishesAtLineEnd(code, item) || hangsAtLineEnd(code, item);
  }

  #endsParagraph(offset: number): boolean {
    return offset === this.content.text.length || this.#opportunities.itemAt(offset).kind === "forced-break";
  }

  #lastFitting(limit: number, room: LineRoom, urgency: Urgency): LineRange | undefined {
    for (let offset = limit; offset > this.#start.offset; offset--) {
      const range = this.#breakAt(offset, urgency);
      if (!range) continue;
      if (fitsIn(range.width, room)) return urgency === "normal" ? range : { ...range, isEmergency: true };
      const trim = this.#opportunities.itemAt(offset - 1).shaped?.blankBefore(offset) ?? 0;
      if (trim > 0 && fitsIn(range.width - trim, room)) return { ...range, width: range.width - trim, trim };
    }
    return undefined;
  }

  /** The line overflows, as little as it can. */
  #shortest(): LineRange {
    for (let offset = this.#start.offset; ; ) {
      offset = this.#opportunities.candidateAfter(offset);
      const range = this.#breakAt(offset, "emergency");
      if (range) return range;
    }
  }

  #breakAt(offset: number, urgency: Urgency): LineRange | undefined {
    if (this.#endsParagraph(offset)) return this.#rangeTo(offset, false);
    const opportunity = this.#opportunities.at(offset, urgency);
    return opportunity === "none" ? undefined : this.#rangeTo(offset, opportunity === "hyphen");
  }

  #rangeTo(offset: number, hasHyphen: boolean): LineRange {
    const start = this.#start;
    const endsParagraph = this.#endsParagraph(offset);
    const end = endsParagraph ? this.#afterParagraph(offset) : this.#afterSoftBreak(offset);
    let keptEnd = offset;
    while (keptEnd > start.offset && this.#vanishes(keptEnd - 1)) keptEnd--;
    let contentEnd = keptEnd;
    while (contentEnd > start.offset && this.#isTrailing(contentEnd - 1)) contentEnd--;

    let width = this.#widthTo(contentEnd, end);
    // Kerning against a trailing space counts towards fitting, as in Chromium; any other goes with the next line.
    if (contentEnd === offset && !endsParagraph)
      width -= this.#opportunities.itemAt(offset - 1).shaped?.kerningAt(offset) ?? 0;
    const hyphenated = hasHyphen ? this.#opportunities.itemAt(offset - 1) : undefined;
    if (hyphenated) width += snapUp(this.#measure.hyphenAfter(hyphenated).fullWidth);
    return { start, end, contentEnd, keptEnd, width, hyphenated, endsParagraph, trim: 0, isEmergency: false };
  }

  /** The width of the text before `offset`, and of all the items without text before `end`. */
  #widthTo(offset: number, end: Position): number {
    const { items } = this.content;
    let { index } = this.#start;
    let width = this.#starts[0];
    if (offset > this.#start.offset) {
      index = this.#opportunities.indexAt(offset - 1);
      const last = items[index];
      width = offset < last.end ? this.startOf(index) + this.#textWidth(last, offset) : this.startOf(index + 1);
    }
    for (; index < end.index; index++) {
      if (items[index].start === items[index].end) width += this.startOf(index + 1) - this.startOf(index);
    }
    return width;
  }

  #afterParagraph(offset: number): Position {
    const { items, text } = this.content;
    if (offset === text.length) return { index: items.length, offset };
    let index = this.#opportunities.indexAt(offset) + 1;
    while (items[index]?.kind === "close") index++;
    return { index, offset: offset + 1 };
  }

  /** Of the items without text at a break, only the inline boxes that hold what follows go to the next line. */
  #afterSoftBreak(offset: number): Position {
    const { items } = this.content;
    let index = this.#opportunities.indexAt(offset - 1);
    if (offset < items[index].end) return { index, offset };
    let depth = 0;
    for (let next = ++index; items[next].start === items[next].end; next++) {
      const { kind } = items[next];
      if (kind === "open" || kind === "ruby-start") depth++;
      else if ((kind === "close" || kind === "ruby-end") && depth > 0) depth--;
      if (depth === 0) index = next + 1;
    }
    return { index, offset };
  }
}
