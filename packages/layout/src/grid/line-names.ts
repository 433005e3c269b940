// From `grid-row` and `grid-column` to line numbers. https://drafts.csswg.org/css-grid-2/#line-placement
import type { ComputedStyle, GridLine } from "@fulgur/style";
import type { Direction, Template } from "./template.js";

/** Lines count from the first explicit one, which is 0. */
export interface LineRange {
  /** Undefined if auto-placement decides. */
  readonly start: number | undefined;
  readonly span: number;
}

type Edge = "start" | "end";
type Named = Pick<Template, "names" | "trackCount">;

const ONE_TRACK: LineRange = { start: undefined, span: 1 };

export function linesOf(style: ComputedStyle, direction: Direction): readonly [start: GridLine, end: GridLine] {
  return direction === "columns"
    ? [style.gridColumnStart, style.gridColumnEnd]
    : [style.gridRowStart, style.gridRowEnd];
}

export function resolveLines(style: ComputedStyle, direction: Direction, template: Named): LineRange {
  const [first, last] = linesOf(style, direction);
  if (first === "auto" && last === "auto") return ONE_TRACK;
  const start = definiteLine(first, "start", template);
  const end = definiteLine(last, "end", template);
  if (start !== undefined) return between(start, end ?? spanFrom(start, last, 1, template));
  if (end !== undefined) return between(spanFrom(end, first, -1, template), end);
  const span = first === "auto" ? last : first;
  return span === "auto" || span.name !== undefined ? ONE_TRACK : { start: undefined, span: span.integer ?? 1 };
}

/** https://drafts.csswg.org/css-grid-2/#grid-placement-errors */
function between(a: number, b: number): LineRange {
  return { start: Math.min(a, b), span: Math.max(1, Math.abs(b - a)) };
}

function definiteLine(line: GridLine, edge: Edge, template: Named): number | undefined {
  if (line === "auto" || line.span) return undefined;
  const { integer, name } = line;
  const ofArea = integer === undefined ? template.names.get(`${name}-${edge}`) : undefined;
  if (ofArea) return ofArea[0];
  const count = integer ?? 1;
  return countLines(count > 0 ? -1 : template.trackCount + 1, count, name, template);
}

function spanFrom(origin: number, line: GridLine, step: 1 | -1, template: Named): number {
  return line === "auto" ? origin + step : countLines(origin, step * (line.integer ?? 1), line.name, template);
}

/** The `count`th line of that name after `origin`, or before it if negative. Implicit lines have every name. */
function countLines(origin: number, count: number, name: string | undefined, template: Named): number {
  if (name === undefined) return origin + count;
  const lines = (template.names.get(name) ?? []).filter((line) => (count > 0 ? line > origin : line < origin));
  const missing = Math.abs(count) - lines.length;
  if (missing <= 0) return lines[count > 0 ? count - 1 : lines.length + count];
  return count > 0 ? Math.max(origin, template.trackCount) + missing : Math.min(origin, 0) - missing;
}
