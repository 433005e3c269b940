import type { TrackSize } from "@fulgur/style";
import { usedLength } from "../core/box-model.js";
import { snap } from "../geometry.js";
import { type Axis, type ContentValue, distributionOf, offsetToSide } from "../items/alignment.js";
import type { Span } from "./grid-item.js";

type Breadth = number | "auto" | "min-content" | "max-content";

export const AUTO_TRACK: TrackSize = { min: "auto", max: "auto", fitContent: undefined };

/** A row or column while it is sized. https://drafts.csswg.org/css-grid-2/#algo-init */
export class Track {
  readonly min: Breadth;
  readonly max: Breadth | "flex";
  readonly flex: number;
  /** The argument of `fit-content()`. */
  readonly cap: number;
  /** An empty `auto-fit` track: it has no size, and no gap beside it. */
  readonly isCollapsed: boolean;
  base: number;
  limit: number;
  isInfinitelyGrowable = false;
  /** What the items of one span length have asked for so far; -1 if none has touched the track. */
  planned = -1;
  /** From the start of the content box. */
  offset = 0;

  /** `size` is undefined for a collapsed track, and `available` where percentages cannot be resolved. */
  constructor(size: TrackSize | undefined, available: number | undefined) {
    const { min = 0, max = 0, fitContent } = size ?? {};
    const isFlexible = typeof max === "object" && "fr" in max;
    const cap = fitContent === undefined ? "auto" : breadthOf(fitContent, available);
    this.min = breadthOf(min, available);
    this.max = isFlexible ? "flex" : breadthOf(max, available);
    this.flex = isFlexible ? max.fr : 0;
    this.cap = typeof cap === "number" ? cap : Infinity;
    this.isCollapsed = size === undefined;
    this.base = typeof this.min === "number" ? this.min : 0;
    this.limit = typeof this.max === "number" ? Math.max(this.max, this.base) : Infinity;
  }

  get hasIntrinsicMin(): boolean {
    return typeof this.min === "string";
  }

  get hasIntrinsicMax(): boolean {
    return typeof this.max === "string" && this.max !== "flex";
  }

  get hasMaxContentMax(): boolean {
    return this.max === "max-content" || this.max === "auto";
  }

  get finiteLimit(): number {
    return this.limit === Infinity ? this.base : this.limit;
  }
}

function breadthOf(value: TrackSize["min"], available: number | undefined): Breadth {
  if (typeof value === "string") return value;
  return typeof value === "number" || available !== undefined ? Math.max(0, usedLength(value, available ?? 0)) : "auto";
}

/** The tracks of one direction. */
export class TrackList {
  readonly tracks: readonly Track[];
  readonly gap: number;
  /** Of those that are not collapsed. */
  readonly count: number;

  constructor(tracks: readonly Track[], gap: number) {
    this.tracks = tracks;
    this.gap = gap;
    this.count = tracks.reduce((count, track) => (track.isCollapsed ? count : count + 1), 0);
  }

  /** With the gaps, before alignment spreads the tracks. */
  get size(): number {
    return this.tracks.reduce((size, track) => size + track.base, this.gap * Math.max(0, this.count - 1));
  }

  some({ start, end }: Span, test: (track: Track) => boolean): boolean {
    for (let index = start; index < end; index++) if (test(this.tracks[index])) return true;
    return false;
  }

  /** A value of each track in an item's span, with the gaps between them. */
  sum({ start, end }: Span, value: (track: Track) => number): number {
    let sum = this.gap * (end - start - 1);
    for (let index = start; index < end; index++) sum += value(this.tracks[index]);
    return sum;
  }

  /** The size of a span whose tracks all have a fixed maximum. */
  fixedSize(span: Span): number | undefined {
    const size = this.sum(span, (track) => (typeof track.max === "number" ? track.limit : Infinity));
    return size === Infinity ? undefined : size;
  }

  /** Gives the tracks their offsets. https://drafts.csswg.org/css-grid-2/#grid-align */
  align(value: ContentValue, axis: Axis, room: number | undefined): void {
    const freeSpace = room === undefined ? 0 : room - this.size;
    const distribution = distributionOf(value, axis, freeSpace, this.count);
    let offset = 0;
    let spacing = 0;
    if (distribution === "space-between") spacing = snap(freeSpace / (this.count - 1));
    else if (distribution === "space-around") {
      spacing = snap(freeSpace / Math.max(1, this.count));
      offset = snap(spacing / 2);
    } else if (distribution === "space-evenly") {
      spacing = snap(freeSpace / (this.count + 1));
      offset = spacing;
    } else offset = offsetToSide(distribution, freeSpace);
    let gap = 0;
    for (const track of this.tracks) {
      track.offset = track.isCollapsed ? offset : offset + gap;
      offset = track.offset + track.base;
      if (!track.isCollapsed) gap = this.gap + spacing;
    }
  }

  startOf(span: Span): number {
    return this.tracks[span.start].offset;
  }

  endOf(span: Span): number {
    const { offset, base } = this.tracks[span.end - 1];
    return offset + base;
  }

  sizeOf(span: Span): number {
    return this.endOf(span) - this.startOf(span);
  }
}
