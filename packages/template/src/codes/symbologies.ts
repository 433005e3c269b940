// The types that `barcode` takes: what each can hold, what it costs, and its proportions.
import type { Run } from "../run/run.js";
import { toUnescapedText } from "../values/text.js";
import { type Encoder, encode, Unfit } from "./encoder.js";
import { exactText } from "./exact-text.js";
import { bracketed, dataLengthOf, elementsOf, encodeElements } from "./gs1.js";
import { encodeCode39, encodeCode128 } from "./long-bars.js";
import type { Modules } from "./svg.js";

export interface Barcode {
  readonly modules: Modules;
  /** For those who cannot see it. */
  readonly label: string;
  readonly caption: string;
}

type Symbology = (run: Run, subject: unknown) => Barcode;

const BAR_QUIET_ZONE = 11;
const BAR_HEIGHT = 36;
const BAR_MODULE_PX = 1.25;
const BEARER_BAR_HEIGHT = 3;
const MATRIX_QUIET_ZONE = 2;
const MATRIX_MODULE_PX = 3;
const PDF417_ROW_HEIGHT = 3;

const BAR_STEPS_PER_CHARACTER = 100;
const GS1_STEPS = 5000;
const MATRIX_STEPS = 20_000;
const MATRIX_STEPS_PER_BYTE = 4000;

const GS1_128_CAPACITY = 48;
/** No matrix holds more, even of digits. */
const MATRIX_CAPACITY = 3832;

const padded = (row: string, quietZone: number) => "0".repeat(quietZone) + row + "0".repeat(quietZone);

const bars = (row: string): Modules => ({
  rows: [padded(row, BAR_QUIET_ZONE)],
  heightOf: () => BAR_HEIGHT,
  modulePx: BAR_MODULE_PX,
  stretches: true,
});

/**
 * GS1 wants wide bars of 2.25 to 3 narrow ones, where the library's are 2. The bearer bars above and below keep a
 * slanted scan from reading a shorter number. https://ref.gs1.org/standards/genspecs/ section 5.3.2
 */
function itfBars(row: string): Modules {
  const widened = bars(row.replace(/(.)\1/g, "$1$1$1"));
  const bearer = "1".repeat(widened.rows[0].length);
  const heightOf = (y: number) => (y === 1 ? BAR_HEIGHT : BEARER_BAR_HEIGHT);
  return { ...widened, rows: [bearer, ...widened.rows, bearer], heightOf };
}

function matrix(rows: readonly string[], modulePx = MATRIX_MODULE_PX, rowHeight = 1): Modules {
  const margin = "0".repeat(rows[0].length);
  return {
    rows: [margin, ...rows, margin].map((row) => padded(row, MATRIX_QUIET_ZONE)),
    heightOf: (y) => (y === 0 || y > rows.length ? MATRIX_QUIET_ZONE : rowHeight),
    modulePx,
    stretches: false,
  };
}

function barText(run: Run, subject: unknown): string {
  const text = toUnescapedText(run, subject);
  if (typeof subject === "number" && Math.abs(subject) > Number.MAX_SAFE_INTEGER)
    run.suspect(`The number ${text} is too long to have kept all its digits. Give it as text.`);
  run.budget.step(BAR_STEPS_PER_CHARACTER * text.length);
  return text;
}

function payForMatrix(run: Run, bytes: number): void {
  if (bytes > MATRIX_CAPACITY) throw new Unfit("The data is too long");
  run.budget.step(MATRIX_STEPS + MATRIX_STEPS_PER_BYTE * bytes);
}

const code128: Symbology = (run, subject) => {
  const text = barText(run, subject);
  if (!/^[\0-\x7f]{1,1000}$/.test(text)) throw new Unfit("it takes up to 1000 ASCII characters");
  return { modules: bars(encodeCode128(run, text)), label: text, caption: text };
};

const code39: Symbology = (run, subject) => {
  const label = barText(run, subject);
  const caption = label.toUpperCase();
  if (!/^[A-Z\d .$/+%-]+$/.test(caption)) throw new Unfit("it takes letters, digits, spaces and - . $ / + %");
  return { modules: bars(encodeCode39(run, caption)), label, caption };
};

/** https://www.gs1.org/services/how-calculate-check-digit-manually */
function withCheckDigit(digits: string): string {
  const sum = [...digits].reverse().reduce((total, digit, index) => total + Number(digit) * (index % 2 ? 1 : 3), 0);
  return digits + ((10 - (sum % 10)) % 10);
}

/** A trade item number of `length` digits, the last of which checks the others and may be left out. */
const itemNumber =
  (encoder: Encoder, length: number, toModules = bars): Symbology =>
  (run, subject) => {
    const label = barText(run, subject);
    const caption = withCheckDigit(label.slice(0, length - 1));
    if (!/^\d+$/.test(label) || caption.length !== length || !caption.startsWith(label))
      throw new Unfit(`it takes ${length - 1} digits, or ${length} with a right check digit`);
    const isWholeWithZero = label.length < length && withCheckDigit(label.slice(0, -1)) === label;
    // Templates with ean13 have always been free to give a number, and must not begin to fail `strict`.
    if (typeof subject === "number" && isWholeWithZero && encoder !== "ean13")
      run.suspect(
        `The number ${label} is coded as ${caption}, but may be 0${label} without its zero. Give it as text.`,
      );
    return { modules: toModules(encode(run, encoder, caption)[0]), label, caption };
  };

const gs1Bars: Symbology = (run, subject) => {
  const elements = elementsOf(run, subject);
  const [length, label] = [dataLengthOf(elements), elements.map(bracketed).join("")];
  if (length > GS1_128_CAPACITY)
    throw new Unfit(`it takes ${GS1_128_CAPACITY} characters, not ${length}; share the data between two codes`);
  run.budget.step(GS1_STEPS + BAR_STEPS_PER_CHARACTER * length);
  return { modules: bars(encodeElements(run, "gs1-128", elements)[0]), label, caption: label };
};

const gs1Matrix: Symbology = (run, subject) => {
  const elements = elementsOf(run, subject);
  payForMatrix(run, dataLengthOf(elements));
  const lines = elements.map(bracketed);
  const modules = matrix(encodeElements(run, "gs1datamatrix", elements));
  return { modules, label: lines.join(""), caption: lines.join("\n") };
};

/** Without this signal a reader takes the bytes for Latin-1, or guesses. */
const UTF8_SIGNAL = "^ECI000026";

const anyText =
  (encoder: Encoder, modulePx?: number, rowHeight?: number): Symbology =>
  (run, subject) => {
    const text = exactText(run, subject, "the value");
    const bytes = new TextEncoder().encode(text).length;
    payForMatrix(run, bytes);
    const rows =
      bytes === text.length
        ? encode(run, encoder, text)
        : encode(run, encoder, UTF8_SIGNAL + text.replaceAll("^", "^^"), { parsefnc: true });
    return { modules: matrix(rows, modulePx, rowHeight), label: text, caption: text };
  };

export const SYMBOLOGIES: Readonly<Record<string, Symbology>> = {
  code128,
  code39,
  ean13: itemNumber("ean13", 13),
  ean8: itemNumber("ean8", 8),
  upca: itemNumber("upca", 12),
  itf14: itemNumber("itf14", 14, itfBars),
  "gs1-128": gs1Bars,
  datamatrix: anyText("datamatrix"),
  "gs1-datamatrix": gs1Matrix,
  pdf417: anyText("pdf417", BAR_MODULE_PX, PDF417_ROW_HEIGHT),
  aztec: anyText("azteccode"),
};
