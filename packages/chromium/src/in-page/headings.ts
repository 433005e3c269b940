import type { Element, Text, Window } from "./dom.js";

declare const window: Window;

export interface Heading {
  readonly level: number;
  readonly text: string;
  /** Its name among the PDF's destinations. */
  readonly destination: string;
  /** It has a `::before`, usually a number, whose text no script can read. */
  readonly hasPrefix: boolean;
}

/**
 * Links to each heading from a hidden element, which makes Chromium record on which page the heading is printed.
 * A heading with a prefix gets its index in the attribute `indexAttribute`.
 */
export function markHeadings(indexAttribute: string): Heading[] {
  const { document } = window;
  const undo: (() => void)[] = [];
  window.undoMarks = undo;
  const textOf = (node: Element | Text): string => {
    if (!("localName" in node)) return node.constructor.name === "Text" ? node.data : "";
    if (node.localName === "br") return " ";
    const isHidden = window.getComputedStyle(node).getPropertyValue("display") === "none";
    return isHidden ? "" : [...node.childNodes].map(textOf).join("");
  };
  const targetOf = (heading: Element, index: number) => {
    if (document.getElementById(heading.id) === heading) return heading;
    // An id that an earlier element has too may still select styles, so it stays.
    const target = heading.id ? document.createElement("a") : heading;
    if (target !== heading) heading.prepend(target);
    target.id = `fulgur-heading-${index + 1}`;
    undo.push(() => (target === heading ? heading.removeAttribute("id") : target.remove()));
    return target;
  };
  const describe = (heading: Element) => ({
    level: Number(heading.localName[1]),
    text: textOf(heading),
    hasPrefix: window.getComputedStyle(heading, "::before").getPropertyValue("content") !== "none",
  });

  const headings = [...document.querySelectorAll("h1, h2, h3, h4, h5, h6")].filter((each) => each.checkVisibility());
  // All is read before anything is changed, or each heading would cost a style pass.
  const descriptions = headings.map(describe);
  const links = (document.head ?? document.documentElement).appendChild(document.createElement("datalist"));
  undo.push(() => links.remove());
  return headings.map((heading, index) => {
    const destination = encodeURIComponent(targetOf(heading, index).id);
    links.appendChild(document.createElement("a")).setAttribute("href", `#${destination}`);
    if (descriptions[index].hasPrefix) {
      heading.setAttribute(indexAttribute, String(index));
      undo.push(() => heading.removeAttribute(indexAttribute));
    }
    return { ...descriptions[index], destination };
  });
}

export function unmarkHeadings(): void {
  for (const undo of window.undoMarks?.splice(0) ?? []) undo();
}
