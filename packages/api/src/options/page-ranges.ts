import { invalidOption } from "../errors.js";

/** Inclusive, and counted from 1. An open range ends at `Infinity`. */
export interface PageRange {
  readonly first: number;
  readonly last: number;
}

function parseRange(part: string): PageRange {
  const match = /^(\d+)$|^(\d*)\s*[-–]\s*(\d*)$/.exec(part);
  const first = Number(match?.[1] || match?.[2] || 1);
  const last = Number(match?.[1] || match?.[3] || Number.POSITIVE_INFINITY);
  if (match && first >= 1 && first <= last) return { first, last };
  throw invalidOption(`pageRanges has "${part}", which is not a range. Count from 1, upwards: "1-3, 7, 10-".`);
}

/** `undefined` means every page. */
export function parsePageRanges(ranges = ""): PageRange[] | undefined {
  const parts = ranges.split(",").map((part) => part.trim());
  return parts.some(Boolean) ? parts.filter(Boolean).map(parseRange) : undefined;
}

export function includesPage(ranges: readonly PageRange[] | undefined, pageNumber: number): boolean {
  return ranges?.some(({ first, last }) => pageNumber >= first && pageNumber <= last) ?? true;
}
