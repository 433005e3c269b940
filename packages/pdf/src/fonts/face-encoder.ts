import type { Face, Glyphs } from "@fulgur/text";
import type { PdfFile } from "../writer/index.js";
import { type Membership, meaningsOf } from "./clusters.js";
import { isColorGlyph } from "./color-glyphs.js";
import { type CodedGlyph, Subset } from "./subset.js";

/** Glyphs that one TJ operator can show. Lengths are in thousandths of an em. */
export interface Stretch {
  readonly subset: Subset;
  /** What goes between `(` and `)`: codes, and any kerning between them. */
  syntax: string;
  readonly shiftBefore: number;
  shiftAfter: number;
  readonly rise: number;
  /** Set on each glyph of a cluster that has several, which is a stretch by itself. */
  readonly cluster: Membership | undefined;
}

/** In thousandths of an em. A smaller error is carried along until it has grown, which keeps strings long. */
export const SMALLEST_SHIFT = 3;

const CODE_SYNTAX = Array.from({ length: 256 }, (_, code) => String.fromCharCode(code).replace(/[()\\]/, "\\$&"));
const MISSING_GLYPH = 0;

/** Gives codes to the glyphs of one face in one file, as they are first used. */
export class FaceEncoder {
  readonly subsets: Subset[] = [];
  readonly #face: Face;
  readonly #file: PdfFile;
  readonly #hasColor: boolean;
  readonly #glyphsById = new Map<number, CodedGlyph[]>();
  /** Weak, so that a document of endless different words does not keep them all. */
  readonly #encoded = new WeakMap<Glyphs, readonly Stretch[]>();

  constructor(face: Face, file: PdfFile) {
    this.#face = face;
    this.#file = file;
    this.#hasColor = face.file.hasColor;
  }

  encode(glyphs: Glyphs): readonly Stretch[] {
    const known = this.#encoded.get(glyphs);
    if (known) return known;
    const stretches: Stretch[] = [];
    const meanings = glyphs.clusters && meaningsOf(glyphs, glyphs.clusters);
    for (let index = 0; index < glyphs.ids.length; index++) {
      this.#append(
        stretches,
        glyphs,
        index,
        meanings?.[index].text ?? glyphs.text[index],
        meanings?.[index].membership,
      );
    }
    this.#encoded.set(glyphs, stretches);
    return stretches;
  }

  #append(stretches: Stretch[], glyphs: Glyphs, index: number, text: string, cluster?: Membership): void {
    const { subset, code, width } = this.#codedGlyph(glyphs.ids[index], text);
    const scale = 1000 / this.#face.unitsPerEm;
    const shiftBefore = glyphs.offsets ? glyphs.offsets[2 * index] * scale : 0;
    const rise = glyphs.offsets ? glyphs.offsets[2 * index + 1] * scale : 0;
    const shiftAfter = glyphs.advances[index] * scale - width - shiftBefore;
    const last = stretches.at(-1);
    if (last?.subset !== subset || last.rise !== rise || last.cluster || cluster) {
      stretches.push({ subset, syntax: CODE_SYNTAX[code], shiftBefore, shiftAfter, rise, cluster });
      return;
    }
    const shift = last.shiftAfter + shiftBefore;
    const written = Math.abs(shift) < SMALLEST_SHIFT ? 0 : Math.round(shift);
    last.syntax += written === 0 ? CODE_SYNTAX[code] : `)${-written}(${CODE_SYNTAX[code]}`;
    last.shiftAfter = shift - written + shiftAfter;
  }

  #codedGlyph(id: number, text: string): CodedGlyph {
    const known = this.#glyphsById.get(id);
    if (known) for (const glyph of known) if (glyph.text === text) return glyph;
    if (id === MISSING_GLYPH) this.#file.declare("missing-glyph", `The character "${text}", which no font has,`);
    const glyph = this.#subsetWithRoom(this.#hasColor && isColorGlyph(this.#face, id)).add(id, text);
    this.#glyphsById.set(id, [...(known ?? []), glyph]);
    return glyph;
  }

  #subsetWithRoom(isColor: boolean): Subset {
    const open = this.subsets.findLast((subset) => subset.isColor === isColor);
    if (open && !open.isFull) return open;
    const subset = new Subset(this.#face, this.#file.reserve(), isColor);
    this.subsets.push(subset);
    return subset;
  }
}
