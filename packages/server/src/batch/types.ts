import type { ErrorCode, Warning } from "@fulgur/api";
import type { DecimalSeparator } from "../records/csv-numbers.js";
import type { Records } from "../records/record.js";
import type { ThreadOptions, ThreadSettings } from "../settings.js";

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
  /** Start each record of that PDF on a new sheet, for printing on both sides. */
  duplex?: boolean;
  /** Make one record of the rows that have the same value in this column. */
  groupBy?: string;
  /** The variable for those rows. Default: `"rows"`. */
  groupAs?: string;
  /** Data that lies under every record. The same as `options.globals`. */
  globals?: object;
  /** A record's own options, which lie over `options`. */
  optionsFor?: {
    get(record: Record<string, unknown>): ThreadOptions | undefined | Promise<ThreadOptions | undefined>;
  }["get"];
  /** Skip the records whose file exists, and was made from the same template, options and data. */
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
  /** Called with a sentence about the run, such as that no worker on the queue has answered for a while. */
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
