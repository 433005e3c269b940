// Places floats, and answers for them in one block's coordinates. https://drafts.csswg.org/css2/#float-position
import type { Box } from "../box.js";
import { marginsOf, usedMargin } from "../core/box-model.js";
import { Appeal, appealBefore, chooseBreak, fits, withOwnLimit } from "../core/breaks.js";
import { layoutBox, measureBox, place } from "../core/layout-box.js";
import type { Band, LineFloats } from "../core/lines.js";
import type { LayoutResult, Resume } from "../core/result.js";
import { Space } from "../core/space.js";
import { FloatList, type FloatSide } from "./float-list.js";
import type { BlockFlow } from "./flow.js";
import { clearOf, floatSideOf } from "./sides.js";
import { widthBeforeLayout } from "./widths.js";

/** A float that goes on in the next fragmentainer reaches this far past the end, so that whatever clears it moves there. */
const PAST_THE_END = 1;

export class BlockFloats implements LineFloats {
  list: FloatList;
  /** Floats that `place` passes over, as an earlier fragment has dealt with them. */
  placedEarlier: ReadonlySet<Box> | undefined = undefined;
  /** The box whose clearance was last asked for. */
  lastCleared: Box | undefined = undefined;
  readonly #flow: BlockFlow;
  readonly #originX: number;
  readonly #originY: number;
  /** The content box, in the block's own coordinates. */
  readonly #content: Band;

  constructor(flow: BlockFlow) {
    const { space, left, contentWidth } = flow.frame;
    this.#flow = flow;
    this.list = space.floats ?? FloatList.EMPTY;
    this.#originX = space.floatX;
    this.#originY = space.floatY;
    this.#content = { left, right: left + contentWidth };
  }

  get bottom(): number {
    return this.list.bottom - this.#originY;
  }

  /** No further float can start in this fragmentainer. */
  get isFull(): boolean {
    return this.list.lastTop - this.#originY > this.#flow.end;
  }

  band(y: number, height: number): Band {
    return this.#bandOf(this.list, y, height);
  }

  /** The content box less the floats that came before this block. */
  outerBand(y: number, height: number): Band {
    const outer = this.#flow.frame.space.floats;
    return outer ? this.#bandOf(outer, y, height) : this.#content;
  }

  nextBottom(y: number, height: number): number | undefined {
    if (this.bottom <= y) return undefined;
    const bottom = this.list.nextBottom(y + this.#originY, height, this.#sharedContent());
    return bottom === undefined ? undefined : bottom - this.#originY;
  }

  clearance(box: Box): number {
    const clear = clearOf(box);
    if (clear === "none") return -Infinity;
    this.lastCleared = box;
    return this.list.clearance(clear) - this.#originY;
  }

  widthOf(float: Box): number {
    if (this.placedEarlier?.has(float)) return 0;
    const { left, right } = marginsOf(float.style, this.#flow.frame.contentWidth);
    return Math.max(0, left + widthBeforeLayout(float, this.#spaceForFloat()) + right);
  }

  place(float: Box, y: number): void {
    if (!this.placedEarlier?.has(float)) this.layOut(float, y, undefined);
  }

  layOut(float: Box, minY: number, resume: Resume | undefined): void {
    const { frame, end } = this.#flow;
    const side = floatSideOf(float);

    const lowest = Math.max(
      minY,
      this.list.lastTop - this.#originY,
      resume ? -Infinity : this.#clearanceOfFloat(float),
    );
    if (lowest > end && lowest > minY) {
      this.#defer(float, side, resume);
      return;
    }
    frame.context.job.checkpoint();
    const margins = marginsOf(float.style, frame.contentWidth);
    const space = this.#spaceForFloat();
    const unbroken = frame.fragmentainer || resume ? undefined : measureBox(float, space);
    const width = margins.left + (unbroken?.fragment.width ?? widthBeforeLayout(float, space)) + margins.right;
    const { top, band } = this.#findRoom(lowest, width);
    const y = resume ? top : top + margins.top;
    const result = unbroken ?? this.#layOutBreakable(float, space, { y, isPushed: top > minY }, resume);
    if (!result) {
      this.#defer(float, side, resume);
      return;
    }
    const left = side === "left" ? band.left : band.right - width;
    this.#flow.children.push(place(result.fragment, left + margins.left, y, space));
    if (result.resume) this.#flow.parallel.push({ box: float, resume: result.resume });
    if (resume?.isPastEnd) return;
    const boxBottom = y + result.fragment.height;
    const bottom = result.isBroken
      ? end + PAST_THE_END
      : Math.min(boxBottom + margins.bottom, Math.max(end, boxBottom));
    this.#exclude(side, side === "left" ? left + Math.max(0, width) : Math.min(left, band.right), top, bottom);
  }

  #bandOf(list: FloatList, y: number, height: number): Band {
    if (list.bottom <= y + this.#originY) return this.#content;
    const { left, right } = list.band(y + this.#originY, height, this.#sharedContent());
    return { left: left - this.#originX, right: right - this.#originX };
  }

  #clearanceOfFloat(float: Box): number {
    return this.list.clearance(clearOf(float)) - this.#originY;
  }

  /** The highest place at or below `lowest` with room for `width`, or with no float beside it. */
  #findRoom(lowest: number, width: number): { top: number; band: Band } {
    let top = lowest;
    for (;;) {
      const band = this.band(top, 0);
      const next = band.right - band.left >= width ? undefined : this.nextBottom(top, 0);
      if (next === undefined) return { top, band };
      top = next;
    }
  }

  /** Undefined if the float had better start in the next fragmentainer. */
  #layOutBreakable(
    float: Box,
    space: Space,
    { y, isPushed }: { y: number; isPushed: boolean },
    resume: Resume | undefined,
  ): LayoutResult | undefined {
    const { frame } = this.#flow;
    const fragmentainer = withOwnLimit(frame.fragmentainer);
    const offset = frame.space.offset + y;
    const isAtStart = resume !== undefined || (this.#flow.isAtStart && !isPushed);
    if (!isAtStart && !fits(fragmentainer, offset)) return undefined;
    const result = layoutBox(float, space.within(fragmentainer, offset, isAtStart), resume);
    if (!fragmentainer) return result;
    const before = appealBefore("auto", true, isAtStart);
    // A float's margin is not cut short at a break, so it has to fit as well.
    const bottom = offset + result.fragment.height + usedMargin(float.style.marginBottom, frame.contentWidth);
    if (!isAtStart && !result.isBroken && !fits(fragmentainer, bottom)) return undefined;
    // A forced break in a float ends only the float's own flow.
    const choice = result.forced ? "inside" : chooseBreak(result, fragmentainer, offset, before);
    return choice === "before" && before !== Appeal.Impossible ? undefined : result;
  }

  #defer(float: Box, side: FloatSide, resume: Resume | undefined): void {
    const past = this.#flow.end + PAST_THE_END;
    this.#flow.parallel.push({ box: float, resume });
    if (this.isFull && this.list.clearance(side) - this.#originY >= past) return;
    this.#exclude(side, side === "left" ? -Infinity : Infinity, past, past);
  }

  #exclude(side: FloatSide, edge: number, top: number, bottom: number): void {
    const y = this.#originY;
    this.list = this.list.with({ side, edge: edge + this.#originX, top: top + y, bottom: Math.max(top, bottom) + y });
  }

  #spaceForFloat(): Space {
    const { context, contentWidth, percentHeight } = this.#flow.frame;
    const space = new Space(context, contentWidth, percentHeight);
    space.shrinksToFit = true;
    return space;
  }

  #sharedContent(): Band {
    return { left: this.#content.left + this.#originX, right: this.#content.right + this.#originX };
  }
}
