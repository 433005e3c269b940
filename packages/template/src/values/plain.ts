// What users' filters and functions, and JavaScript's methods, are handed: plain numbers, lists and objects.
import { Loop } from "../run/loop.js";
import type { Run } from "../run/run.js";
import { keyText, makeDict, toEntries } from "./collections.js";
import {
  type Arguments,
  Callable,
  Cell,
  Dict,
  Entry,
  Groups,
  isPlainObject,
  Miscalculation,
  NO_NAMED_ARGUMENTS,
  TemplateValue,
} from "./kinds.js";
import { Decimal } from "./numbers.js";
import { reported } from "./text.js";

function convert(run: Run, value: TemplateValue | Groups): unknown {
  if (value instanceof Entry) return { key: value.text, value: toPlain(run, value.value) };
  if (value instanceof Cell) return value.meaning;
  if (value instanceof Decimal) return value.valueOf();
  if (value instanceof Dict || value instanceof Groups) {
    const copy = {};
    run.changes.plainCopies.set(value, copy);
    const entries = toEntries(run, value).map(([key, item]) => [keyText(run, key), toPlain(run, item)]);
    return Object.defineProperties(copy, Object.getOwnPropertyDescriptors(Object.fromEntries(entries)));
  }
  if (value instanceof Miscalculation) return reported(run, value);
  if (value instanceof Loop) return value.toJSON();
  if (!(value instanceof Callable)) return {};
  // JavaScript offers a callback more than it may want.
  const parameters = value.field("catch_varargs") ? undefined : value.field("arguments");
  return (...values: unknown[]) => {
    const positional = Array.isArray(parameters) ? values.slice(0, parameters.length) : values;
    return toPlain(run, value.call(run, { positional, named: NO_NAMED_ARGUMENTS }));
  };
}

/** A list or object is copied only if something in it has to change. */
export function toPlain(run: Run, value: unknown): unknown {
  if (typeof value !== "object" || value === null) return value;
  const { plainCopies } = run.changes;
  const known = plainCopies.get(value);
  if (known) return known;
  if (value instanceof TemplateValue || value instanceof Groups) return convert(run, value);
  if (!Array.isArray(value) && !isPlainObject(value)) return value;
  plainCopies.set(value, value);
  // Descriptors, so that looking runs none of the data's getters.
  const fields = Array.isArray(value) ? [] : Object.entries(Object.getOwnPropertyDescriptors(value));
  const items: unknown[] = Array.isArray(value) ? value : fields.map(([, field]) => field.value);
  run.budget.step(items.length);
  const plain = items.map((item) => toPlain(run, item));
  if (plain.every((item, index) => Object.is(item, items[index]))) return value;
  const changed = fields.flatMap(([name], index) => (plain[index] === items[index] ? [] : [[name, plain[index]]]));
  const copy = Array.isArray(value) ? plain : { ...value, ...Object.fromEntries(changed) };
  plainCopies.set(value, copy);
  return copy;
}

/** As in nunjucks, named arguments are a last, marked object. */
export function toPlainArguments(run: Run, { positional, named }: Arguments): unknown[] {
  const values = named.size === 0 ? positional : [...positional, makeDict(run, [...named, ["__keywords", true]])];
  return values.map((value) => toPlain(run, value));
}
