// https://drafts.csswg.org/css-backgrounds/#backgrounds
import type { Rect } from "@fulgur/layout";
import {
  type BackgroundSize,
  type BorderStyle,
  type ComputedStyle,
  type RepeatStyle,
  resolveLength,
} from "@fulgur/style";
import type { Canvas, Color, Size } from "../../canvas/index.js";
import { concreteSize, fitSize } from "../image-size.js";
import { type Picture, pictureOf } from "../picture.js";
import type { Scene } from "../scene.js";
import { outlinesOfText } from "../text/text.js";
import { paintTiles, type TileAxis } from "../tiles.js";
import { hasBackgroundImage } from "../traits.js";
import type { PlacedBox } from "./placed-box.js";
import { clipToShape, fillShape, inset, type RoundedRect } from "./rounded-rect.js";

export interface Background {
  /** The box that images are positioned in. */
  readonly placed: PlacedBox;
  readonly style: ComputedStyle;
  /** What to cover, in place of the box's own `background-clip`. */
  readonly area?: RoundedRect;
}

const WHITE: Color = { r: 255, g: 255, b: 255, a: 1 };

const layerValue = <Value>(values: readonly Value[], layer: number) => values[layer % values.length];

export function dropsBackgrounds(style: ComputedStyle, scene: Scene): boolean {
  return !scene.printBackground && style.printColorAdjust === "economy";
}

function imageSize(size: BackgroundSize, { natural }: Picture, area: Size): Size {
  if (typeof size === "string") return fitSize(natural.ratio, area, size);
  const width = size.x === "auto" ? undefined : resolveLength(size.x, area.width);
  const height = size.y === "auto" ? undefined : resolveLength(size.y, area.height);
  return concreteSize({ width, height }, natural, area);
}

function tileSize(style: ComputedStyle, layer: number, picture: Picture, area: Size): Size {
  const size = layerValue(style.backgroundSize, layer);
  const repeat = layerValue(style.backgroundRepeat, layer);
  const wanted = imageSize(size, picture, area);
  const fit = (length: number, room: number) => room / Math.max(1, Math.round(room / length));
  let width = repeat.x === "round" ? fit(wanted.width, area.width) : wanted.width;
  let height = repeat.y === "round" ? fit(wanted.height, area.height) : wanted.height;
  if (typeof size !== "string") {
    if (repeat.y !== "round" && size.y === "auto") height *= width / wanted.width;
    if (repeat.x !== "round" && size.x === "auto") width *= height / wanted.height;
  }
  // As in Chromium, a tile that has any size has at least one px.
  const visible = (length: number) => (length > 0 ? Math.max(1, length) : 0);
  return wanted.width > 0 && wanted.height > 0 ? { width: visible(width), height: visible(height) } : wanted;
}

function tileAxis(repeat: RepeatStyle, size: number, offset: number, from: number, room: number): TileAxis {
  const count = repeat === "space" ? Math.floor(room / size) : 0;
  if (count > 1) return { start: from, size, step: (room - size) / (count - 1) };
  const start = Math.round(from + offset);
  if (repeat === "repeat" || repeat === "round") return { start, size, step: size };
  return { start, size: Math.round(from + offset + size) - start || size, step: undefined };
}

function paintImage(canvas: Canvas, { placed, style }: Background, layer: number, covered: Rect, scene: Scene): void {
  const picture = pictureOf(style.backgroundImage[layer], style, scene);
  if (!picture) return;
  const isFixed = layerValue(style.backgroundAttachment, layer) === "fixed";
  const area = isFixed ? scene.viewport : placed.wholeRect(layerValue(style.backgroundOrigin, layer));
  const { width, height } = tileSize(style, layer, picture, area);
  const repeat = layerValue(style.backgroundRepeat, layer);
  const offsetX = resolveLength(layerValue(style.backgroundPositionX, layer), area.width - width);
  const offsetY = resolveLength(layerValue(style.backgroundPositionY, layer), area.height - height);
  const across = tileAxis(repeat.x, width, offsetX, area.x, area.width);
  const down = tileAxis(repeat.y, height, offsetY, area.y, area.height);
  const blendMode = layerValue(style.backgroundBlendMode, layer);
  const paint = (target: Canvas) => paintTiles(target, picture.draw, covered, across, down);
  if (blendMode === "normal") paint(canvas);
  else canvas.group({ bounds: covered, blendMode }, paint);
}

/** Under a rounded opaque border a background ends halfway, or it would show as a fringe along the curve. */
function underBorder({ shape, style, fragment: { border } }: PlacedBox): RoundedRect {
  if (!shape.radii || style.borderImageSource !== "none") return shape;
  const hidden = (width: number, lineStyle: BorderStyle, color: Color) =>
    lineStyle === "solid" && color.a === 1 ? width / 2 : 0;
  return inset(shape, {
    top: hidden(border.top, style.borderTopStyle, style.borderTopColor),
    right: hidden(border.right, style.borderRightStyle, style.borderRightColor),
    bottom: hidden(border.bottom, style.borderBottomStyle, style.borderBottomColor),
    left: hidden(border.left, style.borderLeftStyle, style.borderLeftColor),
  });
}

function paintingArea({ placed, style, area }: Background, layer: number): RoundedRect {
  const clip = layerValue(style.backgroundClip, layer);
  if (area) return area;
  return clip === "text" || clip === "border-box" ? underBorder(placed) : placed.shapeOf(clip);
}

function clipsToText({ style, area }: Background, layer: number): boolean {
  return !area && layerValue(style.backgroundClip, layer) === "text";
}

function paintColor(canvas: Canvas, background: Background, color: Color): void {
  if (color.a === 0) return;
  const bottomLayer = background.style.backgroundImage.length - 1;
  if (clipsToText(background, bottomLayer)) canvas.fill(outlinesOfText(background.placed), color);
  else fillShape(canvas, paintingArea(background, bottomLayer), color);
}

function paintLayers(canvas: Canvas, background: Background, scene: Scene): void {
  const { backgroundColor, backgroundImage } = background.style;
  paintColor(canvas, background, backgroundColor);
  for (let layer = backgroundImage.length - 1; layer >= 0; layer--) {
    if (backgroundImage[layer] === "none") continue;
    const area = paintingArea(background, layer);
    canvas.save();
    if (clipsToText(background, layer)) canvas.clip(outlinesOfText(background.placed));
    else if (area.radii) clipToShape(canvas, area);
    paintImage(canvas, background, layer, area, scene);
    canvas.restore();
  }
}

export function paintBackground(canvas: Canvas, background: Background, scene: Scene): void {
  const { style, placed, area } = background;
  const hasImage = hasBackgroundImage(style);
  if (dropsBackgrounds(style, scene)) {
    // Chromium paints white instead, so that the box still hides what lies under it.
    if (!area && (hasImage || style.backgroundColor.a > 0)) paintColor(canvas, background, WHITE);
  } else if (!hasImage) {
    paintColor(canvas, background, style.backgroundColor);
  } else if (style.backgroundBlendMode.every((mode) => mode === "normal")) {
    paintLayers(canvas, background, scene);
  } else {
    canvas.group({ bounds: area ?? placed.shape }, (group) => paintLayers(group, background, scene));
  }
}
