// A grid with its items placed, before any track has a size.

import type { Job } from "@fulgur/api";
import { limitError } from "@fulgur/api";
import type { ComputedStyle, TrackSize } from "@fulgur/style";
import type { Box } from "../box.js";
import { clamp } from "../geometry.js";
import { GridItem, type Span } from "./grid-item.js";
import { type LineRange, resolveLines } from "./line-names.js";
import { placeRequests } from "./placement.js";
import { inheritedTemplate, type PerDirection, sharesTracks } from "./subgrid.js";
import { checkTrackCount, type Direction, type Extent, gridGap, type Template, templateOf } from "./template.js";
import { Track, TrackList } from "./tracks.js";

export type ByDirection<Value> = Readonly<Record<Direction, Value>>;

/** The explicit and implicit tracks of one direction. */
export interface GridLines {
  readonly template: Template;
  /** How many implicit tracks come before the explicit ones. */
  readonly leading: number;
  /** Undefined for a collapsed track. */
  readonly sizes: readonly (TrackSize | undefined)[];
}

export interface Grid extends ByDirection<GridLines> {
  readonly box: Box;
  readonly style: ComputedStyle;
  readonly items: readonly GridItem[];
  /** Of a subgrid: the lines that it takes from its parent. */
  readonly inherited: PerDirection<Template>;
}

/** The items' places in one direction, as far as their styles give them. */
interface Requests {
  readonly template: Template;
  readonly leading: number;
  /** No item reaches past it. */
  readonly lastLine: number;
  readonly ranges: readonly LineRange[];
}

const LONG_SPAN = 100;
const SPANS_PER_TRACK = 20;
const UNKNOWN: Extent = { size: undefined, min: 0, max: Infinity };

export function buildGrid(
  box: Box,
  extents: ByDirection<Extent>,
  job: Job,
  inherited: PerDirection<Template> = {},
): Grid {
  const { style, children } = box;
  const indexes: number[] = [];
  for (const [index, child] of children.entries()) if (child.placement !== "out-of-flow") indexes.push(index);
  const requestsIn = (direction: Direction) => {
    const template = inherited[direction] ?? templateOf(style, direction, extents[direction], job.limits);
    const ranges = indexes.map((index) => resolveLines(children[index].style, direction, template));
    const requests = inherited[direction]
      ? confinedRequests(template, ranges)
      : requestsOf(template, ranges, direction, job);
    checkLongSpans(box, requests.ranges, direction, job);
    return requests;
  };
  const columns = requestsIn("columns");
  const rows = requestsIn("rows");
  const items = placeAreas(style, { columns, rows }, job).map(
    (area, index) => new GridItem(children[indexes[index]], indexes[index], style, area),
  );
  const grid = {
    box,
    style,
    items,
    inherited,
    columns: withImplicitTracks(columns, items, "columns", style, job),
    rows: withImplicitTracks(rows, items, "rows", style, job),
  };
  for (const item of items) {
    const columns = inheritedTemplate(grid.columns, item, "columns");
    const rows = inheritedTemplate(grid.rows, item, "rows");
    if (columns || rows)
      item.subgrid = buildGrid(item.box, { columns: UNKNOWN, rows: UNKNOWN }, job, { columns, rows });
  }
  return grid;
}

function placeAreas({ gridAutoFlow }: ComputedStyle, known: ByDirection<Requests>, job: Job): ByDirection<Span>[] {
  const flowsInRows = gridAutoFlow.startsWith("row");
  const [major, minor] = flowsInRows ? [known.rows, known.columns] : [known.columns, known.rows];
  const requests = major.ranges.map((range, index) => ({ major: range, minor: minor.ranges[index] }));
  const cells = placeRequests(requests, minor.leading + minor.template.trackCount, gridAutoFlow.endsWith("dense"), job);
  const spanAt = (start: number, index: number, { ranges, lastLine }: Requests): Span => ({
    start: Math.min(start, lastLine - 1),
    end: Math.min(start + ranges[index].span, lastLine),
  });
  return cells.map((cell, index) => {
    const along = spanAt(cell.major, index, major);
    const across = spanAt(cell.minor, index, minor);
    return flowsInRows ? { rows: along, columns: across } : { rows: across, columns: along };
  });
}

/** A subgrid has no implicit tracks. https://drafts.csswg.org/css-grid-2/#subgrid-implicit */
function confinedRequests(template: Template, ranges: readonly LineRange[]): Requests {
  const lastLine = template.trackCount;
  const confined = ranges.map(({ start, span }) => {
    if (start === undefined) return { start, span: Math.min(span, lastLine) };
    const first = clamp(start, 0, lastLine - 1);
    return { start: first, span: clamp(start + span, first + 1, lastLine) - first };
  });
  return { template, leading: 0, lastLine, ranges: confined };
}

function requestsOf(template: Template, ranges: readonly LineRange[], direction: Direction, job: Job): Requests {
  const leading = ranges.reduce((most, { start = 0 }) => Math.max(most, -start), 0);
  for (const { start = -leading, span } of ranges) checkTrackCount(leading + start + span, direction, job.limits);
  checkTrackCount(leading, direction, job.limits);

  if (leading === 0) return { template, leading, lastLine: Infinity, ranges };
  const shifted = ranges.map(({ start, span }) => ({ start: start === undefined ? start : start + leading, span }));
  return { template, leading, lastLine: Infinity, ranges: shifted };
}

/** The work for an item grows with its span, and with the subgrids around it, each of which is sized again. */
function checkLongSpans(grid: Box, ranges: readonly LineRange[], direction: Direction, { limits }: Job): void {
  const total = ranges.reduce((sum, { span }) => (span > LONG_SPAN ? sum + span : sum), 0);
  let levels = 1;
  for (let each: Box | undefined = grid; each && sharesTracks(each, direction); each = each.parent) levels++;
  if (total * levels ** 2 <= SPANS_PER_TRACK * limits.maxGridTracks) return;
  const place = levels > 1 ? `, ${levels - 1} subgrids deep,` : "";
  throw limitError(limits, "maxGridTracks", `A grid whose items span ${total} ${direction} in all${place}`);
}

/** https://drafts.csswg.org/css-grid-2/#auto-tracks */
function withImplicitTracks(
  { template, leading }: Requests,
  items: readonly GridItem[],
  direction: Direction,
  style: ComputedStyle,
  job: Job,
): GridLines {
  const explicitEnd = template.trackCount > 0 ? leading + template.trackCount : 0;
  const count = items.reduce((most, item) => Math.max(most, item[direction].end), explicitEnd);
  checkTrackCount(count, direction, job.limits);
  const automatic = direction === "columns" ? style.gridAutoColumns : style.gridAutoRows;
  const sizes: (TrackSize | undefined)[] = [];
  for (let line = -leading; line < count - leading; line++) {
    const beyond = line < 0 ? line : line - template.sizes.length;
    sizes.push(line >= 0 && beyond < 0 ? template.sizes[line] : automatic.at(beyond % automatic.length));
  }
  if (template.fitEnd > 0) {
    const isUsed = new Uint8Array(count);
    for (const item of items) isUsed.fill(1, item[direction].start, item[direction].end);
    for (let index = leading + template.fitStart; index < leading + template.fitEnd; index++) {
      if (!isUsed[index]) sizes[index] = undefined;
    }
  }
  return { template, leading, sizes };
}

/** Fresh tracks for one run of the sizing algorithm. */
export function tracksOf(grid: Grid, direction: Direction, available: number | undefined): TrackList {
  const tracks = grid[direction].sizes.map((size) => new Track(size, available));
  return new TrackList(tracks, gridGap(grid.style, direction, available));
}
