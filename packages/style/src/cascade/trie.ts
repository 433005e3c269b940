/** A map whose keys are sequences. Most nodes have one child, which is kept without a `Map`. */
export class Trie<Value> {
  value: Value | undefined = undefined;
  #firstKey: unknown = undefined;
  #firstChild: Trie<Value> | undefined = undefined;
  #others: Map<unknown, Trie<Value>> | undefined = undefined;

  step(key: unknown): Trie<Value> {
    if (this.#firstChild === undefined) {
      this.#firstKey = key;
      this.#firstChild = new Trie();
      return this.#firstChild;
    }
    if (key === this.#firstKey) return this.#firstChild;
    this.#others ??= new Map();
    let child = this.#others.get(key);
    if (child === undefined) {
      child = new Trie();
      this.#others.set(key, child);
    }
    return child;
  }
}
