// The rules of Peppol BIS Billing 3 that XRechnung has taken over.
import type { CalculatedInvoice } from "../calculate.js";
import type { Report } from "../report.js";

export const peppolRule = (name: string) => `PEPPOL-EN16931-${name}`;

export function checkRoutingRules(invoice: CalculatedInvoice, reason: string, report: Report): void {
  const { seller, buyer, period, accountingVat, paymentMeans } = invoice;
  report.need(peppolRule("R020"), seller.electronicAddress, "seller.electronicAddress", reason);
  report.need(peppolRule("R010"), buyer.electronicAddress, "buyer.electronicAddress", reason);
  if (paymentMeans === "49" || paymentMeans === "59") {
    report.need(peppolRule("R061"), invoice.directDebit?.mandate, "directDebit.mandate", "for a direct debit");
  }
  if (accountingVat?.amount.times(invoice.sums.vat).lt(0)) {
    report.fault(peppolRule("R055"), "accountingVat.amount must have the same sign as the invoice's VAT.");
  }
  for (const { path, period: own } of invoice.lines) {
    if (period?.start && own?.start && own.start < period.start) {
      report.fault(peppolRule("R110"), `${path}.period.start is before the invoice's period.`);
    }
    if (period?.end && own?.end && own.end > period.end) {
      report.fault(peppolRule("R111"), `${path}.period.end is after the invoice's period.`);
    }
  }
}
