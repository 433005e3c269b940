import { snap } from "../geometry.js";

export function sumOf<Item>(items: readonly Item[], size: (item: Item) => number): number {
  let sum = 0;
  for (const item of items) sum += size(item);
  return sum;
}

/** Hands out all of `amount` in proportion to the weights, or evenly if all are zero. The last gets what rounding leaves. */
export function share<Item>(
  amount: number,
  items: readonly Item[],
  weight: (item: Item) => number,
  give: (item: Item, part: number) => void,
): void {
  const total = sumOf(items, weight);
  let left = amount;
  items.forEach((item, index) => {
    const part =
      index === items.length - 1 ? left : snap(total !== 0 ? (amount * weight(item)) / total : amount / items.length);
    left -= part;
    give(item, part);
  });
}
