import { check, invalidOption } from "@fulgur/api";
import { checkSettings, checkThreadOptions, QUEUE_CHECKS, THREAD_CHECKS } from "../settings.js";
import { BatchRun } from "./batch-run.js";
import type { BatchResult, BatchSettings } from "./types.js";

const { text, callable, kind } = check;

const isIterable = (value: unknown) => Symbol.iterator in Object(value) || Symbol.asyncIterator in Object(value);

const SETTINGS = check.object<BatchSettings>(
  {
    ...THREAD_CHECKS,
    ...QUEUE_CHECKS,
    file: text,
    records: kind("a file's path, or an iterable of objects", isIterable),
    output: text,
    merge: text,
    mergeBookmark: text,
    resume: check.boolean,
    decimalSeparator: check.choice(".", ","),
    options: kind("an object", check.isRecord),
    signal: kind("an AbortSignal", (value) => value instanceof AbortSignal),
    onRecord: callable,
    onProgress: callable,
    onWarning: callable,
    onNotice: callable,
  },
  ["file", "records"],
);

function findConflict(settings: BatchSettings): string | undefined {
  const { output, merge, mergeBookmark, resume, redis, queue, maxMemoryMb, options } = settings;
  if ((output ?? merge) === undefined) return "output (-o) or merge (--merge) is needed.";
  if (resume && output === undefined) return "resume needs output (-o): a merged file is always written whole.";
  if (mergeBookmark !== undefined && merge === undefined) return "mergeBookmark needs merge (--merge).";
  if (mergeBookmark !== undefined && options?.bookmarks === false) return "mergeBookmark needs bookmarks.";
  if (queue !== undefined && redis === undefined) return "queue needs redis (--redis).";
  if (maxMemoryMb !== undefined && redis !== undefined) return "maxMemoryMb is for each worker to set, with redis.";
  return undefined;
}

/** Makes a PDF of each record. A record that fails is in `failures`; what would fail them all rejects. */
export async function renderBatch(settings: BatchSettings): Promise<BatchResult> {
  checkSettings(SETTINGS, settings);
  const conflict = findConflict(settings);
  if (conflict) throw invalidOption(conflict);
  return new BatchRun(settings, checkThreadOptions(settings.options)).run();
}
