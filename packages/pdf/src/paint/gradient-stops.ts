// From CSS colour stops to ones that PDF can interpolate: https://drafts.csswg.org/css-images-4/#gradient-colors
import { type ColorInterpolation, type Gradient, mixColors, resolveLength } from "@fulgur/style";
import type { Color, ColorStop } from "../canvas/index.js";

/** Straight pieces for a stretch whose colours follow a curve. */
const SAMPLES = 16;

/** https://drafts.csswg.org/css-images-4/#color-stop-fixup, as fractions of `length`. */
function offsetsOf({ stops }: Gradient, length: number): number[] {
  let furthest = Number.NEGATIVE_INFINITY;
  const offsets = stops.map(({ position }, index) => {
    const isEnd = index === 0 || index === stops.length - 1;
    if (position === undefined && !isEnd) return Number.NaN;
    furthest = Math.max(furthest, position === undefined ? Math.sign(index) : resolveLength(position, length) / length);
    return furthest;
  });
  for (let index = 1, known = 0; index < offsets.length; index++) {
    if (Number.isNaN(offsets[index])) continue;
    const step = (offsets[index] - offsets[known]) / (index - known);
    for (known++; known < index; known++) offsets[known] = offsets[known - 1] + step;
  }
  return offsets;
}

const withAlpha = (color: Color, a: number): Color => ({ ...color, a });

/** The stops that lead from one to the next, both included. `hint` is where the two are mixed evenly. */
function stretch(from: ColorStop, to: ColorStop, hint: number | undefined, method: ColorInterpolation): ColorStop[] {
  const span = to.offset - from.offset;
  if (span === 0) return [from, to];
  const middle = hint === undefined ? 0.5 : (hint - from.offset) / span;
  if (middle <= 0) return [from, { ...to, offset: from.offset }, to];
  if (middle >= 1) return [from, { ...from, offset: to.offset }, to];
  // Colours mix premultiplied, so a transparent stop lends no hue to its neighbour.
  const start = from.color.a === 0 ? withAlpha(to.color, 0) : from.color;
  const end = to.color.a === 0 ? withAlpha(from.color, 0) : to.color;
  const fades = start.a === 0 || end.a === 0;
  const isStraight = middle === 0.5 && (fades || (method.space === "srgb" && start.a === end.a));
  const exponent = Math.log(0.5) / Math.log(middle);
  const between = Array.from({ length: isStraight ? 0 : SAMPLES - 1 }, (_, index) => {
    const share = (index + 1) / SAMPLES;
    // A hint bends the curve sharply near one end, where even steps of colour follow it better than even steps of way.
    const way = exponent < 1 ? share ** (1 / exponent) : share;
    return { offset: from.offset + span * way, color: mixColors(start, end, way ** exponent, method) };
  });
  return [{ offset: from.offset, color: start }, ...between, { offset: to.offset, color: end }];
}

/** In order, but not confined to 0 and 1. `length` is that of the gradient line. */
export function resolveStops(gradient: Gradient, length: number): ColorStop[] {
  const offsets = offsetsOf(gradient, length);
  const resolved: ColorStop[] = [];
  let previous: ColorStop | undefined;
  let hint: number | undefined;
  for (const [index, { color }] of gradient.stops.entries()) {
    if (!color) {
      hint = offsets[index];
      continue;
    }
    const stop = { offset: offsets[index], color };
    resolved.push(...(previous ? stretch(previous, stop, hint, gradient.interpolation) : [stop]));
    previous = stop;
    hint = undefined;
  }
  return resolved;
}
