import { mkdirSync, mkdtempSync, realpathSync } from "node:fs";
import { mkdir, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { dirname, join, sep } from "node:path";
import { mergeOptions, type Options, toList, type Warning } from "@fulgur/api";
import { writeFileAtomically } from "@fulgur/engine";
import { filesNamedIn, mapFiles } from "../option-paths.js";
import { isInside } from "../paths.js";
import type { RenderPool } from "../pool/pool.js";
import type { RecordOutcome } from "../pool/tasks.js";
import { type BatchDescription, decodeJson, type RecordJob } from "./protocol.js";

/** Asks the batch for a file by its portable path. Undefined if there is none. */
export type FetchFile = (path: string) => Promise<Uint8Array | undefined>;

/** A worker's copy of the files that one batch has needed so far. */
export class Mirror {
  readonly #folder = realpathSync(mkdtempSync(join(tmpdir(), "fulgur-batch-")));
  readonly #file: string;
  readonly #options: Options;
  readonly #sourceDateEpoch: string | undefined;
  readonly #fetchFile: FetchFile;
  /** For each path, the count of files when it arrived, or 0 if there is no such file. */
  readonly #arrivals = new Map<string, Promise<number>>();
  #fileCount = 0;
  #renders = 0;

  constructor({ file, options, sourceDateEpoch }: BatchDescription, fetchFile: FetchFile) {
    const inMirror = (path: string) => join(this.#folder, path);
    const root = options.root && toList(options.root).map(inMirror);
    for (const folder of root ?? []) mkdirSync(folder, { recursive: true });
    this.#file = inMirror(file);
    this.#options = { ...mapFiles(options, inMirror), root };
    this.#sourceDateEpoch = sourceDateEpoch;
    this.#fetchFile = fetchFile;
  }

  get isInUse(): boolean {
    return this.#renders > 0;
  }

  /** Rejects if the batch does not answer. */
  render(record: RecordJob, pool: RenderPool): Promise<RecordOutcome> {
    this.#renders++;
    return this.#render(record, pool).finally(() => this.#renders--);
  }

  remove(): Promise<void> {
    return rm(this.#folder, { recursive: true, force: true });
  }

  /** Renders again until the document has missed no file that the batch has. */
  async #render({ data, cells, part, xml, options: own }: RecordJob, pool: RenderPool): Promise<RecordOutcome> {
    const inMirror = (path: string) => join(this.#folder, path);
    const options =
      own === undefined ? this.#options : mergeOptions(this.#options, mapFiles(decodeJson<Options>(own), inMirror));
    const task = {
      kind: "mirrored",
      source: { file: this.#file, data, cells },
      options,
      wanted: { part, xml },
      mirror: this.#folder,
      sourceDateEpoch: this.#sourceDateEpoch,
    } as const;
    await this.#fetchAll([this.#file, ...filesNamedIn(options)]);
    for (;;) {
      const countBefore = this.#fileCount;
      const outcome = await pool.run(task);
      const arrivals = await this.#fetchAll(outcome.soughtPaths ?? []);
      if (arrivals.every((count) => count <= countBefore)) return this.#withOriginalPaths(outcome);
    }
  }

  #fetchAll(paths: readonly string[]): Promise<number[]> {
    const arrivals = paths.map((path) => {
      const arrival = this.#arrivals.get(path) ?? this.#fetch(path);
      this.#arrivals.set(path, arrival);
      return arrival;
    });
    return Promise.all(arrivals);
  }

  async #fetch(path: string): Promise<number> {
    try {
      const bytes = await this.#fetchFile(path.slice(this.#folder.length).replaceAll(sep, "/"));
      if (!bytes) return 0;
      await mkdir(dirname(path), { recursive: true });
      await writeFileAtomically(path, bytes);
      return ++this.#fileCount;
    } catch (error) {
      this.#arrivals.delete(path);
      throw error;
    }
  }

  #withOriginalPaths(outcome: RecordOutcome): RecordOutcome {
    const restore = (text: string) => text.replaceAll(this.#folder, "");
    if ("failure" in outcome) return { failure: { ...outcome.failure, message: restore(outcome.failure.message) } };
    const restoreWarning = ({ message, file, ...rest }: Warning) => ({
      ...rest,
      message: restore(message),
      file: file && restore(file),
    });
    const files = outcome.result.files
      ?.filter((path) => isInside(this.#folder, path))
      .map((path) => restore(path).replaceAll(sep, "/"));
    return { result: { ...outcome.result, files, warnings: outcome.result.warnings.map(restoreWarning) } };
  }
}
