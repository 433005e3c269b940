// The explicit grid in one direction. https://drafts.csswg.org/css-grid-2/#explicit-grids
import { type Limits, limitError } from "@fulgur/api";
import type { ComputedStyle, TrackListItem, TrackSize } from "@fulgur/style";
import { usedLength } from "../core/box-model.js";
import { gapOf } from "../items/alignment.js";

export type Direction = "columns" | "rows";

/** What is known of the container's content box in one direction before its tracks are sized. */
export interface Extent {
  readonly size: number | undefined;
  readonly min: number;
  readonly max: number;
}

export interface Template {
  readonly sizes: readonly TrackSize[];
  /** Named areas may make it larger than `sizes`. */
  readonly trackCount: number;
  /** The lines of each name, in order. */
  readonly names: ReadonlyMap<string, readonly number[]>;
  /** The tracks that `auto-fit` made. */
  readonly fitStart: number;
  readonly fitEnd: number;
}

export function checkTrackCount(count: number, direction: Direction, limits: Limits): void {
  if (count > limits.maxGridTracks) throw limitError(limits, "maxGridTracks", `A grid of ${count} ${direction}`);
}

export function gridGap(style: ComputedStyle, direction: Direction, size: number | undefined): number {
  return gapOf(direction === "columns" ? style.columnGap : style.rowGap, size);
}

export function templateOf(style: ComputedStyle, direction: Direction, extent: Extent, limits: Limits): Template {
  const value = direction === "columns" ? style.gridTemplateColumns : style.gridTemplateRows;
  const list = value === "subgrid" ? [] : value;
  const repetitions = automaticRepetitions(list, extent, gridGap(style, direction, extent.size));
  checkTrackCount(countTracks(list, repetitions), direction, limits);

  const sizes: TrackSize[] = [];
  const names = new Map<string, number[]>();
  let fitStart = 0;
  let fitEnd = 0;
  const expand = (item: TrackListItem) => {
    if (item.type === "track") sizes.push(item.size);
    else if (item.type === "names") for (const name of item.names) nameLine(names, name, sizes.length);
    else {
      if (item.count === "auto-fit") fitStart = sizes.length;
      for (let left = typeof item.count === "number" ? item.count : repetitions; left > 0; left--)
        item.items.forEach(expand);
      if (item.count === "auto-fit") fitEnd = sizes.length;
    }
  };
  list.forEach(expand);

  const { gridTemplateAreas: areas } = style;
  if (areas === "none") return { sizes, trackCount: sizes.length, names, fitStart, fitEnd };
  for (const [name, area] of areas.areas) {
    nameLine(names, `${name}-start`, direction === "columns" ? area.columnStart : area.rowStart);
    nameLine(names, `${name}-end`, direction === "columns" ? area.columnEnd : area.rowEnd);
  }
  return { sizes, trackCount: Math.max(sizes.length, areas[direction]), names, fitStart, fitEnd };
}

function nameLine(names: Map<string, number[]>, name: string, line: number): void {
  const lines = names.get(name);
  if (!lines) names.set(name, [line]);
  else {
    const before = lines.findLastIndex((each) => each <= line);
    if (lines[before] !== line) lines.splice(before + 1, 0, line);
  }
}

function sumTracks(list: readonly TrackListItem[], repetitions: number, value: (size: TrackSize) => number): number {
  let sum = 0;
  for (const item of list) {
    if (item.type === "track") sum += value(item.size);
    else if (item.type === "repeat") {
      sum += (typeof item.count === "number" ? item.count : repetitions) * sumTracks(item.items, 0, value);
    }
  }
  return sum;
}

function countTracks(list: readonly TrackListItem[], repetitions: number): number {
  return sumTracks(list, repetitions, () => 1);
}

/** https://drafts.csswg.org/css-grid-2/#auto-repeat */
function automaticRepetitions(list: readonly TrackListItem[], { size, min, max }: Extent, gap: number): number {
  const repeated = list.find((item) => item.type === "repeat" && typeof item.count === "string");
  if (!repeated) return 0;
  const hasCeiling = size !== undefined || max < Infinity;
  const room = size ?? (hasCeiling ? Math.max(min, max) : min);
  const breadth = (value: TrackSize["max"]) =>
    typeof value === "string" || (typeof value === "object" && "fr" in value) ? 0 : usedLength(value, size ?? min);
  const lengthOf = (track: TrackSize) => Math.max(breadth(track.min), breadth(track.max));
  const others = sumTracks(list, 0, (track) => lengthOf(track) + gap) - gap;
  const once = sumTracks([repeated], 1, (track) => Math.max(1, lengthOf(track)) + gap);
  return Math.max(1, (hasCeiling ? Math.floor : Math.ceil)((room - others) / once));
}
