import type { Styled } from "./cascade/cascade.js";
import type { Findings } from "./cascade/findings.js";
import type { Document } from "./document.js";
import type { Element } from "./dom.js";
import { imageSource } from "./html/image-source.js";
import { reportShownElement } from "./html/unsupported-markup.js";
import type { ComputedStyle } from "./properties/table.js";
import type { Medium } from "./sheets/media-queries.js";
import type { Image, Url, UrlImage } from "./values/types.js";
import { UrlTable } from "./values/url-table.js";

function imagesOf(style: ComputedStyle): (Image | "none")[] {
  const generated =
    typeof style.content === "string" ? [] : style.content.flatMap((item) => (item.type === "image" ? item.image : []));
  const marker = style.isListItem ? style.listStyleImage : "none";
  return [...style.backgroundImage, style.borderImageSource, marker, ...generated];
}

/** What a document's styles need. It also passes their warnings on. */
export class Inventory {
  /** The distinct styles of elements, pseudo-elements and pages, in document order. */
  readonly styles = new Set<ComputedStyle>();
  /** The images of elements and styles. Those of SVG `image` elements are not among them. */
  readonly images = new Set<Url>();
  /** If so, the styles must be computed again when the viewport changes. */
  usesViewportUnits = false;
  /** If so, the styles must be computed again with `fontUnits` once the fonts are loaded. */
  usesFontUnits = false;
  /** If so, the styles must be computed again with `containerSizes` once the document has been laid out. */
  hasContainers = false;
  hasSvg = false;
  readonly #document: Document;
  readonly #medium: Medium;
  readonly #seen = new Set<Styled>();
  readonly #urls = new UrlTable();
  readonly #elementImages = new Map<Element, UrlImage>();

  constructor(document: Document, medium: Medium) {
    this.#document = document;
    this.#medium = medium;
  }

  /** The image of an `img`, `input type=image`, `object`, `embed` or `video`. */
  readonly imageOf = (element: Element): UrlImage | undefined => this.#elementImages.get(element);

  addElement(element: Element, styled: Styled): void {
    const source = element.attributes.length > 0 ? imageSource(element, this.#medium) : undefined;
    if (source) {
      const url = this.#urls.intern(source.reference, this.#document.baseUrl);
      this.#elementImages.set(element, { type: "url", url, resolution: source.resolution });
      this.images.add(url);
    }
    if (this.#seen.has(styled)) return;
    this.#seen.add(styled);
    this.hasSvg ||= element.namespace === "svg";
    this.hasContainers ||= styled.style.containerType !== "normal";
    this.addStyle(styled.style);
    if (styled.pseudo) for (const style of Object.values(styled.pseudo)) if (style) this.addStyle(style);
    this.addFindings(styled.findings, element.line);
    reportShownElement(element, this.#document.job);
  }

  addStyle(style: ComputedStyle): void {
    this.styles.add(style);
    for (const image of imagesOf(style)) {
      if (image !== "none" && image.type === "url" && image.url.reference !== "") this.images.add(image.url);
    }
  }

  /** `line` is for the warnings that have none. */
  addFindings(findings: Findings, line?: number): void {
    this.usesViewportUnits ||= findings.usesViewportUnits;
    this.usesFontUnits ||= findings.usesFontUnits;
    for (const warning of findings.warnings)
      this.#document.job.warn(line === undefined ? warning : { line, ...warning });
  }
}
