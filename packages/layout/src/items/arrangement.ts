// What flex and grid layout work out for the unbroken container, and what breaking needs to know of it.
import type { Frame } from "../core/frame.js";
import type { Placeholder } from "../fragment.js";
import type { Item } from "./item.js";

/** Items that start side by side: a flex line, a grid row, or one item of a flex column. */
export interface Row {
  /** From the top of the container's content box. */
  readonly top: number;
  readonly bottom: number;
  /** The gap above the row, which disappears at a break. */
  readonly gap: number;
  /** The margin and the room from alignment between the gap and the row, which a forced break keeps. */
  readonly margin: number;
  readonly items: readonly Item[];
}

export interface BaselineSource {
  readonly item: Item;
  readonly which: "first" | "last";
}

export interface Arrangement {
  /** The three break in slightly different ways. */
  readonly kind: "flex-rows" | "flex-columns" | "grid";
  /** In tree order. */
  readonly items: readonly Item[];
  /** In tree order, measured from the border box. */
  readonly placeholders: readonly Placeholder[];
  /** The height that the items ask of the content box. */
  readonly naturalHeight: number;
  readonly firstBaseline: BaselineSource | undefined;
  readonly lastBaseline: BaselineSource | undefined;
  /** Runs of rows, from the top down, that break independently. Only a flex column that wraps has more than one. */
  lanes(): readonly (readonly Row[])[];
}

/** The height of the unbroken content box, given the height that the items ask of it. */
export function usedContentHeight(frame: Frame, naturalHeight: number): number {
  return Math.max(0, frame.usedHeight(naturalHeight + frame.verticalInset) - frame.verticalInset);
}
