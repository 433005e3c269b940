// A grid with its items placed, before any track has a size.
import type { Job } from "@fulgur/api";
import type { ComputedStyle, TrackSize } from "@fulgur/style";
import type { Box } from "../box.js";
import { GridItem, type Span } from "./grid-item.js";
import { type LineRange, resolveLines } from "./line-names.js";
import { placeRequests } from "./placement.js";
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
  readonly style: ComputedStyle;
  readonly items: readonly GridItem[];
}

/** The items' places in one direction, as far as their styles give them. */
interface Requests {
  readonly template: Template;
  readonly leading: number;
  readonly ranges: readonly LineRange[];
}

export function buildGrid(box: Box, extents: ByDirection<Extent>, job: Job): Grid {
  const { style, children } = box;
  const indexes: number[] = [];
  for (const [index, child] of children.entries()) if (child.placement !== "out-of-flow") indexes.push(index);
  const styles = indexes.map((index) => children[index].style);
  const columns = requestsOf(templateOf(style, "columns", extents.columns, job.limits), styles, "columns", job);
  const rows = requestsOf(templateOf(style, "rows", extents.rows, job.limits), styles, "rows", job);

  const flowsInRows = style.gridAutoFlow.startsWith("row");
  const [major, minor] = flowsInRows ? [rows, columns] : [columns, rows];
  const requests = major.ranges.map((range, index) => ({ major: range, minor: minor.ranges[index] }));
  const isDense = style.gridAutoFlow.endsWith("dense");
  const cells = placeRequests(requests, minor.leading + minor.template.trackCount, isDense, job);
  const items = cells.map((cell, index) => {
    const along: Span = { start: cell.major, end: cell.major + major.ranges[index].span };
    const across: Span = { start: cell.minor, end: cell.minor + minor.ranges[index].span };
    const area = flowsInRows ? { rows: along, columns: across } : { rows: across, columns: along };
    return new GridItem(children[indexes[index]], indexes[index], style, area);
  });
  const linesOf = (known: Requests, direction: Direction) => {
    const count = items.reduce(
      (most, item) => Math.max(most, item[direction].end),
      known.leading + known.template.trackCount,
    );
    checkTrackCount(count, direction, job.limits);
    const automatic = direction === "columns" ? style.gridAutoColumns : style.gridAutoRows;
    return withImplicitTracks(
      known,
      count,
      automatic,
      items.map((item) => item[direction]),
    );
  };
  return { style, items, columns: linesOf(columns, "columns"), rows: linesOf(rows, "rows") };
}

function requestsOf(template: Template, styles: readonly ComputedStyle[], direction: Direction, job: Job): Requests {
  const ranges = styles.map((style) => resolveLines(style, direction, template));
  const leading = ranges.reduce((most, { start = 0 }) => Math.max(most, -start), 0);
  for (const { start = -leading, span } of ranges) checkTrackCount(leading + start + span, direction, job.limits);
  checkTrackCount(leading, direction, job.limits);
  if (leading === 0) return { template, leading, ranges };
  const shifted = ranges.map(({ start, span }) => ({ start: start === undefined ? start : start + leading, span }));
  return { template, leading, ranges: shifted };
}

/** https://drafts.csswg.org/css-grid-2/#auto-tracks */
function withImplicitTracks(
  { template, leading }: Requests,
  count: number,
  automatic: readonly TrackSize[],
  spans: readonly Span[],
): GridLines {
  const sizes: (TrackSize | undefined)[] = [];
  for (let line = -leading; line < count - leading; line++) {
    const beyond = line < 0 ? line : line - template.sizes.length;
    sizes.push(line >= 0 && beyond < 0 ? template.sizes[line] : automatic.at(beyond % automatic.length));
  }
  if (template.fitEnd > 0) {
    const isUsed = new Uint8Array(count);
    for (const { start, end } of spans) isUsed.fill(1, start, end);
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
