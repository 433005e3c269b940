// Readers sample a shading at a few hundred points, which blurs hard stops and makes moiré of many. A linear gradient
// that has nothing but hard stops is therefore drawn as rectangles.
import type { Rect } from "@fulgur/layout";
import { type Canvas, type Color, invert, Path, type Shading, transformRect } from "../canvas/index.js";
import { isSameColor } from "./colors.js";

const MAX_STRIPES = 4000;

/** False, with nothing painted, when the shading is not made of stripes. Its line must lie along its x axis. */
export function paintStripes(canvas: Canvas, { geometry, stops, spread, matrix }: Shading, area: Rect): boolean {
  const inverse = invert(matrix);
  const bands = stops.slice(1).flatMap((to, index) => (to.offset > stops[index].offset ? [[stops[index], to]] : []));
  if (geometry.kind !== "linear" || !inverse || bands.some(([from, to]) => !isSameColor(from.color, to.color))) {
    return false;
  }
  const { x, y, width, height } = transformRect(inverse, area);
  const origin = geometry.from[0];
  const period = geometry.to[0] - origin;
  const first = spread === "pad" ? 0 : Math.floor((x - origin) / period);
  const end = spread === "pad" ? 1 : Math.ceil((x + width - origin) / period);
  if ((end - first) * bands.length > MAX_STRIPES) return false;

  // An opaque first colour goes under all the others, so that no backdrop shows in the seams.
  const ground: Color | undefined = bands.every(([{ color }]) => color.a === 1) ? bands[0][0].color : undefined;
  canvas.save();
  canvas.clipRect(area);
  if (ground) canvas.fillRect(area.x, area.y, area.width, area.height, ground);
  canvas.transform(matrix);
  for (const [from, to] of bands) {
    if (ground && isSameColor(from.color, ground)) continue;
    const path = new Path();
    for (let index = first; index < end; index++) {
      path.rect({ x: origin + (index + from.offset) * period, y, width: (to.offset - from.offset) * period, height });
    }
    canvas.fill(path, from.color);
  }
  canvas.restore();
  return true;
}
