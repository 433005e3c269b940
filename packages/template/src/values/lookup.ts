// `a.b`, `a[b]` and `a[b:c]`. This is where an untrusted template is held to its data's own properties.
import { Fault } from "../faults.js";
import type { Run } from "../run/run.js";
import { amountOf, toInteger } from "./amounts.js";
import { keyText } from "./collections.js";
import { asText, Cell, Group, Groups, isMissing, TemplateValue } from "./kinds.js";
import { charactersOf, describe, likeOriginal, toText } from "./text.js";

const GROUP_FIELDS: ReadonlyMap<string, number> = new Map(Object.entries({ grouper: 0, key: 0, list: 1, value: 1 }));

/** A property as JavaScript has it, with a method not yet bound. */
export function propertyOf(run: Run, target: unknown, name: string): unknown {
  if (isMissing(target) || target instanceof TemplateValue) return undefined;
  if (run.isUntrusted && (typeof target === "function" || !Object.hasOwn(Object(target), name))) return undefined;
  return (target as Record<string, unknown>)[name];
}

export const findGroup = (run: Run, groups: Groups, name: string) => {
  run.budget.step(groups.length);
  return groups.find(([key]) => keyText(run, key) === name);
};

export function getField(run: Run, target: unknown, name: string): unknown {
  if (target instanceof TemplateValue) {
    const field = target.field(name);
    return field === undefined && target instanceof Cell ? getField(run, target.text, name) : field;
  }
  if (target instanceof Group && GROUP_FIELDS.has(name)) return target[GROUP_FIELDS.get(name) ?? 0];
  if (target instanceof Groups)
    return findGroup(run, target, name)?.[1] ?? (name === "length" ? target.length : undefined);
  const value = propertyOf(run, target, name);
  if (typeof value === "function") return value.bind(target);
  if (value === undefined && target instanceof Map) return target.get(name);
  return value;
}

/** In Jinja `groups[0]` is the first group. In nunjucks it is the items whose key is 0, such as those without VAT. */
function getGroup(run: Run, groups: Groups, index: number): unknown {
  const group = findGroup(run, groups, String(index));
  if (!group && (index < 0 || groups.every(([key]) => amountOf(run, key) === undefined))) return groups.at(index);
  if (groups.at(index)) {
    run.noteDifference(
      `The keys of these groups are numbers, so [${index}] is the items with that key. In Jinja it is a group, by its ` +
        `place. Write ["${index}"] for the one, or (groups | list)[${index}] for the other.`,
    );
  }
  return group?.[1];
}

export function getItem(run: Run, target: unknown, key: unknown): unknown {
  if (typeof key === "string") return getField(run, target, key);
  if (isMissing(target) || key === undefined) return undefined;
  if (target instanceof Map && target.has(key)) return target.get(key);
  const index = key instanceof Cell ? key.meaning : key;
  if (typeof index === "number" && Number.isInteger(index)) {
    if (Array.isArray(target)) return target instanceof Groups ? getGroup(run, target, index) : target.at(index);
    const character = asText(target) === undefined ? undefined : charactersOf(toText(run, target)).at(index);
    if (character !== undefined) return likeOriginal(run, target, character);
  }
  const value = getField(run, target, keyText(run, key));
  return value === undefined && key instanceof Cell ? getField(run, target, String(key.meaning)) : value;
}

/** Follows a path such as `"address.city"` or `"lines.0"`. */
export function followPath(run: Run, start: unknown, path: readonly string[]): unknown {
  let value = start;
  for (const name of path) value = getField(run, value, name);
  return value;
}

/** https://docs.python.org/3/library/stdtypes.html#common-sequence-operations */
export function getSlice(run: Run, target: unknown, [start, stop, stride]: readonly unknown[]): unknown {
  if (isMissing(target)) return target;
  const isText = asText(target) !== undefined;
  if (!isText && !Array.isArray(target)) {
    const advice = typeof target === "number" ? ". Make text of it first: (number | string)[…]" : "";
    throw new Fault(`${describe(target)} cannot be sliced${advice}`);
  }
  const items: ArrayLike<unknown> = Array.isArray(target) ? target : charactersOf(toText(run, target));
  const step = isMissing(stride) ? 1 : toInteger(run, stride, "the step of a slice");
  if (step === 0) throw new Fault("the step of a slice cannot be 0");
  const [lowest, highest] = step > 0 ? [0, items.length] : [-1, items.length - 1];
  const bound = (given: unknown, fallback: number) => {
    if (isMissing(given)) return fallback;
    const index = toInteger(run, given, "the bound of a slice");
    return Math.min(highest, Math.max(lowest, index < 0 ? index + items.length : index));
  };
  const first = bound(start, step > 0 ? lowest : highest);
  const length = Math.max(0, Math.ceil((bound(stop, step > 0 ? highest : lowest) - first) / step));
  run.budget.makeList(length);
  const picked = Array.from({ length }, (_item, index) => items[first + index * step]);
  return isText ? likeOriginal(run, target, picked.join("")) : picked;
}
