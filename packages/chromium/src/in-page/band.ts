// A band is a header or a footer. These run in a blank page that has the caller's style sheets.
import type { Element, Rule, Window } from "./dom.js";

declare const window: Window;

export interface BandContent {
  readonly html: string;
  readonly width: number;
  /** Text for the empty elements that have these classes. */
  readonly placeholders: Readonly<Record<string, string>>;
}

export function showBand({ html, width, placeholders }: BandContent): void {
  const { document } = window;
  document.body.innerHTML = "";
  const band = document.body.appendChild(document.createElement("fulgur-band"));
  band.setAttribute("style", `display:flow-root;flex:none;width:${width}px`);
  band.innerHTML = html;
  for (const [name, text] of Object.entries(placeholders)) {
    for (const element of band.querySelectorAll(`.${name}:empty`)) element.textContent = text;
  }
  // The numbers are not known yet, so there is room for wide ones.
  for (const element of band.querySelectorAll(".pageNumber, .totalPages")) element.textContent = "8888";
}

/**
 * The band with its computed styles inline and its classes gone. In Chromium's template page the caller's rules would
 * paint `body` over the document, and that page has rules and placeholders of its own for classes like `left` and `title`.
 */
export function freezeBand(name: string): { html: string; height: number } {
  const { document } = window;
  const [band] = document.querySelectorAll("fulgur-band");
  const { height } = band.getBoundingClientRect();
  const declarationsOf = (element: Element) =>
    [...element.computedStyleMap()]
      .filter(([property]) => !property.startsWith("--"))
      .map(([property, values]) => `${property}:${[...values].join()};`);
  const probe = document.documentElement.appendChild(document.createElement("fulgur-probe"));
  probe.setAttribute("style", "all:initial");
  // That page's initial font is not this one's.
  const initial = new Set(declarationsOf(probe).filter((declaration) => !/^font-(size|family):/.test(declaration)));
  probe.remove();
  const write = (declarations: string[]) =>
    declarations
      .filter((declaration) => !initial.has(declaration))
      .join("")
      .replace(/(font-family:(?:[^;]*, )?)sans-serif\b/, "$1Arial,sans-serif")
      .replace(/(font-family:(?:[^;]*, )?)serif\b/, '$1"Times New Roman",serif');

  const elements = [band, ...band.querySelectorAll(":not(style, link, script)")];
  const rules = elements.flatMap((element, index) => {
    const selector = `[data-${name}="${index}"]`;
    const generated = ["::before", "::after"].flatMap((pseudo) => {
      const style = window.getComputedStyle(element, pseudo);
      if (style.getPropertyValue("content") === "none") return [];
      const declarations = [...style].map((property) => `${property}:${style.getPropertyValue(property)};`);
      return `${selector}${pseudo}{all:initial;${write(declarations)}}`;
    });
    // Shapes keep their attributes, which `all` would override.
    const reset = element.ownerSVGElement ? "" : "all:initial;";
    return [`${selector}{${reset}${write(declarationsOf(element))}}`, ...generated];
  });
  for (const element of band.querySelectorAll("style, link, script")) element.remove();
  for (const [index, element] of elements.entries()) {
    const counters = ["pageNumber", "totalPages"].filter((each) => element.classList.contains(each));
    element.setAttribute("class", counters.join(" "));
    element.setAttribute(`data-${name}`, String(index));
    element.removeAttribute("style");
  }
  return { html: `<style>${rules.join("").replaceAll("</", "<\\/")}</style>${document.body.innerHTML}`, height };
}

/** The `@font-face` rules whose fonts the page has needed. */
export function findUsedFontRules(): { css: string; source: string }[] {
  const { document } = window;
  const keyOf = (family: string, weight: string) => `${family.replace(/["']/g, "")}/${weight || "normal"}`;
  const loaded = [...document.fonts].filter((face) => face.status === "loaded");
  const used = new Set(loaded.map(({ family, weight }) => keyOf(family, weight)));
  const collect = (rule: Rule): { css: string; source: string }[] => {
    if (rule.constructor.name !== "CSSFontFaceRule") return [...(rule.cssRules ?? [])].flatMap(collect);
    const read = (name: string) => rule.style?.getPropertyValue(name) ?? "";
    return used.has(keyOf(read("font-family"), read("font-weight")))
      ? [{ css: rule.cssText, source: read("src") }]
      : [];
  };
  return [...document.styleSheets, ...document.adoptedStyleSheets].flatMap((sheet) =>
    [...sheet.cssRules].flatMap(collect),
  );
}
