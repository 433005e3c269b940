import type { Progress } from "@fulgur/api";

const REDRAW_MS = 100;
/** A render that is both shorter and quicker than this ends before the line could be read. */
const LEAST_PAGES = 20;
const LEAST_MS = 1000;
const CLEAR_LINE = "\r\x1b[K";

function describe({ stage, done, total }: Progress): string {
  const count = total === undefined || total < done ? done : `${done} of ${total}`;
  if (stage === "layout") return `Laying out page ${count}`;
  if (stage === "scroll") return `Scrolling, step ${count}`;
  if (stage === "load") return done === 0 ? "Loading the page" : "Printing the page";
  return "Writing the PDF";
}

/** Calls `work` with a listener that shows progress on one line of the terminal, and clears the line afterwards. */
export async function withProgressLine<Result>(
  isWanted: boolean,
  work: (onProgress?: (progress: Progress) => void) => Promise<Result>,
): Promise<Result> {
  if (!isWanted || !process.stderr.isTTY || process.env.TERM === "dumb") return work();
  const start = performance.now();
  let drawnAt: number | undefined;
  try {
    return await work((progress) => {
      const now = performance.now();
      // A browser reports seldom, and may then wait for long.
      const isInBrowser = progress.stage === "load" || progress.stage === "scroll";
      const isDue =
        drawnAt === undefined ? progress.done >= LEAST_PAGES || now - start > LEAST_MS : now - drawnAt > REDRAW_MS;
      if (!isDue && !isInBrowser) return;
      drawnAt = now;
      process.stderr.write(`${CLEAR_LINE}${describe(progress)}…`);
    });
  } finally {
    if (drawnAt !== undefined) process.stderr.write(CLEAR_LINE);
  }
}
