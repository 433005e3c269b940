// The part of the grid in one fragmentainer: a repeated header, the rows that fit, and a repeated footer.
// https://drafts.csswg.org/css-tables-3/#repeated-headers

import { avoidsBreakInside } from "../core/break-rules.js";
import { Appeal, endOf, fits, shortened, worse } from "../core/breaks.js";
import type { Space } from "../core/space.js";
import type { RowRange, Section } from "./grid.js";
import type { Repeats, RowPosition } from "./resume.js";
import { RowFlow, type TablePage } from "./row-flow.js";
import type { RowPlanner } from "./row-planner.js";

export interface GridStart {
  readonly planner: RowPlanner;
  /** The table's. */
  readonly space: Space;
  /** Where the grid's border box starts, from the top of the table's fragment. */
  readonly top: number;
  /** How good a break before the grid is. */
  readonly before: Appeal;
  /** Undefined in the grid's first fragment. */
  readonly from: { readonly rows: RowPosition; readonly repeats: Repeats } | undefined;
}

export interface GridPart {
  readonly header: RowFlow | undefined;
  readonly body: RowFlow;
  readonly footer: RowFlow | undefined;
  readonly repeats: Repeats;
  /** Where the last row ends. */
  readonly bottom: number;
}

/** Chromium repeats a group only if it takes no more than this share of the page. */
const LARGEST_REPEATED_SHARE = 1 / 4;

export function layoutGridPart(start: GridStart): GridPart {
  const filler = new GridFiller(start);
  if (start.from && filler.leavesNoRoom) return withoutRepeats(start, start.from);
  if (!filler.dependsOnLastPage) return filler.fill(true);
  // Which rows show depends on whether this is the last page, and that in turn on the room that they leave.
  const notLast = filler.fill(false);
  if (!filler.mayEndHere(notLast)) return notLast;
  const last = filler.fill(true);
  if (!last.body.break && fits(start.space.fragmentainer, start.space.offset + last.bottom)) return last;
  if (!notLast.body.break) return filler.fill(false, true);
  return notLast;
}

/** Repeated groups that fill this fragmentainer would keep the body from ever ending. */
function withoutRepeats(start: GridStart, { rows, repeats }: NonNullable<GridStart["from"]>): GridPart {
  const part = new GridFiller({ ...start, from: { rows, repeats: { header: false, footer: false } } }).fill(true);
  const footerStart = start.planner.model.grid.footer?.start ?? Infinity;
  const isInFooter = (part.body.break?.index ?? Infinity) >= footerStart;
  return isInFooter ? part : { ...part, repeats };
}

class GridFiller {
  readonly #start: GridStart;
  readonly #repeats: Repeats;
  readonly #header: Section | undefined;
  readonly #footer: Section | undefined;
  /** Groups that have been laid out to learn their height. */
  readonly #measured = new Map<string, RowFlow>();

  constructor(start: GridStart) {
    const { header, footer, rows } = start.planner.model.grid;
    this.#start = start;
    const hasBody = (header?.end ?? 0) < (footer?.start ?? rows.length);
    this.#repeats = start.from?.repeats ?? {
      header: hasBody && this.#shouldRepeat(header),
      footer: hasBody && this.#shouldRepeat(footer),
    };
    this.#header = this.#repeats.header ? header : undefined;
    this.#footer = this.#repeats.footer ? footer : undefined;
  }

  get dependsOnLastPage(): boolean {
    return [this.#header, this.#footer].some((section) =>
      section?.box.children.some(({ style }) => style.fulgurShowOn === "last" || style.fulgurShowOn === "not-last"),
    );
  }

  get leavesNoRoom(): boolean {
    const { space } = this.#start;
    if (!space.isAtStart || !(this.#header || this.#footer)) return false;
    const page = { isFirst: false, isLast: !this.dependsOnLastPage };
    const top = this.#header ? this.#layOutGroup(this.#header, this.#rowsTop, page).nextTop : this.#rowsTop;
    return top + (this.#footer ? this.#footerRoom(this.#footer, page) : 0) >= endOf(space);
  }

  /** False if the rows that are left cannot fit in the room that the repeated groups could give up. */
  mayEndHere({ header, body, footer }: GridPart): boolean {
    const room = heightOf(header) + heightOf(footer);
    return !body.break || this.#bodyEnd - body.break.index <= room;
  }

  /** With `mustBreak`, some of the body goes to the next fragmentainer even if all of it fits. */
  fill(isLast: boolean, mustBreak = false): GridPart {
    const { planner, space, before, from } = this.#start;
    const { spacing } = planner.model.grid;
    const page = { isFirst: !from, isLast };
    const header = this.#header && this.#layOutGroup(this.#header, this.#rowsTop, page);
    const top = header?.nextTop ?? this.#rowsTop;
    // To the body, the fragmentainer is only what the repeated groups leave of it.
    const headerRoom = top - this.#rowsTop;
    const room = headerRoom + (this.#footer ? this.#footerRoom(this.#footer, page) : 0);
    const fragmentainer = space.fragmentainer && room > 0 ? shortened(space.fragmentainer, room) : space.fragmentainer;
    const offset = space.offset - headerRoom;
    // A repeated header is not progress, but as in Chromium it may stay behind with a caption.
    const hasHeader = header !== undefined && fits(space.fragmentainer, space.offset + header.bottom);
    const beforeFirst = hasHeader ? before : worse(before, Appeal.LastResort);
    const area = { planner, context: space.context, page, top, fragmentainer, offset, beforeFirst };
    const body = new RowFlow(area, from?.rows ?? startOf(this.#header?.end ?? 0), this.#bodyEnd);

    if (mustBreak) body.breakEarlier(Appeal.LastResort);
    if (mustBreak && !body.break)
      body.break = { index: this.#bodyEnd, inside: undefined, appeal: Appeal.LastResort, forced: undefined };

    const bodyBottom = reachOf(body);
    const footerTop = body.break?.inside || body.rows.length === 0 ? bodyBottom : bodyBottom + spacing.y;
    const footer = this.#footer && this.#layOutGroup(this.#footer, footerTop, page);
    return {
      header,
      body,
      footer,
      repeats: this.#repeats,
      bottom: heightOf(footer) > 0 && footer ? footer.bottom : bodyBottom,
    };
  }

  get #bodyEnd(): number {
    return this.#footer?.start ?? this.#start.planner.model.grid.rows.length;
  }

  /** A repeated header brings its half of a collapsed top border with it. */
  get #rowsTop(): number {
    const { planner, top, from } = this.#start;
    const { border, padding } = planner.tracks;
    if (!from) return top + border.top + padding.top + planner.model.grid.spacing.y;
    return from.repeats.header && planner.model.borders ? top + border.top : top;
  }

  #footerRoom(footer: Section, page: TablePage): number {
    const { model, tracks } = this.#start.planner;
    const height = heightOf(this.#layOutGroup(footer, this.#rowsTop, page));
    return height === 0 ? 0 : model.grid.spacing.y + height + (model.borders ? tracks.border.bottom : 0);
  }

  #shouldRepeat(section: Section | undefined): boolean {
    const { fragmentainer } = this.#start.space;
    if (!section || !fragmentainer || !avoidsBreakInside(section.box, fragmentainer)) return false;
    const height = heightOf(this.#layOutGroup(section, this.#rowsTop, { isFirst: true, isLast: true }));
    return height <= fragmentainer.height * LARGEST_REPEATED_SHARE;
  }

  #layOutGroup(rows: RowRange, top: number, page: TablePage): RowFlow {
    const key = `${rows.start} ${top} ${page.isFirst} ${page.isLast}`;
    const { planner, space } = this.#start;
    const area = {
      planner,
      context: space.context,
      page,
      top,
      fragmentainer: undefined,
      offset: 0,
      beforeFirst: Appeal.Impossible,
    };
    const flow = this.#measured.get(key) ?? new RowFlow(area, startOf(rows.start), rows.end);
    this.#measured.set(key, flow);
    return flow;
  }
}

function startOf(index: number): RowPosition {
  return { index, inside: undefined, cells: [] };
}

function heightOf(flow: RowFlow | undefined): number {
  return flow ? flow.bottom - flow.area.top : 0;
}

/** Where a flow's cells end: those that span a break reach the end of the fragmentainer. */
export function reachOf(flow: RowFlow): number {
  const next = flow.break && flow.area.planner.model.grid.rows[flow.break.index];
  const isSpanned = next && next.band.start < next.index && flow.rows.length > 0;
  return isSpanned ? Math.max(flow.bottom, flow.end) : flow.bottom;
}
