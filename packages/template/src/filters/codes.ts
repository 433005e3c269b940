import { escapeHtml } from "@fulgur/api";
import { Fault } from "../faults.js";
import { withOptions } from "../run/arguments.js";
import type { Run } from "../run/run.js";
import { describe, markSafe, quote, toText, toUnescapedText } from "../values/text.js";

const QR_LEVELS = ["L", "M", "Q", "H"] as const;
const QR_QUIET_ZONE = 4;
const QR_MODULE_PX = 3;
const QR_STEPS_PER_MODULE = 20;
const BAR_STEPS_PER_CHARACTER = 100;
const BAR_QUIET_ZONE = 11;
const BAR_HEIGHT = 36;
const BAR_MODULE_PX = 1.25;

const SYMBOLOGIES = new Map([
  ["code128", { encoder: "CODE128", content: /^[\0-\x7f]{1,1000}$/, needs: "up to 1000 ASCII characters" } as const],
  ["ean13", { encoder: "EAN13", content: /^\d{12,13}$/, needs: "12 digits, or 13 with a right check digit" } as const],
  ["code39", { encoder: "CODE39", content: /^[^*]+$/, needs: "letters, digits, spaces and - . $ / + %" } as const],
]);

interface Symbol2d {
  /** A "1" or "0" for each module. */
  readonly rows: readonly string[];
  readonly rowHeight: number;
  readonly quietZone: number;
  readonly modulePx: number;
}

/** All the modules are one path, since viewers draw seams between shapes that only touch. */
function toSvg(run: Run, { rows, rowHeight, quietZone, modulePx }: Symbol2d, className: string, label: string) {
  const runs = rows.flatMap((row, y) =>
    [...row.matchAll(/1+/g)].map(
      ({ index, 0: { length } }) => `M${quietZone + index} ${y * rowHeight}h${length}v${rowHeight}h-${length}z`,
    ),
  );
  const [width, height] = [rows[0].length + 2 * quietZone, rows.length * rowHeight];
  const stretches = rows.length === 1 ? ' preserveAspectRatio="none"' : "";
  return markSafe(
    run,
    `<svg xmlns="http://www.w3.org/2000/svg" class="${className}" role="img" aria-label="${escapeHtml(label).replace(/\s+/g, " ")}"` +
      ` width="${width * modulePx}" height="${height * modulePx}" viewBox="0 0 ${width} ${height}"${stretches}>` +
      `<rect width="${width}" height="${height}" fill="#fff"/><path d="${runs.join("")}" fill="#000"/></svg>`,
  );
}

function encodeQr(run: Run, text: string, ecc: (typeof QR_LEVELS)[number]): boolean[][] {
  const { encode } = run.settings.services.qrLibrary();
  try {
    return encode(text, { ecc, border: QR_QUIET_ZONE }).data;
  } catch (cause) {
    throw new Fault(`a QR code at level ${ecc} cannot hold these ${text.length} characters`, { cause });
  }
}

export const CODE_FILTERS = {
  qrcode: withOptions(["level"], (run, value, level = "M") => {
    const ecc = QR_LEVELS.find((known) => known === toText(run, level).toUpperCase());
    if (!ecc) throw new Fault(`the level of error correction must be L, M, Q or H, not ${describe(level)}`);
    const text = toUnescapedText(run, value);
    run.budget.makeList(text.length);
    const rows = encodeQr(run, text, ecc).map((row) => row.map(Number).join(""));
    run.budget.step(QR_STEPS_PER_MODULE * rows.length ** 2);
    return toSvg(run, { rows, rowHeight: 1, quietZone: 0, modulePx: QR_MODULE_PX }, "qrcode", text);
  }),

  barcode: withOptions(["type"], (run, value, givenType = "code128") => {
    const [type, text] = [toText(run, givenType), toUnescapedText(run, value)];
    const symbology = SYMBOLOGIES.get(type.toLowerCase().replace("-", ""));
    if (!symbology) throw new Fault(`the type must be code128, ean13 or code39, not ${quote(type)}`);
    const { default: encoders } = run.settings.services.barcodeLibrary();
    run.budget.step(BAR_STEPS_PER_CHARACTER * text.length);
    const code = symbology.content.test(text) ? new encoders[symbology.encoder](text, { flat: true }) : undefined;
    if (!code?.valid()) throw new Fault(`${type} cannot hold ${quote(text)}; it takes ${symbology.needs}`);
    const rows = [code.encode().data];
    const bars = { rows, rowHeight: BAR_HEIGHT, quietZone: BAR_QUIET_ZONE, modulePx: BAR_MODULE_PX };
    return toSvg(run, bars, "barcode", text);
  }),
};
