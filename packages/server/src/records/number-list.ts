const CHUNK_LENGTH = 2 ** 14;

/** Numbers outside the heap, which V8 lets grow to several times what is alive in it. */
export class NumberList {
  readonly #chunks: Float64Array[] = [];
  #length = 0;

  get length(): number {
    return this.#length;
  }

  /** Gives its index. */
  add(value: number): number {
    if (this.#length % CHUNK_LENGTH === 0) this.#chunks.push(new Float64Array(CHUNK_LENGTH));
    this.#chunks[this.#chunks.length - 1][this.#length % CHUNK_LENGTH] = value;
    return this.#length++;
  }

  get(index: number): number {
    return this.#chunks[Math.floor(index / CHUNK_LENGTH)][index % CHUNK_LENGTH];
  }
}
