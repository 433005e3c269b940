// https://drafts.csswg.org/css-backgrounds/#border-image-process
import type { Edges, Rect } from "@fulgur/layout";
import { type ComputedStyle, resolveLength } from "@fulgur/style";
import type { Canvas, Size } from "../../canvas/index.js";
import { concreteSize } from "../image-size.js";
import { type Picture, pictureOf } from "../picture.js";
import type { Scene } from "../scene.js";
import { paintTiles, type TileAxis } from "../tiles.js";
import { type PlacedBox, snapped } from "./placed-box.js";
import { insetRect } from "./rounded-rect.js";

type Repeat = ComputedStyle["borderImageRepeat"]["x"];

/** One of the three columns, or rows, of the image and of the border. */
interface Strip {
  readonly sourceStart: number;
  readonly sourceSize: number;
  readonly start: number;
  readonly size: number;
}

const MIDDLE = 1;

function mapEdges(value: (side: keyof Edges, axis: keyof Size) => number): Edges {
  return {
    top: value("top", "height"),
    right: value("right", "width"),
    bottom: value("bottom", "height"),
    left: value("left", "width"),
  };
}

function imageWidths({ style, fragment, slices: cuts }: PlacedBox, area: Rect, natural: Edges | undefined): Edges {
  const widths = mapEdges((side, axis) => {
    const width = style.borderImageWidth[side];
    if (cuts[side] > 0) return 0;
    if (width === "auto") return (natural ?? fragment.border)[side];
    if (typeof width === "object" && "times" in width) return width.times * fragment.border[side];
    return resolveLength(width, area[axis]);
  });
  const factor = Math.min(1, area.width / (widths.left + widths.right), area.height / (widths.top + widths.bottom));
  return mapEdges((side) => Math.round(widths[side] * factor));
}

function stripsOf(source: readonly [number, number, number], start: number, target: typeof source): Strip[] {
  const [sourceFirst, sourceLast, sourceSize] = source;
  const [first, last, size] = target;
  return [
    { sourceStart: 0, sourceSize: sourceFirst, start, size: first },
    {
      sourceStart: sourceFirst,
      sourceSize: sourceSize - sourceFirst - sourceLast,
      start: start + first,
      size: size - first - last,
    },
    { sourceStart: sourceSize - sourceLast, sourceSize: sourceLast, start: start + size - last, size: last },
  ];
}

const scaleOf = ({ size, sourceSize }: Strip) => (size > 0 && sourceSize > 0 ? size / sourceSize : undefined);

function tileAxis({ start, size: room, sourceSize }: Strip, repeat: Repeat, scale: number): TileAxis {
  const size = sourceSize * scale;
  if (repeat === "stretch") return { start, size: room, step: undefined };
  if (repeat === "repeat") return { start: start + (room - size) / 2, size, step: size };
  if (repeat === "round") {
    const fitted = room / Math.max(1, Math.round(room / size));
    return { start, size: fitted, step: fitted };
  }
  const count = Math.floor(room / size);
  const gap = (room - count * size) / (count + 1);
  return { start: start + gap, size: count > 0 ? size : 0, step: size + gap };
}

/** Draws the piece of the image where a column and a row cross. */
function pieceOf(picture: Picture, image: Size, column: Strip, row: Strip): Picture["draw"] {
  return (canvas, rect) => {
    const scaleX = rect.width / column.sourceSize;
    const scaleY = rect.height / row.sourceSize;
    canvas.save();
    canvas.clipRect(rect);
    canvas.transform([scaleX, 0, 0, scaleY, rect.x - column.sourceStart * scaleX, rect.y - row.sourceStart * scaleY]);
    picture.draw(canvas, { x: 0, y: 0, ...image });
    canvas.restore();
  };
}

/** False when there is no image, so that the border styles apply. */
export function paintBorderImage(canvas: Canvas, placed: PlacedBox, scene: Scene): boolean {
  const { style, fragment } = placed;
  const picture = pictureOf(style.borderImageSource, style, scene);
  if (!picture) return false;
  const outsets = mapEdges((side) => {
    const outset = placed.slices[side] > 0 ? 0 : style.borderImageOutset[side];
    return -(typeof outset === "number" ? outset : outset.times * fragment.border[side]);
  });
  const area = snapped(insetRect(placed.rect, outsets));
  const image = concreteSize({}, picture.natural, area);
  const slices = mapEdges((side, axis) =>
    Math.min(image[axis], resolveLength(style.borderImageSlice[side], image[axis])),
  );
  const widths = imageWidths(placed, area, picture.natural.width === undefined ? undefined : slices);
  const columns = stripsOf([slices.left, slices.right, image.width], area.x, [widths.left, widths.right, area.width]);
  const rows = stripsOf([slices.top, slices.bottom, image.height], area.y, [widths.top, widths.bottom, area.height]);
  // An edge is scaled to its border's width, and the middle like the first edge that has a scale.
  const scaleIn = (strips: Strip[], index: number) =>
    (index === MIDDLE ? (scaleOf(strips[0]) ?? scaleOf(strips[2])) : scaleOf(strips[index])) ?? 1;
  for (const [rowIndex, row] of rows.entries()) {
    for (const [columnIndex, column] of columns.entries()) {
      const isMiddle = rowIndex === MIDDLE && columnIndex === MIDDLE;
      if (!scaleOf(row) || !scaleOf(column) || (isMiddle && !style.borderImageSlice.fill)) continue;
      const { x: repeatX, y: repeatY } = style.borderImageRepeat;
      const across = tileAxis(column, columnIndex === MIDDLE ? repeatX : "stretch", scaleIn(rows, rowIndex));
      const down = tileAxis(row, rowIndex === MIDDLE ? repeatY : "stretch", scaleIn(columns, columnIndex));
      const part = { x: column.start, y: row.start, width: column.size, height: row.size };
      paintTiles(canvas, pieceOf(picture, image, column, row), part, across, down);
    }
  }
  return true;
}
