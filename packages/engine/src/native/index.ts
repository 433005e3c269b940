// The native backend: HTML to a styled document, to pages, to a PDF.
import {
  type Backend,
  type BackendRequest,
  type BackendResult,
  FulgurError,
  metadataOf,
  placeholdersOf,
} from "@fulgur/api";
import { prepareSource } from "@fulgur/layout";
import { ImageLibrary, PdfWriter } from "@fulgur/pdf";
import { parseDocument, StyleCache } from "@fulgur/style";
import { FontLibrary } from "@fulgur/text";
import { openImages } from "./images.js";
import { type Prepared, printDocument } from "./print-document.js";

export class NativeBackend implements Backend {
  readonly #styles = new StyleCache();
  readonly #fonts = FontLibrary.open();
  readonly #images = new ImageLibrary();

  async render(request: BackendRequest): Promise<BackendResult> {
    const { options } = request;
    const prepared = await this.prepare(request);
    const { writer, document, pageCount } = await printDocument(prepared, options, () =>
      PdfWriter.create(options, prepared.metadata),
    );
    const pdf = writer.finish([document]);
    options.onProgress?.({ stage: "write", done: pageCount, total: pageCount });
    return { pdf, pageCount: document.sheets.length };
  }

  /** Styles the document, and loads its fonts and images. */
  async prepare({ document: given, options, job, styleSheets, fonts: fontFiles }: BackendRequest): Promise<Prepared> {
    if (!("html" in given)) throw new FulgurError("unsupported-option", "The native backend takes HTML, not a URL.");
    const { html, baseUrl, file } = given;
    const document = await parseDocument(html, {
      baseUrl,
      job,
      cache: this.#styles,
      media: options.media,
      css: styleSheets,
    });
    await job.pause();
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
    await job.pause();
    const { printBackground } = options;
    return { source, metadata, painting: { job, images, baseUrl: document.baseUrl, file, printBackground } };
  }
}
