// Reads codes from printed pages with ZXing, which shares nothing with the libraries that make them.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { prepareZXingModule, type ReaderOptions, type ReadResult, readBarcodes } from "zxing-wasm/reader";
import type { ReadPdf } from "./read-pdf.js";

// Given its WebAssembly, it does not fetch it.
const wasm = readFileSync(createRequire(import.meta.url).resolve("zxing-wasm/reader/zxing_reader.wasm"));
prepareZXingModule({ overrides: { wasmBinary: new Uint8Array(wasm).buffer } });

export const SCAN_DPI = 300;

/** Every code on a page. The text is as it is coded, with U+001D for a GS1 separator. */
export function scan(pdf: ReadPdf, page = 1, options: ReaderOptions = {}): Promise<ReadResult[]> {
  const picture = pdf.run("pdftoppm", "-gray", "-r", `${SCAN_DPI}`, "-f", `${page}`, "-l", `${page}`, "FILE");
  return readBarcodes(picture, { textMode: "Plain", tryDownscale: false, ...options });
}

export const scanTexts = async (pdf: ReadPdf, page = 1) => (await scan(pdf, page)).map(({ text }) => text);
