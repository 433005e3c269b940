import type { Run } from "../run/run.js";
import { amountOf } from "./amounts.js";
import { compare, compareTexts } from "./compare.js";
import { asText, isBlank } from "./kinds.js";
import { compareNumbers } from "./numbers.js";
import { toText } from "./text.js";

/** Compares two items by their places in a list. */
export type Order = (first: number, second: number) => number;

/** The whole list decides whether its text is amounts, or an order of mixed text would contradict itself. */
export function orderOf(run: Run, keys: readonly unknown[], isCaseSensitive: boolean): Order {
  const amounts = keys.map((key) => (isBlank(key) ? Number.NEGATIVE_INFINITY : amountOf(run, key)));
  if (amounts.every((amount) => amount !== undefined && !Number.isNaN(amount)))
    return (first, second) => compareNumbers(amounts[first] ?? 0, amounts[second] ?? 0);
  const folded = keys.map((key) => {
    if (!isBlank(key) && asText(key) === undefined) return key;
    return isCaseSensitive ? toText(run, key) : toText(run, key).toLowerCase();
  });
  return (first, second) => {
    const [left, right] = [folded[first], folded[second]];
    if (typeof left === "string" && typeof right === "string") return compareTexts(run, left, right);
    return compare(run, left, right) || 0;
  };
}

/** Stable in both directions, as Python's is. Later orders settle ties. */
export function sortBy<Item>(run: Run, items: readonly Item[], orders: readonly Order[], isReversed: boolean): Item[] {
  const places = items.map((_item, index) => index);
  places.sort((first, second) => {
    run.budget.step(orders.length);
    for (const order of orders) {
      const result = order(first, second);
      if (result) return isReversed ? -result : result;
    }
    return 0;
  });
  return places.map((place) => items[place]);
}
