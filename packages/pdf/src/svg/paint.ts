// What a fill or a stroke is made of. https://svgwg.org/svg2-draft/painting.html
import type { Rect } from "@fulgur/layout";
import { type ComputedStyle, resolveLength, type SvgPaint } from "@fulgur/style";
import { type Color, isColor, type Paint, type Stroke } from "../canvas/index.js";
import { diagonalOf } from "./attributes.js";
import { gradientPaint } from "./gradient.js";
import { type Graphic, grouped, type Target } from "./graphic.js";
import { patternPaint } from "./pattern.js";
import { contextPaint, referencedElement, type Scope } from "./scope.js";

/** What a clip path is drawn in when it has to be a mask. */
export const CLIP_PAINT: Color = { r: 255, g: 255, b: 255, a: 1 };

/** The paint for an element whose bounding box is `box`; `undefined` for none. */
export function resolvePaint(specified: SvgPaint, box: Rect, outer: Scope): Paint | undefined {
  const { paint, scope } = contextPaint(specified, outer);
  if (paint === "none") return undefined;
  if (!("url" in paint)) return paint.a > 0 ? paint : undefined;
  const server = referencedElement(scope, paint.url, "linearGradient", "radialGradient", "pattern");
  const served = server && (server.tag === "pattern" ? patternPaint : gradientPaint)(server, box, scope);
  return served ?? resolvePaint(paint.fallback, box, scope);
}

/** `dashScale` converts from the units of `pathLength`. */
export function strokeOf(style: ComputedStyle, scope: Scope, dashScale = 1): Stroke {
  const diagonal = diagonalOf(scope.viewport);
  scope.builder.countParts(style.strokeDasharray.length, "dash");
  const given = style.strokeDasharray.map((dash) => resolveLength(dash, diagonal) * dashScale);
  const dashes = given.length % 2 === 0 ? given : [...given, ...given];
  const period = dashes.reduce((sum, dash) => sum + dash, 0);
  // PDF 1.7 has no negative dash phase.
  const offset = period > 0 ? (resolveLength(style.strokeDashoffset, diagonal) * dashScale) % period : 0;
  return {
    width: resolveLength(style.strokeWidth, diagonal),
    cap: style.strokeLinecap,
    join: style.strokeLinejoin,
    miterLimit: style.strokeMiterlimit,
    dashes,
    dashOffset: offset < 0 ? offset + period : offset,
  };
}

/** How far a stroke can lie from its path. */
export function strokeReach({ width, join, miterLimit = 1 }: Stroke): number {
  return (width / 2) * Math.max(Math.SQRT2, join === "miter" ? miterLimit : 1);
}

/** A fill or a stroke, apart from its paint. */
export interface Coat {
  readonly box: Rect;
  readonly reach: Rect;
  apply(target: Target, paint: Paint): void;
}

const fade = (color: Color, opacity: number): Color => (opacity === 1 ? color : { ...color, a: color.a * opacity });

export function painted(coat: Coat, paint: Paint, opacity: number): Graphic {
  const inPaint = (final: Paint): Graphic => ({
    box: coat.box,
    reach: coat.reach,
    faded: (further) => painted(coat, paint, opacity * further),
    draw: (target) => coat.apply(target, final),
  });
  if (isColor(paint)) return inPaint(fade(paint, opacity));
  if (opacity === 1) return inPaint(paint);
  if (paint.kind === "tiling") return grouped(inPaint(paint), () => ({ opacity }));
  return inPaint({
    ...paint,
    stops: paint.stops.map(({ offset, color }) => ({ offset, color: fade(color, opacity) })),
  });
}
