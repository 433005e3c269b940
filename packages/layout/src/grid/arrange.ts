// The grid layout algorithm, for the unbroken container. https://drafts.csswg.org/css-grid-2/#layout-algorithm
import type { TrackSize } from "@fulgur/style";
import type { Frame } from "../core/frame.js";
import type { Placeholder } from "../fragment.js";
import { axisOf, offsetToSide, usedSide } from "../items/alignment.js";
import { type Arrangement, type BaselineSource, type Row, usedContentHeight } from "../items/arrangement.js";
import { hasRelativeHeight } from "../items/height-dependence.js";
import { assumeLongHeights, ignoresRowHeight } from "../items/long-content.js";
import { type SizedGrid, staticPositions } from "./absolute.js";
import { buildGrid, type Grid } from "./grid.js";
import type { GridItem } from "./grid-item.js";
import {
  type AreaHeight,
  applyColumns,
  fixedAreaHeights,
  shimBaselines,
  sizeColumns,
  sizeRows,
  widthFollowsHeight,
} from "./sizing.js";
import { inheritedTracks, ParentTracks } from "./subgrid.js";
import type { Extent } from "./template.js";
import type { TrackList } from "./tracks.js";

export class GridArrangement implements Arrangement, SizedGrid {
  readonly kind = "grid";
  readonly grid: Grid;
  readonly items: readonly GridItem[];
  readonly columns: TrackList;
  readonly rows: TrackList;
  readonly height: number;
  readonly naturalHeight: number;
  readonly placeholders: readonly Placeholder[];
  readonly firstBaseline: BaselineSource | undefined;
  readonly lastBaseline: BaselineSource | undefined;

  constructor(frame: Frame) {
    const { box, context, contentWidth, verticalInset, space } = frame;
    const parent = space.parentTracks instanceof ParentTracks ? space.parentTracks : undefined;
    const width: Extent = { size: contentWidth, min: contentWidth, max: contentWidth };
    const height: Extent = {
      size: frame.percentHeight,
      min: (frame.height ?? frame.minHeight) - verticalInset,
      max: frame.maxHeight - verticalInset,
    };
    const grid = buildGrid(box, { columns: width, rows: height }, context.job, parent?.templates);
    const columnsAt = (areaHeight: AreaHeight) => {
      const columns =
        parent?.tracks.columns ?? sizeColumns(grid, { size: contentWidth, min: contentWidth }, areaHeight, context);
      applyColumns(grid, columns, context);
      return columns;
    };
    const rowsAt = (size: number | undefined) => parent?.tracks.rows ?? sizeRows(grid, { ...height, size }, context);
    this.grid = grid;
    this.items = grid.items;
    this.columns = columnsAt(fixedAreaHeights(grid, height.size));
    assumeLongHeights(frame, grid.items, (item, long) => onlyPushesDown(item, long, grid, context.isQuirks));
    this.rows = rowsAt(height.size);
    this.naturalHeight = this.rows.size;
    this.height = usedContentHeight(frame, this.naturalHeight);

    if (this.height !== height.size) {
      if (rowsNeedHeight(grid)) this.rows = rowsAt(this.height);
      else this.rows.align(box.style.alignContent, axisOf(box.style, false), this.height);
    }
    if (grid.items.some(widthFollowsHeight)) {
      const { rows } = this;
      this.columns = columnsAt((item) => rows.sizeOf(item.rows));
      this.rows = rowsAt(this.height);
    }
    this.#placeItems(frame);
    this.placeholders = grid.items.length === box.children.length ? [] : staticPositions(this, frame);
    this.firstBaseline = baselineSource(grid.items, "first");
    this.lastBaseline = baselineSource(grid.items, "last");
  }

  /** https://drafts.csswg.org/css-grid-2/#alignment */
  #placeItems({ box, context, contentWidth }: Frame): void {
    const { items, columns, rows } = this;
    for (const item of items) {
      const areaHeight = rows.sizeOf(item.rows);
      item.areaHeight = areaHeight;
      const inherited = item.subgrid?.inherited;
      if (inherited?.rows) {
        const shared = {
          columns: inherited.columns && inheritedTracks(columns, item, "columns"),
          rows: inheritedTracks(rows, item, "rows"),
        };
        item.share(new ParentTracks(inherited, shared));
      }
      if (item.fillsHeight) item.stretchOver(areaHeight);
      const isFree = item.fillsHeight ? item.stretches : typeof item.box.style.height === "string";
      item.canGrow = isFree && growsItsRow(item, rows, box.style.height === "auto");
      item.measure(context);
    }
    shimBaselines(items, context);
    for (const item of items) {
      const freeWidth = item.areaWidth - item.width - item.marginWidth;
      const fromStart = columns.startOf(item.columns) + offsetToSide(usedSide(item.justify, freeWidth), freeWidth);
      item.x =
        box.style.direction === "rtl"
          ? contentWidth - fromStart - item.margins.right - item.width
          : fromStart + item.margins.left;
      const freeHeight = rows.sizeOf(item.rows) - item.height - item.marginHeight;
      const side = usedSide(item.align, freeHeight);
      const shim = side === "end" ? -item.shim : item.shim;
      item.y = rows.startOf(item.rows) + offsetToSide(side, freeHeight) + shim + item.margins.top;
    }
  }

  lanes(): Row[][] {
    const { tracks, gap } = this.rows;
    const starting = tracks.map((): GridItem[] => []);
    for (const item of this.items) starting[item.rows.start].push(item);
    const rows = tracks.map(({ offset, base }, index) => ({
      top: offset,
      bottom: offset + base,
      gap,
      margin: 0,
      items: starting[index],
    }));
    return [rows];
  }
}

function isFraction(breadth: TrackSize["max"] | undefined): boolean {
  return typeof breadth === "object" && "fr" in breadth;
}

/** Fractions and percentages, which were first sized from their content, now take their share of the height. */
function rowsNeedHeight({ rows, style }: Grid): boolean {
  if (typeof style.rowGap === "object") return true;
  return rows.sizes.some((size) => [size?.min, size?.max, size?.fitContent].some((each) => typeof each === "object"));
}

function growsItsRow(item: GridItem, rows: TrackList, hasAutoHeight: boolean): boolean {
  const track = rows.tracks[item.rows.start];
  if (item.furtherRows > 0 || (typeof track.max === "number" && !track.hasIntrinsicMin)) return false;
  return track.hasIntrinsicMin || hasAutoHeight;
}

/** Whether the height of a long item is just that of its row, and no other row's size follows from it. */
function onlyPushesDown(item: GridItem, long: readonly GridItem[], grid: Grid, isQuirks: boolean): boolean {
  const { sizes } = grid.rows;
  const row = item.rows.start;
  const { max, fitContent } = sizes[row] ?? {};
  if (
    item.furtherRows > 0 ||
    item.subgrid?.inherited.rows ||
    fitContent !== undefined ||
    typeof grid.style.rowGap === "object"
  )
    return false;
  if (typeof max !== "string" && !(typeof max === "object" && "fr" in max && max.fr >= 1)) return false;
  const isRelative = (size: TrackSize | undefined, index: number) =>
    typeof size?.min === "object" || (typeof size?.max === "object" && (index !== row || !isFraction(size.max)));
  if (sizes.some(isRelative)) return false;
  return grid.items.every((other) => {
    if (other.rows.start > row || other.rows.end <= row) return true;
    const keepsToTop = other.align.side === "start" && !other.align.baseline && !hasRelativeHeight(other.box.style);
    return keepsToTop && (!other.fillsHeight || ignoresRowHeight(other, long, isQuirks));
  });
}

/** https://drafts.csswg.org/css-grid-2/#grid-baselines */
function baselineSource(items: readonly GridItem[], which: "first" | "last"): BaselineSource | undefined {
  const isFirst = which === "first";
  const sharesBaseline = (item: GridItem) =>
    Number(item.align.baseline === which) + Number(item.align.baseline !== undefined);
  const precedence = (a: GridItem, b: GridItem) =>
    (isFirst ? b.rows.start - a.rows.start : a.rows.end - b.rows.end) ||
    sharesBaseline(a) - sharesBaseline(b) ||
    (isFirst ? b.columns.start - a.columns.start : a.columns.end - b.columns.end || 1);
  let best: GridItem | undefined;
  for (const item of items) if (!best || precedence(item, best) > 0) best = item;
  return best && { item: best, which: best.align.baseline ?? which };
}
