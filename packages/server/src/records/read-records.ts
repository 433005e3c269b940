import { createReadStream } from "node:fs";
import { extname } from "node:path";
import { addAbortSignal } from "node:stream";
import type { Limits } from "@fulgur/api";
import { ioError, TextReader } from "@fulgur/engine";
import type { CsvSettings } from "./csv.js";
import { readJsonLines, readJsonValues } from "./json.js";
import { asRecord, type RecordEntry, type Records } from "./record.js";
import { peek, readTextChunks } from "./text-chunks.js";

export interface RecordSettings extends Omit<CsvSettings, "name"> {
  readonly encoding: string | undefined;
  readonly limits: Limits;
  readonly signal: AbortSignal;
}

export const STANDARD_INPUT = "-";

type Format = "lines" | "values" | "csv";

/** The content decides. The extension only settles what a first line leaves open, as when that line is faulty. */
function formatOf(start: string, path: string): Format {
  const extension = extname(path).toLowerCase();
  const [first = "", second = ""] = start.split("\n", 100).flatMap((line) => line.trim() || []);
  if ([".csv", ".tsv"].includes(extension) && !/^(\[\s*)?\{\s*("|$)/.test(first)) return "csv";
  if ([".jsonl", ".ndjson"].includes(extension)) return /^(\[\s*\{|[[{]$)/.test(first) ? "values" : "lines";
  if (first.startsWith("{"))
    return first !== "{" && second.startsWith("{") && !first.endsWith(",") ? "lines" : "values";
  return first.startsWith("[") || extension === ".json" ? "values" : "csv";
}

async function* readBytes(path: string, name: string, signal: AbortSignal): AsyncGenerator<Uint8Array> {
  try {
    yield* addAbortSignal(signal, path === STANDARD_INPUT ? process.stdin : createReadStream(path));
  } catch (error) {
    throw ioError(`read the records of ${name}`, error);
  }
}

async function* readFile(path: string, settings: RecordSettings): AsyncGenerator<RecordEntry> {
  const name = path === STANDARD_INPUT ? "standard input" : path;
  const texts = readTextChunks(
    readBytes(path, name, settings.signal),
    name,
    new TextReader(settings.encoding, settings.warn),
  );
  try {
    const { head, all } = await peek(texts, (seen) => seen.join("").trim() !== "");
    const format = formatOf(head.join(""), path);
    if (format === "csv") yield* (await import("./csv.js")).readCsv(all, { ...settings, name });
    else yield* (format === "lines" ? readJsonLines : readJsonValues)(all, settings.limits);
  } finally {
    await texts.return(undefined);
  }
}

export async function* readRecords(records: Records, settings: RecordSettings): AsyncGenerator<RecordEntry> {
  if (typeof records === "string") yield* readFile(records, settings);
  else for await (const record of records) yield { read: () => asRecord(record) };
}
