// https://drafts.csswg.org/css-text-3/#justification
import type { ComputedStyle } from "@fulgur/style";
import { isCjk, isWordSeparator, startsCharacter } from "./characters.js";
import type { LineDraft } from "./draft.js";
import type { Piece } from "./piece.js";

type Method = ComputedStyle["textJustify"];

export function justify(draft: LineDraft): void {
  const free = draft.room.width - draft.width;
  if (free <= 0) return;
  const gaps = findGaps(draft.pieces, draft.content.style.textJustify);
  if (gaps.count === 0) return;
  widen(gaps, free / gaps.count);
  draft.width += free;
}

/** The justification opportunities of some pieces. */
export interface Gaps {
  readonly count: number;
  readonly pieces: readonly PieceGaps[];
}

interface PieceGaps {
  readonly piece: Piece;
  readonly count: number;
  /** The offsets that the gaps are at, unless they are just the word separators. */
  readonly offsets: readonly number[] | undefined;
}

export function findGaps(pieces: readonly Piece[], method: Method): Gaps {
  const found: PieceGaps[] = [];
  let count = 0;
  if (method === "none") return { count, pieces: found };
  // Backwards, since a gap also depends on what follows it.
  let following: number | undefined;
  for (let index = pieces.length - 1; index >= 0; index--) {
    const piece = pieces[index];
    if (piece.kind === "atomic") following = 0;
    if (!piece.shaped || piece.hangs) continue;
    const gaps = gapsIn(piece, piece.shaped.text, following, method);
    found.push(gaps);
    count += gaps.count;
    following = piece.shaped.text.charCodeAt(piece.start);
  }
  return { count, pieces: found };
}

export function widen(gaps: Gaps, amount: number): void {
  for (const { piece, count, offsets } of gaps.pieces) {
    if (count === 0) continue;
    piece.expansion = { amount, offsets };
    piece.width += count * amount;
  }
}

function gapsIn(piece: Piece, text: string, following: number | undefined, method: Method): PieceGaps {
  let count = 0;
  let isBetweenLetters = method === "inter-character" || (method === "auto" && isCjk(following ?? 0));
  for (let offset = piece.start; offset < piece.end; offset++) {
    const code = text.charCodeAt(offset);
    if (isWordSeparator(code)) count++;
    else if (method === "auto" && isCjk(code)) isBetweenLetters = true;
  }
  if (!isBetweenLetters) return { piece, count, offsets: undefined };

  const offsets: number[] = [];
  for (let start = piece.start, end = start + 1; end <= piece.end; end++) {
    if (end < piece.end && !startsCharacter(text, end)) continue;
    const code = text.charCodeAt(start);
    const next = end < piece.end ? text.charCodeAt(end) : following;
    const isGap = method === "inter-character" || isWordSeparator(code) || isCjk(code) || isCjk(next ?? 0);
    if (isGap && next !== undefined) offsets.push(end);
    start = end;
  }
  return { piece, count: offsets.length, offsets };
}
