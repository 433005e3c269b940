import { toText } from "../values.js";

/** Decimal digits, which `Intl.NumberFormat` rounds exactly. */
export type Decimal = Intl.StringNumericLiteral;

const isDecimal = (text: string): text is Decimal => /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(text);

/** A double holds 15 decimal digits faithfully. The rest is noise, which would round 1.1 * 1.15 = 1.265 down. */
const FAITHFUL_DIGITS = 15;

export function toDecimal(value: unknown): Decimal {
  const isFraction = typeof value === "number" && !Number.isInteger(value);
  const text = isFraction ? String(Number(value.toPrecision(FAITHFUL_DIGITS))) : toText(value).trim();
  if (isDecimal(text)) return text;
  const hint = Number.isNaN(value) ? "; a part of the calculation is undefined or is not a number" : "";
  throw new Error(`${JSON.stringify(text)} is not a number${hint}`);
}

/** JavaScript's `+`, but that a number and an amount that was saved as text are added, as `-` and `*` take them. */
export function add(left: unknown, right: unknown): unknown {
  const isAmount = (value: unknown) => typeof value === "string" && isDecimal(value.trim());
  const isMixed = typeof left === "number" ? isAmount(right) : typeof right === "number" && isAmount(left);
  return isMixed ? Number(left) + Number(right) : (left as string) + (right as string);
}

/** Moves the decimal point without the error that multiplying would bring. */
export function shift(decimal: Decimal, places: number): Decimal {
  const [digits, exponent = "0"] = decimal.toLowerCase().split("e");
  return toDecimal(`${digits}e${Number(exponent) + places}`);
}

const halfAwayFromZero = (value: number) => Math.sign(value) * Math.round(Math.abs(value));
const ROUNDING_METHODS = new Map([
  ["common", halfAwayFromZero],
  ["ceil", Math.ceil],
  ["floor", Math.floor],
]);

export function round(value: unknown, places: number, method = "common"): number {
  const toWhole = ROUNDING_METHODS.get(method);
  if (!toWhole) throw new Error(`the method must be "common", "ceil" or "floor", not "${method}"`);
  const whole = toWhole(Number(shift(toDecimal(value), places)));
  return Number(shift(toDecimal(whole), -places));
}

function decimalPlaces(decimal: Decimal): number {
  const [digits, exponent = "0"] = decimal.toLowerCase().split("e");
  return Math.max(0, (digits.split(".")[1]?.length ?? 0) - Number(exponent));
}

/** Adds whole units of the smallest decimal place, so that no error builds up. */
export function sum(values: readonly unknown[]): number {
  const decimals = values.map(toDecimal);
  const places = decimals.reduce((most, decimal) => Math.max(most, decimalPlaces(decimal)), 0);
  const units = decimals.reduce((total, decimal) => total + Number(shift(decimal, places)), 0);
  return Number(toDecimal(Number(shift(toDecimal(units), -places))));
}
