import { type ResolvedEInvoice, type Source, unsupportedOption, type Warn } from "@fulgur/api";
import { takesData } from "../template/globals.js";

/** Gives the XML, and the source with the totals in its data. The globals are already under that data. */
export async function makeInvoiceOf(source: Source, kind: ResolvedEInvoice, timeZone: string | undefined, warn: Warn) {
  if (!takesData(source) || !source.data) {
    throw unsupportedOption("eInvoice", "needs a template with data (--data), which is the invoice");
  }
  const { makeInvoice } = await import("@fulgur/invoice");
  const { Cell } = await import("@fulgur/template");
  const asCell = (value: unknown) => (value instanceof Cell ? value : undefined);
  const { xml, label, data } = makeInvoice(source.data, { ...kind, timeZone, warn, asCell });
  return { xml, label, source: { ...source, data } };
}
