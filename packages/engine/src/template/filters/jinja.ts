import {
  attributeOf,
  type Filter,
  isMissing,
  isSafe,
  isTruthy,
  markSafe,
  splitArguments,
  type TemplateLanguage,
  toEntries,
  toItems,
  toMarkupIn,
  toText,
  withParameters,
} from "../values.js";
import { round, sum } from "./decimal.js";

export interface FilterContext {
  readonly language: TemplateLanguage;
  readonly nunjucksFilters: Readonly<Record<string, Filter>>;
  applyFilter(name: string, values: unknown[]): unknown;
  applyTest(name: string, values: unknown[]): boolean;
}

function keyOf(item: unknown, attribute: unknown, isCaseSensitive: unknown): unknown {
  const key = attributeOf(item, attribute);
  return typeof key === "string" && !isCaseSensitive ? key.toLowerCase() : key;
}

function isLess(left: unknown, right: unknown): boolean {
  return typeof left === "string" && typeof right === "string" ? left < right : Number(left) < Number(right);
}

const extreme = (beats: (challenger: unknown, best: unknown) => boolean) =>
  withParameters(["case_sensitive", "attribute"], (value, { case_sensitive, attribute }) => {
    const key = (item: unknown) => keyOf(item, attribute, case_sensitive);
    const items = toItems(value);
    return items.reduce((best, item) => (beats(key(item), key(best)) ? item : best), items[0]);
  });

const unique = withParameters(["case_sensitive", "attribute"], (value, { case_sensitive, attribute }) => {
  const seen = new Set<unknown>();
  return toItems(value).filter((item) => {
    const key = keyOf(item, attribute, case_sensitive);
    return !seen.has(key) && seen.add(key);
  });
});

const fallBack = withParameters(["default_value", "boolean"], (value, { default_value = "", boolean }) =>
  (boolean ? isTruthy(value) : value !== undefined) ? value : default_value,
);

/** As in Jinja, JSON is made safe for a `<script>` and for an attribute in single quotes. */
const toUnicodeEscape = (character: string) => `\\u00${character.charCodeAt(0).toString(16)}`;

function map(context: FilterContext): Filter {
  return (value, ...rest) => {
    const { positional, keywords } = splitArguments(rest);
    if (positional.length === 0 && keywords.attribute === undefined) {
      throw new Error('it needs a filter or an attribute, as in map("upper") or map(attribute="name")');
    }
    return toItems(value).map((item) =>
      positional.length === 0
        ? (attributeOf(item, keywords.attribute) ?? keywords.default)
        : context.applyFilter(toText(rest[0]), [item, ...rest.slice(1)]),
    );
  };
}

function selectByAttribute(context: FilterContext, keeps: boolean): Filter {
  return (value, attribute, test = "truthy", ...rest) =>
    toItems(value).filter((item) => context.applyTest(toText(test), [attributeOf(item, attribute), ...rest]) === keeps);
}

/** Jinja's filters that nunjucks lacks, and those that it has with less than Jinja's meaning. */
export function jinjaFilters(context: FilterContext): Record<string, Filter> {
  const toMarkup = (value: unknown) => toMarkupIn(context.language, value);
  return {
    map: map(context),
    min: extreme(isLess),
    max: extreme((challenger, best) => isLess(best, challenger)),
    unique,
    items: toEntries,
    tojson: withParameters(["indent"], (value, { indent = 0 }) => {
      const json = JSON.stringify(value ?? null, null, Number(indent));
      return context.language === "html" ? markSafe(json.replace(/[<>&']/g, toUnicodeEscape)) : json;
    }),
    default: fallBack,
    d: fallBack,
    selectattr: selectByAttribute(context, true),
    rejectattr: selectByAttribute(context, false),
    round: withParameters(["precision", "method"], (value, { precision = 0, method = "common" }) =>
      isMissing(value) || value === "" ? value : round(value, Number(precision), toText(method)),
    ),
    sum: withParameters(["attribute", "start"], (value, { attribute, start = 0 }) =>
      sum([start, ...toItems(value).map((item) => attributeOf(item, attribute))]),
    ),
    join: withParameters(["d", "attribute"], (value, { d: separator, attribute }) => {
      const items = toItems(value).map((item) => attributeOf(item, attribute));
      if (!isSafe(separator) && !items.some(isSafe)) return items.map(toText).join(toText(separator));
      return markSafe(items.map(toMarkup).join(toMarkup(separator)));
    }),
    replace: (value, old, replacement, ...rest) =>
      context.nunjucksFilters.replace(value, old, isSafe(value) ? toMarkup(replacement) : replacement, ...rest),
    string: (value) => (isSafe(value) ? value : toText(value)),
    escape: (value) => markSafe(toMarkup(value)),
    e: (value) => markSafe(toMarkup(value)),
    nl2br: (value) => {
      const lines = toText(value).split(/\r?\n/);
      return markSafe((isSafe(value) ? lines : lines.map(toMarkup)).join("<br>"));
    },
  };
}

/** Jinja's tests that nunjucks lacks or gives another meaning. */
export const JINJA_TESTS: Readonly<Record<string, Filter>> = {
  truthy: isTruthy,
  falsy: (value) => !isTruthy(value),
  none: (value) => value === null,
  true: (value) => value === true,
  false: (value) => value === false,
  in: (value, container) => toItems(container).includes(value),
  "==": (left, right) => left === right,
  "!=": (left, right) => left !== right,
  "<": isLess,
  ">": (left, right) => isLess(right, left),
  "<=": (left, right) => !isLess(right, left),
  ">=": (left, right) => !isLess(left, right),
};
