// Sizes the columns, then the rows. https://drafts.csswg.org/css-grid-2/#algo-grid-sizing
import type { LayoutContext } from "../core/context.js";
import { axisOf } from "../items/alignment.js";
import { BaselineGroup } from "../items/baselines.js";
import { hasRelativeHeight } from "../items/height-dependence.js";
import { ColumnDemand, RowDemand } from "./demands.js";
import { type Grid, tracksOf } from "./grid.js";
import type { GridItem } from "./grid-item.js";
import type { Extent } from "./template.js";
import { type SizingRoom, sizeTracks } from "./track-sizing.js";
import type { TrackList } from "./tracks.js";

export type AreaHeight = (item: GridItem) => number | undefined;

/** Before the rows are sized, only those with a fixed maximum give an item a height. */
export function fixedAreaHeights(grid: Grid, height: number | undefined): AreaHeight {
  const rows = grid.items.some(widthFollowsHeight) ? tracksOf(grid, "rows", height) : undefined;
  return (item) => rows?.fixedSize(item.rows);
}

/** Whether an item may ask for other columns once its rows are sized. */
export function widthFollowsHeight(item: GridItem): boolean {
  return item.hasRatio && (item.fillsHeight || hasRelativeHeight(item.box.style));
}

export function sizeColumns(
  grid: Grid,
  { size, min }: Omit<SizingRoom, "alignment">,
  areaHeight: AreaHeight,
  context: LayoutContext,
): TrackList {
  const { style } = grid;
  const available = typeof size === "number" ? size : undefined;
  const columns = tracksOf(grid, "columns", available);
  const demands = grid.items.map((item) => {
    item.setArea(0, areaHeight(item));
    return new ColumnDemand(item, item.columns, columns, context);
  });
  sizeTracks(columns, demands, { size, min, alignment: style.justifyContent });
  columns.align(style.justifyContent, axisOf(style, true), available);
  for (const item of grid.items) {
    item.setArea(columns.sizeOf(item.columns), undefined);
    item.fixedWidth = item.fillsWidth ? item.stretchedWidth(item.areaWidth, context) : undefined;
  }
  return columns;
}

/** The columns must have been sized. */
export function sizeRows(grid: Grid, { size, min }: Extent, context: LayoutContext): TrackList {
  const { style } = grid;
  const rows = tracksOf(grid, "rows", size);
  shimBaselines(grid.items, context);
  const demands = grid.items.map((item) => new RowDemand(item, item.rows, rows, context));
  sizeTracks(rows, demands, { size: size ?? "max-content", min, alignment: style.alignContent });
  rows.align(style.alignContent, axisOf(style, false), size);
  return rows;
}

/** https://drafts.csswg.org/css-grid-2/#algo-baseline-shims */
export function shimBaselines(items: readonly GridItem[], context: LayoutContext): void {
  let groups: Map<number, BaselineGroup> | undefined;
  const members: { item: GridItem; group: BaselineGroup; ascent: number; size: number }[] = [];
  for (const item of items) {
    const { baseline } = item.align;
    if (!baseline) continue;
    const key = baseline === "first" ? item.rows.start : -item.rows.end;
    groups ??= new Map();
    const group = groups.get(key) ?? new BaselineGroup();
    groups.set(key, group);
    const ascent = item.ascent(baseline, context);
    const size = item.layOut(context).fragment.height + item.marginHeight;
    group.add(ascent, size);
    members.push({ item, group, ascent, size });
  }
  for (const { item, group, ascent, size } of members) item.shim = group.shim(ascent, size, item.align.side === "end");
}
