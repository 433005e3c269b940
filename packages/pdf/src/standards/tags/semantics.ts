// What HTML says about an element, in the terms of tagged PDF.
import { type ComputedStyle, type Element, textContent } from "@fulgur/style";
import type { Role } from "./node.js";

const ROLES_BY_TAG = new Map<string, Role>([
  ["article", "Art"],
  ...["section", "nav", "aside", "main", "header", "footer"].map((tag) => [tag, "Sect"] as const),
  ["figure", "Div"],
  ["figcaption", "Caption"],
  ["blockquote", "BlockQuote"],
  ...[1, 2, 3, 4, 5, 6].map((level) => [`h${level}`, `H${level}`] as const),
  ...["ul", "ol", "menu", "dl"].map((tag) => [tag, "L"] as const),
  ["li", "LI"],
  ["dt", "Lbl"],
  ["dd", "LBody"],
  ["p", "P"],
  ["q", "Quote"],
  ["code", "Code"],
]);

const ROLES_BY_ARIA = new Map<string, Role>([
  ["list", "L"],
  ["listitem", "LI"],
  ["paragraph", "P"],
  ["blockquote", "BlockQuote"],
  ["img", "Figure"],
  ["doc-noteref", "Reference"],
  ["doc-footnote", "Note"],
  ["doc-endnote", "Note"],
]);

const NUMBERINGS = new Map([
  ["none", "None"],
  ["disc", "Disc"],
  ["circle", "Circle"],
  ["square", "Square"],
  ["decimal", "Decimal"],
  ["upper-roman", "UpperRoman"],
  ["lower-roman", "LowerRoman"],
  ["upper-alpha", "UpperAlpha"],
  ["upper-latin", "UpperAlpha"],
  ["lower-alpha", "LowerAlpha"],
  ["lower-latin", "LowerAlpha"],
]);

export function isPresentational(element: Element): boolean {
  const role = element.attribute("role");
  return role === "presentation" || role === "none";
}

/** Undefined for an element that only groups or styles its content. */
export function roleOf(element: Element): Role | undefined {
  if (element.attributes.length === 0) return ROLES_BY_TAG.get(element.tag);
  if (element.tag === "a" && element.attribute("href") !== undefined) return "Link";
  if (isPresentational(element)) return undefined;
  const role = element.attribute("role") ?? "";
  if (role === "heading")
    return `H${Math.min(6, Math.max(1, Math.trunc(Number(element.attribute("aria-level"))) || 2))}`;
  return ROLES_BY_ARIA.get(role) ?? ROLES_BY_TAG.get(element.tag);
}

/** ISO 14289-1, 7.6, wants a numbering on every ordered list. */
export function listNumberingOf(element: Element, { listStyleType }: ComputedStyle): string {
  if (element.tag === "dl") return "None";
  const numbering = typeof listStyleType === "string" ? NUMBERINGS.get(listStyleType) : undefined;
  return numbering ?? (element.tag === "ol" ? "Decimal" : "None");
}

const tidy = (value: string | undefined) => value?.replace(/\s+/g, " ").trim() || undefined;

/** What a picture shows, in words: https://www.w3.org/TR/html-aam/#img-element-accessible-name-computation */
export function alternativeTextOf(element: Element): string | undefined {
  const svgTitle = element.children.find((child) => child.kind === "element" && child.tag === "title");
  return (
    tidy(element.attribute("aria-label")) ??
    tidy(element.attribute("alt")) ??
    tidy(svgTitle && textContent(svgTitle)) ??
    tidy(element.attribute("title"))
  );
}

export function isDecorative(picture: Element): boolean {
  return isPresentational(picture) || (picture.attribute("alt") !== undefined && !alternativeTextOf(picture));
}

function spokenText(element: Element): string {
  const parts = element.children.map((child) => {
    if (child.kind === "text") return child.text;
    if (child.style.display === "none") return "";
    return child.tag === "img" || child.tag === "svg" ? ` ${alternativeTextOf(child) ?? ""} ` : spokenText(child);
  });
  return parts.join("");
}

const LONGEST_LINK_DESCRIPTION = 500;

export function linkDescriptionOf(link: Element): string | undefined {
  const description = tidy(link.attribute("aria-label")) ?? tidy(spokenText(link)) ?? tidy(link.attribute("title"));
  return description?.slice(0, LONGEST_LINK_DESCRIPTION);
}

/** The character that a tick box or radio button, which is drawn as shapes, stands for. */
export function controlSymbolOf(element: Element): string | undefined {
  const type = element.tag === "input" ? element.attribute("type")?.toLowerCase() : undefined;
  const isChecked = element.attribute("checked") !== undefined;
  if (type === "checkbox") return isChecked ? "☑" : "☐";
  return type === "radio" ? (isChecked ? "◉" : "○") : undefined;
}
