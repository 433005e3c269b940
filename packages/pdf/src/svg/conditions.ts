import type { Element } from "@fulgur/style";

const XHTML = "http://www.w3.org/1999/xhtml";

const primaryLanguage = (tag: string) => tag.trim().split("-")[0].toLowerCase();

/** The reader's language is taken to be the document's. https://svgwg.org/svg2-draft/struct.html#ConditionalProcessing */
export function passesConditions(element: Element): boolean {
  const extensions = element.attribute("requiredExtensions");
  if (extensions !== undefined && extensions.trim() !== XHTML) return false;
  const languages = element.attribute("systemLanguage")?.split(",").map(primaryLanguage);
  return languages?.includes(primaryLanguage(element.style.language || "en")) ?? true;
}
