import type { Rect } from "@fulgur/layout";
import type { ComputedStyle, Element, Url } from "@fulgur/style";
import { type Canvas, isEmptyRect } from "../canvas/index.js";
import type { SvgHost } from "../svg/host.js";
import type { DocumentImages } from "./document-images.js";
import { drawRaster } from "./draw-raster.js";
import type { Image } from "./image.js";

/** Draws the images of one document. `area` is in the canvas's user space; an SVG takes it as its viewport. */
export class ImagePainter {
  readonly #images: DocumentImages;
  readonly #host: SvgHost;

  constructor(images: DocumentImages, host: SvgHost) {
    this.#images = images;
    this.#host = host;
  }

  draw(canvas: Canvas, image: Image, area: Rect, style: ComputedStyle): void {
    if (isEmptyRect(area)) return;
    if (image.kind === "raster") drawRaster(canvas, image, area, style);
    else image.draw(canvas, area, this.#host);
  }

  /** Clips to an SVG `clipPath` in the element's document, and tells whether that was possible. */
  clip(canvas: Canvas, url: Url, element: Element, box: Rect): boolean {
    const region = this.#images.sourceOf(element)?.clipRegion(url, box, this.#host);
    if (region) canvas.clip(region.path, region.rule);
    return region !== undefined;
  }

  drawInlineSvg(canvas: Canvas, svg: Element, area: Rect): void {
    if (!isEmptyRect(area)) this.#images.sourceOf(svg)?.inlineView(svg).draw(canvas, area, this.#host);
  }
}
