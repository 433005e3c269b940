// https://drafts.csswg.org/css-grid-2/#algo-track-sizing
import { snap } from "../geometry.js";
import type { ContentValue } from "../items/alignment.js";
import type { Span } from "./grid-item.js";
import { type Demand, isFlexible, resolveIntrinsicTracks, shareOut } from "./intrinsic-tracks.js";
import type { TrackList } from "./tracks.js";

export interface SizingRoom {
  /** The size of the content box, or the way that it follows its content. */
  readonly size: number | "min-content" | "max-content";
  readonly min: number;
  readonly alignment: ContentValue;
}

export function sizeTracks(list: TrackList, demands: readonly Demand[], room: SizingRoom): void {
  const { size } = room;
  resolveIntrinsicTracks(list, demands);
  if (size !== "min-content") {
    maximize(list, size === "max-content" ? Infinity : size - list.size);
    if (list.tracks.some(isFlexible)) expandFlexible(list, demands, size);
  }
  const { position } = room.alignment;
  if (position === "normal" || position === "stretch")
    stretchAutomatic(list, typeof size === "number" ? size : room.min);
}

/** https://drafts.csswg.org/css-grid-2/#algo-grow-tracks */
function maximize({ tracks }: TrackList, freeSpace: number): void {
  if (freeSpace === Infinity) for (const track of tracks) track.base = track.limit;
  else if (freeSpace > 0) {
    const shares = shareOut(
      freeSpace,
      tracks.map((track) => track.limit - track.base),
    );
    for (const [index, track] of tracks.entries()) track.base += shares[index];
  }
}

/** https://drafts.csswg.org/css-grid-2/#algo-flex-tracks */
function expandFlexible(list: TrackList, demands: readonly Demand[], size: number | "max-content"): void {
  const { tracks } = list;
  let fraction = 0;
  if (size === "max-content") {
    for (const track of tracks)
      if (isFlexible(track)) fraction = Math.max(fraction, track.base / Math.max(1, track.flex));
    for (const demand of demands) {
      const { span } = demand;
      if (!list.some(span, isFlexible)) continue;
      const room = demand.maxContent() - list.gap * (span.end - span.start - 1);
      fraction = Math.max(fraction, sizeOfFraction(list, span, room));
    }
  } else {
    fraction = sizeOfFraction(list, { start: 0, end: tracks.length }, size - list.gap * (list.count - 1));
  }
  // What rounding takes from one track goes to the next.
  let remainder = 0;
  for (const track of tracks) {
    const share = fraction * track.flex + remainder;
    if (!isFlexible(track) || snap(share) < track.base) continue;
    track.base = snap(share);
    remainder = Math.max(0, share - track.base);
  }
}

/** `room` is without the gaps. https://drafts.csswg.org/css-grid-2/#algo-find-fr-size */
function sizeOfFraction(list: TrackList, { start, end }: Span, room: number): number {
  const tracks = list.tracks.slice(start, end);
  let leftover = room;
  let factors = 0;
  for (const track of tracks) {
    if (track.flex === 0) leftover -= track.base;
    factors += track.flex;
  }
  // The tracks that are most likely to be larger than their share drop out first.
  const flexible = tracks.filter((track) => track.flex > 0).sort((a, b) => b.base / b.flex - a.base / a.flex);
  for (const track of flexible) {
    const fraction = leftover / Math.max(1, factors);
    if (fraction * track.flex >= track.base) return fraction;
    leftover -= track.base;
    factors -= track.flex;
  }
  return 0;
}

/** https://drafts.csswg.org/css-grid-2/#algo-stretch */
function stretchAutomatic(list: TrackList, size: number): void {
  const freeSpace = size - list.size;
  if (freeSpace <= 0) return;
  const shares = shareOut(
    freeSpace,
    list.tracks.map((track) => (track.max === "auto" ? Infinity : 0)),
  );
  for (const [index, track] of list.tracks.entries()) track.base += shares[index];
}
