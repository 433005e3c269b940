// One row of columns: a run of content poured into columns of one height.

import { limitError } from "@fulgur/api";
import type { Box } from "../box.js";
import { relativeY } from "../core/box-model.js";
import type { ForcedBreak } from "../core/break-rules.js";
import { Appeal, worse } from "../core/breaks.js";
import type { Frame } from "../core/frame.js";
import { layoutBox } from "../core/layout-box.js";
import type { LayoutResult, Resume } from "../core/result.js";
import { type Fragmentainer, Space } from "../core/space.js";
import type { BoxFragment } from "../fragment.js";
import type { ColumnTracks } from "./widths.js";

export interface Run {
  /** Of the multi-column container. */
  readonly frame: Frame;
  readonly tracks: ColumnTracks;
  /** The anonymous block that holds the content. */
  readonly content: Box;
  readonly resume: Resume | undefined;
}

export interface RowShape {
  readonly height: number;
  /** No more columns than this are made. */
  readonly maxColumns: number;
  /** Whether the next outer fragmentainer has more room, so that what does not fit here had better go there. */
  readonly mayDefer: boolean;
}

export class ColumnRow {
  readonly height: number;
  readonly columns: LayoutResult[] = [];
  /** What is left after the last column. */
  readonly resume: Resume | undefined;
  /** Of the worst break. */
  appeal: Appeal = Appeal.Perfect;
  /** A forced page break, which ends the row. */
  pageBreak: ForcedBreak | undefined = undefined;
  /** The least extra height that would have changed a break. */
  shortage = Infinity;

  constructor({ frame, tracks, content, resume: from }: Run, { height, maxColumns, mayDefer }: RowShape) {
    this.height = height;
    // A column always takes something, or content would never end.
    const capacity = Math.max(1, height);
    const column: Fragmentainer = {
      kind: "column",
      height: capacity,
      limit: capacity,
      isPaged: frame.fragmentainer?.isPaged ?? false,
      onShortage: (shortage) => {
        this.shortage = Math.min(this.shortage, shortage);
      },
    };
    let resume = from;
    const { limits } = frame.context.job;
    do {
      if (this.columns.length >= limits.maxGridTracks)
        throw limitError(limits, "maxGridTracks", "The number of columns");
      const space = new Space(frame.context, tracks.width, frame.percentHeight).within(column, 0, true);
      const result = layoutBox(content, space, resume);
      if (resume) frame.context.blanks.add(result.fragment);
      const appeal = contentHeightOf(result.fragment) > capacity ? Appeal.LastResort : result.appeal;
      if (mayDefer && this.columns.length > 0 && appeal < this.appeal) break;
      this.columns.push(result);
      this.appeal = worse(this.appeal, appeal);
      if (result.forced?.value !== "column") this.pageBreak = result.forced;
      resume = result.resume;
    } while (resume && !this.pageBreak && this.columns.length < maxColumns);
    this.resume = resume;
  }

  /** Whether the run has ended, or has reached a forced page break. */
  get isComplete(): boolean {
    return !this.resume || this.pageBreak !== undefined;
  }

  /** How far the content of each column reaches. */
  get contentHeights(): number[] {
    return this.columns.map(({ fragment }) => contentHeightOf(fragment));
  }
}

/** How far down a box and its overflow reach. With `isOpen` only its content counts, as a broken box fills its column. */
export function contentHeightOf(fragment: BoxFragment, isOpen = goesOn(fragment)): number {
  const { style, box } = fragment;
  let height = isOpen ? fragment.border.top + fragment.padding.top : fragment.height;
  if (!isOpen && (style.overflowY !== "visible" || style.contain.size || box.kind === "replaced")) return height;
  for (const child of fragment.children) {
    if (child.kind === "line" && isOpen) height = Math.max(height, child.y + child.height);
    if (child.kind !== "box" || child.box.extras?.pseudo === "marker") continue;
    // In a broken table, a broken row fills the column too, and the repeated footer stands below that.
    const isPart = isOpen && (child.box.kind === "row-group" || child.box.kind === "row");
    const isFooter = isPart && child.style.display === "table-footer-group";
    const y = isFooter ? Math.min(child.y, height) : child.y - relativeY(child.box, undefined);
    height = Math.max(height, y + contentHeightOf(child, isPart || undefined));
  }
  const hasClonedEdge = fragment.extras?.continuesPastEdge && box.kind !== "table";
  return hasClonedEdge ? Math.min(fragment.height, height + fragment.padding.bottom + fragment.border.bottom) : height;
}

function goesOn({ extras }: BoxFragment): boolean {
  return extras?.continues === true || extras?.continuesPastEdge === true;
}
