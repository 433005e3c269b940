import { Unfit } from "../codes/encoder.js";
import { epcqr } from "../codes/epc.js";
import { drawQr, QR_LEVELS } from "../codes/qr.js";
import { draw, toSvg, withCaption } from "../codes/svg.js";
import { swissqr } from "../codes/swiss.js";
import { type Barcode, SYMBOLOGIES } from "../codes/symbologies.js";
import { Fault } from "../faults.js";
import { withOptions } from "../run/arguments.js";
import type { Run } from "../run/run.js";
import { Cell, isTruthy } from "../values/kinds.js";
import { describe, quote, toText, toUnescapedText } from "../values/text.js";

/** `EAN-13` is `ean13`. */
const plainName = (type: string) => type.toLowerCase().replace(/[-_ ]/g, "");

function makeBarcode(run: Run, type: string, value: unknown): Barcode {
  const types = Object.keys(SYMBOLOGIES);
  const known = types.find((name) => plainName(name) === plainName(type));
  if (!known) throw new Fault(`the type must be one of ${types.join(", ")}, not ${quote(type)}`);
  try {
    return SYMBOLOGIES[known](run, value);
  } catch (error) {
    if (!(error instanceof Unfit)) throw error;
    throw new Fault(`${type} cannot hold ${quote(toUnescapedText(run, value))}; ${error.message}`, {
      cause: error.cause,
    });
  }
}

export const CODE_FILTERS = {
  qrcode: withOptions(["level"], (run, value, level = "M") => {
    const ecc = QR_LEVELS.find((known) => known === toText(run, level).toUpperCase());
    if (!ecc) throw new Fault(`the level of error correction must be L, M, Q or H, not ${describe(level)}`);
    const text = toUnescapedText(run, value);
    return toSvg(run, drawQr(run, text, ecc), "qrcode", text);
  }),

  barcode: withOptions(["type", "text"], (run, value, type = "code128", hasCaption = false) => {
    if (typeof (hasCaption instanceof Cell ? hasCaption.meaning : hasCaption) === "string")
      throw new Fault(`text must be true or false, not ${describe(hasCaption)}`);
    const { modules, label, caption } = makeBarcode(run, toText(run, type), value);
    const code = draw(modules);
    return toSvg(run, isTruthy(hasCaption) ? withCaption(code, caption) : code, "barcode", label);
  }),
};

export const PAYMENT_FILTERS = { epcqr, swissqr };
