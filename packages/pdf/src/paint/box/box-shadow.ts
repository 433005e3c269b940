// https://drafts.csswg.org/css-backgrounds/#box-shadow
import type { Job } from "@fulgur/api";
import { NO_EDGES, type Rect, union } from "@fulgur/layout";
import type { Shadow } from "@fulgur/style";
import { type Canvas, inflate, isEmptyRect, Path } from "../../canvas/index.js";
import { BLUR_REACH, paintBlurredShape } from "./blur.js";
import type { PlacedBox } from "./placed-box.js";
import { clipToShape, fillShape, inset, insetRect, outlineOf, type RoundedRect, spread } from "./rounded-rect.js";

const reachOf = ({ x, y, blur, spread: distance }: Shadow) =>
  Math.max(Math.abs(x), Math.abs(y)) + Math.abs(distance) + (BLUR_REACH * blur) / 2 + 1;

/** Cards of one size share one form. */
function paintBlurred(canvas: Canvas, shape: RoundedRect, bounds: Rect, { blur, color, inset: isHole }: Shadow): void {
  const local = { ...shape, x: 0, y: 0 };
  const area = { x: bounds.x - shape.x, y: bounds.y - shape.y, width: bounds.width, height: bounds.height };
  const draw = (mask: Canvas) => paintBlurredShape(mask, local, { sigma: blur / 2, alpha: color.a, isHole });
  const form = canvas.file.shared(JSON.stringify(["shadow", local, area, blur, color, isHole]), () =>
    canvas.createForm(area, (shadow) => {
      shadow.setMask({ type: "luminosity", draw }, area);
      shadow.fillRect(area.x, area.y, area.width, area.height, color);
    }),
  );
  canvas.translate(shape.x, shape.y);
  canvas.drawForm(form);
}

function castShape(box: RoundedRect, shadow: Shadow): RoundedRect {
  const shape = spread(box, shadow.inset ? -shadow.spread : shadow.spread);
  return { ...shape, x: shape.x + shadow.x, y: shape.y + shadow.y };
}

function paintOuterShadow(canvas: Canvas, box: RoundedRect, shadow: Shadow): void {
  const shape = castShape(box, shadow);
  if (isEmptyRect(shape)) return;
  const bounds = inflate(shape, Math.ceil((BLUR_REACH * shadow.blur) / 2));
  canvas.clip(outlineOf(box, new Path().rect(inflate(union(bounds, box), 1))), "evenodd");
  if (shadow.blur === 0) fillShape(canvas, shape, shadow.color);
  else paintBlurred(canvas, shape, bounds, shadow);
}

function paintInnerShadow(canvas: Canvas, box: RoundedRect, shadow: Shadow): void {
  const hole = castShape(box, shadow);
  if (isEmptyRect(hole)) {
    fillShape(canvas, box, shadow.color);
    return;
  }
  clipToShape(canvas, box);
  if (shadow.blur > 0) paintBlurred(canvas, hole, box, shadow);
  else canvas.fill(outlineOf(hole, new Path().rect(inflate(union(box, hole), 1))), shadow.color, "evenodd");
}

/** A broken box casts the shadow of a longer one, cut off at the break. */
function extendPastBreaks(canvas: Canvas, { slices, shape }: PlacedBox, box: RoundedRect, reach: number): RoundedRect {
  if (slices === NO_EDGES) return box;
  const outwards = (isBroken: boolean) => {
    const [top, right, bottom, left] = [slices.top, slices.right, slices.bottom, slices.left].map((slice) =>
      slice > 0 === isBroken ? -reach : 0,
    );
    return { top, right, bottom, left };
  };
  canvas.clipRect(insetRect(shape, outwards(false)));
  return inset(box, outwards(true));
}

export function paintBoxShadows(canvas: Canvas, placed: PlacedBox, kind: "outer" | "inner", job: Job): void {
  for (const shadow of placed.style.boxShadow.toReversed()) {
    const isHidden = shadow.color.a === 0 || (!shadow.x && !shadow.y && !shadow.blur && shadow.spread <= 0);
    if (isHidden || shadow.inset !== (kind === "inner")) continue;
    job.checkpoint();
    canvas.save();
    const own = placed.shapeOf(shadow.inset ? "padding-box" : "border-box");
    const box = extendPastBreaks(canvas, placed, own, reachOf(shadow));
    if (shadow.inset) paintInnerShadow(canvas, box, shadow);
    else paintOuterShadow(canvas, box, shadow);
    canvas.restore();
  }
}
