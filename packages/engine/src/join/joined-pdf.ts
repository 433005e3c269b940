// One PDF of several sources. Those that are printed natively share their fonts and images.
import {
  type BackendRequest,
  FulgurError,
  type Job,
  type Options,
  type ResolvedMetadata,
  type ResolvedOptions,
  resolveOptions,
  type Source,
  unsupportedOption,
  validateOptions,
} from "@fulgur/api";
import { loadParts, PageImporter, type PartImporter, PdfWriter, turnGrey, type WrittenDocument } from "@fulgur/pdf";
import { Backends } from "../backends.js";
import { beginRender } from "../begin-render.js";
import { EngineCaches } from "../caches.js";
import { asLimitError } from "../exhaustion.js";
import { NativeBackend } from "../native/index.js";
import { printDocument } from "../native/print-document.js";
import { Overlay } from "./overlay.js";
import { arrangeHeadings, type Part, type PartSettings } from "./part.js";
import type { PartExtra, RenderedPart } from "./part-renderer.js";

interface Printed {
  readonly document: WrittenDocument;
  readonly title: string | undefined;
}

function withoutImages(job: Job): Job {
  return {
    ...job,
    loader: { load: async (wanted) => (wanted.kind === "image" ? undefined : job.loader.load(wanted)) },
  };
}

/** Await each call before the next. Limits count for each part, and the file's metadata is that of its first. */
export class JoinedPdf {
  readonly #options: Options;
  readonly #fileOptions: ResolvedOptions;
  readonly #native = new NativeBackend();
  readonly #backends = new Backends();
  readonly #caches = new EngineCaches();
  readonly #documents: WrittenDocument[] = [];
  #pageCount = 0;
  #writer: PdfWriter | undefined = undefined;
  #importer: PartImporter | undefined = undefined;

  constructor(options: Options) {
    validateOptions(options);
    this.#options = options;
    this.#fileOptions = resolveOptions(options);
  }

  /** A part that fails is left out, and further ones can still be added. */
  add(source: Source, options: Options = {}, settings: PartSettings = {}): Promise<Part> {
    return this.#add(source, options, settings).catch((error) => Promise.reject(asLimitError(error)));
  }

  /** Adds what a `PartRenderer` gave. If this gives false, it has added nothing, and needs the part with its fonts. */
  async addRendered({ pdf, part }: Pick<RenderedPart, "pdf" | "part">, settings: PartSettings): Promise<boolean> {
    const printed = part ? await this.#importPart(part) : await this.#importPdf(pdf, this.#fileOptions);
    if (printed) this.#keep(arrangeHeadings(printed.document, settings, printed.title).document, settings);
    return printed !== undefined;
  }

  async openOverlay(source: Source, options: Options, settings: PartSettings = {}): Promise<Overlay> {
    const { request, monitor } = await this.#load(source, { ...options, backend: "native" }, settings);
    const { document } = request;
    if (!("html" in document)) throw new Error("The native backend was given no HTML.");
    const writer = () => this.#startedWriter();
    return new Overlay({ request: { ...request, document }, monitor, native: this.#native, writer });
  }

  /** Call after drawing any overlays on the part. */
  turnGrey({ document }: Part): void {
    document.sheets.forEach(turnGrey);
  }

  /** The bytes written since the last call. Taking them after each part keeps a long file out of memory. */
  takeBytes(): Uint8Array {
    return this.#writer?.file.takeBytes() ?? new Uint8Array();
  }

  /** Gives the bytes that have not been taken. `parts` chooses and orders them; by default it is all, as they came. */
  finish(parts?: readonly Part[]): Uint8Array {
    const documents = parts?.map(({ document }) => document) ?? this.#documents;
    if (documents.length === 0) throw new FulgurError("invalid-input", "There is no document to put in the PDF.");
    return this.#startedWriter().finish(documents);
  }

  /** Ends the browser, if a part needed one. */
  close(): Promise<void> {
    return this.#backends.close();
  }

  async #add(source: Source, options: Options, settings: PartSettings): Promise<Part> {
    const { request, monitor, backend, end } = await this.#load(source, options, settings);
    const { document, title } =
      backend === "native" ? await this.#printNatively(request, settings) : await this.#printInBrowser(request);
    await end();
    const arranged = arrangeHeadings(document, settings, title);
    this.#keep(arranged.document, settings);
    return { ...arranged, pageCount: document.sheets.length, title, backend, warnings: monitor.warnings };
  }

  #keep(document: WrittenDocument, { startsSheet }: PartSettings): void {
    const last = this.#documents.at(-1);
    if (last && startsSheet && this.#pageCount % 2 === 1) this.#keep(this.#startedWriter().blankAfter(last), {});
    this.#documents.push(document);
    this.#pageCount += document.sheets.length;
  }

  async #importPart(bytes: Uint8Array): Promise<Printed | undefined> {
    const { decodePart, PartImporter } = await loadParts();
    const part = decodePart<PartExtra>(bytes);
    const { metadata, createdAt } = part.extra;
    this.#importer ??= new PartImporter();
    if (!(await this.#importer.takeFonts(part))) return undefined;
    const writer = await this.#openWriter({
      ...metadata,
      creationDate: createdAt === undefined ? undefined : new Date(createdAt),
    });
    return { document: this.#importer.importInto(writer, part), title: metadata.title };
  }

  async #load(source: Source, options: Options, { readable, skipsImages }: PartSettings) {
    const render = await beginRender(source, options, { options: this.#options, caches: this.#caches, readable });
    const { request } = render;
    return skipsImages ? { ...render, request: { ...request, job: withoutImages(request.job) } } : render;
  }

  async #printNatively(request: BackendRequest, { targets = new Map() }: PartSettings): Promise<Printed> {
    const { source, metadata, painting } = await this.#native.prepare(request);
    const destinations = new Map([...targets].map(([fragment, { destination }]) => [fragment, destination]));
    const prepared = { source, metadata, painting: { ...painting, destinations } };
    const { document } = await printDocument(prepared, request.options, () => this.#openWriter(metadata));
    return { document, title: metadata.title };
  }

  async #printInBrowser(request: BackendRequest): Promise<Printed> {
    const { options } = request;
    if (options.tagged) {
      throw unsupportedOption("tagged", "needs the native backend when PDFs are joined");
    }
    const backend = await this.#backends.get("chromium");
    return this.#importPdf((await backend.render(request)).pdf, options);
  }

  async #importPdf(pdf: Uint8Array, options: ResolvedOptions): Promise<Printed> {
    const pages = new PageImporter(pdf);
    const { title } = pages;
    const { file } = await this.#openWriter({ ...options.metadata, title });
    return { document: pages.importInto(file), title };
  }

  async #openWriter(first: ResolvedMetadata): Promise<PdfWriter> {
    const title = this.#fileOptions.metadata.title ?? first.title;
    this.#writer ??= await PdfWriter.create(this.#fileOptions, { ...first, title });
    return this.#writer;
  }

  #startedWriter(): PdfWriter {
    if (!this.#writer) throw new Error("No part has been added.");
    return this.#writer;
  }
}
