// What Peppol asks of the sellers of some countries.
import type { ReadAddress } from "../read/schema.js";
import type { Report } from "../report.js";
import { type Check, checkMeans, denmark, iceland, norway, sweden } from "./peppol-nordic.js";
import { checkGermanRules } from "./xrechnung.js";

const ADDRESS_PARTS = ["street", "city", "postcode"] as const;

function needAddress(ruleOf: (index: number) => string, address: ReadAddress, path: string, report: Report): void {
  for (const [index, part] of ADDRESS_PARTS.entries()) {
    report.need(ruleOf(index), address[part], `${path}.${part}`, `in Peppol for a party in ${address.country}`);
  }
}

const germany: Check = (invoice, report) => {
  if (invoice.buyer.country !== "DE") return;
  checkGermanRules(invoice, (number) => `DE-R-${String(number).padStart(3, "0")}`, "for Peppol within Germany", report);
};

const netherlands: Check = (invoice, report) => {
  const { seller, buyer, taxRepresentative, isCreditNote, sums } = invoice;
  const reason = "for a Dutch seller";
  if (isCreditNote) report.need("NL-R-001", invoice.precedingInvoices, "precedingInvoices", `${reason}'s credit note`);
  const parties = [
    ["seller", seller, "NL-R-002", "NL-R-003"],
    ["buyer", buyer, "NL-R-004", "NL-R-005"],
  ] as const;
  for (const [path, party, addressRule, idRule] of parties.filter(([, { country }]) => country === "NL")) {
    needAddress(() => addressRule, party, path, report);
    if (party.legalId && party.legalId.scheme !== "0106" && party.legalId.scheme !== "0190") {
      report.fault(idRule, `${path}.legalId must have the scheme 0106 (KVK) or 0190 (OIN).`);
    }
  }
  if (taxRepresentative?.country === "NL")
    needAddress(() => "NL-R-006", taxRepresentative, "taxRepresentative", report);
  if (isCreditNote ? sums.due.lt(0) : sums.due.gt(0))
    report.need("NL-R-007", invoice.paymentMeans, "iban or paymentMeans", reason);
  checkMeans("NL-R-008", "30, 48, 49, 57, 58, 59", invoice, report);
  if (invoice.lines.some(({ orderLine }) => orderLine))
    report.need("NL-R-009", invoice.order, "order", "beside a line's orderLine");
};

const italy: Check = ({ seller }, report) => {
  if (seller.taxNumber && !/^[A-Z\d]{11,16}$/.test(seller.taxNumber)) {
    report.fault("IT-R-001", "seller.taxNumber must be 11 to 16 capitals and digits.");
  }
  needAddress((index) => `IT-R-00${index + 2}`, seller, "seller", report);
};

/** So that nobody takes our silence for a pass. */
const unchecked: Check = (_invoice, report) => {
  const message =
    "Peppol has further rules for the seller's country, which are not checked. Validate the XML before you send it.";
  report.warn({ code: "unchecked-rules", message });
};

type Checks = Readonly<Record<string, Check | undefined>>;

/** Each country has chosen what makes a seller one of its own. */
const BY_ADDRESS: Checks = { DE: germany, NL: netherlands, SE: sweden, DK: denmark, IS: iceland };
const BY_VAT_ID: Checks = { IT: italy, NO: norway, GR: unchecked, EL: unchecked };

export const checkNationalRules: Check = (invoice, report) => {
  const { seller, taxRepresentative } = invoice;
  BY_ADDRESS[seller.country]?.(invoice, report);
  BY_VAT_ID[(seller.vatId ?? taxRepresentative?.vatId)?.slice(0, 2) ?? seller.country]?.(invoice, report);
};
