// The argument `attribute` of the filters for lists, and the notice of one that is misspelt.
import { didYouMean } from "@fulgur/api";
import type { Run } from "../run/run.js";
import { isMapping, toEntries } from "../values/collections.js";
import { followPath } from "../values/lookup.js";
import { quote, toText } from "../values/text.js";

/** Enough to know what the items are like. */
const ITEMS_TO_SUGGEST_FROM = 20;
const NAMES_TO_SUGGEST_FROM = 200;

/** When it is a fault that no item has the attribute. A test for an optional field may rightly find none. */
export type Absence = "fault" | "fault-if-near-a-name" | "allowed";

function suggest(run: Run, items: readonly unknown[], path: readonly string[]): string {
  const sample = items.slice(0, ITEMS_TO_SUGGEST_FROM);
  const reach = (depth: number) => sample.map((item) => followPath(run, item, path.slice(0, depth)));
  const depth = path.findIndex((_name, index) => reach(index + 1).every((value) => value === undefined));
  const owners = reach(depth).filter(isMapping);
  const names = new Set(owners.flatMap((owner) => toEntries(run, owner).map(([key]) => toText(run, key))));
  // "discount" is no slip for "discountCode".
  const similar = [...names].filter((name) => Math.abs(name.length - path[depth].length) < 2);
  run.budget.step(similar.length * 100);
  return didYouMean(path[depth], similar.slice(0, NAMES_TO_SUGGEST_FROM));
}

/** The attribute of each item, or without one the items themselves. */
export function attributesOf(run: Run, items: readonly unknown[], attribute: unknown, absence: Absence = "fault") {
  if (attribute === undefined) return items;
  const written = toText(run, attribute).trim();
  const path = written.split(".");
  run.budget.step(items.length * path.length);
  const values = items.map((item) => followPath(run, item, path));
  if (absence === "allowed" || items.length === 0 || values.some((value) => value !== undefined)) return values;
  const suggestion = path.length > ITEMS_TO_SUGGEST_FROM ? "" : suggest(run, items, path);
  if (suggestion || absence === "fault") {
    run.hasMetUndefined = true;
    run.suspect(`No item has the attribute ${quote(written)}.${suggestion}`);
  }
  return values;
}
