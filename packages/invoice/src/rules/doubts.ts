// What the rules allow, but is seldom meant.
import type { CalculatedInvoice } from "../calculate.js";
import { money } from "../decimal.js";
import type { Report } from "../report.js";
import { VAT_CATEGORIES } from "../vat-categories.js";
import { isIban } from "./check-digits.js";

const HAS_NO_CENTS = new Map<string, boolean>();

function hasNoCents(currency: string): boolean {
  const answer =
    HAS_NO_CENTS.get(currency) ??
    new Intl.NumberFormat("en", { style: "currency", currency }).resolvedOptions().maximumFractionDigits === 0;
  HAS_NO_CENTS.set(currency, answer);
  return answer;
}

export function findDoubts(invoice: CalculatedInvoice, report: Report): void {
  const { currency, lines, taxes, sums } = invoice;
  for (const [path, iban] of Object.entries({ iban: invoice.iban, "directDebit.iban": invoice.directDebit?.iban })) {
    if (iban && !isIban(iban)) report.doubt(`${path} is no valid IBAN: its form or its check digits are wrong.`);
  }
  if (invoice.isCreditNote && sums.total.lt(0)) {
    report.doubt(
      "The credit note's total is negative, so it charges the buyer. Write what is credited without a minus.",
    );
  }
  if (invoice.type === "384" && !invoice.precedingInvoices) {
    report.doubt("The correction does not say which invoice it corrects. Give precedingInvoices.");
  }
  if (
    (invoice.exemptionReason ?? invoice.exemptionCode) &&
    !taxes.some(({ category }) => VAT_CATEGORIES[category].isExempt)
  ) {
    report.doubt("The invoice's exemption is not in the XML, since no line has the vatCategory E, AE, K, G or O.");
  }
  const fraction = currency !== "EUR" && [...lines, ...taxes].find(({ amount }) => !amount.mod(1).eq(0));
  if (fraction && hasNoCents(currency)) {
    report.doubt(
      `The XML has the amount ${money(fraction.amount)}, but ${currency} is printed without decimals, so the page may differ.`,
    );
  }
}
