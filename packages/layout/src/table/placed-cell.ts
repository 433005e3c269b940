import { paddingOf } from "../core/box-model.js";
import { Appeal } from "../core/breaks.js";
import type { LayoutResult, Resume } from "../core/result.js";
import type { Space } from "../core/space.js";
import { type BoxFragment, moved } from "../fragment.js";
import { edges, snap } from "../geometry.js";
import { layoutOutOfFlow } from "../positioned/host.js";
import type { GridCell } from "./grid.js";
import { alignmentOf, baselineOf } from "./row-metrics.js";

/**
 * The part of a cell in one fragmentainer. Its content is laid out once, before the height of its rows is known;
 * `finish` then only stretches the box and moves the content.
 */
export class PlacedCell {
  readonly cell: GridCell;
  /** From the top of the table's fragment. */
  readonly y: number;
  readonly #space: Space;
  readonly #resume: Resume | undefined;
  readonly result: LayoutResult;

  constructor(cell: GridCell, y: number, space: Space, resume: Resume | undefined, result: LayoutResult) {
    this.cell = cell;
    this.y = y;
    this.#space = space;
    this.#resume = resume;
    this.result = result;
  }

  /** Whether some of the content is left for the next fragmentainer. */
  get hasContentLeft(): boolean {
    return this.result.isBroken && this.result.resume?.content !== undefined;
  }

  /** How good the break in the content is. */
  get appeal(): Appeal {
    return this.hasContentLeft ? this.result.appeal : Appeal.Perfect;
  }

  /** Where the cell would end if its rows did not stretch it, from the top of the table's fragment. */
  get naturalBottom(): number {
    return this.y + this.result.naturalHeight;
  }

  /** The same without the bottom padding and border. */
  get contentBottom(): number {
    const { style } = this.cell.box;
    const { percentWidth, border } = this.#space;
    return this.naturalBottom - paddingOf(style, percentWidth).bottom - (border?.bottom ?? style.borderBottomWidth);
  }

  /** Afterwards, `result.resume` says what is left of the cell. `rowBaseline` is undefined if cells do not share one. */
  finish(height: number, continues: boolean, rowBaseline: number | undefined): BoxFragment {
    const { result } = this;
    const { fragment } = result;
    const consumed = this.#resume?.consumed;
    fragment.width = this.#space.width ?? fragment.width;
    fragment.height = height;
    if (continues || this.#resume) this.#slice(continues);
    else this.#align(rowBaseline);
    const content = result.resume?.content;
    const isLeft = continues || content !== undefined;
    result.resume = isLeft
      ? { consumed: (consumed ?? 0) + height, isPastEnd: !continues, content, outOfFlow: undefined }
      : undefined;
    const hosted = this.cell.box.extras?.hosted;
    if (hosted) layoutOutOfFlow(hosted, result, this.#space, this.#resume);
    return result.fragment;
  }

  /** A broken cell keeps its content at the top, whatever its `vertical-align`. */
  #slice(continues: boolean): void {
    const { fragment } = this.result;
    const before = this.#resume?.consumed;
    const isSliced = fragment.extras?.continues !== undefined;
    if (fragment.style.boxDecorationBreak === "clone" && !isSliced) return;
    if (continues) {
      const { border, padding } = fragment;
      fragment.border = edges(border.top, border.right, 0, border.left);
      fragment.padding = edges(padding.top, padding.right, 0, padding.left);
    }
    fragment.extras = { before, continues, total: continues ? undefined : (before ?? 0) + fragment.height };
  }

  #align(rowBaseline: number | undefined): void {
    const { fragment, naturalHeight } = this.result;
    const alignment = alignmentOf(fragment.style);
    const free = fragment.height - naturalHeight;
    if (free <= 0 || alignment === "top") return;
    let distance = alignment === "middle" ? snap(free / 2) : free;
    if (alignment === "baseline") {
      distance = rowBaseline === undefined ? 0 : rowBaseline - (baselineOf(this.result) ?? rowBaseline);
    }
    if (distance > 0) fragment.children = fragment.children.map((child) => moved(child, 0, distance));
  }
}
