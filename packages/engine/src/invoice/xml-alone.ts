import {
  invalidOption,
  type Options,
  parseSource,
  resolveEInvoice,
  type Source,
  unsupportedOption,
  validateOptions,
  type Warning,
} from "@fulgur/api";
import { RenderMonitor } from "../render-monitor.js";
import { withGlobals } from "../template/globals.js";
import { makeInvoiceOf } from "./make-invoice.js";

/** Whether `path` is to get an invoice's XML in place of a PDF. */
export const writesXmlAlone = (path: string, { eInvoice }: Options) => Boolean(eInvoice) && /\.xml$/i.test(path);

/** The XML of the source's data. Its template is not read, and the options of the page have nothing to act on. */
export async function renderInvoiceXml(
  source: Source,
  options: Options,
): Promise<{ xml: Uint8Array; warnings: Warning[] }> {
  validateOptions(options);
  const kind = resolveEInvoice(options);
  if (!kind) throw invalidOption("eInvoice must be set, to make the XML of an invoice.");
  if (options.encryption) throw unsupportedOption("encryption", "is for a PDF: the XML alone cannot have a password");
  if (options.attachments?.length) throw unsupportedOption("attachments", "is for a PDF, not for the XML alone");
  const monitor = new RenderMonitor(options);
  const { xml } = await makeInvoiceOf(withGlobals(parseSource(source), options), kind, options.timeZone, monitor.warn);
  monitor.checkpoint();
  if (options.strict) monitor.failOnWarnings();
  return { xml, warnings: monitor.warnings };
}
