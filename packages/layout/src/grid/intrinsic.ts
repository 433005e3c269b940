// https://drafts.csswg.org/css-grid-2/#intrinsic-sizes
import type { Box } from "../box.js";
import { definiteSize, insetsOf, type SizeValue } from "../core/box-model.js";
import type { LayoutContext } from "../core/context.js";
import { staticContentHeight } from "../core/widths.js";
import type { IntrinsicWidths } from "../geometry.js";
import { buildGrid } from "./grid.js";
import { applyColumns, fixedAreaHeights, sizeColumns, sizeRows, widthFollowsHeight } from "./sizing.js";

export function gridWidths(box: Box, context: LayoutContext): IntrinsicWidths {
  const { style } = box;
  const { horizontal, vertical } = insetsOf(style, 0);
  const inner = (value: SizeValue, inset: number, otherwise: number) =>
    (definiteSize(style, value, undefined, inset) ?? otherwise + inset) - inset;
  const columns = {
    size: undefined,
    min: inner(style.minWidth, horizontal, 0),
    max: inner(style.maxWidth, horizontal, Infinity),
  };
  const rows = {
    size: staticContentHeight(box),
    min: inner(style.minHeight, vertical, 0),
    max: inner(style.maxHeight, vertical, Infinity),
  };
  const grid = buildGrid(box, { columns, rows }, context.job);

  const widthAt = (size: "min-content" | "max-content") => {
    const room = { size, min: columns.min };
    const tracks = sizeColumns(grid, room, fixedAreaHeights(grid, rows.size), context);
    if (!grid.items.some(widthFollowsHeight)) return tracks.size;
    applyColumns(grid, tracks, context);
    const sizedRows = sizeRows(grid, rows, context);
    return sizeColumns(grid, room, (item) => sizedRows.sizeOf(item.rows), context).size;
  };
  const min = widthAt("min-content");
  return { min, max: Math.max(min, widthAt("max-content")) };
}
