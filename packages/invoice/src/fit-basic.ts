import type { Adjustment, CalculatedInvoice } from "./calculate.js";
import { anyIndex, type Reading } from "./read/field.js";

/**
 * The invoice as the profile BASIC can hold it, with a warning of all that is left out. Most of that was never read.
 * A line's percentages were, since its amounts come from them.
 */
export function fitBasic(invoice: CalculatedInvoice, { omitted, report }: Reading): CalculatedInvoice {
  const amountOnly = (adjustment: Adjustment) => {
    const { path, percent } = adjustment;
    if (percent) omitted.add(`the percentage of ${anyIndex(path)} (its amount is kept)`);
    return { ...adjustment, percent: undefined, base: undefined };
  };
  const lines = invoice.lines.map((line) => ({
    ...line,
    allowances: line.allowances.map(amountOnly),
    charges: line.charges.map(amountOnly),
  }));
  if (omitted.size > 0) {
    const message = `The XML lacks what the profile BASIC has no place for: ${[...omitted].join(", ")}. Use EN 16931 to keep it.`;
    report.warn({ code: "omitted-field", message });
  }
  return { ...invoice, lines };
}
