import { angle, angleOrZero, factor, length, lengthPercentage, number } from "./numeric.js";
import { after, commaList, mapped, type Parser, repeated } from "./reader.js";
import type { LengthPercentage, Matrix, Pair, Position, TransformFunction } from "./types.js";

const matrix = (...values: Matrix): TransformFunction => ({ type: "matrix", matrix: values });
const translation = (x: LengthPercentage, y: LengthPercentage): TransformFunction => ({ type: "translate", x, y });
const scaling = (x: number, y: number) => matrix(x, 0, 0, y, 0, 0);
const radians = (degrees: number) => (degrees * Math.PI) / 180;
/** Rounded, so that quarter turns are exact. */
const exact = (value: number) => Math.round(value * 1e12) / 1e12 + 0;
const cosine = (degrees: number) => exact(Math.cos(radians(degrees)));
const sine = (degrees: number) => exact(Math.sin(radians(degrees)));
const skew = (x: number, y: number) => matrix(1, Math.tan(radians(y)), Math.tan(radians(x)), 1, 0, 0);

function rotation(degrees: number): TransformFunction {
  return matrix(cosine(degrees), sine(degrees), 0 - sine(degrees), cosine(degrees), 0, 0);
}

function taking<Value>(
  parser: Parser<Value>,
  counts: readonly number[],
  build: (values: readonly Value[]) => TransformFunction,
): Parser<TransformFunction> {
  return mapped(commaList(parser), (values) => (counts.includes(values.length) ? build(values) : undefined));
}

const rotateZ = taking(angleOrZero, [1], ([degrees]) => rotation(degrees));

const rotate3d: Parser<TransformFunction> = (input) => {
  const [x, y, z] = [number(input), after(",", number)(input), after(",", number)(input)];
  const degrees = after(",", angleOrZero)(input);
  return x === 0 && y === 0 && z !== undefined && degrees !== undefined ? rotation(degrees * Math.sign(z)) : undefined;
};

/** Three-dimensional functions are here only where, without perspective, they look like a flat one. */
const FUNCTIONS = new Map(
  Object.entries({
    matrix: taking(number, [6], ([a, b, c, d, e, f]) => matrix(a, b, c, d, e, f)),
    translate: taking(lengthPercentage, [1, 2], ([x, y = 0]) => translation(x, y)),
    translatex: taking(lengthPercentage, [1], ([x]) => translation(x, 0)),
    translatey: taking(lengthPercentage, [1], ([y]) => translation(0, y)),
    translatez: taking(length, [1], () => translation(0, 0)),
    translate3d: taking(lengthPercentage, [3], ([x, y]) => translation(x, y)),
    scale: taking(factor, [1, 2], ([x, y = x]) => scaling(x, y)),
    scalex: taking(factor, [1], ([x]) => scaling(x, 1)),
    scaley: taking(factor, [1], ([y]) => scaling(1, y)),
    scalez: taking(factor, [1], () => scaling(1, 1)),
    scale3d: taking(factor, [3], ([x, y]) => scaling(x, y)),
    rotate: rotateZ,
    rotatez: rotateZ,
    rotatex: taking(angleOrZero, [1], ([degrees]) => scaling(1, cosine(degrees))),
    rotatey: taking(angleOrZero, [1], ([degrees]) => scaling(cosine(degrees), 1)),
    rotate3d,
    skew: taking(angleOrZero, [1, 2], ([x, y = 0]) => skew(x, y)),
    skewx: taking(angleOrZero, [1], ([x]) => skew(x, 0)),
    skewy: taking(angleOrZero, [1], ([y]) => skew(0, y)),
  }),
);

export const transformFunction: Parser<TransformFunction> = (input) => {
  const name = input.peek()?.name ?? "";
  const parse = FUNCTIONS.get(name);
  return parse && input.call(name, parse);
};

export const translate: Parser<Position> = mapped(repeated(lengthPercentage, 3), ([x, y = 0]) => ({ x, y }));
export const scale: Parser<Pair<number>> = mapped(repeated(factor, 3), ([x, y = x]) => ({ x, y }));

export const rotate: Parser<number> = (input) => {
  const namesAxisFirst = input.keyword("z");
  const degrees = angle(input);
  if (!namesAxisFirst) input.keyword("z");
  return degrees;
};
