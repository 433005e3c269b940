// The faces of a document's `@font-face` rules. https://drafts.csswg.org/css-fonts-4/#font-face-rule
import { FulgurError, type Job, limitError } from "@fulgur/api";
import type { FontFile } from "../faces/font-file.js";
import type { FontStore } from "../faces/font-store.js";
import { reasonOf } from "../faces/sfnt.js";
import { declaredSize } from "../faces/unpack.js";
import { type Candidate, type Descriptors, isInRanges } from "./candidate.js";
import { bestMatches, type NumberRange, type Traits, type WantedTraits } from "./traits.js";

interface UrlSource {
  readonly reference: string;
  readonly base: string;
}

type FontSource = { readonly local: string } | UrlSource;

export interface FontFaceRule extends Descriptors {
  readonly family: string;
  readonly sources: readonly FontSource[];
  /** Undefined for `auto`: matched as normal, but a variable font keeps its whole range. */
  readonly weight: NumberRange | undefined;
  readonly stretch: NumberRange | undefined;
  readonly isItalic: boolean;
}

/** What a document uses, so that only the faces that it needs are loaded. */
export interface FontUsage {
  readonly requests: Iterable<WantedTraits & { readonly families: readonly string[] }>;
  /** Only asked for when a rule has a `unicode-range`. */
  characters(): Iterable<number>;
}

interface Declared extends Traits {
  readonly rule: FontFaceRule;
  isTried: boolean;
  candidate: Candidate | undefined;
}

interface Opened {
  readonly key: string;
  readonly file: FontFile;
}

/** Real fonts unpack to less than this many times their size. */
const USUAL_GROWTH = 4;

export class WebFonts {
  readonly #families = new Map<string, Declared[]>();
  readonly #matches = new Map<string, readonly Declared[]>();
  /** The bytes that unpacking has added beyond the usual, here and in the document's images. */
  #growth = { bytes: 0 };
  readonly #store: FontStore;
  readonly #job: Job;
  readonly #findLocal: (name: string) => Candidate | undefined;

  constructor(store: FontStore, job: Job, findLocal: (name: string) => Candidate | undefined) {
    this.#store = store;
    this.#job = job;
    this.#findLocal = findLocal;
  }

  get isEmpty(): boolean {
    return this.#families.size === 0;
  }

  adopt(other: WebFonts): void {
    for (const [family, declared] of other.#families) this.#families.set(family, [...declared]);
    this.#growth = other.#growth;
  }

  declare(rule: FontFaceRule): void {
    const { family, weight = [400, 400], stretch = [100, 100], isItalic } = rule;
    const declared = { rule, weight, stretch, isItalic, isTried: false, candidate: undefined };
    const faces = this.#families.get(family.toLowerCase()) ?? [];
    faces.push(declared);
    this.#families.set(family.toLowerCase(), faces);
    this.#matches.clear();
  }

  /** Tells whether any face was added. One at a time, which keeps warnings in order. */
  async load({ requests, characters }: FontUsage): Promise<boolean> {
    const wanted = new Set<Declared>();
    for (const request of requests) {
      for (const family of request.families) {
        for (const declared of this.#declaredFor(family, request)) if (!declared.isTried) wanted.add(declared);
      }
    }
    const used = [...wanted].some(({ rule }) => rule.unicodeRange) ? [...characters()] : [];
    let hasAdded = false;
    for (const declared of wanted) {
      const { unicodeRange } = declared.rule;
      if (unicodeRange && !used.some((codePoint) => isInRanges(codePoint, unicodeRange))) continue;
      declared.isTried = true;
      this.#job.checkpoint();
      await this.#loadFace(declared);
      hasAdded ||= declared.candidate !== undefined;
    }
    return hasAdded;
  }

  /** Those of the matching faces that are loaded. */
  match(family: string, wanted: WantedTraits): Candidate[] {
    return this.#declaredFor(family, wanted).flatMap(({ candidate }) => candidate ?? []);
  }

  #declaredFor(family: string, wanted: WantedTraits): readonly Declared[] {
    const declared = this.#families.get(family.toLowerCase());
    if (!declared) return [];
    const key = `${wanted.weight} ${wanted.stretch} ${wanted.style} ${family}`;
    // The later of two equal rules is tried first.
    const matches = this.#matches.get(key) ?? bestMatches(declared, wanted).toReversed();
    this.#matches.set(key, matches);
    return matches;
  }

  async #loadFace(declared: Declared): Promise<void> {
    const { rule } = declared;
    for (const source of rule.sources) {
      const opened = "local" in source ? this.#openLocal(source.local) : await this.#openUrl(source);
      if (!opened) continue;
      const { file } = opened;
      const rangeOf = (axis: string) =>
        axis in file.axes ? ([file.axes[axis].min, file.axes[axis].max] as const) : undefined;
      declared.candidate = {
        key: opened.key + JSON.stringify({ ...rule, sources: undefined }),
        origin: "document",
        weight: rule.weight ?? rangeOf("wght") ?? declared.weight,
        stretch: rule.stretch ?? rangeOf("wdth") ?? declared.stretch,
        isItalic: rule.isItalic,
        descriptors: rule,
        open: () => file,
      };
      return;
    }
  }

  #openLocal(name: string): Opened | undefined {
    const candidate = this.#findLocal(name);
    const file = candidate?.open();
    return candidate && file && { key: candidate.key, file };
  }

  /** Many small files that each unpack to just below the limit would add up to any size. */
  #countGrowth(bytes: number, name: string): void {
    const { limits } = this.#job;
    this.#growth.bytes += Math.max(bytes, 0);
    if (this.#growth.bytes > limits.maxFontBytes)
      throw limitError(limits, "maxFontBytes", `The font ${name}, unpacked and with those before it,`);
  }

  async #openUrl({ reference, base }: UrlSource): Promise<Opened | undefined> {
    const { loader, limits, warn } = this.#job;
    const resource = await loader.load({ reference, base, kind: "font" });
    if (!resource) return undefined;
    const name = reference.startsWith("data:") ? `${reference.slice(0, 48)}…` : reference;
    try {
      const { bytes } = resource;
      const size = declaredSize(bytes);
      this.#countGrowth(size - USUAL_GROWTH * bytes.length, name);
      const stored = await this.#store.get(bytes, name, limits);
      this.#countGrowth(stored.bytes.length - size, name);
      return { key: stored.digest, file: stored.open(0) };
    } catch (error) {
      if (error instanceof FulgurError) throw error;
      warn({ code: "invalid-resource", message: `The font ${name} is left out: ${reasonOf(error)}.` });
      return undefined;
    }
  }
}
