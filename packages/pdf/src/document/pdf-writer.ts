import { type DocumentInfo, documentInfo, type ResolvedMetadata, type ResolvedOptions } from "@fulgur/api";
import { PdfFonts } from "../fonts/index.js";
import type { StandardsWriter } from "../standards/standards-writer.js";
import { PdfFile } from "../writer/index.js";
import { DocumentSink, type DocumentSource, type SharedOutput } from "./document-sink.js";
import { infoDictionary, optionalText } from "./info.js";
import { writeOutline } from "./outline.js";
import { writePageTree } from "./page-tree.js";
import { Sheet } from "./sheet.js";
import type { WrittenDocument } from "./written-document.js";

function usesStandards({ tagged, pdfA, attachments, encryption }: ResolvedOptions): boolean {
  return tagged || pdfA !== undefined || attachments.length > 0 || encryption !== undefined;
}

/** Writes one PDF file from the pages of one document, or of several that then share their fonts and images. */
export class PdfWriter {
  readonly #info: DocumentInfo;
  readonly #standards: StandardsWriter | undefined;
  readonly #output: SharedOutput;
  readonly #hasBookmarks: boolean;

  /** `metadata` is complete: the options' laid over the document's own. */
  static async create(options: ResolvedOptions, metadata: ResolvedMetadata): Promise<PdfWriter> {
    const info = documentInfo(metadata);
    if (!usesStandards(options)) return new PdfWriter(options, info, undefined);
    const { StandardsWriter } = await import("../standards/standards-writer.js");
    return new PdfWriter(options, info, await StandardsWriter.create(options, info));
  }

  private constructor(options: ResolvedOptions, info: DocumentInfo, standards: StandardsWriter | undefined) {
    const file = standards?.file ?? new PdfFile();
    this.#hasBookmarks = options.bookmarks;
    this.#info = info;
    this.#standards = standards;
    this.#output = { file, fonts: new PdfFonts(file) };
  }

  get file(): PdfFile {
    return this.#output.file;
  }

  get fonts(): PdfFonts {
    return this.#output.fonts;
  }

  get structure(): StandardsWriter["structure"] {
    return this.#standards?.structure;
  }

  /** A page with nothing on it, of the size of the one before. */
  blankAfter({ sheets }: WrittenDocument): WrittenDocument {
    return { sheets: [new Sheet(this.file, sheets[sheets.length - 1].size)], outline: [] };
  }

  /** Takes the pages of a document. Finish it before the next, or drop it: its content then stays in the file, unused. */
  addDocument(source: DocumentSource): DocumentSink {
    return new DocumentSink(this.#output, source, this.#standards?.taggerFor(source));
  }

  /** Gives the file, or its end if some was taken from `file` before. It has these documents, in this order. */
  finish(documents: readonly WrittenDocument[]): Uint8Array {
    const { file, fonts } = this.#output;
    const sheets = documents.flatMap((document) => document.sheets);
    const outline = this.#hasBookmarks ? documents.flatMap((document) => document.outline) : [];
    fonts.finish();
    const catalog = {
      ...this.#standards?.finish(),
      Pages: writePageTree(file, sheets),
      Outlines: writeOutline(file, outline),
      Lang: optionalText(this.#info.language),
    };
    return file.finish(catalog, infoDictionary(this.#info));
  }
}
