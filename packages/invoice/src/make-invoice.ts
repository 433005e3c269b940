import type { InvoiceLabel, ResolvedEInvoice, Warn } from "@fulgur/api";
import { calculate } from "./calculate.js";
import { fitBasic } from "./fit-basic.js";
import type { Reading } from "./read/field.js";
import { readInvoice } from "./read/read-invoice.js";
import { Report } from "./report.js";
import { checkCoreRules } from "./rules/core.js";
import { findDoubts } from "./rules/doubts.js";
import { checkPeppolRules } from "./rules/peppol.js";
import { checkStatedTotals } from "./rules/stated-totals.js";
import { checkVatRules } from "./rules/vat.js";
import { checkXRechnungRules } from "./rules/xrechnung.js";
import { withAmounts } from "./template-data.js";
import { writeCii } from "./xml/cii.js";
import { writeUbl } from "./xml/ubl.js";

export interface InvoiceSettings extends ResolvedEInvoice, Pick<Reading, "timeZone" | "asCell"> {
  readonly warn: Warn;
}

export interface MadeInvoice {
  readonly xml: Uint8Array;
  readonly label: InvoiceLabel;
  /** The data for the template, with `totals` and the `amount` of each line, allowance and charge. */
  readonly data: object;
}

/** Throws if the data breaks a rule of its profile or syntax. */
export function makeInvoice(data: object, settings: InvoiceSettings): MadeInvoice {
  const { profile, syntax, timeZone, asCell } = settings;
  const report = new Report(settings.warn);
  const reading: Reading = { report, profile, timeZone, asCell, omitted: new Set() };
  const invoice = calculate(readInvoice(data, reading), report);
  checkVatRules(invoice, syntax, report);
  checkCoreRules(invoice, settings, report);
  if (profile === "XRECHNUNG") checkXRechnungRules(invoice, report);
  else if (syntax === "ubl") checkPeppolRules(invoice, report);
  report.throwIfFaulty();
  // Only now are our amounts fit to be held against the data's.
  checkStatedTotals(invoice, data, reading);
  report.throwIfFaulty();
  findDoubts(invoice, report);

  const carried = profile === "BASIC" ? fitBasic(invoice, reading) : invoice;
  const xml = new TextEncoder().encode((syntax === "ubl" ? writeUbl : writeCii)(carried, profile));
  return { xml, label: { profile, issued: invoice.issued }, data: withAmounts(data, invoice) };
}
