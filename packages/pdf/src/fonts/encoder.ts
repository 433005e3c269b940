import type { Glyphs } from "@fulgur/text";
import type { PdfFile, Ref } from "../writer/index.js";
import { type Meaning, type Membership, meaningsOf } from "./clusters.js";
import type { FaceSubsets } from "./face-subsets.js";
import { widthOf } from "./subset.js";

/** Glyphs that one TJ operator can show. Lengths are in thousandths of an em. */
export interface Stretch {
  readonly font: Ref;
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

/** Turns shaped glyphs of one face into the operands of TJ. */
export class Encoder {
  readonly #subsets: FaceSubsets;
  readonly #fittedSize: number;
  readonly #file: PdfFile;
  /** Weak, so that a document of endless different words does not keep them all. */
  readonly #encoded = new WeakMap<Glyphs, readonly Stretch[]>();

  constructor(subsets: FaceSubsets, fittedSize: number, file: PdfFile) {
    this.#subsets = subsets;
    this.#fittedSize = fittedSize;
    this.#file = file;
  }

  encode(glyphs: Glyphs): readonly Stretch[] {
    const known = this.#encoded.get(glyphs);
    if (known) return known;
    const stretches: Stretch[] = [];
    const meanings = glyphs.clusters && meaningsOf(glyphs, glyphs.clusters);
    for (let index = 0; index < glyphs.ids.length; index++) this.#append(stretches, glyphs, index, meanings?.[index]);
    this.#encoded.set(glyphs, stretches);
    return stretches;
  }

  /** A glyph's code, the font that has it, and the width that this font gives it. */
  codeFor(id: number, text: string): { font: Ref; code: number; width: number } {
    const glyph = this.#subsets.glyphFor(id, text);
    const font = glyph.subset.fontFor(this.#fittedSize, this.#file);
    return { font, code: glyph.code, width: widthOf(glyph, this.#fittedSize) };
  }

  #append(stretches: Stretch[], glyphs: Glyphs, index: number, meaning: Meaning | undefined): void {
    const { font, code, width } = this.codeFor(glyphs.ids[index], meaning?.text ?? glyphs.text[index]);
    const syntax = CODE_SYNTAX[code];
    const cluster = meaning?.membership;
    const scale = 1000 / glyphs.styled.face.unitsPerEm;
    const shiftBefore = glyphs.offsets ? glyphs.offsets[2 * index] * scale : 0;
    const rise = glyphs.offsets ? glyphs.offsets[2 * index + 1] * scale : 0;
    const shiftAfter = glyphs.advances[index] * scale - width - shiftBefore;
    const last = stretches.at(-1);
    if (last?.font !== font || last.rise !== rise || last.cluster || cluster) {
      stretches.push({ font, syntax, shiftBefore, shiftAfter, rise, cluster });
      return;
    }
    const shift = last.shiftAfter + shiftBefore;
    const written = Math.abs(shift) < SMALLEST_SHIFT ? 0 : Math.round(shift);
    last.syntax += written === 0 ? syntax : `)${-written}(${syntax}`;
    last.shiftAfter = shift - written + shiftAfter;
  }
}
