import { literalToken, parseTokens, type Token } from "../../syntax/tokens.js";
import { anyOrder, keywordMap, mapped, type Parser, repeated } from "../../values/reader.js";
import { TARGETS } from "../names.js";
import { LONGHANDS } from "../table.js";

export type Tokens = readonly Token[];
/** The tokens for each longhand, in order. One that is left undefined takes its initial value. */
export type Expansion = readonly (Tokens | undefined)[];

export interface Shorthand {
  readonly longhands: readonly string[];
  readonly expand: Parser<Expansion>;
}

export function captured(parser: Parser<unknown>): Parser<Tokens> {
  return (input) => input.capture(parser);
}

/** The tokens that a longhand accepts. */
export function tokensFor(name: string): Parser<Tokens> {
  const target = TARGETS.get(name);
  if (!target) throw new TypeError(`${name} is not a longhand`);
  return captured(LONGHANDS[target.ltr].parse);
}

/** Keywords that stand for values of the longhands. */
export function presets(values: Readonly<Record<string, readonly string[]>>): Parser<Expansion> {
  return mapped(keywordMap(values), (texts) => texts.map((text) => parseTokens(text)));
}

export function fourSides(longhands: readonly string[], value = tokensFor(longhands[0])): Shorthand {
  const expand = mapped(repeated(value, 4), ([top, right = top, bottom = top, left = right]) => [
    top,
    right,
    bottom,
    left,
  ]);
  return { longhands, expand };
}

/** The second value repeats the first when it is left out. */
export function twoValues(first: string, second: string): Shorthand {
  const [parseFirst, parseSecond] = [tokensFor(first), tokensFor(second)];
  return {
    longhands: [first, second],
    expand(input) {
      const value = parseFirst(input);
      return value && [value, parseSecond(input) ?? value];
    },
  };
}

export function unordered(...longhands: readonly string[]): Shorthand {
  const parts = anyOrder<Record<string, Tokens>>(Object.fromEntries(longhands.map((name) => [name, tokensFor(name)])));
  return { longhands, expand: mapped(parts, (found) => longhands.map((name) => found[name])) };
}

const COMMA = literalToken("delimiter", ",");

/** One longhand's comma-separated list, from the expansions of each layer. */
export function joinLayers(layers: readonly Expansion[], column: number, fallback: string): Tokens | undefined {
  if (layers.length === 1) return layers[0][column];
  return layers.flatMap((layer) => [COMMA, ...(layer[column] ?? parseTokens(fallback))]).slice(1);
}
