// Renders a document for a joined PDF that another thread or machine writes.
import {
  type BackendRequest,
  type Options,
  type RenderResult,
  type ResolvedMetadata,
  type Source,
  unsupportedOption,
} from "@fulgur/api";
import { layoutDocument, type PageSink } from "@fulgur/layout";
import { loadParts, type PartStandards, PdfWriter } from "@fulgur/pdf";
import { Backends } from "../backends.js";
import { beginRender } from "../begin-render.js";
import { EngineCaches } from "../caches.js";
import { asLimitError } from "../exhaustion.js";
import { NativeBackend } from "../native/index.js";
import { checkPageRanges, printingOnly } from "../native/page-ranges.js";

export interface PartRequest {
  /** The joined file's. */
  readonly standards: PartStandards;
  /** Whether the document's own PDF is wanted too. */
  readonly withPdf: boolean;
  readonly withFonts: boolean;
}

/** Chromium gives only a PDF, whose pages are then copied. Natively, `pdf` is empty unless it was asked for. */
export interface RenderedPart extends RenderResult {
  readonly part?: Uint8Array;
}

/** What a part carries besides its pages. */
export interface PartExtra {
  readonly metadata: Omit<ResolvedMetadata, "creationDate">;
  readonly createdAt: number | undefined;
}

const toAll = (sinks: readonly PageSink[]): PageSink => ({
  addPage(page) {
    for (const sink of sinks) sink.addPage(page);
  },
  addMargins(index, fragments) {
    for (const sink of sinks) sink.addMargins(index, fragments);
  },
});

export class PartRenderer {
  readonly #options: Options;
  readonly #native = new NativeBackend();
  readonly #backends = new Backends();
  readonly #caches = new EngineCaches();

  constructor(options: Options) {
    this.#options = options;
  }

  async render(source: Source, options: Options, wanted: PartRequest): Promise<RenderedPart> {
    try {
      const { request, monitor, backend, end } = await beginRender(source, options, {
        options: this.#options,
        caches: this.#caches,
        // An e-invoice is in its own file, from this run or an earlier one.
        isWholeFile: true,
      });
      if (backend !== "native" && wanted.standards.tagged)
        throw unsupportedOption("tagged", "needs the native backend when PDFs are joined");
      const printed =
        backend === "native"
          ? await this.#print(request, wanted)
          : await (await this.#backends.get(backend)).render(request);
      await end();
      return { ...printed, warnings: monitor.warnings, backend };
    } catch (error) {
      throw asLimitError(error);
    }
  }

  /** It is laid out once, and each page is painted for the part and for its own file. */
  async #print(request: BackendRequest, { standards, withPdf, withFonts }: PartRequest) {
    const { options } = request;
    const { PartWriter } = await loadParts();
    const { source, metadata, painting } = await this.#native.prepare(request);
    const { sink, pageCount } = await layoutDocument(source, options, async () => {
      const [partWriter, ownWriter] = [
        new PartWriter(standards),
        withPdf ? await PdfWriter.create(options, metadata) : undefined,
      ];
      const [partPages, ownPages] = [partWriter.addDocument(painting), ownWriter?.addDocument(painting)];
      const pages = printingOnly(options.pageRanges, toAll(ownPages ? [ownPages, partPages] : [partPages]));
      return { ...pages, partWriter, partPages, ownWriter, ownPages };
    });
    checkPageRanges(options.pageRanges, pageCount);
    const pdf = (sink.ownPages && sink.ownWriter?.finish([sink.ownPages.finish()])) ?? new Uint8Array();
    const document = sink.partPages.finish();
    const { creationDate, ...rest } = metadata;
    const extra: PartExtra = { metadata: rest, createdAt: creationDate?.getTime() };
    return { pdf, pageCount: document.sheets.length, part: sink.partWriter.finish(document, extra, withFonts) };
  }
}
