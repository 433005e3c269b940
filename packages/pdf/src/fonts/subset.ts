import { type Face, fittedAdvance } from "@fulgur/text";
import type { PdfFile, Ref } from "../writer/index.js";

/** A glyph with the text that it stands for. One glyph has several codes if it stands for several texts. */
export interface CodedGlyph {
  readonly subset: Subset;
  readonly code: number;
  readonly id: number;
  readonly text: string;
}

const SPACE = 0x20;
const LAST_ASCII = 0x7e;
const LAST_CODE = 0xff;

/**
 * The glyphs of one font program. Its codes are single bytes, which halves the text to be compressed; a face with more
 * glyphs in use gets further subsets.
 */
export class Subset {
  readonly face: Face;
  readonly isColor: boolean;
  /** The PDF fonts that show these glyphs, by the size that their widths are fitted to. They share one program. */
  readonly fonts = new Map<number, Ref>();
  readonly #byCode: (CodedGlyph | undefined)[] = new Array(LAST_CODE + 1).fill(undefined);
  #freeCode = LAST_CODE;

  constructor(face: Face, isColor: boolean) {
    this.face = face;
    this.isColor = isColor;
  }

  get isFull(): boolean {
    return this.#freeCode === SPACE;
  }

  /** In the order of their codes. */
  get glyphs(): CodedGlyph[] {
    return this.#byCode.filter((glyph) => glyph !== undefined);
  }

  fontFor(fittedSize: number, file: PdfFile): Ref {
    const font = this.fonts.get(fittedSize) ?? file.reserve();
    this.fonts.set(fittedSize, font);
    return font;
  }

  /** ASCII keeps its own code where it can, for the sake of readers that ignore ToUnicode. */
  add(id: number, text: string): CodedGlyph {
    const own = text.length === 1 ? text.charCodeAt(0) : 0;
    const code = own >= SPACE && own <= LAST_ASCII && !this.#byCode[own] ? own : this.#freeCode;
    const glyph = { subset: this, code, id, text };
    this.#byCode[code] = glyph;
    while (this.#freeCode > SPACE && this.#byCode[this.#freeCode]) this.#freeCode--;
    return glyph;
  }
}

/** In place of a fitted size: the widths are those of the design. */
export const UNFITTED = 0;

/** In thousandths of an em, and whole, as several readers would make it anyway. */
export function widthOf({ subset: { face }, id }: CodedGlyph, fittedSize: number): number {
  const ems =
    fittedSize === UNFITTED ? face.advanceOf(id) / face.unitsPerEm : fittedAdvance(face, id, fittedSize) / fittedSize;
  return Math.round(1000 * ems);
}

/** Stands for the code in a font whose glyphs are chosen by name. */
export const glyphName = ({ code }: CodedGlyph): string => `g${code}`;
