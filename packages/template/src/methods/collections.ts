// https://docs.python.org/3/tutorial/datastructures.html
import { Fault } from "../faults.js";
import { bind, routines, withOptions, withValues } from "../run/arguments.js";
import type { Run } from "../run/run.js";
import { toInteger } from "../values/amounts.js";
import { deleteKey, hasKey, makeDict, setKey, toEntries, toItems, toPairs } from "../values/collections.js";
import { equals } from "../values/compare.js";
import { Groups, isTruthy } from "../values/kinds.js";
import { getField, getItem } from "../values/lookup.js";
import { orderOf, sortBy } from "../values/sorting.js";
import { describe, toText } from "../values/text.js";

/** Takes `removed` items out at `start`, and puts `added` there. Gives those that it took out. */
function splice(run: Run, list: unknown[], start: number, removed: number, added: readonly unknown[]): unknown[] {
  run.changes.before(list);
  run.budget.growList(list.length + added.length, added.length);
  run.budget.keep(Math.max(0, added.length - removed));
  const moved = list.splice(start);
  run.budget.step(moved.length);
  for (const item of added) list.push(item);
  for (const item of moved.slice(removed)) list.push(item);
  return moved.slice(0, removed);
}

/** As in Python, these give none. */
const changing = (parameters: readonly string[], change: (run: Run, list: unknown[], ...values: unknown[]) => void) =>
  withValues<unknown[]>(parameters, (run, list, ...values) => {
    change(run, list, ...values);
    return null;
  });

function indexOf(run: Run, list: readonly unknown[], item: unknown, start: unknown = 0): number {
  const from = toInteger(run, start, "the start");
  const index = toItems(run, list).findIndex(
    (each, at) => at >= (from < 0 ? from + list.length : from) && equals(run, each, item),
  );
  if (index < 0) throw new Fault(`${describe(item)} is not in the list`);
  return index;
}

const views = {
  items: withOptions<object>([], toEntries),
  keys: withOptions<object>([], (run, mapping) => toEntries(run, mapping).map(([key]) => key)),
  values: withOptions<object>([], (run, mapping) => toEntries(run, mapping).map(([, value]) => value)),
  get: withValues<object>(["key", "default"], (run, mapping, key, fallback = null) => {
    const value = mapping instanceof Groups ? getField(run, mapping, toText(run, key)) : getItem(run, mapping, key);
    if (value === null && fallback !== null)
      run.noteDifference("get gives its default for a value of none here, but not in Jinja. Write (a.b or default).");
    return value ?? fallback;
  }),
};

export const LIST_METHODS = routines<unknown[]>(views, {
  append: changing(["item"], (run, list, item) => splice(run, list, list.length, 0, [item])),
  extend: changing(["items"], (run, list, items) => splice(run, list, list.length, 0, [...toItems(run, items)])),
  insert: changing(["index", "item"], (run, list, at, item) =>
    splice(run, list, toInteger(run, at, "the index"), 0, [item]),
  ),
  remove: changing(["item"], (run, list, item) => splice(run, list, indexOf(run, list, item), 1, [])),
  clear: changing([], (run, list) => splice(run, list, 0, list.length, [])),
  pop: withOptions(["index"], (run, list, index) => {
    if (index === undefined) return splice(run, list, -1, 1, [])[0];
    return splice(run, list, toInteger(run, index, "the index", -list.length, list.length - 1), 1, [])[0];
  }),
  index: withValues(["item", "start"], indexOf),
  count: withValues(["item"], (run, list, item) => toItems(run, list).filter((each) => equals(run, each, item)).length),
  copy: withOptions([], (_run, list) => [...list]),
  // These two give the list, as JavaScript's do.
  reverse: withOptions([], (run, list) => splice(run, list, 0, list.length, list.toReversed()) && list),
  sort: (run, list, given, name) => {
    const [reverse] = bind(run, name, ["reverse"], given);
    splice(run, list, 0, list.length, sortBy(run, list, [orderOf(run, list, true)], isTruthy(reverse)));
    return list;
  },
  push: (run, list, { positional }) => splice(run, list, list.length, 0, positional) && list.length,
});

export const MAPPING_METHODS = routines<object>(views, {
  update: (run, mapping, { positional, named }) => {
    const pairs = [...positional.flatMap((other) => toPairs(run, other)), ...named];
    for (const [key, value] of pairs) setKey(run, mapping, key, value);
    return null;
  },
  setdefault: withValues(["key", "default"], (run, mapping, key, fallback = null) => {
    if (!hasKey(run, mapping, key)) setKey(run, mapping, key, fallback);
    return getItem(run, mapping, key);
  }),
  pop: withValues(["key", "default"], (run, mapping, key, fallback) => {
    if (!hasKey(run, mapping, key) && fallback === undefined)
      throw new Fault(`the mapping has no key ${describe(key)}`);
    const value = hasKey(run, mapping, key) ? getItem(run, mapping, key) : fallback;
    deleteKey(run, mapping, key);
    return value;
  }),
  popitem: withOptions([], (run, mapping) => {
    const last = toEntries(run, mapping).at(-1);
    if (!last) throw new Fault("the mapping is empty");
    deleteKey(run, mapping, last[0]);
    return last;
  }),
  clear: withOptions([], (run, mapping) => {
    for (const [key] of toEntries(run, mapping)) deleteKey(run, mapping, key);
    return null;
  }),
  copy: withOptions([], (run, mapping) => makeDict(run, toEntries(run, mapping))),
});
