// The one place that ranks and chooses breaks. https://drafts.csswg.org/css-break-3/#breaking-rules
import type { ComputedStyle } from "@fulgur/style";
import type { Box } from "../box.js";
import type { BoxFragment } from "../fragment.js";
import { LAYOUT_UNIT } from "../geometry.js";
import { edgePart } from "../table/parts.js";
import type { LayoutResult } from "./result.js";
import type { Fragmentainer } from "./space.js";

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

export interface ForcedBreak {
  readonly value: "column" | "page" | "left" | "right" | "recto" | "verso";
  /** The `page` name of what follows, if the break is between boxes. */
  readonly pageName: string | undefined;
  /** What follows names its page itself, and so starts a page group. https://drafts.csswg.org/css-gcpm-3/#document-sequence-selectors */
  readonly startsGroup?: boolean;
}

/** What CSS asks for at the boundary between two siblings. */
export type BreakRule = ForcedBreak | "avoid" | "auto";

type BreakValue = ComputedStyle["breakBefore"];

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

export function avoidsBreakInside(box: Box, fragmentainer: Fragmentainer): boolean {
  return avoids(box.style.breakInside, fragmentainer);
}

function avoids(value: BreakValue | ComputedStyle["breakInside"], { kind, isPaged }: Fragmentainer): boolean {
  return value === "avoid" || (value === "avoid-page" && isPaged) || (value === "avoid-column" && kind === "column");
}

/** A box that cannot be broken. https://drafts.csswg.org/css-break-3/#monolithic */
export function isMonolithic(box: Box): boolean {
  const isField = box.element?.tag === "input" || box.element?.tag === "select";
  return box.kind === "replaced" || box.placement === "inline" || isField || containsSize(box.style);
}

export function containsSize(style: ComputedStyle): boolean {
  return style.contain.size;
}

/**
 * The rule between two runs of boxes, each of which stands side by side, as the items of a flex line or a grid row do.
 * For plain siblings, see `ruleBetween`.
 */
export function ruleBetweenRows(
  before: readonly Box[],
  after: readonly Box[],
  fragmentainer: Fragmentainer,
): BreakRule {
  let value: BreakValue = "auto";
  for (const box of before) value = stronger(value, edgeValue(box, "breakAfter"));
  for (const box of after) value = stronger(value, edgeValue(box, "breakBefore"));
  return ruleOf(value, after.length > 0 ? pageNameAt(after[0], "breakBefore") : undefined, false, fragmentainer);
}

/** The rule between two in-flow siblings. `previous` is undefined when the sibling before is not a box, such as a line. */
export function ruleBetween(previous: Box | undefined, next: Box, fragmentainer: Fragmentainer): BreakRule {
  const value = stronger(previous ? edgeValue(previous, "breakAfter") : "auto", edgeValue(next, "breakBefore"));
  const pageName = pageNameAt(next, "breakBefore");
  const changesPage = previous !== undefined && pageNameAt(previous, "breakAfter") !== pageName;
  const rule = ruleOf(value, pageName, changesPage, fragmentainer);
  return typeof rule === "object" && next.style.page !== "auto" ? { ...rule, startsGroup: true } : rule;
}

function ruleOf(
  value: BreakValue,
  pageName: string | undefined,
  changesPage: boolean,
  fragmentainer: Fragmentainer,
): BreakRule {
  if (fragmentainer.isPaged) {
    if (value === "left" || value === "right" || value === "recto" || value === "verso") return { value, pageName };
    if (value === "page" || changesPage) return { value: "page", pageName };
  }
  if (value === "column" && fragmentainer.kind === "column") return { value, pageName };
  return avoids(value, fragmentainer) ? "avoid" : "auto";
}

const STRENGTH: Readonly<Record<BreakValue, number>> = {
  auto: 0,
  "avoid-column": 1,
  "avoid-page": 2,
  avoid: 3,
  column: 4,
  page: 5,
  left: 6,
  right: 6,
  recto: 6,
  verso: 6,
};

/** Of two values at one break, the stronger, or else the later. */
function stronger(earlier: BreakValue, later: BreakValue): BreakValue {
  return later !== "auto" && STRENGTH[later] >= STRENGTH[earlier] ? later : earlier;
}

type Edge = "breakBefore" | "breakAfter";

/** A box's own value with those that its first or last descendants hand up. https://drafts.csswg.org/css-break-3/#break-propagation */
export function edgeValue(box: Box, edge: Edge): BreakValue {
  let value: BreakValue = box.style[edge];
  if (box.kind === "row" || (box.kind === "flex" && isSingleRow(box.style))) {
    for (const item of box.children) if (item.placement === "block") value = stronger(value, edgeValue(item, edge));
    return value;
  }
  const child = childAt(box, edge);
  return child ? stronger(value, edgeValue(child, edge)) : value;
}

/** Chromium looks for no earlier break inside these: if their own break is poor, they move as a whole. */
export function offersEarlierBreaks(box: Box): boolean {
  return !isMonolithic(box) && box.kind !== "grid" && !(box.kind === "flex" && isSingleRow(box.style));
}

function isSingleRow(style: ComputedStyle): boolean {
  return style.flexWrap === "nowrap" && style.flexDirection.startsWith("row");
}

/** The in-flow block-level child at the top or bottom edge of a box. */
function childAt(box: Box, edge: Edge): Box | undefined {
  if (box.hasInlineChildren || isMonolithic(box)) return undefined;
  if (box.kind === "table") return edgePart(box, edge === "breakBefore");
  const { children } = box;
  const step = edge === "breakBefore" ? 1 : -1;
  for (let index = step > 0 ? 0 : children.length - 1; index >= 0 && index < children.length; index += step) {
    const child = children[index];
    if (child.placement === "block") return child;
  }
  return undefined;
}

/** The name of the page that a box starts or ends on; "" for none. https://drafts.csswg.org/css-page-3/#using-named-pages */
export function pageNameAt(box: Box, edge: Edge): string {
  let deepest = box;
  for (let child: Box | undefined = box; child; child = child.kind === "block" ? childAt(child, edge) : undefined) {
    deepest = child;
  }
  for (let each: Box | undefined = deepest; each; each = each.parent) {
    if (each.style.page !== "auto") return each.style.page;
  }
  return "";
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

/**
 * How many lines of a paragraph to keep when only `fitting` of them fit. `known` counts those and the lines after them,
 * as far as `widows` needs. https://drafts.csswg.org/css-break-3/#widows-orphans
 */
export function chooseLineBreak(
  { orphans, widows }: ComputedStyle,
  fitting: number,
  known: number,
  { limit, height }: Fragmentainer,
): { readonly lines: number; readonly appeal: Appeal } {
  if (fitting === 0) return { lines: 0, appeal: Appeal.LastResort };
  if (fitting < orphans) return { lines: fitting, appeal: Appeal.BreaksOrphansOrWidows };
  const lines = Math.min(fitting, Math.max(orphans, known - widows));
  // Chromium gives up on widows rather than on orphans, and only counts that against a break that it could do without.
  return { lines, appeal: known - lines < widows && limit < height ? Appeal.BreaksOrphansOrWidows : Appeal.Perfect };
}
