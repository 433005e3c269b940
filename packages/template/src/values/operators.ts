// https://jinja.palletsprojects.com/en/stable/templates/#math
import { applyPercent } from "../formats/templates.js";
import type { Run } from "../run/run.js";
import type { Arithmetic } from "../syntax/nodes.js";
import { amountOf, looksLikeAmount, numberOf, toInteger, whyNoNumber } from "./amounts.js";
import { asText, Cell, isBlank, isMissing, isPlainObject, Miscalculation } from "./kinds.js";
import * as numbers from "./numbers.js";
import { concatenate, describe, likeOriginal, toText } from "./text.js";

export type Operator = (run: Run, left: unknown, right: unknown) => unknown;

/** As in JavaScript, null and empty text count as 0. */
function toOperand(run: Run, value: unknown): numbers.Numeric | Miscalculation {
  if (value instanceof Miscalculation) return value;
  const number = value !== undefined && isBlank(value) ? 0 : numberOf(run, value);
  if (number !== undefined && !Number.isNaN(number)) return number;
  if (value !== undefined) return new Miscalculation(Number.NaN, run.at, whyNoNumber(value));
  return new Miscalculation(Number.NaN, run.at, run.hasMetUndefined ? undefined : "a value is not defined");
}

function calculating(operation: (left: numbers.Numeric, right: numbers.Numeric) => numbers.Numeric): Operator {
  return (run, givenLeft, givenRight) => {
    const left = toOperand(run, givenLeft);
    const right = toOperand(run, givenRight);
    if (left instanceof Miscalculation) return left;
    if (right instanceof Miscalculation) return right;
    const result = operation(left, right);
    run.budget.calculate(left, right, result);
    if (numbers.isFiniteNumber(result)) return result;
    const reason = right === 0 ? `${describe(left)} is divided by 0` : "it is too large, or is no real number";
    return new Miscalculation(Number(result), run.at, reason);
  };
}

export const addNumbers = calculating(numbers.add);
/** For each doubling of the exponent. */
const STEPS_PER_POWER = 1000;

const raise = calculating(numbers.power);
const multiplyNumbers = calculating(numbers.multiply);
export const takeRemainder = calculating(numbers.modulo);
export const negate = (run: Run, value: unknown) => calculating(numbers.negate)(run, value, 0);

/** Text, unless a spreadsheet meant a number by it. */
const wordsOf = (value: unknown) =>
  value instanceof Cell && typeof value.meaning === "number" ? undefined : asText(value);

/** `+` with text. A mapping is spelt as JavaScript does it, which is a warning if it is printed. */
export const joinTexts: Operator = (run, left, right) =>
  concatenate(
    run,
    [left, right].map((part) => (isPlainObject(part) && !Object.hasOwn(part, "toString") ? "[object Object]" : part)),
  );

function doubtJoining(run: Run, left: unknown, right: unknown): void {
  const isAmount = (value: unknown) => amountOf(run, value) !== undefined || looksLikeAmount(asText(value) ?? "");
  if (isBlank(left) || isBlank(right) || !isAmount(left) || !isAmount(right)) return;
  if ([left, right].every((value) => /^\d+$/.test(toText(run, value)))) return;
  run.suspect(
    `${describe(left)} + ${describe(right)} joins two texts. To add them, write a | float + b, with amounts as 1234.5. ` +
      "To join them, write a ~ b.",
  );
}

const add: Operator = (run, left, right) => {
  if (Array.isArray(left) && Array.isArray(right)) {
    run.budget.makeList(left.length + right.length);
    return [...left, ...right];
  }
  const leftWords = wordsOf(left);
  const rightWords = wordsOf(right);
  if (leftWords === undefined && rightWords === undefined) {
    if (!(left instanceof Date || right instanceof Date)) return addNumbers(run, left, right);
    return new Miscalculation(Number.NaN, run.at, "nothing can be added to a date but with the filter dateadd");
  }
  const [text, other] = leftWords === undefined ? [right, left] : [left, right];
  const isOtherNumber = wordsOf(other) === undefined && !isMissing(other) && numberOf(run, other) !== undefined;
  if (isOtherNumber && (isBlank(text) || numberOf(run, text) !== undefined)) return addNumbers(run, left, right);
  doubtJoining(run, left, right);
  return joinTexts(run, left, right);
};

export function repeat(run: Run, sequence: unknown, times: unknown): unknown {
  if (times instanceof Miscalculation) return times;
  const count = Math.max(0, toInteger(run, times, "the number of repeats"));
  if (!Array.isArray(sequence)) {
    const text = toText(run, sequence);
    run.budget.makeText(text.length * count);
    return likeOriginal(run, sequence, text === "" ? "" : text.repeat(count));
  }
  run.budget.makeList(sequence.length * count);
  return Array.from({ length: sequence.length * count }, (_item, index) => sequence[index % sequence.length]);
}

/** Text with digits in it was more likely meant as an amount, as `"12,50"` or `"3 h"` is, than to be repeated. */
const multiply: Operator = (run, left, right) => {
  if (typeof left === "number" && typeof right === "number") return multiplyNumbers(run, left, right);
  const [sequence, times] = typeof left === "number" ? [right, left] : [left, right];
  const words = wordsOf(sequence);
  const isWhole = Number.isInteger(typeof times === "boolean" ? Number(times) : times);
  if (!isWhole || !(Array.isArray(sequence) || (words && !/\d/.test(run.budget.read(words)))))
    return multiplyNumbers(run, left, right);
  if (words && /\p{L}/u.test(words))
    run.suspect(`${describe(words)} is not a number, so * repeats it. If that is meant, write text.repeat(${times}).`);
  return repeat(run, sequence, times);
};

const remainder: Operator = (run, left, right) =>
  wordsOf(left)?.includes("%") ? applyPercent(run, left, right) : takeRemainder(run, left, right);

export const OPERATORS: Readonly<Record<Arithmetic, Operator>> = {
  Add: add,
  Sub: calculating(numbers.subtract),
  Mul: multiply,
  Div: calculating(numbers.divide),
  FloorDiv: calculating(numbers.floorDivide),
  Mod: remainder,
  Pow: (run, base, exponent) => {
    run.budget.step(STEPS_PER_POWER * Math.log2(2 + Math.min(1e6, Math.abs(Number(numberOf(run, exponent))) || 0)));
    return raise(run, base, exponent);
  },
};
