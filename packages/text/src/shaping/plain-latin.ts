import type { Glyphs, StyledFace } from "../glyphs.js";
import { fittedAdvance } from "./pixel-grid.js";

/** Common punctuation takes the places of the control characters from 0x80, so that a table of 256 holds it all. */
const PUNCTUATION = "€–—‘’‚“”„•…";
export const PLAIN_SLOTS = 256;
const SOFT_HYPHEN = 0xad;
const UNKNOWN = -1;

/** A character's place in tables of plain Latin, or -1 if it is not plain. */
export function plainSlotOf(codeUnit: number): number {
  if (codeUnit >= 0x20 && codeUnit < 0x7f) return codeUnit;
  if (codeUnit <= 0xff) return codeUnit < 0xa0 || codeUnit === SOFT_HYPHEN ? -1 : codeUnit;
  const place = PUNCTUATION.indexOf(String.fromCharCode(codeUnit));
  return place < 0 ? -1 : 0x80 + place;
}

export function characterInSlot(slot: number): string {
  return slot >= 0x80 && slot < 0xa0 ? PUNCTUATION[slot - 0x80] : String.fromCharCode(slot);
}

/** Latin text in a face that only kerns pairs needs no shaping: the character map and a table of pairs say it all. */
export class PlainLatin {
  readonly styled: StyledFace;
  /** Kerning in the face's units, at `first * PLAIN_SLOTS + second`. */
  readonly pairs: Int16Array;
  readonly #ids = new Int32Array(PLAIN_SLOTS).fill(UNKNOWN);

  constructor(styled: StyledFace, pairs: Int16Array) {
    this.styled = styled;
    this.pairs = pairs;
  }

  idOf(slot: number): number {
    if (this.#ids[slot] === UNKNOWN) {
      this.#ids[slot] = this.styled.face.font.nominalGlyph(characterInSlot(slot).charCodeAt(0)) ?? 0;
    }
    return this.#ids[slot];
  }

  kerning(first: number, second: number): number {
    return this.pairs[first * PLAIN_SLOTS + second];
  }
}

/** The table for a list such as `AV-152|To-227`: two characters, and the kerning between them. */
export function pairTableOf(list: string): Int16Array {
  const pairs = new Int16Array(PLAIN_SLOTS * PLAIN_SLOTS);
  for (const entry of list.match(/[^|]+/g) ?? []) {
    pairs[plainSlotOf(entry.charCodeAt(0)) * PLAIN_SLOTS + plainSlotOf(entry.charCodeAt(1))] = Number(entry.slice(2));
  }
  return pairs;
}

/** The lengths of plain Latin as whole numbers: of px at one size where the face fits pixels, else of its own units. */
export class PlainMetrics {
  readonly latin: PlainLatin;
  /** How many units make an em. */
  readonly em: number;
  readonly #fitsPixels: boolean;
  readonly #pairs: Int16Array;
  readonly #advances = new Int32Array(PLAIN_SLOTS).fill(UNKNOWN);

  constructor(latin: PlainLatin, pixelSize: number | undefined) {
    const size = latin.styled.fitsPixels ? pixelSize : undefined;
    this.latin = latin;
    this.em = size || latin.styled.face.unitsPerEm;
    this.#fitsPixels = Boolean(size);
    this.#pairs = latin.pairs;
  }

  advance(slot: number): number {
    const known = this.#advances[slot];
    return known === UNKNOWN ? this.#learnAdvance(slot) : known;
  }

  kerning(first: number, second: number): number {
    const units = this.#pairs[first * PLAIN_SLOTS + second];
    return units === 0 ? 0 : Math.round((units * this.em) / this.latin.styled.face.unitsPerEm) | 0;
  }

  /** Where each character starts, and where the last one ends. Undefined if the text is not plain. */
  positions(text: string, start: number, end: number): number[] | undefined {
    const positions = new Array<number>(end - start + 1);
    let position = 0;
    let previous = -1;
    for (let offset = start; offset < end; offset++) {
      const slot = plainSlotOf(text.charCodeAt(offset));
      if (slot < 0) return undefined;
      if (previous >= 0) position += this.kerning(previous, slot);
      positions[offset - start] = position;
      position += this.advance(slot);
      previous = slot;
    }
    positions[end - start] = position;
    return positions;
  }

  #learnAdvance(slot: number): number {
    const { face } = this.latin.styled;
    const id = this.latin.idOf(slot);
    this.#advances[slot] = this.#fitsPixels ? fittedAdvance(face, id, this.em) : face.advanceOf(id);
    return this.#advances[slot];
  }
}

/** A plain word as HarfBuzz would shape it, or undefined if the text is not plain. */
export function shapePlain(latin: PlainLatin, text: string): Glyphs | undefined {
  const { styled } = latin;
  const ids: number[] = [];
  const advances: number[] = [];
  let units = 0;
  for (let index = 0; index < text.length; index++) {
    const slot = plainSlotOf(text.charCodeAt(index));
    const next = index + 1 < text.length ? plainSlotOf(text.charCodeAt(index + 1)) : undefined;
    if (slot < 0 || next === -1) return undefined;
    const id = latin.idOf(slot);
    const advance = styled.face.advanceOf(id) + (next === undefined ? 0 : latin.kerning(slot, next));
    ids.push(id);
    advances.push(advance);
    units += advance;
  }
  const width = units / styled.face.unitsPerEm;
  return { styled, text, isRightToLeft: false, width, ids, advances, offsets: undefined, clusters: undefined };
}
