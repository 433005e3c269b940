// https://drafts.csswg.org/css-grid-2/#intrinsic-sizes

import type { Box } from "../box.js";
import { definiteSize, insetsOf, ratioOf, type SizeValue, widthFromHeight } from "../core/box-model.js";
import type { LayoutContext } from "../core/context.js";
import { staticContentHeight } from "../core/heights.js";
import type { IntrinsicWidths } from "../geometry.js";
import { buildGrid } from "./grid.js";
import { applyColumns, fixedAreaHeights, sizeColumns, sizeRows, widthFollowsHeight } from "./sizing.js";
import type { Extent } from "./template.js";

export function gridWidths(box: Box, context: LayoutContext): IntrinsicWidths {
  const { style } = box;
  const insets = insetsOf(style, 0);
  const percentHeight = typeof style.minHeight === "object" ? staticContentHeight(box.parent) : undefined;
  const minHeight = definiteSize(style, style.minHeight, percentHeight, insets.vertical) ?? insets.vertical;
  const ratio = ratioOf(box);
  const minWidth = Math.max(
    definiteSize(style, style.minWidth, undefined, insets.horizontal) ?? 0,
    ratio ? widthFromHeight(minHeight, ratio, insets) : insets.horizontal,
  );
  const extent = (size: number | undefined, min: number, max: SizeValue, inset: number): Extent => ({
    size,
    min: min - inset,
    max: (definiteSize(style, max, undefined, inset) ?? Infinity) - inset,
  });
  const columns = extent(undefined, minWidth, style.maxWidth, insets.horizontal);
  const rows = extent(staticContentHeight(box), minHeight, style.maxHeight, insets.vertical);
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
