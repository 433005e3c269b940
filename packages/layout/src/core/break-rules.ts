// Where the styles force, avoid or rule out a break. https://drafts.csswg.org/css-break-3/#breaking-controls
import type { ComputedStyle } from "@fulgur/style";
import type { Box } from "../box.js";
import { edgePart } from "../table/parts.js";
import type { Fragmentainer } from "./space.js";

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

type Edge = "breakBefore" | "breakAfter";

export function avoidsBreakInside(box: Box, fragmentainer: Fragmentainer): boolean {
  return avoids(box.style.breakInside, fragmentainer);
}

function avoids(value: BreakValue | ComputedStyle["breakInside"], { kind, isPaged }: Fragmentainer): boolean {
  return value === "avoid" || (value === "avoid-page" && isPaged) || (value === "avoid-column" && kind === "column");
}

/** A box that cannot be broken. https://drafts.csswg.org/css-break-3/#monolithic */
export function isMonolithic(box: Box): boolean {
  const { kind, placement, tag } = box;
  return kind === "replaced" || placement === "inline" || tag === "input" || tag === "select" || box.style.contain.size;
}

/** Chromium looks for no earlier break inside these: if their own break is poor, they move as a whole. */
export function offersEarlierBreaks(box: Box): boolean {
  return !isMonolithic(box) && box.kind !== "grid" && !(box.kind === "flex" && isSingleRow(box.style));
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
