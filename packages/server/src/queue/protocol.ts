// What a batch and its workers put in Redis. A change that an older release would misread needs a new VERSION, and
// workers must go on taking the older ones.
import type { Options } from "@fulgur/api";
import type { Failure } from "../failure.js";
import type { RenderedRecord, Wanted } from "../pool/tasks.js";
import type { PackedRecord } from "../records/packing.js";

/** Version 2 added the fields of `RecordJob` that may be absent. */
export const VERSION = 2;
export const DEFAULT_QUEUE = "fulgur";

export interface RecordJob extends PackedRecord, Wanted {
  /** Its own options, by `encodeJson`. Every path is a portable one. */
  readonly options?: string;
  /** The names of the batch's own filters, which the worker must have too. */
  readonly filters?: readonly string[];
}

/** A BullMQ job: one record. */
export interface QueuedRecord extends RecordJob {
  readonly version: number;
  readonly batch: string;
}

/** A job has the oldest version that can hold it, so that workers of an earlier release take what they can. */
export const versionFor = ({ data: _data, ...rest }: RecordJob) =>
  Object.values(rest).some((field) => field !== undefined) ? 2 : 1;

/** Stored once for a batch, for as long as it runs. Every path is a portable one of the batch's machine. */
export interface BatchDescription {
  readonly file: string;
  readonly options: Options;
  readonly sourceDateEpoch: string | undefined;
}

/** The PDF follows the message, and then the part, if it has a length. */
export type RecordEnd =
  | { readonly result: Omit<RenderedRecord, "pdf" | "part">; readonly partLength?: number }
  | { readonly failure: Failure };

export type ToBatch =
  | ({ readonly type: "end"; readonly job: string } & RecordEnd)
  | { readonly type: "want"; readonly path: string; readonly ticket: number; readonly replyTo: string };

/** The file follows the message. */
export interface ToWorker {
  readonly ticket: number;
  readonly isFound: boolean;
}

export const descriptionKey = (batch: string) => `fulgur:batch:${batch}`;
export const mailboxKey = (owner: string) => `fulgur:mailbox:${owner}`;

export function encodeJson(content: BatchDescription | Options): string {
  return JSON.stringify(content, function (this: Record<string, unknown>, key, value) {
    const original = this[key];
    if (original instanceof Uint8Array) return { $bytes: Buffer.from(original).toString("base64") };
    return value === Number.POSITIVE_INFINITY ? Number.MAX_SAFE_INTEGER : value;
  });
}

export function decodeJson<Content extends BatchDescription | Options>(json: string): Content {
  return JSON.parse(json, (_key, value) =>
    typeof value?.$bytes === "string" ? Buffer.from(value.$bytes, "base64") : value,
  );
}
