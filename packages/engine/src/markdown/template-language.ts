// Markdown as a template's language. A line that holds only a tag leaves an empty line. Between paragraphs that is
// what the author wants, but it would end a table and loosen a list.
import type { Language } from "@fulgur/template";
import { mask, unmask } from "./masking.js";

/** A space that no text holds, as Unicode replaces it with another. Being a space, `trim` takes it off. */
const TAG_LINE_MARK = "\u2000";
const MARK_AT_LINE_END = /\u2000(?=[ \t]{0,200}(?:\n|$))/g;

export const MARKDOWN: Language = {
  escape: mask,
  unescape: (markup) => unmask(markup).replace(MARK_AT_LINE_END, ""),
  tagLineMark: TAG_LINE_MARK,
};

/** https://github.github.com/gfm/#delimiter-row */
const isDelimiterRow = (line = "") => /^[|:\-\s]+$/.test(line) && line.includes("|") && line.includes("-");
const isListItem = (line: string) =>
  /^\s*(?:[-+*]|\d{1,9}[.)])(?:\s|$)/.test(line) && !/^\s*([-*])(?:\s*\1){2,}\s*$/.test(line.slice(0, 200));
const fenceOf = (line: string) => /^\s*(`{3,}(?=[^`]*$)|~{3,})/.exec(line)?.[1];
const unquoted = (line: string) => line.replace(/^(?: {0,3}> ?){1,20}/, "");

/** Follows which kind of block the lines so far leave open. */
class OpenBlock {
  #kind: "table" | "list" | undefined;
  #fence: string | undefined;
  #followsEmptyLine = false;

  add(line: string): void {
    const fence = fenceOf(line);
    if (this.#fence) this.#fence = fence?.startsWith(this.#fence) ? undefined : this.#fence;
    else if (fence) this.#fence = fence;
    if (line.trim() === "") this.#kind = this.#kind === "list" ? "list" : undefined;
    else if (isDelimiterRow(line)) this.#kind = "table";
    else if (isListItem(line)) this.#kind = "list";
    else if (/^\S/.test(line) && (this.#followsEmptyLine || line.startsWith("#"))) this.#kind = undefined;
    this.#followsEmptyLine = line.trim() === "";
  }

  /** `following` is the line after `next`, which tells whether `next` is the head of another table. */
  goesOnWith(next: string, following: string | undefined): boolean {
    if (this.#fence) return false;
    if (isDelimiterRow(next)) return true;
    if (this.#kind === "table") return next.includes("|") && !isDelimiterRow(following);
    return this.#kind === "list" && (isListItem(next) || /^\s+\S/.test(next));
  }
}

/** Drops the empty lines that tags have left inside tables and lists. */
export function closeTagLines(text: string): string {
  if (!text.includes(TAG_LINE_MARK)) return text;
  const lines: string[] = [];
  /** How many lines of tags come before each line. */
  const gaps = [0];
  for (const line of text.split("\n")) {
    if (line.includes(TAG_LINE_MARK) && line.trim() === "") gaps[gaps.length - 1]++;
    else {
      lines.push(line.replace(MARK_AT_LINE_END, ""));
      gaps.push(0);
    }
  }
  const block = new OpenBlock();
  const closed = lines.map((line, index) => {
    const following = index + 1 < lines.length ? unquoted(lines[index + 1]) : undefined;
    const gap = gaps[index] > 0 && !block.goesOnWith(unquoted(line), following) ? gaps[index] : 0;
    if (gap > 0) block.add("");
    block.add(unquoted(line));
    return "\n".repeat(gap) + line;
  });
  return closed.join("\n");
}
