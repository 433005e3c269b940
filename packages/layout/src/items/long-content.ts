// An item that runs over many pages is not laid out whole just to learn its height, which would double the time and
// hold every page in memory. It stands in with a height that it surely exceeds, and its row grows as the pages pass.
import type { Box } from "../box.js";
import type { Frame } from "../core/frame.js";
import { hasRelativeChildren, keepsContentAtTop } from "./height-dependence.js";
import type { Item } from "./item.js";

const PAGES_THAT_ARE_LONG = 8;
const PAGES_ASSUMED = 2;
/** No line is taken to hold more, whatever its font and width. */
const CHARACTERS_PER_LINE = 250;

/**
 * Gives the long ones among `items` their stand-in height. `mayGrow` says whether an item's height does no more than
 * push what follows it down.
 */
export function assumeLongHeights<Each extends Item>(
  frame: Frame,
  items: readonly Each[],
  mayGrow: (item: Each, long: readonly Each[]) => boolean,
): void {
  const pageHeight = frame.fragmentainer?.height ?? Infinity;
  const assumed = PAGES_ASSUMED * pageHeight;
  if (assumed === Infinity || frame.minHeight >= assumed || frame.height !== undefined) return;
  if (frame.usedHeight(Infinity) !== Infinity) return;
  const enough = PAGES_THAT_ARE_LONG * Math.max(pageHeight, frame.context.viewport.height);
  const long = items.filter((item) => leastHeight(item.box, enough) >= enough);
  for (const item of long) if (mayGrow(item, long)) item.assumedHeight = assumed;
}

/** Whether a stretched item beside a long one can be placed before the height of their row is known. */
export function ignoresRowHeight(item: Item, long: readonly Item[], isQuirks: boolean): boolean {
  if (long.includes(item)) return true;
  return keepsContentAtTop(item.box) && !hasRelativeChildren(item.box, isQuirks);
}

/** A cheap lower bound of a box's height, from the lines that it must stack. Counting stops at `enough`. */
function leastHeight(box: Box, enough: number): number {
  const { style, kind } = box;
  const isSized = style.height !== "auto" || style.maxHeight !== "none" || style.contain.size;
  if (kind === "columns" || (isSized && kind !== "row" && kind !== "cell")) return 0;
  if (box.hasInlineChildren) return leastLines(box) * style.fontSize;
  const isSideBySide = kind === "row" || kind === "grid" || (kind === "flex" && style.flexDirection.startsWith("row"));
  let height = 0;
  for (const child of box.children) {
    if (child.placement !== "block") continue;
    height = isSideBySide ? Math.max(height, leastHeight(child, enough)) : height + leastHeight(child, enough - height);
    if (height >= enough) break;
  }
  return height;
}

function leastLines(box: Box): number {
  let lines = 0;
  for (const child of box.children) {
    if (child.kind === "line-break") lines++;
    else if (child.kind === "text" && child.text.length > CHARACTERS_PER_LINE && child.style.textWrapMode === "wrap") {
      lines += child.text.replace(/\s+/g, "").length / CHARACTERS_PER_LINE;
    }
  }
  return Math.max(1, lines);
}
