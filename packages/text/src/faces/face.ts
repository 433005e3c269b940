import { BoundedCache } from "@fulgur/api";
import type * as HarfBuzz from "harfbuzzjs";
import type { FontSetting } from "../request.js";
import { type DesignMetrics, readDesignMetrics } from "./design-metrics.js";
import type { FontFile } from "./font-file.js";

const MAX_CACHED_OUTLINES = 2000;

/** One face of a font file, at one point of its variation space. Lengths are in its own units. */
export class Face {
  readonly file: FontFile;
  /** A value for each axis of a variable font; empty for any other. */
  readonly variations: readonly FontSetting[];
  /** Scaled to the face's units, with the variations set: for shaping, outlines and colour glyphs. */
  readonly font: HarfBuzz.Font;
  readonly unitsPerEm: number;
  readonly design: DesignMetrics;
  readonly #advances: number[] = [];
  readonly #outlines = new BoundedCache<number, readonly HarfBuzz.SvgPathCommand[]>(MAX_CACHED_OUTLINES);

  constructor(file: FontFile, variations: readonly FontSetting[]) {
    const { harfBuzz, face } = file;
    this.file = file;
    this.variations = variations;
    this.unitsPerEm = face.upem;
    this.font = new harfBuzz.Font(face);
    if (variations.length > 0)
      this.font.setVariations(variations.map(({ tag, value }) => new harfBuzz.Variation(tag, value)));
    this.design = readDesignMetrics(file, this.font);
  }

  outlineOf(glyph: number): readonly HarfBuzz.SvgPathCommand[] {
    const known = this.#outlines.get(glyph);
    if (known) return known;
    const outline = this.font.glyphToJson(glyph);
    this.#outlines.set(glyph, outline);
    return outline;
  }

  advanceOf(id: number): number {
    this.#advances[id] ??= this.font.glyphHAdvance(id);
    return this.#advances[id];
  }

  has(codePoint: number): boolean {
    return this.font.nominalGlyph(codePoint) !== undefined;
  }
}
