import { type DocumentInfo, documentInfo, type ResolvedMetadata, type ResolvedOptions } from "@fulgur/api";
import type { PageSink } from "@fulgur/layout";
import { PdfFonts } from "../fonts/index.js";
import type { StandardsWriter } from "../standards/standards-writer.js";
import { PdfFile } from "../writer/index.js";
import { DocumentSink, type DocumentSource, type SharedOutput } from "./document-sink.js";
import { infoDictionary, optionalText } from "./info.js";
import { writeOutline } from "./outline.js";
import { writePageTree } from "./sheet.js";

function usesStandards({ tagged, pdfA, attachments, encryption }: ResolvedOptions): boolean {
  return tagged || pdfA !== undefined || attachments.length > 0 || encryption !== undefined;
}

/** Writes one PDF file from the pages of one document, or of several that then share their fonts and images. */
export class PdfWriter {
  readonly #info: DocumentInfo;
  readonly #standards: StandardsWriter | undefined;
  readonly #output: SharedOutput;
  #document: DocumentSink | undefined = undefined;

  /** `metadata` is complete: the options' laid over the document's own. */
  static async create(options: ResolvedOptions, metadata: ResolvedMetadata): Promise<PdfWriter> {
    const info = documentInfo(metadata);
    if (!usesStandards(options)) return new PdfWriter(options, info, undefined);
    const { StandardsWriter } = await import("../standards/standards-writer.js");
    return new PdfWriter(options, info, await StandardsWriter.create(options, info));
  }

  private constructor(options: ResolvedOptions, info: DocumentInfo, standards: StandardsWriter | undefined) {
    const file = standards?.file ?? new PdfFile();
    const outline = options.bookmarks ? [] : undefined;
    this.#info = info;
    this.#standards = standards;
    this.#output = { file, fonts: new PdfFonts(file), sheets: [], outline, printBackground: options.printBackground };
  }

  get pageCount(): number {
    return this.#output.sheets.length;
  }

  /** Ends the document before, and takes the pages of the next. */
  addDocument(source: DocumentSource): PageSink {
    this.#document?.finish();
    this.#document = new DocumentSink(this.#output, source, this.#standards?.taggerFor(source));
    return this.#document;
  }

  /** Drops the last document's pages, as when it has to be laid out again. Their content stays in the file, unused. */
  discardDocument(): void {
    this.#document?.discard();
    this.#document = undefined;
  }

  finish(): Uint8Array {
    const { file, fonts, sheets, outline } = this.#output;
    this.#document?.finish();
    fonts.finish();
    const catalog = {
      ...this.#standards?.finish(),
      Pages: writePageTree(file, sheets),
      Outlines: outline && writeOutline(file, outline),
      Lang: optionalText(this.#info.language),
    };
    return file.finish(catalog, infoDictionary(this.#info));
  }
}
