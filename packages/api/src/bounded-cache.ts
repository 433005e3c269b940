/**
 * A cache of bounded weight that keeps what was used lately. Entries live in two generations and the older is dropped
 * whole, so a hit costs one lookup and no reordering.
 */
export class BoundedCache<Key, Value> {
  readonly #generationWeight: number;
  readonly #weigh: (value: Value, key: Key) => number;
  #recent = new Map<Key, Value>();
  #older = new Map<Key, Value>();
  #recentWeight = 0;

  constructor(capacity: number, weigh: (value: Value, key: Key) => number = () => 1) {
    this.#generationWeight = capacity / 2;
    this.#weigh = weigh;
  }

  get(key: Key): Value | undefined {
    const recent = this.#recent.get(key);
    if (recent !== undefined) return recent;
    const older = this.#older.get(key);
    if (older !== undefined) this.set(key, older);
    return older;
  }

  set(key: Key, value: Value): void {
    const weight = this.#weigh(value, key);
    if (weight > this.#generationWeight) {
      this.#recent.delete(key);
      this.#older.delete(key);
      return;
    }
    if (this.#recentWeight + weight > this.#generationWeight) {
      this.#older = this.#recent;
      this.#recent = new Map();
      this.#recentWeight = 0;
    }
    this.#recent.set(key, value);
    this.#recentWeight += weight;
  }

  clear(): void {
    this.#recent.clear();
    this.#older.clear();
    this.#recentWeight = 0;
  }
}
