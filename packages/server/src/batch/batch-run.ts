import { mkdirSync, statSync } from "node:fs";
import { dirname } from "node:path";
import { FulgurError, invalidOption, type Options, resolveOptions, toList } from "@fulgur/api";
import {
  InputReader,
  ioError,
  loadFilters,
  refuseToOverwrite,
  removeAbandonedFiles,
  writeFileAtomically,
  writesXmlAlone,
} from "@fulgur/engine";
import { BATCH_STOPPED } from "../failure.js";
import { filesNamedIn } from "../option-paths.js";
import type { Wanted } from "../pool/tasks.js";
import { groupRecords } from "../records/grouping.js";
import { readRecords, STANDARD_INPUT } from "../records/read-records.js";
import type { RecordEntry } from "../records/record.js";
import { peek } from "../records/text-chunks.js";
import { Admission, failed } from "./admission.js";
import { inAnyOrder, inOrder } from "./concurrency.js";
import { mergeRecords } from "./merge.js";
import { OutputFiles } from "./output-files.js";
import type { OptionPatterns } from "./patterns.js";
import { type Reading, readingOf } from "./reading.js";
import { Tally } from "./tally.js";
import { openThreadRenderer } from "./thread-renderer.js";
import type { BatchResult, BatchSettings, RecordResult } from "./types.js";
import type { Item, Renderer } from "./work.js";

/** No later record would fare better. */
const DISK_FAULTS = new Set<string | undefined>(["ENOSPC", "EDQUOT", "EROFS"]);

/** One batch, from its first record to its last. */
export class BatchRun {
  readonly #settings: BatchSettings;
  readonly #options: Options;
  readonly #patterns: OptionPatterns;
  readonly #tally: Tally;
  readonly #files: OutputFiles | undefined;
  /** Its reason is what the batch throws. */
  readonly #stopper = new AbortController();

  /** `options` are the fixed ones of `patterns`, checked. */
  constructor(settings: BatchSettings, patterns: OptionPatterns, options: Options) {
    const { file, records, output: pattern, merge, resume = false, filters, onNotice } = settings;
    const sources = [file, ...toList(filters), ...filesNamedIn(options)];
    const inputs = typeof records === "string" ? [records, ...sources] : sources;
    if (merge !== undefined) refuseToOverwrite(merge, inputs);
    this.#settings = settings;
    this.#options = options;
    this.#patterns = patterns;
    this.#tally = new Tally(settings);
    const { warn } = this.#tally;
    this.#files =
      pattern === undefined ? undefined : new OutputFiles({ pattern, resume, inputs, sources, merge, warn, onNotice });
  }

  async run(): Promise<BatchResult> {
    const [settings, options, patterns, files] = [this.#settings, this.#options, this.#patterns, this.#files];
    const { signal } = settings;
    const { warn } = this.#tally;
    const abort = () => this.#stop(new FulgurError("aborted", BATCH_STOPPED.message, { cause: signal?.reason }));
    if (patterns.hasDoubtfulPassword) {
      const message = "The password has half of a tag, so it is no pattern: every file gets that very text.";
      warn({ code: "doubtful-records", message });
    }
    const filters = await loadFilters(toList(settings.filters));
    const inputs = new InputReader({ ...options, filters });
    const nameTemplate = files?.nameTemplate;
    const reading = await readingOf({
      settings,
      options,
      patterns,
      inputs,
      nameTemplate,
      warn,
      signal: this.#stopper.signal,
    });
    const admission = new Admission({ settings, patterns, options, inputs, files, warn });
    const renderer = await this.#openRenderer(Object.keys(filters));
    // Closing fails the records at work, so that a stop waits for none of them.
    const closed = new Promise((resolve) => this.#stopper.signal.addEventListener("abort", resolve)).then(
      renderer.close,
    );
    signal?.addEventListener("abort", abort);
    if (signal?.aborted) abort();
    try {
      if (settings.onProgress && !reading.grouping) void this.#count(reading);
      await this.#renderAll(this.#admitAll(reading, admission), renderer);
      this.#stopper.signal.throwIfAborted();
      return this.#tally.result;
    } catch (error) {
      throw this.#stopper.signal.reason ?? error;
    } finally {
      signal?.removeEventListener("abort", abort);
      this.#stop(undefined);
      await closed;
      files?.close();
    }
  }

  #stop(reason: unknown): void {
    this.#stopper.abort(reason);
  }

  async #openRenderer(filterNames: readonly string[]): Promise<Renderer> {
    const { redis } = this.#settings;
    const options = this.#options;
    if (redis === undefined) return openThreadRenderer(this.#settings, options);
    const { openQueueRenderer } = await import("../queue/submitter.js");
    return openQueueRenderer({ ...this.#settings, redis, options, filterNames, onLoss: (error) => this.#stop(error) });
  }

  /** Reads a file a second time, ahead of the renders. */
  async #count(reading: Reading): Promise<void> {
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

  async #entries(reading: Reading): Promise<AsyncIterable<RecordEntry>> {
    const { records } = this.#settings;
    const { grouping } = reading;
    const rows = readRecords(records, reading);
    const onCount = (count: number) => (this.#tally.total = count);
    const entries = grouping
      ? groupRecords(rows, { ...reading, grouping, areJson: typeof records === "string" }, onCount)
      : rows;
    if (this.#options.facturX === undefined) return entries;
    const { head, all } = await peek(entries, (seen) => seen.length > 1);
    if (head.length <= 1) return all;
    await entries.return(undefined);
    throw invalidOption(
      "facturX is one invoice, and there are several records. Give each its own, with a pattern " +
        "(--factur-x 'xml/{{ number }}.xml') or optionsFor, or have it made from the data with eInvoice (--e-invoice).",
    );
  }

  /** One at a time, so that of two records with one name the first keeps it. */
  async *#admitAll(reading: Reading, admission: Admission): AsyncGenerator<Item> {
    let index = 0;
    for await (const entry of await this.#entries(reading)) {
      this.#stopper.signal.throwIfAborted();
      if (index === 0) await this.#files?.open();
      yield await admission.admit(entry, ++index);
    }
    if (index === 0) this.#tally.warn({ code: "invalid-resource", message: "There are no records." });
  }

  /** `output` is absent for a record whose own file is not wanted, or is there already. */
  async #render(item: Item, renderer: Renderer, output: string | undefined, wanted: Wanted): Promise<Item> {
    const { result, data, options, file } = item;
    if (!data || (output === undefined && !wanted.part) || this.#stopper.signal.aborted) return item;
    const saved = await renderer.render({ data, options, output, wanted });
    if ("failure" in saved) {
      const { failure, systemCode: code } = saved;
      if (DISK_FAULTS.has(code))
        this.#stop(new FulgurError("io", failure.message, { cause: Object.assign(new Error(code), { code }) }));
      return failed(result, failure);
    }
    const { pageCount, warnings, files, pages } = saved;
    try {
      if (output !== undefined) file?.noteWritten(files);
    } catch (error) {
      this.#stop(error);
    }
    return { ...item, pages, result: { ...result, pageCount, warnings } };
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
    const { merge } = this.#settings;
    if (merge !== undefined) return this.#merge(merge, items, renderer);
    return inAnyOrder(items, renderer, async (item) => {
      const output = outputOf(item);
      const { eInvoice = this.#options.eInvoice } = item.options ?? {};
      const xml = writesXmlAlone(output ?? "", { eInvoice }) || undefined;
      this.#report((await this.#render(item, renderer, output, { xml })).result);
    });
  }

  async #merge(path: string, items: AsyncIterable<Item>, renderer: Renderer): Promise<void> {
    try {
      mkdirSync(dirname(path), { recursive: true });
      removeAbandonedFiles(dirname(path));
    } catch (error) {
      throw ioError(`make the folder ${dirname(path)}`, error);
    }
    // Each record's XML goes to its own file.
    const options = { ...this.#options, eInvoice: undefined };
    const { tagged, pdfUa, pdfA } = resolveOptions(options);
    const render = (item: Item, output: string | undefined, withFonts: boolean) =>
      this.#render(item, renderer, output, {
        part: { standards: { tagged, pdfUa, pdfA }, withPdf: output !== undefined, withFonts },
      });
    const onRecord = (record: RecordResult) => {
      this.#report(record);
      this.#stopper.signal.throwIfAborted();
    };
    // The first record brings its fonts, which are most often those of all.
    const rendered = inOrder(items, renderer.capacity, (item) => render(item, outputOf(item), item.result.index === 1));
    const renderWithFonts = (item: Item) => render(item, undefined, true);
    await writeFileAtomically(
      path,
      mergeRecords(rendered, { options, duplex: this.#settings.duplex ?? false, renderWithFonts, onRecord }),
    );
  }
}

const outputOf = ({ result }: Item) => (result.status === "skipped" ? undefined : result.output);
