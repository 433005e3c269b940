import { type BigIntStats, readFileSync, statSync } from "node:fs";
import { BoundedCache, type Limits, limitError } from "@fulgur/api";
import { ioError } from "../io-error.js";
import { noteFileUse } from "./file-uses.js";

const CAPACITY_BYTES = 192 * 2 ** 20;
/** Charged for each entry, so that many tiny files are bounded too. */
const ENTRY_BYTES = 16 * 2 ** 10;

const versionOf = (stats: BigIntStats) => `${stats.dev}:${stats.ino}:${stats.size}:${stats.mtimeNs}:${stats.ctimeNs}`;

function statWithinLimit(path: string, limits: Limits): BigIntStats {
  noteFileUse(path);
  const stats = statSync(path, { bigint: true });
  if (stats.size > limits.maxInputBytes) throw limitError(limits, "maxInputBytes", `${path}, at ${stats.size} bytes,`);
  return stats;
}

/** Reads a file that the caller named, without caching it. `role` is such as "the input". */
export function readNamedFile(path: string, role: string, limits: Limits): Uint8Array {
  try {
    statWithinLimit(path, limits);
    return readFileSync(path);
  } catch (error) {
    throw ioError(`read ${role} ${path}`, error);
  }
}

/**
 * Gives the same array for a file until it changes. Reads are synchronous: for local files that is several times
 * cheaper than the thread pool, and it keeps the order of warnings fixed.
 */
export class FileCache {
  readonly #entries = new BoundedCache<string, { version: string; bytes: Uint8Array }>(
    CAPACITY_BYTES,
    (entry) => entry.bytes.length + ENTRY_BYTES,
  );
  readonly #snapshots = new WeakMap<Uint8Array, Uint8Array>();

  /** Throws an `io` error that names the file by its `role`, such as "the font". */
  read(path: string, role: string, limits: Limits): Uint8Array {
    try {
      const version = versionOf(statWithinLimit(path, limits));
      const cached = this.#entries.get(path);
      if (cached?.version === version) return cached.bytes;
      const bytes = readFileSync(path);
      this.#entries.set(path, { version, bytes });
      return bytes;
    } catch (error) {
      throw ioError(`read ${role} ${path}`, error);
    }
  }

  /** The same for bytes in place of a file: the caller may fill its array again, but what it gets here never changes. */
  snapshot(bytes: Uint8Array): Uint8Array {
    const earlier = this.#snapshots.get(bytes);
    const copy = earlier && Buffer.compare(earlier, bytes) === 0 ? earlier : new Uint8Array(bytes);
    this.#snapshots.set(bytes, copy);
    return copy;
  }

  clear(): void {
    this.#entries.clear();
  }
}
