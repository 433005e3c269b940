// A block's inline content, flattened: one string, and the items that it is made of.
import type { ComputedStyle } from "@fulgur/style";
import type { Font } from "@fulgur/text";
import type { Box } from "../box.js";
import type { ShapedText } from "./shaped-text.js";

/** The kinds from `open` on have no text, so that white space and words run across them. */
export type ItemKind =
  | "text"
  | "tab"
  | "forced-break"
  | "soft-break"
  | "atomic"
  | "leader"
  | "open"
  | "close"
  | "ruby-start"
  | "ruby-end"
  | "float"
  | "out-of-flow";

export class Item {
  readonly kind: ItemKind;
  readonly box: Box;
  readonly style: ComputedStyle;
  /** The `open` item of the inline box that this one is in. That of a `close` item is its own. */
  parent: Item | undefined = undefined;
  /** Offsets in the content's text. */
  start = 0;
  end = 0;
  /** Whether lines may wrap here. For a box, its parent decides. */
  wraps = true;
  /** The bidi embedding level; odd is right to left. */
  level = 0;
  /** The direction of its paragraph, which under `unicode-bidi: plaintext` need not be the block's. */
  isInRightToLeft = false;
  /** Of text. Neighbours that are shaped as one share it. */
  shaped: ShapedText | undefined = undefined;
  ruby: RubyColumn | undefined = undefined;

  constructor(kind: ItemKind, box: Box, style: ComputedStyle) {
    this.kind = kind;
    this.box = box;
    this.style = style;
  }
}

/** A ruby base with its annotation, and the text on either side that the annotation may hang over. */
export interface RubyColumn {
  readonly annotation: InlineContent;
  readonly base: readonly Item[];
  readonly before: Item | undefined;
  readonly after: Item | undefined;
}

export class InlineContent {
  /** The block container. */
  readonly box: Box;
  readonly style: ComputedStyle;
  readonly font: Font;
  /** After white space processing and `text-transform`. */
  text = "";
  items: Item[] = [];
  hasFloats = false;
  hasLeaders = false;
  /** Ruby or emphasis marks. */
  hasAnnotations = false;
  /** Whether anything may run right to left. */
  isBidi = false;
  /** With `::first-line`: the copy in its styles, and from that copy the way back. */
  firstLine: InlineContent | undefined = undefined;
  laterLines: InlineContent | undefined = undefined;

  constructor(box: Box, style: ComputedStyle, font: Font) {
    this.box = box;
    this.style = style;
    this.font = font;
  }
}

/** A place in the content: before `items[index]`, or inside it. */
export interface Position {
  readonly index: number;
  readonly offset: number;
}

export const CONTENT_START: Position = { index: 0, offset: 0 };
