import type { BoxFragment, Page } from "@fulgur/layout";
import type { Canvas } from "../canvas/index.js";
import { paintBackground } from "./box/background.js";
import { paintBorder } from "./box/border.js";
import { PlacedBox, snapRect } from "./box/placed-box.js";
import { roundedRect } from "./box/rounded-rect.js";
import { paintFragments } from "./layer-painter.js";
import type { Scene } from "./scene.js";

function rootFragmentOf({ content }: Page): BoxFragment {
  const isRoot = (child: (typeof content.children)[number]): child is BoxFragment =>
    child.kind === "box" && child.box.element !== undefined && !child.box.element.parent && !child.box.extras?.pseudo;
  return content.children.find(isRoot) ?? content;
}

/** Paints all of a page but its margin boxes: https://drafts.csswg.org/css-page/#painting */
export function paintPage(canvas: Canvas, page: Page, sheetScene: Scene): void {
  const { pageBox, area, clip, scale, content } = page;
  const placedPage = new PlacedBox(pageBox, pageBox.x, pageBox.y);
  sheetScene.marker?.artifact(canvas);
  paintBackground(canvas, { placed: placedPage, style: pageBox.style, area: roundedRect(page.bleed) }, sheetScene);
  paintBorder(canvas, placedPage);
  sheetScene.marker?.close(canvas);

  canvas.save();
  canvas.clipRect(clip);
  canvas.transform([scale, 0, 0, scale, area.x, area.y]);
  const viewport = snapRect(0, 0, area.width / scale, area.height / scale);
  const scene = { ...sheetScene, viewport, canvasElement: page.canvas.element };
  const root = rootFragmentOf(page);
  const placedRoot = new PlacedBox(root, root.x, root.y);
  scene.marker?.artifact(canvas);
  paintBackground(canvas, { placed: placedRoot, style: page.canvas.style, area: viewport }, scene);
  paintFragments(canvas, content.children, scene, [(clip.y - area.y) / scale, (clip.y + clip.height - area.y) / scale]);
  canvas.restore();
}
