// Amounts that the data brings. A page may print them, so they must be those of the XML.
import type { CalculatedInvoice } from "../calculate.js";
import { type Decimal, money } from "../decimal.js";
import type { Reading } from "../read/field.js";
import { toDecimal } from "../read/values.js";
import type { Report } from "../report.js";

const SUM_RULES = [
  ["lineTotal", "BR-CO-10"],
  ["allowances", "BR-CO-11"],
  ["charges", "BR-CO-12"],
  ["net", "BR-CO-13"],
  ["vat", "BR-CO-14"],
  ["total", "BR-CO-15"],
  ["prepaid", "BR-CO-16"],
  ["rounding", "BR-CO-16"],
  ["due", "BR-CO-16"],
] as const;

const mismatch = (path: string, stated: Decimal, ours: Decimal) =>
  `${path} is ${money(stated)}, but the invoice gives ${money(ours)}.`;

function compare(rule: string, path: string, stated: Decimal | undefined, ours: Decimal, report: Report): void {
  if (stated && !stated.eq(ours)) report.fault(rule, mismatch(path, stated, ours));
}

function checkTaxes({ totals, taxes }: CalculatedInvoice, report: Report): void {
  if (!totals?.taxes) return;
  if (totals.taxes.length !== taxes.length) {
    report.fault("BR-CO-18", `totals.taxes has ${totals.taxes.length} entries, but the invoice gives ${taxes.length}.`);
  }
  for (const [index, { category, percent, basis, amount }] of totals.taxes.entries()) {
    const path = `totals.taxes[${index}]`;
    const alike = taxes.filter(
      (tax) => (category ?? tax.category) === tax.category && (!percent || percent.eq(tax.percent ?? 0)),
    );
    const ours =
      alike.find((tax) => basis?.eq(tax.basis)) ?? (alike.includes(taxes[index]) ? taxes[index] : alike.at(0));
    if (!ours) report.fault("BR-CO-18", `${path} has a category or a rate that no line has.`);
    else {
      compare("BR-45", `${path}.basis`, basis, ours.basis, report);
      compare("BR-CO-17", `${path}.amount`, amount, ours.amount, report);
    }
  }
}

/** Sums at the top of the data, where they are before anyone thinks of `totals`. Only `total` can mean nothing else. */
function checkLooseSums({ sums, lines }: CalculatedInvoice, data: object, reading: Reading): void {
  const [firstLine]: readonly object[] = Reflect.get(data, "lines");
  const meanings = {
    total: [sums.total, sums.due],
    net: [sums.net],
    subtotal: [sums.lineTotal, sums.net],
    vat: [sums.vat],
  };
  for (const [name, candidates] of Object.entries(meanings)) {
    const stated = toDecimal(Reflect.get(data, name), reading);
    if (!stated || candidates.some((ours) => ours.eq(stated))) continue;
    // In a spreadsheet's rows the column may be the line's own.
    if (name in firstLine && (name === "vat" || stated.eq(lines[0].amount))) continue;
    const problem = mismatch(name, stated, candidates[0]);
    if (name === "total" && !(name in firstLine)) reading.report.fault("BR-CO-15", problem);
    else reading.report.doubt(`${problem} Print the amounts of totals, which are those of the XML.`);
  }
}

export function checkStatedTotals(invoice: CalculatedInvoice, data: object, reading: Reading): void {
  const { lines, totals, sums } = invoice;
  const { report } = reading;
  if (totals?.lines && totals.lines.length !== lines.length) {
    report.fault(
      "BR-CO-10",
      `totals.lines has ${totals.lines.length} amounts, but the invoice has ${lines.length} lines.`,
    );
  }
  for (const [index, { path, statedAmount, amount }] of lines.entries()) {
    compare("BR-24", `${path}.amount`, statedAmount, amount, report);
    compare("BR-24", `totals.lines[${index}]`, totals?.lines?.[index], amount, report);
  }
  for (const [name, rule] of SUM_RULES) compare(rule, `totals.${name}`, totals?.[name], sums[name], report);
  checkTaxes(invoice, report);
  checkLooseSums(invoice, data, reading);
}
