// https://drafts.fxtf.org/css-masking/#the-clip-path and https://drafts.csswg.org/css-shapes/#basic-shape-functions
import type { Rect } from "@fulgur/layout";
import { type BasicShape, type GeometryBox, resolveLength, type ShapeRadius } from "@fulgur/style";
import { type Canvas, Path, translation } from "../canvas/index.js";
import { parsePathData } from "../svg/path-data.js";
import type { PlacedBox } from "./box/placed-box.js";
import { inset, insetRect, outlineOf, type RoundedRect, resolveRadii, roundedRect } from "./box/rounded-rect.js";
import type { Scene } from "./scene.js";

function referenceBox(placed: PlacedBox, box: GeometryBox): RoundedRect {
  if (box === "content-box" || box === "fill-box") return placed.shapeOf("content-box");
  if (box === "padding-box") return placed.shapeOf(box);
  if (box !== "margin-box") return placed.shape;
  const { marginTop, marginRight, marginBottom, marginLeft } = placed.style;
  const [top, right, bottom, left] = [marginTop, marginRight, marginBottom, marginLeft].map((margin) =>
    typeof margin === "number" ? -margin : 0,
  );
  return inset(placed.shape, { top, right, bottom, left });
}

function resolveRadius(radius: ShapeRadius, distancesToSides: readonly number[], base: number): number {
  if (radius === "closest-side") return Math.min(...distancesToSides.map(Math.abs));
  if (radius === "farthest-side") return Math.max(...distancesToSides.map(Math.abs));
  return resolveLength(radius, base);
}

function ellipsePath(shape: Extract<BasicShape, { type: "circle" | "ellipse" }>, box: Rect): Path {
  const { width, height } = box;
  const x = resolveLength(shape.center.x, width);
  const y = resolveLength(shape.center.y, height);
  const across = [x, width - x];
  const down = [y, height - y];
  const radiusX =
    shape.type === "circle"
      ? resolveRadius(shape.radius, [...across, ...down], Math.hypot(width, height) / Math.SQRT2)
      : resolveRadius(shape.radii.x, across, width);
  const radiusY = shape.type === "circle" ? radiusX : resolveRadius(shape.radii.y, down, height);
  return new Path().ellipse({ x: box.x + x, y: box.y + y, radiusX, radiusY });
}

export function basicShapePath(shape: BasicShape, box: Rect): Path {
  const { x, y, width, height } = box;
  switch (shape.type) {
    case "inset": {
      const rect = insetRect(box, {
        top: resolveLength(shape.insets.top, height),
        right: resolveLength(shape.insets.right, width),
        bottom: resolveLength(shape.insets.bottom, height),
        left: resolveLength(shape.insets.left, width),
      });
      return outlineOf(roundedRect(rect, resolveRadii(shape.radii, box)));
    }
    case "polygon":
      return new Path().polygon(
        shape.points.map((point) => [x + resolveLength(point.x, width), y + resolveLength(point.y, height)]),
      );
    case "path":
      return new Path().append(parsePathData(shape.data).path, translation(x, y));
    default:
      return ellipsePath(shape, box);
  }
}

export function applyClipPath(canvas: Canvas, placed: PlacedBox, scene: Scene): void {
  const { clipPath } = placed.style;
  if (clipPath === "none") return;
  if (clipPath.type === "url") {
    const { element } = placed.fragment.box;
    if (element && scene.imagePainter.clip(canvas, clipPath.url, element, placed.shape)) return;
    const message = `clip-path: url(${clipPath.url.reference}) does not clip an HTML element: that needs a <clipPath> in the document whose shapes do not overlap.`;
    scene.job.warn({ code: "unsupported-css", message });
    return;
  }
  const { shape } = clipPath;
  const box = referenceBox(placed, clipPath.box);
  if (!shape) canvas.clip(outlineOf(box));
  else canvas.clip(basicShapePath(shape, box), "fillRule" in shape ? shape.fillRule : "nonzero");
}
