// https://jinja.palletsprojects.com/en/stable/templates/#list-of-builtin-filters
import nunjucks from "nunjucks/src/filters.js";
import { Fault } from "../faults.js";
import { type Routine, withOptions, withValues } from "../run/arguments.js";
import type { Run } from "../run/run.js";
import { NothingToPrint, toInteger, toNumber } from "../values/amounts.js";
import { isCollection, isMapping, keyText, toEntries, toItems } from "../values/collections.js";
import { asText, Entry, isMissing, isTruthy, Miscalculation } from "../values/kinds.js";
import { getField, getItem } from "../values/lookup.js";
import { addNumbers, OPERATORS } from "../values/operators.js";
import { orderOf, sortBy } from "../values/sorting.js";
import { charactersOf, concatenate, describe, likeOriginal, toText } from "../values/text.js";
import { attributesOf } from "./attributes.js";

/** For the filters that nunjucks let print nothing for a value that is no list. */
function itemsOrNone(run: Run, value: unknown, name: string): readonly unknown[] {
  if (value instanceof Miscalculation || isCollection(value)) return toItems(run, value);
  // `items.length and items` gives 0 for an empty list.
  if (!value) return [];
  run.suspect(`${name} takes a list or a text, not ${describe(value)}.`);
  return [];
}

const pickAt = (index: number, name: string) =>
  withOptions([], (run, value) => {
    if (Array.isArray(value)) return value.at(index);
    return asText(value) === undefined ? itemsOrNone(run, value, name).at(index) : getItem(run, value, index);
  });

const length = withOptions([], (run, value) => {
  if (Array.isArray(value)) return value.length;
  if (asText(value) !== undefined) return charactersOf(toText(run, value)).length;
  const items = itemsOrNone(run, value, "length");
  return isCollection(value) || !isTruthy(value) ? items.length : undefined;
});

const extreme = (direction: 1 | -1) =>
  withOptions(["case_sensitive", "attribute"], (run, value, isCaseSensitive, attribute) => {
    const items = toItems(run, value);
    const order = orderOf(run, attributesOf(run, items, attribute), isTruthy(isCaseSensitive));
    return items[items.reduce<number>((best, _item, index) => (direction * order(index, best) > 0 ? index : best), 0)];
  });

const sum = withOptions(["attribute", "start"], (run, value, attribute, start = 0) => {
  const amounts = attributesOf(run, toItems(run, value), attribute);
  if (Array.isArray(start)) return amounts.reduce((total, item) => OPERATORS.Add(run, total, item), start);
  if (attribute !== undefined && amounts.length > 0 && amounts.every((amount) => amount === undefined))
    throw new NothingToPrint();
  return amounts.reduce<unknown>(
    (total, amount, index) => {
      if (isMissing(amount) || amount === "") {
        const what = attribute === undefined ? "is empty" : `has no ${toText(run, attribute)}`;
        throw new Fault(`item ${index + 1} ${what}. To leave such items out, put select or selectattr before sum`);
      }
      return addNumbers(run, total, toNumber(run, amount));
    },
    toNumber(run, start),
  );
});

const sort = withOptions(
  ["reverse", "case_sensitive", "attribute"],
  (run, value, reverse, isCaseSensitive, attribute) => {
    const items = itemsOrNone(run, value, "sort");
    const attributes = attribute === undefined ? [undefined] : toText(run, attribute).split(",");
    const orders = attributes.map((each) => orderOf(run, attributesOf(run, items, each), isTruthy(isCaseSensitive)));
    return sortBy(run, items, orders, isTruthy(reverse));
  },
);

const dictsort = withOptions(
  ["case_sensitive", "by", "reverse"],
  (run, value, isCaseSensitive, by = "key", reverse) => {
    if (by !== "key" && by !== "value") throw new Fault(`it sorts by "key" or "value", not ${describe(by)}`);
    const pairs = toEntries(run, value);
    const keys = pairs.map((pair) => pair[by === "key" ? 0 : 1]);
    return sortBy(run, pairs, [orderOf(run, keys, isTruthy(isCaseSensitive))], isTruthy(reverse));
  },
);

const unique = withOptions(["case_sensitive", "attribute"], (run, value, isCaseSensitive, attribute) => {
  const items = toItems(run, value);
  const seen = new Set<string>();
  const keys = attributesOf(run, items, attribute).map((key) => {
    const text = keyText(run, typeof key === "boolean" ? Number(key) : key);
    run.budget.makeText(text.length);
    return isTruthy(isCaseSensitive) || asText(key) === undefined ? text : text.toLowerCase();
  });
  return items.filter((_item, index) => !seen.has(keys[index]) && seen.add(keys[index]));
});

const batch = withOptions(["linecount", "fill_with"], (run, value, linecount, filler) => {
  const items = itemsOrNone(run, value, "batch");
  const size = toInteger(run, linecount, "the size of a batch", 1);
  run.budget.makeList(4 * items.length + (filler === undefined ? 0 : size));
  const rows = Array.from({ length: Math.ceil(items.length / size) }, (_row, index) =>
    items.slice(index * size, (index + 1) * size),
  );
  const last = rows.at(-1) ?? [];
  while (filler !== undefined && rows.length > 0 && last.length < size) last.push(filler);
  return rows;
});

const slice = withOptions(["slices", "fill_with"], (run, value, slices, filler) => {
  const items = itemsOrNone(run, value, "slice");
  const count = toInteger(run, slices, "the number of slices", 1);
  run.budget.makeList(4 * count + items.length);
  const columns = nunjucks.slice(items, count);
  if (filler !== undefined) for (const column of columns.slice(items.length % count)) column.push(filler);
  return columns;
});

export const LIST_FILTERS: Readonly<Record<string, Routine>> = {
  ...{ length, count: length, sum, sort, dictsort, unique, batch, slice },
  first: pickAt(0, "first"),
  last: pickAt(-1, "last"),
  min: extreme(-1),
  max: extreme(1),
  random: withOptions([], (run, value) => nunjucks.random(itemsOrNone(run, value, "random"))),
  items: withOptions([], toEntries),
  attr: withValues(["name"], (run, value, name) => getField(run, value, toText(run, name))),
  list: withOptions([], (run, value) => {
    if (!isMapping(value)) return [...toItems(run, value)];
    return toEntries(run, value).map(([key, item]) => (typeof key === "string" ? new Entry(key, item) : key));
  }),
  reverse: withOptions([], (run, value) => {
    const items = itemsOrNone(run, value, "reverse").toReversed();
    return asText(value) === undefined ? items : likeOriginal(run, value, items.join(""));
  }),
  join: withOptions(["d", "attribute"], (run, value, separator, attribute) =>
    concatenate(run, attributesOf(run, toItems(run, value), attribute), separator),
  ),
};
