import type { Rect } from "@fulgur/layout";
import type { Dictionary, Ref } from "../writer/index.js";
import { inRange } from "./byte-buffer.js";
import { ContentStream, type PaintTarget } from "./content-stream.js";
import { invert, multiply } from "./matrix.js";
import {
  type Color,
  type GroupEffects,
  isColor,
  type Mask,
  type Paint,
  type Shading,
  type Stroke,
  type Tiling,
} from "./paint.js";
import type { FillRule, Path } from "./path.js";
import { inflate, intersect, isEmptyRect, toPdfRectangle } from "./rect.js";
import { addShading } from "./shading.js";

const ISOLATED_GROUP = { S: "Transparency", I: true, CS: "DeviceRGB" };
/** Any less would be written as 0, which a pattern may not have. */
const SMALLEST_STEP = 1e-6;

/** Draws into a page, a form or a pattern's cell. User space starts as CSS px, with y down. */
export class Canvas extends ContentStream {
  /** For the form that this becomes, if something refers to it beforehand: its object, and further entries. */
  form: { readonly ref: Ref; readonly entries: Dictionary } | undefined = undefined;
  readonly #lastFill = { x: 0, y: 0, width: 0, height: 0, start: 0, end: -1 };

  fillRect(x: number, y: number, width: number, height: number, color: Color): void {
    if (color.a === 0 || width <= 0 || height <= 0) return;
    this.endText();
    this.setColor(color);
    // Neighbours of one colour, such as the cells of a row, become one rectangle, which is smaller and has no seams.
    const last = this.#lastFill;
    if (last.end === this.bytes.length && last.y === y && last.height === height && last.x + last.width === x) {
      this.bytes.truncate(last.start);
      last.width += width;
    } else {
      last.start = this.bytes.length;
      last.x = x;
      last.y = y;
      last.width = width;
      last.height = height;
    }
    this.rectangle(last.x, y, last.width, height);
    this.bytes.ascii("f\n");
    last.end = this.bytes.length;
  }

  fill(path: Path, paint: Paint, rule: FillRule = "nonzero"): void {
    if (path.isEmpty) return;
    this.withPaint(paint, "fill", path, () => this.path(path, rule === "evenodd" ? "f*\n" : "f\n"));
  }

  stroke(path: Path, paint: Paint, stroke: Stroke): void {
    if (path.isEmpty || !(stroke.width > 0)) return;
    this.setStroke(stroke);
    const reach = stroke.width * Math.max(1, (stroke.miterLimit ?? 4) / 2);
    this.withPaint(paint, "stroke", { hull: () => inflate(path.hull(), reach) }, () => this.path(path, "S\n"));
  }

  /** Calls `draw`, which may write paths or text inside `area`, with any kind of paint selected. */
  withPaint(paint: Paint, target: PaintTarget, area: { hull(): Rect }, draw: () => void): void {
    if (isColor(paint)) {
      if (paint.a === 0) return;
      this.setColor(paint, target);
      draw();
      return;
    }
    const bounds = intersect(area.hull(), this.visibleBounds);
    if (isEmptyRect(bounds) || !invert(paint.matrix)) return;
    this.save();
    if (paint.kind === "shading") this.#selectShading(paint, target, bounds);
    else this.#selectTiling(paint, target);
    draw();
    this.restore();
  }

  /** Draws an image XObject, upright, over the rectangle. */
  drawImage(image: Ref, { x, y, width, height }: Rect, opacity = 1): void {
    if (width <= 0 || height <= 0) return;
    this.setAlpha(opacity);
    this.save();
    this.transform([width, 0, 0, -height, x, y + height]);
    this.resource("XObject", image);
    this.bytes.ascii("Do\n");
    this.restore();
  }

  /** Draws a form in the current user space. An opacity below 1 needs a form made with `isGroup`. */
  drawForm(form: Ref, opacity = 1): void {
    this.endText();
    this.resetInherited(opacity);
    this.resource("XObject", form);
    this.bytes.ascii("Do\n");
  }

  /** Records a drawing as a form XObject, which any canvas of the file can draw any number of times. */
  createForm(bounds: Rect, draw: (form: Canvas) => void, { isGroup = false } = {}): Ref {
    const canvas = new Canvas(this.file, { bounds, toSheet: this.sheetMatrix });
    draw(canvas);
    canvas.endText();
    const dictionary = {
      Subtype: "Form",
      BBox: toPdfRectangle(bounds),
      Resources: canvas.resources.toDictionary(),
      Group: isGroup ? ISOLATED_GROUP : undefined,
      ...canvas.form?.entries,
    };
    return this.file.addStream(dictionary, canvas.bytes.view(), canvas.form?.ref);
  }

  /** Draws apart from the backdrop, in the same user space, and then composites the result as a whole. */
  group({ bounds, opacity = 1, blendMode = "normal", mask }: GroupEffects, draw: (group: Canvas) => void): void {
    const area = bounds ? intersect(bounds, this.visibleBounds) : this.visibleBounds;
    if (isEmptyRect(area) || opacity === 0) return;
    this.file.declare("transparency", "Opacity, a mask or blending");
    const form = this.createForm(area, draw, { isGroup: true });
    this.save();
    this.setBlendMode(blendMode);
    if (mask) this.setMask(mask, area);
    this.drawForm(form, opacity);
    this.restore();
  }

  /** Holds until `restore`, and replaces any other mask. Use `group` around anything that may set its own. */
  setMask({ type, draw }: Mask, bounds: Rect): void {
    this.file.declare("transparency", "A mask, a blurred shadow or a translucent gradient");
    const G = this.createForm(bounds, draw, { isGroup: true });
    this.endText();
    this.resetInherited(1);
    this.setParameters(this.file.add({ SMask: { S: type === "alpha" ? "Alpha" : "Luminosity", G } }));
  }

  #selectShading(shading: Shading, target: PaintTarget, bounds: Rect): void {
    const alpha = shading.stops[0].color.a;
    if (shading.stops.every((stop) => stop.color.a === alpha)) {
      this.setAlpha(alpha, target);
    } else {
      const draw = (mask: Canvas) => {
        mask.transform(shading.matrix);
        mask.resource("Shading", addShading(this.file, shading, bounds, "alpha"));
        mask.operator("sh\n");
      };
      this.setMask({ type: "luminosity", draw }, inflate(bounds, 1 / this.scale));
    }
    const Shading = addShading(this.file, shading, bounds, "color");
    const Matrix = this.patternMatrix(shading.matrix);
    const create = () => this.file.add({ PatternType: 2, Shading, Matrix });
    this.setPattern(this.file.shared(`pattern ${Shading.id} ${Matrix}`, create), target);
  }

  #selectTiling({ cell, stepX, stepY, matrix, draw }: Tiling, target: PaintTarget): void {
    const canvas = new Canvas(this.file, { bounds: cell, toSheet: multiply(this.sheetMatrix, matrix) });
    draw(canvas);
    const pattern = canvas.finish({
      PatternType: 1,
      PaintType: 1,
      TilingType: 1,
      BBox: toPdfRectangle(cell),
      XStep: Math.max(inRange(stepX), SMALLEST_STEP),
      YStep: Math.max(inRange(stepY), SMALLEST_STEP),
      Matrix: this.patternMatrix(matrix),
      Resources: canvas.resources.toDictionary(),
    });
    this.setAlpha(1, target);
    this.setPattern(pattern, target);
  }
}
