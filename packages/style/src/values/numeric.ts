import { isInteger } from "../syntax/tokens.js";
import { type Dimension, quantityOf } from "./math.js";
import { after, either, mapped, type Parser } from "./reader.js";
import { type LengthPercentage, percentage, resolveLength } from "./types.js";

/** The largest length that Chromium's layout can hold, which keeps all arithmetic on lengths finite. */
const MAX_LENGTH = 2 ** 25 - 1;
const MAX_INTEGER = 2 ** 31 - 1;

function clamp(value: number, least: number, most: number): number {
  // Adding 0 turns -0 into 0.
  return Number.isNaN(value) ? Math.max(least, 0) : Math.min(Math.max(value, least, -most), most) + 0;
}

/** A literal below `least` is invalid, whereas a calculation is clamped. */
function quantity(dimension: Dimension, least = -Infinity): Parser<number> {
  const most = dimension === "length" ? MAX_LENGTH : MAX_INTEGER;
  return (input) => {
    const token = input.peek();
    if (token?.type === "number" && token.number === 0 && dimension === "length") return input.accept(0);
    const found = quantityOf(token, input.context, "percentage");
    if (found?.dimension !== dimension || typeof found.value !== "number") return undefined;
    return found.value < least && token?.type !== "function"
      ? undefined
      : input.accept(clamp(found.value, least, most));
  };
}

export const numberFrom = (least: number): Parser<number> => quantity("number", least);
export const number = quantity("number");
export const nonNegativeNumber = numberFrom(0);
export const length = quantity("length");
export const nonNegativeLength = quantity("length", 0);
export const angle = quantity("angle");
export const resolution = quantity("resolution", 0);
/** 50 for `50%`. */
export const percent = quantity("percentage");
export const nonNegativePercent = quantity("percentage", 0);

export const angleOrZero = either(
  angle,
  mapped(number, (value) => (value === 0 ? 0 : undefined)),
);

/** A number, or a percentage of 1. */
export const factor = either(
  number,
  mapped(percent, (value) => value / 100),
);
export const alpha = mapped(factor, (value) => clamp(value, 0, 1));

export const ratio: Parser<number> = (input) => {
  const width = nonNegativeNumber(input);
  return width === undefined ? undefined : width / (after("/", nonNegativeNumber)(input) ?? 1);
};

export function integerFrom(least: number): Parser<number> {
  const parse = mapped(numberFrom(least), Math.round);
  return (input) => {
    const token = input.peek();
    return token?.type === "number" && !isInteger(token) ? undefined : parse(input);
  };
}

export const integer = integerFrom(-Infinity);

function lengthPercentageFrom(least: number): Parser<LengthPercentage> {
  const plain = either(quantity("length", least), mapped(quantity("percentage", least), percentage));
  return (input) => {
    const simple = plain(input);
    if (simple !== undefined || input.peek()?.type !== "function") return simple;
    const found = quantityOf(input.peek(), input.context, "length");
    if (found?.dimension !== "length" || typeof found.value === "number") return undefined;
    const evaluate = found.value;
    return input.accept({ percent: 0, calc: (base: number) => clamp(evaluate(base), least, MAX_LENGTH) });
  };
}

export const lengthPercentage = lengthPercentageFrom(-Infinity);
export const nonNegativeLengthPercentage = lengthPercentageFrom(0);

/** A length whose percentages are of the font size. */
export function ofFontSize(parser: Parser<LengthPercentage>): Parser<number> {
  return (input) => {
    const value = parser(input);
    return typeof value === "object" ? resolveLength(value, input.context.unit("em") ?? 0) : value;
  };
}

/** `100% - offset` */
export function fromEnd(offset: LengthPercentage): LengthPercentage {
  if (offset === 0) return percentage(100);
  if (typeof offset === "object" && !offset.calc) return percentage(100 - offset.percent);
  return { percent: 0, calc: (base) => base - resolveLength(offset, base) };
}
