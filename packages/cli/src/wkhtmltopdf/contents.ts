// The `toc` object.
import { escapeHtml } from "@fulgur/api";
import type { Heading } from "@fulgur/engine";
import { type Settings, wrongValue } from "./settings.js";

export interface ContentsEntry {
  readonly heading: Heading;
  readonly page: number;
}

const FONT_SIZE = 20;

function indentationOf(settings: Settings): string {
  const text = settings.text("toc-level-indentation") ?? "1em";
  if (!/^\d*\.?\d+(?:[a-z]+|%)?$/i.test(text)) throw wrongValue("toc-level-indentation", text, "a CSS length");
  return /\d$/.test(text) ? `${text}px` : text;
}

/** The numbers have a column of their own, so that the length of the contents does not depend on them. */
function styleSheet(settings: Settings): string {
  return `
    body { font: ${FONT_SIZE}px Arial }
    h1 { font-size: 1em; text-align: center }
    ul { margin: 0; padding: 0; list-style: none }
    ul ul { padding-left: ${indentationOf(settings)}; font-size: ${settings.number("toc-text-size-shrink", 0.1) ?? 0.8}em }
    a { display: block; position: relative; padding-right: 3em; color: inherit; text-decoration: none; break-inside: avoid }
    a { border-bottom: ${settings.has("disable-dotted-lines") ? "none" : "1px dashed #c8c8c8"} }
    span { position: absolute; right: 0; bottom: 0 }`;
}

/** `targets` are the headings by the fragments that the HTML links to. */
export function contentsPage(entries: readonly ContentsEntry[], settings: Settings) {
  const title = escapeHtml(settings.text("toc-header-text") ?? "Table of Contents");
  const items = entries.map(({ heading: { depth, label }, page }, index) => {
    const depthBefore = entries[index - 1]?.heading.depth ?? 0;
    const start = depth > depthBefore ? "<ul>" : "</ul>".repeat(depthBefore - depth);
    const link = settings.has("disable-toc-links") ? "" : ` href="#${index}"`;
    return `${start}<li><a${link}>${escapeHtml(label)} <span>${page}</span></a>`;
  });
  return {
    html: `<!DOCTYPE html><title>${title}</title><style>${styleSheet(settings)}</style><h1>${title}</h1>${items.join("")}`,
    targets: new Map(entries.map(({ heading }, index) => [String(index), heading])),
  };
}
