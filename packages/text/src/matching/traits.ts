// https://drafts.csswg.org/css-fonts-4/#font-style-matching
import type { FontRequest } from "../request.js";

export type NumberRange = readonly [min: number, max: number];

/** What a face offers within its family. */
export interface Traits {
  readonly weight: NumberRange;
  readonly stretch: NumberRange;
  readonly isItalic: boolean;
}

export type WantedTraits = Pick<FontRequest, "weight" | "stretch" | "style">;

/** Chromium falls back to a regular face and makes it bold or italic, which keeps the regular advances. */
export const FALLBACK_TRAITS: WantedTraits = { weight: 400, stretch: 100, style: "normal" };

/** Larger than any distance within one direction of search. */
const OTHER_DIRECTION = 10_000;

/** The faces that suit best: several if they have the same traits, as the parts of a font split by `unicode-range` do. */
export function bestMatches<Face extends Traits>(faces: readonly Face[], wanted: WantedTraits): readonly Face[] {
  const byStretch = nearest(faces, ({ stretch }) => distance(stretch, wanted.stretch, wanted.stretch > 100));
  const byStyle = nearest(byStretch, ({ isItalic }) => Number(isItalic !== (wanted.style !== "normal")));
  return nearest(byStyle, ({ weight }) => weightDistance(weight, wanted.weight));
}

function nearest<Face>(faces: readonly Face[], distanceOf: (face: Face) => number): readonly Face[] {
  const least = faces.reduce((min, face) => Math.min(min, distanceOf(face)), Infinity);
  return faces.filter((face) => distanceOf(face) === least);
}

function distance([min, max]: NumberRange, wanted: number, prefersMore: boolean): number {
  if (min > wanted) return min - wanted + (prefersMore ? 0 : OTHER_DIRECTION);
  return max < wanted ? wanted - max + (prefersMore ? OTHER_DIRECTION : 0) : 0;
}

/** From 400 to 500, heavier weights up to 500 come first, then lighter ones, then the rest. */
function weightDistance(range: NumberRange, wanted: number): number {
  if (wanted < 400 || wanted > 500) return distance(range, wanted, wanted > 500);
  return distance(range, wanted, true) + (range[0] > 500 ? 2 * OTHER_DIRECTION : 0);
}
