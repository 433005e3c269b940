import type { ErrorCode, Warning } from "@fulgur/api";
import type { DecimalSeparator } from "../records/csv-numbers.js";
import type { Records } from "../records/record.js";
import type { ThreadOptions, ThreadSettings } from "../settings.js";
import type { Pace } from "./concurrency.js";
import type { Saved } from "./save.js";

export interface BatchSettings extends ThreadSettings {
  /** The template. */
  file: string;
  records: Records;
  /** Where each record's PDF goes, as a template: `"out/{{ number }}.pdf"`. `loop.index` counts the records. */
  output?: string;
  /** Where to write one PDF of all the records. */
  merge?: string;
  /** Each record's bookmark in that PDF, as a template. Default: its file's name, or else its title. */
  mergeBookmark?: string;
  /** Skip the records whose file exists. */
  resume?: boolean;
  /** For numbers in a CSV file such as `1,234`. Default: that of its other numbers. */
  decimalSeparator?: DecimalSeparator;
  /** The URL of a Redis, whose workers then render. `jobs` is how many records they have at once (256). */
  redis?: string;
  /** Default: `"fulgur"`. */
  queue?: string;
  options?: ThreadOptions;
  signal?: AbortSignal;
  /** Called once for each record, as it ends. */
  onRecord?: (record: RecordResult) => void;
  /** `total` is absent until the records are counted, and for a stream. */
  onProgress?: (progress: { done: number; total?: number }) => void;
  /** Called once for each distinct warning, with the first record that had it, if it came from one. */
  onWarning?: (warning: Warning, record?: RecordResult) => void;
  /** Called with a sentence when no worker on the queue has answered for a while. */
  onNotice?: (message: string) => void;
}

export interface RecordResult {
  /** Its place among the records, from 1. */
  index: number;
  /** Where it starts in its file. */
  line?: number;
  status: "written" | "skipped" | "failed";
  /** Its own file. */
  output?: string;
  pageCount?: number;
  warnings: Warning[];
  /** `internal` is a fault of Fulgur's own. */
  error?: { code: ErrorCode | "internal"; message: string };
}

export interface BatchResult {
  written: number;
  skipped: number;
  /** In the order of the records. */
  failures: RecordResult[];
  /** The first 1000 distinct ones. */
  warnings: Warning[];
}

/** Renders one template with many records: in this process, or on a queue. */
export interface Renderer extends Pace {
  /** Writes the record's file too, if it has one. Never rejects. */
  render(data: object, output: string | undefined): Promise<Saved>;
  /** Records that are left fail. */
  readonly close: () => Promise<void>;
}

/** A record on its way. Without `data` it has failed. */
export interface Item {
  readonly result: RecordResult;
  readonly data?: object;
  readonly bookmark?: string;
}
