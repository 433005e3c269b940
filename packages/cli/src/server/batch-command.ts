import { constants } from "node:os";
import { FulgurError, type Warning } from "@fulgur/api";
import { describeWarning, refuseToOverwrite } from "@fulgur/engine";
import { type BatchSettings, type FlagPatterns, isPattern, type RecordResult, runBatch } from "@fulgur/server";
import { ExitStatus } from "../exit-status.js";
import { filesNamedBy, flagsToOptions, inputReaderFor } from "../flags-to-options.js";
import type { BatchFlags } from "./commands.js";
import { formatCount, formatDuration, formatRate, ProgressBar } from "./progress-bar.js";
import { stopSignal } from "./stop-signal.js";

/** What a batch prints on standard error. */
class Report {
  readonly counts = { written: 0, skipped: 0, failed: 0, warned: 0 };
  readonly #flags: BatchFlags;
  readonly #bar: ProgressBar | undefined;
  readonly #startedAt = performance.now();

  constructor(flags: BatchFlags) {
    this.#flags = flags;
    this.#bar = process.stderr.isTTY && !flags.quiet && !flags.json ? new ProgressBar() : undefined;
  }

  get listeners(): Pick<BatchSettings, "onRecord" | "onProgress" | "onWarning" | "onNotice"> {
    const { counts } = this;
    const bar = this.#bar;
    return {
      onRecord: (record) => this.#add(record),
      onWarning: (warning, record) => this.warn(warning, record),
      onNotice: (notice) => this.#flags.quiet || this.#print(notice, { notice }),
      onProgress:
        bar &&
        ((progress) => (bar.progress = { ...progress, failed: counts.failed, worked: progress.done - counts.skipped })),
    };
  }

  warn(warning: Warning, record?: RecordResult): void {
    // As JSON, a record's warnings are part of its own line.
    if (this.#flags.json ? record : this.#flags.quiet) return;
    this.#print(`warning: ${this.#placeOf(record)}${describeWarning(warning)}`, { warning });
  }

  end(): void {
    this.#bar?.remove();
  }

  sumUp(): void {
    const { written, skipped, failed, warned } = this.counts;
    const { quiet, json, output, merge } = this.#flags;
    if (!json && (quiet || (!process.stderr.isTTY && skipped + failed + warned === 0))) return;
    const seconds = (performance.now() - this.#startedAt) / 1000;
    const noun = `${output === undefined ? "record" : "file"}${written === 1 ? "" : "s"}`;
    const merged = merge === undefined ? "" : ` ${output === undefined ? "to" : "and"} ${merge}`;
    const others = Object.entries({ skipped, failed, "with warnings": warned }).filter(([, count]) => count > 0);
    const parts = [
      `Wrote ${formatCount(written)} ${noun}${merged} in ${formatDuration(seconds)} (${formatRate(written / seconds)})`,
      ...others.map(([name, count]) => `${formatCount(count)} ${name}`),
    ];
    this.#print(`${parts.join("; ")}.`, { written, skipped, failed });
  }

  #add(record: RecordResult): void {
    this.counts[record.status]++;
    if (record.warnings.length > 0) this.counts.warned++;
    if (this.#flags.json || record.error)
      this.#print(`error: ${this.#placeOf(record)}${record.error?.message}`, record);
  }

  #placeOf(record: RecordResult | undefined): string {
    const { data } = this.#flags;
    return record ? `${data === "-" ? "standard input" : data}, line ${record.line}: ` : "";
  }

  #print(line: string, asJson: object): void {
    if (this.#bar) this.#bar.print(line);
    else process.stderr.write(`${this.#flags.json ? JSON.stringify(asJson) : line}\n`);
  }
}

/** The variable alone must not send a batch to other machines. */
function redisOf({ redis }: BatchFlags): string | undefined {
  if (redis !== true) return redis;
  if (process.env.FULGUR_REDIS) return process.env.FULGUR_REDIS;
  throw new FulgurError("invalid-option", "--redis needs a URL, or FULGUR_REDIS to be set.");
}

/** `NAME=PATH`, in which an equals sign may also stand inside a tag. */
function toAttachmentPattern(value: string): { name?: string; path: string } {
  const equals = value.replace(/\{\{.*?\}\}|\{%.*?%\}/gs, (tag) => " ".repeat(tag.length)).indexOf("=");
  return equals <= 0 ? { path: value } : { name: value.slice(0, equals), path: value.slice(equals + 1) };
}

/** Files that are named by a pattern cannot be read until there is a record. */
function withoutFilePatterns(flags: BatchFlags): [BatchFlags, FlagPatterns] {
  const facturX = isPattern(flags.facturX) ? flags.facturX : undefined;
  return [
    {
      ...flags,
      attach: flags.attach?.filter((value) => !isPattern(value)),
      facturX: facturX ? undefined : flags.facturX,
    },
    { attachments: flags.attach?.filter(isPattern).map(toAttachmentPattern), facturX },
  ];
}

export async function batchCommand(
  file: string,
  given: BatchFlags,
  literalPasswords: readonly string[],
): Promise<void> {
  const [flags, patterns] = withoutFilePatterns(given);
  const { duplex, groupBy, groupAs, filters } = flags;
  const { data: records, output, merge, mergeBookmark, resume, decimalSeparator, queue, jobs } = flags;
  if (merge === "-") throw new FulgurError("invalid-option", "--merge needs the name of a file.");
  if (merge !== undefined) refuseToOverwrite(merge, filesNamedBy(flags));
  const inputs = inputReaderFor(flags);
  const options = flagsToOptions(flags, inputs);
  if (flags.strict) inputs.failOnWarnings();
  const signal = stopSignal();
  // A reader of the report that goes away must not end the batch.
  process.stderr.on("error", () => undefined);
  const report = new Report(flags);
  for (const warning of inputs.warnings) report.warn(warning);
  try {
    await runBatch(
      {
        ...{ duplex, groupBy, groupAs, filters },
        ...{ file, records, output, merge, mergeBookmark, resume, decimalSeparator, queue, jobs, options, signal },
        ...report.listeners,
        redis: redisOf(flags),
        maxMemoryMb: flags.maxMemory,
      },
      { ...patterns, literalPasswords },
    );
  } catch (error) {
    if (!signal.aborted) throw error;
    const advice = output === undefined ? "" : " Add --resume to go on.";
    const stopped = new FulgurError("aborted", `Stopped by ${signal.reason}.${advice}`);
    throw new ExitStatus(128 + constants.signals[signal.reason === "SIGINT" ? "SIGINT" : "SIGTERM"], stopped);
  } finally {
    report.end();
  }
  report.sumUp();
  if (report.counts.failed > 0) throw new ExitStatus(1);
}
