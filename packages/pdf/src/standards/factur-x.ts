// How an invoice's XML goes into its PDF: Factur-X 1.0 (the same as ZUGFeRD 2.1 and later), chapter 6.
import { type InvoiceLabel, parseIsoDate, type ResolvedAttachment } from "@fulgur/api";
import type { ExtensionSchema } from "./xmp.js";

export interface EmbeddedInvoice {
  readonly attachment: ResolvedAttachment;
  readonly schema: ExtensionSchema;
  readonly issueDate: Date | undefined;
}

export async function embedInvoice(xml: Uint8Array, label: InvoiceLabel | undefined): Promise<EmbeddedInvoice> {
  const { profile, issued = "" } = label ?? (await import("@fulgur/invoice")).readFacturX(xml).label;
  const isXRechnung = profile === "XRECHNUNG";
  const name = isXRechnung ? "xrechnung.xml" : "factur-x.xml";
  // The two smallest profiles hold less than the page does, so they are no alternative to it.
  const relationship = profile === "MINIMUM" || profile === "BASIC WL" ? "Data" : "Alternative";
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
    issueDate: parseIsoDate(issued)?.date,
  };
}
