import type { Job } from "@fulgur/api";
import type { Cascade, ElementLineage, Pass, Styled } from "./cascade/cascade.js";
import { Findings } from "./cascade/compute.js";
import { type PageStyle, PageStyles } from "./cascade/page-styles.js";
import { Trie } from "./cascade/trie.js";
import type { CounterStyles } from "./counters/counter-styles.js";
import type { Document } from "./document.js";
import type { Element } from "./dom.js";
import { imageSource } from "./html/image-source.js";
import type { ComputedStyle } from "./properties/table.js";
import type { FontFaceRule } from "./sheets/font-face.js";
import type { Medium } from "./sheets/media-queries.js";
import type { PageDescription } from "./sheets/page-rules.js";
import type { Image, Url, UrlImage } from "./values/types.js";
import type { FontUnits, Viewport } from "./values/units.js";
import { UrlTable } from "./values/url-table.js";

export interface StyleOptions {
  /** What media queries see. Chromium gives them the default page area, whatever `@page` says. */
  readonly mediaSize: Viewport;
  /** What `vw` and `vh` refer to. Chromium uses the area of the first page. */
  readonly viewport: Viewport;
  /** Without it, `ex`, `ch`, `cap` and `lh` are estimated. */
  readonly fontUnits?: (style: ComputedStyle) => FontUnits;
  /** The content boxes of query containers, as far as a layout has found them. */
  readonly containerSizes?: ReadonlyMap<Element, Viewport>;
}

function imagesOf(style: ComputedStyle): (Image | "none")[] {
  const generated =
    typeof style.content === "string" ? [] : style.content.flatMap((item) => (item.type === "image" ? item.image : []));
  const marker = style.isListItem ? style.listStyleImage : "none";
  return [...style.backgroundImage, style.borderImageSource, marker, ...generated];
}

function mediumOf({ media }: Document, { width, height }: Viewport): Medium {
  return { type: media, width, height };
}

function holdsSvg(element: Element): boolean {
  return element.namespace === "svg" || element.children.some((child) => child.kind === "element" && holdsSvg(child));
}

/** Sets `style` and `pseudo` on a document's elements, and tells what those styles need. */
export class StyledDocument {
  readonly fontFaces: readonly FontFaceRule[];
  readonly counterStyles: CounterStyles;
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
  readonly #containerSizes: StyleOptions["containerSizes"];
  readonly #document: Document;
  readonly #job: Job;
  readonly #medium: Medium;
  readonly #cascade: Cascade;
  readonly #pass: Pass;
  readonly #pages: PageStyles;
  readonly #seen = new Set<Styled>();
  readonly #urls = new UrlTable();
  readonly #elementImages = new Map<Element, UrlImage>();

  constructor(document: Document, options: StyleOptions) {
    const { root, job, cache } = document;
    this.#document = document;
    this.#job = job;
    this.#containerSizes = options.containerSizes;
    this.#medium = mediumOf(document, options.mediaSize);
    const cascade = cache.cascadeFor(document, this.#medium);
    this.#cascade = cascade;
    this.fontFaces = cascade.rules.fontFaces;
    this.counterStyles = cascade.counterStyles;
    this.#pass = cascade.startPass(options.viewport, options.fontUnits);
    try {
      this.#styleTree(root, undefined, cascade.top, true);
    } finally {
      cache.trim();
    }
    const findings = new Findings();
    this.#pages = new PageStyles(cascade.rules.pageRules, this.#pass.environment, root.style, findings);
    for (const { style, marginBoxes, footnote } of this.#pages.samples()) {
      for (const each of [style, footnote, ...marginBoxes.values()]) this.#noteStyle(each);
    }
    this.#noteFindings(findings, undefined);
  }

  pageStyle(page: PageDescription): PageStyle {
    return this.#pages.of(page);
  }

  /** The image of an `img`, `input type=image`, `object`, `embed` or `video`. */
  imageOf(element: Element): UrlImage | undefined {
    return this.#elementImages.get(element);
  }

  #styleTree(element: Element, parentLineage: ElementLineage | undefined, parent: Styled, isShown: boolean): void {
    const pass = this.#pass;
    const lineage = this.#cascade.lineageOf(element, parentLineage, pass);
    const styled = this.#cascade.style(element, lineage, parent, pass);
    element.style = styled.style;
    element.pseudo = styled.pseudo;
    if (!parentLineage) pass.environment = { ...pass.environment, root: styled.style };
    // Hidden SVG is styled all the same, since `use` and paint servers can refer to it.
    const showsContent = isShown && styled.style.display !== "none";
    if (showsContent || element.namespace === "svg") this.#noteElement(element, styled);
    if (element.namespace === "svg") this.hasSvg = true;
    this.#job.checkpoint();
    const { environment } = pass;
    const inherited = styled.style.containerType === "normal" ? styled : this.#enterContainer(element, styled);
    for (const child of element.children) {
      if (child.kind === "element" && (showsContent || holdsSvg(child)))
        this.#styleTree(child, lineage, inherited, showsContent);
    }
    pass.environment = environment;
  }

  /** Gives what the container's children inherit from. */
  #enterContainer(element: Element, styled: Styled): Styled {
    const size = this.#containerSizes?.get(element);
    this.hasContainers = true;
    if (!size) return styled;
    const { environment } = this.#pass;
    const { containerName: names, containerType } = styled.style;
    const container = { ...size, names, hasHeight: containerType === "size", outer: environment.container };
    this.#pass.environment = { ...environment, container };
    // The size may count in the styles inside, so they are shared with no others.
    return { ...styled, heritage: new Trie() };
  }

  #noteElement(element: Element, styled: Styled): void {
    const source = element.attributes.length > 0 ? imageSource(element, this.#medium) : undefined;
    if (source) {
      const url = this.#urls.intern(source.reference, this.#document.baseUrl);
      this.#elementImages.set(element, { type: "url", url, resolution: source.resolution });
      this.images.add(url);
    }
    if (this.#seen.has(styled)) return;
    this.#seen.add(styled);
    this.#noteStyle(styled.style);
    if (styled.pseudo) for (const style of Object.values(styled.pseudo)) if (style) this.#noteStyle(style);
    this.#noteFindings(styled.findings, element.line);
    if (element.namespace === "mathml" && element.tag === "math") {
      const message = "MathML is not supported, so formulas print as plain text.";
      this.#job.warn({ code: "unsupported-css", message, line: element.line });
    }
  }

  #noteStyle(style: ComputedStyle): void {
    this.styles.add(style);
    for (const image of imagesOf(style)) {
      if (image !== "none" && image.type === "url" && image.url.reference !== "") this.images.add(image.url);
    }
  }

  #noteFindings(findings: Findings, line: number | undefined): void {
    this.usesViewportUnits ||= findings.usesViewportUnits;
    this.usesFontUnits ||= findings.usesFontUnits;
    for (const describe of findings.warnings) {
      const warning = describe();
      this.#job.warn(warning.line === undefined && line !== undefined ? { ...warning, line } : warning);
    }
  }
}

/** Runs the cascade. It may be run again on the same document, and then replaces the elements' styles. */
export function computeStyles(document: Document, options: StyleOptions): StyledDocument {
  return new StyledDocument(document, options);
}

/** The style of a page before the viewport, which depends on it, is known. Only the root element is styled for it. */
export function earlyPageStyle(document: Document, mediaSize: Viewport, page: PageDescription): ComputedStyle {
  const { root, cache } = document;
  const cascade = cache.cascadeFor(document, mediumOf(document, mediaSize));
  const pass = cascade.startPass(mediaSize);
  const { style } = cascade.style(root, cascade.lineageOf(root, undefined, pass), cascade.top, pass);
  const pages = new PageStyles(cascade.rules.pageRules, { ...pass.environment, root: style }, style, new Findings());
  return pages.boxStyleOf(page);
}
