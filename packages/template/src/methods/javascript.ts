// JavaScript's own methods. A trusted template has them all, and an untrusted one a few that are harmless.
import { Fault } from "../faults.js";
import { call, paidFor } from "../run/calls.js";
import type { Run } from "../run/run.js";
import {
  type Arguments,
  asText,
  Cell,
  Dict,
  Groups,
  Markup,
  Miscalculation,
  NO_NAMED_ARGUMENTS,
} from "../values/kinds.js";
import { Decimal } from "../values/numbers.js";
import { toPlain } from "../values/plain.js";
import { describe, joinTexts, quote, toText } from "../values/text.js";

const words = (names: string) => new Set(names.split(" "));

const FOR_UNTRUSTED = new Map<object, ReadonlySet<string>>([
  [
    String.prototype,
    words(
      "toUpperCase toLowerCase trim trimStart trimEnd slice substring substr charAt at startsWith endsWith includes " +
        "indexOf lastIndexOf padStart padEnd repeat toString",
    ),
  ],
  [Number.prototype, words("toFixed toPrecision toString")],
  [Array.prototype, words("slice at includes indexOf lastIndexOf")],
]);

const CHANGING = words("shift unshift splice fill copyWithin");

/** What JavaScript would call the method on. */
function receiverOf(run: Run, target: unknown, name: string): unknown {
  if (target instanceof Cell)
    return name in Object(target.meaning) && !(name in String.prototype) ? target.meaning : target.text;
  if (target instanceof Markup) return target.valueOf();
  const isOurs =
    target instanceof Decimal || target instanceof Miscalculation || target instanceof Dict || target instanceof Groups;
  return isOurs ? toPlain(run, target) : target;
}

function callListed(run: Run, receiver: unknown, name: string, { positional }: Arguments, written: string): unknown {
  const prototype = Array.isArray(receiver) ? Array.prototype : Object.getPrototypeOf(receiver);
  if (Array.isArray(receiver) && name === "join")
    return joinTexts(run, receiver, toText(run, positional[0] ?? ","), toText);
  if (!FOR_UNTRUSTED.get(prototype)?.has(name))
    throw new Fault(`${describe(receiver)} has no method ${quote(name)} that an untrusted template may call`);
  // Anything but these would be converted by code that we do not count.
  const values = positional.map((value) => asText(value) ?? (typeof value === "object" ? Number.NaN : value));
  const length = asText(receiver)?.length ?? (Array.isArray(receiver) ? receiver.length : 1);
  if (typeof receiver === "string") run.budget.search(receiver, String(values[0]));
  else run.budget.step(length * (1 + run.budget.read(String(values[0])).length / 32));
  if (name === "repeat" || name.startsWith("pad"))
    run.budget.makeText(Math.max(0, Number(values[0]) || 0) * (name === "repeat" ? length : 1));
  try {
    return paidFor(run, Reflect.apply(prototype[name], receiver, values));
  } catch (cause) {
    if (!(cause instanceof RangeError || cause instanceof TypeError)) throw cause;
    throw new Fault(`${written}( ) cannot take ${positional.map(describe).join(", ")}`, { cause });
  }
}

/** Gives `absent()` if there is no such method. */
export function callJavaScriptMethod(
  run: Run,
  target: unknown,
  name: string,
  given: Arguments,
  written: string,
  absent: () => never,
) {
  const receiver = receiverOf(run, target, name);
  if (run.isUntrusted) return callListed(run, receiver, name, given, written);
  const method: unknown = Reflect.get(Object(receiver), name);
  if (typeof method !== "function") return absent();
  if (!Array.isArray(receiver)) return call(run, method, receiver, given, written);
  if (!CHANGING.has(name)) return call(run, method, toPlain(run, receiver), given, written);
  run.changes.before(receiver);
  return call(run, method, receiver, { positional: given.positional, named: NO_NAMED_ARGUMENTS }, written);
}
