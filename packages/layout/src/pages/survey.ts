// One walk over a laid-out page, for what starts on it and for what sticks out of it.
import type { Matrix } from "@fulgur/style";
import type { Box } from "../box.js";
import { isMonolithic } from "../core/breaks.js";
import type { BoxFragment, Fragment } from "../fragment.js";
import { multiply, transformedBounds, transformOf } from "../transform.js";
import type { Insert, Mark } from "./mark.js";

export interface FoundMark {
  readonly mark: Mark;
  readonly x: number;
  readonly y: number;
  /** No content comes before it on the page. */
  readonly isAtStart: boolean;
}

export interface FoundInsert {
  readonly insert: Insert;
  /** The end of the line that calls it, or its place in the flow. */
  readonly bottom: number;
  readonly isAtStart: boolean;
}

/** What a fragment takes over from the boxes around it. */
interface Surroundings {
  readonly matrix: Matrix | undefined;
  readonly isClippedX: boolean;
  /** Clipped or positioned, so that it needs no slices on later pages. */
  readonly isSettledY: boolean;
  /** In a fixed box, which is on every page and never widens one. */
  readonly isFixed: boolean;
}

const OPEN: Surroundings = { matrix: undefined, isClippedX: false, isSettledY: false, isFixed: false };

export class PageSurvey {
  readonly marks: FoundMark[] = [];
  readonly inserts: FoundInsert[] = [];
  hasContent = false;
  /** How far any box reaches. */
  left = 0;
  right = 0;
  /** Where the boxes that end on this page end. */
  bottom = 0;
  /** Where the lowest unbreakable content ends. */
  unbreakableBottom = 0;
  /** The first text or image that the page's side cuts through. */
  cut: Box | undefined = undefined;
  readonly #width: number;
  readonly #isRightToLeft: boolean;
  #lineBottom = 0;
  #hadContentBeforeLine = false;

  constructor(page: BoxFragment) {
    this.#width = page.width;
    this.#isRightToLeft = page.style.direction === "rtl";
    this.#visit(page.children, 0, page.y, OPEN);
  }

  #visit(fragments: readonly Fragment[], originX: number, originY: number, around: Surroundings): void {
    for (const fragment of fragments) {
      const x = originX + fragment.x;
      const y = originY + fragment.y;
      if (fragment.kind === "box") this.#visitBox(fragment, x, y, around);
      else if (fragment.kind === "line") {
        this.#lineBottom = y + fragment.height;
        this.#hadContentBeforeLine = this.hasContent;
        this.#visit(fragment.children, x, y, around);
        if (fragment.height > 0 && !around.isFixed) this.hasContent = true;
        if (!around.isSettledY) this.bottom = Math.max(this.bottom, y + fragment.height);
      } else if (fragment.kind === "text") {
        this.#reach(fragment.box, x, y, fragment.width, around, true);
        if (!around.isSettledY && y > this.unbreakableBottom) this.unbreakableBottom = y;
      } else if (fragment.kind === "placeholder") this.#note(fragment.box, x, y, y);
    }
  }

  #visitBox(fragment: BoxFragment, x: number, y: number, outer: Surroundings): void {
    const { box, width, height, extras } = fragment;
    if (box.extras && !extras?.isRepeat) this.#note(box, x, y, Math.max(y, this.#lineBottom));
    const around = surroundingsOf(fragment, x, y, outer);
    if (width > 0 && height > 0) this.#reach(box, x, y, width, around, box.kind === "replaced", height);
    const endsHere = !extras?.continues && box.kind !== "inline";
    if (endsHere && !around.isSettledY) {
      this.bottom = Math.max(this.bottom, y + height);
      if (isMonolithic(box)) this.unbreakableBottom = Math.max(this.unbreakableBottom, y + height);
    }
    const { overflowX, overflowY, contain } = fragment.style;
    const clips = box.kind !== "inline" && (overflowX !== "visible" || overflowY !== "visible" || contain.paint);
    const inner = clips
      ? { ...around, isClippedX: around.isClippedX || overflowX !== "visible" || contain.paint, isSettledY: true }
      : around;
    this.#visit(fragment.children, x, y, inner);
    if (endsHere && height > 0 && !around.isFixed) this.hasContent = true;
  }

  #note(box: Box, x: number, y: number, bottom: number): void {
    const { mark, insert } = box.extras ?? {};
    if (mark) this.marks.push({ mark, x, y, isAtStart: !this.hasContent });
    if (insert)
      this.inserts.push({
        insert,
        bottom: box.placement === "inline" ? bottom : y,
        isAtStart: !this.#hadContentBeforeLine,
      });
  }

  #reach(box: Box, x: number, y: number, width: number, around: Surroundings, isContent: boolean, height = 0): void {
    if (around.isClippedX || (!around.matrix && x >= 0 && x + width <= this.#width)) return;
    const bounds = around.matrix ? transformedBounds(around.matrix, { x, y, width, height }) : { x, width };
    const left = bounds.x;
    const right = left + bounds.width;
    if (!around.isFixed) {
      this.left = Math.min(this.left, left);
      this.right = Math.max(this.right, right);
    }
    // What lies wholly before the start of the lines was put there to hide it.
    const isHidden = this.#isRightToLeft ? left >= this.#width : right <= 0;
    const isCut = (left < -CUT_TOLERANCE || right > this.#width + CUT_TOLERANCE) && !isHidden;
    if (isCut && isContent && box.style.visibility === "visible") this.cut ??= box;
  }
}

/** A glyph's side bearing may be cut without loss. */
const CUT_TOLERANCE = 1.5;

function surroundingsOf(fragment: BoxFragment, x: number, y: number, outer: Surroundings): Surroundings {
  const { box, style } = fragment;
  let around = outer;
  if (box.placement === "out-of-flow") {
    const isOnPage = box.extras?.containingBlock?.parent === undefined;
    const isFixed = outer.isFixed || (isOnPage && style.position === "fixed");
    around = {
      matrix: outer.matrix,
      isClippedX: (outer.isClippedX && !isOnPage) || style.clip !== "auto",
      isSettledY: true,
      isFixed,
    };
  }
  const own = transformOf(fragment);
  if (!own) return around;
  const placed = multiply(multiply([1, 0, 0, 1, x, y], own), [1, 0, 0, 1, -x, -y]);
  return { ...around, matrix: around.matrix ? multiply(around.matrix, placed) : placed, isSettledY: true };
}
