// Polls, as the system's own events miss files that do not exist yet, that are replaced by a rename, or that lie on a
// shared or mounted drive. A document has few enough files for that.
import { readdirSync, statSync } from "node:fs";
import { resolve } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";

const POLL_MS = 100;
/** Editors often save in several steps. */
const SETTLE_MS = 30;

function versionOf(path: string): string {
  try {
    const stats = statSync(path, { bigint: true, throwIfNoEntry: false });
    // A folder's own times change with each write of an output that lies in it.
    if (stats?.isDirectory()) return String(readdirSync(path).filter((name) => !name.startsWith(".")));
    return stats ? `${stats.ino}:${stats.size}:${stats.mtimeNs}:${stats.ctimeNs}` : "missing";
  } catch {
    return "unreadable";
  }
}

/** The files of one render, each as it was just before it was first read. */
export class WatchedFiles {
  readonly #versions = new Map<string, string>();
  readonly #output: string | undefined;

  constructor(output: string | undefined) {
    this.#output = output && resolve(output);
  }

  /** Absolute, in the order of their first use. */
  get paths(): string[] {
    return [...this.#versions.keys()];
  }

  readonly add = (given: string): void => {
    const path = resolve(given);
    if (path !== this.#output && !this.#versions.has(path)) this.#versions.set(path, versionOf(path));
  };

  async whenChanged(): Promise<void> {
    while ([...this.#versions].every(([path, version]) => versionOf(path) === version)) await sleep(POLL_MS);
    await sleep(SETTLE_MS);
  }
}
