// https://html.spec.whatwg.org/multipage/tables.html#attributes-common-to-td-and-th-elements
import { type Limits, limitError } from "@fulgur/api";
import type { Box } from "../box.js";

const MAX_COLUMN_SPAN = 1000;
const MAX_ROW_SPAN = 65_534;

export function columnSpanOf(box: Box, limits: Limits): number {
  return spanAttribute(box, box.kind === "cell" ? "colspan" : "span", MAX_COLUMN_SPAN, limits) || 1;
}

/** A span of 0 reaches to the end of the row group, as does any that is too long. */
export function rowSpanOf(cell: Box, rowsLeft: number, limits: Limits): number {
  return Math.min(rowsLeft, spanAttribute(cell, "rowspan", MAX_ROW_SPAN, limits) || rowsLeft);
}

function spanAttribute({ element, extras }: Box, name: string, largest: number, limits: Limits): number {
  const value = element?.attribute(name);
  if (value === undefined || !element || extras?.pseudo) return 1;
  const tags = name === "span" ? ["col", "colgroup"] : ["td", "th"];
  const parsed = Number.parseInt(value, 10);
  if (!tags.includes(element.tag) || !(parsed >= 0)) return 1;
  const span = Math.min(parsed, largest);
  if (span > limits.maxTableSpan) throw limitError(limits, "maxTableSpan", `<${element.tag} ${name}="${value}">`);
  return span;
}
