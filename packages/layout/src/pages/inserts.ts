// Page floats and footnotes: what takes room from the top and the bottom of a page.
// https://drafts.csswg.org/css-page-floats-3/ and https://drafts.csswg.org/css-gcpm-3/#footnotes
import type { ComputedStyle } from "@fulgur/style";
import { Box } from "../box.js";
import { definiteSize, marginsOf } from "../core/box-model.js";
import { Appeal } from "../core/breaks.js";
import type { LayoutContext } from "../core/context.js";
import { finishBox } from "../core/finish.js";
import { Frame } from "../core/frame.js";
import { layoutBox } from "../core/layout-box.js";
import type { LayoutResult, Resume } from "../core/result.js";
import { pageOfHeight, Space } from "../core/space.js";
import type { BoxFragment } from "../fragment.js";
import { type Edges, LAYOUT_UNIT } from "../geometry.js";
import type { Insert } from "./mark.js";
import type { FoundInsert } from "./survey.js";

/** An insert, or the rest of one, that an earlier page had no room for. */
export interface Carried {
  readonly insert: Insert;
  readonly resume: Resume | undefined;
}

interface Placed {
  readonly insert: Insert;
  readonly result: LayoutResult;
  readonly isCarried: boolean;
}

export interface InsertRoom {
  readonly context: LayoutContext;
  readonly width: number;
  readonly height: number;
  readonly footnoteStyle: ComputedStyle;
}

/** What overflows an insert takes room too, or it would run off the page or into the body. */
function reachOf({ height, style, children }: BoxFragment): number {
  if (style.overflowY !== "visible") return height;
  return children.reduce((reach, child) => {
    if (child.kind === "line") return Math.max(reach, child.y + child.height);
    return child.kind === "box" ? Math.max(reach, child.y + reachOf(child)) : reach;
  }, height);
}

export class PageInserts {
  readonly #room: InsertRoom;
  #placed: Placed[] = [];
  /** Those of earlier pages that find no room here either, and those of this page. */
  readonly #waiting: Carried[] = [];
  #deferred: Carried[] = [];
  readonly #heights = { top: 0, bottom: 0, footnote: 0 };
  /** Inserts of one area keep their order, so none follows one that goes on to the next page. */
  readonly #isClosed = { top: false, bottom: false, footnote: false };
  #notes: { readonly frame: Frame; readonly margins: Edges } | undefined = undefined;
  /** Where the body must end, to take a call to the next page with its note. */
  #bodyLimit = Infinity;

  constructor(room: InsertRoom, carried: readonly Carried[]) {
    this.#room = room;
    for (const each of carried) {
      const result = this.#fit(each, 0, true);
      if (result) this.#place({ insert: each.insert, result, isCarried: true });
      else this.#defer(each, this.#waiting);
    }
  }

  get isEmpty(): boolean {
    return this.#placed.length === 0;
  }

  get top(): number {
    return this.#heights.top;
  }

  get bottom(): number {
    return this.#heights.bottom + this.#footnoteAreaHeight();
  }

  get bodyLimit(): number {
    return this.top + this.#bodyLimit;
  }

  get hasCarried(): boolean {
    return this.#placed.some(({ isCarried }) => isCarried);
  }

  /** What goes on to the next page. */
  get carried(): Carried[] {
    const rests = this.#placed
      .filter(({ result }) => result.resume)
      .map(({ insert, result }): Carried => ({ insert, resume: result.resume }));
    return rests.concat(this.#waiting, this.#deferred);
  }

  /** Takes the inserts of a body that was laid out from `bodyTop`, as far as each fits with the content before it. */
  take(found: readonly FoundInsert[], bodyTop: number): void {
    let bodyHeight = 0;
    for (const { insert, bottom, isAtStart } of found) {
      bodyHeight = Math.max(bodyHeight, bottom - bodyTop);
      const isNote = insert.area === "footnote";
      const whole = { insert, resume: undefined };
      const result = this.#fit(whole, bodyHeight, isNote || bodyHeight === 0);
      if (result) this.#place({ insert, result, isCarried: false });
      else if (isNote && !isAtStart) {
        this.#bodyLimit = bodyHeight - LAYOUT_UNIT;
        return;
      } else this.#defer(whole, this.#deferred);
    }
  }

  /** Keeps to the inserts that the final body has: making room may have moved others on, or left some without room. */
  keepTo(found: readonly FoundInsert[]): void {
    const present = new Set(found.map(({ insert }) => insert));
    const kept = this.#placed.filter(({ insert, isCarried }) => isCarried || present.has(insert));
    this.#placed = [];
    Object.assign(this.#heights, { top: 0, bottom: 0, footnote: 0 });
    for (const placed of kept) this.#place(placed);
    this.#deferred = this.#deferred.filter(({ insert }) => present.has(insert));
    for (const { insert } of [...this.#placed, ...this.#deferred]) present.delete(insert);
    for (const insert of present) this.#deferred.push({ insert, resume: undefined });
  }

  /** Placed in the page area. Footnotes go below bottom floats. */
  fragments(): BoxFragment[] {
    const { height } = this.#room;
    const floats = [...this.#stack("top", 0, 0), ...this.#stack("bottom", 0, Math.max(0, height - this.bottom))];
    if (this.#footnoteAreaHeight() === 0) return floats;
    const { frame, margins } = this.#footnoteArea();
    const notes = this.#stack("footnote", frame.left, frame.top);
    const { fragment } = finishBox(frame, notes, frame.top + this.#heights.footnote);
    return [
      ...floats,
      Object.assign(fragment, { x: margins.left, y: Math.max(0, height - margins.bottom - fragment.height) }),
    ];
  }

  #place(placed: Placed): void {
    const { insert, result } = placed;
    this.#placed.push(placed);
    this.#heights[insert.area] += result.fragment.height;
    if (result.resume) this.#isClosed[insert.area] = true;
  }

  #defer(carried: Carried, list: Carried[]): void {
    list.push(carried);
    this.#isClosed[carried.insert.area] = true;
  }

  #fit({ insert, resume }: Carried, bodyHeight: number, mayBreak: boolean): LayoutResult | undefined {
    if (this.#isClosed[insert.area]) return undefined;
    const { context, width, height } = this.#room;
    const isNote = insert.area === "footnote";
    let room = height - bodyHeight - this.top - this.bottom;
    if (isNote)
      room = Math.min(room - (this.#heights.footnote > 0 ? 0 : this.#footnoteEdges()), this.#footnoteAllowance());
    const isAlone = bodyHeight === 0 && this.isEmpty;
    if (room <= 0 && !isAlone) return undefined;
    const space = new Space(context, isNote ? this.#footnoteArea().frame.contentWidth : width, height);
    const mayBreakHere = mayBreak && (isNote || isAlone);
    const result = layoutBox(
      insert.box,
      space.within(mayBreakHere ? pageOfHeight(Math.max(1, room)) : undefined, 0, isAlone),
      resume,
    );
    result.fragment.height = reachOf(result.fragment);
    return isAlone || (result.fragment.height <= room && result.appeal > Appeal.LastResort) ? result : undefined;
  }

  #stack(area: Insert["area"], x: number, top: number): BoxFragment[] {
    let y = top;
    return this.#placed
      .filter(({ insert }) => insert.area === area)
      .map(({ result }) => {
        const fragment = Object.assign(result.fragment.clone(), { x, y });
        y += fragment.height;
        return fragment;
      });
  }

  #footnoteArea(): { readonly frame: Frame; readonly margins: Edges } {
    const { context, width, footnoteStyle } = this.#room;
    this.#notes ??= {
      frame: new Frame(new Box("block", "block", footnoteStyle), new Space(context, width, undefined)),
      margins: marginsOf(footnoteStyle, width),
    };
    return this.#notes;
  }

  #footnoteEdges(): number {
    const { frame, margins } = this.#footnoteArea();
    return margins.top + frame.verticalInset + margins.bottom;
  }

  #footnoteAreaHeight(): number {
    const notes = this.#heights.footnote;
    return notes > 0 ? notes + this.#footnoteEdges() : 0;
  }

  /** What the `max-height` of `@footnote` leaves. */
  #footnoteAllowance(): number {
    const { footnoteStyle, height } = this.#room;
    return (definiteSize(footnoteStyle, footnoteStyle.maxHeight, height, 0) ?? Infinity) - this.#heights.footnote;
  }
}
