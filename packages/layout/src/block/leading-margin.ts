// Floats and page breaks need a block's position before it is laid out, and that depends on the margins of its first
// descendants. So those are found ahead, from the styles alone. https://drafts.csswg.org/css2/#collapsing-margins
import type { Box } from "../box.js";
import { definiteSize, insetsOf, ratioOf, usedLength, usedMargin } from "../core/box-model.js";
import { Space } from "../core/space.js";
import { usedWidth } from "../core/widths.js";
import { hasLineContent } from "../inline/index.js";
import type { BlockFlow } from "./flow.js";
import { isFormattingRoot } from "./formatting-root.js";
import { type CollapsedMargin, joinMargins, NO_MARGIN, sizeOf, withMargin } from "./margins.js";
import { clearOf, floatSideOf } from "./sides.js";
import { widthBeforeLayout } from "./widths.js";

export class LeadingMargin {
  /** The child's top margin with all those inside it that adjoin it. */
  margin: CollapsedMargin = NO_MARGIN;
  /** The child is empty, so its top and bottom margins adjoin too. */
  readonly collapsesThrough: boolean;
  readonly #flow: BlockFlow;
  /** The floats that the margin would take down with it. */
  readonly #passedFloats: Box[] = [];
  #dropsDefaultMargins: boolean;

  constructor(child: Box, flow: BlockFlow) {
    this.#flow = flow;
    this.#dropsDefaultMargins = flow.dropsDefaultMargins;
    this.collapsesThrough = this.#enter(child);
  }

  /** Adds the margins from the top of `box` inwards, and tells whether they reach its bottom. */
  #enter(box: Box): boolean {
    const { style } = box;
    if (!(this.#dropsDefaultMargins && style.hasQuirkyMarginTop)) this.#add(box, style.marginTop);
    if (style.borderTopWidth > 0 || this.#isPositive(box, style.paddingTop) || isFormattingRoot(box)) return false;
    this.#dropsDefaultMargins ||= this.#flow.frame.context.isQuirks && box.element?.tag === "body";
    if (box.hasInlineChildren) {
      if (hasLineContent(box)) return false;
      this.#passFloatsIn(box);
    } else {
      for (const child of box.children) {
        if (child.placement === "float") this.#passedFloats.push(child);
        if (child.placement !== "block") continue;
        if (this.#hasClearance(child) || this.#movesBelowFloats(child) || !this.#enter(child)) return false;
        if (!(this.#dropsDefaultMargins && child.style.hasQuirkyMarginBottom))
          this.#add(child, child.style.marginBottom);
      }
    }
    return this.#hasNoHeight(box);
  }

  #hasNoHeight(box: Box): boolean {
    const { style } = box;
    if (style.borderBottomWidth > 0 || this.#isPositive(box, style.paddingBottom) || box.extras?.marker) return false;
    const isPercentage = typeof style.height === "object" || typeof style.minHeight === "object";
    const base = isPercentage ? this.#percentHeightFor(box) : undefined;
    const height = definiteSize(style, style.height, base, 0);
    return !(height ?? ratioOf(box)) && !definiteSize(style, style.minHeight, base, 0);
  }

  /** Clearance parts a child's margin from those above it. */
  #hasClearance(child: Box): boolean {
    const clear = clearOf(child);
    if (clear === "none") return false;
    if (this.#passedFloats.some((float) => clear === "both" || clear === floatSideOf(float))) return true;
    const flow = this.#flow;
    const margin = withMargin(this.margin, usedMargin(child.style.marginTop, this.#percentWidthFor(child)));
    return flow.floats.clearance(child) > flow.y + sizeOf(joinMargins(flow.pendingMargin, margin));
  }

  /** So does having no room beside those floats. */
  #movesBelowFloats(child: Box): boolean {
    if (this.#passedFloats.length === 0 || !isFormattingRoot(child)) return false;
    const available = this.#percentWidthFor(child);
    const widthOf = (box: Box, availableWidth: number) => {
      const space = new Space(this.#flow.frame.context, available, undefined);
      space.availableWidth = availableWidth;
      space.shrinksToFit = box !== child;
      return widthBeforeLayout(box, space);
    };
    const room =
      available - this.#passedFloats.reduce((widest, float) => Math.max(widest, widthOf(float, available)), 0);
    return widthOf(child, Math.max(0, room)) > room;
  }

  #passFloatsIn(box: Box): void {
    for (const child of box.children) {
      if (child.placement === "float") this.#passedFloats.push(child);
      else if (child.kind === "inline") this.#passFloatsIn(child);
    }
  }

  #add(box: Box, margin: Box["style"]["marginTop"]): void {
    const base = typeof margin === "object" ? this.#percentWidthFor(box) : 0;
    this.margin = withMargin(this.margin, usedMargin(margin, base));
  }

  #isPositive(box: Box, padding: Box["style"]["paddingTop"]): boolean {
    return typeof padding === "number" ? padding > 0 : usedLength(padding, this.#percentWidthFor(box)) > 0;
  }

  #percentWidthFor({ parent }: Box): number {
    const { frame } = this.#flow;
    if (!parent || parent === frame.box) return frame.contentWidth;
    const outer = this.#percentWidthFor(parent);
    const insets = insetsOf(parent.style, outer);
    return usedWidth(parent, new Space(frame.context, outer, undefined), insets) - insets.horizontal;
  }

  #percentHeightFor({ parent }: Box): number | undefined {
    const { frame } = this.#flow;
    if (!parent || parent === frame.box) return frame.percentHeight;
    const outer = this.#percentHeightFor(parent);
    const looksFurther = parent.isAnonymous || (frame.context.isQuirks && parent.style.height === "auto");
    return looksFurther ? outer : definiteSize(parent.style, parent.style.height, outer, 0);
  }
}
