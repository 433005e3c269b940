// XML that the user brings.
import { FulgurError, type InvoiceLabel, parseIsoDate } from "@fulgur/api";
import { parseXml, type XmlElement } from "@rgrove/parse-xml";
import { localName, textAt } from "./paths.js";
import { findMissingFields } from "./required-fields.js";
import { findWrongSums } from "./sums.js";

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
  const identifier = textAt(invoice, "ExchangedDocumentContext/GuidelineSpecifiedDocumentContextParameter/ID");
  if (!identifier) throw invalidInvoice("names no profile in GuidelineSpecifiedDocumentContextParameter/ID.");
  const match = PROFILES.find(([pattern]) => pattern.test(identifier.toLowerCase()));
  if (match) return match[1];
  const known = PROFILES.map(([, profile]) => profile).join(", ");
  throw invalidInvoice(`has the unknown profile "${identifier}". The profiles are ${known}.`);
}

const MAX_FAULTS = 20;

/** Throws for what cannot be Factur-X at all. `faults` are sentences on what its profile lacks and on its sums. */
export function readFacturX(xml: Uint8Array): { label: InvoiceLabel; faults: string[] } {
  const invoice = parseInvoice(xml);
  const profile = profileOf(invoice);
  const written = textAt(invoice, "ExchangedDocument/IssueDateTime/DateTimeString");
  const issued = written.replace(/^(\d{4})(\d\d)(\d\d)$/, "$1-$2-$3");
  const faults = [...findMissingFields(invoice, profile), ...new Set(findWrongSums(invoice, profile))];
  if (written && (issued === written || !parseIsoDate(issued)))
    faults.unshift("BR-03: IssueDateTime is no date such as 20260331.");
  if (faults.length > MAX_FAULTS) faults.push(`It has ${faults.splice(MAX_FAULTS).length} more faults.`);
  return {
    label: { profile, issued },
    faults: faults.map((fault) => `The facturX invoice is not valid ${profile}. ${fault}`),
  };
}
