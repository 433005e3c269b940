// Fills one fragmentainer with rows of items. Items keep the places that they have in the unbroken container, except
// that a row moves down to avoid a poor break, or grows when breaks push its content down, and all later rows follow.
// https://drafts.csswg.org/css-flexbox-1/#pagination and https://drafts.csswg.org/css-grid-2/#pagination
import { type BreakRule, type ForcedBreak, ruleBetween, ruleBetweenRows } from "../core/break-rules.js";
import { Appeal, appealBefore, findEarlierBreak, fits, worse } from "../core/breaks.js";
import type { Frame } from "../core/frame.js";

import { clamp, LAYOUT_UNIT } from "../geometry.js";
import { type Arrangement, type Row, usedContentHeight } from "./arrangement.js";
import type { PlacedItem } from "./placed-item.js";
import { brokenEarly, type Slot, stretchedLayout, type Turn, takeTurn } from "./turn.js";

export interface LaneCursor {
  /** The first row that has not started. */
  readonly next: number;
  /** Added to a position in the unbroken container, it gives the position in this fragment. */
  readonly shift: number;
  /** The row before `next` has not ended. */
  readonly isInRow: boolean;
  readonly carried: readonly Turn[];
}

export const START_OF_LANE: LaneCursor = { next: 0, shift: 0, isInRow: false, carried: [] };

export interface LanePart {
  readonly placed: readonly PlacedItem[];
  readonly bottom: number;
  readonly next: LaneCursor | undefined;
  /** False when the rows have ended, and only what overflows them goes on. */
  readonly isInFlow: boolean;
  readonly appeal: Appeal;
  readonly forced: ForcedBreak | undefined;
}

/** The state before a row, to return to if that is the best place for the break. */
interface Checkpoint {
  readonly next: number;
  readonly shift: number;
  readonly slots: Slot[];
  readonly slotCount: number;
  readonly appeal: Appeal;
}

export class LaneBreaker {
  readonly #frame: Frame;
  readonly #arrangement: Arrangement;
  readonly #rows: readonly Row[];
  /** From the top of the fragmentainer to the top of the container's content. */
  readonly #origin: number;
  readonly #room: number;
  readonly #checkpoints: Checkpoint[] = [];
  #slots: Slot[] = [];
  #next = 0;
  #shift = 0;

  constructor(frame: Frame, arrangement: Arrangement, rows: readonly Row[]) {
    this.#frame = frame;
    this.#arrangement = arrangement;
    this.#rows = rows;
    this.#origin = frame.space.offset + frame.top;
    this.#room = Math.max(0, (frame.fragmentainer?.height ?? Infinity) - this.#origin);
  }

  fill(cursor: LaneCursor): LanePart {
    this.#next = cursor.next;
    this.#shift = cursor.shift;
    this.#slots = cursor.carried.map((turn) =>
      takeTurn(this.#frame, turn, turn.top > 0 ? Appeal.Perfect : Appeal.Impossible),
    );
    if (cursor.isInRow && !this.#endRow(0)) return this.#breakInRow();
    for (let followsRow = cursor.isInRow; this.#next < this.#rows.length; followsRow = true) {
      const broken = this.#startRow(followsRow);
      if (broken) return broken;
    }
    const { naturalHeight } = this.#arrangement;
    const contentEnd = Math.max(naturalHeight, this.#rows.at(-1)?.bottom ?? 0);
    const bottom = Math.min(contentEnd, usedContentHeight(this.#frame, naturalHeight)) + this.#shift;
    const part = this.#part(Appeal.Perfect, undefined, false);
    if (bottom > this.#fragmentEnd()) return part;
    return {
      ...part,
      bottom: Math.max(0, bottom),
      isInFlow: false,
      next: part.next?.carried.length ? part.next : undefined,
    };
  }

  /** Lays out the next row, and answers with the lane's part if the fragmentainer is then full. */
  #startRow(followsRow: boolean): LanePart | undefined {
    const index = this.#next;
    const row = this.#rows[index];
    const top = row.top + this.#shift;
    const rule = followsRow ? this.#ruleBefore(index) : "auto";
    if (typeof rule === "object") return this.#breakBeforeRow(Appeal.Perfect, rule);
    const before = this.#appealBeforeRow(rule, followsRow, top);
    const startsInTime = fits(this.#frame.fragmentainer, this.#origin + top + (row.bottom > row.top ? LAYOUT_UNIT : 0));
    const firstSlot = this.#slots.length;
    this.#checkpoints.push({
      next: index,
      shift: this.#shift,
      slots: this.#slots,
      slotCount: firstSlot,
      appeal: before,
    });
    if (!startsInTime && before !== Appeal.Impossible) return this.#breakEarlier(Appeal.Impossible);

    let inside: Appeal = Appeal.Perfect;
    for (const item of row.items) {
      const itemTop = item.y + this.#shift;
      const turn = { item, row: index, resume: undefined, top: itemTop, end: itemTop + item.height };
      const slot = takeTurn(this.#frame, turn, this.#appealBeforeItem(before, itemTop > top));
      if (!slot.result && this.#arrangement.kind !== "flex-rows") return this.#breakEarlier(Appeal.Impossible);
      const rated = this.#losesMargin(slot) ? { ...slot, appeal: Appeal.LastResort } : slot;
      inside = worse(inside, rated.appeal);
      this.#slots.push(rated);
    }
    const earlier = this.#breakEarlier(inside);
    if (earlier) return earlier;
    this.#next++;
    return this.#endRow(firstSlot) ? undefined : this.#breakInRow();
  }

  /** There is no proper break between an item of a flex line and its bottom margin. */
  #losesMargin({ item, result, top }: Slot): boolean {
    if (this.#arrangement.kind !== "flex-rows" || !result || result.isBroken || item.margins.bottom <= 0) return false;
    return top + result.fragment.height + item.margins.bottom > this.#room;
  }

  #ruleBefore(index: number): BreakRule {
    const { fragmentainer } = this.#frame;
    if (!fragmentainer) return "auto";
    const before = this.#rows[index - 1].items.map((item) => item.box);
    const after = this.#rows[index].items.map((item) => item.box);
    const areSiblings = before.length === 1 && after.length === 1;
    return areSiblings
      ? ruleBetween(before[0], after[0], fragmentainer)
      : ruleBetweenRows(before, after, fragmentainer);
  }

  /** Unlike a block, a grid or a flex column may break between its top padding and its first row. */
  #appealBeforeRow(rule: BreakRule, followsRow: boolean, top: number): Appeal {
    const { resume, space, top: inset } = this.#frame;
    const hasRoomAbove = top + (resume ? 0 : inset) > 0;
    const { kind } = this.#arrangement;
    const isSeparate =
      (followsRow && kind !== "grid") || (hasRoomAbove && (resume !== undefined || kind !== "flex-rows"));
    return appealBefore(rule, isSeparate, !hasRoomAbove && (space.isAtStart || resume !== undefined));
  }

  /** An item of a flex line moves on alone if it starts lower than its line. Elsewhere its row moves with it. */
  #appealBeforeItem(beforeRow: Appeal, isBelowRowTop: boolean): Appeal {
    if (this.#arrangement.kind !== "flex-rows") return beforeRow;
    return isBelowRowTop ? Appeal.Perfect : worse(beforeRow, Appeal.LastResort);
  }

  /** Grows the latest row to hold its items, whose slots start at `firstSlot`. False if it goes on past the break. */
  #endRow(firstSlot: number): boolean {
    const { kind } = this.#arrangement;
    const index = this.#next - 1;
    const bottom = this.#rows[index].bottom + this.#shift;
    let needed = bottom;
    let goesOn = false;
    let isCutShort = false;
    for (const { item, row, result, top, resume } of this.#slots.slice(firstSlot)) {
      if (row !== index || resume?.isPastEnd || (kind === "grid" && !item.canGrow)) continue;
      if (!result || result.isBroken) goesOn = true;
      else {
        const overflow = Math.max(0, item.y + item.height + item.margins.bottom - this.#rows[index].bottom);
        const margin = kind === "flex-rows" ? item.margins.bottom - overflow : 0;
        isCutShort ||= !resume && result.fragment.height < item.height && top + item.height > this.#room;
        const end = top + result.fragment.height;
        // After a break only content reaches past the fragmentainer, or a tall edge would extend the row again and again.
        const furthest = resume ? Math.max(resume.content ? end : 0, this.#room) : Infinity;
        needed = Math.max(needed, Math.min(end + margin, furthest));
      }
    }
    // All that would be left of the row is a margin at the end of an item's content, and the break has dropped that.
    if (isCutShort && !goesOn && kind !== "grid" && needed === bottom) {
      this.#shift -= bottom - this.#fragmentEnd();
      return true;
    }
    if (goesOn) needed = Math.max(needed, this.#room + LAYOUT_UNIT);
    if (needed > bottom) this.#grow(index, needed - bottom, goesOn);
    return !goesOn && (needed <= this.#room || needed <= this.#fragmentEnd());
  }

  #grow(index: number, growth: number, goesOn: boolean): void {
    this.#shift += growth;
    const bottom = this.#rows[index].bottom + this.#shift;
    this.#slots = this.#slots.map((slot) => {
      const { item, result, top } = slot;
      if (!item.stretches || slot.row + item.furtherRows < index || slot.resume?.isPastEnd) return slot;
      // An item that already overflows its row must not grow with it, or the two would chase each other for ever.
      const endsHere = slot.row + item.furtherRows === index;
      const end = endsHere ? Math.max(slot.end, bottom - Math.max(0, item.margins.bottom)) : slot.end + growth;
      // While the row goes on, so do the items that fill it, and their bottom edges wait for its end.
      const least = goesOn ? Math.max(end, this.#room + item.insets.vertical + LAYOUT_UNIT) : end;
      const isShort = result && !result.isBroken && top + result.fragment.height < least;
      return { ...slot, end, result: isShort ? stretchedLayout(this.#frame, slot, least) : result };
    });
  }

  /** Goes back to the best earlier break, if one beats `appeal`: before a row, or inside an item of a flex column. */
  #breakEarlier(appeal: Appeal): LanePart | undefined {
    const checkpoints = this.#checkpoints;
    const inside = new Map<number, Slot | undefined>();
    const best = findEarlierBreak(2 * checkpoints.length - 1, appeal, (candidate) => {
      const checkpoint = checkpoints[candidate >> 1];
      if (candidate % 2 === 0) return checkpoint.appeal;
      if (this.#arrangement.kind !== "flex-columns") return Appeal.Impossible;
      inside.set(candidate, brokenEarly(this.#frame, this.#slots[checkpoint.slotCount]));
      return inside.get(candidate)?.appeal ?? Appeal.Impossible;
    });
    if (best === undefined) return undefined;
    const { next, shift, slots, slotCount, appeal: before } = checkpoints[best >> 1];
    const broken = inside.get(best);
    this.#next = next;
    this.#shift = shift;
    this.#slots = slots.slice(0, slotCount);
    if (!broken) return this.#breakBeforeRow(before, undefined);
    this.#slots.push(broken);
    this.#next++;
    this.#endRow(slotCount);
    return this.#breakInRow();
  }

  #breakBeforeRow(appeal: Appeal, forced: ForcedBreak | undefined): LanePart {
    const row = this.#rows[this.#next];
    const end = this.#fragmentEnd();
    const below = Math.max(0, row.top + this.#shift - end);
    const rest = forced ? row.margin : below - clamp(below - row.margin, 0, row.gap);
    this.#shift = end + rest - row.top;
    return this.#part(appeal, forced, false);
  }

  #breakInRow(): LanePart {
    return this.#part(Appeal.Perfect, undefined, true);
  }

  #contentBottom(): number {
    let bottom = 0;
    for (const { result, top } of this.#slots) if (result) bottom = Math.max(bottom, top + result.fragment.height);
    return bottom;
  }

  /** Past the fragmentainer's end only if something unbreakable overflows it. */
  #fragmentEnd(): number {
    return Math.max(this.#room, this.#contentBottom());
  }

  #part(appeal: Appeal, forced: ForcedBreak | undefined, isInRow: boolean): LanePart {
    const end = this.#fragmentEnd();
    const placed: PlacedItem[] = [];
    const carried: Turn[] = [];
    for (const { item, row, result, top, end: itemEnd } of this.#slots) {
      if (result) placed.push({ item, result, top });
      if (result && !result.resume) continue;
      carried.push({ item, row, resume: result?.resume, top: result ? 0 : Math.max(0, top - end), end: itemEnd - end });
    }
    const next = { next: this.#next, shift: this.#shift - end, isInRow, carried };
    return {
      placed,
      bottom: this.#contentBottom(),
      next,
      isInFlow: true,
      appeal: this.#slots.reduce((worst, slot) => worse(worst, slot.appeal), appeal),
      forced: forced ?? this.#slots.find(({ result }) => result?.forced)?.result?.forced,
    };
  }
}
