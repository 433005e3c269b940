// Which values count as numbers.
import { Fault } from "../faults.js";
import type { Run } from "../run/run.js";
import { asText, Cell, isBlank, isPlainObject, Markup, Miscalculation, TemplateValue } from "./kinds.js";
import { isFiniteNumber, isNumeric, type Numeric, parseNumber } from "./numbers.js";
import { describe } from "./text.js";

/** `007` and `1E5` are codes. */
const AMOUNT = /^[+-]?(?:0|[1-9]\d*)(?:\.\d+)?$/;
/** Such as `1,234.50`, `12,50` or `$5`, which only a person can read. */
const FORMATTED_AMOUNT = /^(?=.*[\p{Sc},'’])[-+(]?\p{Sc}?\s?-?\d(?:[\d.,'’\s]{0,30}\d)?\s?\p{Sc}?[-)]?$/u;

export const looksLikeAmount = (text: string) => text.length < 40 && FORMATTED_AMOUNT.test(text);

/** The number that a value is, or spells. Objects such as those of decimal.js give theirs by `valueOf`. */
export function numberOf(run: Run, value: unknown): Numeric | undefined {
  if (isNumeric(value)) return value;
  if (typeof value === "boolean") return Number(value);
  if (typeof value === "string") run.budget.read(value);
  if (typeof value === "string" || typeof value === "bigint") return parseNumber(String(value));
  if (typeof value !== "object" || value === null || Array.isArray(value)) return undefined;
  if (value instanceof Markup) return numberOf(run, Markup.unescape(value));
  if (value instanceof Cell) return numberOf(run, value.meaning);
  if (value instanceof TemplateValue) return undefined;
  const inner: unknown = typeof value.valueOf === "function" ? value.valueOf() : value;
  if (inner !== value && typeof inner !== "object") return numberOf(run, inner);
  return isPlainObject(value) ? undefined : parseNumber(String(value));
}

/** As `numberOf`, but text must be written as an amount is. */
export function amountOf(run: Run, value: unknown): Numeric | undefined {
  const text = value instanceof Cell ? value.meaning : value instanceof Markup ? Markup.unescape(value) : value;
  if (typeof text !== "string") return numberOf(run, value);
  run.budget.read(text);
  return AMOUNT.test(text) ? parseNumber(text) : undefined;
}

/** Thrown where an undefined variable, which has had its warning, leaves a filter nothing to work on. */
export class NothingToPrint extends Error {}

export function whyNoNumber(value: unknown): string {
  const advice = looksLikeAmount(asText(value) ?? "") ? "; give amounts as 1234.5" : "";
  return `${describe(value)} is not a number${advice}`;
}

/** For what cannot go on without a finite number. */
export function toNumber(run: Run, value: unknown): Numeric {
  if (value instanceof Miscalculation) throw value.reason ? new Fault(value.reason) : new NothingToPrint();
  const number = numberOf(run, value);
  if (number === undefined || !isFiniteNumber(number)) throw new Fault(whyNoNumber(value));
  return number;
}

/** `what` is such as "the width". */
export function toInteger(run: Run, value: unknown, what: string, least = -(2 ** 53), most = 2 ** 53): number {
  const number = isBlank(value) ? Number.NaN : Number(numberOf(run, value));
  if (Number.isInteger(number) && number >= least && number <= most) return number;
  const range = most < 2 ** 53 ? ` from ${least} to ${most}` : least > -(2 ** 53) ? ` of ${least} or more` : "";
  throw new Fault(`${what} must be a whole number${range}, not ${describe(value)}`);
}
