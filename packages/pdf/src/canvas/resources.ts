import type { Dictionary, Ref } from "../writer/index.js";

const PREFIXES = { Font: "F", XObject: "X", ExtGState: "G", Pattern: "P", Shading: "S" } as const;
export type ResourceKind = keyof typeof PREFIXES;

/** What a content stream refers to. A name is made from the object's number, so it is the same in every stream. */
export class Resources {
  readonly #kinds = new Map<Ref, ResourceKind>();

  nameOf(kind: ResourceKind, ref: Ref): string {
    this.#kinds.set(ref, kind);
    return PREFIXES[kind] + ref.id;
  }

  /** Equal for equal resources. */
  get key(): string {
    return Array.from(this.#kinds.keys(), (ref) => ref.id)
      .sort((a, b) => a - b)
      .join();
  }

  toDictionary(): Dictionary {
    const dictionary: Record<string, Record<string, Ref>> = {};
    for (const [ref, kind] of this.#kinds) {
      dictionary[kind] ??= {};
      dictionary[kind][PREFIXES[kind] + ref.id] = ref;
    }
    return dictionary;
  }
}
