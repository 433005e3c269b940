import { asDelay, DEFAULT_LIMITS, mergeOptions, type Options, toList } from "@fulgur/api";
import { loadFilters } from "@fulgur/engine";
import type { Piscina } from "piscina";
import type { Saved } from "../batch/save.js";
import { codeOf, type Failure, toFailure } from "../failure.js";
import { type ThreadSettings, threadCount } from "../settings.js";
import { HEADROOM_MB } from "./heap-guard.js";
import type { DocumentTask, RecordTask, Task, TaskOutcome, ThreadData, ThreadMessage, ThreadSetup } from "./tasks.js";

const DEFAULT_MEMORY_MB = 1024;
/** Twice V8's own. Each collection copies the document in hand, so half as many are half the work. */
const YOUNG_GENERATION_MB = 96;
/** A render is given this long to notice its own deadline, which spares its thread. */
const GRACE_MS = 1000;
/** A larger input could not be rendered in the heap, and is refused before it is read. */
const INPUT_SHARE_OF_HEAP = 1 / 4;

interface Pending {
  start(): void;
  outOfMemory(): void;
  /** Takes a task out of the queue. One that has started goes on. */
  withdraw(failure: Failure): void;
}

const timeoutFailure = (timeoutMs: number): Failure => ({
  code: "timeout",
  message: `The render took longer than ${timeoutMs} ms, and was stopped. Raise limits.timeoutMs (--timeout) if this is intended.`,
});

const memoryFailure = (memoryMb: number): Failure => ({
  code: "limit",
  message: `The document needs more than ${memoryMb} MiB of memory. Raise maxMemoryMb (--max-memory) if this is intended.`,
});

/** Worker threads with warm engines. A task that hangs or runs out of memory ends its thread, which is replaced. */
export class RenderPool {
  readonly threads: number;
  readonly #piscina: Piscina;
  readonly #memoryMb: number;
  readonly #options: Options;
  readonly #pending = new Map<number, Pending>();
  #lastId = 0;
  #running = 0;

  static async open(settings: ThreadSettings, setup: ThreadSetup): Promise<RenderPool> {
    // What would fail every thread fails here.
    await loadFilters(toList(settings.filters));
    return new RenderPool((await import("piscina")).Piscina, settings, setup);
  }

  private constructor(Threads: typeof Piscina, settings: ThreadSettings, setup: ThreadSetup) {
    this.threads = threadCount(settings);
    this.#memoryMb = settings.maxMemoryMb ?? DEFAULT_MEMORY_MB;
    const maxInputBytes = Math.min(DEFAULT_LIMITS.maxInputBytes, this.#memoryMb * 2 ** 20 * INPUT_SHARE_OF_HEAP);
    this.#options = mergeOptions({ limits: { maxInputBytes } }, setup.options);
    this.#piscina = new Threads({
      filename: new URL("render-thread.js", import.meta.url).href,
      workerData: {
        ...setup,
        options: this.#options,
        memoryMb: this.#memoryMb,
        filterModules: toList(settings.filters),
      } satisfies ThreadData,
      minThreads: this.threads,
      maxThreads: this.threads,
      resourceLimits: {
        maxOldGenerationSizeMb: this.#memoryMb + HEADROOM_MB,
        maxYoungGenerationSizeMb: YOUNG_GENERATION_MB,
      },
      stricterFIFO: true,
      recordTiming: false,
      // An idle thread must not sleep: it may have a browser to look after.
      atomics: "disabled",
      // Some of the main script's flags, such as --input-type, keep a thread from starting.
      execArgv: [],
    });
    this.#piscina.on("message", ({ id, event }: ThreadMessage) => this.#pending.get(id)?.[event]());
    this.#piscina.on("error", (error) => {
      // Piscina replaces an idle thread that fails, unless it failed to start.
      if (this.#piscina.threads.length > 0) return;
      for (const task of this.#pending.values()) task.withdraw(this.#explain(error));
    });
  }

  get running(): number {
    return this.#running;
  }

  get waiting(): number {
    return this.#pending.size - this.#running;
  }

  /** Never rejects. `withdrawal`, whose reason is a `Failure`, counts only while the task waits for a thread. */
  run(task: DocumentTask, withdrawal?: AbortSignal): Promise<TaskOutcome>;
  run(task: RecordTask): Promise<Saved>;
  async run(task: Task, withdrawal?: AbortSignal): Promise<TaskOutcome | Saved> {
    const id = ++this.#lastId;
    const ownLimits = "options" in task ? task.options?.limits : undefined;
    const timeoutMs = ownLimits?.timeoutMs ?? this.#options.limits?.timeoutMs ?? DEFAULT_LIMITS.timeoutMs;
    const stopper = new AbortController();
    let deadline: NodeJS.Timeout | undefined;
    const pending: Pending = {
      start: () => {
        this.#running++;
        const stop = () => stopper.abort(timeoutFailure(timeoutMs));
        deadline = setTimeout(stop, asDelay(timeoutMs + GRACE_MS));
      },
      outOfMemory: () => stopper.abort(memoryFailure(this.#memoryMb)),
      withdraw: (failure) => deadline ?? stopper.abort(failure),
    };
    this.#pending.set(id, pending);
    withdrawal?.addEventListener("abort", () => pending.withdraw(withdrawal.reason));
    try {
      return await this.#piscina.run({ id, task }, { signal: stopper.signal });
    } catch (error) {
      return { failure: stopper.signal.aborted ? stopper.signal.reason : this.#explain(error) };
    } finally {
      if (deadline) this.#running--;
      clearTimeout(deadline);
      this.#pending.delete(id);
    }
  }

  /** Resolves when every thread can render at full speed. */
  async warmUp(): Promise<void> {
    const outcomes = await Promise.all(Array.from({ length: this.threads }, () => this.run({ kind: "ping" })));
    for (const outcome of outcomes) if ("failure" in outcome) throw new Error(outcome.failure.message);
  }

  /** Ends the threads at once, with their browsers. Tasks that are left fail. */
  close(): Promise<void> {
    return this.#piscina.destroy();
  }

  #explain(error: unknown): Failure {
    if (codeOf(error) === "ERR_WORKER_OUT_OF_MEMORY") return memoryFailure(this.#memoryMb);
    // Structured cloning refuses a function, and overflows the stack on data that is nested very deeply.
    if (error instanceof RangeError || (error instanceof DOMException && error.name === "DataCloneError")) {
      return { code: "invalid-input", message: `The data cannot be sent to a worker thread: ${error.message}` };
    }
    return toFailure(error);
  }
}
