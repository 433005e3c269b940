// https://drafts.csswg.org/css-text-decor-4/#text-decoration-skip-ink-property
import type { Path, Point } from "../../canvas/index.js";

export type Span = readonly [left: number, right: number];

/** How far across the part of a contour reaches that lies between two heights. */
function crossing(contour: readonly Point[], top: number, bottom: number): Span | undefined {
  let left = Number.POSITIVE_INFINITY;
  let right = Number.NEGATIVE_INFINITY;
  for (let index = 1; index < contour.length; index++) {
    const from = contour[index - 1];
    const to = contour[index];
    if (Math.max(from[1], to[1]) <= top || Math.min(from[1], to[1]) >= bottom) continue;
    for (const [x, y] of [from, to]) {
      const overshoot = y - Math.min(Math.max(y, top), bottom);
      const inside = overshoot === 0 ? x : x - (overshoot * (to[0] - from[0])) / (to[1] - from[1]);
      left = Math.min(left, inside);
      right = Math.max(right, inside);
    }
  }
  return left <= right ? [left, right] : undefined;
}

/** What is left of a line once it keeps `clearance` from the glyphs that reach between its top and bottom. */
export function spansClearOf(glyphs: Path, line: Span, top: number, bottom: number, clearance: number): Span[] {
  const crossings = glyphs
    .flatten()
    .map((contour) => crossing(contour, top, bottom))
    .filter((span) => span !== undefined)
    .sort((a, b) => a[0] - b[0]);
  const spans: Span[] = [];
  let start = line[0];
  for (const [left, right] of crossings) {
    spans.push([start, Math.min(left - clearance, line[1])]);
    start = Math.max(start, right + clearance);
  }
  spans.push([start, line[1]]);
  return spans.filter(([left, right]) => right > left);
}
