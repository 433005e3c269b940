import { type Limits, limitError } from "@fulgur/api";
import { type Element, textContent } from "../dom.js";
import { depthSubject } from "./parse-html.js";

const SCRIPT_TYPE = /^(?:|module|(?:text|application)\/(?:x-)?(?:java|ecma|j)script.*)$/i;

/** One walk over a new tree, which links its elements to each other and notes what the document says of itself. */
export class Survey {
  /** The `style` and `link` elements. */
  readonly sheetElements: Element[] = [];
  readonly elementsById = new Map<string, Element>();
  readonly anchorsByName = new Map<string, Element>();
  /** The content of `meta` elements by their lower-case `name` or `http-equiv`. */
  readonly meta = new Map<string, string[]>();
  title: string | undefined;
  baseReference: string | undefined;
  firstScript: Element | undefined;
  firstShadowRoot: Element | undefined;
  readonly #limits: Limits;

  constructor(root: Element, limits: Limits) {
    this.#limits = limits;
    this.#visit(root, 1);
  }

  #visit(element: Element, depth: number): void {
    if (depth > this.#limits.maxHtmlDepth) throw limitError(this.#limits, "maxHtmlDepth", depthSubject(element));
    this.#note(element);
    let previous: Element | undefined;
    for (const child of element.children) {
      if (child.kind !== "element") continue;
      child.parent = element;
      child.previousElement = previous;
      if (previous) {
        child.index = previous.index + 1;
        previous.nextElement = child;
      }
      previous = child;
      this.#visit(child, depth + 1);
    }
  }

  #note(element: Element): void {
    const id = element.attribute("id");
    if (id && !this.elementsById.has(id)) this.elementsById.set(id, element);
    switch (element.tag) {
      case "style":
      case "link":
        this.sheetElements.push(element);
        break;
      case "a": {
        const name = element.attribute("name");
        if (name && !this.anchorsByName.has(name)) this.anchorsByName.set(name, element);
        break;
      }
      case "meta":
        this.#noteMeta(element);
        break;
      case "title":
        if (element.namespace === "html")
          this.title ??= textContent(element)
            .replace(/[ \t\n\r\f]+/g, " ")
            .trim();
        break;
      case "base":
        this.baseReference ??= element.attribute("href");
        break;
      case "template":
        if (element.attribute("shadowrootmode")) this.firstShadowRoot ??= element;
        break;
      case "script":
        if (SCRIPT_TYPE.test(element.attribute("type")?.trim() ?? "")) this.firstScript ??= element;
        break;
    }
  }

  #noteMeta(element: Element): void {
    const name = (element.attribute("name") ?? element.attribute("http-equiv"))?.toLowerCase();
    const content = element.attribute("content");
    if (!name || content === undefined) return;
    const values = this.meta.get(name) ?? [];
    values.push(content);
    this.meta.set(name, values);
  }
}
