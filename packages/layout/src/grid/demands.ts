// What an item asks of its columns and rows. https://drafts.csswg.org/css-grid-2/#algo-terms
import { definiteSize, isScrollContainer, type SizeValue } from "../core/box-model.js";
import type { LayoutContext } from "../core/context.js";
import { contribution, usedWidth, widthOfValue } from "../core/widths.js";
import type { IntrinsicWidths } from "../geometry.js";
import { layoutReplaced } from "../replaced/layout.js";
import type { GridItem, Span } from "./grid-item.js";
import { type Demand, isFlexible } from "./intrinsic-tracks.js";
import type { Occupant } from "./subgrid.js";
import type { TrackList } from "./tracks.js";

/** An item in one direction. Its own sizes are of the border box. */
abstract class ItemDemand implements Demand {
  readonly span: Span;
  protected readonly item: GridItem;
  protected readonly context: LayoutContext;
  protected readonly subgridEdges: number;
  readonly #list: TrackList;

  constructor({ item, span, before, after }: Occupant, list: TrackList, context: LayoutContext) {
    this.subgridEdges = before + after;
    this.item = item;
    this.span = span;
    this.#list = list;
    this.context = context;
  }

  protected abstract readonly margins: number;
  protected abstract readonly inset: number;
  protected abstract readonly size: SizeValue;
  /** Undefined for `auto`. */
  protected abstract styledMinimum(): number | undefined;
  abstract minContent(): number;
  abstract maxContent(): number;

  /** https://drafts.csswg.org/css-grid-2/#min-size-auto */
  minimum(): number {
    const { size, span, margins, inset } = this;
    if (typeof size === "number" || size === "min-content" || size === "max-content") return this.minContent();
    const list = this.#list;
    const styled = this.styledMinimum();
    const followsContent =
      styled === undefined &&
      !isScrollContainer(this.item.box.style) &&
      list.some(span, (track) => track.min === "auto") &&
      (span.end - span.start === 1 || !list.some(span, isFlexible));
    if (!followsContent) return (styled ?? inset) + margins;
    return Math.min(this.minContent(), Math.max(inset + margins, list.fixedSize(span) ?? Infinity));
  }
}

/** The item's area must have no width, so that percentages count as zero, and its height only if that is known. */
export class ColumnDemand extends ItemDemand {
  protected readonly margins = this.item.marginWidth + this.subgridEdges;
  protected readonly inset = this.item.insets.horizontal;
  protected readonly size = this.item.box.style.width;
  #widths: IntrinsicWidths | undefined = undefined;

  protected styledMinimum(): number | undefined {
    const { item } = this;
    return widthOfValue(item.box.style.minWidth, item.widthQuery(this.context, undefined));
  }

  minContent(): number {
    return this.#measure().min + this.margins;
  }

  maxContent(): number {
    return this.#measure().max + this.margins;
  }

  #measure(): IntrinsicWidths {
    this.#widths ??= this.#fromStretchedHeight() ?? contribution(this.item.box, this.context, this.item.areaHeight);
    return this.#widths;
  }

  #fromStretchedHeight(): IntrinsicWidths | undefined {
    const { item } = this;
    if (item.areaHeight === undefined || !item.widthFollowsRows || this.size !== "auto") return undefined;
    const space = item.space(this.context);
    space.width = undefined;
    space.height = item.stretchedHeight(item.areaHeight);
    const width =
      item.box.kind === "replaced"
        ? layoutReplaced(item.box, space).fragment.width
        : usedWidth(item.box, space, item.insets);
    return { min: width, max: width };
  }
}

/** The item's area must have its width, and no height. */
export class RowDemand extends ItemDemand {
  protected readonly margins = this.item.marginHeight + this.item.shim + this.subgridEdges;
  protected readonly inset = this.item.insets.vertical;
  protected readonly size = this.item.box.style.height;

  protected styledMinimum(): number | undefined {
    const { style } = this.item.box;
    const { minHeight } = style;
    if (minHeight === "auto") return undefined;
    if (typeof minHeight === "string" && minHeight !== "stretch") return this.minContent() - this.margins;
    return definiteSize(style, minHeight, undefined, this.inset) ?? this.inset;
  }

  minContent(): number {
    const { item } = this;
    return (item.assumedHeight ?? item.layOut(this.context).fragment.height) + this.margins;
  }

  maxContent(): number {
    return this.minContent();
  }
}
