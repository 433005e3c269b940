// The paper and its margins, in px, with wkhtmltopdf's names, units and defaults.
import { invalidOption, type PaperSize, PX_PER_MM, PX_PER_POINT, paperSize, type Side } from "@fulgur/api";
import type { FlagName } from "./flags.js";
import { type Settings, wrongValue } from "./settings.js";

export type Margins = Readonly<Record<Side, number>>;

export interface Paper extends PaperSize {
  readonly margins: Margins;
}

const PX_PER_DIDOT = 0.376 * PX_PER_MM;
const DEFAULT_MARGIN = 10 * PX_PER_MM;

const UNITS: readonly (readonly [names: RegExp, px: number])[] = [
  [/^(|mm|millimeter)$/, PX_PER_MM],
  [/^(cm|centimeter)$/, 10 * PX_PER_MM],
  [/^(m|meter)$/, 1000 * PX_PER_MM],
  [/^(in|inch)$/, 96],
  [/^(pt|point)$/, PX_PER_POINT],
  [/^(pc|pica)$/, 12 * PX_PER_POINT],
  [/^(px|pixel)$/, 1],
  [/^didot$/, PX_PER_DIDOT],
  [/^cicero$/, 12 * PX_PER_DIDOT],
];

/** Where Qt's names are not those of CSS, or mean another size. In points. */
const QT_SIZES = new Map([
  ["c5e", [459, 649]],
  ["comm10e", [297, 684]],
  ["dle", [312, 624]],
  ["executive", [540, 720]],
  ["folio", [595, 935]],
  ["ledger", [1224, 792]],
]);

function lengthOf(name: FlagName, settings: Settings): number | undefined {
  const text = settings.text(name);
  if (text === undefined) return undefined;
  const [, number, unit = "?"] = /^(\d+\.?\d*|\.\d+)\s*([a-z]*)$/.exec(text.trim().toLowerCase()) ?? [];
  const px = UNITS.find(([names]) => names.test(unit))?.[1];
  if (px === undefined) throw wrongValue(name, text, "a length of zero or more, in mm, cm, in, pt, pc or px");
  return Number(number) * px;
}

function namedSize(name: string): PaperSize {
  const points = QT_SIZES.get(name.toLowerCase());
  const size = points ? { width: points[0] * PX_PER_POINT, height: points[1] * PX_PER_POINT } : paperSize(name);
  if (!size) throw wrongValue("page-size", name, "a name such as A4, A5, Letter or Legal");
  return size;
}

/** The engine rounds margins down to whole points, and headers are placed against them. */
const wholePoints = (px: number) => Math.floor(px / PX_PER_POINT + 0.001) * PX_PER_POINT;

export function paperOf(settings: Settings, warn: (message: string) => void): Paper {
  const named = namedSize(settings.text("page-size") ?? "A4");
  const [givenWidth, givenHeight] = [lengthOf("page-width", settings), lengthOf("page-height", settings)];
  if (givenWidth === 0 || givenHeight === 0)
    throw invalidOption(`--page-${givenWidth === 0 ? "width" : "height"} must be above 0.`);
  if (!givenWidth !== !givenHeight) warn("--page-width and --page-height count only together, so the one is ignored.");
  const { width, height } = givenWidth && givenHeight ? { width: givenWidth, height: givenHeight } : named;
  const isTurned = settings.choice("orientation", ["portrait", "landscape"]) === "landscape";
  const margin = (side: keyof Margins) => wholePoints(lengthOf(`margin-${side}`, settings) ?? DEFAULT_MARGIN);
  return {
    ...(isTurned ? { width: height, height: width } : { width, height }),
    margins: { top: margin("top"), right: margin("right"), bottom: margin("bottom"), left: margin("left") },
  };
}

export const cssLength = (px: number) => `${px.toFixed(4)}px`;
