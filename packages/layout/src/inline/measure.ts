// The widths of items, which layout and intrinsic sizing find in different ways for atomic inlines.
import type { Box } from "../box.js";
import type { LayoutContext } from "../core/context.js";
import { snapUp } from "../geometry.js";
import type { InlineContent, Item, RubyColumn } from "./content.js";
import { edgeWidth, sideOf, startSide } from "./inline-edges.js";
import { type RubyPadding, rubyPadding } from "./ruby-column.js";
import { shapeAlone } from "./shape.js";
import type { ShapedText } from "./shaped-text.js";

export abstract class Measure {
  readonly context: LayoutContext;
  readonly percentWidth: number;
  /** A base may hold ruby itself, whose padding every level around it asks for. */
  #rubyPaddings: Map<RubyColumn, RubyPadding> | undefined = undefined;

  constructor(context: LayoutContext, percentWidth: number) {
    this.context = context;
    this.percentWidth = percentWidth;
  }

  /** Of the margin box. */
  protected abstract atomicWidth(box: Box): number;

  /** The width of an item that is not text. `x` is measured from the start edge of the block's content box. */
  widthOf(item: Item, x: number, content: InlineContent, startsLine = false): number {
    switch (item.kind) {
      case "open":
      case "close":
        return edgeWidth(item.style, sideOf(item), this.percentWidth);
      case "atomic":
        return this.atomicWidth(item.box);
      case "tab":
        return tabWidth(item, x, content);
      case "leader":
        return snapUp(this.shape(item.box.text, item).fullWidth);
      case "ruby-start":
      case "ruby-end": {
        if (!item.ruby) return 0;
        const { start, inside, end } = startsLine
          ? rubyPadding(item.ruby, this, content, true)
          : this.#paddingOf(item.ruby, content);
        return item.kind === "ruby-start" ? start + inside : end;
      }
      default:
        return 0;
    }
  }

  #paddingOf(column: RubyColumn, content: InlineContent): RubyPadding {
    this.#rubyPaddings ??= new Map();
    const padding = this.#rubyPaddings.get(column) ?? rubyPadding(column, this, content, false);
    this.#rubyPaddings.set(column, padding);
    return padding;
  }

  /** What `box-decoration-break: clone` repeats at the start of a line. Chromium keeps no room for it at the end. */
  clonedWidth(open: Item | undefined): number {
    let width = 0;
    for (let item = open; item; item = item.parent) {
      const { style } = item;
      if (style.boxDecorationBreak !== "clone") continue;
      width += edgeWidth(style, startSide(style), this.percentWidth);
    }
    return width;
  }

  /** https://drafts.csswg.org/css-text-4/#hyphenate-character */
  hyphenAfter(item: Item): ShapedText {
    const { hyphenateCharacter } = item.style;
    if (hyphenateCharacter !== "auto") return this.shape(hyphenateCharacter.text, item);
    return this.shape(this.context.fontOf(item.style).hasCharacter(0x2010) ? "\u2010" : "-", item);
  }

  shape(text: string, { style, level }: Item): ShapedText {
    return shapeAlone(text, style, level, this.context);
  }
}

/** https://drafts.csswg.org/css-text-3/#tab-size-property */
function tabWidth({ style: { tabSize } }: Item, x: number, { font, style }: InlineContent): number {
  const space = font.spaceWidth + style.letterSpacing + style.wordSpacing;
  const interval = typeof tabSize === "number" ? tabSize : tabSize.times * space;
  if (interval <= 0) return 0;
  const distance = interval - (((x % interval) + interval) % interval);
  return snapUp(distance < font.spaceWidth / 2 ? distance + interval : distance);
}
