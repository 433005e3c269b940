// Tags, PDF/A, PDF/UA, attachments and encryption. Nothing imports this folder until a render asks for one of them.
import { type DocumentInfo, invalidOption, type Standards } from "@fulgur/api";
import type { DocumentSource, DocumentTagger } from "../document/document-sink.js";
import { type Cipher, type Dictionary, PdfFile, readSrgbProfile, text } from "../writer/index.js";
import { writeAttachments } from "./attachments.js";
import type { EmbeddedInvoice } from "./factur-x.js";
import { conformanceError, restrictionsOf } from "./restrictions.js";
import { StructureTree } from "./tags/structure-tree.js";
import { Tagger } from "./tags/tagger.js";
import { writeXmp } from "./xmp.js";

interface LoadedParts {
  readonly cipher: Cipher | undefined;
  readonly invoice: EmbeddedInvoice | undefined;
  readonly colorProfile: Uint8Array | undefined;
}

/** Announces AES-256 of revision 6 in a PDF 1.7 file. */
const CIPHER_EXTENSION = { ADBE: { BaseVersion: "1.7", ExtensionLevel: 8 } };

/** ISO 14289-1, 7.1 and 7.2. */
function requireTitleAndLanguage({ title, language }: DocumentInfo): void {
  if (!title) {
    throw conformanceError("PDF/UA-1 needs a title. Give the document a <title>, or set metadata.title (--title).");
  }
  if (!language) {
    const advice = 'Give <html> a lang attribute such as "en-GB", or set metadata.language (--language).';
    throw conformanceError(`PDF/UA-1 needs a valid language. ${advice}`);
  }
}

/** Says that the file's colours are sRGB: ISO 19005-1, 6.2.2. */
function writeOutputIntent(file: PdfFile, profile: Uint8Array): Dictionary {
  const condition = text("sRGB IEC61966-2.1");
  return {
    Type: "OutputIntent",
    S: "GTS_PDFA1",
    OutputConditionIdentifier: condition,
    Info: condition,
    DestOutputProfile: file.addStream({ N: 3 }, profile),
  };
}

export class StandardsWriter {
  readonly file: PdfFile;
  readonly #standards: Standards;
  readonly #info: DocumentInfo;
  readonly #parts: LoadedParts;
  readonly structure: StructureTree | undefined;

  static async create(standards: Standards, info: DocumentInfo): Promise<StandardsWriter> {
    const { pdfA, pdfUa, facturX, encryption, attachments } = standards;
    if (pdfUa) requireTitleAndLanguage(info);
    const invoice = facturX && (await (await import("./factur-x.js")).embedInvoice(facturX, standards.invoiceLabel));
    const clash = attachments.find(({ name }) => name === invoice?.attachment.name);
    if (clash)
      throw invalidOption(`attachments has a file named "${clash.name}", which the invoice needs. Leave it out.`);
    const cipher = encryption && (await import("./encryption.js")).createCipher(encryption);
    return new StandardsWriter(standards, info, { cipher, invoice, colorProfile: pdfA && (await readSrgbProfile()) });
  }

  private constructor(standards: Standards, info: DocumentInfo, parts: LoadedParts) {
    this.file = new PdfFile({ ...restrictionsOf(standards), cipher: parts.cipher });
    this.#standards = standards;
    this.#info = info;
    this.#parts = parts;
    this.structure = standards.tagged ? new StructureTree(this.file, standards.pdfUa) : undefined;
  }

  taggerFor(source: DocumentSource): DocumentTagger | undefined {
    return this.structure && new Tagger(this.structure, source);
  }

  /** Gives the catalogue's entries. */
  finish(): Dictionary {
    const { file } = this;
    const { pdfA, pdfUa, tagged, attachments } = this.#standards;
    const { cipher, invoice, colorProfile } = this.#parts;
    const files = invoice ? [invoice.attachment, ...attachments] : attachments;
    return {
      ...writeAttachments(file, files, this.#info.creationDate ?? invoice?.issueDate),
      Extensions: cipher && CIPHER_EXTENSION,
      Metadata: pdfA || pdfUa ? writeXmp(file, this.#info, this.#standards, invoice?.schema) : undefined,
      OutputIntents: colorProfile && [writeOutputIntent(file, colorProfile)],
      StructTreeRoot: this.structure?.finish(),
      MarkInfo: tagged ? { Marked: true } : undefined,
      ViewerPreferences: tagged && this.#info.title ? { DisplayDocTitle: true } : undefined,
    };
  }
}
