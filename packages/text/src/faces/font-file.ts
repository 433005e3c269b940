import type * as HarfBuzz from "harfbuzzjs";
import type { FontSetting } from "../request.js";
import { Face } from "./face.js";
import { readKerningPairs } from "./legacy-kerning.js";
import { hasColorGlyphs, readTables } from "./sfnt.js";

export type HarfBuzzModule = typeof HarfBuzz;

/** An animation of an axis, or a size for each heading, must not pile up instances. */
const MAX_INSTANCES = 64;
const NAME_IDS = { family: 1, postScript: 6 } as const;

/** One font of an unpacked file or collection. */
export class FontFile {
  readonly harfBuzz: HarfBuzzModule;
  readonly bytes: Uint8Array;
  readonly index: number;
  readonly tables: ReadonlyMap<string, DataView>;
  readonly face: HarfBuzz.Face;
  readonly axes: Readonly<Record<string, HarfBuzz.AxisInfo>>;
  readonly #instances = new Map<string, Face>();
  #positioning: ReadonlySet<string> | undefined = undefined;
  #kerningPairs: readonly DataView[] | undefined = undefined;
  #features: ReadonlySet<string> | undefined = undefined;

  /** `bytes` are unpacked, and `index` is the place in a collection. Throws what is wrong with an unusable font. */
  constructor(harfBuzz: HarfBuzzModule, bytes: Uint8Array, index: number) {
    this.harfBuzz = harfBuzz;
    this.bytes = bytes;
    this.index = index;
    this.tables = readTables(bytes, index);
    this.face = new harfBuzz.Face(new harfBuzz.Blob(bytes), index);
    this.axes = this.tables.has("fvar") ? this.face.getAxisInfos() : {};
  }

  get postScriptName(): string {
    return this.#name(NAME_IDS.postScript) || this.familyName;
  }

  get familyName(): string {
    return this.#name(NAME_IDS.family) || "Unnamed";
  }

  get hasColor(): boolean {
    return hasColorGlyphs(this.tables);
  }

  /** Its colour glyphs are only in the SVG table, which is not read. */
  get losesColor(): boolean {
    return this.tables.has("SVG ") && !this.hasColor;
  }

  hasFeature(tag: string): boolean {
    this.#features ??= new Set(this.face.getTableFeatureTags("GSUB"));
    return this.#features.has(tag);
  }

  hasPositioning(tag: string): boolean {
    this.#positioning ??= new Set(this.face.getTableFeatureTags("GPOS"));
    return this.#positioning.has(tag);
  }

  /** Empty for a font that kerns through GPOS, as nearly all do. */
  get kerningPairs(): readonly DataView[] {
    this.#kerningPairs ??= this.hasPositioning("kern") ? [] : readKerningPairs(this.tables.get("kern"));
    return this.#kerningPairs;
  }

  /** Settings of axes that the font lacks are ignored; of two for one axis, the later wins. */
  instance(settings: readonly FontSetting[]): Face {
    const variations = Object.values(this.axes).map(({ tag, min, max, default: initial }) => {
      const value = settings.findLast((setting) => setting.tag === tag)?.value ?? initial;
      return { tag, value: Math.max(min, Math.min(max, value)) };
    });
    const key = variations.map(({ value }) => value).join();
    const face = this.#instances.get(key) ?? new Face(this, variations);
    if (this.#instances.size >= MAX_INSTANCES) this.#instances.clear();
    this.#instances.set(key, face);
    return face;
  }

  #name(id: number): string {
    return this.face.getName(id, "en");
  }
}

/** For a font that another thread or machine has unpacked and used. */
export const openFontFile = async (bytes: Uint8Array, index: number) =>
  new FontFile(await import("harfbuzzjs"), bytes, index);
