import {
  type BackendName,
  resolveEInvoice,
  resolveOptions,
  type Source,
  type Standards,
  unsupportedOption,
} from "@fulgur/api";
import type { RenderContext } from "../render-context.js";
import { makeInvoiceOf } from "./make-invoice.js";

interface SourceWithInvoice {
  readonly source: Source;
  readonly standards?: Pick<Standards, "facturX" | "invoiceLabel">;
}

async function checkOwnXml(source: Source, { options, monitor }: RenderContext): Promise<SourceWithInvoice> {
  const { facturX } = resolveOptions({ facturX: options.facturX });
  if (!facturX) return { source };
  const { label, faults } = (await import("@fulgur/invoice")).readFacturX(facturX);
  for (const message of faults) monitor.warn({ code: "invalid-invoice", message });
  return { source, standards: { facturX, invoiceLabel: label } };
}

/** Makes the XML that `eInvoice` asks for, or checks that of `facturX`. */
export async function attachInvoice(
  source: Source,
  backend: BackendName,
  context: RenderContext,
): Promise<SourceWithInvoice> {
  const { options, monitor } = context;
  const kind = resolveEInvoice(options);
  // Chromium refuses facturX itself.
  if (!kind) return options.facturX === undefined || backend !== "native" ? { source } : checkOwnXml(source, context);

  if (backend !== "native") throw unsupportedOption("eInvoice", "needs the native backend");
  if (!context.isWholeFile) throw unsupportedOption("eInvoice", "needs a PDF for each invoice, so it cannot be merged");
  if (kind.syntax === "ubl") {
    throw unsupportedOption(
      "eInvoice.syntax",
      'cannot be "ubl" in a PDF, as Factur-X holds CII. Write to an .xml file',
    );
  }
  const made = await makeInvoiceOf(source, kind, options.timeZone, monitor.warn);
  return { source: made.source, standards: { facturX: made.xml, invoiceLabel: made.label } };
}
