// How an invoice's XML goes into its PDF: Factur-X 1.0 (the same as ZUGFeRD 2.1 and later), chapter 6.
import { FulgurError, parseIsoDate, type ResolvedAttachment } from "@fulgur/api";
import { parseXml, XmlElement } from "@rgrove/parse-xml";
import type { ExtensionSchema } from "./xmp.js";

export interface EmbeddedInvoice {
  readonly attachment: ResolvedAttachment;
  readonly schema: ExtensionSchema;
  readonly issueDate: Date | undefined;
}

/** By the identifier of the specification that the invoice follows (BT-24). The first match counts. */
const PROFILES: readonly (readonly [identifier: RegExp, profile: string])[] = [
  [/^urn:(factur-x\.eu|zugferd\.de):\dp\d:minimum$/, "MINIMUM"],
  [/^urn:(factur-x\.eu|zugferd\.de):\dp\d:basicwl$/, "BASIC WL"],
  [/^urn:cen\.eu:en16931:2017#.*xrechnung/, "XRECHNUNG"],
  [/^urn:cen\.eu:en16931:2017#compliant#.*:basic$/, "BASIC"],
  [/^urn:cen\.eu:en16931:2017#conformant#.*:extended(-ctc-fr)?$/, "EXTENDED"],
  [/^urn:cen\.eu:en16931:2017($|#compliant#)/, "EN 16931"],
];

const invalidInvoice = (fault: string, cause?: unknown) =>
  new FulgurError("invalid-input", `The facturX invoice ${fault}`, { cause });

const localName = ({ name }: XmlElement) => name.slice(name.indexOf(":") + 1);

function textAt(root: XmlElement, ...path: string[]): string | undefined {
  let element: XmlElement | undefined = root;
  for (const step of path) {
    element = element?.children.filter((child) => child instanceof XmlElement).find((each) => localName(each) === step);
  }
  return element?.text.trim();
}

function parseInvoice(xml: Uint8Array): XmlElement {
  let root: XmlElement | null;
  try {
    root = parseXml(new TextDecoder("utf-8", { fatal: true }).decode(xml)).root;
  } catch (error) {
    const reason = error instanceof Error ? error.message.split("\n")[0] : error;
    throw invalidInvoice(`is not well-formed XML in UTF-8: ${reason}. Give the XML itself, not its path.`, error);
  }
  if (root && localName(root) === "CrossIndustryInvoice") return root;
  throw invalidInvoice(`has the root <${root?.name}>. Factur-X takes a <CrossIndustryInvoice>, not UBL or ZUGFeRD 1.`);
}

function profileOf(invoice: XmlElement): string {
  const identifier = textAt(invoice, "ExchangedDocumentContext", "GuidelineSpecifiedDocumentContextParameter", "ID");
  if (!identifier) throw invalidInvoice("names no profile in GuidelineSpecifiedDocumentContextParameter/ID.");
  const match = PROFILES.find(([pattern]) => pattern.test(identifier.toLowerCase()));
  if (match) return match[1];
  const known = PROFILES.map(([, profile]) => profile).join(", ");
  throw invalidInvoice(`has the unknown profile "${identifier}". The profiles are ${known}.`);
}

export function embedInvoice(xml: Uint8Array): EmbeddedInvoice {
  const invoice = parseInvoice(xml);
  const profile = profileOf(invoice);
  const isXRechnung = profile === "XRECHNUNG";
  const name = isXRechnung ? "xrechnung.xml" : "factur-x.xml";
  // The two smallest profiles hold less than the page does, so they are no alternative to it.
  const relationship = profile === "MINIMUM" || profile === "BASIC WL" ? "Data" : "Alternative";
  const issued = textAt(invoice, "ExchangedDocument", "IssueDateTime", "DateTimeString") ?? "";
  const properties = [
    ["DocumentType", "INVOICE", "The kind of business document"],
    ["DocumentFileName", name, "The name of the embedded XML file"],
    ["Version", "1.0", "The version of the standard that the XML follows"],
    ["ConformanceLevel", profile, "The profile of the embedded XML"],
  ];
  return {
    attachment: { name, data: xml, mimeType: "text/xml", description: "Factur-X invoice", relationship },
    schema: {
      title: "Factur-X PDFA Extension Schema",
      prefix: "fx",
      namespace: "urn:factur-x:pdfa:CrossIndustryDocument:invoice:1p0#",
      category: "external",
      properties: properties.map(([key, value, description]) => ({ name: key, type: "Text", description, value })),
    },
    issueDate: parseIsoDate(issued.replace(/^(\d{4})(\d\d)(\d\d)$/, "$1-$2-$3"))?.date,
  };
}
