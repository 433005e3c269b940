// https://docs.python.org/3/library/string.html#format-specification-mini-language
import { Fault } from "../faults.js";
import type { Run } from "../run/run.js";
import { toNumber } from "../values/amounts.js";
import { Miscalculation } from "../values/kinds.js";
import { type Digits, digitsOf, isNumeric, type Numeric, shift, shownDigitsOf } from "../values/numbers.js";
import { charactersOf, quote, toText } from "../values/text.js";

const SPECIFICATION =
  /^(?:(?<fill>.)?(?<align>[<>=^]))?(?<sign>[-+ ])?z?(?<alternate>#)?(?<zero>0)?(?<width>\d{1,4})?(?<grouping>[,_])?(?:\.(?<precision>\d{1,3}))?(?<type>[bcdeEfFgGnosxX%])?$/su;
const RADIXES: ReadonlyMap<string, number> = new Map(Object.entries({ b: 2, o: 8, x: 16, X: 16 }));
const MAX_RADIX_DIGITS = 1000;

export type Specification = Partial<
  Record<"fill" | "align" | "sign" | "alternate" | "zero" | "width" | "grouping" | "precision" | "type", string>
>;

export function parseSpecification(written: string): Specification {
  const specification = SPECIFICATION.exec(written)?.groups;
  if (specification) return specification;
  throw new Fault(`${quote(written)} is not a format; give one such as ",", ",.2f" or "05d"`);
}

const withLongExponent = (text: string) => text.replace(/(?<=e[-+])\d$/, "0$&");

function general(digits: Digits, precision: number): string {
  const rounded = digits.prec(precision || 1);
  return rounded.e < -4 || rounded.e >= (precision || 1)
    ? withLongExponent(rounded.toExponential())
    : rounded.toFixed();
}

/** Without its sign. */
function spellNumber(number: Numeric, { type = "", precision }: Specification): string {
  const digits = digitsOf(number).abs();
  const places = Number(precision ?? 6);
  const radix = RADIXES.get(type);
  if (radix && digits.e > MAX_RADIX_DIGITS) throw new Fault(`the number is too long for the format ${type}`);
  if (radix) return BigInt(digits.toFixed(0)).toString(radix);
  if (type === "d") return digits.toFixed(0);
  if (type === "f" || type === "F") return digits.toFixed(places);
  if (type === "%") return `${digitsOf(shift(number, 2)).abs().toFixed(places)}%`;
  if (type === "e" || type === "E") return withLongExponent(digits.toExponential(places));
  if (type === "g" || type === "G" || precision !== undefined) return general(digits, places);
  return shownDigitsOf(number).abs().toFixed();
}

function group(digits: string, separator: string | undefined, size: number): string {
  if (!separator) return digits;
  const end = size === 4 ? digits.length : digits.search(/\D|$/);
  const groups = [digits.slice(0, end % size)];
  for (let start = end % size; start < end; start += size) groups.push(digits.slice(start, start + size));
  return groups.filter(Boolean).join(separator) + digits.slice(end);
}

export function pad(sign: string, body: string, { fill = " ", align, width }: Specification): string {
  const missing = Math.max(0, Number(width ?? 0) - sign.length - charactersOf(body).length);
  if (align === "=") return sign + fill.repeat(missing) + body;
  const before = align === "<" ? 0 : align === "^" ? Math.floor(missing / 2) : missing;
  return fill.repeat(before) + sign + body + fill.repeat(missing - before);
}

export function formatNumber(number: Numeric, specification: Specification): string {
  const { sign = "-", zero, grouping, width = "0", align, alternate, type = "" } = specification;
  let digits = spellNumber(number, specification);
  // What rounds to nothing has no minus.
  const isNegative = digitsOf(number).s < 0 && /[1-9a-f]/.test(RADIXES.has(type) ? digits : digits.split("e")[0]);
  const prefix = (isNegative ? "-" : sign.replace("-", "")) + (alternate && RADIXES.has(type) ? `0${type}` : "");
  const size = RADIXES.has(type) ? 4 : 3;
  if (zero && !align) {
    // Leading zeros are grouped like any other digit.
    const lacking = () => Number(width) - prefix.length - group(digits, grouping, size).length;
    while (lacking() > 0) digits = "0".repeat(Math.ceil(lacking() / 2)) + digits;
  }
  const body = group(digits, grouping, size);
  return pad(prefix, /[EGX]/.test(type) ? body.toUpperCase() : body, {
    ...specification,
    fill: specification.fill ?? zero,
  });
}

export function formatValue(run: Run, value: unknown, specification: Specification): string {
  const { type, grouping, sign, zero, precision, width = "0", align = "<" } = specification;
  run.budget.makeText(Number(width) + Number(precision ?? 0));
  run.budget.step(20);
  if (type === "c") return pad("", characterOf(run, value), specification);
  const isNumber = type
    ? type !== "s"
    : isNumeric(value) || value instanceof Miscalculation || Boolean(grouping ?? sign ?? zero);
  if (isNumber) return formatNumber(toNumber(run, value), specification);
  const text = toText(run, value);
  const kept =
    precision === undefined ? text : [...text.slice(0, 2 * Number(precision))].slice(0, Number(precision)).join("");
  return pad("", kept, { ...specification, align });
}

function characterOf(run: Run, value: unknown): string {
  if (typeof value !== "number") return toText(run, value);
  if (Number.isInteger(value) && value >= 0 && value <= 0x10ffff) return String.fromCodePoint(value);
  throw new Fault(`${value} is not the number of a character`);
}
