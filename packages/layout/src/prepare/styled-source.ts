// Computes a document's styles for its pages, and loads the fonts and images that they use, so that layout never waits.

import type { PageSettings, ResolvedHeaderFooter } from "@fulgur/api";
import {
  type ComputedStyle,
  computeStyles,
  type Document,
  deriveStyle,
  type Element,
  earlyPageStyle,
  INITIAL_STYLE,
  parseFragment,
  type StyledDocument,
  type Viewport,
} from "@fulgur/style";
import type { FontSet } from "@fulgur/text";
import { contentSizes, PageMeasures } from "../pages/page-frame.js";
import type { HeaderFooter, StyledSource } from "../source.js";
import type { TreeEnvironment } from "../tree/state.js";
import { DocumentFonts } from "./document-fonts.js";

/** What layout needs of images, which another package decodes. */
export interface ImageSource extends Pick<TreeEnvironment, "naturalSizeOf" | "svgSizeOf"> {
  load(document: Document, styled: StyledDocument, environment: TreeEnvironment): Promise<void>;
}

export interface SourceParts {
  readonly document: Document;
  readonly fonts: FontSet;
  readonly images: ImageSource;
  readonly page: PageSettings;
  readonly scale: number;
  readonly header?: ResolvedHeaderFooter;
  readonly footer?: ResolvedHeaderFooter;
  readonly placeholders?: ReadonlyMap<string, string>;
}

const FIRST_PAGE = { name: "", index: 0, isFirst: true, side: "right", isBlank: false } as const;
const IMAGE_VIEWPORT = { width: 300, height: 150 };
/** What `vh` refers to on a page as tall as its content. */
const AUTO_PAGE_VIEWPORT_HEIGHT = 1000;

export async function prepareSource(parts: SourceParts): Promise<StyledSource> {
  const { document, images, page, scale, placeholders = new Map<string, string>() } = parts;
  const fonts = new DocumentFonts(parts.fonts);
  const areaOf = (style: ComputedStyle) => {
    const { area } = new PageMeasures(style, page).frame({ top: 0, bottom: 0 }, AUTO_PAGE_VIEWPORT_HEIGHT);
    return contentSizes(area, scale).viewport;
  };
  const mediaSize = mediaSizeOf(page, scale);
  let viewport = areaOf(earlyPageStyle(document, mediaSize, FIRST_PAGE));
  const header = await parseBand(parts.header, document);
  const footer = await parseBand(parts.footer, document);
  const documents = [document, ...[header, footer].flatMap((band) => band?.document ?? [])];
  let containerSizes: ReadonlyMap<Element, Viewport> | undefined;
  const styleAll = async () => {
    const conditions = { mediaSize, viewport, containerSizes, fontUnits: fonts.unitsOf };
    const all: StyledDocument[] = [];
    for (const each of documents) all.push(await computeStyles(each, conditions));
    return all;
  };

  let styled = await styleAll();
  const environment = environmentOf(document, () => styled, fonts, images);
  const loadResources = async () => {
    const trees = documents.map(({ root }, index) => ({ root, styled: styled[index] }));
    const hasNewFaces = await fonts.load(trees, [...placeholders.values()].join(""));
    if (hasNewFaces && styled.some(({ usesFontUnits }) => usesFontUnits)) styled = await styleAll();
    for (const [index, each] of documents.entries()) await images.load(each, styled[index], environment);
  };
  await loadResources();

  return {
    ...environment,
    root: document.root,
    hasLineHeightQuirk: document.mode !== "no-quirks",
    header,
    footer,
    placeholders,
    pageStylesOf: (description) => styled[0].pageStyle(description),
    hasContainers: styled[0].hasContainers,
    resizeContainers: async (sizes) => {
      containerSizes = sizes;
      styled = await styleAll();
      return loadResources();
    },
    restyle: async (larger) => {
      const usesViewport = styled[0].usesViewportUnits;
      viewport = larger;
      if (usesViewport) styled = await styleAll();
      return usesViewport;
    },
  };
}

/** The same for a document that is on no page, such as an SVG file. */
export async function prepareImage(
  document: Document,
  fontSet: FontSet,
  images: ImageSource,
): Promise<TreeEnvironment> {
  const fonts = new DocumentFonts(fontSet);
  const styled = await computeStyles(document, {
    mediaSize: IMAGE_VIEWPORT,
    viewport: IMAGE_VIEWPORT,
    fontUnits: fonts.unitsOf,
  });
  await fonts.load([{ root: document.root, styled }], "");
  const environment = environmentOf(document, () => [styled], fonts, images);
  await images.load(document, styled, environment);
  return environment;
}

/** `styled` gives the document's current styles, and then those of its header and footer. */
function environmentOf(
  { job, isQuirks, findTarget }: Document,
  styled: () => readonly StyledDocument[],
  { fontOf }: DocumentFonts,
  { naturalSizeOf, svgSizeOf }: ImageSource,
): TreeEnvironment {
  return {
    job,
    isQuirks,
    fontOf,
    findTarget,
    naturalSizeOf,
    svgSizeOf,
    imageOf: (element) =>
      styled()
        .map((each) => each.imageOf(element))
        .find(Boolean),
    formatCounter: (value, style) => styled()[0].counterStyles.format(value, style),
    formatMarker: (value, style) => styled()[0].counterStyles.marker(value, style),
  };
}

/** Media queries cannot depend on `@page`, which they may hold. They see the area that the options alone give. */
function mediaSizeOf(page: PageSettings, scale: number): Viewport {
  const measures = new PageMeasures(deriveStyle(INITIAL_STYLE, UNSET_MARGINS), page);
  const { width, height } = measures.roomWithinMargins(AUTO_PAGE_VIEWPORT_HEIGHT);
  return { width: width / scale, height: height / scale };
}

const UNSET_MARGINS = { marginTop: "auto", marginRight: "auto", marginBottom: "auto", marginLeft: "auto" } as const;

async function parseBand(
  option: ResolvedHeaderFooter | undefined,
  host: Document,
): Promise<(HeaderFooter & { document: Document }) | undefined> {
  if (!option) return undefined;
  const { document, content } = await parseFragment(option.html, host);
  return { document, container: content, skipFirst: option.skipFirst };
}
