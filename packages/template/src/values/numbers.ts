// Arithmetic on the decimals as they were typed. A result is a plain number wherever one holds it exactly.
import SharedBig from "big.js";
import { TemplateValue } from "./kinds.js";

/** One of our own, as division sets its precision. */
const Big = SharedBig();
export type Digits = SharedBig;
export type RoundingMode = SharedBig.RoundingMode;

/** A double holds this many digits faithfully. The rest is noise, which would round 1.2649999999999999 down. */
const FAITHFUL_DIGITS = 15;
const QUOTIENT_DIGITS = 40;
/** Less than are kept, so that 1 / 3 * 3 is 1. */
const TRUSTED_QUOTIENT_DIGITS = 32;
const EXACT = Number.POSITIVE_INFINITY;
/** Past these, a result is cut short, or is Infinity. They bound the time of one operation. */
const MAX_FRACTION_DIGITS = 60;
const MAX_EXPONENT = 400;

/** A number with more digits than a double holds. It is never 0. */
export class Decimal extends TemplateValue {
  readonly digits: Digits;
  /** How many of them are right. */
  readonly trusted: number;

  constructor(digits: Digits, trusted: number) {
    super();
    this.digits = digits;
    this.trusted = trusted;
  }

  override toString(): string {
    if (this.trusted !== EXACT) return this.digits.prec(FAITHFUL_DIGITS).toString();
    return this.digits.e < 0 ? this.digits.toString() : this.digits.toFixed();
  }

  override valueOf(): number {
    return digitsOf(this).toNumber();
  }
}

export type Numeric = number | Decimal;

export const isNumeric = (value: unknown): value is Numeric => typeof value === "number" || value instanceof Decimal;
export const isFiniteNumber = (value: Numeric) => typeof value !== "number" || Number.isFinite(value);

const placesOf = ({ c, e }: Digits) => c.length - e - 1;

function toNumeric(digits: Digits, trusted: number): Numeric {
  const isShort = digits.c.length <= FAITHFUL_DIGITS || (placesOf(digits) <= 0 && digits.c[0] < 9);
  const isInRange = digits.e <= FAITHFUL_DIGITS - Number(digits.c[0] === 9) && digits.e > -300;
  if (isShort && isInRange) return digits.toNumber() || 0;
  return new Decimal(digits, trusted);
}

function bounded(digits: Digits, trusted: number): Numeric {
  if (Math.abs(digits.e) > MAX_EXPONENT) return digits.toNumber();
  if (digits.c.length <= MAX_FRACTION_DIGITS || placesOf(digits) <= 0) return toNumeric(digits, trusted);
  const kept = digits.prec(Math.max(QUOTIENT_DIGITS, digits.e + 1));
  return toNumeric(kept, Math.min(trusted, TRUSTED_QUOTIENT_DIGITS));
}

/** For a finite number. Many digits after the point show that a program calculated it, and that nobody typed it. */
function toDecimal(value: Numeric): Decimal {
  if (value instanceof Decimal) return value;
  const digits = new Big(value);
  const isCalculated = digits.c.length > FAITHFUL_DIGITS && placesOf(digits) > 4;
  return new Decimal(digits, isCalculated ? FAITHFUL_DIGITS : EXACT);
}

/** Whether `text`, which is how the number prints, has all of its digits and no noise. */
export const isAsTyped = (value: Numeric, text: string) => typeof value === "number" && text.length <= FAITHFUL_DIGITS;

/** The digits of a finite number that are right. */
export function digitsOf(value: Numeric): Digits {
  const { digits, trusted } = toDecimal(value);
  return trusted === EXACT ? digits : digits.prec(trusted);
}

/** The digits that it prints with, if nothing says how many. */
export function shownDigitsOf(value: Numeric): Digits {
  const { digits, trusted } = toDecimal(value);
  return trusted === EXACT ? digits : digits.prec(FAITHFUL_DIGITS);
}

const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d{1,3})?$/i;

export function parseNumber(written: string): Numeric | undefined {
  const text = written.trim();
  if (!DECIMAL.test(text)) return undefined;
  if (text.length <= FAITHFUL_DIGITS && !/e/i.test(text)) return Number(text);
  return toNumeric(new Big(text.replace("+", "")), EXACT);
}

/** A number without more digits than one operation may take. */
function operandOf(value: Numeric): Numeric {
  return value instanceof Decimal ? bounded(value.digits, value.trusted) : value;
}

type Operation = (left: Numeric, right: Numeric) => Numeric;

/** Doubles serve for whole numbers that they hold exactly, and for what is not finite. */
function operation(
  onDoubles: (left: number, right: number) => number,
  onDigits: (left: Digits, right: Digits, trusted: number) => Numeric,
): Operation {
  return (givenLeft, givenRight) => {
    const left = operandOf(givenLeft);
    const right = operandOf(givenRight);
    if (!isFiniteNumber(left) || !isFiniteNumber(right)) return onDoubles(Number(left), Number(right));
    if (Number.isSafeInteger(left) && Number.isSafeInteger(right)) {
      const result = onDoubles(Number(left), Number(right));
      if (Number.isSafeInteger(result)) return result || 0;
    }
    const first = toDecimal(left);
    const second = toDecimal(right);
    return onDigits(first.digits, second.digits, Math.min(first.trusted, second.trusted));
  };
}

function sumOf(left: Digits, right: Digits, trusted: number): Numeric {
  const sum = left.plus(right);
  const largest = Math.max(left.e, right.e);
  // When the leading digits cancel, those that were never right must not move up to take their place.
  return bounded(trusted !== EXACT && sum.e < largest ? sum.round(trusted - largest - 1) : sum, trusted);
}

const isZero = ({ c }: Digits) => c[0] === 0;

function quotientOf(left: Digits, right: Digits, trusted: number): Numeric {
  if (isZero(right)) return left.toNumber() / 0;
  Big.DP = Math.max(0, QUOTIENT_DIGITS - left.e + right.e);
  return bounded(left.div(right), Math.min(trusted, TRUSTED_QUOTIENT_DIGITS));
}

const settled = (digits: Digits, trusted: number) => (trusted === EXACT ? digits : digits.prec(trusted));

/** As in Python, a remainder has the sign of the divisor. */
function remainderOf(left: Digits, right: Digits): Digits {
  const remainder = left.mod(right);
  return !isZero(remainder) && remainder.s !== right.s ? remainder.plus(right) : remainder;
}

export const add = operation((left, right) => left + right, sumOf);

export const subtract = operation(
  (left, right) => left - right,
  (left, right, trusted) => sumOf(left, right.neg(), trusted),
);

export const multiply = operation(
  (left, right) => left * right,
  (left, right, trusted) => bounded(left.times(right), trusted),
);

export const divide = operation(
  (left, right) => (left % right === 0 || !Number.isFinite(left + right) ? left / right : Number.NaN),
  quotientOf,
);

export const floorDivide = operation(
  (left, right) => Math.floor(left / right),
  (left, right, trusted) => {
    if (isZero(right)) return left.toNumber() / 0;
    if (trusted !== EXACT) return round(quotientOf(left, right, trusted), 0, "floor");
    return bounded(left.minus(remainderOf(left, right)).div(right), EXACT);
  },
);

export const modulo = operation(
  (left, right) => {
    const remainder = left % right;
    return remainder !== 0 && remainder < 0 !== right < 0 ? remainder + right : remainder;
  },
  (left, right, trusted) => {
    if (isZero(right)) return Number.NaN;
    if (trusted === EXACT) return bounded(remainderOf(left, right), EXACT);
    const times = round(quotientOf(left, right, trusted), 0, "floor");
    return sumOf(settled(left, trusted), right.times(digitsOf(times)).neg(), trusted);
  },
);

const MAX_EXACT_POWER = 100_000;

export function power(base: Numeric, exponent: Numeric): Numeric {
  if (typeof exponent !== "number" || !Number.isInteger(exponent) || Math.abs(exponent) > MAX_EXACT_POWER) {
    const result = Number(base) ** Number(exponent);
    return Number.isFinite(result) ? toNumeric(new Big(result), FAITHFUL_DIGITS) : result;
  }
  let result: Numeric = 1;
  let square = base;
  for (let rest = Math.abs(exponent); rest > 0; rest >>= 1) {
    if (rest & 1) result = multiply(result, square);
    if (rest > 1) square = multiply(square, square);
  }
  return exponent < 0 ? divide(1, result) : result;
}

export const negate = (value: Numeric): Numeric =>
  typeof value === "number" ? 0 - value : new Decimal(value.digits.neg(), value.trusted);

/** Moves the decimal point to the right. */
export function shift(value: Numeric, places: number): Numeric {
  const { digits, trusted } = toDecimal(value);
  return toNumeric(digits.times(`1e${places}`), trusted);
}

/** Negative, 0 or positive, and NaN if either is. */
export function compareNumbers(left: Numeric, right: Numeric): number {
  const areDoubles =
    (typeof left === "number" && typeof right === "number") || !isFiniteNumber(left) || !isFiniteNumber(right);
  if (!areDoubles) return digitsOf(left).cmp(digitsOf(right));
  return left === right ? 0 : Number(left) - Number(right);
}

export const isWhole = (value: Numeric) => isFiniteNumber(value) && placesOf(digitsOf(value)) <= 0;

export const ROUNDING_METHODS = ["common", "half-even", "ceil", "floor", "truncate"] as const;
export type RoundingMethod = (typeof ROUNDING_METHODS)[number];

function modeOf(method: RoundingMethod, isNegative: boolean): RoundingMode {
  if (method === "common") return Big.roundHalfUp;
  if (method === "half-even") return Big.roundHalfEven;
  return method === (isNegative ? "floor" : "ceil") ? Big.roundUp : Big.roundDown;
}

export function round(value: Numeric, places: number, method: RoundingMethod): Numeric {
  if (!isFiniteNumber(value) || (Number.isSafeInteger(value) && places >= 0)) return value;
  const digits = digitsOf(value);
  return toNumeric(digits.round(places, modeOf(method, digits.s < 0)), EXACT);
}
