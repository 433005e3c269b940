// A subgrid has no tracks of its own: its items size those of its parent. https://drafts.csswg.org/css-grid-2/#subgrids
import type { Box } from "../box.js";
import { borderOf, marginsOf, paddingOf } from "../core/box-model.js";
import { snap } from "../geometry.js";
import type { Grid, GridLines } from "./grid.js";
import type { GridItem, Span } from "./grid-item.js";
import { type Direction, gridGap, type Template } from "./template.js";
import { AUTO_TRACK, Track, TrackList } from "./tracks.js";

export type PerDirection<Value> = Readonly<Partial<Record<Direction, Value>>>;

/** What a subgrid gets from its parent, in the directions that it shares. Tracks are missing until they are sized. */
export class ParentTracks {
  readonly templates: PerDirection<Template>;
  readonly tracks: PerDirection<TrackList>;

  constructor(templates: PerDirection<Template>, tracks: PerDirection<TrackList>) {
    this.templates = templates;
    this.tracks = tracks;
  }
}

export function sharesTracks({ kind, style }: Box, direction: Direction): boolean {
  if (kind !== "grid" || style.contain.layout || style.contain.paint) return false;
  return (direction === "columns" ? style.gridTemplateColumns : style.gridTemplateRows) === "subgrid";
}

function runsBackwards({ box }: GridItem, direction: Direction): boolean {
  return direction === "columns" && box.style.direction !== box.parent?.style.direction;
}

/** The parent's lines that the subgrid spans, with their names. */
export function inheritedTemplate(parent: GridLines, item: GridItem, direction: Direction): Template | undefined {
  if (!sharesTracks(item.box, direction)) return undefined;
  const { start, end } = item[direction];
  const trackCount = end - start;
  const names = new Map<string, number[]>();
  for (const [name, lines] of parent.template.names) {
    const inside = lines.map((line) => line + parent.leading - start).filter((line) => line >= 0 && line <= trackCount);
    if (inside.length === 0) continue;
    names.set(name, runsBackwards(item, direction) ? inside.map((line) => trackCount - line).reverse() : inside);
  }
  return { sizes: new Array(trackCount).fill(AUTO_TRACK), trackCount, names, fitStart: 0, fitEnd: 0 };
}

/** The subgrid's margin, border and padding, on the parent's start and end side. */
function edgesOf({ box, areaWidth }: GridItem, direction: Direction): [start: number, end: number] {
  const margins = marginsOf(box.style, areaWidth);
  const border = borderOf(box.style);
  const padding = paddingOf(box.style, areaWidth);
  const at = (side: keyof typeof margins) => margins[side] + border[side] + padding[side];
  if (direction === "rows") return [at("top"), at("bottom")];
  return box.parent?.style.direction === "rtl" ? [at("right"), at("left")] : [at("left"), at("right")];
}

/** A gap of the subgrid's own takes room from the tracks on both sides, or gives it. */
function ownGap({ box }: GridItem, direction: Direction, parentGap: number): number {
  const gap = direction === "columns" ? box.style.columnGap : box.style.rowGap;
  return gap === "normal" ? parentGap : gridGap(box.style, direction, undefined);
}

/** The parent's tracks as the subgrid sees them, from its own content box. */
export function inheritedTracks(parent: TrackList, item: GridItem, direction: Direction): TrackList {
  const span = item[direction];
  const [before, after] = edgesOf(item, direction);
  const gap = ownGap(item, direction, parent.gap);
  const inset = snap((gap - parent.gap) / 2);
  const origin = parent.startOf(span) + before;
  const size = Math.max(0, parent.sizeOf(span) - before - after);
  const isBackwards = runsBackwards(item, direction);
  const tracks = parent.tracks.slice(span.start, span.end).map(({ offset, base }, index, all) => {
    const start = index === 0 ? 0 : offset - origin + inset;
    const end = Math.max(start, index === all.length - 1 ? size : offset + base - origin - inset);
    const track = new Track(AUTO_TRACK, undefined);
    track.base = end - start;
    track.offset = isBackwards ? size - end : start;
    return track;
  });
  return new TrackList(isBackwards ? tracks.reverse() : tracks, gap);
}

/** An item of a grid, or of a subgrid within it, in the grid's tracks. */
export interface Occupant {
  readonly item: GridItem;
  readonly span: Span;
  /** What the edges and gaps of the subgrids around it add to its margins, on the grid's start and end side. */
  readonly before: number;
  readonly after: number;
}

/** The items that size the tracks of one direction. https://drafts.csswg.org/css-grid-2/#subgrid-item-contribution */
export function occupantsOf(grid: Grid, direction: Direction, gap: number): Occupant[] {
  const occupants: Occupant[] = [];
  for (const item of grid.items) {
    const outer = item[direction];
    if (!item.subgrid?.inherited[direction] || item.subgrid.items.length === 0) {
      occupants.push({ item, span: outer, before: 0, after: 0 });
      continue;
    }
    const [startEdge, endEdge] = edgesOf(item, direction);
    const innerGap = ownGap(item, direction, gap);
    const inset = snap((innerGap - gap) / 2);
    const isBackwards = runsBackwards(item, direction);
    for (const inner of occupantsOf(item.subgrid, direction, innerGap)) {
      const start = isBackwards ? outer.end - inner.span.end : outer.start + inner.span.start;
      const end = start + inner.span.end - inner.span.start;
      occupants.push({
        item: inner.item,
        span: { start, end },
        before: (isBackwards ? inner.after : inner.before) + (start === outer.start ? startEdge : inset),
        after: (isBackwards ? inner.before : inner.after) + (end === outer.end ? endEdge : inset),
      });
    }
  }
  return occupants;
}
