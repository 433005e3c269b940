// What the cells of a row ask of it. https://drafts.csswg.org/css-tables-3/#row-layout
import type { ComputedStyle } from "@fulgur/style";
import type { LayoutResult } from "../core/result.js";
import { snap } from "../geometry.js";
import { plainPercent } from "./cell-constraint.js";
import type { GridRow } from "./grid.js";

export type CellAlignment = "top" | "middle" | "bottom" | "baseline";

export function alignmentOf({ alignContent: { position }, verticalAlign }: ComputedStyle): CellAlignment {
  if (position === "normal") {
    return verticalAlign === "top" || verticalAlign === "middle" || verticalAlign === "bottom"
      ? verticalAlign
      : "baseline";
  }
  if (position === "center" || position === "space-around" || position === "space-evenly") return "middle";
  if (position === "end" || position === "flex-end") return "bottom";
  return position === "baseline" ? "baseline" : "top";
}

/** A cell without a line has its baseline where its content ends, and an empty one has none. */
export function baselineOf({ fragment, firstBaseline, naturalHeight }: LayoutResult): number | undefined {
  if (firstBaseline !== undefined) return firstBaseline;
  if (fragment.children.every((child) => child.kind === "placeholder")) return undefined;
  return naturalHeight - fragment.border.bottom - fragment.padding.bottom;
}

/** The height that a cell's content and its `height` ask for. */
export function leastHeightOf({ fragment, naturalHeight }: LayoutResult, isQuirks: boolean): number {
  const { style, border, padding } = fragment;
  if (typeof style.height !== "number") return naturalHeight;
  // https://quirks.spec.whatwg.org/#the-table-cell-height-box-sizing-quirk
  const includesInset = isQuirks || style.boxSizing === "border-box";
  const inset = includesInset ? 0 : border.top + padding.top + padding.bottom + border.bottom;
  return Math.max(naturalHeight, snap(style.height) + inset);
}

export class RowMetrics {
  percent: number | undefined;
  /** Whether the row or one of its cells has a `height`. */
  isConstrained: boolean;
  #tallest: number;
  #ascent = -Infinity;
  #descent = -Infinity;
  #leastBottomInset = Infinity;

  constructor({ box }: GridRow) {
    const height = box?.style.height ?? "auto";
    this.percent = plainPercent(height);
    this.#tallest = typeof height === "number" ? snap(height) : 0;
    this.isConstrained = typeof height === "number" || this.percent !== undefined;
  }

  get height(): number {
    return Math.max(this.#tallest, this.#ascent + this.#descent);
  }

  add(cell: LayoutResult, spansRows: boolean, isQuirks: boolean): void {
    const { style, border, padding } = cell.fragment;
    const baseline = alignmentOf(style) === "baseline" ? baselineOf(cell) : undefined;
    if (baseline === undefined)
      this.#leastBottomInset = Math.min(this.#leastBottomInset, border.bottom + padding.bottom);
    else {
      this.#ascent = Math.max(this.#ascent, baseline);
      this.#descent = Math.max(this.#descent, spansRows ? 0 : cell.naturalHeight - baseline);
    }
    if (spansRows) return;
    this.#tallest = Math.max(this.#tallest, leastHeightOf(cell, isQuirks));
    if (typeof style.height === "string") return;
    const percent = plainPercent(style.height);
    if (percent !== undefined) this.percent = Math.max(this.percent ?? 0, percent);
    this.isConstrained ||= percent !== undefined || typeof style.height === "number";
  }

  baselineAt(height: number): number {
    return this.#ascent > -Infinity ? this.#ascent : Math.max(0, height - this.#leastBottomInset);
  }
}
