import { createHash } from "node:crypto";
import { BoundedCache, type Limits } from "@fulgur/api";
import { FontFile, type HarfBuzzModule } from "./font-file.js";
import { checkFontSize, declaredSize, unpack } from "./unpack.js";

const MAX_CACHED_BYTES = 192 * 2 ** 20;

/** A font file, unpacked. Its fonts go into HarfBuzz's memory only when they are used. */
export class StoredFonts {
  /** Of the packed bytes. */
  readonly digest: string;
  readonly bytes: Uint8Array;
  readonly #harfBuzz: HarfBuzzModule;
  readonly #files: FontFile[] = [];

  constructor(harfBuzz: HarfBuzzModule, digest: string, bytes: Uint8Array) {
    this.#harfBuzz = harfBuzz;
    this.digest = digest;
    this.bytes = bytes;
  }

  open(index: number): FontFile {
    this.#files[index] ??= new FontFile(this.#harfBuzz, this.bytes, index);
    return this.#files[index];
  }
}

/** Font files by their content, so that one in a `data:` URL or from a server is also unpacked only once. */
export class FontStore {
  readonly #harfBuzz: HarfBuzzModule;
  readonly #digests = new WeakMap<Uint8Array, string>();
  readonly #stored = new BoundedCache<string, StoredFonts>(MAX_CACHED_BYTES, ({ bytes }) => bytes.length);

  constructor(harfBuzz: HarfBuzzModule) {
    this.#harfBuzz = harfBuzz;
  }

  async get(packed: Uint8Array, name: string, limits: Limits): Promise<StoredFonts> {
    checkFontSize(declaredSize(packed), name, limits);
    const digest = this.#digests.get(packed) ?? createHash("sha256").update(packed).digest("base64");
    this.#digests.set(packed, digest);
    const stored = this.#stored.get(digest) ?? new StoredFonts(this.#harfBuzz, digest, await unpack(packed));
    // A WOFF2 header may understate the size.
    checkFontSize(stored.bytes.length, name, limits);
    this.#stored.set(digest, stored);
    return stored;
  }
}
