// Asks bwip-js for the modules of a symbol. https://github.com/bwipp/postscriptbarcode/wiki
import { Fault, messageOf } from "../faults.js";
import type { Run } from "../run/run.js";

/** The build keeps only these: see scripts/inline-libraries.mjs. */
export type Encoder =
  | "azteccode"
  | "code128"
  | "code39"
  | "datamatrix"
  | "ean13"
  | "ean8"
  | "gs1-128"
  | "gs1datamatrix"
  | "itf14"
  | "pdf417"
  | "upca";

/** `parse` reads `^040` as a byte, `parsefnc` reads `^ECI000026` as a signal, and `raw` takes Code 128's own values. */
type Escapes = Partial<Record<"parse" | "parsefnc" | "raw", true>>;

/** `sbs` has the widths of bars and spaces in turn. `pixs` has the modules of a matrix, `pixx` to a row. */
type Encoded = { sbs: number[] } | { pixs: number[]; pixx: number };

export interface BarcodeLibrary {
  raw(encoder: Encoder, text: string, escapes: Escapes): Encoded[];
}

/** Why a text does not fit a type of code, in words that follow "cannot hold …". */
export class Unfit extends Fault {}

/** Rows with a "1" or "0" for each module. Bars are one row. */
export function encode(run: Run, encoder: Encoder, text: string, escapes: Escapes = {}): string[] {
  const library = run.settings.services.barcodeLibrary();
  let symbol: Encoded;
  try {
    [symbol] = library.raw(encoder, text, escapes);
  } catch (cause) {
    const reason = /^bwipp\.\w+(?:#\d+)?: (.*)/s.exec(messageOf(cause))?.[1];
    throw reason ? new Unfit(reason, { cause }) : cause;
  }
  if ("sbs" in symbol) return [symbol.sbs.map((width, index) => (index % 2 ? "0" : "1").repeat(width)).join("")];
  const { pixs, pixx } = symbol;
  return Array.from({ length: pixs.length / pixx }, (_row, y) => pixs.slice(y * pixx, (y + 1) * pixx).join(""));
}
