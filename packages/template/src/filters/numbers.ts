import { Fault } from "../faults.js";
import { formatNumber } from "../formats/specification.js";
import { type Routine, withOptions, withValues } from "../run/arguments.js";
import type { Run } from "../run/run.js";
import { numberOf, toInteger, toNumber, whyNoNumber } from "../values/amounts.js";
import { asText, Cell, isBlank, Miscalculation } from "../values/kinds.js";
import {
  compareNumbers,
  divide,
  type Numeric,
  negate,
  parseNumber,
  ROUNDING_METHODS,
  round,
} from "../values/numbers.js";
import { addNumbers } from "../values/operators.js";
import { describe, reported, toText, toUnescapedText } from "../values/text.js";

const RADIX_PREFIXES: Readonly<Record<number, string>> = { 2: "0b", 8: "0o", 16: "0x" };
const SIZE_PREFIXES = "kMGTPEZY";

function parseInRadix(text: string, radix: number): number | undefined {
  const [, sign, rest = ""] = /^([-+]?)(\w{1,60})$/.exec(text.toLowerCase()) ?? [];
  const digits = rest.startsWith(RADIX_PREFIXES[radix]) ? rest.slice(2) : rest;
  const isValid = digits !== "" && [...digits].every((digit) => Number.parseInt(digit, 36) < radix);
  return isValid ? Number.parseInt(sign + digits, radix) : undefined;
}

/** `int` and `float`. nunjucks reads as far as there are digits, so that is still printed, with a warning. */
function convert(run: Run, value: unknown, fallback: unknown, radix: number, finish: (number: Numeric) => Numeric) {
  if (value === undefined) return fallback;
  const failure = value instanceof Miscalculation || Number.isNaN(value);
  if (failure) return fallback === undefined ? value : fallback;
  if (isBlank(value)) return fallback === undefined ? 0 : fallback;
  const isText = asText(value) !== undefined && !(value instanceof Cell);
  const text = isText
    ? toUnescapedText(run, value)
        .trim()
        .replace(/(?<=\d)_(?=\d)/g, "")
    : "";
  const number = isText ? (radix === 10 ? parseNumber(text) : parseInRadix(text, radix)) : numberOf(run, value);
  if (number !== undefined) return finish(number);
  const start = radix === 10 ? Number.parseFloat(text) : Number.parseInt(text, radix);
  if (!Number.isFinite(start) && fallback !== undefined) return fallback;
  const guess = Number.isFinite(start) ? finish(start) : 0;
  run.suspect(`The value ${whyNoNumber(value)}. It is taken for ${guess}.`);
  return guess;
}

const filesizeformat = withOptions(["binary"], (run, value, binary) => {
  const bytes = toNumber(run, value);
  const base = binary ? 1024 : 1000;
  if (Number(bytes) < base) return bytes === 1 ? "1 Byte" : `${Math.trunc(Number(bytes))} Bytes`;
  let power = 1;
  while (power < SIZE_PREFIXES.length && Number(bytes) >= base ** (power + 1)) power++;
  const prefix = SIZE_PREFIXES[power - 1];
  const size = formatNumber(divide(bytes, base ** power), { type: "f", precision: "1" });
  return `${size} ${binary ? `${prefix.toUpperCase()}i` : prefix}B`;
});

export const NUMBER_FILTERS: Readonly<Record<string, Routine>> = {
  abs: withOptions([], (run, value) => {
    const number = addNumbers(run, value, 0);
    if (number instanceof Miscalculation) return number;
    const finite = toNumber(run, number);
    return compareNumbers(finite, 0) < 0 ? negate(finite) : finite;
  }),
  int: withValues(["default", "base"], (run, value, fallback, base) =>
    convert(run, value, fallback, toInteger(run, base ?? 10, "the base", 2, 36), (number) =>
      round(number, 0, "truncate"),
    ),
  ),
  float: withValues(["default"], (run, value, fallback) => convert(run, value, fallback, 10, (number) => number)),
  round: withOptions(["precision", "method"], (run, value, precision, givenMethod = "common") => {
    if (isBlank(value)) return value;
    const written = toText(run, givenMethod).replace("_", "-");
    const method = ROUNDING_METHODS.find((known) => known === written);
    if (!method) throw new Fault(`the method must be ${ROUNDING_METHODS.join(", ")}, not ${describe(givenMethod)}`);
    return round(toNumber(run, value), toInteger(run, precision || 0, "the precision", -400, 400), method);
  }),
  filesizeformat: (run, value, ...rest) => (isBlank(reported(run, value)) ? "" : filesizeformat(run, value, ...rest)),
};
