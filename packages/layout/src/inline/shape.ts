// Phase 2: shapes the text items. Neighbours are shaped as one where nothing stands between them, so that kerning and
// joining run across elements. https://drafts.csswg.org/css-text-3/#boundary-shaping
import type { ComputedStyle } from "@fulgur/style";
import type { LayoutContext } from "../core/context.js";
import type { InlineContent, Item } from "./content.js";
import { hasEdge, sideOf } from "./inline-edges.js";
import { PlainText } from "./plain-text.js";
import type { ShapedText, TextSource } from "./shaped-text.js";
import { ShapedWords } from "./shaped-words.js";

export function shapeItems({ items, text }: InlineContent, context: LayoutContext): void {
  for (let index = 0; index < items.length; index++) {
    const first = items[index];
    if (first.kind !== "text") continue;
    const last = lastShapedWith(items, index, context);
    const source = { text, start: first.start, end: items[last].end, isRightToLeft: first.level % 2 === 1 };
    const shaped = shape(source, first.style, context);
    for (; index <= last; index++) if (items[index].kind === "text") items[index].shaped = shaped;
    index = last;
  }
}

/** For text that is not in the content, such as a hyphen. */
export function shapeAlone(text: string, style: ComputedStyle, level: number, context: LayoutContext): ShapedText {
  const source = { text, start: 0, end: text.length, isRightToLeft: level % 2 === 1 };
  return shape(source, style, context);
}

function shape(source: TextSource, style: ComputedStyle, context: LayoutContext): ShapedText {
  const font = context.fontOf(style);
  return PlainText.of(source, font, style) ?? new ShapedWords(source, font, style);
}

function lastShapedWith(items: readonly Item[], firstIndex: number, context: LayoutContext): number {
  const first = items[firstIndex];
  let last = firstIndex;
  for (let index = firstIndex + 1; index < items.length; index++) {
    const item = items[index];
    if (item.kind === "text" && item.level === first.level && shapesAlike(item.style, first.style, context))
      last = index;
    else if (!isSeamless(item)) break;
  }
  return last;
}

function shapesAlike(a: ComputedStyle, b: ComputedStyle, context: LayoutContext): boolean {
  if (a === b) return true;
  return (
    context.fontOf(a) === context.fontOf(b) && a.letterSpacing === b.letterSpacing && a.wordSpacing === b.wordSpacing
  );
}

function isSeamless(item: Item): boolean {
  if (item.kind !== "open" && item.kind !== "close") return false;
  const { style } = item;
  return style.verticalAlign === "baseline" && style.unicodeBidi === "normal" && !hasEdge(style, sideOf(item));
}
