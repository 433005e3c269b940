import type { NaturalSize, Rect } from "@fulgur/layout";
import { type ComputedStyle, resolveLength } from "@fulgur/style";
import { type Canvas, contains, isEmptyRect, type Size } from "../canvas/index.js";
import { type PlacedBox, snapRect } from "./box/placed-box.js";
import { clipToShape } from "./box/rounded-rect.js";
import { concreteSize, fitSize } from "./image-size.js";
import type { Scene } from "./scene.js";

function objectSize(fit: ComputedStyle["objectFit"], natural: NaturalSize, box: Size): Size {
  if (fit === "fill") return box;
  if (fit === "contain" || fit === "cover") return fitSize(natural.ratio, box, fit);
  const unscaled = concreteSize({}, natural, box);
  const contained = fitSize(natural.ratio, box, "contain");
  return fit === "scale-down" && contained.width < unscaled.width ? contained : unscaled;
}

/** https://drafts.csswg.org/css-images/#the-object-fit */
function objectRect({ style, contentRect }: PlacedBox, natural: NaturalSize): Rect {
  const { width, height } = objectSize(style.objectFit, natural, contentRect);
  const x = contentRect.x + resolveLength(style.objectPosition.x, contentRect.width - width);
  const y = contentRect.y + resolveLength(style.objectPosition.y, contentRect.height - height);
  return snapRect(x, y, width, height);
}

export function paintReplaced(canvas: Canvas, placed: PlacedBox, scene: Scene): void {
  const content = placed.fragment.box.extras?.replaced;
  const contentBox = placed.shapeOf("content-box");
  if (!content || content.kind === "shapes" || isEmptyRect(contentBox)) return;
  const isImage = content.kind === "image";
  const rect = isImage ? objectRect(placed, content.natural) : contentBox;
  const needsClip = contentBox.radii !== undefined || !contains(contentBox, rect);
  scene.marker?.content(canvas, contentBox);
  if (needsClip) {
    canvas.save();
    clipToShape(canvas, contentBox);
  }
  const image = isImage ? scene.images.get(content.url) : undefined;
  if (image) scene.imagePainter.draw(canvas, image, rect, placed.style);
  if (!isImage) scene.imagePainter.drawInlineSvg(canvas, content.element, rect);
  if (needsClip) canvas.restore();
}
