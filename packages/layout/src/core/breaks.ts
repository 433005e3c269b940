// The one place that ranks and chooses breaks. https://drafts.csswg.org/css-break-3/#breaking-rules

import type { ComputedStyle } from "@fulgur/style";
import type { Box } from "../box.js";
import type { BoxFragment } from "../fragment.js";
import { LAYOUT_UNIT } from "../geometry.js";
import { avoidsBreakInside, type BreakRule, type ForcedBreak, ruleBetween } from "./break-rules.js";
import type { LayoutResult } from "./result.js";
import type { Fragmentainer, Space } from "./space.js";

/** How good a break is. The best wins, and of equals the furthest. */
export const Appeal = {
  /** No break is allowed here: it would leave the fragmentainer without content. */
  Impossible: -1,
  LastResort: 0,
  BreaksAvoid: 1,
  BreaksOrphansOrWidows: 2,
  Perfect: 3,
} as const;
export type Appeal = (typeof Appeal)[keyof typeof Appeal];

export function worse(a: Appeal, b: Appeal): Appeal {
  return a < b ? a : b;
}

/** Where a formatting context stops, in its own terms. */
export interface Break<Position> {
  readonly position: Position;
  readonly appeal: Appeal;
  readonly forced: ForcedBreak | undefined;
}

export function breakAt<Position>(
  position: Position,
  appeal: Appeal = Appeal.Perfect,
  forced?: ForcedBreak,
): Break<Position> {
  return { position, appeal, forced };
}

/** Where the fragmentainer ends, for a box that starts at `offset` in it. */
export function endOf({ fragmentainer, offset }: Pick<Space, "fragmentainer" | "offset">): number {
  return fragmentainer ? fragmentainer.height - offset : Infinity;
}

/** Whether something that ends at `bottom`, measured from the top of the fragmentainer, fits in it. */
export function fits(fragmentainer: Fragmentainer | undefined, bottom: number): boolean {
  if (!fragmentainer || bottom <= fragmentainer.limit) return true;
  fragmentainer.onShortage?.(bottom - fragmentainer.limit);
  return false;
}

/** The fragmentainer less some room at its end, such as for a table's repeated footer. */
export function shortened(fragmentainer: Fragmentainer, room: number): Fragmentainer {
  const { height, limit, ownLimit } = fragmentainer;
  return { ...fragmentainer, height: height - room, limit: limit - room, ownLimit: ownLimit && ownLimit - room };
}

/**
 * Makes a box that fits, and whose content ends at `bottom`, not quite fit, so that laying it out again finds the best
 * break inside it.
 */
export function endingBefore(fragmentainer: Fragmentainer, fitted: BoxFragment, bottom: number): Fragmentainer {
  const { limit, ownLimit = limit } = fragmentainer;
  const breaksBefore = emptyBlockAtEnd(fitted, fragmentainer);
  if (breaksBefore) return { ...fragmentainer, breaksBefore, onShortage: undefined };
  return { ...fragmentainer, limit: Math.min(limit, bottom - LAYOUT_UNIT), ownLimit, onShortage: undefined };
}

/** An empty block, such as a clearfix, fits in any room, but there may be a proper break before it. */
function emptyBlockAtEnd({ box, children }: BoxFragment, fragmentainer: Fragmentainer): Box | undefined {
  if (box.kind !== "block" || avoidsBreakInside(box, fragmentainer)) return undefined;
  const blocks = children.filter(
    (child): child is BoxFragment => child.kind === "box" && child.box.placement === "block",
  );
  const last = blocks.at(-1);
  if (!last || last.height > 0) return last && emptyBlockAtEnd(last, fragmentainer);
  const previous = blocks.at(-2);
  return previous && ruleBetween(previous.box, last.box, fragmentainer) === "auto" ? last.box : undefined;
}

/** For boxes that stand side by side, such as cells: Chromium looks for no earlier break inside those. */
export function withOwnLimit(fragmentainer: Fragmentainer | undefined): Fragmentainer | undefined {
  if (fragmentainer?.ownLimit === undefined) return fragmentainer;
  return { ...fragmentainer, limit: fragmentainer.ownLimit, ownLimit: undefined };
}

/** Once a box has gone back to an earlier break, Chromium no longer holds orphans or widows against it. */
export function appealOfEarlierBreak(appeal: Appeal, { ownLimit }: Fragmentainer): Appeal {
  const isTaken = ownLimit === undefined;
  return isTaken && appeal === Appeal.BreaksOrphansOrWidows ? Appeal.Perfect : appeal;
}

/**
 * How good a break before a child is. Before the first child of a fragment there is no proper break: the parent should
 * move as a whole, which it does because its own break then ranks last.
 */
export function appealBefore(rule: BreakRule, followsSibling: boolean, isAtStart: boolean): Appeal {
  if (isAtStart) return Appeal.Impossible;
  if (!followsSibling) return Appeal.LastResort;
  return rule === "avoid" ? Appeal.BreaksAvoid : Appeal.Perfect;
}

/**
 * What to do with a child that has been laid out, its border box starting at `offset` in the fragmentainer:
 * keep it whole, keep it with the break inside it, or move all of it to the next fragmentainer.
 */
export function chooseBreak(
  result: Pick<LayoutResult, "isBroken" | "appeal"> & { readonly fragment: { readonly height: number } },
  fragmentainer: Fragmentainer,
  offset: number,
  before: Appeal,
): "whole" | "inside" | "before" {
  const overflows = result.fragment.height > 0 && !fits(fragmentainer, offset + result.fragment.height);
  if (!result.isBroken) {
    const spills = overflows || offset > fragmentainer.limit || result.appeal < before;
    return spills && before !== Appeal.Impossible ? "before" : "whole";
  }
  if (before === Appeal.Impossible) return "inside";
  const hasRoom = offset < fragmentainer.limit && offset + result.fragment.height <= fragmentainer.height;
  return hasRoom && result.appeal >= before ? "inside" : "before";
}

/**
 * Looks back from a poor break for a better one. `appealAt(index)` rates the candidates, which are in document order;
 * the answer is the furthest of the best, or undefined if none beats `appeal`.
 */
export function findEarlierBreak(
  count: number,
  appeal: Appeal,
  appealAt: (index: number) => Appeal,
): number | undefined {
  let best: number | undefined;
  let bestAppeal = appeal;
  for (let index = count - 1; index >= 0 && bestAppeal < Appeal.Perfect; index--) {
    const candidate = appealAt(index);
    if (candidate > bestAppeal) {
      best = index;
      bestAppeal = candidate;
    }
  }
  return best;
}

/** Every page looks this many lines ahead at most. */
const MAX_WIDOWS = 100;

export function widowsOf({ widows }: ComputedStyle): number {
  return Math.min(widows, MAX_WIDOWS);
}

/**
 * How many lines of a paragraph to keep when only `fitting` of them fit. `known` counts those and the lines after them,
 * as far as `widows` needs. https://drafts.csswg.org/css-break-3/#widows-orphans
 */
export function chooseLineBreak(
  style: ComputedStyle,
  fitting: number,
  known: number,
  { limit, height }: Fragmentainer,
): { readonly lines: number; readonly appeal: Appeal } {
  const { orphans } = style;
  const widows = widowsOf(style);
  if (fitting === 0) return { lines: 0, appeal: Appeal.LastResort };
  if (fitting < orphans) return { lines: fitting, appeal: Appeal.BreaksOrphansOrWidows };
  const lines = Math.min(fitting, Math.max(orphans, known - widows));
  // Chromium gives up on widows rather than on orphans, and only counts that against a break that it could do without.
  return { lines, appeal: known - lines < widows && limit < height ? Appeal.BreaksOrphansOrWidows : Appeal.Perfect };
}
