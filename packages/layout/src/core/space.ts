import type { FloatList } from "../block/float-list.js";
import type { Box } from "../box.js";
import type { Edges } from "../geometry.js";
import type { LayoutContext } from "./context.js";
import { type Gutters, NO_GUTTERS } from "./scrollbars.js";

/** A page or a column. https://drafts.csswg.org/css-break-3/#fragmentainer */
export interface Fragmentainer {
  readonly kind: "page" | "column";
  /** Where a broken box ends. */
  readonly height: number;
  /** Where content must end. It is less than `height` while looking for a break inside a box that would fit. */
  readonly limit: number;
  /** Whether this is a page or lies on one, so that a forced page break applies. */
  readonly isPaged: boolean;
  /** Hears how much was missing whenever something did not fit, so that column balancing knows how far to stretch. */
  readonly onShortage: ((shortage: number) => void) | undefined;
  /** While looking for a break inside a box that would fit: the fragmentainer's own limit. */
  readonly ownLimit?: number | undefined;
  /** The empty block before which that break goes, if it is known. */
  readonly breaksBefore?: Box | undefined;
}

/**
 * How a height that the parent imposes acts.
 * - `definite`: it is exact, and percentages inside resolve against it.
 * - `indefinite`: it is exact, but percentages inside act as `auto`.
 * - `content`: there is none, and the box's own `height`, `min-height` and `max-height` are ignored too.
 */
export type HeightMode = "definite" | "indefinite" | "content";

/** The room that a parent offers a box. The parent sets the fields it needs; the box's layout only reads them. */
export class Space {
  readonly context: LayoutContext;
  /** For the margin box. */
  availableWidth: number;
  /** The containing block, for percentages. */
  percentWidth: number;
  percentHeight: number | undefined;
  /** Whether `width: auto` shrinks to fit rather than filling `availableWidth`. */
  shrinksToFit = false;
  /** Border-box sizes that the parent has settled. They beat the box's own, minimum and maximum included. */
  width: number | undefined = undefined;
  height: number | undefined = undefined;
  heightMode: HeightMode = "definite";
  /** The height is a minimum, as content may need more: in a table cell, or where breaks push content down. */
  heightCanGrow = false;
  /** Replaces the style's border widths, for a cell with collapsed borders. */
  border: Edges | undefined = undefined;

  /** The room for scroll bars. Only `layoutBox` sets it. */
  gutters: Gutters = NO_GUTTERS;
  /** Of a subgrid: the tracks that it takes from its parent. Narrow it with `instanceof`. */
  parentTracks: object | undefined = undefined;

  /** Undefined where the box cannot break. */
  fragmentainer: Fragmentainer | undefined = undefined;
  /** From the top of the fragmentainer to the top of the box's border box. */
  offset = 0;
  /** Nothing comes before the box in this fragmentainer, so it must take some content even if that overflows. */
  isAtStart = false;

  /** Set only for a block that shares its parent's block formatting context: the floats so far, and its place among them. */
  floats: FloatList | undefined = undefined;
  floatX = 0;
  floatY = 0;

  constructor(context: LayoutContext, width: number, percentHeight: number | undefined) {
    this.context = context;
    this.availableWidth = width;
    this.percentWidth = width;
    this.percentHeight = percentHeight;
  }

  /** Lets the box break. */
  within(fragmentainer: Fragmentainer | undefined, offset: number, isAtStart: boolean): this {
    this.fragmentainer = fragmentainer;
    this.offset = offset;
    this.isAtStart = isAtStart;
    return this;
  }
}

export function pageOfHeight(height: number, limit = height): Fragmentainer {
  return { kind: "page", height, limit: Math.min(height, limit), isPaged: true, onShortage: undefined };
}
