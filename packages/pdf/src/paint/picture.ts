import type { NaturalSize, Rect } from "@fulgur/layout";
import type { ComputedStyle, Image } from "@fulgur/style";
import type { Canvas } from "../canvas/index.js";
import { paintGradient } from "./gradient.js";
import { NO_NATURAL_SIZE, scaleNaturalSize } from "./image-size.js";
import type { Scene } from "./scene.js";

/** A CSS `<image>`, ready to be drawn at any size. */
export interface Picture {
  readonly natural: NaturalSize;
  draw(canvas: Canvas, rect: Rect): void;
}

/** Undefined for an image that could not be loaded, which has been warned about. */
export function pictureOf(image: Image | "none", style: ComputedStyle, scene: Scene): Picture | undefined {
  if (image === "none") return undefined;
  if (image.type !== "url") {
    return {
      natural: NO_NATURAL_SIZE,
      draw: (canvas, rect) => paintGradient(canvas, image, rect),
    };
  }
  const loaded = scene.images.get(image.url);
  if (!loaded) return undefined;
  return {
    natural: scaleNaturalSize(loaded.naturalSize(style.imageOrientation), style.effectiveZoom / image.resolution),
    draw: (canvas, rect) => scene.imagePainter.draw(canvas, loaded, rect, style),
  };
}
