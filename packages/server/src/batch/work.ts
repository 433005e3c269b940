// What the steps of a batch hand to each other.
import type { Options } from "@fulgur/api";
import type { Wanted } from "../pool/tasks.js";
import type { Pace } from "./concurrency.js";
import type { ClaimedFile } from "./output-files.js";
import type { Saved, SavedRecord } from "./save.js";
import type { RecordResult } from "./types.js";

export interface RecordRequest {
  readonly data: object;
  /** Its own. */
  readonly options: Options | undefined;
  readonly output: string | undefined;
  readonly wanted: Wanted;
}

/** Renders one template with many records: in this process, or on a queue. */
export interface Renderer extends Pace {
  /** Writes the record's file too, if it has one. Never rejects. */
  render(request: RecordRequest): Promise<Saved>;
  /** Records that are left fail. */
  readonly close: () => Promise<void>;
}

/** A record on its way. Without `data` it has failed. */
export interface Item {
  readonly result: RecordResult;
  readonly data?: object;
  readonly options?: Options;
  readonly bookmark?: string;
  readonly file?: ClaimedFile;
  /** Once it is rendered for a merged file. */
  readonly pages?: SavedRecord["pages"];
}
