import { Findings } from "./cascade/findings.js";
import { type PageStyle, PageStyles } from "./cascade/page-styles.js";
import { TreeWalk } from "./cascade/tree-walk.js";
import type { CounterStyles } from "./counters/counter-styles.js";
import type { Document } from "./document.js";
import type { Element } from "./dom.js";
import { Inventory } from "./inventory.js";
import type { ComputedStyle } from "./properties/table.js";
import type { FontFaceRule } from "./sheets/font-face.js";
import type { Medium } from "./sheets/media-queries.js";
import type { PageDescription } from "./sheets/page-rules.js";
import type { FontUnits, Viewport } from "./values/units.js";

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

function mediumOf({ media }: Document, { width, height }: Viewport): Medium {
  return { type: media, width, height };
}

/** What goes with the styles of a document's elements. */
export interface StyledDocument extends Readonly<Omit<Inventory, `add${string}`>> {
  readonly fontFaces: readonly FontFaceRule[];
  readonly counterStyles: CounterStyles;
  pageStyle(page: PageDescription): PageStyle;
}

const ELEMENTS_BETWEEN_PAUSES = 128;

/** Runs the cascade. It may be run again on the same document, and then replaces the elements' styles. */
export async function computeStyles(document: Document, options: StyleOptions): Promise<StyledDocument> {
  const { root, job, cache } = document;
  const medium = mediumOf(document, options.mediaSize);
  const cascade = cache.cascadeFor(document, medium);
  const pass = cascade.startPass(job, options.viewport, options.fontUnits);
  const { environment } = pass;
  const inventory = new Inventory(document, medium);
  const walk = new TreeWalk(root, cascade, pass, {
    containerSizes: options.containerSizes,
    checkpoint: job.checkpoint,
    onStyled: (element, styled) => inventory.addElement(element, styled),
  });
  try {
    while (walk.advance(ELEMENTS_BETWEEN_PAUSES)) await job.pause();
  } finally {
    cascade.endPass(pass);
    cache.trim();
  }
  const findings = new Findings();
  const pages = new PageStyles(cascade.rules.pageRules, { ...environment, root: root.style }, root.style, findings);
  for (const { style, marginBoxes, footnote } of pages.samples()) {
    for (const each of [style, footnote, ...marginBoxes.values()]) inventory.addStyle(each);
    await job.pause();
  }
  inventory.addFindings(findings);
  const { rules, counterStyles } = cascade;
  return { ...inventory, fontFaces: rules.fontFaces, counterStyles, pageStyle: (page) => pages.of(page) };
}

/** The style of a page before the viewport, which depends on it, is known. Only the root element is styled for it. */
export function earlyPageStyle(document: Document, mediaSize: Viewport, page: PageDescription): ComputedStyle {
  const { root, cache, job } = document;
  const cascade = cache.cascadeFor(document, mediumOf(document, mediaSize));
  const pass = cascade.startPass(job, mediaSize);
  const { style } = cascade.style(root, cascade.lineageOf(root, undefined, pass), cascade.top, pass);
  const pages = new PageStyles(cascade.rules.pageRules, { ...pass.environment, root: style }, style, new Findings());
  return pages.boxStyleOf(page);
}
