import type { CounterStyleName, ListStyleType } from "../values/types.js";
import type { CounterStyleRule, Weighted } from "./counter-style-rule.js";
import { DECIMAL, PREDEFINED_STYLES } from "./predefined.js";

/** A longer representation falls back, as in browsers: `symbolic` would otherwise spell two billion symbols. */
const MAX_SYMBOLS = 120;
const MAX_REPEATED_LENGTH = 2000;

function repeated(symbol: string, count: number): string | undefined {
  const isShort = count <= 1 || (count <= MAX_SYMBOLS && count * symbol.length <= MAX_REPEATED_LENGTH);
  return isShort ? symbol.repeat(count) : undefined;
}

function positional(value: number, symbols: readonly string[], firstDigit: 0 | 1): string {
  let text = "";
  let rest = value;
  do {
    text = symbols[(rest - firstDigit) % symbols.length] + text;
    rest = Math.floor((rest - firstDigit) / symbols.length);
  } while (rest > 0);
  return text;
}

function additive(value: number, tuples: readonly Weighted[]): string | undefined {
  if (value === 0) return tuples.find(({ weight }) => weight === 0)?.symbol;
  let text = "";
  let rest = value;
  for (const { weight, symbol } of tuples) {
    const count = weight > 0 ? Math.floor(rest / weight) : 0;
    const part = repeated(symbol, count);
    if (part === undefined) return undefined;
    text += part;
    rest -= count * weight;
  }
  return rest === 0 ? text : undefined;
}

function spell(value: number, { system, symbols = [], additiveSymbols = [] }: CounterStyleRule): string | undefined {
  const cyclic = () => symbols.at((value - 1) % symbols.length);
  switch (system.type) {
    case "cyclic":
      return cyclic();
    case "fixed":
      return symbols[value - system.first];
    case "numeric":
      return positional(value, symbols, 0);
    case "alphabetic":
      return value > 0 ? positional(value, symbols, 1) : undefined;
    case "additive":
      return additive(value, additiveSymbols);
    case "algorithm":
      return system.spell(value);
    default: {
      const count = Math.ceil(value / symbols.length);
      return count > 0 ? repeated(cyclic() ?? "", count) : undefined;
    }
  }
}

function isInRange(value: number, { range = "auto", system: { type } }: CounterStyleRule): boolean {
  if (range !== "auto") return range.some(([least, most]) => value >= least && value <= most);
  if (type === "alphabetic" || type === "symbolic") return value >= 1;
  return type !== "additive" || value >= 0;
}

/** https://drafts.csswg.org/css-counter-styles/#generate-a-counter */
function represent(value: number, style: CounterStyleRule): string | undefined {
  const { system, negative = ["-"], pad } = style;
  const isSigned = value < 0 && system.type !== "cyclic" && system.type !== "fixed";
  const digits = isInRange(value, style) ? spell(isSigned ? -value : value, style) : undefined;
  if (digits === undefined) return undefined;
  const [before = "", after = ""] = isSigned ? negative : [];
  const padding = pad ? repeated(pad.symbol, Math.max(pad.weight - [...(before + digits + after)].length, 0)) : "";
  return padding === undefined ? undefined : before + padding + digits + after;
}

/** The predefined counter styles, and those of a document's `@counter-style` rules. */
export class CounterStyles {
  readonly #rules: ReadonlyMap<string, CounterStyleRule>;
  /** With all that they extend filled in. */
  readonly #resolved = new Map<string, CounterStyleRule>();

  constructor(rules: readonly CounterStyleRule[] = []) {
    this.#rules = new Map(rules.map((rule) => [rule.name, rule]));
  }

  /** The text of `counter(name, style)`. */
  format(value: number, name: CounterStyleName): string {
    if (name === "decimal") return String(value);
    if (name === "none") return "";
    const tried = new Set<string>();
    for (let style = this.#resolve(name); !tried.has(style.name); style = this.#resolve(style.fallback ?? "decimal")) {
      const text = represent(value, style);
      if (text !== undefined) return text;
      tried.add(style.name);
    }
    return String(value);
  }

  /** The text of a list item's marker, with its prefix and suffix. */
  marker(value: number, type: ListStyleType): string {
    if (typeof type === "object" && "text" in type) return type.text;
    if (type === "none") return "";
    const { prefix = "", suffix = ". " } = this.#resolve(type);
    return prefix + this.format(value, type) + suffix;
  }

  #find(name: string): CounterStyleRule {
    return this.#rules.get(name) ?? PREDEFINED_STYLES.get(name.toLowerCase())?.(name) ?? DECIMAL;
  }

  #resolve(name: CounterStyleName): CounterStyleRule {
    if (typeof name === "object") {
      const system = name.system === "fixed" ? { type: name.system, first: 1 } : { type: name.system };
      return { name: "", system, symbols: name.symbols, suffix: " " };
    }
    return this.#resolved.get(name) ?? this.#resolveChain(name);
  }

  /** https://drafts.csswg.org/css-counter-styles/#extends-system: each style in a cycle extends `decimal`. */
  #resolveChain(name: string): CounterStyleRule {
    const chain = new Set<CounterStyleRule>();
    let last = this.#find(name);
    while (last.system.type === "extends" && !chain.has(last)) {
      chain.add(last);
      last = this.#resolved.get(last.system.name) ?? this.#find(last.system.name);
    }
    let isInCycle = chain.has(last);
    let style = last;
    for (const rule of [...chain].reverse()) {
      const base = isInCycle ? DECIMAL : style;
      const own = Object.fromEntries(Object.entries(rule).filter(([, value]) => value !== undefined));
      style = { ...base, ...own, system: base.system };
      this.#resolved.set(rule.name, style);
      isInCycle &&= rule !== last;
    }
    this.#resolved.set(name, style);
    return style;
  }
}
