import type { Url } from "./types.js";

export class UrlTable {
  readonly #byBase = new Map<string, Map<string, Url>>();

  readonly intern = (reference: string, base: string): Url => {
    const urls = this.#byBase.get(base) ?? new Map<string, Url>();
    const url = urls.get(reference) ?? { reference, base };
    this.#byBase.set(base, urls.set(reference, url));
    return url;
  };
}
