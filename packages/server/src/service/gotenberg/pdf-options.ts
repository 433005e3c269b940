import {
  ATTACHMENT_RELATIONSHIPS,
  type Attachment,
  check,
  type Encryption,
  type Metadata,
  type Options,
  PDF_A_LEVELS,
} from "@fulgur/api";
import { badForm, type Form, unsupported } from "./form.js";

const METADATA_NAMES = new Map<string, keyof Metadata>([
  ["Title", "title"],
  ["Author", "authors"],
  ["Subject", "description"],
  ["Keywords", "keywords"],
  ["Creator", "creator"],
  ["Producer", "producer"],
  ["CreationDate", "creationDate"],
  ["CreateDate", "creationDate"],
]);

const PDF_A_NAMES = Object.fromEntries(PDF_A_LEVELS.map((level) => [`PDF/A-${level}`, level]));

const EMBEDS_METADATA = check.recordOf(
  check.object({ mimeType: check.text, relationship: check.choice(...ATTACHMENT_RELATIONSHIPS) }),
);

/** The engine checks the values. */
function metadataOf(form: Form): Metadata {
  const given = form.json<object>("metadata", check.kind("an object", check.isRecord)) ?? {};
  const entries = Object.entries(given).map(([key, value]) => {
    const name = METADATA_NAMES.get(key);
    if (!name) throw unsupported(`The key '${key}' of the form field 'metadata'`);
    return [name, value];
  });
  return Object.fromEntries(entries);
}

function encryptionOf(form: Form): Encryption | undefined {
  const [userPassword, ownerPassword] = [form.text("userPassword"), form.text("ownerPassword")];
  const permissions = {
    printing: form.boolean("allowPrinting"),
    copying: form.boolean("allowCopying"),
    modifying: form.boolean("allowModifying"),
    annotating: form.boolean("allowAnnotating"),
    fillingForms: form.boolean("allowFillingForms"),
    documentAssembly: form.boolean("allowAssembling"),
  };
  if (userPassword ?? ownerPassword) return { userPassword, ownerPassword, permissions };
  if (Object.values(permissions).includes(false)) throw badForm("permissions need a userPassword or an ownerPassword.");
  return undefined;
}

function attachmentsOf(form: Form): Attachment[] | undefined {
  const details = form.json<Record<string, Partial<Attachment>>>("embedsMetadata", EMBEDS_METADATA) ?? {};
  const embeds = form.uploads.filter(({ field }) => field === "embeds");
  return embeds.length === 0 ? undefined : embeds.map(({ name, bytes }) => ({ ...details[name], name, data: bytes }));
}

export function pdfOptionsOf(form: Form): Options {
  // Neither backend writes fields that can be filled in, so every PDF is flat.
  form.boolean("flatten");
  const pdfUa = form.boolean("pdfua");
  const bookmarks = pdfUa || (form.boolean("generateDocumentOutline") ?? false);
  return {
    bookmarks,
    pdfUa,
    tagged: form.boolean("generateTaggedPdf") || undefined,
    pdfA: form.choice("pdfa", PDF_A_NAMES),
    metadata: metadataOf(form),
    encryption: encryptionOf(form),
    attachments: attachmentsOf(form),
  };
}
