import type { ComputedStyle } from "@fulgur/style";
import type { Box } from "../box.js";
import { ratioOf } from "../core/box-model.js";
import type { LayoutContext } from "../core/context.js";
import type { Space } from "../core/space.js";
import { axisOf, type SelfAlignment, type SelfValue, selfAlignment } from "../items/alignment.js";
import { Item } from "../items/item.js";
import type { Grid } from "./grid.js";
import { type ParentTracks, sharesTracks } from "./subgrid.js";

/** Tracks count from the first implicit one, and the end is exclusive. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

const STRETCH: SelfAlignment = { side: "start", isSafe: false, baseline: undefined, fill: "stretch" };

export class GridItem extends Item {
  readonly columns: Span;
  readonly rows: Span;
  readonly justify: SelfAlignment;
  readonly align: SelfAlignment;
  readonly hasRatio: boolean;
  /** The extra margin that lines its baseline up with those of its row. */
  shim = 0;
  subgrid: Grid | undefined = undefined;
  #parentTracks: ParentTracks | undefined = undefined;

  constructor(box: Box, index: number, container: ComputedStyle, area: { columns: Span; rows: Span }) {
    super(box, index);
    const { style } = box;
    this.columns = area.columns;
    this.rows = area.rows;
    this.justify = sharesTracks(box, "columns")
      ? STRETCH
      : selfAlignment(justifySelfOf(style, container), style, axisOf(container, true));
    this.align = sharesTracks(box, "rows")
      ? STRETCH
      : selfAlignment(alignSelfOf(style, container), style, axisOf(container, false));
    this.hasRatio = ratioOf(box) !== undefined;
    this.furtherRows = area.rows.end - area.rows.start - 1;
  }

  /** A slider is drawn as a replaced box, but stretches like any other control. */
  get #keepsOwnSize(): boolean {
    const { kind, element } = this.box;
    return kind === "replaced" && !(element?.tag === "input" && element.attribute("type")?.toLowerCase() === "range");
  }

  /** `normal` gives way to an aspect ratio and to a replaced box's own size. https://drafts.csswg.org/css-grid-2/#grid-item-sizing */
  get fillsHeight(): boolean {
    const { style } = this.box;
    if (this.subgrid?.inherited.rows) return true;
    if (style.height !== "auto") return false;
    if (this.align.fill !== "normal" || this.#keepsOwnSize) return this.align.fill === "stretch";
    const isWidthFree =
      style.width === "auto" ? !this.justify.fill : typeof style.width === "string" && style.width !== "stretch";
    return !this.hasRatio || isWidthFree;
  }

  /** While columns are sized, even `normal` stretches the height, and the ratio turns that into a width. */
  get widthFollowsRows(): boolean {
    const { style } = this.box;
    if (!this.hasRatio || style.height !== "auto") return false;
    return this.align.fill === "stretch" || (this.align.fill === "normal" && !this.#keepsOwnSize);
  }

  get fillsWidth(): boolean {
    const { style } = this.box;
    if (this.subgrid?.inherited.columns) return true;
    if (style.width !== "auto") return false;
    return this.justify.fill === "stretch" || (this.justify.fill === "normal" && !this.hasRatio && !this.#keepsOwnSize);
  }

  /** Hands a subgrid the tracks that have been sized so far. */
  share(tracks: ParentTracks): void {
    this.#parentTracks = tracks;
    this.forgetLayout();
  }

  override space(context: LayoutContext): Space {
    const space = super.space(context);
    space.parentTracks = this.#parentTracks;
    return space;
  }

  /** In the directions that it shares, a subgrid has no limits of its own. */
  override stretchedWidth(room: number, context: LayoutContext): number {
    if (!this.subgrid?.inherited.columns) return super.stretchedWidth(room, context);
    return Math.max(this.insets.horizontal, room - this.marginWidth);
  }

  override stretchedHeight(room: number): number {
    if (!this.subgrid?.inherited.rows) return super.stretchedHeight(room);
    return Math.max(this.insets.vertical, room - this.marginHeight);
  }

  override get shrinksToFit(): boolean {
    return this.justify.fill === undefined;
  }
}

export function justifySelfOf(item: ComputedStyle, container: ComputedStyle): SelfValue {
  return item.justifySelf.position === "auto" ? container.justifyItems : item.justifySelf;
}

export function alignSelfOf(item: ComputedStyle, container: ComputedStyle): SelfValue {
  return item.alignSelf.position === "auto" ? container.alignItems : item.alignSelf;
}
