import { getDocument, type PDFDocumentProxy } from "pdfjs-dist/legacy/build/pdf.mjs";
import { onTestFinished } from "vitest";
import type { ReadPdf } from "./read-pdf.js";

/** The PDF as Mozilla's pdf.js reads it, until the current test ends. */
export function openInPdfJs({ bytes }: ReadPdf, password?: string): Promise<PDFDocumentProxy> {
  const task = getDocument({ data: Uint8Array.from(bytes), password, stopAtErrors: true, verbosity: 0 });
  onTestFinished(() => task.destroy());
  return task.promise;
}

export async function textInPdfJs(document: PDFDocumentProxy, pageNumber = 1): Promise<string> {
  const { items } = await (await document.getPage(pageNumber)).getTextContent();
  return items.map((item) => ("str" in item ? item.str : "")).join("");
}
