// The native backend: HTML to a styled document, to pages, to a PDF.
import {
  type Backend,
  type BackendRequest,
  type BackendResult,
  FulgurError,
  type HtmlDocument,
  metadataOf,
  placeholdersOf,
} from "@fulgur/api";
import { layoutDocument, prepareSource, type StyledSource } from "@fulgur/layout";
import { type DocumentImages, ImageLibrary, PdfWriter } from "@fulgur/pdf";
import { parseDocument, StyleCache } from "@fulgur/style";
import { FontLibrary } from "@fulgur/text";
import { openImages } from "./images.js";
import { checkPageRanges, printingOnly } from "./page-ranges.js";

export class NativeBackend implements Backend {
  readonly #styles = new StyleCache();
  readonly #fonts = FontLibrary.open();
  readonly #images = new ImageLibrary();

  async render(request: BackendRequest): Promise<BackendResult> {
    const { options, job, document: html } = request;
    if (!("html" in html)) throw new FulgurError("unsupported-option", "The native backend takes HTML, not a URL.");
    const { source, images, metadata, baseUrl } = await this.#prepare(html, request);
    const { onProgress, pageRanges } = options;
    const onPage = onProgress && ((done: number, total?: number) => onProgress({ stage: "layout", done, total }));
    const { sink, pageCount } = await layoutDocument(source, { ...options, onPage }, async () => {
      const writer = await PdfWriter.create(options, metadata);
      const pages = writer.addDocument({ job, images, baseUrl, file: html.file });
      return { ...printingOnly(pageRanges, pages), writer };
    });
    checkPageRanges(pageRanges, pageCount);
    const pdf = sink.writer.finish();
    onProgress?.({ stage: "write", done: pageCount, total: pageCount });
    return { pdf, pageCount: sink.writer.pageCount };
  }

  async #prepare(
    { html, baseUrl, file }: HtmlDocument,
    { options, job, styleSheets, fonts: fontFiles }: BackendRequest,
  ): Promise<Prepared> {
    const document = await parseDocument(html, {
      baseUrl,
      job,
      cache: this.#styles,
      media: options.media,
      css: styleSheets,
    });
    if (document.firstScript) {
      const message = "The document has scripts, which are not run. Use --backend chromium if the page needs them.";
      job.warn({ code: "script-ignored", message, file, line: document.firstScript.line });
    }
    const metadata = metadataOf(document, options.metadata);
    const fonts = await (await this.#fonts).forDocument(fontFiles, options.systemFonts, job);
    const { images, imageSource } = openImages(this.#images, document, fonts);
    const source = await prepareSource({
      ...options,
      document,
      fonts,
      images: imageSource,
      placeholders: options.header || options.footer ? placeholdersOf(metadata, baseUrl) : undefined,
    });
    return { source, images, metadata, baseUrl: document.baseUrl };
  }
}

interface Prepared {
  readonly source: StyledSource;
  readonly images: DocumentImages;
  /** What `<base>` makes of the document's URL. */
  readonly baseUrl: string;
  readonly metadata: ReturnType<typeof metadataOf>;
}
