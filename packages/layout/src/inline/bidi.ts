// Gives every item its embedding level, splitting text where the level changes. It does nothing for plain left-to-right
// text. https://drafts.csswg.org/css-writing-modes-4/#bidi-algo
import type { ComputedStyle } from "@fulgur/style";
import { hasRightToLeft, resolveBidiLevels } from "@fulgur/text";
import { type InlineContent, Item } from "./content.js";

const POP_EMBEDDING = "\u202c";
const POP_ISOLATE = "\u2069";
const NEUTRAL = "\ufffc";

export function resolveBidi(content: InlineContent): void {
  const { style, items } = content;
  content.isBidi ||= style.direction === "rtl" || hasRightToLeft(content.text);
  if (!content.isBidi) return;
  content.items = [];
  let start = 0;
  items.forEach((item, index) => {
    if (item.kind !== "forced-break" && index < items.length - 1) return;
    resolveParagraph(content, items.slice(start, index + 1));
    start = index + 1;
  });
}

/** Appends the items of one paragraph to the content's. */
function resolveParagraph(content: InlineContent, items: readonly Item[]): void {
  const { style } = content;
  let text = openingControls(items[0].parent);
  if (style.unicodeBidi.endsWith("override")) text = overrideOf(style) + text;
  const offsets = items.map((item) => {
    if (item.kind === "open") text += controlsOf(item.style)[0];
    const offset = text.length;
    text += textFor(item, content);
    return offset;
  });
  const { levels, isRightToLeft } = resolveBidiLevels(
    text,
    style.unicodeBidi === "plaintext" ? "auto" : style.direction,
  );

  items.forEach((item, index) => {
    const offset = offsets[index];
    item.level = levels.at(item.kind === "ruby-end" ? offset - 1 : offset) ?? (isRightToLeft ? 1 : 0);
    item.isInRightToLeft = isRightToLeft;
    content.items.push(item);
    if (item.kind === "text")
      splitByLevel(item, levels.subarray(offset, offset + item.end - item.start), content.items);
  });
}

function textFor({ kind, style, start, end }: Item, content: InlineContent): string {
  if (kind === "close") return controlsOf(style)[1];
  return kind === "atomic" || kind === "out-of-flow" ? NEUTRAL : content.text.slice(start, end);
}

/** A forced break ends every embedding, so those around it start again. */
function openingControls(open: Item | undefined): string {
  return open ? openingControls(open.parent) + controlsOf(open.style)[0] : "";
}

/** https://drafts.csswg.org/css-writing-modes-4/#bidi-control-codes-injection-table */
function controlsOf(style: ComputedStyle): readonly [start: string, end: string] {
  const isRightToLeft = style.direction === "rtl";
  switch (style.unicodeBidi) {
    case "normal":
      return ["", ""];
    case "embed":
      return [isRightToLeft ? "\u202b" : "\u202a", POP_EMBEDDING];
    case "isolate":
      return [isRightToLeft ? "\u2067" : "\u2066", POP_ISOLATE];
    case "bidi-override":
      return [overrideOf(style), POP_EMBEDDING];
    case "isolate-override":
      return [`\u2068${overrideOf(style)}`, POP_EMBEDDING + POP_ISOLATE];
    case "plaintext":
      return ["\u2068", POP_ISOLATE];
  }
}

function overrideOf({ direction }: ComputedStyle): string {
  return direction === "rtl" ? "\u202e" : "\u202d";
}

function splitByLevel(first: Item, levels: Uint8Array, items: Item[]): void {
  const { start, end } = first;
  let item = first;
  levels.forEach((level, index) => {
    if (level === item.level) return;
    item.end = start + index;
    item = Object.assign(new Item("text", first.box, first.style), first, { start: start + index, end, level });
    items.push(item);
  });
}
