// What block layout and inline layout know of each other. Positions are measured from the block's border box.
import type { Box } from "../box.js";
import type { LineFragment } from "../fragment.js";
import type { LayoutContext } from "./context.js";

/** The horizontal room between floats. */
export interface Band {
  readonly left: number;
  readonly right: number;
}

/** The floats around a block's lines. The block keeps the fragments of those that are placed. */
export interface LineFloats {
  /** The room from `y` down to `y + height`, within the block's content box. */
  band(y: number, height: number): Band;
  /** The nearest bottom below `y` of a float that narrows that band, or undefined if none does. */
  nextBottom(y: number, height: number): number | undefined;
  /** The lowest bottom of the floats that `clear` on this box (a `<br>`) clears; -Infinity if there are none. */
  clearance(box: Box): number;
  /** The width of a float's margin box. */
  widthOf(float: Box): number;
  /** Lays a float out, no higher than `y`. Call it once for each float, in order. */
  place(float: Box, y: number): void;
}

export interface LineArea {
  readonly context: LayoutContext;
  /** The block's content box. */
  readonly left: number;
  readonly width: number;
  readonly percentHeight: number | undefined;
  readonly floats: LineFloats;
}

export interface Line {
  /** Placed: it is lower than the `y` that was asked for if floats pushed it down. */
  readonly fragment: LineFragment;
  readonly baseline: number;
  /** Where the next line may start: the line's bottom, or the clearance of a `<br>`. */
  readonly bottom: number;
  /** It holds nothing that takes room, and so has no height. https://drafts.csswg.org/css-inline-3/#invisible-line-boxes */
  readonly isPhantom: boolean;
  /** Where the next line starts, whatever its width will be. Undefined after the last line. */
  readonly next: object | undefined;
}

/** Gives a block's lines one at a time, so that a page only pays for its own. */
export interface LineSource {
  /** The next line, no higher than `y`. Not to be called after a line without `next`. */
  nextLine(y: number): Line;
}
