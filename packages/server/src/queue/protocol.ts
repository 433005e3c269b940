// What a batch and its workers put in Redis. A change that an older release would misread needs a new VERSION, and
// workers must go on taking the older ones.
import type { Options, RenderResult } from "@fulgur/api";
import type { Failure } from "../failure.js";
import type { PackedRecord } from "../records/packing.js";

/** Version 2 added `cells`. */
export const VERSION = 2;

/** A job has the oldest version that can hold it, so that workers of an earlier release take what they can. */
export const versionFor = ({ cells }: PackedRecord) => (cells ? 2 : 1);

export const DEFAULT_QUEUE = "fulgur";

/** A BullMQ job: one record. */
export interface QueuedRecord extends PackedRecord {
  readonly version: number;
  readonly batch: string;
}

/** Stored once for a batch, for as long as it runs. Every path is a portable one of the batch's machine. */
export interface BatchDescription {
  readonly file: string;
  readonly options: Options;
  readonly sourceDateEpoch: string | undefined;
}

/** The PDF follows the message. */
export type RecordEnd = { readonly result: Omit<RenderResult, "pdf"> } | { readonly failure: Failure };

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

export function encodeDescription(description: BatchDescription): string {
  return JSON.stringify(description, function (this: Record<string, unknown>, key, value) {
    const original = this[key];
    if (original instanceof Uint8Array) return { $bytes: Buffer.from(original).toString("base64") };
    return value === Number.POSITIVE_INFINITY ? Number.MAX_SAFE_INTEGER : value;
  });
}

export function decodeDescription(json: string): BatchDescription {
  return JSON.parse(json, (_key, value) =>
    typeof value?.$bytes === "string" ? Buffer.from(value.$bytes, "base64") : value,
  );
}
