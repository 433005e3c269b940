// Phase 6: gives each piece its place along the line. https://drafts.csswg.org/css-text-3/#text-align-property
import { snap } from "../geometry.js";
import type { LineDraft } from "./draft.js";
import { justify } from "./justify.js";
import { fillLeaders, stretchLeaders } from "./leader.js";
import { reorder } from "./reorder.js";

/** Leaves the pieces in visual order, each with its `x` from the left end of the line's room. */
export function alignHorizontally(draft: LineDraft): void {
  const { content, room, isRightToLeft } = draft;
  const { textAlign, textAlignLast } = content.style;
  const alignment = draft.range.endsParagraph ? lastLineAlignment(textAlign, textAlignLast) : textAlign;
  if (content.hasLeaders) stretchLeaders(draft);
  if (alignment === "justify") justify(draft);

  const free = room.width - draft.width;
  const fromStart = free > 0 ? offsetFromStart(alignment, free, isRightToLeft) : 0;
  arrange(draft, isRightToLeft ? free - fromStart - draft.hangingWidth : room.indent + fromStart);
  if (content.hasLeaders) fillLeaders(draft);
}

/** Sets the pieces side by side in visual order. */
export function arrange(draft: LineDraft, left: number): void {
  if (draft.content.isBidi) draft.pieces = reorder(draft.pieces);
  let x = left;
  for (const piece of draft.pieces) {
    piece.x = x;
    x += piece.width;
  }
}

type Alignment = LineDraft["content"]["style"]["textAlign"];

function lastLineAlignment(textAlign: Alignment, textAlignLast: Alignment | "auto"): Alignment {
  if (textAlignLast !== "auto") return textAlignLast;
  return textAlign === "justify" ? "start" : textAlign;
}

export function offsetFromStart(alignment: Alignment, free: number, isRightToLeft: boolean): number {
  switch (alignment) {
    case "end":
      return free;
    case "left":
    case "-webkit-left":
      return isRightToLeft ? free : 0;
    case "right":
    case "-webkit-right":
      return isRightToLeft ? 0 : free;
    case "center":
    case "-webkit-center":
      return isRightToLeft ? free - snap(free / 2) : snap(free / 2);
    default:
      return 0;
  }
}
