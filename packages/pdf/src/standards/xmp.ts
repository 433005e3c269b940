// The metadata stream. Its properties mirror the Info dictionary: ISO 19005-1, 6.7.3.
import { type DocumentInfo, escapeHtml, type Standards } from "@fulgur/api";
import type { PdfFile, Ref } from "../writer/index.js";

/** A schema that PDF/A does not know, and that a file must therefore describe: ISO 19005-2, 6.6.2.3. */
export interface ExtensionSchema {
  readonly title: string;
  readonly prefix: string;
  readonly namespace: string;
  readonly category: "internal" | "external";
  readonly properties: readonly { name: string; type: "Text" | "Integer"; description: string; value: string }[];
}

/** ISO 14289-1, 5. */
const ACCESSIBILITY: ExtensionSchema = {
  title: "PDF/UA identification",
  prefix: "pdfuaid",
  namespace: "http://www.aiim.org/pdfua/ns/id/",
  category: "internal",
  properties: [{ name: "part", type: "Integer", description: "The part of ISO 14289 that applies", value: "1" }],
};

/** Elements by name, with markup for their content. Those that are undefined are left out. */
type Fields = Record<string, string | undefined>;

const escaped = (value: string | undefined) => value && escapeHtml(value);

function elements(prefix: string, fields: Fields): string {
  return Object.entries(fields)
    .map(([name, content]) => (content === undefined ? "" : `<${prefix}:${name}>${content}</${prefix}:${name}>\n`))
    .join("");
}

function description(namespaces: Record<string, string>, content: string): string {
  const declarations = Object.entries(namespaces).map(([prefix, uri]) => ` xmlns:${prefix}="${uri}"`);
  return content && `<rdf:Description rdf:about=""${declarations.join("")}>\n${content}</rdf:Description>\n`;
}

const schema = (prefix: string, uri: string, fields: Fields) =>
  description({ [prefix]: uri }, elements(prefix, fields));

const inDefaultLanguage = (value: string | undefined) =>
  value && `<rdf:Alt><rdf:li xml:lang="x-default">${escapeHtml(value)}</rdf:li></rdf:Alt>`;

function structures(container: "Bag" | "Seq", prefix: string, members: readonly Fields[]): string {
  const items = members.map((fields) => `<rdf:li rdf:parseType="Resource">\n${elements(prefix, fields)}</rdf:li>\n`);
  return `<rdf:${container}>\n${items.join("")}</rdf:${container}>`;
}

function describeExtensions(extensions: readonly ExtensionSchema[]): string {
  if (extensions.length === 0) return "";
  const schemas = extensions.map(({ title, prefix, namespace, category, properties }) => {
    const described = properties.map((each) => ({
      name: each.name,
      valueType: each.type,
      category,
      description: each.description,
    }));
    return { schema: title, namespaceURI: namespace, prefix, property: structures("Seq", "pdfaProperty", described) };
  });
  const namespaces = {
    pdfaExtension: "http://www.aiim.org/pdfa/ns/extension/",
    pdfaSchema: "http://www.aiim.org/pdfa/ns/schema#",
    pdfaProperty: "http://www.aiim.org/pdfa/ns/property#",
  };
  return description(namespaces, elements("pdfaExtension", { schemas: structures("Bag", "pdfaSchema", schemas) }));
}

function describeInfo(info: DocumentInfo): string[] {
  const date = info.creationDate?.toISOString().replace(/\.\d+/, "");
  return [
    schema("dc", "http://purl.org/dc/elements/1.1/", {
      format: "application/pdf",
      title: inDefaultLanguage(info.title),
      // Author is one text, so this list must have one entry to agree with it.
      creator: info.author && `<rdf:Seq><rdf:li>${escapeHtml(info.author)}</rdf:li></rdf:Seq>`,
      description: inDefaultLanguage(info.subject),
      language: info.language && `<rdf:Bag><rdf:li>${info.language}</rdf:li></rdf:Bag>`,
    }),
    schema("pdf", "http://ns.adobe.com/pdf/1.3/", {
      Producer: escaped(info.producer),
      Keywords: escaped(info.keywords),
    }),
    schema("xmp", "http://ns.adobe.com/xap/1.0/", {
      CreatorTool: escaped(info.creator),
      CreateDate: date,
      ModifyDate: date,
    }),
  ];
}

export function writeXmp(file: PdfFile, info: DocumentInfo, standards: Standards, invoice?: ExtensionSchema): Ref {
  const { pdfA, pdfUa } = standards;
  const extensions = [pdfUa ? ACCESSIBILITY : undefined, invoice].filter((each) => each !== undefined);
  const packet = [
    '<?xpacket begin="\ufeff" id="W5M0MpCehiHzreSzNTczkc9d"?>\n',
    '<x:xmpmeta xmlns:x="adobe:ns:meta/">\n<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">\n',
    ...describeInfo(info),
    schema("pdfaid", "http://www.aiim.org/pdfa/ns/id/", { part: pdfA?.[0], conformance: pdfA?.[1].toUpperCase() }),
    ...extensions.map(({ prefix, namespace, properties }) =>
      schema(prefix, namespace, Object.fromEntries(properties.map(({ name, value }) => [name, escapeHtml(value)]))),
    ),
    pdfA ? describeExtensions(extensions) : "",
    '</rdf:RDF>\n</x:xmpmeta>\n<?xpacket end="r"?>',
  ];
  // Uncompressed, so that tools which know no PDF can find it: ISO 19005-1, 6.7.2.
  return file.addStream({ Type: "Metadata", Subtype: "XML", Filter: null }, Buffer.from(packet.join("")));
}
