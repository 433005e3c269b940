import type { Rect } from "@fulgur/layout";
import type { Element } from "@fulgur/style";
import {
  type Canvas,
  type FillRule,
  inflate,
  invert,
  isColor,
  isEmptyRect,
  multiply,
  type Paint,
  Path,
  type Stroke,
  transformRect,
} from "../canvas/index.js";
import { combine } from "./combine.js";
import { EVERYWHERE, type Graphic, invisible, type Region, type Target } from "./graphic.js";
import { markersOf } from "./markers.js";
import { lengthAlong } from "./measure.js";
import { parseNumbers } from "./number-scanner.js";
import type { Outline } from "./outline.js";
import { CLIP_PAINT, type Coat, painted, resolvePaint, strokeOf, strokeReach } from "./paint.js";
import type { Scope } from "./scope.js";

interface Shape {
  readonly element: Element;
  readonly outline: Outline;
  readonly path: Path;
  readonly box: Rect;
}

/** Design tools place a photograph as a pattern of one tile, which viewers show more sharply without the pattern. */
function fillWithOneTile(canvas: Canvas, { path, rule }: Region, box: Rect, paint: Paint): boolean {
  if (isColor(paint) || paint.kind !== "tiling") return false;
  const inverse = invert(paint.matrix);
  if (!inverse) return false;
  const { x, y, width, height } = transformRect(inverse, box);
  const slack = 1e-4 * (paint.stepX + paint.stepY);
  if (Math.max(-x, -y, x + width - paint.stepX, y + height - paint.stepY) > slack) return false;
  canvas.save();
  canvas.clip(path, rule);
  canvas.transform(paint.matrix);
  paint.draw(canvas);
  canvas.restore();
  return true;
}

function fillCoat({ path, box }: Shape, rule: FillRule): Coat {
  return {
    box,
    reach: box,
    apply({ canvas }, paint) {
      if (!fillWithOneTile(canvas, { path, rule }, box, paint)) canvas.fill(path, paint, rule);
    },
  };
}

function fillOf(shape: Shape, scope: Scope): Graphic | undefined {
  const { fill, fillOpacity, fillRule } = shape.element.style;
  const paint =
    isEmptyRect(shape.box) || shape.element.tag === "line" ? undefined : resolvePaint(fill, shape.box, scope);
  if (!paint) return undefined;
  const graphic = painted(fillCoat(shape, fillRule), paint, fillOpacity);
  const isTile = isColor(paint) && paint.a * fillOpacity === 1 && shape.outline.isUprightRectangle;
  return isTile ? { ...graphic, tile: { area: shape.box, color: paint } } : graphic;
}

/** https://svgwg.org/svg2-draft/coords.html#VectorEffects */
function strokeUnscaled({ canvas, matrix }: Target, path: Path, paint: Paint, stroke: Stroke): void {
  const inverse = invert(matrix);
  if (!inverse) return;
  canvas.save();
  canvas.transform(inverse);
  const moved = isColor(paint) ? paint : { ...paint, matrix: multiply(matrix, paint.matrix) };
  canvas.stroke(new Path().append(path, matrix), moved, stroke);
  canvas.restore();
}

function strokeGraphicOf({ element, outline, path, box }: Shape, scope: Scope): Graphic | undefined {
  const { style } = element;
  const paint = resolvePaint(style.stroke, box, scope);
  if (!paint) return undefined;
  const [pathLength] = parseNumbers(element.attribute("pathLength"));
  const stroke = strokeOf(style, scope, pathLength > 0 ? lengthAlong(outline.segments()) / pathLength : 1);
  if (stroke.width <= 0) return undefined;
  const isUnscaled = style.vectorEffect === "non-scaling-stroke";
  if (isUnscaled) scope.builder.expansions.dependOn("matrix");
  const coat: Coat = isUnscaled
    ? { box, reach: EVERYWHERE, apply: (target, final) => strokeUnscaled(target, path, final, stroke) }
    : {
        box,
        reach: inflate(box, strokeReach(stroke)),
        apply: ({ canvas }, final) => canvas.stroke(path, final, stroke),
      };
  return painted(coat, paint, style.strokeOpacity);
}

export function shapeGraphic(element: Element, outline: Outline, scope: Scope): Graphic | undefined {
  if (outline.length === 0) return undefined;
  scope.builder.countParts(outline.length, "path command");
  const { style } = element;
  const { box } = outline;
  if (style.visibility !== "visible") return scope.isClip ? undefined : invisible(box);
  const shape = { element, outline, path: outline.path, box };
  if (scope.isClip) {
    const region = { path: shape.path, rule: style.clipRule };
    return { ...painted(fillCoat(shape, region.rule), CLIP_PAINT, 1), region };
  }
  const layers = style.paintOrder.map((step) => {
    if (step === "fill") return fillOf(shape, scope);
    return step === "stroke" ? strokeGraphicOf(shape, scope) : markersOf(element, outline, scope);
  });
  const graphic = combine(layers);
  return graphic ? { ...graphic, box } : invisible(box);
}
