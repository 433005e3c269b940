import { invalidOption } from "../errors.js";
import { escapeHtml } from "../escape-html.js";
import type { HeaderFooter } from "./options.js";

/**
 * Every form of the `header` and `footer` options as one: an HTML fragment as wide as the page's content, in which a
 * backend fills the elements of class `pageNumber`, `totalPages`, `title`, `url` and `date`.
 */
export interface ResolvedHeaderFooter {
  readonly html: string;
  readonly skipFirst: boolean;
}

/** In px. A header or footer is centred in its margin, which grows until this much is free above and below it. */
export const HEADER_FOOTER_GAP = 12;

const PLACEHOLDER_CLASSES: Readonly<Record<string, string>> = { page: "pageNumber", pages: "totalPages" };
const PLACEHOLDER =
  /\{(page|pages|title|url|date)\}|<span\s+class=["']?(pageNumber|totalPages|title|url|date)["']?\s*>\s*<\/span>/;
const MARKUP = new RegExp(`${PLACEHOLDER.source}|[&<>]`, "g");
const MARKUP_OR_TEMPLATE_TAG = new RegExp(`${MARKUP.source}|\\{\\{.*?\\}\\}|\\{%.*?%\\}`, "gs");

function plainTextToHtml(text: string, isTemplate: boolean): string {
  return text.replace(isTemplate ? MARKUP_OR_TEMPLATE_TAG : MARKUP, (found, name?: string, className?: string) => {
    if (name) return `<span class="${PLACEHOLDER_CLASSES[name] ?? name}"></span>`;
    if (className) return `<span class="${className}"></span>`;
    return found.length === 1 ? escapeHtml(found) : found;
  });
}

/** The elements have a name of their own so that the document's rules for `div` or `td` leave them alone. */
const box = (style: string, content: string) => `<fulgur-box style="${escapeHtml(style)}">${content}</fulgur-box>`;

function placeText(given: HeaderFooter, isTemplate: boolean): string {
  const place = (side: "left" | "center" | "right", display: string) =>
    box(`display:${display};text-align:${side};white-space:pre-line`, plainTextToHtml(given[side] ?? "", isTemplate));
  const filled = (["left", "center", "right"] as const).filter((side) => given[side]);
  if (filled.length <= 1) return filled.map((side) => place(side, "block")).join("");
  // A centre is only in the middle between sides of equal width.
  const sides = given.center ? (["left", "center", "right"] as const) : filled;
  const table = `display:table;direction:ltr;width:100%;table-layout:${given.center ? "fixed" : "auto"}`;
  return box(table, sides.map((side) => place(side, "table-cell")).join(""));
}

export const PAGE_NUMBERS = "Page {page} / {pages}";
const DEFAULT_TEXT = { header: "{title}", footer: PAGE_NUMBERS };

/** With `isTemplate`, template tags in plain text are kept as they are, for the engine to render. */
export function resolveHeaderFooter(
  name: "header" | "footer",
  option: HeaderFooter | boolean | undefined,
  isTemplate: boolean,
): ResolvedHeaderFooter | undefined {
  if (!option) return undefined;
  const given = option === true ? {} : option;
  const hasText = (given.left ?? given.center ?? given.right) !== undefined;
  if (hasText && given.html !== undefined) {
    throw invalidOption(`${name} has both html and left, center or right. Give one form or the other.`);
  }
  const defaults = given.html === undefined ? { fontSize: 9, color: "#555" } : {};
  const { fontSize = defaults.fontSize, color = defaults.color } = given;
  const style = ["display:block"];
  if (fontSize !== undefined) style.push(`font-size:${fontSize}${Number.isNaN(Number(fontSize)) ? "" : "px"}`);
  if (color !== undefined) style.push(`color:${color}`);
  const content = given.html ?? placeText(hasText ? given : { center: DEFAULT_TEXT[name] }, isTemplate);
  return { html: box(style.join(";"), content), skipFirst: given.skipFirst ?? false };
}
