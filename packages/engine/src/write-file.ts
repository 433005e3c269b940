import {
  closeSync,
  fchmodSync,
  openSync,
  readdirSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { FulgurError } from "@fulgur/api";
import { ioError } from "./io-error.js";

function identify(path: string): string | undefined {
  try {
    const stats = statSync(path, { bigint: true });
    return stats.isFile() ? `${stats.dev}:${stats.ino}` : undefined;
  } catch {
    return undefined;
  }
}

export function refuseToOverwrite(output: string, inputs: readonly string[]): void {
  const target = identify(output);
  const input = target && inputs.find((path) => identify(path) === target);
  if (input) throw new FulgurError("io", `The output would overwrite the input ${input}. Choose another name for it.`);
}

const TEMPORARY_NAME = /^\.fulgur-(\d+)-\w*\.tmp$/;

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return !(error instanceof Error && "code" in error && error.code === "ESRCH");
  }
}

const isOlderThanProcess = (path: string) =>
  (statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? Number.POSITIVE_INFINITY) <
  Date.now() - process.uptime() * 1000;

/** Removes the temporary files of processes that were killed while they wrote. */
export function removeAbandonedFiles(folder: string): void {
  for (const name of readdirSync(folder)) {
    const pid = Number(TEMPORARY_NAME.exec(name)?.[1]);
    const path = join(folder, name);
    // In a container, every run has the same process id.
    const isAbandoned = pid === process.pid ? isOlderThanProcess(path) : pid > 0 && !isRunning(pid);
    if (isAbandoned) rmSync(path, { force: true });
  }
}

type Content = Uint8Array | AsyncIterable<Uint8Array>;

/** Synchronous calls cost a fifth of the thread pool's, and leave a kill far less time to strand the temporary file. */
async function replaceFile(path: string, bytes: Content, mode: number | undefined): Promise<void> {
  const temporary = join(dirname(path), `.fulgur-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);
  const file = openSync(temporary, "wx", mode);
  try {
    try {
      if (mode !== undefined) fchmodSync(file, mode);
      if (bytes instanceof Uint8Array) writeFileSync(file, bytes);
      else for await (const chunk of bytes) writeFileSync(file, chunk);
    } finally {
      closeSync(file);
    }
    renameSync(temporary, path);
  } catch (error) {
    rmSync(temporary, { force: true });
    throw error;
  }
}

/** Writes beside the target and renames, so that a failure leaves the old file whole. */
export async function writeFileAtomically(path: string, bytes: Content): Promise<void> {
  try {
    const existing = statSync(path, { throwIfNoEntry: false });
    if (!existing) await replaceFile(path, bytes, undefined);
    else if (existing.isFile()) await replaceFile(realpathSync.native(path), bytes, existing.mode & 0o777);
    // A pipe or a device must be written to, not replaced.
    else await writeFile(path, bytes);
  } catch (error) {
    throw ioError(`write ${path}`, error);
  }
}
