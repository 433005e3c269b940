// The stages below the engine know only lines of the HTML, which mean nothing to the author of a template.
import type { Warning } from "@fulgur/api";
import type { FilledTemplate } from "@fulgur/template";
import { mask } from "../markdown/masking.js";

export type Locate = (warning: Warning) => Pick<Warning, "file" | "line"> | undefined;

/** Of a warning about the HTML that has no line, as images have none. */
export const UNKNOWN_LINE = 0;

/** The reference or declaration that a message is about. */
const quotedIn = ({ message }: Warning) => /"(.+?)…?"(?=[ .,])/.exec(message)?.[1];

/** Where it starts an attribute's value or a `url()`. */
function findReference(html: string, reference: string | undefined): number | undefined {
  if (reference === undefined) return undefined;
  const offsets = [..."\"'(="].map((opener) => html.indexOf(opener + reference)).filter((offset) => offset >= 0);
  return offsets.length > 0 ? Math.min(...offsets) + 1 : undefined;
}

/** One line of the HTML may come from several of the template. What the warning quotes then tells which. */
export function locateInHtml({ text, origins }: FilledTemplate): Locate {
  const lineStarts = [0];
  return (warning) => {
    const { line = 1 } = warning;
    if (line === UNKNOWN_LINE) {
      const offset = findReference(text, quotedIn(warning));
      return offset === undefined ? undefined : origins.placeOf(offset);
    }
    while (lineStarts.length <= line) lineStarts.push(text.indexOf("\n", lineStarts.at(-1)) + 1 || text.length);
    const content = text.slice(lineStarts[line - 1], lineStarts[line]);
    const quoted = content.indexOf(quotedIn(warning) ?? "\0");
    return origins.placeOf(lineStarts[line - 1] + (quoted >= 0 ? quoted : Math.max(0, content.search(/\S/))));
  };
}

/** Markdown keeps no lines, so only what the warning quotes can be found. */
export function locateInMarkdown({ text, origins }: FilledTemplate): Locate {
  return (warning) => {
    const quoted = quotedIn(warning);
    const offsets = quoted === undefined ? [] : [text.indexOf(quoted), text.indexOf(mask(quoted))];
    const offset = offsets.find((each) => each >= 0);
    return offset === undefined ? undefined : origins.placeOf(offset);
  };
}
