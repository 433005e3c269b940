// https://drafts.csswg.org/css-text-3/#justification

import type { ComputedStyle } from "@fulgur/style";
import { isGraphemeBoundary } from "@fulgur/text";
import { isCjk, isWordSeparator } from "./characters.js";
import type { LineDraft } from "./draft.js";
import type { Expansion } from "./glyph-runs.js";
import type { Piece } from "./piece.js";
import type { ShapedText } from "./shaped-text.js";

type Method = ComputedStyle["textJustify"];

export function justify(draft: LineDraft): void {
  const free = draft.room.width - draft.width;
  if (free <= 0) return;
  const gaps = findGaps(draft.pieces, draft.content.style.textJustify);
  if (gaps.count === 0) return;
  widen(gaps, free);
  draft.width += free;
}

/** An item, or a piece of one. */
interface Part {
  readonly kind: string;
  readonly shaped: ShapedText | undefined;
  readonly start: number;
  readonly end: number;
  readonly hangs?: boolean;
  readonly expansion?: Expansion;
}

/** Justification opportunities. */
export interface Gaps<P extends Part> {
  readonly count: number;
  readonly pieces: readonly PieceGaps<P>[];
}

interface PieceGaps<P> {
  readonly piece: P;
  readonly count: number;
  /** The offsets that the gaps are at, unless they are just the word separators. */
  readonly offsets: readonly number[] | undefined;
}

export function findGaps<P extends Part>(pieces: readonly P[], method: Method): Gaps<P> {
  const found: PieceGaps<P>[] = [];
  let count = 0;
  if (method === "none") return { count, pieces: found };
  // Backwards, since a gap also depends on what follows it.
  let following: number | undefined;
  for (let index = pieces.length - 1; index >= 0; index--) {
    const piece = pieces[index];
    if (piece.kind === "atomic") following = 0;
    if (!piece.shaped || piece.hangs || piece.expansion) continue;
    const gaps = gapsIn(piece, piece.shaped.text, following, method);
    found.push(gaps);
    count += gaps.count;
    following = piece.shaped.text.charCodeAt(piece.start);
  }
  return { count, pieces: found };
}

/** Shares some room among the gaps. */
export function widen(gaps: Gaps<Piece>, room: number): void {
  if (room === 0) return;
  const amount = room / gaps.count;
  for (const { piece, count, offsets } of gaps.pieces) {
    if (count === 0) continue;
    piece.expansion = { amount, offsets };
    piece.width += count * amount;
  }
}

function gapsIn<P extends Part>(piece: P, text: string, following: number | undefined, method: Method): PieceGaps<P> {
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
    if (end < piece.end && !isGraphemeBoundary(text, end)) continue;
    const code = text.charCodeAt(start);
    const next = end < piece.end ? text.charCodeAt(end) : following;
    const isGap = method === "inter-character" || isWordSeparator(code) || isCjk(code) || isCjk(next ?? 0);
    if (isGap && next !== undefined) offsets.push(end);
    start = end;
  }
  return { piece, count: offsets.length, offsets };
}
