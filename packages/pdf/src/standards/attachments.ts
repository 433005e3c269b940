// Embedded files (ISO 32000-1, 7.11.4), associated with the document as PDF/A-3 asks (ISO 19005-3, annex E).
import type { ResolvedAttachment } from "@fulgur/api";
import { optionalText } from "../document/info.js";
import { type Dictionary, name, type PdfFile, type Ref, text } from "../writer/index.js";

function writeFileSpecification(file: PdfFile, attachment: ResolvedAttachment, date: Date | undefined): Ref {
  const { data, mimeType, description, relationship } = attachment;
  const Subtype = name(mimeType.split(";")[0].trim());
  const stream = file.addStream({ Type: "EmbeddedFile", Subtype, Params: { Size: data.length, ModDate: date } }, data);
  return file.add({
    Type: "Filespec",
    F: text(attachment.name.replace(/[^ -~]/gu, "_")),
    UF: text(attachment.name),
    Desc: optionalText(description),
    AFRelationship: relationship,
    EF: { F: stream, UF: stream },
  });
}

/** A name tree is sorted by bytes, and a name that is not ASCII is written as UTF-16 after the bytes FE FF. */
const sortKey = (fileName: string) => (/[^ -~]/.test(fileName) ? `\ufeff${fileName}` : fileName);

/** Gives the catalogue's entries. */
export function writeAttachments(
  file: PdfFile,
  attachments: readonly ResolvedAttachment[],
  date: Date | undefined,
): Dictionary {
  if (attachments.length === 0) return {};
  const written = attachments.map((each) => ({ name: each.name, ref: writeFileSpecification(file, each, date) }));
  const sorted = written.toSorted((a, b) => (sortKey(a.name) < sortKey(b.name) ? -1 : 1));
  return {
    AF: written.map(({ ref }) => ref),
    Names: { EmbeddedFiles: { Names: sorted.flatMap((each) => [text(each.name), each.ref]) } },
  };
}
