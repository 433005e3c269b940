import { FulgurError, invalidOption } from "../errors.js";
import { resolveEInvoice } from "./e-invoice.js";
import type { Attachment, AttachmentRelationship, Encryption, Options, PdfALevel, Permissions } from "./options.js";

export interface ResolvedAttachment {
  readonly name: string;
  readonly data: Uint8Array;
  readonly mimeType: string;
  readonly description: string | undefined;
  readonly relationship: AttachmentRelationship;
}

export interface ResolvedEncryption {
  /** Empty when anyone may open the file. */
  readonly userPassword: string;
  readonly ownerPassword: string | undefined;
  readonly permissions: Readonly<Required<Permissions>>;
}

/** What a PDF says about the XML of its invoice. */
export interface InvoiceLabel {
  readonly profile: string;
  /** Such as 2026-03-31. */
  readonly issued: string | undefined;
}

/** What kind of PDF to write, with all that each choice implies, and free of contradictions. */
export interface Standards {
  readonly bookmarks: boolean;
  readonly tagged: boolean;
  readonly pdfUa: boolean;
  readonly pdfA: PdfALevel | undefined;
  readonly attachments: readonly ResolvedAttachment[];
  readonly facturX: Uint8Array | undefined;
  /** Present once the engine has made or read `facturX`, which then need not be parsed again. */
  readonly invoiceLabel?: InvoiceLabel;
  readonly encryption: ResolvedEncryption | undefined;
}

const MEDIA_TYPES = new Map([
  ["csv", "text/csv"],
  ["html", "text/html"],
  ["jpeg", "image/jpeg"],
  ["jpg", "image/jpeg"],
  ["json", "application/json"],
  ["md", "text/markdown"],
  ["ods", "application/vnd.oasis.opendocument.spreadsheet"],
  ["pdf", "application/pdf"],
  ["png", "image/png"],
  ["txt", "text/plain"],
  ["xlsx", "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"],
  ["xml", "text/xml"],
  ["zip", "application/zip"],
]);

const toBytes = (data: string | Uint8Array) => (typeof data === "string" ? new TextEncoder().encode(data) : data);

function resolveAttachments(attachments: readonly Attachment[]): ResolvedAttachment[] {
  const names = new Set<string>();
  return attachments.map(({ name, data, mimeType, description, relationship = "Unspecified" }) => {
    if (name === "") throw invalidOption("attachments has a file with an empty name.");
    if (names.has(name)) throw invalidOption(`attachments has two files named "${name}". Rename one.`);
    names.add(name);
    const byExtension = MEDIA_TYPES.get(name.slice(name.lastIndexOf(".") + 1).toLowerCase());
    const type = mimeType ?? byExtension ?? "application/octet-stream";
    return { name, data: toBytes(data), mimeType: type, description, relationship };
  });
}

function resolveEncryption({ userPassword = "", ownerPassword, permissions = {} }: Encryption): ResolvedEncryption {
  if (!userPassword && !ownerPassword) throw invalidOption("encryption needs a userPassword or an ownerPassword.");
  return {
    userPassword,
    ownerPassword: ownerPassword || undefined,
    permissions: {
      printing: permissions.printing ?? true,
      modifying: permissions.modifying ?? true,
      copying: permissions.copying ?? true,
      annotating: permissions.annotating ?? true,
      fillingForms: permissions.fillingForms ?? true,
      contentAccessibility: permissions.contentAccessibility ?? true,
      documentAssembly: permissions.documentAssembly ?? true,
    },
  };
}

function findPdfAConflict(options: Options, level: PdfALevel): string | undefined {
  if (options.encryption) return `PDF/A-${level} forbids encryption. Leave out one of the two.`;
  if (level.startsWith("3")) return undefined;
  if (options.facturX !== undefined) return `facturX needs PDF/A-3, not PDF/A-${level}. Set pdfA to 3b, 3u or 3a.`;
  if (options.eInvoice) return `eInvoice needs PDF/A-3, not PDF/A-${level}. Set pdfA to 3b, 3u or 3a.`;
  if (options.attachments?.length) return `PDF/A-${level} does not allow attachments. Set pdfA to 3b, 3u or 3a.`;
  return undefined;
}

export function resolveStandards(options: Options): Standards {
  const { pdfUa = false, facturX, encryption } = options;
  const isInvoice = resolveEInvoice(options) !== undefined || facturX !== undefined;
  const pdfA = options.pdfA ?? (isInvoice ? "3b" : undefined);
  const needsTags = pdfUa || (pdfA?.endsWith("a") ?? false);
  if (needsTags && options.tagged === false) {
    throw invalidOption(`tagged cannot be off: ${pdfUa ? "pdfUa" : `pdfA ${pdfA}`} needs tags.`);
  }
  if (pdfUa && options.bookmarks === false) throw invalidOption("bookmarks cannot be off: pdfUa needs them.");
  if (pdfUa && encryption?.permissions?.contentAccessibility === false) {
    throw invalidOption("encryption.permissions.contentAccessibility cannot be off: pdfUa needs it.");
  }
  const conflict = pdfA && findPdfAConflict(options, pdfA);
  if (conflict) throw new FulgurError("conformance", conflict);
  return {
    bookmarks: options.bookmarks ?? true,
    tagged: options.tagged ?? needsTags,
    pdfUa,
    pdfA,
    attachments: resolveAttachments(options.attachments ?? []),
    facturX: facturX === undefined ? undefined : toBytes(facturX),
    encryption: encryption && resolveEncryption(encryption),
  };
}
