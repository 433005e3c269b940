// Layout recurses, and some boxes take far more stack than a block, or lay their content out several times.
import { type Job, limitError } from "@fulgur/api";
import { type ComputedStyle, deriveStyle, type Element } from "@fulgur/style";
import type { BoxKind } from "../box.js";
import { scrolls } from "../core/scrollbars.js";
import { kindOf, placementOf } from "./create-box.js";

const TABLE_PARTS: readonly BoxKind[] = ["table", "row-group", "row", "cell"];
const MAX_LEVELS_OF_ONE_ELEMENT = 8;
/** Balancing lays columns out several times, so the work multiplies with each container around them. */
const MAX_NESTED_COLUMNS = 4;

/** The anonymous table parts between a box and its parent. */
function missingTableParts(kind: BoxKind, parent: BoxKind): number {
  const expected = (TABLE_PARTS.indexOf(parent) + 1) % TABLE_PARTS.length;
  return (Math.max(0, TABLE_PARTS.indexOf(kind)) - expected + TABLE_PARTS.length) % TABLE_PARTS.length;
}

function levelsOf({ style, parent }: Element): number {
  const kind = kindOf(style);
  const placement = placementOf(style);
  const isContainer = kind === "flex" || kind === "grid" || kind === "columns" || style.display === "table-caption";
  const isApart = placement === "float" || (placement === "inline" && kind !== "inline");
  const missing = parent ? missingTableParts(kind, kindOf(parent.style)) : 0;
  return 1 + Number(isContainer) + Number(isApart) + Number(scrolls(style)) + missing;
}

function sumOverLineage(element: Element, countOf: (each: Element) => number): number {
  let sum = 0;
  for (let each: Element | undefined = element; each; each = each.parent) sum += countOf(each);
  return sum;
}

/** Holds the boxes of an element, which is `depth` elements deep, to `maxHtmlDepth`. */
export function checkNesting(element: Element, depth: number, { limits }: Job): void {
  if (depth * MAX_LEVELS_OF_ONE_ELEMENT <= limits.maxHtmlDepth) return;
  if (sumOverLineage(element, levelsOf) <= limits.maxHtmlDepth) return;
  const place = element.line === undefined ? "" : ` on line ${element.line}`;
  const rule = "in which flex boxes, grids, floats and the like count twice";
  throw limitError(limits, "maxHtmlDepth", `The nesting of <${element.tag}>${place}, ${rule},`);
}

/** The style of a multi-column element, which has one column only if it lies inside too many others. */
export function withBoundedColumns(element: Element, style: ComputedStyle, { warn }: Job): ComputedStyle {
  if (sumOverLineage(element, (each) => Number(kindOf(each.style) === "columns")) <= MAX_NESTED_COLUMNS) return style;
  const message = `Columns that are nested more than ${MAX_NESTED_COLUMNS} deep are set as one column.`;
  warn({ code: "unsupported-css", message, line: element.line });
  const display = style.display === "block" ? "flow-root" : style.display;
  return deriveStyle(style, { columnCount: "auto", columnWidth: "auto", display });
}
