import { mkdirSync, statSync } from "node:fs";
import { dirname } from "node:path";
import { DEFAULT_LIMITS, FulgurError, type Options, resolveOptions } from "@fulgur/api";
import { InputReader, ioError, refuseToOverwrite, removeAbandonedFiles, writeFileAtomically } from "@fulgur/engine";
import { BATCH_STOPPED, type Failure, toFailure } from "../failure.js";
import { filesNamedIn } from "../option-paths.js";
import { type RecordSettings, readRecords, STANDARD_INPUT } from "../records/read-records.js";
import type { RecordEntry } from "../records/record.js";
import { inAnyOrder, inOrder } from "./concurrency.js";
import { mergeRecords } from "./merge.js";
import { OutputFiles } from "./output-files.js";
import { Tally } from "./tally.js";
import { openThreadRenderer } from "./thread-renderer.js";
import type { BatchResult, BatchSettings, Item, RecordResult, Renderer } from "./types.js";

/** No later record would fare better. */
const DISK_FAULTS = new Set<string | undefined>(["ENOSPC", "EDQUOT", "EROFS"]);

const failed = (result: RecordResult, { code, message }: Failure): Item => ({
  result: { index: result.index, line: result.line, status: "failed", warnings: [], error: { code, message } },
});

/** One batch, from its first record to its last. */
export class BatchRun {
  readonly #settings: BatchSettings;
  readonly #options: Options;
  readonly #inputs: InputReader;
  readonly #tally: Tally;
  readonly #files: OutputFiles | undefined;
  /** Its reason is what the batch throws. */
  readonly #stopper = new AbortController();

  constructor(settings: BatchSettings, options: Options) {
    const { file, records, output: pattern, merge, resume = false } = settings;
    const inputs = [file, ...(typeof records === "string" ? [records] : []), ...filesNamedIn(options)];
    if (merge !== undefined) refuseToOverwrite(merge, inputs);
    this.#settings = settings;
    this.#options = options;
    this.#inputs = new InputReader(options);
    this.#tally = new Tally(settings);
    this.#files = pattern === undefined ? undefined : new OutputFiles({ pattern, resume, inputs, merge });
  }

  async run(): Promise<BatchResult> {
    const { signal } = this.#settings;
    const abort = () => this.#stop(new FulgurError("aborted", BATCH_STOPPED.message, { cause: signal?.reason }));
    const reading = await this.#readingSettings();
    const renderer = await this.#openRenderer();
    // Closing fails the records at work, so that a stop waits for none of them.
    const closed = new Promise((resolve) => this.#stopper.signal.addEventListener("abort", resolve)).then(
      renderer.close,
    );
    signal?.addEventListener("abort", abort);
    if (signal?.aborted) abort();
    try {
      if (this.#settings.onProgress) void this.#count(reading);
      await this.#renderAll(this.#admitAll(reading), renderer);
      this.#stopper.signal.throwIfAborted();
      return this.#tally.result;
    } catch (error) {
      throw this.#stopper.signal.reason ?? error;
    } finally {
      signal?.removeEventListener("abort", abort);
      this.#stop(undefined);
      await closed;
    }
  }

  #stop(reason: unknown): void {
    this.#stopper.abort(reason);
  }

  /** This also finds the templates' faults of syntax, once and not for every record. */
  async #readingSettings(): Promise<RecordSettings> {
    const { file, mergeBookmark, decimalSeparator } = this.#settings;
    const { header, footer } = resolveOptions(this.#options, { isTemplate: true });
    const others = { output: this.#files?.nameTemplate, mergeBookmark, header: header?.html, footer: footer?.html };
    const templates = Object.entries(others).flatMap(([name, text]) => (text ? { name: `<${name}>`, text } : []));
    const { encoding, limits: { maxInputBytes = DEFAULT_LIMITS.maxInputBytes } = {} } = this.#options;
    await this.#inputs.checkTranslations();
    return {
      fields: await this.#inputs.templateFields(file, templates),
      limits: { ...DEFAULT_LIMITS, maxInputBytes },
      warn: this.#tally.warn,
      signal: this.#stopper.signal,
      encoding,
      decimalSeparator,
    };
  }

  async #openRenderer(): Promise<Renderer> {
    const { redis } = this.#settings;
    const options = this.#options;
    if (redis === undefined) return openThreadRenderer(this.#settings, options);
    const { openQueueRenderer } = await import("../queue/submitter.js");
    return openQueueRenderer({ ...this.#settings, redis, options, onLoss: (error) => this.#stop(error) });
  }

  /** Reads a file a second time, ahead of the renders. */
  async #count(reading: RecordSettings): Promise<void> {
    const { records } = this.#settings;
    if (Array.isArray(records)) this.#tally.total = records.length;
    try {
      if (typeof records !== "string" || records === STANDARD_INPUT || !statSync(records).isFile()) return;
      let total = 0;
      for await (const _entry of readRecords(records, { ...reading, warn() {} })) total++;
      this.#tally.total = total;
    } catch {
      // The other reading meets the same fault, and reports it.
    }
  }

  /** One at a time, so that of two records with one name the first keeps it. */
  async *#admitAll(reading: RecordSettings): AsyncGenerator<Item> {
    let index = 0;
    for await (const entry of readRecords(this.#settings.records, reading)) {
      this.#stopper.signal.throwIfAborted();
      if (index === 0) this.#files?.open();
      yield await this.#admit(entry, ++index);
    }
    if (index === 0) this.#tally.warn({ code: "invalid-resource", message: "There are no records." });
  }

  async #admit({ line, read }: RecordEntry, index: number): Promise<Item> {
    const result: RecordResult = { index, line, status: "written", warnings: [] };
    const { mergeBookmark } = this.#settings;
    try {
      const data = read();
      const fill = (name: string, text: string) =>
        this.#inputs.fillText({ name, text }, { loop: { index }, ...data }, this.#tally.warn);
      const bookmark = mergeBookmark === undefined ? undefined : await fill("The bookmark", mergeBookmark);
      const file = this.#files?.claim(await fill("The name", this.#files.nameTemplate), result);
      return {
        result: { ...result, output: file?.path, status: file?.isDone ? "skipped" : "written" },
        data,
        bookmark,
      };
    } catch (error) {
      return failed(result, toFailure(error));
    }
  }

  async #render(item: Item, renderer: Renderer): Promise<Item> {
    const { result, data } = item;
    if (!data || result.status === "skipped" || this.#stopper.signal.aborted) return item;
    const saved = await renderer.render(data, result.output);
    if (!("failure" in saved)) return { ...item, result: { ...result, ...saved } };
    const { failure, systemCode: code } = saved;
    if (DISK_FAULTS.has(code)) {
      this.#stop(new FulgurError("io", failure.message, { cause: Object.assign(new Error(code), { code }) }));
    }
    return failed(result, failure);
  }

  #report(record: RecordResult): void {
    try {
      // After a stop, only a record whose file was written has truly ended.
      if (!this.#stopper.signal.aborted || record.pageCount !== undefined) this.#tally.add(record);
    } catch (error) {
      this.#stop(error);
    }
  }

  async #renderAll(items: AsyncIterable<Item>, renderer: Renderer): Promise<void> {
    const { file, merge, resume } = this.#settings;
    const render = (item: Item) => this.#render(item, renderer);
    if (merge === undefined) {
      return inAnyOrder(items, renderer, async (item) => this.#report((await render(item)).result));
    }
    try {
      mkdirSync(dirname(merge), { recursive: true });
      if (resume) removeAbandonedFiles(dirname(merge));
    } catch (error) {
      throw ioError(`make the folder ${dirname(merge)}`, error);
    }
    const onRecord = (record: RecordResult) => {
      this.#report(record);
      this.#stopper.signal.throwIfAborted();
    };
    const rendered = inOrder(items, renderer.capacity, render);
    await writeFileAtomically(merge, mergeRecords(rendered, { file, options: this.#options, onRecord }));
  }
}
