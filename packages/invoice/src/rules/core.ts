// The rules of EN 16931-1, 6.4, that join several fields. Those on sums hold because we make the sums.
import type { ResolvedEInvoice } from "@fulgur/api";
import type { CalculatedInvoice, Line } from "../calculate.js";
import { COUNTRIES, NOTE_SUBJECTS } from "../code-lists.js";
import type { ReadPeriod } from "../read/schema.js";
import type { Report } from "../report.js";
import { ublNoteOf } from "../xml/terms.js";

export const CREDIT_TRANSFERS = ["30", "58"];
const MAX_CARD_DIGITS = 10;

function checkPeriod(rule: string, period: ReadPeriod | undefined, path: string, report: Report): void {
  if (period?.start && period.end && period.end < period.start) report.fault(rule, `${path}.end is before its start.`);
}

function checkLines(lines: readonly Line[], report: Report): void {
  const ids = new Set<string>();
  for (const { path, lineId, price, listPrice, period } of lines) {
    if (price.lt(0)) report.fault("BR-27", `${path}.price cannot be negative. Make the quantity negative instead.`);
    if (listPrice?.lt(0)) report.fault("BR-28", `${path}.listPrice cannot be negative.`);
    else if (listPrice?.lt(price)) report.fault(undefined, `${path}.listPrice cannot be less than the price.`);
    checkPeriod("BR-30", period, `${path}.period`, report);
    if (ids.has(lineId)) report.fault("BR-21", `${path}.lineId is "${lineId}", which an earlier line has.`);
    ids.add(lineId);
  }
}

function checkParties({ seller, buyer, taxRepresentative, payee, delivery }: CalculatedInvoice, report: Report): void {
  report.need(
    "BR-CO-26",
    seller.vatId ?? seller.legalId ?? seller.id,
    "seller.vatId, legalId or id",
    "to identify the seller",
  );
  for (const [path, party] of Object.entries({ seller, buyer, taxRepresentative })) {
    const prefix = party?.vatId?.slice(0, 2);
    if (prefix && prefix !== "EL" && !COUNTRIES.has(prefix)) {
      report.fault("BR-CO-09", `${path}.vatId must start with the code of its country, as FR32123456789 does.`);
    }
  }
  const isShared = (name: "id" | "legalId") => payee?.[name] && payee[name].id === seller[name]?.id;
  if (payee?.name === seller.name || isShared("id") || isShared("legalId")) {
    report.fault("BR-17", "payee must be left out when it is the seller.");
  }
  if (delivery?.street ?? delivery?.street2 ?? delivery?.postcode ?? delivery?.city ?? delivery?.region) {
    report.need("BR-57", delivery?.country, "delivery.country", "for a delivery address");
  }
}

function checkPayment(invoice: CalculatedInvoice, report: Report): void {
  const { paymentMeans, iban, accountNumber, card, sums } = invoice;
  if (sums.due.gt(0))
    report.need("BR-CO-25", invoice.due ?? invoice.paymentTerms, "due or paymentTerms", "when an amount is due");
  if (CREDIT_TRANSFERS.includes(paymentMeans ?? ""))
    report.need("BR-61", iban ?? accountNumber, "iban or accountNumber", "for a credit transfer");
  if (invoice.bic ?? invoice.accountName)
    report.need("BR-50", iban ?? accountNumber, "iban or accountNumber", "beside bic or accountName");
  if (invoice.paymentMeansText) report.need("BR-49", paymentMeans, "paymentMeans", "beside paymentMeansText");
  if (iban && accountNumber)
    report.fault(undefined, "accountNumber cannot go with iban, as the XML holds one of them.");
  if (card && card.number.length > MAX_CARD_DIGITS) {
    report.fault("BR-51", "card.number must not be the whole number. Give its last four to six digits.");
  }
}

export function checkCoreRules(
  invoice: CalculatedInvoice,
  { profile, syntax }: ResolvedEInvoice,
  report: Report,
): void {
  checkLines(invoice.lines, report);
  checkParties(invoice, report);
  checkPayment(invoice, report);
  checkPeriod("BR-29", invoice.period, "period", report);
  if (invoice.taxPoint && invoice.vatDueOn) report.fault("BR-CO-03", "taxPoint cannot go with vatDueOn.");
  if (invoice.accountingVat?.currency === invoice.currency) {
    report.fault("BR-53", "accountingVat.currency must differ from the invoice's currency.");
  }
  const subject = syntax === "ubl" && /^[^#]*#([^#]{3})#/u.exec(ublNoteOf(invoice) ?? "")?.[1];
  if (subject && !NOTE_SUBJECTS.has(subject)) {
    report.fault(
      "BR-CL-08",
      `notes has #${subject}#, which UBL takes for the code of a subject. Write it without a #.`,
    );
  }
  if (profile === "BASIC" && !invoice.sums.rounding.eq(0)) {
    report.fault(
      "BR-CO-16",
      "rounding has no place in the profile BASIC, whose sums would be wrong without it. Use EN 16931.",
    );
  }
}
