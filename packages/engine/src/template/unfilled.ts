import type { Warn } from "@fulgur/api";
import type { TextSource } from "../input/read-source.js";

const TAG = /\{\{[-+]?\s*[\p{L}_(][^{}\n]{0,200}\}\}|\{%[-+]?\s*[a-z][^{}]{0,200}%\}/u;
const OPENINGS = {
  html: /<!--|<(script|style|pre|code|textarea|template|samp|kbd)[\s>]/gi,
  markdown: /<!--|<(script|style|pre|code)[\s>]|`+|~{3,}|^(?: {4}|\t)/gim,
};

/** Blanks what is not printed, or is printed as code, in which a manual may well show a template. */
function withoutCode(text: string, format: "html" | "markdown"): string {
  const opening = new RegExp(OPENINGS[format]);
  const lowerCase = text.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());
  const unclosed = new Set<string>();
  let [kept, copied] = ["", 0];
  for (let found = opening.exec(text); found; found = opening.exec(text)) {
    const [start, tag] = found;
    const closing = tag ? `</${tag.toLowerCase()}` : start === "<!--" ? "-->" : start.trim() || "\n";
    const end = unclosed.has(closing) ? -1 : lowerCase.indexOf(closing, opening.lastIndex);
    if (end < 0) unclosed.add(closing);
    else {
      opening.lastIndex = end + closing.length;
      kept += text.slice(copied, found.index) + text.slice(found.index, opening.lastIndex).replace(/[{%]/g, " ");
      copied = opening.lastIndex;
    }
  }
  return kept + text.slice(copied);
}

/** A file that is given no data is no template, so its tags print as they are. */
export function warnOfUnfilledTags({ text, format, file }: TextSource, warn: Warn): void {
  if (!text.includes("{{") && !text.includes("{%")) return;
  const tag = TAG.exec(withoutCode(text, format));
  if (!tag) return;
  const lines = text.slice(0, tag.index).split("\n");
  const shown = tag[0].length > 40 ? `${tag[0].slice(0, 40)}…` : tag[0];
  const message = `The tag ${shown} is printed as it stands. If this is a template, its data (--data) is missing.`;
  warn({ code: "unfilled-template", message, file, line: lines.length, column: lines[lines.length - 1].length + 1 });
}
