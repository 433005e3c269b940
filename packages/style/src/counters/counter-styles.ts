import type { CounterStyleName, ListStyleType } from "../values/types.js";
import type { CounterStyleRule, Weighted } from "./counter-style-rule.js";
import { DECIMAL, PREDEFINED_STYLES } from "./predefined.js";

/** A longer representation falls back, as in browsers: `symbolic` would otherwise spell two billion symbols. */
const MAX_SYMBOLS = 120;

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
    if (count > MAX_SYMBOLS) return undefined;
    text += symbol.repeat(count);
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
      return count > 0 && count <= MAX_SYMBOLS ? cyclic()?.repeat(count) : undefined;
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
  const missing = pad ? Math.min(pad.weight, MAX_SYMBOLS) - [...(before + digits + after)].length : 0;
  return before + (pad && missing > 0 ? pad.symbol.repeat(missing) : "") + digits + after;
}

/** The predefined counter styles, and those of a document's `@counter-style` rules. */
export class CounterStyles {
  readonly #rules: ReadonlyMap<string, CounterStyleRule>;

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
    let style = this.#find(name);
    const extended = new Set([name]);
    while (style.system.type === "extends") {
      const baseName = style.system.name;
      const base = extended.has(baseName) ? DECIMAL : this.#find(baseName);
      extended.add(baseName);
      const own = Object.fromEntries(Object.entries(style).filter(([, value]) => value !== undefined));
      style = { ...base, ...own, system: base.system };
    }
    return style;
  }
}
