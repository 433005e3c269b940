// Whether a line may break at an offset. https://drafts.csswg.org/css-text-3/#line-breaking
import type { ComputedStyle } from "@fulgur/style";
import { isGraphemeBoundary, LineBreaks } from "@fulgur/text";
import { IDEOGRAPHIC_SPACE, isSpaceOrTab, NO_BREAK_SPACE, SOFT_HYPHEN } from "./characters.js";
import type { InlineContent, Item } from "./content.js";
import { Hyphenator } from "./hyphenate.js";
import { collapsesSpaces, hangsAtLineEnd } from "./white-space.js";

export type Opportunity = "none" | "break" | "hyphen";

/** In an emergency nothing else fits, so `overflow-wrap` applies. */
export type Urgency = "normal" | "emergency";

export class Opportunities {
  readonly #content: InlineContent;
  readonly #isForMinContent: boolean;
  #breaks: LineBreaks | undefined = undefined;
  #hyphenator: Hyphenator | undefined = undefined;
  /** Questions come for neighbouring offsets, so the search for an item starts from the last answer. */
  #cursor = 0;

  constructor(content: InlineContent, isForMinContent: boolean) {
    this.#content = content;
    this.#isForMinContent = isForMinContent;
  }

  startAt(index: number): void {
    this.#cursor = index;
  }

  /** The index of the item that holds the character at an offset. */
  indexAt(offset: number): number {
    const { items } = this.#content;
    let index = this.#cursor;
    while (items[index].start > offset) index--;
    while (items[index].end <= offset) index++;
    this.#cursor = index;
    return index;
  }

  itemAt(offset: number): Item {
    return this.#content.items[this.indexAt(offset)];
  }

  /** The next offset that is worth asking about: it skips the inside of a plain word or number. */
  candidateAfter(offset: number): number {
    const { text } = this.#content;
    const { style, end } = this.itemAt(offset);
    let next = offset + 1;
    const keepsWords = style.wordBreak === "normal" && style.lineBreak !== "anywhere" && style.hyphens !== "auto";
    if (!keepsWords || this.#breaksWords(style) || !staysInWord(text.charCodeAt(offset))) return next;
    while (next < end && staysInWord(text.charCodeAt(next))) next++;
    return next;
  }

  at(offset: number, urgency: Urgency): Opportunity {
    const before = this.itemAt(offset - 1);
    const after = offset < before.end ? before : this.itemAt(offset);
    const opportunity = this.#between(before, after, offset);
    if (opportunity !== "none" || urgency === "normal" || !before.wraps) return opportunity;
    const { text } = this.#content;
    const mayOverflowWrap = this.#breaksWords(before.style) && !staysOnLine(text.charCodeAt(offset), after);
    return mayOverflowWrap && isGraphemeBoundary(text, offset) ? "break" : "none";
  }

  #breaksWords({ overflowWrap, wordBreak }: ComputedStyle): boolean {
    if (overflowWrap === "anywhere" || wordBreak === "break-word") return true;
    return overflowWrap === "break-word" && !this.#isForMinContent;
  }

  /** A collapsible space that does not wrap only moves the break that a preserved one before it allows. */
  #followsWrappingSpace(item: Item, offset: number): boolean {
    if (offset - 1 !== item.start || !collapsesSpaces(item.style)) return false;
    return isSpaceOrTab(this.#content.text.charCodeAt(offset - 2)) && this.itemAt(offset - 2).wraps;
  }

  #between(before: Item, after: Item, offset: number): Opportunity {
    const { text } = this.#content;
    const previous = text.charCodeAt(offset - 1);
    const next = text.charCodeAt(offset);
    if (staysOnLine(next, after)) return "none";
    if (before.kind === "soft-break") return "break";
    if (isSpaceOrTab(previous)) return before.wraps || this.#followsWrappingSpace(before, offset) ? "break" : "none";
    if (!before.wraps && !after.wraps && !wrapsBetween(before, after, this.#content)) return "none";
    if (isSpaceOrTab(next)) return after.style.lineBreak === "anywhere" && after.wraps ? "break" : "none";
    if (previous === IDEOGRAPHIC_SPACE && next === IDEOGRAPHIC_SPACE) return "break";
    if (isFreeAtomic(before, previous) || isFreeAtomic(after, next)) return "break";

    const { style } = before;
    if (previous === SOFT_HYPHEN && style.lineBreak !== "anywhere") return style.hyphens === "none" ? "none" : "hyphen";
    this.#breaks ??= new LineBreaks(text);
    if (this.#breaks.allowsBreakAt(offset, style)) return "break";
    if (style.hyphens !== "auto" || before !== after) return "none";
    this.#hyphenator ??= new Hyphenator(text);
    return this.#hyphenator.allowsHyphenAt(offset, before) ? "hyphen" : "none";
  }
}

/** ASCII letters and digits, the comma, the full stop and the slash. */
export function staysInWord(code: number): boolean {
  const lowerCase = code | 0x20;
  return (lowerCase >= 0x61 && lowerCase <= 0x7a) || (code >= 0x2e && code <= 0x39) || code === 0x2c;
}

/** White space that ends a line stays on it, so the break comes after it. */
function staysOnLine(code: number, item: Item): boolean {
  if (item.kind === "soft-break") return true;
  return hangsAtLineEnd(code, item) || (isSpaceOrTab(code) && collapsesSpaces(item.style));
}

/** Between two boxes that do not wrap, their nearest common ancestor decides. */
function wrapsBetween(before: Item, after: Item, content: InlineContent): boolean {
  if (before.parent === after.parent) return false;
  const ancestors = new Set<Item>();
  for (let open = before.parent; open; open = open.parent) ancestors.add(open);
  let common = after.parent;
  while (common && !ancestors.has(common)) common = common.parent;
  return (common ?? content).style.textWrapMode === "wrap";
}

/** Lines may break around an atomic inline whatever is beside it, unless a quirk has made it a no-break space. */
function isFreeAtomic(item: Item, code: number): boolean {
  return item.kind === "atomic" && code !== NO_BREAK_SPACE;
}
