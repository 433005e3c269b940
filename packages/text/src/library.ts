import { BoundedCache, type FontFile as GivenFont, type Job, type Limits } from "@fulgur/api";
import type { HarfBuzzModule } from "./faces/font-file.js";
import { FontStore } from "./faces/font-store.js";
import { checkFontSize } from "./faces/unpack.js";
import { FontSet, type SystemFontMode } from "./font-set.js";
import { bundledFamilies } from "./matching/bundled.js";
import { type Candidate, fitsPixels } from "./matching/candidate.js";
import { nameOf, type RegisteredFace, registerFont } from "./matching/registered.js";
import type { FontRequest } from "./request.js";
import { Chain, type ChainFaces } from "./shaping/chain.js";
import { HarfBuzzShaper } from "./shaping/harfbuzz-shaper.js";
import { Shaper } from "./shaping/shaper.js";
import { WordCache } from "./shaping/word-cache.js";
import { SystemFonts } from "./system/system-fonts.js";

const CACHED_SHAPERS = 128;

/** An engine's fonts and shaped words. Nothing that it keeps changes what a render gives. */
export class FontLibrary {
  readonly store: FontStore;
  readonly bundled: ReadonlyMap<string, readonly Candidate[]>;
  readonly system: SystemFonts;
  /** Spares the matching of faces for a document that brings no fonts and asks again with the same object. */
  readonly bundledWords = new BoundedCache<FontRequest, WordCache>(CACHED_SHAPERS);
  readonly #harfBuzz: HarfBuzzShaper;
  readonly #shapers = new BoundedCache<string, Shaper>(CACHED_SHAPERS);
  readonly #words = new BoundedCache<string, WordCache>(CACHED_SHAPERS);
  readonly #registered = new WeakMap<
    Uint8Array,
    { readonly path: string | undefined; readonly faces: RegisteredFace[] }
  >();

  static async open(): Promise<FontLibrary> {
    return new FontLibrary(await import("harfbuzzjs"));
  }

  private constructor(harfBuzz: HarfBuzzModule) {
    this.store = new FontStore(harfBuzz);
    this.bundled = bundledFamilies(harfBuzz);
    this.system = new SystemFonts(harfBuzz);
    this.#harfBuzz = new HarfBuzzShaper(harfBuzz);
  }

  async forDocument(fonts: readonly GivenFont[], mode: SystemFontMode, job: Job): Promise<FontSet> {
    return new FontSet(this, await this.register(fonts, job.limits), mode, job);
  }

  /** The faces of the `fonts` option, under every name that they answer to. An unreadable file is an error. */
  async register(fonts: readonly GivenFont[], limits: Limits): Promise<RegisteredFace[]> {
    const faces: RegisteredFace[] = [];
    for (const font of fonts) {
      let known = this.#registered.get(font.bytes);
      if (known && known.path === font.path) checkFontSize(known.faces[0]?.bytes.length ?? 0, nameOf(font), limits);
      else known = { path: font.path, faces: await registerFont(font, this.store, limits) };
      this.#registered.set(font.bytes, known);
      faces.push(...known.faces);
    }
    return faces;
  }

  wordsFor(faces: ChainFaces, request: FontRequest, size: number): WordCache {
    const { named, fallbacks, system } = faces;
    // Words are shaped in ems, so all sizes share a shaper, but for optical sizes and the rounding of small capitals.
    const hasOpticalSizing =
      request.hasOpticalSizing && named.some((face) => face.origin !== "bundled" && face.open()?.axes.opsz);
    const shared = {
      ...request,
      hasOpticalSizing,
      size: hasOpticalSizing || request.caps !== "normal" ? request.size : 0,
    };
    const key = JSON.stringify([
      named.map(({ key }) => key),
      fallbacks.map(({ key }) => key),
      system !== undefined,
      shared,
    ]);
    const shaper = this.#shapers.get(key) ?? new Shaper(new Chain(faces, shared), shared, this.#harfBuzz);
    this.#shapers.set(key, shaper);
    const pixelSize = named.some((face) => fitsPixels(face, request)) ? size : undefined;
    const words = this.#words.get(`${pixelSize} ${key}`) ?? new WordCache(shaper, pixelSize);
    this.#words.set(`${pixelSize} ${key}`, words);
    return words;
  }
}
