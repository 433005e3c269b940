import { ancestorNamed, type Element } from "../dom.js";
import { colorValue, integerValue } from "./attribute-values.js";
import { HTML_HINTS } from "./html-hints.js";
import { ownDirection } from "./language.js";
import { svgHint } from "./svg-hints.js";
import { inheritedTableHints } from "./table-hints.js";

/** A declaration that an attribute stands for. The name `lang` sets the language. */
export type Hint = readonly [property: string, value: string];

const NO_HINTS: readonly Hint[] = [];

function directionHints(element: Element): Hint[] {
  const direction = ownDirection(element);
  if (!direction) return [];
  const keepsDefault = ["bdo", "bdi", "output"].includes(element.tag);
  const isPlainText = element.attribute("dir")?.toLowerCase() === "auto" && ["pre", "textarea"].includes(element.tag);
  const bidi: Hint[] = keepsDefault ? [] : [["unicode-bidi", isPlainText ? "plaintext" : "isolate"]];
  return [["direction", direction], ...bidi];
}

function linkColorHints(link: Element): readonly Hint[] {
  const color = colorValue(ancestorNamed("body", link)?.attribute("link") ?? "");
  return color ? [["color", color]] : NO_HINTS;
}

/** The counter starts one step before the first item. */
function orderedListHints(list: Element): readonly Hint[] {
  const start = integerValue(list.attribute("start"));
  if (list.attribute("reversed") === undefined)
    return start === undefined ? NO_HINTS : [["counter-reset", `list-item ${start - 1}`]];
  return [["counter-reset", `reversed(list-item) ${start === undefined ? "" : start + 1}`]];
}

/** The hints that come from several attributes, or from those of other elements. */
function contextualHints(element: Element): readonly Hint[] {
  switch (element.tag) {
    case "td":
    case "th":
    case "thead":
    case "tbody":
    case "tfoot":
    case "colgroup":
      return inheritedTableHints(element) ?? NO_HINTS;
    case "a":
      return element.attribute("href") === undefined ? NO_HINTS : linkColorHints(element);
    case "ol":
      return orderedListHints(element);
    case "bdi":
      return directionHints(element);
    default:
      return NO_HINTS;
  }
}

function attributeHints(element: Element, name: string, value: string): readonly Hint[] | undefined {
  if (name === "class" || name === "id" || name === "style") return undefined;
  if (name === "lang" || name === "xml:lang") return [["lang", element.attribute("xml:lang") ?? value]];
  if (element.namespace === "svg") return svgHint(element, name, value);
  if (name === "dir") return directionHints(element);
  if (name === "hidden")
    return [value.toLowerCase() === "until-found" ? ["content-visibility", "hidden"] : ["display", "none"]];
  return HTML_HINTS.get(name)?.(value, element);
}

/** https://html.spec.whatwg.org/#presentational-hints */
export function presentationalHints(element: Element): readonly Hint[] {
  let hints = element.namespace === "html" ? contextualHints(element) : NO_HINTS;
  for (const { name, value } of element.attributes) {
    const more = attributeHints(element, name, value);
    if (more) hints = [...hints, ...more];
  }
  return hints;
}
