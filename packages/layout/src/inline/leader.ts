// https://drafts.csswg.org/css-content-3/#leaders
import type { LineDraft } from "./draft.js";

/** More would be off any page. */
const MAX_COPIES = 20_000;

/** The leaders of a line share what is left of it. */
export function stretchLeaders(draft: LineDraft): void {
  const leaders = draft.pieces.filter(({ kind }) => kind === "leader");
  const free = draft.room.width - draft.width;
  if (leaders.length === 0 || free <= 0) return;
  for (const leader of leaders) leader.width += free / leaders.length;
  draft.width += free;
}

/** Fills each placed leader with whole copies of its pattern, on a grid that all lines of the block share. */
export function fillLeaders({ pieces, measure, room, isRightToLeft }: LineDraft): void {
  const origin = isRightToLeft ? room.width + room.inset : -room.inset;
  for (const piece of pieces) {
    if (piece.kind !== "leader") continue;
    const pattern = piece.item.box.text;
    const step = measure.shape(pattern, piece.item).fullWidth;
    if (step < 1 || pattern.trim() === "") continue;
    const first = Math.ceil((piece.x - origin) / step);
    const count = Math.min(MAX_COPIES, Math.floor((piece.x + piece.width - origin) / step) - first);
    const shaped = measure.shape(pattern.repeat(Math.max(1, count)), piece.item);
    if (count > 0) piece.x = origin + first * step;
    piece.show(shaped, shaped.start, shaped.end);
  }
}
