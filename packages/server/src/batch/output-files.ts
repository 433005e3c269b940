import { existsSync, lstatSync, mkdirSync, realpathSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { BoundedCache, FulgurError, invalidOption, type Warn } from "@fulgur/api";
import { ioError, refuseToOverwrite, removeAbandonedFiles } from "@fulgur/engine";
import { isInside } from "../paths.js";
import { JOURNAL_NAME, Journal } from "./journal.js";
import { NameTable } from "./name-table.js";
import type { RecordResult } from "./types.js";

export interface OutputSettings {
  /** Such as `out/{{ number }}.pdf`. */
  readonly pattern: string;
  readonly resume: boolean;
  /** Files that no record may replace. */
  readonly inputs: readonly string[];
  /** Those of them that every record is made from. */
  readonly sources: readonly string[];
  readonly merge: string | undefined;
  readonly warn: Warn;
  readonly onNotice: ((message: string) => void) | undefined;
}

export interface ClaimedFile {
  readonly path: string;
  /** It is there from an earlier run, and up to date. */
  readonly isDone: boolean;
  /** `files` are those that its document read or looked for. */
  noteWritten(files: readonly string[]): void;
}

const IS_WINDOWS = process.platform === "win32";
const FORBIDDEN = IS_WINDOWS ? /[\p{Cc}<>:"|?*]/u : /\p{Cc}/u;
const IGNORES_CASE = IS_WINDOWS || process.platform === "darwin";
const REMEMBERED_FOLDERS = 10_000;

const badName = (name: string, fault: string) =>
  new FulgurError("invalid-input", `The name ${JSON.stringify(name)} ${fault}.`);

function checkName(name: string, folder: string): void {
  const parts = name.split(/[/\\]/);
  if (parts.includes("..") || parts[0] === "") throw badName(name, `would leave the output folder ${folder}`);
  if (parts.some((part) => /^\s*(\.|\.pdf|\.xml)?$/i.test(part)))
    throw badName(name, "is empty, or has a part that is");
  if (FORBIDDEN.test(name)) throw badName(name, "has a character that a file's name cannot have");
}

/** Gives each record a path of its own inside the output folder: the part of the pattern before its first tag. */
export class OutputFiles {
  /** The template for a name inside that folder. */
  readonly nameTemplate: string;
  readonly #settings: OutputSettings;
  readonly #folder: string;
  /** The line, or else the negated index, of the record that has each path. */
  readonly #owners = new NameTable();
  readonly #journal: Journal;
  #hasMetUnknownFile = false;
  readonly #realFolders = new BoundedCache<string, string>(REMEMBERED_FOLDERS);

  constructor(settings: OutputSettings) {
    const { pattern } = settings;
    const firstTag = pattern.search(/\{[{%]/);
    if (firstTag < 0) {
      throw invalidOption(
        `output must give each record its own name, such as 'out/{{ number }}.pdf' or 'out/{{ loop.index }}.pdf'. ` +
          "For one file of all the records, use merge (--merge).",
      );
    }
    const nameStart = pattern.slice(0, firstTag).search(IS_WINDOWS ? /[^/\\]*$/ : /[^/]*$/);
    this.#settings = settings;
    this.#folder = pattern.slice(0, nameStart) || ".";
    this.nameTemplate = pattern.slice(nameStart);
    this.#journal = new Journal(this.#folder, settings.sources);
  }

  /** Makes the output folder. */
  async open(): Promise<void> {
    this.#enter(join(this.#folder, "."), () => true);
    await this.#journal.open();
  }

  close(): void {
    this.#journal.close();
  }

  /** `fingerprint` is that of the record and its options. */
  claim(name: string, { line, index }: RecordResult, fingerprint: string): ClaimedFile {
    const { inputs, merge, resume } = this.#settings;
    checkName(name, this.#folder);
    const path = join(this.#folder, name);
    const realRoot = this.#enter(join(this.#folder, "."), () => true);
    const realFolder = this.#enter(dirname(path), (real) => isInside(realRoot, real));
    const stats = this.#inspect(path);
    if (stats && !stats.isFile()) throw badName(name, "is that of a folder or a link");
    if (merge !== undefined && resolve(merge) === resolve(path)) throw badName(name, "is that of the merged file");
    if (name === JOURNAL_NAME) throw badName(name, "is that of the batch's own notes");
    if (stats) refuseToOverwrite(path, inputs);

    const key = `${realFolder.slice(realRoot.length)}/${path.slice(path.search(/[^/\\]*$/))}`;
    this.#own(key, name, line ?? -index);
    const isDone = resume && stats !== undefined && stats.size > 0 && this.#isUpToDate(name, fingerprint);
    if (!isDone) this.#journal.begin(name, fingerprint);
    return { path, isDone, noteWritten: (files) => this.#journal.end(name, fingerprint, files) };
  }

  #own(key: string, name: string, owner: number): void {
    const describe = (other: number) => (other > 0 ? `the record on line ${other}` : `record ${-other}`);
    const { same, alike } = this.#owners.claim(key, owner);
    const taker = same ?? (IGNORES_CASE ? alike : undefined);
    if (taker) throw badName(name, `is taken by ${describe(taker)}`);
    if (alike) {
      const message =
        `The name ${JSON.stringify(name)} differs only in case or in the form of its accents from that of ${describe(alike)}. ` +
        "Copied to Windows or macOS, one file would replace the other.";
      this.#settings.warn({ code: "doubtful-records", message });
    }
  }

  #isUpToDate(name: string, fingerprint: string): boolean {
    const freshness = this.#journal.freshnessOf(name, fingerprint);
    if (freshness !== "unknown") return freshness === "fresh";
    if (!this.#hasMetUnknownFile)
      this.#settings.onNotice?.(
        `Nothing says what ${join(this.#folder, name)} was made from, so it and its like are kept as they are.`,
      );
    this.#hasMetUnknownFile = true;
    // From now on a change is noticed.
    this.#journal.end(name, fingerprint, []);
    return true;
  }

  #inspect(path: string) {
    try {
      return lstatSync(path, { throwIfNoEntry: false });
    } catch (error) {
      throw ioError(`write ${path}`, error);
    }
  }

  /** Makes a folder, unless a link would put it where it may not be, and gives its real path. */
  #enter(folder: string, isAllowed: (realPath: string) => boolean): string {
    const known = this.#realFolders.get(folder);
    if (known !== undefined) return known;
    try {
      let nearest = folder;
      while (!existsSync(nearest) && nearest !== dirname(nearest)) nearest = dirname(nearest);
      if (!isAllowed(realpathSync(nearest)))
        throw badName(folder, `is a link out of the output folder ${this.#folder}`);
      mkdirSync(folder, { recursive: true });
      if (this.#settings.resume) removeAbandonedFiles(folder);
      const realPath = realpathSync(folder);
      this.#realFolders.set(folder, realPath);
      return realPath;
    } catch (error) {
      throw ioError(`make the folder ${folder}`, error);
    }
  }
}
