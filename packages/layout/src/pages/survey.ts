// One walk over a laid-out page, for what starts on it and for what sticks out of it.

import type { Matrix } from "@fulgur/style";
import type { Box } from "../box.js";
import { relativeY } from "../core/box-model.js";
import { isMonolithic } from "../core/break-rules.js";
import { type BoxFragment, type Fragment, isBlank } from "../fragment.js";
import type { Rect } from "../geometry.js";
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

/** Text or an image that sticks out at a side of the page area. */
export interface Protrusion {
  readonly box: Box;
  readonly distance: number;
}

/** What a fragment takes over from the boxes around it. */
interface Surroundings {
  /** How far relative offsets have moved things down. The flow goes on as if they had not. */
  readonly shift: number;
  readonly matrix: Matrix | undefined;
  readonly isClippedX: boolean;
  readonly isClippedY: boolean;
  /** A fixed box is on every page, and never widens or adds one. */
  readonly flow: "normal" | "absolute" | "fixed";
}

const OPEN: Surroundings = { matrix: undefined, isClippedX: false, isClippedY: false, flow: "normal", shift: 0 };

export class PageSurvey {
  readonly marks: FoundMark[] = [];
  readonly inserts: FoundInsert[] = [];
  hasContent = false;
  /** How far any box reaches to the sides. */
  left = 0;
  right = 0;
  /** The furthest at each side. */
  leftProtrusion: Protrusion | undefined = undefined;
  rightProtrusion: Protrusion | undefined = undefined;
  /** The scroll containers that hide some of their content. */
  readonly scrollers: Box[] = [];
  /** Where the boxes that end on this page end. */
  bottom = 0;
  /** Where the lowest unbreakable content ends: in the normal flow, and wherever it has been positioned. */
  readonly unbreakableBottom = { normal: 0, absolute: 0 };
  /** Whether a fixed box has text above or below the page area. */
  hasFixedTextOutside = false;
  readonly #width: number;
  readonly #height: number;
  readonly #isRightToLeft: boolean;
  #lineBottom = 0;
  #hadContentBeforeLine = false;

  constructor(page: BoxFragment, height: number) {
    this.#width = page.width;
    this.#height = height;
    this.#isRightToLeft = page.style.direction === "rtl";
    this.#visit(page.children, 0, page.y, OPEN);
  }

  #visit(fragments: readonly Fragment[], originX: number, originY: number, around: Surroundings): void {
    for (const fragment of fragments) {
      const x = originX + fragment.x;
      const y = originY + fragment.y;
      if (fragment.kind === "box") this.#visitBox(fragment, x, y, around);
      else if (fragment.kind === "text") {
        if ((around.matrix || x < 0 || x + fragment.width > this.#width) && !isBlank(fragment))
          this.#reach(fragment.box, { x, y, width: fragment.width, height: 0 }, around);
        if (y < 0 || y > this.#height) this.#noteUnbreakable(y, around);
      } else if (fragment.kind === "line") {
        this.#lineBottom = y + fragment.height;
        this.#hadContentBeforeLine = this.hasContent;
        const lowest = this.unbreakableBottom.absolute;
        this.#visit(fragment.children, x, y, around);
        // What follows starts below the whole line, not below what sticks out of the page in it.
        if (this.unbreakableBottom.absolute > lowest + 1) this.#noteUnbreakable(y + fragment.height, around);
        if (fragment.height > 0) this.#noteContent(y + fragment.height, around);
      } else if (fragment.kind === "placeholder") this.#note(fragment.box, x, y);
    }
  }

  #visitBox(fragment: BoxFragment, x: number, y: number, outer: Surroundings): void {
    const { box, width, height, extras } = fragment;
    if (box.extras && !extras?.isRepeat) this.#note(box, x, y);
    if (extras?.hidesContent) this.scrollers.push(box);
    const around = surroundingsOf(fragment, x, y, outer);
    if (width > 0 && height > 0 && (around.matrix || x < 0 || x + width > this.#width) && !isBareInline(fragment))
      this.#reach(box, { x, y, width, height }, around);
    if (y + height > this.#height && box.kind !== "inline" && around.flow !== "fixed" && isMonolithic(box))
      this.#noteUnbreakable(y + height, around);
    this.#visit(fragment.children, x, y, inside(fragment, around));
    if (height > 0 && !extras?.continues && box.kind !== "inline") this.#noteContent(y + height, around);
  }

  #noteContent(bottom: number, { flow, isClippedY, matrix }: Surroundings): void {
    if (flow === "fixed") return;
    this.hasContent = true;
    if (flow === "normal" && !isClippedY && !matrix && bottom > this.bottom) this.bottom = bottom;
  }

  #noteUnbreakable(bottom: number, { flow, isClippedY, matrix, shift }: Surroundings): void {
    if (isClippedY || matrix) return;
    const lowest = this.unbreakableBottom;
    if (flow === "fixed") this.hasFixedTextOutside = true;
    else lowest.absolute = Math.max(lowest.absolute, bottom);
    if (flow === "normal") lowest.normal = Math.max(lowest.normal, bottom - shift);
  }

  #note(box: Box, x: number, y: number): void {
    const { mark, insert } = box.extras ?? {};
    if (mark) this.marks.push({ mark, x, y, isAtStart: !this.hasContent });
    if (!insert) return;
    const bottom = box.placement === "inline" ? this.#lineBottom : y;
    this.inserts.push({ insert, bottom, isAtStart: !this.#hadContentBeforeLine });
  }

  #reach(box: Box, rect: Rect, around: Surroundings): void {
    if (around.isClippedX) return;
    const { x: left, width } = around.matrix ? transformedBounds(around.matrix, rect) : rect;
    const right = left + width;
    if (around.flow !== "fixed") {
      this.left = Math.min(this.left, left);
      this.right = Math.max(this.right, right);
    }
    // What lies wholly before the start of the lines was put there to hide it.
    const isHidden = box.style.visibility !== "visible" || (this.#isRightToLeft ? left >= this.#width : right <= 0);
    if (
      isHidden ||
      (box.kind !== "text" && box.extras?.replaced?.kind !== "image" && box.extras?.replaced?.kind !== "svg")
    )
      return;
    if (-left > (this.leftProtrusion?.distance ?? 0)) this.leftProtrusion = { box, distance: -left };
    if (right - this.#width > (this.rightProtrusion?.distance ?? 0))
      this.rightProtrusion = { box, distance: right - this.#width };
  }
}

/** It reaches as far as its content does, less any spaces that hang. */
function isBareInline({ box, border, padding }: BoxFragment): boolean {
  return box.kind === "inline" && border.left + border.right + padding.left + padding.right === 0;
}

function inside({ box, style: { overflowX, overflowY, contain } }: BoxFragment, around: Surroundings): Surroundings {
  if (box.kind === "inline" || (overflowX === "visible" && overflowY === "visible" && !contain.paint)) return around;
  return {
    ...around,
    isClippedX: around.isClippedX || overflowX !== "visible" || contain.paint,
    isClippedY: around.isClippedY || overflowY !== "visible" || contain.paint,
  };
}

function surroundingsOf(fragment: BoxFragment, x: number, y: number, outer: Surroundings): Surroundings {
  const { box, style } = fragment;
  let around = outer;
  if (box.placement === "out-of-flow") {
    const isOnPage = box.extras?.containingBlock?.parent === undefined;
    const hasClip = style.clip !== "auto";
    around = {
      matrix: outer.matrix,
      shift: 0,
      isClippedX: (outer.isClippedX && !isOnPage) || hasClip,
      isClippedY: (outer.isClippedY && !isOnPage) || hasClip,
      flow: outer.flow === "fixed" || (isOnPage && style.position === "fixed") ? "fixed" : "absolute",
    };
  } else if (style.position === "relative") {
    const shift = relativeY(box, undefined);
    if (shift !== 0) around = { ...outer, shift: outer.shift + shift };
  }
  const own = transformOf(fragment);
  if (!own) return around;
  const placed = multiply(multiply([1, 0, 0, 1, x, y], own), [1, 0, 0, 1, -x, -y]);
  return { ...around, matrix: around.matrix ? multiply(around.matrix, placed) : placed };
}
