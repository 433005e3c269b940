import type { Face } from "@fulgur/text";
import type { PdfFile } from "../writer/index.js";
import { isColorGlyph } from "./color-glyphs.js";
import { type CodedGlyph, Subset } from "./subset.js";

const MISSING_GLYPH = 0;
const PRIVATE_USE = /\p{Co}/u;

/** Gives codes to the glyphs of one face in one file, as they are first used. */
export class FaceSubsets {
  readonly subsets: Subset[] = [];
  readonly face: Face;
  readonly #file: PdfFile;
  readonly #hasColor: boolean;
  readonly #glyphsById = new Map<number, CodedGlyph[]>();

  constructor(face: Face, file: PdfFile) {
    this.face = face;
    this.#file = file;
    this.#hasColor = face.file.hasColor;
  }

  glyphFor(id: number, text: string): CodedGlyph {
    const known = this.#glyphsById.get(id);
    if (known) for (const glyph of known) if (glyph.text === text) return glyph;
    if (id === MISSING_GLYPH) this.#file.declare("missing-glyph", `The character "${text}"`);
    else if (PRIVATE_USE.test(text))
      this.#file.declare("private-use", `A character of the font ${this.face.file.familyName}`);
    const glyph = this.#subsetWithRoom(this.#hasColor && isColorGlyph(this.face, id)).add(id, text);
    this.#glyphsById.set(id, [...(known ?? []), glyph]);
    return glyph;
  }

  #subsetWithRoom(isColor: boolean): Subset {
    const open = this.subsets.findLast((subset) => subset.isColor === isColor);
    if (open && !open.isFull) return open;
    const subset = new Subset(this.face, isColor);
    this.subsets.push(subset);
    return subset;
  }
}
