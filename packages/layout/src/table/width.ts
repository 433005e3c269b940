// The width of a table. https://drafts.csswg.org/css-tables-3/#computing-the-table-width
import type { Box } from "../box.js";
import { borderOf, paddingOf, sumInsets } from "../core/box-model.js";
import type { LayoutContext } from "../core/context.js";
import type { Space } from "../core/space.js";
import { outerContribution, widthOfValue, widthQuery } from "../core/widths.js";
import { clamp, type Edges, type IntrinsicWidths, NO_EDGES } from "../geometry.js";
import type { WidthConstraint } from "./cell-constraint.js";
import { automaticWidths, fixedWidths, totalWidths, UNBOUNDED_WIDTH } from "./column-widths.js";
import type { TableGrid } from "./grid.js";
import { TableModel } from "./model.js";
import { Tracks } from "./tracks.js";

/** Of the border box. */
export function tableWidths(box: Box, context: LayoutContext): IntrinsicWidths {
  const model = TableModel.of(box, context);
  const { grid } = model;
  const { border, padding } = edgesOf(model, 0);
  const overhead = sumInsets(border, padding).horizontal + totalSpacing(grid);
  const heedsPercentages = box.style.width !== "max-content" && !isSizedByTracks(box);
  const columns = totalWidths(model.measurer.constraints(context), grid.isFixed, heedsPercentages);
  const min = Math.max(columns.min + overhead, captionWidth(grid, context));
  const isUnbounded = grid.isFixed && typeof box.style.width === "object";
  return { min, max: Math.max(min, isUnbounded ? UNBOUNDED_WIDTH : columns.max + overhead) };
}

/** The border-box width that `layoutTable` will give. */
export function tableWidth(box: Box, space: Space): number {
  const model = TableModel.of(box, space.context);
  return placeColumns(model, model.measurer.constraints(space.context), space).tableWidth;
}

export function placeColumns(model: TableModel, constraints: readonly WidthConstraint[], space: Space): Tracks {
  const { grid } = model;
  const { border, padding } = edgesOf(model, space.percentWidth);
  const insets = sumInsets(border, padding);
  const overhead = insets.horizontal + totalSpacing(grid);
  const { min, max } = totalWidths(constraints, grid.isFixed, true);
  let width = space.width;
  if (width === undefined) {
    const { style } = grid.box;
    const query = widthQuery(grid.box, space, insets);
    const preferred = widthOfValue(style.width, query) ?? Math.min(query.availableWidth, max + overhead);
    const least = Math.max(widthOfValue(style.minWidth, query) ?? 0, min + overhead, captionWidth(grid, space.context));
    width = clamp(preferred, least, widthOfValue(style.maxWidth, query) ?? Infinity);
  }
  const assignable = Math.max(0, width - overhead);
  const widths = grid.isFixed ? fixedWidths(constraints, assignable) : automaticWidths(constraints, assignable, true);
  return new Tracks(grid, widths, { border, padding, width });
}

function edgesOf({ grid, borders }: TableModel, percentWidth: number): { border: Edges; padding: Edges } {
  if (borders) return { border: borders.ofTable, padding: NO_EDGES };
  return { border: borderOf(grid.box.style), padding: paddingOf(grid.box.style, percentWidth) };
}

function totalSpacing({ spacing, columns }: TableGrid): number {
  return spacing.x * (columns.length + 1);
}

function captionWidth({ topCaptions, bottomCaptions }: TableGrid, context: LayoutContext): number {
  let width = 0;
  for (const caption of [...topCaptions, ...bottomCaptions])
    width = Math.max(width, outerContribution(caption, context).min);
  return width;
}

/** Percentage columns can ask for an unbounded width, which must not reach an outer table, flex or grid container. */
function isSizedByTracks(table: Box): boolean {
  for (let box = table; box.parent && box.placement !== "out-of-flow"; box = box.parent) {
    const { kind } = box.parent;
    if (kind === "cell" || kind === "flex" || kind === "grid") return true;
  }
  return false;
}
