import { readdirSync, realpathSync, statSync } from "node:fs";
import { dirname, join, resolve, sep } from "node:path";
import { invalidOption } from "@fulgur/api";
import { reasonOf } from "../io-error.js";
import { noteFileUse } from "./file-uses.js";

const withSeparator = (folder: string) => (folder.endsWith(sep) ? folder : folder + sep);

export function checkRoot(folder: string): void {
  try {
    if (statSync(folder).isDirectory()) return;
  } catch (error) {
    throw invalidOption(`root names ${folder}, but ${reasonOf(error)}.`);
  }
  throw invalidOption(`root names ${folder}, which is not a folder.`);
}

function realPathOf(path: string): string | undefined {
  try {
    return realpathSync.native(path);
  } catch {
    return undefined;
  }
}

/** Where a path that does not exist would lie, after links are followed. */
function nearestRealFolder(path: string): string {
  for (let folder = dirname(path); ; folder = dirname(folder)) {
    const realPath = realPathOf(folder);
    if (realPath !== undefined || folder === dirname(folder)) return realPath ?? folder;
  }
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder).sort();
  } catch {
    return [];
  }
}

const fold = (name: string) => name.normalize().toLowerCase();

const isInside = (folders: readonly string[], path: string) =>
  folders.some((folder) => withSeparator(path).startsWith(folder));

export type Location = { status: "found"; realPath: string } | { status: "missing" | "outside" };

let redirect = (path: string) => path;

/**
 * Until `work` ends, looks for each file that a document names where `to` says. That holds for the whole thread, so it
 * must be rendering nothing else.
 */
export async function withRedirectedFiles<Result>(to: typeof redirect, work: () => Promise<Result>): Promise<Result> {
  const before = redirect;
  redirect = to;
  try {
    return await work();
  } finally {
    redirect = before;
  }
}

/** The folders that a document may read from. */
export class Roots {
  /** Absolute, each ending in a separator. */
  readonly folders: readonly string[];
  #realFolders: readonly string[] | undefined;

  constructor(folders: readonly string[]) {
    this.folders = folders.map((folder) => withSeparator(resolve(folder)));
  }

  /** A path outside the roots is never looked at, so a document cannot learn what exists there. */
  locate(path: string): Location {
    this.#realFolders ??= this.folders.map((folder) => withSeparator(realPathOf(folder) ?? folder));
    const absolute = redirect(resolve(path));
    if (!isInside(this.folders, absolute) && !isInside(this.#realFolders, absolute)) return { status: "outside" };
    noteFileUse(absolute);
    const realPath = realPathOf(absolute);
    if (realPath === undefined)
      return { status: isInside(this.#realFolders, nearestRealFolder(absolute)) ? "missing" : "outside" };
    if (!isInside(this.#realFolders, realPath)) return { status: "outside" };
    // Reading a pipe or a device might never end.
    return statSync(realPath, { throwIfNoEntry: false })?.isFile()
      ? { status: "found", realPath }
      : { status: "missing" };
  }

  /**
   * Paths in the roots that differ from this one only in case or in how accents are stored. Windows and macOS take
   * them for the same, so documents written there rely on it. They have still to be located.
   */
  *lookalikes(path: string): Generator<string> {
    const absolute = resolve(path);
    for (const root of this.folders.filter((folder) => absolute.startsWith(folder))) {
      let found: string | undefined = root;
      for (const part of absolute.slice(root.length).split(sep)) {
        const names: string[] = found === undefined ? [] : namesIn(found);
        const name = names.includes(part) ? part : names.find((each) => fold(each) === fold(part));
        found = found && name && join(found, name);
      }
      if (found) yield found;
    }
  }
}
