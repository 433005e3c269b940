import type { Shape } from "@fulgur/layout";
import { type Canvas, Path } from "../canvas/index.js";
import { outlineOf, roundedRect } from "./box/rounded-rect.js";

function pathOf(shape: Shape, x: number, y: number): Path {
  if (shape.kind === "rect") {
    const radius = { x: shape.radius, y: shape.radius };
    return outlineOf(roundedRect({ ...shape, x: x + shape.x, y: y + shape.y }, [radius, radius, radius, radius]));
  }
  const path = new Path();
  for (const point of shape.points) path.lineTo(x + point[0], y + point[1]);
  return path;
}

export function paintShapes(canvas: Canvas, shapes: readonly Shape[], x: number, y: number): void {
  for (const shape of shapes) {
    const path = pathOf(shape, Math.round(x), Math.round(y));
    if (shape.fill) canvas.fill(path, shape.fill);
    if (shape.stroke) canvas.stroke(path, shape.stroke.color, { width: shape.stroke.width });
  }
}
