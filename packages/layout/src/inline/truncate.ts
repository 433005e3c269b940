// Ends a line with an ellipsis. https://drafts.csswg.org/css-overflow-4/#text-overflow

import type { ComputedStyle } from "@fulgur/style";
import { isGraphemeBoundary } from "@fulgur/text";
import { isFormattingRoot } from "../block/formatting-root.js";
import { Box } from "../box.js";
import { snapUp } from "../geometry.js";
import { fitsIn } from "./break-line.js";
import { Item } from "./content.js";
import type { LineDraft } from "./draft.js";
import { Piece } from "./piece.js";
import type { ShapedText } from "./shaped-text.js";

/** An anonymous block's lines are truncated as its parent's would be. */
function ownerStyle(box: Box): ComputedStyle {
  return box.isAnonymous && box.parent?.kind === "block" ? box.parent.style : box.style;
}

export function overflowsWithEllipsis({ content, width, room }: LineDraft): boolean {
  if (fitsIn(width, room)) return false;
  const { textOverflow, overflowX } = ownerStyle(content.box);
  return textOverflow === "ellipsis" && overflowX !== "visible";
}

/** How many lines the block shows, by its own clamp or that of an ancestor that it fills. https://drafts.csswg.org/css-overflow-4/#webkit-line-clamp */
export function lineLimit(box: Box): number {
  let owner = box;
  while (owner.style.webkitLineClamp === "none") {
    const { parent } = owner;
    if (parent?.kind !== "block" || parent.children.length > 1 || isFormattingRoot(owner)) return Infinity;
    owner = parent;
  }
  return owner.style.webkitLineClamp;
}

/** Drops what the ellipsis would cover from a line whose pieces are placed. The first character or box always stays. */
export function truncate(draft: LineDraft): void {
  const { isRightToLeft, room, pieces } = draft;
  const ellipsis = ellipsisOf(draft);
  const limit = room.width - ellipsis.width;
  const distanceTo = ({ x, width }: Piece) => (isRightToLeft ? room.width - x - width : x);
  const hidden = new Set<Piece>();
  let end: number | undefined;
  for (const piece of isRightToLeft ? pieces.toReversed() : pieces) {
    if (!piece.shaped && piece.kind !== "atomic") continue;
    const distance = distanceTo(piece);
    const fits = hidden.size === 0 && !piece.hangs && distance + piece.width <= limit;
    const isKept = fits || (hidden.size === 0 && !piece.hangs && shorten(piece, limit - distance, draft, end));
    if (isKept) end = distance + piece.width;
    else hidden.add(piece);
  }
  ellipsis.x = isRightToLeft ? room.width - (end ?? 0) - ellipsis.width : (end ?? 0);
  draft.pieces = [...pieces.filter((piece) => !hidden.has(piece)), ellipsis];
}

/** Tells whether anything is left. `end` is undefined for the line's first piece. */
function shorten(piece: Piece, width: number, { isRightToLeft }: LineDraft, end: number | undefined): boolean {
  const { shaped } = piece;
  if (!shaped) return end === undefined;
  const keepsStart = (piece.level % 2 === 1) === isRightToLeft;
  const offsets = characterOffsets(shaped, piece);
  const widthTo = (offset: number) =>
    keepsStart ? shaped.width(piece.start, offset) : shaped.width(offset, piece.end);
  const [, ...cuts] = keepsStart ? offsets : offsets.reverse();
  const cut = cuts.findLast((offset) => widthTo(offset) <= width) ?? (end === undefined ? cuts[0] : undefined);
  if (cut === undefined) return false;
  const kept = snapUp(widthTo(cut));
  if (isRightToLeft) piece.x += piece.width - kept;
  piece.width = kept;
  piece.expansion = undefined;
  piece.show(shaped, keepsStart ? piece.start : cut, keepsStart ? cut : piece.end);
  return true;
}

function characterOffsets({ text }: ShapedText, { start, end }: Piece): number[] {
  const offsets: number[] = [];
  for (let offset = start; offset < end; offset++) if (isGraphemeBoundary(text, offset)) offsets.push(offset);
  return [...offsets, end];
}

function ellipsisOf({ content, measure, root, isRightToLeft }: LineDraft): Piece {
  const box = new Box("text", "inline", content.style);
  box.parent = content.box;
  const item = new Item("text", box, content.style);
  item.level = isRightToLeft ? 1 : 0;
  const shaped = measure.shape(content.font.hasCharacter(0x2026) ? "…" : "...", item);
  return new Piece("text", item, root, snapUp(shaped.fullWidth)).show(shaped, shaped.start, shaped.end);
}
