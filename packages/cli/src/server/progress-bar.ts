const REDRAW_MS = 100;
const BAR_WIDTH = 24;
/** The rate is that of this last stretch, so that it soon forgets the start and the records that were skipped. */
const RATE_WINDOW_MS = 10_000;
const CLEAR_LINE = "\r\x1b[K";

export interface BatchProgress {
  readonly done: number;
  readonly total?: number;
  readonly failed: number;
  /** The records that took work: all but the skipped. */
  readonly worked: number;
}

export const formatCount = (count: number) => String(count).replace(/\B(?=(\d{3})+$)/g, ",");

export function formatDuration(seconds: number): string {
  const whole = Math.round(seconds);
  if (whole < 60) return `${whole} s`;
  if (whole < 3600) return `${Math.floor(whole / 60)} min ${whole % 60} s`;
  return `${Math.floor(whole / 3600)} h ${Math.floor((whole % 3600) / 60)} min`;
}

export const formatRate = (rate: number) => `${rate < 10 ? rate.toFixed(1) : formatCount(Math.round(rate))}/s`;

function describeProgress({ done, total, failed }: BatchProgress, rate: number): string {
  const filled = total ? Math.min(Math.floor((done / total) * BAR_WIDTH), BAR_WIDTH) : 0;
  const parts = [
    total
      ? `${"█".repeat(filled).padEnd(BAR_WIDTH, "░")}  ${formatCount(done)}/${formatCount(total)}`
      : formatCount(done),
    rate > 0 && formatRate(rate),
    rate > 0 && total && `${formatDuration(Math.max(total - done, 0) / rate)} left`,
    failed > 0 && `${formatCount(failed)} failed`,
  ];
  return parts.filter(Boolean).join("  ");
}

/** The last line of a terminal, with other lines printed above it. */
export class ProgressBar {
  progress: BatchProgress = { done: 0, failed: 0, worked: 0 };
  readonly #samples: { time: number; worked: number }[] = [];
  readonly #timer = setInterval(() => this.#draw(), REDRAW_MS).unref();

  print(line: string): void {
    process.stderr.write(`${CLEAR_LINE}${line}\n`);
  }

  remove(): void {
    clearInterval(this.#timer);
    process.stderr.write(CLEAR_LINE);
  }

  #draw(): void {
    const now = { time: performance.now(), worked: this.progress.worked };
    if (now.worked > 0) this.#samples.push(now);
    const [first = now] = this.#samples;
    if (now.time - first.time > RATE_WINDOW_MS) this.#samples.shift();
    const rate = ((now.worked - first.worked) * 1000) / (now.time - first.time || 1);
    // A line that wrapped could not be cleared.
    process.stderr.write(
      CLEAR_LINE + describeProgress(this.progress, rate).slice(0, (process.stderr.columns || 80) - 1),
    );
  }
}
