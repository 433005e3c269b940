import { isDelimiter, isKeyword, splitTokens, type Token } from "../syntax/tokens.js";
import { length, number, ratio, resolution } from "../values/numeric.js";
import { type Parser, parseAll } from "../values/reader.js";
import { InitialContext, type Viewport } from "../values/units.js";
import { evaluateCondition, type Truth } from "./conditions.js";

export interface Medium extends Viewport {
  readonly type: "print" | "screen";
}

interface RangeFeature {
  readonly parse: Parser<number>;
  of(medium: Medium): number;
}

const SIZE_FEATURES: Readonly<Record<string, RangeFeature>> = {
  width: { parse: length, of: ({ width }) => width },
  height: { parse: length, of: ({ height }) => height },
  "aspect-ratio": { parse: ratio, of: ({ width, height }) => width / height },
};

const RANGE_FEATURES = new Map<string, RangeFeature>([
  ...Object.entries(SIZE_FEATURES),
  ...Object.entries(SIZE_FEATURES).map(([name, feature]) => [`device-${name}`, feature] as const),
  ["resolution", { parse: resolution, of: () => 1 }],
  ["-webkit-device-pixel-ratio", { parse: number, of: () => 1 }],
  ["color", { parse: number, of: () => 8 }],
  ["color-index", { parse: number, of: () => 0 }],
  ["monochrome", { parse: number, of: () => 0 }],
  ["grid", { parse: number, of: () => 0 }],
]);

const CONTAINER_FEATURES = new Map(
  Object.entries({ ...SIZE_FEATURES, "inline-size": SIZE_FEATURES.width, "block-size": SIZE_FEATURES.height }),
);

const FIXED_FEATURES = new Map(
  Object.entries({
    "prefers-color-scheme": "light",
    "prefers-reduced-motion": "no-preference",
    "prefers-reduced-transparency": "no-preference",
    "prefers-contrast": "no-preference",
    "forced-colors": "none",
    "color-gamut": "srgb",
    "dynamic-range": "standard",
    "display-mode": "browser",
    hover: "none",
    "any-hover": "none",
    pointer: "none",
    "any-pointer": "none",
    scripting: "none",
    "overflow-inline": "none",
  }),
);

function discreteValue(name: string, { type, width, height }: Medium): string | undefined {
  if (name === "orientation") return width > height ? "landscape" : "portrait";
  if (name === "update") return type === "print" ? "none" : "fast";
  if (name === "overflow-block") return type === "print" ? "paged" : "scroll";
  return FIXED_FEATURES.get(name);
}

function compare(left: number, operator: string, right: number): boolean {
  if (Math.abs(left - right) < 1e-6) return operator.endsWith("=");
  return left < right ? operator.startsWith("<") : operator.startsWith(">");
}

/** `400px <= width < 700px` */
function evaluateRange(tokens: readonly Token[], medium: Medium, features: typeof RANGE_FEATURES): Truth {
  const terms: Token[][] = [[]];
  const operators: string[] = [];
  for (const token of tokens) {
    if (token.type !== "delimiter" || !"<>=".includes(token.text)) terms[terms.length - 1].push(token);
    else if (terms[terms.length - 1].length === 0 && operators.length > 0)
      operators[operators.length - 1] += token.text;
    else {
      operators.push(token.text);
      terms.push([]);
    }
  }
  const named = terms.find((term) => term[0]?.type === "ident");
  const feature = named?.length === 1 ? features.get(named[0].name) : undefined;
  if (!feature || operators.length > 2 || !operators.every((text) => /^(?:[<>]=?|=)$/.test(text))) return undefined;
  const context = new InitialContext(medium);
  const values = terms.map((term) => (term === named ? feature.of(medium) : parseAll(term, feature.parse, context)));
  if (!values.every((value) => value !== undefined)) return undefined;
  if (operators.length === 0) return values[0] !== 0;
  return operators.every((operator, index) => compare(values[index], operator, values[index + 1]));
}

function evaluateFeature({ type, children }: Token, medium: Medium, features = RANGE_FEATURES): Truth {
  if (type !== "(") return undefined;
  const [first, colon, ...value] = children;
  const discrete = first?.type === "ident" ? discreteValue(first.name, medium) : undefined;
  if (discrete && !colon) return discrete !== "none" && discrete !== "no-preference";
  if (!isDelimiter(colon, ":")) return evaluateRange(children, medium, features);
  if (discrete) return value.length === 1 ? isKeyword(value[0], discrete) : undefined;
  const [, vendor = "", bound, name] = /^(-webkit-)?(min-|max-)?(.*)$/s.exec(first.name) ?? [];
  const feature = features.get(vendor + name);
  const wanted = feature && parseAll(value, feature.parse, new InitialContext(medium));
  if (!feature || wanted === undefined) return undefined;
  return compare(feature.of(medium), bound ? (bound === "min-" ? ">=" : "<=") : "=", wanted);
}

function matchesQuery(tokens: readonly Token[], medium: Medium): boolean {
  const condition = (part: readonly Token[]) => evaluateCondition(part, (test) => evaluateFeature(test, medium));
  const isNegated = isKeyword(tokens[0], "not");
  const [type, and, ...rest] = isNegated || isKeyword(tokens[0], "only") ? tokens.slice(1) : tokens;
  if (type?.type !== "ident") return condition(tokens) === true;
  if (["not", "only", "and", "or", "layer"].includes(type.name)) return false;
  if (and && (!isKeyword(and, "and") || rest.length === 0 || isKeyword(rest[1], "or"))) return false;
  const truth = (type.name === "all" || type.name === medium.type) && (!and || condition(rest));
  return truth === !isNegated;
}

/** https://drafts.csswg.org/mediaqueries/#mq-list */
export function matchesMedia(queries: readonly Token[], medium: Medium): boolean {
  return queries.length === 0 || splitTokens(queries, ",").some((query) => matchesQuery(query, medium));
}

/** https://drafts.csswg.org/css-conditional-5/#size-container */
export function matchesSize(condition: readonly Token[], { width, height }: Viewport): boolean {
  const medium = { type: "print", width, height } as const;
  return evaluateCondition(condition, (test) => evaluateFeature(test, medium, CONTAINER_FEATURES)) === true;
}

/** False if the list names only other media types, whatever the size of the page turns out to be. */
export function mayMatchMedia(queries: readonly Token[], type: Medium["type"]): boolean {
  const namesOtherType = (query: readonly Token[]) => {
    const first = query[isKeyword(query[0], "only") ? 1 : 0];
    return first?.type === "ident" && first.name !== "not" && first.name !== "all" && first.name !== type;
  };
  return !splitTokens(queries, ",").every(namesOtherType);
}
