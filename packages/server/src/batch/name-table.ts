// The names that a batch has given out, as digests outside the heap: a million strings there would cost several times their size.
import { createHash } from "node:crypto";

/** Two words for the name with its case and accents folded, one for its spelling, and its owner, which is 0 while it is free. */
const SLOT = 4;
const OWNER = 3;
const FIRST_SLOTS = 1024;
const MAX_LOAD = 0.75;

type Digest = ArrayLike<number>;

function digestOf(name: string): Digest {
  const [folded, spelling] = [name.normalize().toLowerCase(), name].map((text) =>
    createHash("sha256").update(text).digest(),
  );
  return [folded.readInt32LE(0), folded.readInt32LE(4), spelling.readInt32LE(0)];
}

export class NameTable {
  #slots = new Int32Array(FIRST_SLOTS * SLOT);
  #count = 0;

  /** Gives the owner that has the name already, or else takes it and gives one that has its like. `owner` is never 0. */
  claim(name: string, owner: number): { same?: number; alike?: number } {
    const digest = digestOf(name);
    const { start, alike } = this.#find(digest);
    if (this.#slots[start + OWNER] !== 0) return { same: this.#slots[start + OWNER] };
    this.#slots.set(digest, start);
    this.#slots[start + OWNER] = owner;
    if (++this.#count * SLOT > this.#slots.length * MAX_LOAD) this.#grow();
    return { alike };
  }

  /** The slot that has the digest, or the first free one. */
  #find(digest: Digest): { start: number; alike?: number } {
    const slots = this.#slots;
    let alike: number | undefined;
    for (let start = ((digest[0] >>> 0) * SLOT) % slots.length; ; start = (start + SLOT) % slots.length) {
      const isAlike = slots[start] === digest[0] && slots[start + 1] === digest[1];
      if (slots[start + OWNER] === 0 || (isAlike && slots[start + 2] === digest[2])) return { start, alike };
      if (isAlike) alike ??= slots[start + OWNER];
    }
  }

  #grow(): void {
    const old = this.#slots;
    this.#slots = new Int32Array(old.length * 2);
    for (let start = 0; start < old.length; start += SLOT) {
      const slot = old.subarray(start, start + SLOT);
      if (slot[OWNER] !== 0) this.#slots.set(slot, this.#find(slot).start);
    }
  }
}
