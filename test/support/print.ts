import { type Options, render, type Source, type Warning } from "@fulgur/engine";
import { expect } from "vitest";
import { ReadPdf } from "./read-pdf.js";

/** A string is HTML. Installed fonts are off, so that results are the same on every machine. */
export async function printWithWarnings(
  source: Source | string,
  options: Options = {},
): Promise<{ pdf: ReadPdf; warnings: Warning[] }> {
  const { pdf, warnings } = await render(typeof source === "string" ? { html: source } : source, {
    systemFonts: "never",
    ...options,
  });
  return { pdf: new ReadPdf(pdf), warnings };
}

/** Renders, fails on any warning, and reads the PDF back. */
export async function print(source: Source | string, options?: Options): Promise<ReadPdf> {
  const { pdf, warnings } = await printWithWarnings(source, options);
  expect(warnings).toEqual([]);
  return pdf;
}
