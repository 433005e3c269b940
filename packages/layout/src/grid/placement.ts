// https://drafts.csswg.org/css-grid-2/#auto-placement-algo
// The major direction is the one that grows as items are added: rows, unless `grid-auto-flow` is `column`.
import type { Job } from "@fulgur/api";
import type { LineRange } from "./line-names.js";

/** Lines count from the first implicit one here, so none is negative. */
export interface Request {
  readonly major: LineRange;
  readonly minor: LineRange;
}

export interface Cell {
  readonly major: number;
  readonly minor: number;
}

/** The cells that are taken: for each major track, the runs of minor tracks as start and end. */
class Occupancy {
  readonly #runs: (number[] | undefined)[] = [];

  take({ major, minor }: Cell, request: Request): void {
    for (let track = major; track < major + request.major.span; track++) {
      const runs = this.#runs[track] ?? [];
      this.#runs[track] = runs;
      if (runs.at(-1) === minor) runs[runs.length - 1] += request.minor.span;
      else runs.push(minor, minor + request.minor.span);
    }
  }

  /** The first minor line from `minor` on where the request fits in the tracks that start at `major`, or one past `lastStart`. */
  firstFree(major: number, minor: number, request: Request, lastStart = Infinity): number {
    let free = minor;
    for (let tried = -1; tried !== free; ) {
      tried = free;
      const last = Math.min(this.#runs.length, major + request.major.span);
      for (let track = major; track < last; track++) {
        const runs = this.#runs[track];
        for (let index = 0; runs && index < runs.length; index += 2) {
          if (runs[index] < free + request.minor.span && runs[index + 1] > free) free = runs[index + 1];
        }
        if (free > lastStart) return free;
      }
    }
    return free;
  }
}

const ORIGIN: Cell = { major: 0, minor: 0 };

/** The first cell of each request. `minorCount` is how many minor tracks the explicit grid reaches to. */
export function placeRequests(requests: readonly Request[], minorCount: number, isDense: boolean, job: Job): Cell[] {
  const occupancy = new Occupancy();
  const cells: Cell[] = requests.map(() => ORIGIN);
  const settle = (index: number, cell: Cell) => {
    job.checkpoint();
    cells[index] = cell;
    occupancy.take(cell, requests[index]);
  };
  for (const [index, { major, minor }] of requests.entries()) {
    if (major.start !== undefined && minor.start !== undefined)
      settle(index, { major: major.start, minor: minor.start });
  }

  const trackCursors = new Map<number, number>();
  for (const [index, request] of requests.entries()) {
    const major = request.major.start;
    if (major === undefined || request.minor.start !== undefined) continue;
    const minor = occupancy.firstFree(major, trackCursors.get(major) ?? 0, request);
    if (!isDense) trackCursors.set(major, minor + request.minor.span);
    settle(index, { major, minor });
  }

  const width = requests.reduce(
    (widest, { minor }, index) => Math.max(widest, (minor.start ?? cells[index].minor) + minor.span),
    minorCount,
  );
  // Dense packing starts over for each item, but no hole opens before the place of the last item of the same shape.
  const cursors = new Map<string, Cell>();
  for (const [index, request] of requests.entries()) {
    if (request.major.start !== undefined) continue;
    const shape = isDense ? `${request.major.span} ${request.minor.span} ${request.minor.start}` : "";
    const cell = search(occupancy, request, cursors.get(shape) ?? ORIGIN, width);
    cursors.set(shape, { major: cell.major, minor: cell.minor + (isDense ? 0 : request.minor.span) });
    settle(index, cell);
  }
  return cells;
}

function search(occupancy: Occupancy, request: Request, cursor: Cell, width: number): Cell {
  const { start, span } = request.minor;
  if (start !== undefined) {
    let major = start < cursor.minor ? cursor.major + 1 : cursor.major;
    while (occupancy.firstFree(major, start, request, start) !== start) major++;
    return { major, minor: start };
  }
  for (let { major } = cursor; ; major++) {
    const minor = occupancy.firstFree(major, major === cursor.major ? cursor.minor : 0, request, width - span);
    if (minor + span <= width) return { major, minor };
  }
}
