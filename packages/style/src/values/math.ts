import { isKeyword, splitTokens, type Token } from "../syntax/tokens.js";
import { parseAll, type Reader, type ValueContext } from "./reader.js";

export type Dimension = "number" | "length" | "angle" | "resolution" | "percentage";

/** A calculation: https://drafts.csswg.org/css-values/#math. It is a function while a percentage is unresolved. */
export interface Quantity {
  readonly dimension: Dimension;
  readonly value: number | ((base: number) => number);
}

/** What a percentage means where the calculation stands. */
export type PercentageAs = "length" | "percentage" | undefined;

const DEGREES = new Map(Object.entries({ deg: 1, grad: 0.9, rad: 180 / Math.PI, turn: 360 }));
const DOTS_PER_PIXEL = new Map(Object.entries({ x: 1, dppx: 1, dpi: 1 / 96, dpcm: 2.54 / 96 }));
const CONSTANTS = new Map(
  Object.entries({ pi: Math.PI, e: Math.E, infinity: Infinity, "-infinity": -Infinity, nan: Number.NaN }),
);
const ROUNDINGS = new Map(
  Object.entries({ nearest: Math.round, up: Math.ceil, down: Math.floor, "to-zero": Math.trunc }),
);

interface MathFunction {
  readonly arity: readonly [least: number, most: number];
  /** The dimension of the result, where it is not that of the arguments. */
  readonly gives?: Dimension;
  readonly takesRadians?: boolean;
  apply(values: number[]): number;
}

const trigonometric = (apply: (radians: number) => number): MathFunction => ({
  arity: [1, 1],
  gives: "number",
  takesRadians: true,
  apply: ([value]) => apply(value),
});
const inverse = (apply: (a: number, b: number) => number, count = 1): MathFunction => ({
  arity: [count, count],
  gives: "angle",
  apply: ([a, b]) => (apply(a, b) * 180) / Math.PI,
});
const folded = (apply: (a: number, b: number) => number): MathFunction => ({
  arity: [1, Infinity],
  apply: (values) => values.reduce((a, b) => apply(a, b)),
});

const CALC: MathFunction = { arity: [1, 1], apply: ([value]) => value };
const FUNCTIONS = new Map(
  Object.entries<MathFunction>({
    calc: CALC,
    "-webkit-calc": CALC,
    min: folded(Math.min),
    max: folded(Math.max),
    hypot: folded(Math.hypot),
    clamp: { arity: [3, 3], apply: ([least, value, most]) => Math.max(least, Math.min(value, most)) },
    round: { arity: [1, 2], apply: ([value, step = 1]) => Math.round(value / step) * step },
    mod: { arity: [2, 2], apply: ([a, b]) => a - b * Math.floor(a / b) },
    rem: { arity: [2, 2], apply: ([a, b]) => a % b },
    abs: { arity: [1, 1], apply: ([value]) => Math.abs(value) },
    sign: { arity: [1, 1], gives: "number", apply: ([value]) => Math.sign(value) },
    pow: { arity: [2, 2], apply: ([a, b]) => a ** b },
    sqrt: { arity: [1, 1], apply: ([value]) => Math.sqrt(value) },
    exp: { arity: [1, 1], apply: ([value]) => Math.exp(value) },
    log: { arity: [1, 2], apply: ([value, base = Math.E]) => Math.log(value) / Math.log(base) },
    sin: trigonometric(Math.sin),
    cos: trigonometric(Math.cos),
    tan: trigonometric(Math.tan),
    asin: inverse(Math.asin),
    acos: inverse(Math.acos),
    atan: inverse(Math.atan),
    atan2: inverse(Math.atan2, 2),
  }),
);

function combine(dimension: Dimension, terms: readonly Quantity[], apply: (values: number[]) => number): Quantity {
  const at = (base: number) => apply(terms.map(({ value }) => (typeof value === "number" ? value : value(base))));
  return { dimension, value: terms.every(({ value }) => typeof value === "number") ? at(0) : at };
}

function dimensionQuantity(token: Token, context: ValueContext): Quantity | undefined {
  const pixels = context.unit(token.name);
  if (pixels !== undefined) return { dimension: "length", value: token.number * pixels };
  const degrees = DEGREES.get(token.name);
  if (degrees !== undefined) return { dimension: "angle", value: token.number * degrees };
  const dots = DOTS_PER_PIXEL.get(token.name);
  return dots === undefined ? undefined : { dimension: "resolution", value: token.number * dots };
}

function operand(input: Reader, percentageAs: PercentageAs): Quantity | undefined {
  const token = input.peek();
  if (token?.type === "(") {
    return input.accept(parseAll(token.children, (inner) => sum(inner, percentageAs), input.context));
  }
  const constant = token?.type === "ident" ? CONSTANTS.get(token.name) : undefined;
  if (constant !== undefined) return input.accept<Quantity>({ dimension: "number", value: constant });
  return input.accept(quantityOf(token, input.context, percentageAs));
}

function productDimension(left: Dimension, right: Dimension, divides: boolean): Dimension | undefined {
  if (right === "number") return left;
  if (divides) return left === right ? "number" : undefined;
  return left === "number" ? right : undefined;
}

function product(input: Reader, percentageAs: PercentageAs): Quantity | undefined {
  const first = operand(input, percentageAs);
  if (!first) return undefined;
  const factors = [first];
  const divisors = [false];
  let dimension: Dimension | undefined = first.dimension;
  for (let divides = input.delimiter("/"); divides || input.delimiter("*"); divides = input.delimiter("/")) {
    const factor = operand(input, percentageAs);
    dimension = factor && productDimension(dimension, factor.dimension, divides);
    if (!factor || !dimension) return undefined;
    factors.push(factor);
    divisors.push(divides);
  }
  if (factors.length === 1) return first;
  return combine(dimension, factors, (values) => values.reduce((a, b, index) => (divisors[index] ? a / b : a * b)));
}

function sum(input: Reader, percentageAs: PercentageAs): Quantity | undefined {
  const first = product(input, percentageAs);
  if (!first || input.isDone) return first;
  const terms = [first];
  const signs = [1];
  while (!input.isDone) {
    const isSpaced = input.peek()?.spaced;
    const subtracts = input.delimiter("-");
    if (!isSpaced || !(subtracts || input.delimiter("+"))) return undefined;
    const term = product(input, percentageAs);
    if (term?.dimension !== first.dimension) return undefined;
    terms.push(term);
    signs.push(subtracts ? -1 : 1);
  }
  return combine(first.dimension, terms, (values) => values.reduce((a, b, index) => a + b * signs[index]));
}

/** `clamp()` with `none` for a bound is `min()` or `max()`. */
function withoutOpenBounds(name: string, parts: Token[][]): { name: string; parts: Token[][] } {
  if (name !== "clamp" || parts.length !== 3) return { name, parts };
  const bounded = parts.filter((part, index) => index === 1 || part.length !== 1 || !isKeyword(part[0], "none"));
  if (bounded.length === 3) return { name, parts };
  return { name: bounded[0] === parts[0] ? "max" : "min", parts: bounded };
}

function mathFunction(token: Token, context: ValueContext, percentageAs: PercentageAs): Quantity | undefined {
  if (!FUNCTIONS.has(token.name)) return undefined;
  const { name, parts } = withoutOpenBounds(token.name, splitTokens(token.children, ","));
  const definition = FUNCTIONS.get(name) ?? CALC;
  const rounding = name === "round" ? ROUNDINGS.get(parts[0][0]?.name) : undefined;
  if (rounding) parts.shift();
  if (parts.length < definition.arity[0] || parts.length > definition.arity[1]) return undefined;
  const terms: Quantity[] = [];
  for (const part of parts) {
    const term = parseAll(part, (input) => sum(input, percentageAs), context);
    if (!term || (terms.length > 0 && term.dimension !== terms[0].dimension)) return undefined;
    terms.push(term);
  }
  const { dimension } = terms[0];
  if (rounding) return combine(dimension, terms, ([value, step = 1]) => rounding(value / step) * step);
  if (definition.takesRadians && dimension === "angle") {
    return combine("number", terms, ([degrees]) => definition.apply([(degrees * Math.PI) / 180]));
  }
  return combine(definition.gives ?? dimension, terms, definition.apply);
}

/** The quantity that one token stands for, be it a literal or a math function. */
export function quantityOf(
  token: Token | undefined,
  context: ValueContext,
  percentageAs?: PercentageAs,
): Quantity | undefined {
  switch (token?.type) {
    case "number":
      return { dimension: "number", value: token.number };
    case "dimension":
      return dimensionQuantity(token, context);
    case "percentage":
      if (percentageAs === "length") return { dimension: "length", value: (base) => (base * token.number) / 100 };
      return percentageAs && { dimension: "percentage", value: token.number };
    case "function":
      return mathFunction(token, context, percentageAs);
    default:
      return undefined;
  }
}
