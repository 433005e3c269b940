// https://svgwg.org/svg2-draft/embedded.html#ImageElement
import type { NaturalSize, Rect } from "@fulgur/layout";
import type { Element } from "@fulgur/style";
import { isEmptyRect, transformRect, translation } from "../canvas/index.js";
import { drawRaster } from "../images/draw-raster.js";
import type { Image } from "../images/image.js";
import { concreteSize } from "../paint/image-size.js";
import { dimensionOf, hrefOf } from "./attributes.js";
import { clippedToRect, type Graphic, transformed } from "./graphic.js";
import { enter, type Scope } from "./scope.js";
import { pointOf } from "./shapes.js";
import { clipsOverflow, fitViewBox } from "./view-box.js";

const DEFAULT_SIZE = { width: 300, height: 150 };

function areaOf(element: Element, natural: NaturalSize, { viewport }: Scope): Rect {
  const [x, y] = pointOf(element, "x", "y", viewport);
  const given = { width: dimensionOf(element, "width", viewport), height: dimensionOf(element, "height", viewport) };
  return { x, y, ...concreteSize(given, natural, DEFAULT_SIZE) };
}

function pictureOf(image: Image, area: Rect, { style }: Element, outer: Scope): Graphic | undefined {
  if (image.kind === "raster") {
    return { box: area, reach: area, draw: ({ canvas }) => drawRaster(canvas, image, area, style) };
  }
  const scope = enter(outer, image.root);
  const reference = { target: image.root, variant: `${image.fragment} ${area.width} ${area.height}` };
  const content = scope?.builder.expansions.graphicOf(reference, scope, () => image.build(area, scope));
  return content && transformed(content, translation(area.x, area.y));
}

export function imageGraphic(element: Element, scope: Scope): Graphic | undefined {
  const image = scope.source.image(hrefOf(element) ?? "");
  if (!image || element.style.visibility !== "visible" || scope.isClip) return undefined;
  const natural = image.naturalSize(element.style.imageOrientation);
  const area = areaOf(element, natural, scope);
  if (isEmptyRect(area)) return undefined;
  const proportions = natural.ratio ? { x: 0, y: 0, width: natural.ratio, height: 1 } : area;
  const fitted = transformRect(fitViewBox(proportions, area, element.attribute("preserveAspectRatio")), proportions);
  const picture = pictureOf(image, fitted, element, scope);
  return picture && { ...(clipsOverflow(element) ? clippedToRect(picture, area) : picture), box: area };
}
