import { randomUUID } from "node:crypto";
import { check, toList } from "@fulgur/api";
import { loadFilters } from "@fulgur/engine";
import type { Job, Worker } from "bullmq";
import type { Failure } from "../failure.js";
import { RenderPool } from "../pool/pool.js";
import { checkSettings, QUEUE_CHECKS, THREAD_CHECKS, type ThreadSettings } from "../settings.js";
import { listen, send } from "./mailbox.js";
import { Mirror } from "./mirror.js";
import {
  DEFAULT_QUEUE,
  decodeJson,
  descriptionKey,
  type QueuedRecord,
  type RecordEnd,
  type ToBatch,
  type ToWorker,
  VERSION,
} from "./protocol.js";
import { type Connection, connect } from "./redis.js";

export interface WorkerSettings extends ThreadSettings {
  /** Such as `"redis://host:6379"`. Whoever can write to it can run code on this machine. */
  redis: string;
  /** Default: `"fulgur"`. */
  queue?: string;
  /** Called with a sentence when Redis is lost or is back, and when a job has to be tried again. */
  onNotice?: (message: string) => void;
}

export interface QueueWorker {
  /** Finishes the records that it has taken. */
  close(): Promise<void>;
}

const SETTINGS = check.object<WorkerSettings>({ ...THREAD_CHECKS, ...QUEUE_CHECKS, onNotice: check.callable }, [
  "redis",
]);

/** One renders while the other's PDF is on its way. */
const JOBS_FOR_EACH_THREAD = 2;
/** Short, since this thread never renders and so renews its locks on time. */
const RECOVERY = { lockDuration: 6000, stalledInterval: 2000, maxStalledCount: 4 };
const FILE_TIMEOUT_MS = 30_000;
const SWEEP_INTERVAL_MS = 30_000;
/** Another try, or another machine, may do better. */
const PASSING_FAULTS = new Set<Failure["code"]>(["browser", "navigation", "io", "internal"]);

class RecordWorker implements QueueWorker {
  readonly #id = randomUUID();
  readonly #connection: Connection;
  readonly #pool: RenderPool;
  readonly #filterNames: ReadonlySet<string>;
  readonly #worker: Worker<QueuedRecord>;
  readonly #mirrors = new Map<string, Mirror>();
  readonly #awaitedFiles = new Map<number, (bytes: Uint8Array | undefined) => void>();
  readonly #stopListening: () => void;
  readonly #sweeper = setInterval(() => this.#sweep().catch(() => undefined), SWEEP_INTERVAL_MS);
  #lastTicket = 0;
  #closed: Promise<void> | undefined;

  constructor(
    { queue = DEFAULT_QUEUE, onNotice }: WorkerSettings,
    connection: Connection,
    pool: RenderPool,
    filterNames: readonly string[],
  ) {
    const { bullmq, client, address } = connection;
    this.#connection = connection;
    this.#pool = pool;
    this.#filterNames = new Set(filterNames);
    this.#stopListening = listen<ToWorker>(client, this.#id, ({ ticket, isFound }, bytes) =>
      this.#awaitedFiles.get(ticket)?.(isFound ? bytes : undefined),
    );
    const settings = { ...RECOVERY, connection: client, concurrency: pool.threads * JOBS_FOR_EACH_THREAD };
    this.#worker = new bullmq.Worker<QueuedRecord>(queue, (job) => this.#work(job), settings);
    this.#worker.on("error", () => undefined);
    this.#worker.on("failed", (job) => onNotice?.(`Try ${job?.attemptsMade} of the job ${job?.id} failed.`));
    const watch = () =>
      client.once("reconnecting", () => {
        onNotice?.(`Lost Redis at ${address}, and will go on trying to reach it.`);
        client.once("ready", () => {
          onNotice?.(`Redis at ${address} is back.`);
          watch();
        });
      });
    watch();
  }

  close(): Promise<void> {
    this.#closed ??= this.#close();
    return this.#closed;
  }

  async #close(): Promise<void> {
    const { client } = this.#connection;
    // Without Redis no job can be finished, and another worker will get them.
    await this.#worker.close(client.status !== "ready");
    clearInterval(this.#sweeper);
    this.#stopListening();
    client.disconnect();
    await Promise.all([this.#pool.close(), ...[...this.#mirrors.values()].map((mirror) => mirror.remove())]);
  }

  /** What this throws makes BullMQ try the job again. */
  async #work({ id: job = "", data: record, attemptsMade, opts }: Job<QueuedRecord>): Promise<void> {
    const { version, batch, filters = [] } = record;
    if (!(version >= 1 && version <= VERSION))
      throw new Error(`the job has version ${version}, and the worker takes 1 to ${VERSION}. Upgrade it.`);
    const lacking = filters.find((name) => !this.#filterNames.has(name));
    if (lacking) throw new Error(`the worker lacks the batch's filter ${lacking}. Start it with --filters.`);
    const outcome = await (await this.#mirrorOf(batch))?.render(record, this.#pool);
    if (!outcome) return;
    const end = (message: RecordEnd, pdf?: Uint8Array) =>
      send(this.#connection.client, batch, { type: "end", job, ...message } satisfies ToBatch, pdf);
    if ("result" in outcome) {
      const { pdf, part, ...result } = outcome.result;
      return end({ result, partLength: part?.length }, part ? Buffer.concat([pdf, part]) : pdf);
    }
    const { code, message } = outcome.failure;
    if (PASSING_FAULTS.has(code) && attemptsMade + 1 < (opts.attempts ?? 1)) throw new Error(message);
    return end(outcome);
  }

  /** Undefined if the batch has ended. That is asked for each job, so that none waits for a batch that is gone. */
  async #mirrorOf(batch: string): Promise<Mirror | undefined> {
    const { client } = this.#connection;
    const key = descriptionKey(batch);
    if (this.#mirrors.has(batch)) return (await client.exists(key)) ? this.#mirrors.get(batch) : undefined;
    const description = await client.get(key);
    if (description !== null && !this.#mirrors.has(batch)) {
      this.#mirrors.set(batch, new Mirror(decodeJson(description), (path) => this.#fetchFile(batch, path)));
    }
    return this.#mirrors.get(batch);
  }

  async #fetchFile(batch: string, path: string): Promise<Uint8Array | undefined> {
    const ticket = ++this.#lastTicket;
    let timer: NodeJS.Timeout | undefined;
    try {
      return await new Promise((resolve, reject) => {
        this.#awaitedFiles.set(ticket, resolve);
        timer = setTimeout(
          () => reject(new Error(`the file ${path} did not reach the worker.`)),
          FILE_TIMEOUT_MS,
        ).unref();
        send(this.#connection.client, batch, { type: "want", path, ticket, replyTo: this.#id } satisfies ToBatch).catch(
          reject,
        );
      });
    } finally {
      clearTimeout(timer);
      this.#awaitedFiles.delete(ticket);
    }
  }

  /** Removes the files of batches that have ended. */
  async #sweep(): Promise<void> {
    for (const [batch, mirror] of this.#mirrors) {
      if ((await this.#connection.client.exists(descriptionKey(batch))) || mirror.isInUse) continue;
      this.#mirrors.delete(batch);
      await mirror.remove();
    }
  }
}

/** Renders the records of any batch on the queue, until it is closed. */
export async function startWorker(settings: WorkerSettings): Promise<QueueWorker> {
  checkSettings(SETTINGS, settings);
  const connection = await connect(settings.redis);
  const filterNames = Object.keys(await loadFilters(toList(settings.filters)));
  const worker = new RecordWorker(settings, connection, await RenderPool.open(settings, { options: {} }), filterNames);
  return { close: () => worker.close() };
}
