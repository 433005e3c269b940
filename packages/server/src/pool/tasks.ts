import type { Options } from "@fulgur/api";
import type { PartRequest, RenderedPart } from "@fulgur/engine";
import type { Failure } from "../failure.js";
import type { PackedRecord } from "../records/packing.js";
import type { Permit } from "./permit.js";

/** What each thread of a pool starts with. */
export interface ThreadSetup {
  /** Those of its engine. */
  readonly options: Options;
  /** The service's folder of templates. */
  readonly templates?: string;
  /** Whether a request may bring a template. */
  readonly allowTemplates?: boolean;
}

export interface ThreadData extends ThreadSetup {
  readonly memoryMb: number;
  readonly filterModules: readonly string[];
}

/** What a thread tells its pool about the task with this id, before the outcome. */
export interface ThreadMessage {
  readonly id: number;
  readonly event: "start" | "outOfMemory";
}

export interface RecordSource extends PackedRecord {
  readonly file: string;
}

/** What to make of a record, if not its PDF. */
export interface Wanted {
  /** Its pages, for a merged file. */
  readonly part?: PartRequest;
  /** The XML of its e-invoice alone. */
  readonly xml?: boolean;
}

export interface RecordWork {
  readonly source: RecordSource;
  /** They lie over the thread's. */
  readonly options: Options | undefined;
  readonly wanted: Wanted;
}

export interface RenderedRecord extends RenderedPart {
  /** Those that it read or looked for. */
  readonly files?: readonly string[];
}

export type RecordOutcome = { readonly result: RenderedRecord } | { readonly failure: Failure };

/** A record of a batch on this machine. */
export interface RecordTask extends RecordWork {
  readonly kind: "record";
  readonly output: string | undefined;
  readonly permit: Permit;
}

/** A document from another machine, whose files lie under `mirror` by their paths on that machine. */
export interface MirroredTask extends RecordWork {
  readonly kind: "mirrored";
  readonly mirror: string;
  readonly sourceDateEpoch: string | undefined;
}

/** Requests are parsed in a thread too, so that its limits hold for that work and the listener is never busy. */
export interface JsonTask {
  readonly kind: "json";
  readonly body: Uint8Array;
}

export const FORM_ROUTES = ["html", "url", "markdown"] as const;

export interface FormTask {
  readonly kind: "form";
  readonly route: (typeof FORM_ROUTES)[number];
  readonly body: Uint8Array;
  readonly contentType: string;
  /** Where uploads may go. The caller removes it, since a thread that is stopped cannot. */
  readonly folder: string;
}

/** One whose PDF is sent back. */
export type DocumentTask = MirroredTask | JsonTask | FormTask | { readonly kind: "ping" };

export type Task = RecordTask | DocumentTask;

export type TaskOutcome = RecordOutcome & {
  /** Where a mirrored document looked for files. */
  readonly soughtPaths?: readonly string[];
};
