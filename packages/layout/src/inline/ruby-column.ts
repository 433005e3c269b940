// A ruby base stays in the line's own text, between two items that make room for an annotation that is wider than it.
// https://drafts.csswg.org/css-ruby-1/#ruby-layout
import type { Box } from "../box.js";
import { snap, snapUp } from "../geometry.js";
import { LineBreaker, type LineRange } from "./break-line.js";
import { CONTENT_START, type InlineContent, type Item, type RubyColumn } from "./content.js";
import { findGaps } from "./justify.js";
import type { Measure } from "./measure.js";

/** A longer base may wrap, and then its first line carries the annotation. */
const MAX_UNBREAKABLE_BASE = 16;

/** Gives each `ruby-start` and `ruby-end` item its column. */
export function linkRubyColumns({ items }: InlineContent, prepareAnnotation: (box: Box) => InlineContent): void {
  const starts: number[] = [];
  items.forEach((item, index) => {
    if (item.kind === "ruby-start") starts.push(index);
    if (item.kind !== "ruby-end") return;
    const start = starts.pop() ?? index;
    const base = items.slice(start + 1, index);
    if (item.start - items[start].start <= MAX_UNBREAKABLE_BASE) for (const each of base) each.wraps = false;
    const before = textBeside(items, start, -1);
    item.ruby = { annotation: prepareAnnotation(item.box), base, before, after: textBeside(items, index, 1) };
    items[start].ruby = item.ruby;
  });
}

/** The text that an annotation may hang over. */
function textBeside(items: readonly Item[], from: number, step: number): Item | undefined {
  let index = from + step;
  while (items[index]?.kind === "open" || items[index]?.kind === "close") index += step;
  const item = items.at(index < 0 ? items.length : index);
  const ruby = items[from].parent;
  return item?.shaped && ruby && item.style.fontSize <= ruby.style.fontSize ? item : undefined;
}

export function breakAnnotation({ annotation }: RubyColumn, measure: Measure): LineRange {
  return new LineBreaker(annotation, measure).breakLine(CONTENT_START, { width: Infinity, indent: 0, inset: 0 });
}

/** The room that a base takes beyond its own width. */
export interface RubyPadding {
  readonly start: number;
  /** Shared among the justification opportunities of the base. */
  readonly inside: number;
  readonly end: number;
}

export function rubyPadding(
  column: RubyColumn,
  measure: Measure,
  content: InlineContent,
  startsLine: boolean,
): RubyPadding {
  const { annotation, base } = column;
  let space = breakAnnotation(column, measure).width;
  for (const item of base) space -= item.shaped ? textWidth(item) : measure.widthOf(item, 0, content);
  if (space <= 0) return { start: 0, inside: 0, end: 0 };

  const overhang = (inset: number, neighbor: Item | undefined) =>
    neighbor ? Math.min(inset, Math.floor(annotation.style.fontSize / 2), snap(textWidth(neighbor) / 2)) : 0;
  const { rubyAlign } = annotation.style;
  if (rubyAlign === "start") return { start: 0, inside: 0, end: space - overhang(space, column.after) };
  const inset = rubyInset(rubyAlign, space, findGaps(base, "auto").count);
  return {
    start: inset - overhang(inset, startsLine ? undefined : column.before),
    inside: space - 2 * inset,
    end: inset - overhang(inset, column.after),
  };
}

/** How much of the spare room goes to each end. https://drafts.csswg.org/css-ruby-1/#ruby-align-property */
export function rubyInset(alignment: Item["style"]["rubyAlign"], space: number, gapCount: number): number {
  if (alignment === "center" || gapCount === 0) return snap(space / 2);
  return alignment === "space-around" ? snap(space / (gapCount + 1) / 2) : 0;
}

function textWidth({ shaped, start, end }: Item): number {
  return snapUp(shaped?.width(start, end) ?? 0);
}
