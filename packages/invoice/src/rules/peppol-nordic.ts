// What Peppol asks of sellers in the Nordic countries.
import { parseIsoDate } from "@fulgur/api";
import type { CalculatedInvoice } from "../calculate.js";
import type { Report } from "../report.js";
import { isNorwegianNumber, isSwedishNumber } from "./check-digits.js";

export type Check = (invoice: CalculatedInvoice, report: Report) => void;

export function checkMeans(rule: string, allowed: string, { paymentMeans }: CalculatedInvoice, report: Report): void {
  if (paymentMeans && !allowed.split(", ").includes(paymentMeans))
    report.fault(rule, `paymentMeans must be one of ${allowed}.`);
}

export const norway: Check = ({ seller: { vatId } }, report) => {
  if (vatId?.startsWith("NO") && !(vatId.endsWith("MVA") && isNorwegianNumber(vatId.slice(2, -3)))) {
    report.fault("NO-R-001", "seller.vatId must be NO, a valid organisation number, and MVA.");
  }
};

export const sweden: Check = ({ seller: { vatId, taxNumber, legalId }, taxes }, report) => {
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

const DANISH_SLIPS = new Map([
  ["50", { rule: "DK-R-008", reference: /^(01#.*|(04|15)#.{16})$/, example: "04#1234567890123456", accountLength: 7 }],
  [
    "93",
    { rule: "DK-R-010", reference: /^(73#.*|(71|75)#.{15,16})$/, example: "71#123456789012345", accountLength: 8 },
  ],
]);

const danishPayment: Check = (invoice, report) => {
  const { paymentMeans = "", paymentReference = "", directDebit } = invoice;
  const reason = `for the payment means ${paymentMeans} within Denmark`;
  checkMeans("DK-R-005", "1, 10, 31, 42, 48, 49, 50, 58, 59, 93, 97", invoice, report);
  if (paymentMeans === "31" || paymentMeans === "42")
    report.need("DK-R-006", invoice.bic, "bic, or the registration number in its place,", reason);
  if (paymentMeans === "49") report.need("DK-R-007", directDebit?.iban, "directDebit.iban", reason);
  const slip = DANISH_SLIPS.get(paymentMeans);
  if (slip && !(slip.reference.test(paymentReference) && invoice.accountNumber?.length === slip.accountLength)) {
    report.fault(
      slip.rule,
      `paymentReference must be such as ${slip.example}, and accountNumber have ${slip.accountLength} digits, ${reason}.`,
    );
  }
};

export const denmark: Check = (invoice, report) => {
  const { seller, buyer, isCreditNote, sums } = invoice;
  report.need(
    seller.legalId ? "DK-R-014" : "DK-R-002",
    seller.legalId?.scheme === "0184",
    "seller.legalId with the scheme 0184",
    "for a Danish seller",
  );
  if (buyer.country !== "DK") return;
  if (isCreditNote && sums.due.lt(0))
    report.fault("DK-R-016", "totals.due cannot be negative in a Danish credit note.");
  for (const [path, { id }] of Object.entries({ seller, buyer })) {
    if (id) report.need("DK-R-013", id.scheme, `${path}.id.scheme`, "within Denmark");
  }
  for (const { path, reasonCode, reason = "" } of [invoice, ...invoice.lines].flatMap(({ charges }) => [...charges])) {
    if (reasonCode === "ZZZ" && !/^\d{4}$/.test(reason))
      report.fault("DK-R-004", `${path}.reason must be the tax's four digits.`);
  }
  if (!isCreditNote) danishPayment(invoice, report);
};

export const iceland: Check = (
  { seller, buyer, paymentMeans, accountNumber, supportingDocuments = [], due },
  report,
) => {
  const parties = [
    ["seller", seller, "IS-R-002", "IS-R-003"],
    ["buyer", buyer, "IS-R-004", "IS-R-005"],
  ] as const;
  for (const [path, party, idRule, addressRule] of parties.filter(([, { country }]) => country === "IS")) {
    report.need(idRule, party.legalId?.scheme === "0196", `${path}.legalId with the scheme 0196`, "in Iceland");
    report.need(addressRule, party.street && party.postcode, `${path}.street, with the postcode,`, "in Iceland");
  }
  if ((paymentMeans === "9" || paymentMeans === "42") && accountNumber?.length !== 12) {
    report.fault(paymentMeans === "9" ? "IS-R-006" : "IS-R-007", "accountNumber must have 12 digits in Iceland.");
  }
  for (const { id } of supportingDocuments.filter(({ description }) => description === "EINDAGI")) {
    if (id.length !== 10 || !parseIsoDate(id))
      report.fault("IS-R-008", "supportingDocuments must have a date as the id of EINDAGI.");
    else if (!due || due > id)
      report.fault(due ? "IS-R-010" : "IS-R-009", "due must be given, and be no later than EINDAGI.");
  }
};
