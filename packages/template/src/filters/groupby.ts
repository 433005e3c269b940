import { Fault } from "../faults.js";
import { withOptions } from "../run/arguments.js";
import type { Run } from "../run/run.js";
import { amountOf } from "../values/amounts.js";
import { keyText, toItems } from "../values/collections.js";
import { asText, Callable, Group, Groups, isTruthy, NO_NAMED_ARGUMENTS } from "../values/kinds.js";
import { compareNumbers } from "../values/numbers.js";
import { toPlain } from "../values/plain.js";
import { quote } from "../values/text.js";
import { attributesOf } from "./attributes.js";

/** As in nunjucks, a function may give the key. */
function keysOf(run: Run, items: readonly unknown[], attribute: unknown, fallback: unknown): readonly unknown[] {
  if (attribute instanceof Callable)
    return items.map((item) => attribute.call(run, { positional: [item], named: NO_NAMED_ARGUMENTS }));
  if (typeof attribute === "function" && !run.isUntrusted)
    return items.map((item, index) => attribute(toPlain(run, item), index));
  if (attribute === undefined) throw new Fault('it needs an attribute, as in groupby("category")');
  const keys = attributesOf(run, items, attribute, fallback === undefined ? "fault" : "allowed");
  return keys.map((key) => (key === undefined ? fallback : key));
}

function noteCase(run: Run, names: Iterable<string>): void {
  const seen = new Map<string, string>();
  for (const name of names) {
    const twin = seen.get(name.toLowerCase());
    seen.set(name.toLowerCase(), name);
    if (twin === undefined) continue;
    run.noteDifference(
      `${quote(twin)} and ${quote(name)} are two groups here, and one in Jinja. Add case_sensitive=true or false.`,
    );
  }
}

/** Numbers, amounts and dates ascend. Other keys follow, in the order in which they first appear. */
export const groupby = withOptions(
  ["attribute", "default", "case_sensitive"],
  (run, value, attribute, fallback, isCaseSensitive) => {
    const items = toItems(run, value);
    const ignoresCase = isCaseSensitive !== undefined && !isTruthy(isCaseSensitive);
    const groups = new Map<string, [key: unknown, items: unknown[]]>();
    run.budget.makeList(8 * items.length);
    for (const [index, key] of keysOf(run, items, attribute, fallback).entries()) {
      const text = keyText(run, key);
      const name = ignoresCase && asText(key) !== undefined ? text.toLowerCase() : text;
      const group = groups.get(name);
      if (group) group[1].push(items[index]);
      else groups.set(name, [key, [items[index]]]);
      if (!group) run.budget.makeText(name.length);
    }
    if (isCaseSensitive === undefined) noteCase(run, groups.keys());
    const ranked = [...groups.values()].map((pair) => ({
      pair,
      rank: amountOf(run, pair[0]) ?? Number.POSITIVE_INFINITY,
    }));
    ranked.sort((first, second) => compareNumbers(first.rank, second.rank) || 0);
    return Groups.from(ranked, ({ pair }) => Group.from(pair));
  },
);
