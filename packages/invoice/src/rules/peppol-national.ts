// What Peppol asks of the sellers of some countries.
import type { CalculatedInvoice } from "../calculate.js";
import type { ReadAddress } from "../read/schema.js";
import type { Report } from "../report.js";
import { isNorwegianNumber, isSwedishNumber } from "./check-digits.js";
import { checkGermanRules } from "./xrechnung.js";

type Check = (invoice: CalculatedInvoice, report: Report) => void;

const ADDRESS_PARTS = ["street", "city", "postcode"] as const;

function needAddress(ruleOf: (index: number) => string, address: ReadAddress, path: string, report: Report): void {
  for (const [index, part] of ADDRESS_PARTS.entries()) {
    report.need(ruleOf(index), address[part], `${path}.${part}`, `in Peppol for a party in ${address.country}`);
  }
}

function checkMeans(rule: string, allowed: string, { paymentMeans }: CalculatedInvoice, report: Report): void {
  if (paymentMeans && !allowed.split(", ").includes(paymentMeans))
    report.fault(rule, `paymentMeans must be one of ${allowed}.`);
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

const norway: Check = ({ seller: { vatId } }, report) => {
  if (vatId?.startsWith("NO") && !(vatId.endsWith("MVA") && isNorwegianNumber(vatId.slice(2, -3)))) {
    report.fault("NO-R-001", "seller.vatId must be NO, a valid organisation number, and MVA.");
  }
};

const sweden: Check = ({ seller: { vatId, taxNumber, legalId }, taxes }, report) => {
  if (legalId && taxNumber && taxNumber.toUpperCase() !== "GODKÄND FÖR F-SKATT") {
    report.fault("SE-R-005", 'seller.taxNumber must be "Godkänd för F-skatt".');
  }
  if (legalId && !isSwedishNumber(legalId.id))
    report.fault("SE-R-013", "seller.legalId is no valid organisation number.");
  if (!vatId?.startsWith("SE")) return;
  if (!/^SE\d{12}$/.test(vatId)) report.fault("SE-R-001", "seller.vatId must be SE and 12 digits.");
  if (taxes.some(({ category, percent }) => category === "S" && ![6, 12, 25].some((rate) => percent?.eq(rate)))) {
    report.fault("SE-R-006", "vatPercent must be 6, 12 or 25 at a Swedish seller's standard rate.");
  }
};

/** So that nobody takes our silence for a pass. */
const unchecked: Check = (_invoice, report) => {
  const message =
    "Peppol has further rules for the seller's country, which are not checked. Validate the XML before you send it.";
  report.warn({ code: "unchecked-rules", message });
};

type Checks = Readonly<Record<string, Check | undefined>>;

/** Each country has chosen what makes a seller one of its own. */
const BY_ADDRESS: Checks = { DE: germany, NL: netherlands, SE: sweden, DK: unchecked, IS: unchecked };
const BY_VAT_ID: Checks = { IT: italy, NO: norway, GR: unchecked, EL: unchecked };

export const checkNationalRules: Check = (invoice, report) => {
  const { seller, taxRepresentative } = invoice;
  BY_ADDRESS[seller.country]?.(invoice, report);
  BY_VAT_ID[(seller.vatId ?? taxRepresentative?.vatId)?.slice(0, 2) ?? seller.country]?.(invoice, report);
};
