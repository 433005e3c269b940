import type { Rect } from "@fulgur/layout";
import { type Canvas, Path } from "../../canvas/index.js";
import type { Scene } from "../scene.js";
import { paintBackground } from "./background.js";
import { paintBorder } from "./border.js";
import { paintBorderImage } from "./border-image.js";
import { paintBoxShadows } from "./box-shadow.js";
import { hasCollapsedBorders, isTableTrack, type PlacedBox, snapRect } from "./placed-box.js";

const placeRect = ({ x, y }: PlacedBox, rect: Rect) => snapRect(x + rect.x, y + rect.y, rect.width, rect.height);

function paintOwnBackground(canvas: Canvas, placed: PlacedBox, scene: Scene): void {
  const { style, fragment } = placed;
  const { element, extras } = fragment.box;
  if (element && element === scene.canvasElement && !extras?.pseudo) return;
  const areas = fragment.extras?.backgroundAreas;
  if (!areas) paintBackground(canvas, { placed, style }, scene);
  else for (const area of areas) paintBackground(canvas, { placed, style, area: placeRect(placed, area) }, scene);
}

function paintOwnBorder(canvas: Canvas, placed: PlacedBox, scene: Scene): void {
  const { box, extras } = placed.fragment;
  if (isTableTrack(box) || hasCollapsedBorders(box)) return;
  const gap = extras?.borderGap;
  if (gap) {
    canvas.save();
    canvas.clip(new Path().rect(canvas.visibleBounds).rect(placeRect(placed, gap)), "evenodd");
  }
  if (!paintBorderImage(canvas, placed, scene)) paintBorder(canvas, placed);
  if (gap) canvas.restore();
}

/** Shadows, background and border: https://drafts.csswg.org/css-backgrounds/#shadow-layers */
export function paintDecoration(canvas: Canvas, placed: PlacedBox, scene: Scene): void {
  const hasShadows = placed.style.boxShadow.length > 0;
  if (hasShadows) paintBoxShadows(canvas, placed, "outer", scene.job);
  paintOwnBackground(canvas, placed, scene);
  if (hasShadows) paintBoxShadows(canvas, placed, "inner", scene.job);
  paintOwnBorder(canvas, placed, scene);
}
