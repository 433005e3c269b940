import { existsSync, lstatSync, mkdirSync, realpathSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { BoundedCache, FulgurError, invalidOption } from "@fulgur/api";
import { ioError, refuseToOverwrite, removeAbandonedFiles } from "@fulgur/engine";
import { isInside } from "../paths.js";
import type { RecordResult } from "./types.js";

export interface OutputSettings {
  /** Such as `out/{{ number }}.pdf`. */
  readonly pattern: string;
  readonly resume: boolean;
  /** Files that no record may replace. */
  readonly inputs: readonly string[];
  readonly merge: string | undefined;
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
  if (parts.some((part) => /^\s*(\.|\.pdf)?$/i.test(part))) throw badName(name, "is empty, or has a part that is");
  if (FORBIDDEN.test(name)) throw badName(name, "has a character that a file's name cannot have");
}

/** Gives each record a path of its own inside the output folder: the part of the pattern before its first tag. */
export class OutputFiles {
  /** The template for a name inside that folder. */
  readonly nameTemplate: string;
  readonly #settings: OutputSettings;
  readonly #folder: string;
  /** The line, or else the negated index, of the record that has each path. */
  readonly #owners = new Map<string, number>();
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
  }

  /** Makes the output folder. */
  open(): void {
    this.#enter(join(this.#folder, "."), () => true);
  }

  /** `isDone` says that the file is there from an earlier run. */
  claim(name: string, { line, index }: RecordResult): { path: string; isDone: boolean } {
    const { inputs, merge, resume } = this.#settings;
    checkName(name, this.#folder);
    const path = join(this.#folder, name);
    const realRoot = this.#enter(join(this.#folder, "."), () => true);
    const realFolder = this.#enter(dirname(path), (real) => isInside(realRoot, real));
    const stats = this.#inspect(path);
    if (stats && !stats.isFile()) throw badName(name, "is that of a folder or a link");
    if (merge !== undefined && resolve(merge) === resolve(path)) throw badName(name, "is that of the merged file");
    if (stats) refuseToOverwrite(path, inputs);

    const key = `${realFolder.slice(realRoot.length)}/${path.slice(path.search(/[^/\\]*$/))}`;
    const foldedKey = IGNORES_CASE ? key.normalize().toLowerCase() : key;
    const owner = this.#owners.get(foldedKey);
    if (owner) throw badName(name, `is taken by ${owner > 0 ? `the record on line ${owner}` : `record ${-owner}`}`);
    // A copy, because the key is made of slices that would keep longer strings alive.
    this.#owners.set(structuredClone(foldedKey), line ?? -index);
    return { path, isDone: resume && stats !== undefined && stats.size > 0 };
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
