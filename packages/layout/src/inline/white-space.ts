// https://drafts.csswg.org/css-text-4/#white-space-processing
import type { ComputedStyle } from "@fulgur/style";
import { IDEOGRAPHIC_SPACE, isSpaceOrTab, SPACE } from "./characters.js";
import type { Item } from "./content.js";

const COLLAPSIBLE = /[\t\n\r]| {2}/;
const COLLAPSIBLE_RUNS = /[ \t\n\r]{2,}|[\t\n\r]/g;
const BREAKS_AT_ZERO_WIDTH_SPACE = /(?<=\u200b)[ \t]*\n[ \t\n]*|[ \t]*\n[ \t\n]*(?=\u200b)/g;

export function collapseSpaces(text: string): string {
  if (!COLLAPSIBLE.test(text)) return text;
  const joined = text.includes("\u200b") ? text.replace(BREAKS_AT_ZERO_WIDTH_SPACE, "") : text;
  return joined.replace(COLLAPSIBLE_RUNS, " ");
}

export function collapsesSpaces({ whiteSpaceCollapse }: ComputedStyle): boolean {
  return whiteSpaceCollapse === "collapse" || whiteSpaceCollapse === "preserve-breaks";
}

/** Whether some of the text is left when it stands alone on a line. */
export function survivesCollapsing(text: string, { whiteSpaceCollapse }: ComputedStyle): boolean {
  if (whiteSpaceCollapse === "collapse") return /[^ \t\n\r]/.test(text);
  return whiteSpaceCollapse === "preserve-breaks" ? /[^ \t\r]/.test(text) : text !== "";
}

/** Whether a character of the item is removed at the end of a line. */
export function vanishesAtLineEnd(code: number, item: Item): boolean {
  return code === SPACE ? collapsesSpaces(item.style) : item.kind === "soft-break" || item.kind === "forced-break";
}

/** Whether a character of the item stays at the end of a line, but need not fit on it. */
export function hangsAtLineEnd(code: number, item: Item): boolean {
  if (!isSpaceOrTab(code) && code !== IDEOGRAPHIC_SPACE) return false;
  return item.wraps && item.style.whiteSpaceCollapse !== "break-spaces";
}
