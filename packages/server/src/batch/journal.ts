// What each file of an output folder was made from, so that `resume` can tell which are out of date.
// It is JSON Lines, and is only added to, so that a kill loses a line at most.
import { createHash } from "node:crypto";
import { closeSync, openSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join, relative, resolve } from "node:path";
import { FulgurError } from "@fulgur/api";
import { ioError, writeFileAtomically } from "@fulgur/engine";
import { codeOf } from "../failure.js";

export const JOURNAL_NAME = ".fulgur-resume";
const VERSION = 1;
/** A journal is rewritten when it has this many lines for each file. */
const MAX_LINES_PER_FILE = 3;

/** The digest of each file that a document read or looked for, by its path from the output folder. */
type FileSet = Readonly<Record<string, string>>;

interface Entry {
  readonly name: string;
  /** The digest of the record and its options. */
  readonly inputs: string;
  /** The sets of files that it may depend on. Absent while it is being made. */
  readonly sets?: readonly string[];
  /** While it is being made: the digest of the file that it is to replace. */
  readonly replaces?: string;
}

/** The first starts each run. */
type Line = { readonly version: number } | { readonly set: string; readonly files: FileSet } | Entry;

const digestOf = (content: Uint8Array | string) =>
  createHash("sha256").update(content).digest("base64url").slice(0, 22);

/** Of any value that can be sent to a thread. */
export function fingerprintOf(value: unknown): string {
  const spell = function (this: Record<string, unknown>, key: string, each: unknown) {
    const original = this[key];
    if (original instanceof Uint8Array) return digestOf(original);
    if (each instanceof Map || each instanceof Set) return [...each];
    return typeof each === "bigint" || (typeof each === "number" && !Number.isFinite(each)) ? String(each) : each;
  };
  try {
    return digestOf(JSON.stringify(value, spell));
  } catch {
    // Data that holds itself has none, and so is never taken to be unchanged.
    return "";
  }
}

function digestOfPath(path: string): string {
  try {
    const stats = statSync(path);
    return stats.isFile()
      ? digestOf(readFileSync(path))
      : stats.isDirectory()
        ? digestOf(readdirSync(path).sort().join("/"))
        : "";
  } catch {
    return "";
  }
}

function parseLine(text: string): Line | undefined {
  try {
    return Object(JSON.parse(text));
  } catch {
    return undefined;
  }
}

export type Freshness = "fresh" | "stale" | "unknown";

export class Journal {
  readonly #folder: string;
  readonly #path: string;
  readonly #entries = new Map<string, Entry>();
  readonly #sets = new Map<string, FileSet>();
  readonly #setsWritten = new Set<string>();
  /** As each file was when this run first looked. */
  readonly #digests = new Map<string, string>();
  readonly #namedFiles: readonly string[];
  #file: number | undefined;

  /** Every record depends on `namedFiles`: the template, and those of the options. */
  constructor(folder: string, namedFiles: readonly string[]) {
    this.#folder = folder;
    this.#path = join(folder, JOURNAL_NAME);
    this.#namedFiles = namedFiles;
  }

  async open(): Promise<void> {
    const lineCount = this.#read();
    if (lineCount > MAX_LINES_PER_FILE * this.#entries.size)
      await writeFileAtomically(this.#path, Buffer.from(this.#compacted()));
    try {
      this.#file = openSync(this.#path, "a");
    } catch (error) {
      throw ioError(`write ${this.#path}`, error);
    }
    // A kill may have left half a line.
    this.#write({ version: VERSION }, "\n");
    this.#noteFiles([]);
  }

  /** Of a file that exists. One that an earlier release wrote has no entry. */
  freshnessOf(name: string, inputs: string): Freshness {
    const entry = this.#entries.get(name);
    if (!entry) return "unknown";
    const wasWritten = entry.replaces === undefined || entry.replaces !== digestOfPath(join(this.#folder, name));
    const isUnchanged = (set: string) => {
      const files = this.#sets.get(set);
      return (
        files !== undefined &&
        Object.entries(files).every(([path, digest]) => this.#digestOf(resolve(this.#folder, path)) === digest)
      );
    };
    return inputs !== "" && entry.inputs === inputs && wasWritten && entry.sets?.every(isUnchanged) ? "fresh" : "stale";
  }

  /** Call before the file is written. */
  begin(name: string, inputs: string): void {
    this.#write({ name, inputs, replaces: digestOfPath(join(this.#folder, name)) });
  }

  /** `files` are those that the document read or looked for. */
  end(name: string, inputs: string, files: readonly string[]): void {
    this.#write({ name, inputs, sets: [this.#noteFiles(files)] });
  }

  close(): void {
    if (this.#file !== undefined) closeSync(this.#file);
    this.#file = undefined;
  }

  /** Gives the number of lines. */
  #read(): number {
    let text = "";
    try {
      text = readFileSync(this.#path, "utf8");
    } catch (error) {
      if (codeOf(error) !== "ENOENT") throw ioError(`read ${this.#path}`, error);
    }
    const lines = text.split("\n").filter(Boolean);
    let setsOfRun: string[] = [];
    for (const line of lines.map(parseLine)) {
      if (!line) continue;
      if ("version" in line) {
        if (line.version !== VERSION)
          throw new FulgurError(
            "io",
            `${this.#path} has version ${line.version}, and this release reads ${VERSION}. Upgrade, or remove it.`,
          );
        setsOfRun = [];
      } else if ("set" in line) {
        this.#sets.set(line.set, line.files);
        setsOfRun.push(line.set);
      } else {
        // What a file read is not known if its run was killed, so it is taken to be all that the run read.
        this.#entries.set(line.name, { sets: setsOfRun, ...line });
      }
    }
    return lines.length;
  }

  #compacted(): string {
    const entries = [...this.#entries.values()];
    const used = new Set(entries.flatMap(({ sets = [] }) => sets));
    const sets = [...this.#sets].flatMap(([set, files]) => (used.has(set) ? { set, files } : []));
    return [{ version: VERSION }, ...sets, ...entries].map((line) => JSON.stringify(line)).join("\n");
  }

  #digestOf(path: string): string {
    const digest = this.#digests.get(path) ?? digestOfPath(path);
    this.#digests.set(path, digest);
    return digest;
  }

  /** Gives the name of the set. */
  #noteFiles(used: readonly string[]): string {
    const paths = [...new Set([...this.#namedFiles, ...used].map((path) => resolve(path)))];
    const set = digestOf(paths.map((path) => `${path}\0${this.#digestOf(path)}`).join("\0"));
    if (!this.#setsWritten.has(set)) {
      this.#setsWritten.add(set);
      this.#write({
        set,
        files: Object.fromEntries(paths.map((path) => [relative(this.#folder, path), this.#digestOf(path)])),
      });
    }
    return set;
  }

  #write(line: Line, before = ""): void {
    try {
      if (this.#file !== undefined) writeFileSync(this.#file, `${before}${JSON.stringify(line)}\n`);
    } catch (error) {
      throw ioError(`write ${this.#path}`, error);
    }
  }
}
