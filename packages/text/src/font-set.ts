import type { Job } from "@fulgur/api";
import { Font } from "./font.js";
import type { FontLibrary } from "./library.js";
import { DEFAULT_FAMILY, FALLBACK_FAMILIES } from "./matching/bundled.js";
import type { Candidate } from "./matching/candidate.js";
import { familyKey, type RegisteredFace } from "./matching/registered.js";
import { bestMatches, FALLBACK_TRAITS, type WantedTraits } from "./matching/traits.js";
import { type FontFaceRule, type FontUsage, WebFonts } from "./matching/web-fonts.js";
import type { FontRequest } from "./request.js";
import type { ChainFaces } from "./shaping/chain.js";
import type { Notice } from "./shaping/shaper.js";

export type SystemFontMode = "fallback" | "always" | "never";

/** A text in a script that no font has would otherwise give a warning for each of its characters. */
const MAX_MISSING_GLYPH_WARNINGS = 20;

/** The fonts of one document. */
export class FontSet {
  readonly #library: FontLibrary;
  readonly #registered = new Map<string, RegisteredFace[]>();
  readonly #mode: SystemFontMode;
  readonly #job: Job;
  readonly #webFonts: WebFonts;
  readonly #reported = new Set<string>();
  #missingCount = 0;

  constructor(library: FontLibrary, registered: readonly RegisteredFace[], mode: SystemFontMode, job: Job) {
    this.#library = library;
    this.#mode = mode;
    this.#job = job;
    for (const face of registered) {
      const key = familyKey(face.family);
      this.#registered.set(key, [...(this.#registered.get(key) ?? []), face]);
    }
    this.#webFonts = new WebFonts(library.store, job, (name) => {
      const own = registered.find(({ localNames }) => localNames.some((each) => familyKey(each) === familyKey(name)));
      return own ?? (mode === "always" ? library.system.local(name) : undefined);
    });
  }

  get hasRules(): boolean {
    return !this.#webFonts.isEmpty;
  }

  /** The same fonts for an SVG file, whose own `@font-face` rules then stay out of the document. */
  fork(): FontSet {
    const fork = new FontSet(this.#library, [...this.#registered.values()].flat(), this.#mode, this.#job);
    fork.#webFonts.adopt(this.#webFonts);
    return fork;
  }

  declare(rules: readonly FontFaceRule[]): void {
    for (const rule of rules) this.#webFonts.declare(rule);
  }

  /** Loads the declared faces that are used. True if that adds any, so that fonts asked for earlier are out of date. */
  load(usage: FontUsage): Promise<boolean> {
    return this.#webFonts.load(usage);
  }

  fontFor(request: FontRequest): Font {
    // Chromium keeps two decimals of a font's size.
    const size = Math.floor(request.size * 100 + 1e-3) / 100;
    const hasOnlyBundled = this.#registered.size === 0 && !this.hasRules && this.#mode === "fallback";
    const known = hasOnlyBundled ? this.#library.bundledWords.get(request) : undefined;
    const words = known ?? this.#library.wordsFor(this.#chainFor(request), request, size);
    if (hasOnlyBundled && !known) this.#library.bundledWords.set(request, words);
    return new Font(words, size, (notice) => this.#report(notice));
  }

  #chainFor(request: FontRequest): ChainFaces {
    const bundled = (family: string, traits: WantedTraits) =>
      bestMatches(this.#library.bundled.get(family.toLowerCase()) ?? [], traits);
    const matched = [...new Set([...new Set(request.families)].flatMap((family) => this.#facesOf(family, request)))];
    const own = [...this.#registered.values()].flatMap((faces) => bestMatches(faces, request).slice(0, 1));
    return {
      named: matched.length > 0 ? matched : bundled(DEFAULT_FAMILY, request),
      fallbacks: [
        ...own,
        ...bundled(DEFAULT_FAMILY, request),
        ...FALLBACK_FAMILIES.flatMap((family) => bundled(family, FALLBACK_TRAITS)),
      ],
      system: this.#mode === "never" ? undefined : this.#library.system,
    };
  }

  #facesOf(family: string, request: FontRequest): readonly Candidate[] {
    const declared = this.#webFonts.match(family, request);
    if (declared.length > 0) return declared;
    const installed = this.#mode === "always" ? this.#library.system.family(family) : [];
    const faces: readonly Candidate[] | undefined =
      this.#registered.get(familyKey(family)) ??
      (installed.length > 0 ? installed : this.#library.bundled.get(family.toLowerCase()));
    return bestMatches(faces ?? [], request);
  }

  #report(notice: Notice): void {
    const key = notice.kind === "missing" ? notice.cluster : `${notice.kind} ${notice.family}`;
    if (this.#reported.has(key)) return;
    this.#reported.add(key);
    if (notice.kind === "missing") this.#reportMissing(notice.cluster);
    else if (notice.kind === "colorless") {
      this.#job.warn({
        code: "invalid-resource",
        message: `The font ${notice.family} has its colours in an SVG table, which is not supported, so its glyphs print as outlines or blank. Use a COLR or bitmap build of it.`,
      });
    } else if (this.#mode === "fallback") {
      this.#job.warn({
        code: "system-font",
        message: `Some characters use the system font ${notice.family}, so another machine may print them differently. Pass a font for them with --font.`,
      });
    }
  }

  #reportMissing(cluster: string): void {
    const hex = (cluster.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0");
    const shown = /\p{C}/u.test(cluster) ? "" : `"${cluster}" `;
    const subject =
      ++this.#missingCount > MAX_MISSING_GLYPH_WARNINGS ? "further characters" : `the character ${shown}(U+${hex})`;
    this.#job.warn({
      code: "missing-glyph",
      message: `No font has ${subject}, so a box is printed. Add a font with --font or @font-face.`,
    });
  }
}
