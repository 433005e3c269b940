import { escapeHtml } from "@fulgur/api";
import Slugger from "github-slugger";
import { numberHeadings, takesNumber } from "../heading-numbers.js";

export interface Heading {
  readonly level: number;
  /** Ready to stand in an attribute. */
  readonly id: string;
  /** Its text as HTML, without tags. */
  readonly label: string;
  readonly takesNumber: boolean;
  /** Where its element ends in the HTML. */
  readonly end: number;
}

const COMMENT_OR_HEADING = /<!--[\s\S]*?(?:-->|$)|<h([1-6])((?:\s[^<>]*)?)>((?:(?!<h[1-6])[\s\S])*?)<\/h\1>/gi;
const TAG_OR_FOOTNOTE_CALL = /<sup class="footnote-ref"[^<>]*><a[^<>]*>\d+<\/a><\/sup>|<[^<>]*>/g;
const CONTENTS_DEPTH = 3;

/** Gives headings GitHub's anchors. It works on the HTML, since headings come from Markdown, raw HTML and blocks. */
export function anchorHeadings(
  body: string,
  decodeEntities: (html: string) => string,
): { html: string; headings: Heading[] } {
  const slugger = new Slugger();
  const headings: Heading[] = [];
  let added = 0;
  const html = body.replace(COMMENT_OR_HEADING, (element, ...[level, attributes, content, offset]: string[]) => {
    if (!level) return element;
    const label = content.replace(TAG_OR_FOOTNOTE_CALL, "");
    const ownId = /\sid=["']?([^\s"']+)/i.exec(attributes)?.[1];
    const id = ownId ?? escapeHtml(slugger.slug(decodeEntities(label)) || slugger.slug("section"));
    const anchored = ownId ? element : `<h${level} id="${id}"${element.slice("<h1".length)}`;
    added += anchored.length - element.length;
    const end = Number(offset) + element.length + added;
    headings.push({ level: Number(level), id, label: label.trim(), takesNumber: takesNumber(attributes), end });
    return anchored;
  });
  return { html, headings };
}

/** Comes before the theme, so that any theme gets working contents and may restyle them. */
export const CONTENTS_CSS = `.toc ol { list-style: none; margin: 0; padding: 0 }
.toc li { margin: 0; break-inside: avoid }
.toc .toc-2 { margin-left: 1.5em }
.toc .toc-3 { margin-left: 3em }
.toc a { color: inherit; text-decoration: none }
.toc a::after { content: leader(".") target-counter(attr(href url), page) }
`;

function numbersOf(headings: readonly Heading[]): Map<Heading, string> {
  const numbered = headings.filter((heading) => heading.takesNumber);
  const numbers = numberHeadings(numbered.map(({ level }) => level));
  return new Map(numbered.map((heading, index) => [heading, numbers[index].replace(/^\d+$/, "$&.")]));
}

/** The contents follow the title, if the document has one: a first heading that alone has its level. */
export function insertContents(html: string, headings: readonly Heading[], showsNumbers: boolean): string {
  const [first, ...others] = headings;
  const hasTitle = others.length > 0 && others.every(({ level }) => level > first.level);
  const listed = hasTitle ? others : headings;
  const top = listed.reduce((least, { level }) => Math.min(least, level), 6);
  const numbers = showsNumbers ? numbersOf(headings) : new Map<Heading, string>();
  const entries = listed
    .filter(({ level, label }) => label !== "" && level < top + CONTENTS_DEPTH)
    .map((heading) => {
      const text = [numbers.get(heading), heading.label].filter(Boolean).join(" ");
      return `<li class="toc-${heading.level - top + 1}"><a href="#${heading.id}">${text}</a></li>\n`;
    });
  if (entries.length === 0) return html;
  const place = hasTitle ? first.end : 0;
  return `${html.slice(0, place)}\n<nav class="toc"><ol>\n${entries.join("")}</ol></nav>\n${html.slice(place)}`;
}
