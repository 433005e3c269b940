import { realpathSync, statSync } from "node:fs";
import { resolve, sep } from "node:path";
import { invalidOption } from "@fulgur/api";
import { reasonOf } from "../io-error.js";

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

export type Location = { status: "found"; realPath: string } | { status: "missing" | "outside" };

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
    const isInside = (folders: readonly string[], candidate: string) =>
      folders.some((folder) => withSeparator(candidate).startsWith(folder));
    const absolute = resolve(path);
    if (!isInside(this.folders, absolute) && !isInside(this.#realFolders, absolute)) return { status: "outside" };
    const realPath = realPathOf(absolute);
    if (realPath === undefined) return { status: "missing" };
    if (!isInside(this.#realFolders, realPath)) return { status: "outside" };
    // Reading a pipe or a device might never end.
    return statSync(realPath, { throwIfNoEntry: false })?.isFile()
      ? { status: "found", realPath }
      : { status: "missing" };
  }
}
