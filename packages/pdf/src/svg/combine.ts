// Viewers smooth the edge of each fill by itself, so rectangles that touch show seams unless they are one path.
import { type Rect, union } from "@fulgur/layout";
import { type Canvas, type Color, Path } from "../canvas/index.js";
import type { Graphic, Target, Tile } from "./graphic.js";

const TOLERANCE = 0.02;
const colorKey = ({ r, g, b }: Color) => `${r} ${g} ${b}`;

/** A run of tiles that may be painted colour by colour: all have one colour, or each has its own cell of one grid. */
class Mosaic {
  readonly #layers = new Map<string, { path: Path; color: Color }>();
  readonly #firstCell: Rect;
  /** `undefined` once a tile is off the grid. */
  #cells: Set<string> | undefined = new Set();

  constructor(first: Tile) {
    this.#firstCell = first.area;
    this.add(first);
  }

  /** Whether the tile could join. */
  add({ area, color }: Tile): boolean {
    const key = colorKey(color);
    const cell = this.#cellOf(area);
    if (cell !== undefined && this.#cells && !this.#cells.has(cell)) this.#cells.add(cell);
    else if (this.#layers.size === 1 && this.#layers.has(key)) this.#cells = undefined;
    else return false;
    const layer = this.#layers.get(key) ?? { path: new Path(), color };
    this.#layers.set(key, layer);
    layer.path.rect(area);
    return true;
  }

  draw(canvas: Canvas): void {
    for (const { path, color } of this.#layers.values()) canvas.fill(path, color);
  }

  #cellOf(area: Rect): string | undefined {
    const { x, y, width, height } = this.#firstCell;
    const [column, row] = [(area.x - x) / width, (area.y - y) / height];
    const errors = [
      area.width / width - 1,
      area.height / height - 1,
      column - Math.round(column),
      row - Math.round(row),
    ];
    return errors.some((error) => Math.abs(error) > TOLERANCE) ? undefined : `${Math.round(column)} ${Math.round(row)}`;
  }
}

function drawAll(graphics: readonly Graphic[], target: Target): void {
  let mosaic: Mosaic | undefined;
  for (const graphic of graphics) {
    if (graphic.tile && mosaic?.add(graphic.tile)) continue;
    mosaic?.draw(target.canvas);
    mosaic = graphic.tile && new Mosaic(graphic.tile);
    if (!mosaic) graphic.draw(target);
  }
  mosaic?.draw(target.canvas);
}

/** One graphic that paints the others in order. */
export function combine(parts: readonly (Graphic | undefined)[]): Graphic | undefined {
  const graphics = parts.filter((part) => part !== undefined);
  if (graphics.length < 2) return graphics[0];
  return {
    box: graphics.map(({ box }) => box).reduce((all, box) => union(all, box)),
    reach: graphics.map(({ reach }) => reach).reduce((all, reach) => union(all, reach)),
    draw: (target) => drawAll(graphics, target),
  };
}
