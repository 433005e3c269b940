// Sizes the columns, then the rows. https://drafts.csswg.org/css-grid-2/#algo-grid-sizing
import type { LayoutContext } from "../core/context.js";
import { usedWidth } from "../core/widths.js";
import { axisOf } from "../items/alignment.js";
import { BaselineGroup } from "../items/baselines.js";
import { hasRelativeHeight } from "../items/height-dependence.js";
import { ColumnDemand, RowDemand } from "./demands.js";
import { type Grid, tracksOf } from "./grid.js";
import type { GridItem } from "./grid-item.js";
import { inheritedTracks, occupantsOf, ParentTracks } from "./subgrid.js";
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
  return item.widthFollowsRows || (item.hasRatio && hasRelativeHeight(item.box.style));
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
  const demands = occupantsOf(grid, "columns", columns.gap).map((occupant) => {
    const { item } = occupant;
    item.setArea(0, item.box.parent === grid.box ? areaHeight(item) : undefined);
    return new ColumnDemand(occupant, columns, context);
  });
  sizeTracks(columns, demands, { size, min, alignment: style.justifyContent });
  columns.align(style.justifyContent, axisOf(style, true), available);
  return columns;
}

/** Gives the items their widths, and those of subgrids too where they will size the rows. */
export function applyColumns(grid: Grid, columns: TrackList, context: LayoutContext): void {
  for (const item of grid.items) {
    item.setArea(columns.sizeOf(item.columns), undefined);
    item.fixedWidth = item.fillsWidth ? item.stretchedWidth(item.areaWidth, context) : undefined;
    const { subgrid } = item;
    if (!subgrid) continue;
    const shared = subgrid.inherited.columns && inheritedTracks(columns, item, "columns");
    item.share(new ParentTracks(subgrid.inherited, { columns: shared }));
    if (!subgrid.inherited.rows) continue;
    const size = usedWidth(item.box, item.space(context), item.insets) - item.insets.horizontal;
    applyColumns(subgrid, shared ?? sizeColumns(subgrid, { size, min: size }, () => undefined, context), context);
  }
}

/** The columns must have been applied. */
export function sizeRows(grid: Grid, { size, min }: Extent, context: LayoutContext): TrackList {
  const { style } = grid;
  const rows = tracksOf(grid, "rows", size);
  shimBaselines(grid.items, context);
  const demands = occupantsOf(grid, "rows", rows.gap).map((occupant) => new RowDemand(occupant, rows, context));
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
    if (item.subgrid?.inherited.rows) shimBaselines(item.subgrid.items, context);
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
