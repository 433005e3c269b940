import type { Job } from "@fulgur/api";
import type { Fragment, Page, PageSink, Rect } from "@fulgur/layout";
import type { Element } from "@fulgur/style";
import { type Canvas, intersect, isEmptyRect, transformRect } from "../canvas/index.js";
import type { PdfFonts } from "../fonts/index.js";
import type { DocumentImages } from "../images/document-images.js";
import { ImagePainter } from "../images/painter.js";
import { paintFragments } from "../paint/layer-painter.js";
import { paintPage } from "../paint/page-painter.js";
import type { ContentMarker, Scene } from "../paint/scene.js";
import { InkFinder } from "../paint/text/skip-ink.js";
import type { SvgHost } from "../svg/host.js";
import type { Dictionary, PdfFile, Ref, Value } from "../writer/index.js";
import { type Link, Links } from "./links.js";
import type { OutlineEntry } from "./outline.js";
import { Sheet } from "./sheet.js";
import type { WrittenDocument } from "./written-document.js";

/** One of the documents whose pages go into a file. */
export interface DocumentSource {
  readonly job: Job;
  readonly images: DocumentImages;
  /** What links resolve against. */
  readonly baseUrl: string;
  /** The file to name in errors. */
  readonly file?: string;
  readonly printBackground: boolean;
  /** Places in the file's other documents, by the fragment with which this one links to them. */
  readonly destinations?: ReadonlyMap<string, Value>;
}

/** Builds the structure tree of one document in a tagged file. */
export interface DocumentTagger {
  /** Reads a page's structure, and gives what marks its content. */
  tagPage(sheet: Sheet, page: Page): ContentMarker;
  /** Gives what marks margin boxes, which are all artifacts. */
  tagMargins(): ContentMarker;
  describeLink(link: Link, annotation: Ref): Dictionary;
  finish(): void;
}

/** What the documents of a file share. */
export interface SharedOutput {
  readonly file: PdfFile;
  readonly fonts: PdfFonts;
}

/** Paints the pages of one document as they come. */
export class DocumentSink implements PageSink {
  readonly #output: SharedOutput;
  readonly #source: DocumentSource;
  readonly #tagger: DocumentTagger | undefined;
  readonly #links: Links;
  readonly #inkFinder = new InkFinder();
  readonly #outline: OutlineEntry[] = [];
  readonly #sheets = new Map<number, Sheet>();

  constructor(output: SharedOutput, source: DocumentSource, tagger: DocumentTagger | undefined) {
    this.#output = output;
    this.#source = source;
    this.#tagger = tagger;
    this.#links = new Links(source.baseUrl, source.destinations);
  }

  addPage(page: Page): void {
    const sheet = new Sheet(this.#output.file, page);
    for (const { level, label, isOpen, x, y } of page.bookmarks) {
      this.#outline.push({ level, label, isOpen, sheet, destination: sheet.destination(x, y) });
    }
    this.#sheets.set(page.index, sheet);
    this.#links.addAnchors(sheet, page.anchors);
    const scene = this.#sceneFor(sheet, page.trim, this.#tagger?.tagPage(sheet, page));
    sheet.draw((canvas) => paintPage(canvas, page, scene));
  }

  addMargins(pageIndex: number, fragments: readonly Fragment[]): void {
    const sheet = this.#sheets.get(pageIndex);
    if (!sheet || fragments.length === 0) return;
    const scene = this.#sceneFor(sheet, sheet.bounds, this.#tagger?.tagMargins());
    sheet.draw((canvas) => paintFragments(canvas, fragments, scene));
  }

  /** Paints a page of this document over a sheet of another, with its corner at `x` and `y`. */
  drawOver(sheet: Sheet, page: Page, { x, y }: Pick<Rect, "x" | "y">): void {
    const scene = this.#sceneFor(sheet, page.trim, this.#tagger?.tagMargins());
    sheet.draw((canvas) => {
      canvas.translate(x, y);
      paintPage(canvas, page, scene);
    });
  }

  finish(): WrittenDocument {
    const tagger = this.#tagger;
    this.#links.write(this.#output.file, tagger?.describeLink.bind(tagger));
    tagger?.finish();
    return { sheets: [...this.#sheets.values()], outline: this.#outline };
  }

  #sceneFor(sheet: Sheet, viewport: Rect, marker: ContentMarker | undefined): Scene {
    const { job, images, printBackground } = this.#source;
    const { fonts } = this.#output;
    const link = (canvas: Canvas, area: Rect, href: string, element?: Element) => {
      const rect = transformRect(canvas.sheetMatrix, intersect(area, canvas.visibleBounds));
      if (!isEmptyRect(rect)) this.#links.add({ sheet, rect, href, element });
    };
    const hostedBy = (host: SvgHost): Pick<Scene, "imagePainter" | "addLink"> => ({
      imagePainter: new ImagePainter(images, host),
      addLink: (canvas, rect, anchor) => host.link(canvas, rect, anchor.attribute("href") ?? "", anchor),
    });
    const paintHtml: SvgHost["paintHtml"] = (canvas, fragment, host) =>
      paintFragments(canvas, [fragment], { ...scene, marker: undefined, ...hostedBy(host) });
    const scene: Scene = {
      job,
      fonts,
      images,
      inkFinder: this.#inkFinder,
      printBackground,
      canvasElement: undefined,
      viewport,
      marker,
      ...hostedBy({ fonts, enclosing: undefined, link, paintHtml }),
    };
    return scene;
  }
}
