// Lists, text and mappings, whichever of JavaScript's or the template's kinds they are.
import { Fault } from "../faults.js";
import type { Run } from "../run/run.js";
import { asText, Dict, Groups, isMissing, Miscalculation, TemplateValue } from "./kinds.js";
import { describe, toText } from "./text.js";

export type Pair = [key: unknown, value: unknown];

const isIterable = (value: object): value is Iterable<unknown> => Symbol.iterator in value;

export function isMapping(value: unknown): value is object {
  if (typeof value !== "object" || value === null) return false;
  if (value instanceof TemplateValue) return value instanceof Dict;
  return value instanceof Map || !(isIterable(value) || value instanceof Date || value instanceof RegExp);
}

export const isCollection = (value: unknown) =>
  asText(value) !== undefined || isMapping(value) || (typeof value === "object" && value !== null && isIterable(value));

function counted<Item>(run: Run, items: Item[]): Item[] {
  run.budget.step(items.length);
  return items;
}

export function toEntries(run: Run, value: unknown): Pair[] {
  if (isMissing(value)) return [];
  if (value instanceof Dict)
    return counted(
      run,
      Array.from(value.entries.values(), ([key, item]): Pair => [key, item]),
    );
  if (value instanceof Groups)
    return counted(
      run,
      value.map(([key, items]): Pair => [key, items]),
    );
  if (value instanceof Map) return counted(run, [...value]);
  if (isMapping(value) || Array.isArray(value)) return counted(run, Object.entries(value));
  throw new Fault(`${describe(value)} is not a mapping`);
}

/** What a loop goes through. A mapping gives its keys. The result may be the value itself, so it is not for changing. */
export function toItems(run: Run, value: unknown): readonly unknown[] {
  if (Array.isArray(value)) return counted(run, value);
  if (isMissing(value) || (value instanceof Miscalculation && !value.reason)) return [];
  if (isMapping(value)) return toEntries(run, value).map(([key]) => key);
  const text = asText(value);
  if (text !== undefined) {
    run.budget.makeList(text.length);
    return [...text];
  }
  if (typeof value !== "object" || !isIterable(value)) throw new Fault(`${describe(value)} is not a list`);
  const items: unknown[] = [];
  for (const item of value) {
    run.budget.growList(items.push(item), 1);
  }
  return items;
}

/** A mapping has one key for 1 and "1", as an object has. */
export const keyText = (run: Run, key: unknown) => (isMissing(key) ? String(key) : toText(run, key));

export function hasKey(run: Run, mapping: object, key: unknown): boolean {
  if (mapping instanceof Map) return mapping.has(key) || mapping.has(keyText(run, key));
  const name = keyText(run, key);
  if (mapping instanceof Dict) return mapping.entries.has(name);
  return Object.hasOwn(mapping, name) || (!run.isUntrusted && name in mapping && !(name in Object.prototype));
}

/** One key of a mapping costs about as much as this many items of a list. */
const ITEMS_PER_ENTRY = 12;

export function setKey(run: Run, mapping: object, key: unknown, value: unknown): void {
  const name = keyText(run, key);
  if (!hasKey(run, mapping, key)) run.budget.makeList(ITEMS_PER_ENTRY);
  run.changes.before(mapping);
  if (mapping instanceof Dict) mapping.entries.set(name, [mapping.entries.get(name)?.[0] ?? key, value]);
  else if (mapping instanceof Map) mapping.set(key, value);
  // Defining it, unlike assigning, cannot reach a prototype or a setter.
  else Object.defineProperty(mapping, name, { value, writable: true, enumerable: true, configurable: true });
}

export function deleteKey(run: Run, mapping: object, key: unknown): void {
  run.changes.before(mapping);
  if (mapping instanceof Dict) mapping.entries.delete(keyText(run, key));
  else if (mapping instanceof Map) mapping.delete(key);
  else Reflect.deleteProperty(mapping, keyText(run, key));
}

export function makeDict(run: Run, pairs: Iterable<Readonly<Pair>>, dict = new Dict()): Dict {
  run.budget.makeList(2 * ITEMS_PER_ENTRY);
  for (const [key, value] of pairs) setKey(run, dict, key, value);
  return dict;
}

/** The pairs of a mapping, or a list of pairs. */
export function toPairs(run: Run, value: unknown): Pair[] {
  if (isMapping(value)) return toEntries(run, value);
  return toItems(run, value).map((item) => {
    if (Array.isArray(item) && item.length === 2) return [item[0], item[1]];
    throw new Fault(`${describe(item)} is not a pair of a key and a value`);
  });
}
