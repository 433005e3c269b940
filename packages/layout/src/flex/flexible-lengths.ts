// https://drafts.csswg.org/css-flexbox-1/#resolve-flexible-lengths
import { clamp, LAYOUT_UNIT } from "../geometry.js";
import type { FlexItem } from "./flex-item.js";

/** Sets the `mainSize` of the items of one line, which share `room` with their margins. */
export function resolveFlexibleLengths(items: readonly FlexItem[], room: number): void {
  let freeSpace = room;
  for (const item of items) {
    item.mainSize = item.hypotheticalSize;
    freeSpace -= item.mainSize + item.mainMargins;
  }
  if (freeSpace === 0) return;
  const grows = freeSpace > 0;
  let flexible = items.filter((item) =>
    grows ? item.grow > 0 && item.baseSize <= item.mainSize : item.shrink > 0 && item.baseSize >= item.mainSize,
  );
  for (const item of flexible) freeSpace += item.mainSize - item.baseSize;
  const initialFreeSpace = freeSpace;

  while (flexible.length > 0) {
    let factors = 0;
    for (const item of flexible) factors += grows ? item.grow : item.shrink;
    const fraction = initialFreeSpace * factors;
    const shared = factors < 1 && Math.abs(fraction) < Math.abs(freeSpace) ? fraction : freeSpace;
    const violation = share(flexible, grows === shared > 0 ? shared : 0, grows);
    const unfrozen: FlexItem[] = [];
    for (const item of flexible) {
      const target = item.mainSize;
      item.mainSize = clamp(target, item.minSize, item.maxSize);
      if (violation !== 0 && Math.sign(item.mainSize - target) !== Math.sign(violation)) unfrozen.push(item);
      else freeSpace -= item.mainSize - item.baseSize;
    }
    flexible = unfrozen;
  }
}

/** Hands out `space` in whole layout units, none lost to rounding, and answers with the total violation of limits. */
function share(items: readonly FlexItem[], space: number, grows: boolean): number {
  const weightOf = (item: FlexItem) => (grows ? item.grow : item.shrink * (item.baseSize - item.mainInset));
  let weights = 0;
  for (const item of items) weights += weightOf(item);
  let weightSoFar = 0;
  let given = 0;
  let violation = 0;
  for (const item of items) {
    weightSoFar += weightOf(item);
    const due = weights > 0 ? Math.round((space * (weightSoFar / weights)) / LAYOUT_UNIT) * LAYOUT_UNIT : 0;
    item.mainSize = item.baseSize + (Number.isNaN(due) ? 0 : due - given);
    given = due;
    violation += clamp(item.mainSize, item.minSize, item.maxSize) - item.mainSize;
  }
  return violation;
}
