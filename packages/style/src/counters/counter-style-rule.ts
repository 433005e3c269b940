import { descriptor } from "../sheets/descriptors.js";
import type { RawRule } from "../syntax/rules.js";
import { parseTokens } from "../syntax/tokens.js";
import { integer, integerFrom } from "../values/numeric.js";
import {
  anyOrder,
  commaList,
  customIdent,
  either,
  keywords,
  mapped,
  type Parser,
  parseAll,
  repeated,
  string,
} from "../values/reader.js";
import { InitialContext } from "../values/units.js";

export type CounterSystem =
  | { readonly type: "cyclic" | "numeric" | "alphabetic" | "symbolic" | "additive" }
  | { readonly type: "fixed"; readonly first: number }
  | { readonly type: "extends"; readonly name: string }
  /** Only predefined styles have an algorithm of their own. */
  | { readonly type: "algorithm"; spell(value: number): string };

export interface Weighted {
  readonly weight: number;
  readonly symbol: string;
}

/** https://drafts.csswg.org/css-counter-styles/#the-counter-style-rule */
export interface CounterStyleRule {
  readonly name: string;
  readonly system: CounterSystem;
  readonly symbols?: readonly string[];
  readonly additiveSymbols?: readonly Weighted[];
  readonly negative?: readonly string[];
  readonly prefix?: string;
  readonly suffix?: string;
  readonly range?: "auto" | readonly (readonly number[])[];
  readonly pad?: Weighted;
  readonly fallback?: string;
}

const FIXED_NAMES = ["none", "decimal", "disc", "square", "circle", "disclosure-open", "disclosure-closed"];
const symbol = either(string, customIdent());

const system: Parser<CounterSystem> = (input) => {
  const type = input.keyword("cyclic", "numeric", "alphabetic", "symbolic", "additive", "fixed", "extends");
  if (type === "fixed") return { type, first: integer(input) ?? 1 };
  if (type !== "extends") return type && { type };
  const name = customIdent()(input);
  return name === undefined ? undefined : { type, name };
};

const weighted = mapped(anyOrder({ weight: integerFrom(0), symbol }), ({ weight, symbol }) =>
  weight === undefined || symbol === undefined ? undefined : { weight, symbol },
);

const additiveSymbols = mapped(commaList(weighted), (tuples) =>
  tuples.every(({ weight }, index) => index === 0 || weight < tuples[index - 1].weight) ? tuples : undefined,
);

const bounds = mapped(repeated(either(integer, keywords("infinite")), 2), (ends) => {
  const [least, most] = ends.map((end, index) => (end === "infinite" ? (index === 0 ? -Infinity : Infinity) : end));
  return least <= most ? [least, most] : undefined;
});

function hasEnoughSymbols({ system: { type }, symbols = [], additiveSymbols = [] }: CounterStyleRule): boolean {
  if (type === "extends") return symbols.length + additiveSymbols.length === 0;
  if (type === "additive") return additiveSymbols.length > 0;
  return symbols.length >= (type === "numeric" || type === "alphabetic" ? 2 : 1);
}

export function parseCounterStyle(raw: RawRule): CounterStyleRule | undefined {
  const name = parseAll(parseTokens(raw.prelude), customIdent(...FIXED_NAMES), new InitialContext());
  if (name === undefined) return undefined;
  const rule: CounterStyleRule = {
    name,
    system: descriptor(raw, "system", system) ?? { type: "symbolic" },
    symbols: descriptor(raw, "symbols", repeated(symbol)),
    additiveSymbols: descriptor(raw, "additive-symbols", additiveSymbols),
    negative: descriptor(raw, "negative", repeated(symbol, 2)),
    prefix: descriptor(raw, "prefix", symbol),
    suffix: descriptor(raw, "suffix", symbol),
    range: descriptor(raw, "range", either(keywords("auto"), commaList(bounds))),
    pad: descriptor(raw, "pad", weighted),
    fallback: descriptor(raw, "fallback", customIdent()),
  };
  return hasEnoughSymbols(rule) ? rule : undefined;
}
