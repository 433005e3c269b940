// What each VAT category asks of the rest of the invoice: EN 16931-1, 6.4.3.
import type { EInvoiceSyntax } from "@fulgur/api";
import type { CalculatedInvoice } from "../calculate.js";
import type { Report } from "../report.js";
import { ruleFor, TAXED_KINDS, type TaxedKind } from "../vat.js";
import { VAT_CATEGORIES, type VatCategoryCode } from "../vat-categories.js";

function checkParties(invoice: CalculatedInvoice, category: VatCategoryCode, kind: TaxedKind, report: Report): void {
  const { seller, buyer, taxRepresentative } = invoice;
  const rule = ruleFor(category, 2, kind);
  const reason = `for ${kind} ${VAT_CATEGORIES[category].phrase}`;
  if (category === "O") {
    for (const [path, party] of Object.entries({ seller, buyer, taxRepresentative })) {
      if (party?.vatId) report.fault(rule, `${path}.vatId must be left out ${reason}.`);
    }
  } else if (category !== "B") {
    const taxNumber = category === "K" || category === "G" ? undefined : seller.taxNumber;
    report.need(rule, seller.vatId ?? taxRepresentative ?? taxNumber, "seller.vatId", reason);
  }
  if (category === "AE") report.need(rule, buyer.vatId ?? buyer.legalId, "buyer.vatId", reason);
  if (category === "K") report.need(rule, buyer.vatId, "buyer.vatId", reason);
}

const ALONE_RULES = { lines: "BR-O-12", allowances: "BR-O-13", charges: "BR-O-14" };

export function checkVatRules(invoice: CalculatedInvoice, syntax: EInvoiceSyntax, report: Report): void {
  const { seller, buyer, taxRepresentative, delivery, taxes } = invoice;
  const used = new Set(taxes.map(({ category }) => category));
  for (const kind of TAXED_KINDS) {
    for (const category of new Set(invoice[kind].map(({ vat }) => vat.category)))
      checkParties(invoice, category, kind, report);
    for (const { vat, path } of invoice[kind]) {
      const { category, percent } = vat;
      if (used.has("O") && category !== "O") {
        report.fault(ALONE_RULES[kind], `${path}.vatCategory must be O, as category O cannot go with any other.`);
      }
      if (used.has("B") && category === "S")
        report.fault("BR-B-02", `${path}.vatCategory cannot be S beside category B.`);
      // The standard allows these a rate of 0, but its Schematron for CII does not.
      const isRefusedAtZero = syntax === "cii" && (category === "L" || (category === "M" && kind !== "lines"));
      if (isRefusedAtZero && percent?.eq(0))
        report.fault(ruleFor(category, 5, kind), `${path}.vatPercent must be above 0 in CII.`);
    }
  }
  if (used.has("K")) {
    const reason = "for an intra-community supply";
    report.need("BR-IC-11", invoice.delivered ?? invoice.period, "delivered or period", reason);
    report.need("BR-IC-12", delivery?.country, "delivery.country", reason);
  }
  for (const [path, party] of Object.entries(used.has("B") ? { seller, buyer, taxRepresentative, delivery } : {})) {
    if (party?.country && party.country !== "IT")
      report.fault("BR-B-01", `${path}.country must be IT for split payment.`);
  }
  for (const { percent, amount } of taxes) {
    if (!percent?.gt(0) || percent.gte(0.5)) continue;
    const problem = `vatPercent is ${percent}, which is less than half a per cent. Write 19 for 19%.`;
    // The Schematron takes such a rate for 0, and then wants no VAT.
    if (amount.abs().gte(0.5)) report.fault("BR-CO-17", problem);
    else report.doubt(problem);
  }
}
