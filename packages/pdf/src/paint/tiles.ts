import type { Rect } from "@fulgur/layout";
import { type Canvas, contains, intersect, isEmptyRect, Path, translation } from "../canvas/index.js";
import type { Picture } from "./picture.js";

/** Where copies of an image stand along one axis. */
export interface TileAxis {
  /** Of any one copy. */
  readonly start: number;
  readonly size: number;
  /** From one copy to the next; undefined for a single one. */
  readonly step: number | undefined;
}

/** Readers show seams between the cells of a pattern, so a few copies are drawn one by one. */
const MAX_SEPARATE_TILES = 64;

/** The first copy that reaches into a stretch, and how many do. */
function tilesIn({ start, size, step }: TileAxis, from: number, length: number): { first: number; count: number } {
  if (step === undefined) return { first: start, count: 1 };
  const first = start + (Math.floor((from - start - size) / step + 1e-6) + 1) * step;
  return { first, count: Math.ceil((from + length - first) / step - 1e-6) };
}

/** Covers `area` with copies of a picture. */
export function paintTiles(canvas: Canvas, draw: Picture["draw"], area: Rect, across: TileAxis, down: TileAxis): void {
  const { size: width } = across;
  const { size: height } = down;
  const covered = intersect(intersect(area, canvas.visibleBounds), {
    x: across.step === undefined ? across.start : area.x,
    y: down.step === undefined ? down.start : area.y,
    width: across.step === undefined ? width : area.width,
    height: down.step === undefined ? height : area.height,
  });
  if (isEmptyRect(covered) || !(width > 0 && height > 0)) return;
  const { first: x, count: columns } = tilesIn(across, covered.x, covered.width);
  const { first: y, count: rows } = tilesIn(down, covered.y, covered.height);
  const { step: stepX = width } = across;
  const { step: stepY = height } = down;
  const cell = { x: 0, y: 0, width, height };
  if (columns * rows > MAX_SEPARATE_TILES) {
    const matrix = translation(x, y);
    canvas.fill(new Path().rect(covered), { kind: "tiling", cell, stepX, stepY, matrix, draw: (to) => draw(to, cell) });
    return;
  }
  const needsClip = !contains(area, {
    x,
    y,
    width: (columns - 1) * stepX + width,
    height: (rows - 1) * stepY + height,
  });
  if (needsClip) {
    canvas.save();
    canvas.clipRect(area);
  }
  for (let row = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++) {
      draw(canvas, { x: x + column * stepX, y: y + row * stepY, width, height });
    }
  }
  if (needsClip) canvas.restore();
}
