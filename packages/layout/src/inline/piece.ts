// What a line is made of between breaking and fragments.
import type { ComputedStyle } from "@fulgur/style";
import type { Font } from "@fulgur/text";
import type { BoxFragment } from "../fragment.js";
import type { Item } from "./content.js";
import type { Expansion } from "./glyph-runs.js";
import type { Side } from "./inline-edges.js";
import type { ShapedText } from "./shaped-text.js";

/** Something that `vertical-align` moves as one: the root inline box, an inline box on one line, or an atomic inline. */
export class Span {
  readonly style: ComputedStyle;
  readonly font: Font;
  readonly parent: Span | undefined;
  /** The item that opens it; undefined for the root. */
  readonly item: Item | undefined;
  /** How far it reaches above and below its baseline, with what is aligned inside it. -Infinity while it is empty. */
  ascent = -Infinity;
  descent = -Infinity;
  /** How far its baseline is below that of `alignedTo`. */
  shift = 0;
  alignedTo: Span | undefined;
  /** The descendants that are aligned to its top or bottom, and so wait for its height. */
  pending: Span[] | undefined = undefined;

  constructor(style: ComputedStyle, font: Font, parent: Span | undefined, item: Item | undefined) {
    this.style = style;
    this.font = font;
    this.parent = parent;
    this.item = item;
    this.alignedTo = parent;
  }

  /** How far its baseline is below the line's. */
  get baseline(): number {
    let shift = 0;
    for (let span: Span | undefined = this; span; span = span.alignedTo) shift += span.shift;
    return shift;
  }

  include(ascent: number, descent: number): void {
    if (ascent > this.ascent) this.ascent = ascent;
    if (descent > this.descent) this.descent = descent;
  }
}

export type PieceKind = "text" | "gap" | "forced-break" | "atomic" | "leader" | "open" | "close" | "out-of-flow";

/** The part of an item that is on one line. In visual order, `open` is the left end of a box and `close` its right. */
export class Piece {
  readonly kind: PieceKind;
  readonly item: Item;
  /** The span that it is in; for `open`, `close` and `atomic`, its own. */
  readonly span: Span;
  x = 0;
  width: number;
  level: number;
  /** Of text: the part of `shaped` that it shows. */
  shaped: ShapedText | undefined = undefined;
  start: number;
  end: number;
  expansion: Expansion | undefined = undefined;
  /** It is white space at the end of the line, which takes no part in alignment. */
  hangs = false;
  /** Of `open` and `close`: the side whose margin, border and padding it holds, if any. */
  side: Side | undefined = undefined;
  /** Of an atomic inline: its fragment, which is at its place relative to the piece's left end and baseline. */
  fragment: BoxFragment | undefined = undefined;

  constructor(kind: PieceKind, item: Item, span: Span, width: number) {
    this.kind = kind;
    this.item = item;
    this.span = span;
    this.width = width;
    this.level = item.level;
    this.start = item.start;
    this.end = item.end;
  }

  show(shaped: ShapedText, start: number, end: number): this {
    this.shaped = shaped;
    this.start = start;
    this.end = end;
    return this;
  }
}
