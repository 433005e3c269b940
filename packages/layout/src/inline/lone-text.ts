// A short cut for a block that holds one short, plain text and nothing else, as most table cells do. It gives what the
// phases of inline layout would give, without their items, pieces and spans.
import type { ComputedStyle } from "@fulgur/style";
import { LineBreaks, PlainRun } from "@fulgur/text";
import type { Box } from "../box.js";
import type { LayoutContext } from "../core/context.js";
import { LineFragment, shortLived, TextFragment } from "../fragment.js";
import { type IntrinsicWidths, LAYOUT_UNIT, snapUp } from "../geometry.js";
import { SPACE } from "./characters.js";
import { offsetFromStart } from "./horizontal.js";
import { staysInWord } from "./opportunities.js";
import { PlainText } from "./plain-text.js";
import { transformText } from "./text-transform.js";
import { ascentWithLeading, usedLineHeight } from "./vertical.js";
import { collapseSpaces } from "./white-space.js";

/** Longer text seldom fits on a line, so trying would be wasted. */
const LONGEST = 120;

export function loneTextOf(box: Box, context: LayoutContext): PlainText | undefined {
  const { children, style } = box;
  if (children.length !== 1 || box.extras?.firstLine) return undefined;
  const child = children[0];
  if (child.kind !== "text" || child.style !== style || child.extras || !isOrdinary(style)) return undefined;
  if (child.text.length > LONGEST) return undefined;
  const text = collapseSpaces(transformText(child.text, style, ""));
  const start = text.charCodeAt(0) === SPACE ? 1 : 0;
  const end = text.charCodeAt(text.length - 1) === SPACE ? text.length - 1 : text.length;
  return start < end
    ? PlainText.of({ text, start, end, isRightToLeft: false }, context.fontOf(style), style)
    : undefined;
}

function isOrdinary(style: ComputedStyle): boolean {
  return (
    style.whiteSpaceCollapse === "collapse" &&
    style.direction === "ltr" &&
    style.textIndent === 0 &&
    style.textAlignLast === "auto" &&
    style.textEmphasisStyle === "" &&
    style.letterSpacing >= 0
  );
}

/** The text as a line that is `width` wide, with its baseline at its child's `y`. Undefined if it needs more lines. */
export function loneLine({ children, style }: Box, text: PlainText, width: number): LineFragment | undefined {
  const textWidth = snapUp(text.fullWidth);
  if (textWidth > width + LAYOUT_UNIT) return undefined;
  const { font } = text;
  const lineHeight = usedLineHeight(style, font);
  const fragment = new TextFragment(children[0], style, font, new PlainRun(text, text.start, text.end, 0), textWidth);
  if (width > textWidth) fragment.x = offsetFromStart(style.textAlign, width - textWidth, false);
  fragment.y = ascentWithLeading(font.metrics, lineHeight);
  return new LineFragment(width, lineHeight, shortLived(fragment));
}

/** Undefined if the style breaks words. */
export function loneTextWidths(shaped: PlainText, style: ComputedStyle): IntrinsicWidths | undefined {
  const max = snapUp(shaped.fullWidth);
  if (style.textWrapMode !== "wrap") return { min: max, max };
  const { wordBreak, lineBreak, overflowWrap, hyphens } = style;
  if (wordBreak !== "normal" || lineBreak === "anywhere" || overflowWrap === "anywhere" || hyphens === "auto") {
    return undefined;
  }
  const { text, end } = shaped;
  let breaks: LineBreaks | undefined;
  let widest = 0;
  let { start } = shaped;
  for (let offset = start + 1; offset < end; offset++) {
    const code = text.charCodeAt(offset);
    if (code !== SPACE) {
      if (offset === start || (staysInWord(code) && staysInWord(text.charCodeAt(offset - 1)))) continue;
      breaks ??= new LineBreaks(text);
      if (!breaks.allowsBreakAt(offset, style)) continue;
    }
    widest = Math.max(widest, shaped.width(start, offset));
    start = code === SPACE ? offset + 1 : offset;
  }
  const min = snapUp(Math.max(widest, shaped.width(start, end)));
  return { min, max: Math.max(min, max) };
}
