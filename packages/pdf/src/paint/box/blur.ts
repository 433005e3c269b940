// PDF cannot blur. The blur of a rounded rectangle is close to a stack of its contour lines, though, and as greys in a
// soft mask those stay vectors, add up without rounding errors, and take about a kilobyte.
import type { Canvas, Color } from "../../canvas/index.js";
import { fillShape, type RoundedRect, roundedRect, SQUARE } from "./rounded-rect.js";

const MAX_CONTOURS = 48;
/** In standard deviations: how far a blur is visible, and the radius that it gives a square corner. */
export const BLUR_REACH = 3;
const CORNER_ROUNDING = 1.5;

/** The normal distribution's integral, to within 0.0002. */
const normalBelow = (x: number) => 1 / (1 + Math.exp(-1.5976 * x - 0.070566 * x ** 3));

/** How dark a blurred bar is at some distance outside its edge. Lengths are in standard deviations. */
const barCoverage = (distance: number, length: number) => normalBelow(-distance) - normalBelow(-distance - length);

/** The distance outside a bar's edge at which it has this share of its greatest darkness. */
function contourDistance(share: number, length: number): number {
  const wanted = share * barCoverage(-length / 2, length);
  let near = -Math.min(length / 2, BLUR_REACH);
  let far = BLUR_REACH;
  for (let step = 0; step < 16; step++) {
    const middle = (near + far) / 2;
    if (barCoverage(middle, length) > wanted) near = middle;
    else far = middle;
  }
  return near;
}

function contourOf(shape: RoundedRect, sigma: number, share: number): RoundedRect {
  const dx = sigma * contourDistance(share, shape.width / sigma);
  const dy = sigma * contourDistance(share, shape.height / sigma);
  const radii = (shape.radii ?? [SQUARE, SQUARE, SQUARE, SQUARE]).map(({ x, y }) => ({
    x: Math.max(sigma / 2, Math.hypot(x, CORNER_ROUNDING * sigma) + dx * (x > sigma ? 1 : 0.6)),
    y: Math.max(sigma / 2, Math.hypot(y, CORNER_ROUNDING * sigma) + dy * (y > sigma ? 1 : 0.6)),
  }));
  const rect = { x: shape.x - dx, y: shape.y - dy, width: shape.width + 2 * dx, height: shape.height + 2 * dy };
  return roundedRect(rect, radii);
}

const grey = (level: number): Color => ({ r: 255 * level, g: 255 * level, b: 255 * level, a: 1 });

export interface Blur {
  readonly sigma: number;
  /** Of the colour that the mask will let through: a faint one needs fewer steps. */
  readonly alpha: number;
  /** Black on white, for a shadow that falls around the shape. */
  readonly isHole: boolean;
}

/** Draws a blurred shape, white on black, into a luminosity mask. */
export function paintBlurredShape(mask: Canvas, shape: RoundedRect, { sigma, alpha, isHole }: Blur): void {
  const [width, height] = [shape.width / sigma, shape.height / sigma];
  const peak = barCoverage(-width / 2, width) * barCoverage(-height / 2, height);
  const count = Math.max(8, Math.ceil(Math.min(MAX_CONTOURS, 12 * sigma, 160 * alpha)));
  if (isHole) fillShape(mask, roundedRect(mask.visibleBounds), grey(1));
  // Closer together near both ends, where the eye would see the steps.
  const shareAt = (step: number) => (1 - Math.cos((Math.PI * step) / count)) / 2;
  for (let step = 1; step <= count; step++) {
    const level = peak * shareAt(step);
    fillShape(mask, contourOf(shape, sigma, shareAt(step - 0.5)), grey(isHole ? 1 - level : level));
  }
}
