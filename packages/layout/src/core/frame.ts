import type { Box } from "../box.js";
import { clamp, type Edges } from "../geometry.js";
import {
  borderOf,
  definiteSize,
  heightFromWidth,
  isContentKeyword,
  isScrollContainer,
  marginsOf,
  paddingOf,
  ratioOf,
  type SizeValue,
  sumInsets,
} from "./box-model.js";
import { isMonolithic } from "./break-rules.js";
import { shortened } from "./breaks.js";
import type { LayoutContext } from "./context.js";
import type { Resume } from "./result.js";
import type { Fragmentainer, Space } from "./space.js";
import { usedWidth } from "./widths.js";

/**
 * All that is known of a box before its content is laid out. A formatting context makes one, places its children in
 * it, and hands both to `finishBox`. Sizes are of the border box unless their name says otherwise.
 */
export class Frame {
  readonly box: Box;
  readonly space: Space;
  readonly context: LayoutContext;
  readonly resume: Resume | undefined;
  /** Of the unbroken box. */
  readonly border: Edges;
  readonly padding: Edges;
  readonly verticalInset: number;
  readonly width: number;
  readonly contentWidth: number;
  /** Edges that would leave no room for content are not cloned. https://drafts.csswg.org/css-break-3/#break-decoration */
  readonly clonesEdges: boolean;
  /** Where content starts in this fragment. A continued box has no top border and padding, unless they are cloned. */
  readonly left: number;
  readonly top: number;
  /** The bottom border and padding. */
  readonly bottomInset: number;
  /** Over all fragments, if it does not depend on the content. */
  readonly height: number | undefined;
  readonly minHeight: number;
  readonly maxHeight: number;
  /** Whether `height` is only a minimum. */
  readonly heightCanGrow: boolean;
  /** What percentage heights of children resolve against. */
  readonly percentHeight: number | undefined;
  /** Where the children break; undefined if they cannot. */
  readonly fragmentainer: Fragmentainer | undefined;

  constructor(box: Box, space: Space, resume?: Resume) {
    const { style } = box;
    const border = space.border ?? borderOf(style);
    const padding = paddingOf(style, space.percentWidth);
    const insets = sumInsets(border, padding);
    const { side, bottom } = space.gutters;
    this.box = box;
    this.space = space;
    this.context = space.context;
    this.resume = resume;
    this.border = border;
    this.padding = padding;
    this.verticalInset = insets.vertical + bottom;
    this.width = Math.max(insets.horizontal, usedWidth(box, space, insets));
    this.contentWidth = Math.max(0, this.width - insets.horizontal - side);
    this.left = border.left + padding.left + (style.direction === "rtl" ? side : 0);
    this.clonesEdges =
      style.boxDecorationBreak === "clone" &&
      (resume ? space.offset : 0) + this.verticalInset < (space.fragmentainer?.height ?? Infinity);
    this.top = !resume || (this.clonesEdges && !resume.isPastEnd) ? border.top + padding.top : 0;
    this.bottomInset = border.bottom + padding.bottom + bottom;

    const usesStyle = space.height === undefined && space.heightMode !== "content" && box.kind !== "cell";
    const minHeight = (usesStyle ? this.#heightOf(style.minHeight) : undefined) ?? insets.vertical;
    this.minHeight = this.#fillsPage ? Math.max(minHeight, this.#heightOfPageFill()) : minHeight;
    this.maxHeight = (usesStyle ? this.#heightOf(style.maxHeight) : undefined) ?? Infinity;
    let height = usesStyle ? this.#heightOf(style.height) : space.height;
    let heightCanGrow = space.heightCanGrow || (usesStyle && isContentKeyword(style.minHeight));
    const ratio = height === undefined ? ratioOf(box) : undefined;
    if (ratio) {
      height = heightFromWidth(this.width, ratio, insets);
      // https://drafts.csswg.org/css-sizing-4/#aspect-ratio-minimum
      heightCanGrow ||= style.minHeight === "auto" && typeof style.height === "string" && !isScrollContainer(style);
    }
    this.height = height === undefined ? undefined : clamp(height, this.minHeight, this.maxHeight);
    this.heightCanGrow = heightCanGrow;
    this.percentHeight = this.#percentHeight();

    const fragmentainer =
      space.fragmentainer && !isMonolithic(box) && !this.#isClippedWithin(space.fragmentainer)
        ? space.fragmentainer
        : undefined;
    this.fragmentainer = fragmentainer && this.clonesEdges ? shortened(fragmentainer, this.bottomInset) : fragmentainer;
  }

  /** Where the fragmentainer ends. */
  get end(): number {
    return this.fragmentainer ? this.fragmentainer.height - this.space.offset : Infinity;
  }

  /** The height of the box's earlier fragments. */
  get consumed(): number {
    return this.resume?.consumed ?? 0;
  }

  /** The box's height over all its fragments, given the height that its content, border and padding ask for. */
  usedHeight(naturalHeight: number): number {
    const { style, kind } = this.box;
    let natural = naturalHeight;
    if (style.contain.size && kind !== "cell") {
      natural =
        this.verticalInset + (typeof style.containIntrinsicHeight === "number" ? style.containIntrinsicHeight : 0);
    }
    if (this.height === undefined) return clamp(natural, this.minHeight, this.maxHeight);
    if (this.heightCanGrow) return Math.max(this.height, Math.min(natural, this.maxHeight));
    const shrinks = this.space.height === undefined && isContentKeyword(style.maxHeight);
    return shrinks ? clamp(natural, this.minHeight, this.height) : this.height;
  }

  /** What overflows a box that clips it and that fits here is never seen, so there is nothing to break. */
  #isClippedWithin({ limit }: Fragmentainer): boolean {
    if (this.box.style.overflowY === "visible" || this.resume || this.heightCanGrow) return false;
    return this.space.offset + (this.height ?? this.maxHeight) <= limit;
  }

  /** https://quirks.spec.whatwg.org/#the-body-element-fills-the-html-element-quirk */
  get #fillsPage(): boolean {
    if (!this.context.isQuirks) return false;
    const { tag, style, placement } = this.box;
    const isOutermost = tag === "body" || tag === "html";
    return isOutermost && placement === "block" && style.height === "auto" && style.maxHeight === "none";
  }

  #heightOfPageFill(): number {
    const { percentHeight, percentWidth, fragmentainer, offset } = this.space;
    if (percentHeight === undefined || !fragmentainer || this.resume) return 0;
    const { top, bottom } = marginsOf(this.box.style, percentWidth);
    return Math.min(percentHeight - top, fragmentainer.height - offset) - bottom;
  }

  #heightOf(value: SizeValue): number | undefined {
    return definiteSize(
      this.box.style,
      value,
      this.space.percentHeight,
      this.verticalInset - this.space.gutters.bottom,
    );
  }

  #percentHeight(): number | undefined {
    const { box, space } = this;
    if (space.height !== undefined && space.heightMode === "indefinite") return undefined;
    if (this.height !== undefined) return Math.max(0, this.height - this.verticalInset);
    if (this.#fillsPage && space.percentHeight !== undefined) {
      const { top, bottom } = marginsOf(box.style, space.percentWidth);
      return Math.max(0, space.percentHeight - top - bottom - this.verticalInset);
    }
    if (box.kind !== "block" || space.heightMode === "content") return undefined;
    if (box.isAnonymous) return space.percentHeight;
    // https://quirks.spec.whatwg.org/#the-percentage-height-calculation-quirk
    const looksFurther = this.context.isQuirks && box.style.height === "auto" && box.placement !== "out-of-flow";
    return looksFurther ? space.percentHeight : undefined;
  }
}
