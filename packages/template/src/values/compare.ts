// Equality, order and `in`. They are Python's, but that amounts held as text count as numbers.
import { parseIsoDate } from "@fulgur/api";
import { Fault } from "../faults.js";
import type { Run } from "../run/run.js";
import { amountOf, looksLikeAmount, numberOf } from "./amounts.js";
import { hasKey, isCollection, isMapping, keyText, toEntries, toItems } from "./collections.js";
import { asText, Cell, Dict, Groups, isBlank, isMissing, isPlainObject, Markup } from "./kinds.js";
import { findGroup, getItem } from "./lookup.js";
import { compareNumbers, Decimal, type Numeric } from "./numbers.js";
import { describe, reported, toText } from "./text.js";

const textOf = (run: Run, value: unknown) => {
  const text = value instanceof Markup ? Markup.unescape(value) : asText(value);
  return text === undefined ? text : run.budget.read(text);
};

/** Text beside a date is a date, if it can be. */
function numberBeside(run: Run, value: unknown, other: unknown): Numeric | undefined {
  const date = other instanceof Date ? parseIsoDate(asText(value) ?? "")?.date : undefined;
  return numberOf(run, date ?? value);
}

const isComparableMapping = (value: unknown): value is object =>
  value instanceof Dict || value instanceof Map || isPlainObject(value);

function haveEqualEntries(run: Run, left: object, right: object): boolean {
  const entries = toEntries(run, left);
  if (entries.length !== toEntries(run, right).length) return false;
  return entries.every(([key, value]) => hasKey(run, right, key) && equals(run, value, getItem(run, right, key)));
}

/** Two texts are equal only if they are the same, since `1.10` may be a code. */
export function equals(run: Run, givenLeft: unknown, givenRight: unknown): boolean {
  const left = reported(run, givenLeft);
  const right = reported(run, givenRight);
  const leftText = textOf(run, left);
  const rightText = textOf(run, right);
  if (leftText !== undefined && leftText === rightText) return true;
  if (left === right) return true;
  if (isMissing(left) || isMissing(right)) return false;
  if (leftText !== undefined && rightText !== undefined && !(left instanceof Cell || right instanceof Cell))
    return false;
  if (Array.isArray(left) && Array.isArray(right)) {
    const items = toItems(run, left);
    return items.length === right.length && items.every((item, index) => equals(run, item, right[index]));
  }
  if (isComparableMapping(left) && isComparableMapping(right)) return haveEqualEntries(run, left, right);
  const first = numberBeside(run, left, right);
  const second = numberBeside(run, right, left);
  if (first !== undefined && second !== undefined) return compareNumbers(first, second) === 0;
  // An identifier that is an object, as a database's may be, equals its text.
  const [text, other] = leftText === undefined ? [rightText, left] : [leftText, right];
  return text !== undefined && isMapping(other) && !isComparableMapping(other) && toText(run, other) === text;
}

/** As in JavaScript, what is undefined equals none. */
export function equalsNone(run: Run, left: unknown, right: unknown): boolean {
  if (left === undefined || right === undefined)
    run.noteDifference("An undefined value equals none here, but not in Jinja. Write is defined, is none, or == null.");
  return isMissing(left) && isMissing(right);
}

/** For two values from the data, of which neither is quoted in the template: `"100.00"` equals `"100"`. */
export function equalsAsAmounts(run: Run, left: unknown, right: unknown): boolean {
  if (equals(run, left, right)) return true;
  if (isMissing(left) && isMissing(right)) return equalsNone(run, left, right);
  if (typeof left !== "string" || typeof right !== "string") return false;
  const first = amountOf(run, left);
  const second = amountOf(run, right);
  return first !== undefined && second !== undefined && compareNumbers(first, second) === 0;
}

/** JavaScript's `===`. */
export function isIdentical(run: Run, left: unknown, right: unknown): boolean {
  if (left instanceof Cell) return isIdentical(run, left.text, right) || isIdentical(run, left.meaning, right);
  if (right instanceof Cell) return isIdentical(run, right, left);
  if (left instanceof Decimal || right instanceof Decimal)
    return textOf(run, left) === undefined && textOf(run, right) === undefined && equals(run, left, right);
  return (textOf(run, left) ?? reported(run, left)) === (textOf(run, right) ?? reported(run, right));
}

const DAY_OR_MONTH_FIRST = /^\d\d?([/-])\w{1,3}\1\d\d(?:\d\d)?$|^\d\d?\.\d\d?\.\d{4}$|^\d\d\.\d\d\.\d\d$/;

/** Text that a person reads as amounts or dates is put in an order that looks right, and is not. */
function doubtTextOrder(run: Run, left: string, right: string): void {
  const both = `${describe(left)} and ${describe(right)}`;
  const isAmount = (text: string) => looksLikeAmount(text) || amountOf(run, text) !== undefined;
  if (isAmount(left) && isAmount(right)) run.suspect(`${both} are ordered as text. Give amounts as 1234.5.`);
  if (DAY_OR_MONTH_FIRST.test(left) && DAY_OR_MONTH_FIRST.test(right))
    run.suspect(`${both} are ordered as text. Give dates as 2026-03-31, or compare what date("iso") makes of them.`);
}

const STARTS_LIKE_NUMBER = /^[-+(\d\p{Sc}]/u;

export function compareTexts(run: Run, left: string, right: string): number {
  if (run.budget.read(left) === right) return 0;
  const isPlain = amountOf(run, left) !== undefined && amountOf(run, right) !== undefined;
  if (STARTS_LIKE_NUMBER.test(left) && STARTS_LIKE_NUMBER.test(right) && !isPlain) doubtTextOrder(run, left, right);
  return left < right ? -1 : 1;
}

/** Negative, 0 or positive, and NaN for values that have no order. Null and empty text count as 0 beside a number. */
export function compare(run: Run, givenLeft: unknown, givenRight: unknown): number {
  if (typeof givenLeft === "number" && typeof givenRight === "number" && !Number.isNaN(givenLeft - givenRight))
    return givenLeft - givenRight;
  if (givenLeft === undefined || givenRight === undefined) {
    run.noteDifference(
      "A value in this comparison is not defined, so it is false. Jinja would fail. Add | default(0).",
    );
    return Number.NaN;
  }
  const left = reported(run, givenLeft);
  const right = reported(run, givenRight);
  const leftText = textOf(run, left);
  const rightText = textOf(run, right);
  if (leftText !== undefined && rightText !== undefined) {
    const first = amountOf(run, left);
    const second = amountOf(run, right);
    if (first !== undefined && second !== undefined) return compareNumbers(first, second);
    return compareTexts(run, leftText, rightText);
  }
  if (Array.isArray(left) && Array.isArray(right)) {
    const index = toItems(run, left).findIndex((item, at) => at >= right.length || !equals(run, item, right[at]));
    return index < 0 || index >= right.length ? left.length - right.length : compare(run, left[index], right[index]);
  }
  const toOperand = (value: unknown, other: unknown) => (isBlank(value) ? 0 : numberBeside(run, value, other));
  const order = compareNumbers(toOperand(left, right) ?? Number.NaN, toOperand(right, left) ?? Number.NaN);
  const wasReported = left !== givenLeft || right !== givenRight;
  if (Number.isNaN(order) && !wasReported && left !== null && right !== null)
    run.suspect(`${describe(left)} and ${describe(right)} cannot be put in order.`);
  return order;
}

/** Nothing is in a value that is missing. */
export function contains(run: Run, container: unknown, item: unknown): boolean {
  if (!container && container !== "") return false;
  const text = textOf(run, container);
  if (text !== undefined)
    return !isMissing(item) && text.includes(run.budget.search(text, textOf(run, item) ?? toText(run, item)));
  if (isMapping(container)) return hasKey(run, container, item);
  if (container instanceof Groups) return findGroup(run, container, keyText(run, item)) !== undefined;
  if (!isCollection(container)) throw new Fault(`nothing can be in ${describe(container)}, which is not a list`);
  return toItems(run, container).some((each) => equals(run, each, item));
}
