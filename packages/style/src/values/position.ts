import { parseTokens, type Token } from "../syntax/tokens.js";
import { fromEnd, lengthPercentage } from "./numeric.js";
import { either, keywords, type Parser, parseAll, repeated, type ValueContext } from "./reader.js";
import { type LengthPercentage, type Position, percentage } from "./types.js";

type Edge = "left" | "right" | "top" | "bottom" | "center";
type Part = Edge | LengthPercentage;

export const CENTER: Position = { x: percentage(50), y: percentage(50) };

const part = either(keywords("left", "right", "top", "bottom", "center"), lengthPercentage);
const isVertical = (value: Part | undefined) => value === "top" || value === "bottom";
const isHorizontal = (value: Part | undefined) => value === "left" || value === "right";

function offset([edge, distance]: readonly Part[]): LengthPercentage | undefined {
  if (typeof distance === "string") return undefined;
  if (distance !== undefined && (typeof edge !== "string" || edge === "center")) return undefined;
  if (typeof edge !== "string") return edge;
  if (edge === "center") return CENTER.x;
  return edge === "left" || edge === "top" ? (distance ?? percentage(0)) : fromEnd(distance ?? 0);
}

/** Splits the one to four parts of a position into those for x and those for y, as index ranges. */
function axes(parts: readonly Part[]): Record<"x" | "y", [number, number]> | undefined {
  const middle = parts.length > 2 && typeof parts[1] !== "string" ? 2 : 1;
  const [first, second] = [parts[0], parts[middle]];
  const hasOnlyEdges = typeof first === "string" && typeof (second ?? "") === "string";
  if (parts.length - middle > 2 || (parts.length > 2 && !hasOnlyEdges)) return undefined;
  if (!isVertical(first) && !isHorizontal(second)) return { x: [0, middle], y: [middle, parts.length] };
  if (!hasOnlyEdges || isHorizontal(first) || isVertical(second)) return undefined;
  return { x: [middle, parts.length], y: [0, middle] };
}

function positionOf(most: number): Parser<Position> {
  const parseParts = repeated(part, most);
  const parse: Parser<Position> = (input) => {
    const parts = parseParts(input);
    const ranges = parts && axes(parts);
    if (!parts || !ranges) return undefined;
    const [x, y] = [ranges.x, ranges.y].map(([start, end]) =>
      start < end ? offset(parts.slice(start, end)) : CENTER.x,
    );
    return x === undefined || y === undefined ? undefined : { x, y };
  };
  return (input) => input.attempt(parse);
}

/** https://drafts.csswg.org/css-backgrounds/#typedef-bg-position */
export const position = positionOf(4);
/** A position without offsets from edges, as `transform-origin` takes it. */
export const simplePosition = positionOf(2);

/** One coordinate, as `background-position-x` takes it. */
export function coordinate(start: Edge, end: Edge): Parser<LengthPercentage> {
  const parseParts = repeated(either(keywords(start, end, "center"), lengthPercentage), 2);
  return (input) => {
    const parts = parseParts(input);
    return parts && offset(parts);
  };
}

/** The tokens of a valid position, as those for x and those for y. */
export function splitPosition(tokens: readonly Token[], context: ValueContext): (readonly Token[])[] | undefined {
  const ranges = axes(parseAll(tokens, repeated(part), context) ?? []);
  const slice = ([start, end]: [number, number]) => (start < end ? tokens.slice(start, end) : parseTokens("center"));
  return ranges && [slice(ranges.x), slice(ranges.y)];
}
