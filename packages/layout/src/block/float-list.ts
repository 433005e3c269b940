// The floats of a block formatting context, in its coordinates. https://drafts.csswg.org/css2/#floats
import type { Band } from "../core/lines.js";

export type FloatSide = "left" | "right";
export type Clear = FloatSide | "both" | "none";

export interface FloatArea {
  readonly side: FloatSide;
  /** The edge of the margin box that faces the content. */
  readonly edge: number;
  readonly top: number;
  readonly bottom: number;
}

/** Adding a float gives a new list that shares the old one, so a trial layout leaves no trace. */
export class FloatList {
  static readonly EMPTY = new FloatList(undefined, undefined);

  readonly #last: FloatArea | undefined;
  readonly #earlier: FloatList | undefined;
  readonly #leftBottom: number;
  readonly #rightBottom: number;
  /** No later float may start above this. */
  readonly lastTop: number;

  private constructor(last: FloatArea | undefined, earlier: FloatList | undefined) {
    this.#last = last;
    this.#earlier = earlier;
    const left = earlier ? earlier.#leftBottom : -Infinity;
    const right = earlier ? earlier.#rightBottom : -Infinity;
    this.#leftBottom = last?.side === "left" ? Math.max(left, last.bottom) : left;
    this.#rightBottom = last?.side === "right" ? Math.max(right, last.bottom) : right;
    this.lastTop = Math.max(earlier?.lastTop ?? -Infinity, last?.top ?? -Infinity);
  }

  with(float: FloatArea): FloatList {
    return new FloatList(float, this);
  }

  /** Where the lowest float ends; -Infinity without floats. */
  get bottom(): number {
    return Math.max(this.#leftBottom, this.#rightBottom);
  }

  clearance(clear: Clear): number {
    if (clear === "none") return -Infinity;
    if (clear === "both") return this.bottom;
    return clear === "left" ? this.#leftBottom : this.#rightBottom;
  }

  /** The part of `within` that the floats leave free from `top` down to `top + height`. */
  band(top: number, height: number, within: Band): Band {
    if (this.bottom <= top) return within;
    let { left, right } = within;
    for (let list: FloatList | undefined = this; list && list.bottom > top; list = list.#earlier) {
      const float = list.#last;
      if (!float || !overlaps(float, top, height)) continue;
      if (float.side === "left") left = Math.max(left, float.edge);
      else right = Math.min(right, float.edge);
    }
    return { left, right };
  }

  /** The nearest bottom of a float that narrows that band. */
  nextBottom(top: number, height: number, within: Band): number | undefined {
    let nearest: number | undefined;
    for (let list: FloatList | undefined = this; list && list.bottom > top; list = list.#earlier) {
      const float = list.#last;
      if (!float || !overlaps(float, top, height)) continue;
      const narrows = float.side === "left" ? float.edge > within.left : float.edge < within.right;
      if (narrows && (nearest === undefined || float.bottom < nearest)) nearest = float.bottom;
    }
    return nearest;
  }
}

function overlaps(float: FloatArea, top: number, height: number): boolean {
  return float.bottom > top && float.bottom > float.top && (float.top <= top || float.top < top + height);
}
