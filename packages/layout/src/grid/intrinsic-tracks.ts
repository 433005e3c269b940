// Grows tracks to hold their items. https://drafts.csswg.org/css-grid-2/#algo-content
import { snap } from "../geometry.js";
import type { Span } from "./grid-item.js";
import type { Track, TrackList } from "./tracks.js";

/** What an item asks of the tracks that it spans, with its margins. Each size is found only if a track needs it. */
export interface Demand {
  readonly span: Span;
  minimum(): number;
  minContent(): number;
  maxContent(): number;
}

interface Step {
  readonly grows: "base" | "limit";
  readonly demand: "minimum" | "minContent" | "maxContent";
  affects(track: Track): boolean;
  /** Which of the affected tracks take what is left when all have reached their limits. */
  exceeds(track: Track): boolean;
}

const hasIntrinsicMax = (track: Track) => track.hasIntrinsicMax;
const hasMaxContentMax = (track: Track) => track.hasMaxContentMax;

/** https://drafts.csswg.org/css-grid-2/#algo-spanning-items */
const STEPS: readonly Step[] = [
  { grows: "base", demand: "minimum", affects: (track) => track.hasIntrinsicMin, exceeds: hasIntrinsicMax },
  {
    grows: "base",
    demand: "minContent",
    affects: ({ min }) => min === "min-content" || min === "max-content",
    exceeds: hasIntrinsicMax,
  },
  { grows: "base", demand: "maxContent", affects: ({ min }) => min === "max-content", exceeds: hasMaxContentMax },
  { grows: "limit", demand: "minContent", affects: hasIntrinsicMax, exceeds: hasIntrinsicMax },
  { grows: "limit", demand: "maxContent", affects: hasMaxContentMax, exceeds: hasIntrinsicMax },
];

export function isFlexible(track: Track): boolean {
  return track.max === "flex";
}

export function resolveIntrinsicTracks(list: TrackList, demands: readonly Demand[]): void {
  // Shorter spans come first, and last of all, together, those that cross a flexible track.
  const groups = new Map<number, Demand[]>();
  for (const demand of demands) {
    const { span } = demand;
    const rank = list.some(span, isFlexible) ? Infinity : span.end - span.start;
    const group = groups.get(rank);
    if (group) group.push(demand);
    else groups.set(rank, [demand]);
  }
  for (const [rank, group] of [...groups].sort(([a], [b]) => a - b)) {
    for (const step of STEPS) {
      const touched: Track[] = [];
      for (const demand of group) plan(list, demand, step, rank === Infinity, touched);
      for (const track of touched) applyPlan(track, step);
    }
  }
  for (const track of list.tracks) track.limit = track.finiteLimit;
}

/** https://drafts.csswg.org/css-grid-2/#extra-space */
function plan(list: TrackList, demand: Demand, step: Step, onlyFlexible: boolean, touched: Track[]): void {
  const { span } = demand;
  const affected: Track[] = [];
  for (let index = span.start; index < span.end; index++) {
    const track = list.tracks[index];
    if (step.affects(track) && (!onlyFlexible || isFlexible(track))) affected.push(track);
  }
  if (affected.length === 0) return;
  const taken = list.sum(span, step.grows === "base" ? (track) => track.base : (track) => track.finiteLimit);
  const extra = Math.max(0, demand[step.demand]() - taken);
  const increases = extra === 0 ? undefined : distribute(extra, affected, step);
  for (const [index, track] of affected.entries()) {
    if (track.planned < 0) touched.push(track);
    track.planned = Math.max(track.planned, increases?.[index] ?? 0);
  }
}

function distribute(extra: number, tracks: readonly Track[], step: Step): number[] {
  const roomToCap = (track: Track) => (step.grows === "base" ? Infinity : Math.max(0, track.cap - track.finiteLimit));
  if (tracks.length === 1) return [Math.min(extra, roomToCap(tracks[0]))];
  const hasFactors = tracks.some((track) => track.flex > 0);
  const weights = tracks.map((track) => (hasFactors ? track.flex : 1));
  const withinLimits = tracks.map((track) => {
    if (step.grows === "base") return track.limit - track.base;
    return track.limit === Infinity || track.isInfinitelyGrowable ? roomToCap(track) : 0;
  });
  const increases = shareOut(extra, withinLimits, weights);
  const left = increases.reduce((rest, increase) => rest - increase, extra);
  if (left <= 0) return increases;
  const takesAny = !tracks.some(step.exceeds);
  const beyondLimits = tracks.map((track, index) =>
    takesAny || step.exceeds(track) ? roomToCap(track) - increases[index] : 0,
  );
  return shareOut(left, beyondLimits, weights).map((increase, index) => increase + increases[index]);
}

/** Shares `space` by weight, equally without weights, and gives none more than its room. */
export function shareOut(space: number, rooms: readonly number[], weights?: readonly number[]): number[] {
  const shares = rooms.map(() => 0);
  const takers = [...rooms.keys()].filter((index) => rooms[index] > 0 && weights?.[index] !== 0);
  takers.sort((a, b) => (rooms[a] === rooms[b] ? 0 : rooms[a] - rooms[b]));
  let weightLeft = takers.reduce((sum, index) => sum + (weights?.[index] ?? 1), 0);
  let left = space;
  for (const index of takers) {
    const weight = weights?.[index] ?? 1;
    shares[index] = Math.min(rooms[index], weight >= weightLeft ? left : snap((left * weight) / weightLeft));
    left -= shares[index];
    weightLeft -= weight;
  }
  return shares;
}

function applyPlan(track: Track, step: Step): void {
  if (step.grows === "base") {
    track.base += track.planned;
    track.limit = Math.max(track.limit, track.base);
  } else {
    track.isInfinitelyGrowable = step.demand === "minContent" && track.limit === Infinity && track.hasMaxContentMax;
    track.limit = track.finiteLimit + track.planned;
  }
  track.planned = -1;
}
