// A batch's side of the queue. A record may be rendered twice, but only its first end counts.
import { randomUUID } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { FulgurError, type Options } from "@fulgur/api";
import type { JobsOptions, Queue } from "bullmq";
import { type Saved, save } from "../batch/save.js";
import type { RecordRequest, Renderer } from "../batch/work.js";
import { BATCH_STOPPED, toFailure } from "../failure.js";
import { fromPortablePath } from "../paths.js";
import type { RecordOutcome } from "../pool/tasks.js";
import { pack } from "../records/packing.js";
import { listen, send } from "./mailbox.js";
import {
  DEFAULT_QUEUE,
  descriptionKey,
  encodeJson,
  mailboxKey,
  type QueuedRecord,
  type RecordJob,
  type ToBatch,
  type ToWorker,
  versionFor,
} from "./protocol.js";
import { type Connection, connect } from "./redis.js";
import { Shipment } from "./shipment.js";

export interface SubmitterSettings {
  readonly redis: string;
  readonly queue?: string;
  readonly jobs?: number;
  readonly file: string;
  readonly options: Options;
  readonly filterNames: readonly string[];
  readonly onNotice?: (message: string) => void;
  /** Called when Redis has been away for too long. */
  readonly onLoss: (error: FulgurError) => void;
}

interface Pending {
  readonly record: RecordJob;
  readonly resolve: (outcome: RecordOutcome) => void;
  submittedAt: number;
}

const DEFAULT_CAPACITY = 256;
const REVIEW_INTERVAL_MS = 2000;
/** Workers drop the jobs of a batch whose description has gone, so a killed batch leaves nothing behind. */
const DESCRIPTION_SECONDS = 60;
const MAX_OUTAGE_MS = 60_000;
const IDLE_NOTICE_MS = 10_000;
const CLEAN_UP_MS = 3000;

const JOB_OPTIONS: JobsOptions = {
  attempts: 3,
  backoff: { type: "exponential", delay: 1000 },
  removeOnComplete: true,
  removeOnFail: { age: 3600 },
};

class QueueRenderer implements Renderer {
  readonly capacity: number;
  readonly burst = 1;
  readonly #id = randomUUID();
  readonly #settings: SubmitterSettings;
  readonly #connection: Connection;
  readonly #shipment: Shipment;
  readonly #description: string;
  readonly #queue: Queue<QueuedRecord>;
  readonly #pending = new Map<string, Pending>();
  readonly #stopListening: () => void;
  readonly #timer = setInterval(() => this.#watch(), REVIEW_INTERVAL_MS);
  #submitted = 0;
  #isReviewing = false;
  #reachedAt = performance.now();
  /** When a worker was last heard of. Infinite once the caller has been told that none is. */
  #heardAt = performance.now();

  constructor(settings: SubmitterSettings, shipment: Shipment, connection: Connection) {
    const { bullmq, client } = connection;
    this.capacity = settings.jobs ?? DEFAULT_CAPACITY;
    this.#settings = settings;
    this.#connection = connection;
    this.#shipment = shipment;
    this.#description = encodeJson(shipment.description);
    const streams = { events: { maxLen: 100 } };
    this.#queue = new bullmq.Queue<QueuedRecord>(settings.queue ?? DEFAULT_QUEUE, { connection: client, streams });
    this.#queue.on("error", () => undefined);
    this.#stopListening = listen<ToBatch>(client, this.#id, (message, bytes) => this.#receive(message, bytes));
  }

  async describe(): Promise<void> {
    await this.#connection.client.set(descriptionKey(this.#id), this.#description, "EX", DESCRIPTION_SECONDS);
    this.#reachedAt = performance.now();
  }

  async render({ data, options, output, wanted }: RecordRequest): Promise<Saved> {
    const job = `${this.#id}-${++this.#submitted}`;
    const { filterNames } = this.#settings;
    let record: RecordJob;
    try {
      const own = options && encodeJson(this.#shipment.admit(options));
      record = { ...pack(data), ...wanted, options: own, filters: filterNames.length > 0 ? filterNames : undefined };
    } catch (error) {
      return { failure: toFailure(error) };
    }
    const outcome = await new Promise<RecordOutcome>((resolve) => {
      const pending = { record, resolve, submittedAt: 0 };
      this.#pending.set(job, pending);
      void this.#submit(job, pending);
    });
    return "failure" in outcome ? outcome : save(outcome.result, output, wanted);
  }

  readonly close = async (): Promise<void> => {
    const { client } = this.#connection;
    const left = [...this.#pending.keys()];
    for (const job of left) this.#end(job, { failure: BATCH_STOPPED });
    clearInterval(this.#timer);
    this.#stopListening();
    const removals = [
      client.del(descriptionKey(this.#id), mailboxKey(this.#id)),
      ...left.map((job) => this.#queue.remove(job)),
    ];
    const cleaned = Promise.allSettled(removals).then(() => this.#queue.close());
    await Promise.race([cleaned, sleep(CLEAN_UP_MS, undefined, { ref: false })]);
    client.disconnect();
  };

  async #submit(jobId: string, pending: Pending): Promise<void> {
    pending.submittedAt = performance.now();
    try {
      await this.#queue.add(
        "record",
        { version: versionFor(pending.record), batch: this.#id, ...pending.record },
        { ...JOB_OPTIONS, jobId },
      );
    } catch (error) {
      this.#end(jobId, { failure: { code: "io", message: `The record cannot be queued (${error}).` } });
    }
  }

  #end(job: string, outcome: RecordOutcome): void {
    this.#pending.get(job)?.resolve(outcome);
    this.#pending.delete(job);
  }

  #receive(message: ToBatch, bytes: Uint8Array): void {
    this.#heardAt = performance.now();
    if (message.type === "want") this.#sendFile(message).catch(() => undefined);
    else if ("failure" in message) this.#end(message.job, { failure: message.failure });
    else {
      const { result, partLength = 0 } = message;
      const [pdf, part] = [bytes.subarray(0, bytes.length - partLength), bytes.subarray(bytes.length - partLength)];
      const files = result.files?.map(fromPortablePath);
      this.#end(message.job, { result: { ...result, files, pdf, part: partLength > 0 ? part : undefined } });
    }
  }

  async #sendFile({ path, ticket, replyTo }: ToBatch & { type: "want" }): Promise<void> {
    const bytes = await this.#shipment.read(path);
    await send(this.#connection.client, replyTo, { ticket, isFound: bytes !== undefined } satisfies ToWorker, bytes);
  }

  #watch(): void {
    const { address } = this.#connection;
    const now = performance.now();
    if (now - this.#reachedAt > MAX_OUTAGE_MS) {
      const message = `Redis at ${address} has taken nothing for ${MAX_OUTAGE_MS / 1000} seconds. Go on with resume (--resume).`;
      this.#settings.onLoss(new FulgurError("io", message));
    } else if (this.#pending.size > 0 && now - this.#heardAt > IDLE_NOTICE_MS) {
      this.#heardAt = Number.POSITIVE_INFINITY;
      this.#settings.onNotice?.(`Waiting for a worker on the queue "${this.#queue.name}" at ${address}.`);
    }
    if (this.#isReviewing) return;
    this.#isReviewing = true;
    // A review that fails is made again.
    void Promise.allSettled([this.#review(now)]).then(() => (this.#isReviewing = false));
  }

  /** Finds the records of which no message will come: their job has failed for good, or it or its end was lost. */
  async #review(now: number): Promise<void> {
    await this.describe();
    const overdue = [...this.#pending].filter(([, { submittedAt }]) => now - submittedAt > REVIEW_INTERVAL_MS);
    const reviews = overdue.map(async ([jobId, pending]) => {
      const state = await this.#queue.getJobState(jobId);
      if (state === "failed") {
        const reason = (await this.#queue.getJob(jobId))?.failedReason;
        await this.#queue.remove(jobId);
        this.#end(jobId, { failure: { code: "io", message: `No worker could finish the record: ${reason}` } });
      } else if (state === "unknown" && (await this.#connection.client.llen(mailboxKey(this.#id))) === 0) {
        if (this.#pending.has(jobId)) await this.#submit(jobId, pending);
      }
    });
    await Promise.all(reviews);
  }
}

export async function openQueueRenderer(settings: SubmitterSettings): Promise<Renderer> {
  const shipment = new Shipment(settings.file, settings.options);
  const connection = await connect(settings.redis);
  const renderer = new QueueRenderer(settings, shipment, connection);
  try {
    await renderer.describe();
    return renderer;
  } catch (cause) {
    await renderer.close();
    throw new FulgurError("io", `Redis at ${connection.address} does not take the batch (${cause}).`);
  }
}
