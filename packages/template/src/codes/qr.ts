import { Fault } from "../faults.js";
import type { Run } from "../run/run.js";
import { type Drawing, draw } from "./svg.js";

export const QR_LEVELS = ["L", "M", "Q", "H"] as const;
type Level = (typeof QR_LEVELS)[number];

interface Form {
  /** The quiet zone, in modules. */
  readonly border: number;
  readonly minVersion: number;
}

const USUAL_FORM: Form = { border: 4, minVersion: 1 };
export const QR_MODULE_PX = 3;
const STEPS_PER_MODULE = 20;

function encodeQr(run: Run, text: string, ecc: Level, { border, minVersion }: Form): boolean[][] {
  const { encode } = run.settings.services.qrLibrary();
  try {
    return encode(text, { ecc, border, minVersion }).data;
  } catch (cause) {
    throw new Fault(`a QR code at level ${ecc} cannot hold these ${text.length} characters`, { cause });
  }
}

export function drawQr(run: Run, text: string, level: Level, form = USUAL_FORM): Drawing {
  run.budget.makeList(text.length);
  const rows = encodeQr(run, text, level, form).map((row) => row.map(Number).join(""));
  run.budget.step(STEPS_PER_MODULE * rows.length ** 2);
  return draw({ rows, heightOf: () => 1, modulePx: QR_MODULE_PX, stretches: false });
}
