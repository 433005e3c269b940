import { escapeHtml } from "@fulgur/api";
import { requireOnUse } from "../../lazy.js";
import { type Filter, markSafe, toText, withParameters } from "../values.js";

const QR_LEVELS = ["L", "M", "Q", "H"] as const;
const QR_QUIET_ZONE = 4;
const QR_MODULE_PX = 3;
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
function toSvg({ rows, rowHeight, quietZone, modulePx }: Symbol2d, className: string, label: string) {
  const runs = rows.flatMap((row, y) =>
    [...row.matchAll(/1+/g)].map(
      ({ index, 0: { length } }) => `M${quietZone + index} ${y * rowHeight}h${length}v${rowHeight}h-${length}z`,
    ),
  );
  const [width, height] = [rows[0].length + 2 * quietZone, rows.length * rowHeight];
  const stretches = rows.length === 1 ? ' preserveAspectRatio="none"' : "";
  return markSafe(
    `<svg xmlns="http://www.w3.org/2000/svg" class="${className}" role="img" aria-label="${escapeHtml(label).replace(/\s+/g, " ")}"` +
      ` width="${width * modulePx}" height="${height * modulePx}" viewBox="0 0 ${width} ${height}"${stretches}>` +
      `<rect width="${width}" height="${height}" fill="#fff"/><path d="${runs.join("")}" fill="#000"/></svg>`,
  );
}

export const codeFilters: Readonly<Record<string, Filter>> = {
  qrcode: withParameters(["level"], (value, { level = "M" }) => {
    const ecc = QR_LEVELS.find((known) => known === toText(level).toUpperCase());
    if (!ecc) throw new Error(`the level of error correction must be L, M, Q or H, not "${level}"`);
    const { data } = requireOnUse<typeof import("uqr")>("uqr").encode(toText(value), { ecc, border: QR_QUIET_ZONE });
    const rows = data.map((row) => row.map(Number).join(""));
    return toSvg({ rows, rowHeight: 1, quietZone: 0, modulePx: QR_MODULE_PX }, "qrcode", toText(value));
  }),

  barcode: withParameters(["type"], (value, { type = "code128" }) => {
    const symbology = SYMBOLOGIES.get(toText(type).toLowerCase().replace("-", ""));
    if (!symbology) throw new Error(`the type must be code128, ean13 or code39, not "${type}"`);
    const text = toText(value);
    const library = requireOnUse<typeof import("jsbarcode/bin/barcodes/index.js")>("jsbarcode/bin/barcodes/index.js");
    const code = symbology.content.test(text)
      ? new library.default[symbology.encoder](text, { flat: true })
      : undefined;
    if (!code?.valid()) throw new Error(`${type} cannot hold "${text}"; it takes ${symbology.needs}`);
    const bars = {
      rows: [code.encode().data],
      rowHeight: BAR_HEIGHT,
      quietZone: BAR_QUIET_ZONE,
      modulePx: BAR_MODULE_PX,
    };
    return toSvg(bars, "barcode", text);
  }),
};
