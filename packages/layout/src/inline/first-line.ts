// The first line of a block with `::first-line` is cut from a second copy of the content, which has the same items in
// other styles. https://drafts.csswg.org/css-pseudo-4/#first-line-pseudo
import { type ComputedStyle, restyleUnder } from "@fulgur/style";
import { Box } from "../box.js";
import { BoxFragment } from "../fragment.js";
import type { InlineContent, Position } from "./content.js";
import type { LineDraft } from "./draft.js";
import { transformText } from "./text-transform.js";

export function inheritFirstLine({ style, parent }: Box, parentStyle: ComputedStyle): ComputedStyle {
  return style === parent?.style ? parentStyle : restyleUnder(style, parentStyle);
}

/** The place in `content` that matches one in its first-line copy, where `text-transform` may have changed lengths. */
export function positionIn(content: InlineContent, firstLine: InlineContent, { index, offset }: Position): Position {
  const item = content.items[index];
  const twin = firstLine.items[index];
  let length = offset - twin.start;
  if (item.end - item.start === twin.end - twin.start) return { index, offset: item.start + length };
  let matching = item.start;
  while (length > 0 && matching < item.end - 1)
    length -= transformText(content.text[matching++], twin.style, "").length;
  return { index, offset: matching };
}

/** The pseudo-element's own box, which lies behind the line's content. */
export function firstLineBackground({ content: { box, style, font }, pieces, root }: LineDraft): BoxFragment {
  const { ascent, descent } = font.metrics;
  const pseudo = new Box("inline", "inline", style);
  pseudo.parent = box;
  const left = pieces.at(0)?.x ?? 0;
  const last = pieces.at(-1);
  const fragment = new BoxFragment(pseudo, last ? last.x + last.width - left : 0, ascent + descent);
  fragment.x = left;
  fragment.y = root.ascent - ascent;
  return fragment;
}
