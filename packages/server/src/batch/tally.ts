import { FulgurError, failsStrict, type Warning } from "@fulgur/api";
import { describeWarning } from "@fulgur/engine";
import type { BatchResult, BatchSettings, RecordResult } from "./types.js";

const MAX_REMEMBERED_WARNINGS = 1000;

/** Counts what a batch has done, and tells its caller. */
export class Tally {
  total: number | undefined;
  readonly #settings: BatchSettings;
  readonly #counts = { written: 0, skipped: 0, failed: 0 };
  readonly #failures: RecordResult[] = [];
  readonly #warnings = new Map<string, Warning>();

  constructor(settings: BatchSettings) {
    this.#settings = settings;
  }

  get done(): number {
    return this.#counts.written + this.#counts.skipped + this.#counts.failed;
  }

  get result(): BatchResult {
    const { written, skipped } = this.#counts;
    const failures = this.#failures.toSorted((left, right) => left.index - right.index);
    return { written, skipped, failures, warnings: [...this.#warnings.values()] };
  }

  add(record: RecordResult): void {
    this.#counts[record.status]++;
    if (record.status === "failed") this.#failures.push(record);
    for (const warning of record.warnings) this.note(warning, record);
    this.#settings.onRecord?.(record);
    this.#settings.onProgress?.({ done: this.done, total: this.total });
  }

  /** A warning about the batch's own input. */
  readonly warn = (warning: Warning): void => {
    if (!this.#settings.options?.strict || !failsStrict(warning)) this.note(warning);
    else throw new FulgurError("strict", `In strict mode a warning is an error: ${describeWarning(warning)}`);
  };

  note(warning: Warning, record?: RecordResult): void {
    const cause = describeWarning(warning);
    if (this.#warnings.has(cause)) return;
    if (this.#warnings.size < MAX_REMEMBERED_WARNINGS) this.#warnings.set(cause, warning);
    this.#settings.onWarning?.(warning, record);
  }
}
