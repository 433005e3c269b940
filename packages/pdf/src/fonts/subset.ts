import type { Face } from "@fulgur/text";
import type { Ref } from "../writer/index.js";

/** A glyph with the text that it stands for. One glyph has several codes if it stands for several texts. */
export interface CodedGlyph {
  readonly subset: Subset;
  readonly code: number;
  readonly id: number;
  readonly text: string;
  /** In thousandths of an em, and whole, as several readers would make it anyway. */
  readonly width: number;
}

const SPACE = 0x20;
const LAST_ASCII = 0x7e;
const LAST_CODE = 0xff;

/**
 * The glyphs of one PDF font. Its codes are single bytes, which halves the text to be compressed; a face with more
 * glyphs in use gets further subsets.
 */
export class Subset {
  readonly face: Face;
  readonly ref: Ref;
  readonly isColor: boolean;
  readonly #byCode: (CodedGlyph | undefined)[] = new Array(LAST_CODE + 1).fill(undefined);
  #freeCode = LAST_CODE;

  constructor(face: Face, ref: Ref, isColor: boolean) {
    this.face = face;
    this.ref = ref;
    this.isColor = isColor;
  }

  get isFull(): boolean {
    return this.#freeCode === SPACE;
  }

  /** In the order of their codes. */
  get glyphs(): CodedGlyph[] {
    return this.#byCode.filter((glyph) => glyph !== undefined);
  }

  /** ASCII keeps its own code where it can, for the sake of readers that ignore ToUnicode. */
  add(id: number, text: string): CodedGlyph {
    const own = text.length === 1 ? text.charCodeAt(0) : 0;
    const code = own >= SPACE && own <= LAST_ASCII && !this.#byCode[own] ? own : this.#freeCode;
    const width = Math.round((this.face.font.glyphHAdvance(id) * 1000) / this.face.unitsPerEm);
    const glyph = { subset: this, code, id, text, width };
    this.#byCode[code] = glyph;
    while (this.#freeCode > SPACE && this.#byCode[this.#freeCode]) this.#freeCode--;
    return glyph;
  }
}

/** Stands for the code in a font whose glyphs are chosen by name. */
export const glyphName = ({ code }: CodedGlyph): string => `g${code}`;
