// Phase 1: flattens the boxes into items and text, collapsing white space on the way.

import type { ComputedStyle } from "@fulgur/style";
import { type Box, textOf } from "../box.js";
import type { LayoutContext } from "../core/context.js";
import { checkGeneratedLength } from "../tree/generated-text.js";
import { SPACE } from "./characters.js";
import { type InlineContent, Item, type ItemKind } from "./content.js";
import { transformText } from "./text-transform.js";
import { collapseSpaces, collapsesSpaces } from "./white-space.js";

export interface CollectorOptions {
  /** Gives the style that a box is laid out with, given that of its parent. */
  readonly restyle?: (box: Box, parentStyle: ComputedStyle) => ComputedStyle;
  /** For a ruby annotation: forced breaks become spaces, and floats stay in the line. */
  readonly isOneLine?: boolean;
}

const OBJECT_REPLACEMENT = "\ufffc";
const NO_BREAK_SPACE = "\u00a0";
const ZERO_WIDTH_SPACE = "\u200b";

export class Collector {
  readonly #content: InlineContent;
  readonly #context: LayoutContext;
  readonly #options: CollectorOptions | undefined;
  #parent: Item | undefined = undefined;
  /** At the start of a line, and after a collapsible space. */
  #dropsSpace = true;
  /** The last character is a collapsible space at which lines cannot wrap. */
  #followsUnbreakableSpace = false;
  /** Joined at the end, which gives a flat string: one made with `+` is slower to read at every character. */
  readonly #texts: string[] = [];
  #length = 0;
  #generatedLength = 0;

  constructor(content: InlineContent, context: LayoutContext, options?: CollectorOptions) {
    this.#content = content;
    this.#context = context;
    this.#options = options;
  }

  collect(boxes: readonly Box[]): void {
    this.#addAll(boxes);
    this.#dropTrailingSpace();
    this.#content.text = this.#texts.join("");
  }

  #addAll(boxes: readonly Box[]): void {
    for (const box of boxes) this.#addBox(box);
  }

  get #parentStyle(): ComputedStyle {
    return (this.#parent ?? this.#content).style;
  }

  #addBox(box: Box): void {
    if ((box.placement === "float" && !this.#options?.isOneLine) || box.placement === "out-of-flow") {
      this.#content.hasFloats ||= box.placement === "float";
      this.#add(box.placement, box, box.style, "");
      return;
    }
    const style = this.#options?.restyle?.(box, this.#parentStyle) ?? box.style;
    if (box.kind === "text") this.#addText(box, style);
    else if (box.kind === "inline") this.#addInline(box, style);
    else if (box.kind === "line-break") this.#addForcedBreak(box, style);
    else if (box.kind === "word-break") this.#addSoftBreak(box, style);
    else if (box.kind === "leader") {
      this.#content.hasLeaders = true;
      this.#addSolid("leader", box, style, NO_BREAK_SPACE);
    } else this.#addSolid("atomic", box, box.style, this.#isSticky(box) ? NO_BREAK_SPACE : OBJECT_REPLACEMENT);
  }

  #addInline(box: Box, style: ComputedStyle): void {
    const open = this.#add("open", box, style, "");
    this.#content.isBidi ||= style.direction === "rtl";
    this.#parent = open;
    if (style.display === "ruby") this.#addRubyColumns(box.children);
    else this.#addAll(box.children);
    this.#add("close", box, style, "").wraps = open.wraps;
    this.#parent = open.parent;
  }

  #addRubyColumns(children: readonly Box[]): void {
    let baseStart = 0;
    children.forEach((child, index) => {
      if (child.kind !== "inline" || child.style.display !== "ruby-text") return;
      this.#content.hasAnnotations = true;
      this.#add("ruby-start", child, child.style, "");
      this.#addAll(children.slice(baseStart, index));
      this.#add("ruby-end", child, child.style, "");
      baseStart = index + 1;
    });
    this.#addAll(children.slice(baseStart));
  }

  #addText(box: Box, style: ComputedStyle): void {
    this.#content.hasAnnotations ||= style.textEmphasisStyle !== "";
    const text = transformText(textOf(box, this.#context.values), style, this.#texts.at(-1) ?? "");
    if (box.extras?.pageText) {
      this.#generatedLength += text.length;
      checkGeneratedLength(this.#generatedLength, this.#context.job);
    }
    if (style.whiteSpaceCollapse === "collapse") {
      this.#addCollapsible(box, style, text);
      return;
    }
    const collapses = collapsesSpaces(style);
    for (const part of text.split(collapses ? /(\n)/ : /([\t\n\r\f])/)) {
      if (part === "\n") this.#addForcedBreak(box, style);
      else if (collapses) this.#addCollapsible(box, style, part);
      else if (part === "\t") this.#addSolid("tab", box, style, part);
      else if (part !== "" && part !== "\r" && part !== "\f") this.#addSolid("text", box, style, part);
    }
  }

  #addCollapsible(box: Box, style: ComputedStyle, source: string): void {
    let text = collapseSpaces(source);
    const wraps = style.textWrapMode === "wrap";
    if (this.#dropsSpace && text.charCodeAt(0) === SPACE) {
      text = text.slice(1);
      // A space that collapses away keeps its chance to wrap.
      if (wraps && this.#followsUnbreakableSpace) this.#addSoftBreak(box, style);
    }
    if (text === "") return;
    this.#add("text", box, style, text);
    this.#dropsSpace = text.charCodeAt(text.length - 1) === SPACE;
    this.#followsUnbreakableSpace = this.#dropsSpace && !wraps;
  }

  #addSoftBreak(box: Box, style: ComputedStyle): void {
    this.#add("soft-break", box, style, ZERO_WIDTH_SPACE);
    this.#followsUnbreakableSpace = false;
  }

  #addForcedBreak(box: Box, style: ComputedStyle): void {
    if (this.#options?.isOneLine) {
      this.#addCollapsible(box, style, " ");
      return;
    }
    this.#addSolid("forced-break", box, style, "\n");
    this.#dropsSpace = true;
  }

  /** The last line would drop it too, but only after it had been shaped and kerned against. */
  #dropTrailingSpace(): void {
    if (!this.#dropsSpace) return;
    const content = this.#content;
    const { items } = content;
    let index = items.length - 1;
    while (index >= 0 && items[index].start === items[index].end) index--;
    if (index < 0 || items[index].kind !== "text") return;
    this.#texts.push(this.#texts.pop()?.slice(0, -1) ?? "");
    this.#length--;
    for (const item of items.splice(index)) {
      item.end = this.#length;
      item.start = Math.min(item.start, item.end);
      if (item.kind !== "text" || item.start < item.end) items.push(item);
    }
  }

  /** Adds something that spaces do not collapse across. */
  #addSolid(kind: ItemKind, box: Box, style: ComputedStyle, text: string): void {
    this.#add(kind, box, style, text);
    this.#dropsSpace = false;
    this.#followsUnbreakableSpace = false;
  }

  #add(kind: ItemKind, box: Box, style: ComputedStyle, text: string): Item {
    const content = this.#content;
    const item = new Item(kind, box, style);
    item.parent = this.#parent;
    item.wraps = (box.kind === "text" ? style : this.#parentStyle).textWrapMode === "wrap";
    item.start = this.#length;
    item.end = item.start + text.length;
    this.#length = item.end;
    if (text !== "") this.#texts.push(text);
    content.items.push(item);
    return item;
  }

  /** https://quirks.spec.whatwg.org/#the-table-cell-width-calculation-quirk */
  #isSticky(box: Box): boolean {
    const container = this.#content.box;
    if (!this.#context.isQuirks || container.kind !== "cell") return false;
    return container.style.width === "auto" && box.element?.tag === "img";
  }
}
