import { Fault } from "../faults.js";
import { Dict } from "../values/kinds.js";

function snapshotOf(container: object): () => void {
  if (Array.isArray(container)) {
    const items = [...container];
    return () => {
      container.length = items.length;
      for (const [index, item] of items.entries()) container[index] = item;
    };
  }
  if (container instanceof Map) {
    const entries = [...container];
    return () => {
      container.clear();
      for (const [key, value] of entries) container.set(key, value);
    };
  }
  const fields = Object.getOwnPropertyDescriptors(container);
  return () => {
    for (const name of Object.keys(container)) Reflect.deleteProperty(container, name);
    Object.defineProperties(container, fields);
  };
}

/**
 * A template may change a list or a mapping of its data, but the next render must not see that. So each is noted before
 * its first change, and put back at the end. A template runs without a pause, so nobody sees it in between.
 */
export class Changes {
  /** What `toPlain` made of each list and mapping since the last change. */
  plainCopies = new Map<object, unknown>();
  readonly #restorers = new Map<object, () => void>();

  before(container: object): void {
    if (this.plainCopies.size > 0) this.plainCopies = new Map();
    if (container instanceof Dict || this.#restorers.has(container)) return;
    if (!Object.isExtensible(container))
      throw new Fault("the data is frozen, so it cannot be changed. Change a copy()");
    this.#restorers.set(container, snapshotOf(container));
  }

  undo(): void {
    for (const restore of this.#restorers.values()) restore();
  }
}
