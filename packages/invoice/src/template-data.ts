import { withFields } from "@fulgur/api";
import type { Adjustment, CalculatedInvoice } from "./calculate.js";
import { forTemplate } from "./decimal.js";
import type { InvoiceTotals } from "./model.js";

function totalsOf({ lines, taxes, sums }: CalculatedInvoice): InvoiceTotals {
  return {
    lines: lines.map(({ amount }) => forTemplate(amount)),
    lineTotal: forTemplate(sums.lineTotal),
    allowances: forTemplate(sums.allowances),
    charges: forTemplate(sums.charges),
    net: forTemplate(sums.net),
    taxes: taxes.map(({ category, percent, basis, amount, exemptionReason = null, exemptionCode = null }) => ({
      category,
      percent: percent ? forTemplate(percent) : null,
      basis: forTemplate(basis),
      amount: forTemplate(amount),
      exemptionReason,
      exemptionCode,
    })),
    vat: forTemplate(sums.vat),
    total: forTemplate(sums.total),
    prepaid: forTemplate(sums.prepaid),
    rounding: forTemplate(sums.rounding),
    due: forTemplate(sums.due),
  };
}

/** The allowances and the charges that `owner` has, each with its amount. */
function adjustmentsOf(owner: object, calculated: Record<"allowances" | "charges", readonly Adjustment[]>) {
  const lists = (["allowances", "charges"] as const).flatMap((kind) => {
    const given: unknown = Reflect.get(owner, kind);
    if (!Array.isArray(given)) return [];
    const withAmounts = given.map((each, index) => {
      const { amount, base } = calculated[kind][index];
      return withFields(each, { amount: forTemplate(amount), ...(base && { base: forTemplate(base) }) });
    });
    return [[kind, withAmounts]];
  });
  return Object.fromEntries(lists);
}

/** A copy of the data that has the amounts of the XML. */
export function withAmounts(data: object, invoice: CalculatedInvoice): object {
  const totals = totalsOf(invoice);
  const givenLines: readonly object[] = Reflect.get(data, "lines");
  const lines = givenLines.map((line, index) =>
    withFields(line, { amount: totals.lines[index], ...adjustmentsOf(line, invoice.lines[index]) }),
  );
  const givenTotals = Reflect.get(data, "totals") || {};
  return withFields(data, { lines, ...adjustmentsOf(data, invoice), totals: withFields(givenTotals, totals) });
}
