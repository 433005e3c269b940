import { check, invalidOption, mergeOptions } from "@fulgur/api";
import { writesXmlAlone } from "@fulgur/engine";
import { checkSettings, checkThreadOptions, QUEUE_CHECKS, THREAD_CHECKS } from "../settings.js";
import { BatchRun } from "./batch-run.js";
import { type FlagPatterns, OptionPatterns } from "./patterns.js";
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
    duplex: check.boolean,
    groupBy: text,
    groupAs: kind("a name such as rows", (name) => typeof name === "string" && /^[\p{L}_][\p{L}\d_]*$/u.test(name)),
    globals: kind("an object", check.isRecord),
    optionsFor: callable,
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

function findConflict(settings: BatchSettings, patterns: OptionPatterns): string | undefined {
  const { output, merge, mergeBookmark, resume, redis, queue, maxMemoryMb, options } = settings;
  if ((output ?? merge) === undefined) return "output (-o) or merge (--merge) is needed.";
  if (resume && output === undefined) return "resume needs output (-o): a merged file is always written whole.";
  if (mergeBookmark !== undefined && merge === undefined) return "mergeBookmark needs merge (--merge).";
  if (mergeBookmark !== undefined && options?.bookmarks === false) return "mergeBookmark needs bookmarks.";
  if (settings.duplex && merge === undefined) return "duplex needs merge (--merge).";
  if (settings.groupAs !== undefined && settings.groupBy === undefined) return "groupAs needs groupBy (--group-by).";
  if (writesXmlAlone(output ?? "", options ?? {}) && merge !== undefined)
    return "merge needs PDFs, and output names XML files.";
  const ownFileOption = patterns.ownFileOption ?? (options?.eInvoice ? "eInvoice (--e-invoice)" : undefined);
  if (ownFileOption && output === undefined)
    return `${ownFileOption} differs for each record, which a merged file cannot. Add output (-o).`;
  if (queue !== undefined && redis === undefined) return "queue needs redis (--redis).";
  if (maxMemoryMb !== undefined && redis !== undefined) return "maxMemoryMb is for each worker to set, with redis.";
  return undefined;
}

/** As `renderBatch`, with what only the command's flags can say. */
export async function runBatch(settings: BatchSettings, flags: FlagPatterns): Promise<BatchResult> {
  checkSettings(SETTINGS, settings);
  const { options = {}, globals, file } = settings;
  const patterns = new OptionPatterns(globals ? mergeOptions(options, { globals }) : options, flags, file);
  const conflict = findConflict(settings, patterns);
  if (conflict) throw invalidOption(conflict);
  return new BatchRun(settings, patterns, checkThreadOptions(patterns.fixed)).run();
}

/** Makes a PDF of each record. A record that fails is in `failures`; what would fail them all rejects. */
export function renderBatch(settings: BatchSettings): Promise<BatchResult> {
  return runBatch(settings, {});
}
