import type { NaturalSize, Rect } from "@fulgur/layout";
import type { ComputedStyle, Image } from "@fulgur/style";
import type { Canvas } from "../canvas/index.js";
import type { Ref } from "../writer/index.js";
import { paintGradient } from "./gradient.js";
import { NO_NATURAL_SIZE, scaleNaturalSize } from "./image-size.js";
import type { Scene } from "./scene.js";

/** A CSS `<image>`, ready to be drawn any number of times at one size. */
export interface Picture {
  readonly natural: NaturalSize;
  draw(canvas: Canvas, rect: Rect): void;
}

const MOST_STOPS_DRAWN_AGAIN = 16;

/** For tiles, which all have one size. The first is drawn in place, since it is mostly the only one. */
function withCopiesAsForm(draw: Picture["draw"]): Picture["draw"] {
  let isDrawn = false;
  let form: Ref | undefined;
  return (canvas, rect) => {
    if (!isDrawn) {
      isDrawn = true;
      draw(canvas, rect);
      return;
    }
    const cell = { ...rect, x: 0, y: 0 };
    form ??= canvas.createForm(cell, (content) => draw(content, cell));
    canvas.save();
    canvas.translate(rect.x, rect.y);
    canvas.drawForm(form);
    canvas.restore();
  };
}

/** Undefined for an image that could not be loaded, which has been warned about. */
export function pictureOf(image: Image | "none", style: ComputedStyle, scene: Scene): Picture | undefined {
  if (image === "none") return undefined;
  scene.job.checkpoint();
  if (image.type !== "url") {
    const draw: Picture["draw"] = (canvas, rect) => paintGradient(canvas, image, rect);
    const isIntricate = image.repeating || image.stops.length > MOST_STOPS_DRAWN_AGAIN;
    return { natural: NO_NATURAL_SIZE, draw: isIntricate ? withCopiesAsForm(draw) : draw };
  }
  const loaded = scene.images.get(image.url);
  if (!loaded) return undefined;
  return {
    natural: scaleNaturalSize(loaded.naturalSize(style.imageOrientation), style.effectiveZoom / image.resolution),
    draw: (canvas, rect) => scene.imagePainter.draw(canvas, loaded, rect, style),
  };
}
