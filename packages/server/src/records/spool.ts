import { randomUUID } from "node:crypto";
import { closeSync, openSync, readSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { ioError } from "@fulgur/engine";
import { NumberList } from "./number-list.js";

const HELD_BYTES = 4 * 2 ** 20;

/** A list of byte strings, of which all but the last few megabytes lie in a temporary file. */
export class Spool {
  readonly #path = join(tmpdir(), `fulgur-rows-${randomUUID()}`);
  readonly #ends = new NumberList();
  #file: number | undefined;
  #held = Buffer.allocUnsafe(HELD_BYTES);
  #heldLength = 0;
  #writtenLength = 0;

  /** Gives its index. */
  add(content: Uint8Array | string): number {
    const length = Buffer.byteLength(content);
    if (this.#heldLength + length > this.#held.length) this.#flush(length);
    if (typeof content === "string") this.#held.write(content, this.#heldLength);
    else this.#held.set(content, this.#heldLength);
    this.#heldLength += length;
    return this.#ends.add(this.#writtenLength + this.#heldLength);
  }

  get(index: number): Buffer {
    const start = index === 0 ? 0 : this.#ends.get(index - 1);
    const bytes = Buffer.allocUnsafe(this.#ends.get(index) - start);
    if (this.#file !== undefined && start < this.#writtenLength) readSync(this.#file, bytes, 0, bytes.length, start);
    else this.#held.copy(bytes, 0, start - this.#writtenLength);
    return bytes;
  }

  close(): void {
    if (this.#file !== undefined) closeSync(this.#file);
    this.#file = undefined;
  }

  #flush(nextLength: number): void {
    try {
      if (this.#file === undefined) {
        this.#file = openSync(this.#path, "wx+", 0o600);
        // It holds customers' data, so it has no name from the start, and goes with the process even after a kill.
        rmSync(this.#path);
      }
      writeFileSync(this.#file, this.#held.subarray(0, this.#heldLength));
    } catch (error) {
      throw ioError(`keep the rows in ${tmpdir()}`, error);
    }
    this.#writtenLength += this.#heldLength;
    this.#heldLength = 0;
    if (nextLength > this.#held.length) this.#held = Buffer.allocUnsafe(nextLength);
  }
}
