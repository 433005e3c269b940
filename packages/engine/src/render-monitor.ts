import { setImmediate } from "node:timers/promises";
import { DEFAULT_LIMITS, FulgurError, failsStrict, type Limits, type Options, type Warning } from "@fulgur/api";

const MAX_BUSY_MS = 50;
const MAX_WARNINGS_IN_ERROR = 10;

/** In ms, and steady. Unlike the global `performance`, it loads nothing. */
const now = () => process.uptime() * 1000;

let threadCheck = () => {};

/** Has every render of this thread call `check` as it works, once in a millisecond at most. */
export function checkDuringRenders(check: () => void): void {
  threadCheck = check;
}

export function describeWarning({ code, message, file, line, column }: Warning): string {
  const place = file === undefined ? line && `line ${line}` : [file, line, column].filter(Boolean).join(":");
  // A message quotes the document, which must not be able to steer a terminal or forge a line of a log.
  return `${place ? `${place}: ` : ""}${message} [${code}]`.replace(/\p{Cc}/gu, " ");
}

/** The limits, the deadline and the warnings of one render. */
export class RenderMonitor {
  readonly limits: Required<Limits>;
  readonly signal: AbortSignal | undefined;
  readonly #deadline: number;
  #lastChecked = 0;
  #busySince = now();
  readonly #warnings = new Map<string, Warning>();

  constructor({ limits = {}, signal }: Options) {
    const setLimits = Object.entries(limits).filter(([, value]) => value !== undefined);
    this.limits = { ...DEFAULT_LIMITS, ...Object.fromEntries(setLimits) };
    this.signal = signal;
    this.#deadline = now() + this.limits.timeoutMs;
  }

  get warnings(): Warning[] {
    return [...this.#warnings.values()];
  }

  get remainingMs(): number {
    return Math.max(0, this.#deadline - now());
  }

  readonly warn = ({ code, message, file, line, column }: Warning): void => {
    const cause = `${code} ${message}`;
    if (this.#warnings.has(cause)) return;
    this.#warnings.set(cause, {
      code,
      message,
      ...(file && { file }),
      ...(line && { line }),
      ...(column && { column }),
    });
  };

  readonly checkpoint = (): void => {
    if (this.signal?.aborted)
      throw new FulgurError("aborted", "The render was aborted.", { cause: this.signal.reason });
    // Layout asks for every box, so the steady clock, which is dear, is read only when the cheap one has ticked.
    const tick = Date.now();
    if (tick === this.#lastChecked) return;
    threadCheck();
    if (now() < this.#deadline) {
      this.#lastChecked = tick;
      return;
    }
    throw new FulgurError(
      "timeout",
      `The render took longer than ${this.limits.timeoutMs} ms. Raise limits.timeoutMs (--timeout) if this is intended.`,
    );
  };

  readonly pause = async (): Promise<void> => {
    if (now() - this.#busySince > MAX_BUSY_MS) {
      // One turn of the event loop may start after its timers. Two always pass them.
      await setImmediate();
      await setImmediate();
      this.#busySince = now();
    }
    this.checkpoint();
  };

  /** What the `strict` option does. */
  failOnWarnings(): void {
    const faults = this.warnings.filter(failsStrict);
    if (faults.length === 0) return;
    const lines = faults.slice(0, MAX_WARNINGS_IN_ERROR).map(describeWarning);
    if (faults.length > lines.length) lines.push(`and ${faults.length - lines.length} more`);
    throw new FulgurError("strict", ["In strict mode a warning is an error:", ...lines].join("\n  "), {
      cause: faults,
    });
  }
}
