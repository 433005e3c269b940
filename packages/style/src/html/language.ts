import type { Element } from "../dom.js";

const LETTER = /[\p{L}\u200e\u200f\u061c]/u;
const RIGHT_TO_LEFT = /[\u200f\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufeff\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;
const OPAQUE_TO_DIRECTION = new Set(["bdi", "script", "style", "textarea"]);

export function languageOf(element: Element): string {
  for (let current: Element | undefined = element; current; current = current.parent) {
    const language = current.attribute("xml:lang") ?? current.attribute("lang");
    if (language !== undefined) return language.toLowerCase();
  }
  return "";
}

function firstLetter(element: Element): string | undefined {
  for (const child of element.children) {
    if (child.kind === "element" && (OPAQUE_TO_DIRECTION.has(child.tag) || child.attribute("dir"))) continue;
    const letter = child.kind === "text" ? LETTER.exec(child.text)?.[0] : firstLetter(child);
    if (letter !== undefined) return letter;
  }
  return undefined;
}

/** `:dir()` asks for each descendant, and finding no letter means reading them all. */
const detectedDirections = new WeakMap<Element, "ltr" | "rtl">();

function detectDirection(element: Element): "ltr" | "rtl" {
  const letter = element.tag === "input" ? LETTER.exec(element.attribute("value") ?? "")?.[0] : firstLetter(element);
  return RIGHT_TO_LEFT.test(letter ?? "") ? "rtl" : "ltr";
}

/** https://html.spec.whatwg.org/#the-directionality, where the element decides it for itself. */
export function ownDirection(element: Element): "ltr" | "rtl" | undefined {
  const direction = element.attribute("dir")?.toLowerCase();
  if (direction === "ltr" || direction === "rtl") return direction;
  if (direction !== "auto" && element.tag !== "bdi") return undefined;
  const detected = detectedDirections.get(element) ?? detectDirection(element);
  detectedDirections.set(element, detected);
  return detected;
}

export function directionOf(element: Element): "ltr" | "rtl" {
  return ownDirection(element) ?? (element.parent ? directionOf(element.parent) : "ltr");
}
