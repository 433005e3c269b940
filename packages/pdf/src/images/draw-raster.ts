import type { Rect } from "@fulgur/layout";
import type { ComputedStyle } from "@fulgur/style";
import type { Canvas, Matrix } from "../canvas/index.js";
import { embed } from "./embed.js";
import type { RasterImage } from "./image.js";

/** How each EXIF orientation, from 2 on, maps the stored picture's unit square to the upright one. */
const ORIENTATIONS: readonly Matrix[] = [
  [-1, 0, 0, 1, 1, 0],
  [-1, 0, 0, -1, 1, 1],
  [1, 0, 0, -1, 0, 1],
  [0, 1, 1, 0, 0, 0],
  [0, 1, -1, 0, 1, 0],
  [0, -1, -1, 0, 1, 1],
  [0, -1, 1, 0, 0, 1],
];

export function drawRaster(canvas: Canvas, image: RasterImage, area: Rect, style: ComputedStyle): void {
  // Like Chromium, leave it to the viewer by default: most then keep the pixels of a small image sharp.
  const object = embed(canvas.file, image, style.imageRendering === "smooth");
  const orientation = image.orientation(style.imageOrientation);
  if (orientation === 1) {
    canvas.drawImage(object, area);
    return;
  }
  canvas.save();
  canvas.transform([area.width, 0, 0, area.height, area.x, area.y]);
  canvas.transform(ORIENTATIONS[orientation - 2]);
  canvas.drawImage(object, { x: 0, y: 0, width: 1, height: 1 });
  canvas.restore();
}
