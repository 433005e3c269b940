import { withFields } from "@fulgur/api";
import { isBlank, isGroup, type Reading, show } from "./field.js";
import { INVOICE_FIELDS, invoiceField, LINE_FIELDS, type ReadInvoice, STATED_TOTALS } from "./schema.js";

type Fields = Record<string, unknown>;

const ON_BOTH_LEVELS = ["period", "accountingReference", "exemptionReason", "exemptionCode"];
const SAY_PRICES_HAVE_VAT = ["pricesIncludeVat", "pricesIncludeTax", "vatIncluded", "taxIncluded", "grossPrices"];
const ONLY_ON_INVOICE = Object.keys(INVOICE_FIELDS).filter((name) => !(name in LINE_FIELDS));

/** The first place where `row` says something else than `whole`. `blanksDiffer` counts saying nothing as that too. */
function findDifference(
  whole: unknown,
  row: unknown,
  path: string,
  reading: Reading,
  blanksDiffer = false,
): string | undefined {
  if (whole === row) return undefined;
  if (isBlank(row, reading)) return blanksDiffer && !isBlank(whole, reading) ? path : undefined;
  if (!isGroup(row, reading)) return String(whole) === String(row) ? undefined : path;
  for (const [name, value] of Object.entries(row)) {
    const found = findDifference(Object(whole)[name], value, `${path}.${name}`, reading, blanksDiffer);
    if (found) return found;
  }
  return undefined;
}

/**
 * A spreadsheet has a row for each line, so the invoice has the columns of its first row, and each line has those of
 * the invoice. What could belong to either is the invoice's when all the rows agree, and otherwise the lines'.
 */
function sortColumns(data: Fields, rows: readonly Fields[], reading: Reading): Fields {
  for (const [index, row] of rows.entries()) {
    for (const name of ONLY_ON_INVOICE) {
      const path = findDifference(data[name], row[name], name, reading);
      if (path)
        reading.report.doubt(
          `lines[${index}].${path} differs from the invoice's ${path}, which is the one that counts.`,
        );
    }
  }
  const shared = ON_BOTH_LEVELS.filter((name) => name in rows[0]);
  const varies = (name: string) => rows.some((row) => findDifference(rows[0][name], row[name], name, reading, true));
  const blanks = (names: string[]) => Object.fromEntries(names.map((name) => [name, undefined]));
  const ofLines = shared.filter((name) => name.startsWith("exemption") || varies(name));
  const ofInvoice = blanks(shared.filter((name) => !ofLines.includes(name)));
  return withFields(data, { ...blanks(ofLines), lines: rows.map((row) => withFields(row, ofInvoice)) });
}

/** Fields that look as if they counted, and count for nothing where they are. */
function findMisplaced(data: Fields, lines: readonly Fields[], reading: Reading): void {
  const { report } = reading;
  const has = (owner: unknown, name: string) => !isBlank(Object(owner)[name], reading);
  if (has(data, "vatCategory") && !lines.some((line) => has(line, "vatCategory"))) {
    report.doubt("vatCategory counts only on a line, an allowance or a charge, so the invoice's own is not used.");
  }
  for (const name of SAY_PRICES_HAVE_VAT.filter(
    (flag) => (reading.asCell(data[flag])?.meaning ?? data[flag]) === true,
  )) {
    report.doubt(`${name} is no field of an invoice. Prices are without VAT, so it is added to them.`);
  }
  for (const owner of ["seller", "payment"]) {
    if (has(data[owner], "iban") && !has(data, "iban") && !has(data, "paymentMeans") && !has(data, "directDebit")) {
      report.doubt(`${owner}.iban is not in the XML. The account to pay into is iban, at the top of the data.`);
    }
  }
  for (const [index, { currency }] of lines.entries()) {
    if (isBlank(currency, reading) || String(currency).toUpperCase() === String(data.currency).toUpperCase()) continue;
    report.fault(undefined, `lines[${index}].currency is ${show(currency, reading)}, but an invoice has one currency.`);
  }
  const unchecked = Object.keys(isGroup(data.totals, reading) ? data.totals : {}).filter(
    (name) => !(name in STATED_TOTALS),
  );
  for (const name of unchecked) {
    report.doubt(
      `totals.${name} cannot be checked against the XML. The totals are ${Object.keys(STATED_TOTALS).join(", ")}.`,
    );
  }
}

export function readInvoice(given: object, reading: Reading): ReadInvoice {
  const data = withFields(given, {});
  const lines = Array.isArray(data.lines) ? data.lines.filter((line) => isGroup(line, reading)) : [];
  const hasInvoiceNumber = ({ number }: Fields) => number !== undefined && String(number) === String(data.number);
  const isFromRows = lines.length > 0 && lines.filter(hasInvoiceNumber).length === Object(data.lines).length;
  const invoice = invoiceField.read(isFromRows ? sortColumns(data, lines, reading) : data, "", reading);
  findMisplaced(data, lines, reading);
  reading.report.throwIfFaulty();
  if (!invoice) throw new Error("An invoice that could not be read has no fault.");
  return invoice;
}
