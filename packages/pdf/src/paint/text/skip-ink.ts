// https://drafts.csswg.org/css-text-decor-4/#text-decoration-skip-ink-property
import type { GlyphRun, StyledFace } from "@fulgur/text";
import type { Path } from "../../canvas/index.js";
import { glyphOutline, placeGlyphs } from "../../fonts/index.js";

export type Span = readonly [left: number, right: number];

/** How far across the part of a glyph reaches that lies between two heights. */
function crossing(glyph: Path, top: number, bottom: number): Span | null {
  let left = Number.POSITIVE_INFINITY;
  let right = Number.NEGATIVE_INFINITY;
  const edges = glyph.flatten().flatMap((contour) => contour.slice(1).map((to, index) => [contour[index], to]));
  for (const [from, to] of edges) {
    if (Math.max(from[1], to[1]) <= top || Math.min(from[1], to[1]) >= bottom) continue;
    for (const [x, y] of [from, to]) {
      const overshoot = y - Math.min(Math.max(y, top), bottom);
      const inside = overshoot === 0 ? x : x - (overshoot * (to[0] - from[0])) / (to[1] - from[1]);
      left = Math.min(left, inside);
      right = Math.max(right, inside);
    }
  }
  return left <= right ? [left, right] : null;
}

/** Finds where glyphs cross a line, and remembers that for each glyph, as most are met again and again. */
export class InkFinder {
  readonly #known = new Map<StyledFace, Map<string, Map<number, Span | null>>>();

  /** From left to right, measured from the run's start. `top` and `bottom` are measured down from its baseline. */
  crossings(run: GlyphRun, top: number, bottom: number): Span[] {
    const known = this.#knownFor(run.styled, `${run.size} ${top} ${bottom}`);
    const found: Span[] = [];
    placeGlyphs(run, (id, x, y) => {
      let span = y === 0 ? known.get(id) : undefined;
      if (span === undefined) span = crossing(glyphOutline(run, id, 0, y), top, bottom);
      if (y === 0) known.set(id, span);
      if (span) found.push([x + span[0], x + span[1]]);
    });
    return found.sort((a, b) => a[0] - b[0]);
  }

  #knownFor(face: StyledFace, line: string): Map<number, Span | null> {
    const byLine = this.#known.get(face) ?? new Map<string, Map<number, Span | null>>();
    const byGlyph = byLine.get(line) ?? new Map<number, Span | null>();
    this.#known.set(face, byLine.set(line, byGlyph));
    return byGlyph;
  }
}

/** What is left of a line once it keeps `clearance` from the crossings, which are measured from its start. */
export function spansClearOf(crossings: readonly Span[], [origin, end]: Span, clearance: number): Span[] {
  const spans: Span[] = [];
  let start = origin;
  for (const [left, right] of crossings) {
    spans.push([start, Math.min(origin + left - clearance, end)]);
    start = Math.max(start, origin + right + clearance);
  }
  spans.push([start, end]);
  return spans.filter(([left, right]) => right > left);
}
