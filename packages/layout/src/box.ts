import type { ComputedStyle, Element } from "@fulgur/style";
import type { IntrinsicWidths } from "./geometry.js";
import type { Insert, Mark } from "./pages/mark.js";
import type { PageValues } from "./pages/page-values.js";
import type { ReplacedContent } from "./replaced/content.js";

/**
 * What lays out the inside of a box. The tree is normalised, with anonymous boxes where CSS wants them:
 * - `block` (any block container, such as a caption or an inline block) and `cell` hold either block-level boxes or,
 *   when `hasInlineChildren`, inline content. Floats and out-of-flow boxes may stand among either.
 * - `inline` holds inline content only: one that had a block inside has been split around it.
 * - `table` holds captions (kind `block`), `column-group`s, `column`s and `row-group`s, in document order.
 *   A `row-group` holds only `row`s, a `row` only `cell`s, and a `column-group` only `column`s.
 * - `flex` and `grid` hold their items in `order`, with their out-of-flow boxes among them.
 * - `columns` (a multi-column container) holds anonymous `block`s, one for each run of column content, and between
 *   them the spanners, lifted out of their ancestors and marked `spansColumns`.
 */
export type BoxKind =
  | "block"
  | "flex"
  | "grid"
  | "columns"
  | "replaced"
  | "table"
  | "column-group"
  | "column"
  | "row-group"
  | "row"
  | "cell"
  | "inline"
  | "text"
  | "line-break"
  | "word-break"
  | "leader";

/**
 * How a box takes part in its parent. An `inline` box that is not of kind inline, text, line-break, word-break or
 * leader is atomic. An `out-of-flow` box leaves a placeholder at its static position, and nothing else.
 */
export type Placement = "block" | "inline" | "float" | "out-of-flow";

/** What few boxes have, kept apart so that the rest stay small. */
export interface BoxExtras {
  /** The pseudo-element of `element` that generated the box. */
  pseudo?: "before" | "after" | "marker" | "first-letter" | "footnote-call" | "footnote-marker";
  replaced?: ReplacedContent;
  /** The outside marker of a list item: a block container. */
  marker?: Box;
  /** Text that depends on the page. Read a text box through `textOf`. */
  pageText?: (values: PageValues) => string;
  /** There is `pageText` inside, so nothing measured from the content may be remembered. */
  variesByPage?: boolean;
  /** A part of an inline that was split around a block, without its start (or end) margin, border and padding. */
  lacksStart?: boolean;
  lacksEnd?: boolean;
  firstPart?: Box;
  spansColumns?: boolean;
  /** A block container whose first line is not its element's first, so `text-indent` does not apply. */
  continuesParent?: boolean;
  /** The `::first-line` style that applies to this block container's first line. */
  firstLine?: ComputedStyle;
  /** Of an absolute or fixed box: the ancestor that it is positioned in. */
  containingBlock?: Box;
  /** The absolute and fixed descendants that are laid out once this box has its size. */
  hosted?: Box[];
  /** The rendered legend of a fieldset, which is not among its children. */
  legend?: Box;
  /** Of a footnote call, or of what stands in for a page float: what goes to the edge of the page. */
  insert?: Insert;
  /** An absolute or fixed box inside is laid out by this box or by one further up. */
  leadsToOutOfFlow?: boolean;
  /** It only stands for its inline `element` around the blocks inside that. */
  wrapsBlocksOfInline?: boolean;
  mark?: Mark;
}

const NO_CHILDREN: readonly Box[] = [];

/** A node of the box tree. Layout changes nothing in it but the two caches. */
export class Box {
  readonly kind: BoxKind;
  readonly style: ComputedStyle;
  /** Undefined for anonymous boxes and for text. */
  readonly element: Element | undefined;
  placement: Placement;
  parent: Box | undefined = undefined;
  children: readonly Box[] = NO_CHILDREN;
  hasInlineChildren = false;
  /** Of a text box: its text as written, before white space processing and `text-transform`. Of a leader: its pattern. */
  text = "";
  extras: BoxExtras | undefined = undefined;
  /** Cache: the widths of the content. */
  intrinsic: IntrinsicWidths | undefined = undefined;
  /** Cache: what the box's formatting context derived from the tree alone. Narrow it with `instanceof`. */
  prepared: object | undefined = undefined;

  constructor(kind: BoxKind, placement: Placement, style: ComputedStyle, element?: Element) {
    this.kind = kind;
    this.placement = placement;
    this.style = style;
    this.element = element;
  }

  /** The extras, for the tree builder to add to. */
  extend(): BoxExtras {
    this.extras ??= {};
    return this.extras;
  }

  adopt(children: readonly Box[]): this {
    // An array that has grown has room for 17 at least, and most boxes have one child.
    this.children = children.slice();
    for (const child of children) child.parent = this;
    return this;
  }

  get isAnonymous(): boolean {
    return this.element === undefined || this.extras?.wrapsBlocksOfInline === true;
  }

  /** The tag of the element whose own box this is: undefined for its pseudo-elements. */
  get tag(): string | undefined {
    return this.extras?.pseudo ? undefined : this.element?.tag;
  }

  get variesByPage(): boolean {
    return this.extras?.variesByPage === true;
  }
}

export function textOf(box: Box, values: PageValues): string {
  return box.extras?.pageText?.(values) ?? box.text;
}
