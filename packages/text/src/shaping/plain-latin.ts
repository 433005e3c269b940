import { type Glyphs, type StyledFace, widthOfAdvances } from "../glyphs.js";

/** Common punctuation takes the places of the control characters from 0x80, so that a table of 256 holds it all. */
const PUNCTUATION = "€–—‘’‚“”„•…";
const SLOTS = 256;
const UNKNOWN = -0x8000;
const SOFT_HYPHEN = 0xad;

/** -1 for a character that is not plain. */
function slotOf(codeUnit: number): number {
  if (codeUnit >= 0x20 && codeUnit < 0x7f) return codeUnit;
  if (codeUnit >= 0xa0 && codeUnit <= 0xff) return codeUnit === SOFT_HYPHEN ? -1 : codeUnit;
  const place = PUNCTUATION.indexOf(String.fromCharCode(codeUnit));
  return place < 0 ? -1 : 0x80 + place;
}

/**
 * Shapes Latin text without a call to HarfBuzz for each word, for a face that only kerns pairs. Every entry of its
 * tables comes from HarfBuzz, on first use, so the result is the same.
 */
export class PlainLatin {
  readonly #styled: StyledFace;
  readonly #shapeFully: (text: string) => Glyphs;
  readonly #ids = new Uint16Array(SLOTS);
  readonly #advances = new Int16Array(SLOTS).fill(UNKNOWN);
  /** The advance of a character before each other one. */
  readonly #pairs: (Int16Array | undefined)[] = new Array(SLOTS).fill(undefined);

  constructor(styled: StyledFace, shapeFully: (text: string) => Glyphs) {
    this.#styled = styled;
    this.#shapeFully = shapeFully;
  }

  /** Undefined if the text is not plain. */
  shape(text: string): Glyphs | undefined {
    const ids = new Array<number>(text.length);
    const advances = new Array<number>(text.length);
    let previous = -1;
    for (let index = 0; index < text.length; index++) {
      const slot = slotOf(text.charCodeAt(index));
      if (slot < 0) return undefined;
      if (this.#advances[slot] === UNKNOWN) this.#learn(slot, text[index]);
      ids[index] = this.#ids[slot];
      advances[index] = this.#advances[slot];
      if (previous >= 0) advances[index - 1] = this.#advanceBefore(previous, slot, text, index);
      previous = slot;
    }
    const styled = this.#styled;
    return {
      styled,
      text,
      isRightToLeft: false,
      width: widthOfAdvances(advances, styled),
      ids,
      advances,
      offsets: undefined,
      clusters: undefined,
    };
  }

  #learn(slot: number, character: string): void {
    const { ids, advances } = this.#shapeFully(character);
    this.#ids[slot] = ids[0];
    this.#advances[slot] = advances[0];
  }

  #advanceBefore(first: number, second: number, text: string, index: number): number {
    this.#pairs[first] ??= new Int16Array(SLOTS).fill(UNKNOWN);
    const row = this.#pairs[first];
    if (row[second] === UNKNOWN) row[second] = this.#shapeFully(text.slice(index - 1, index + 1)).advances[0];
    return row[second];
  }
}
