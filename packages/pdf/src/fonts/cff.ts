// A CFF font of the outlines that HarfBuzz draws, whatever their source: CFF, CFF2, or an instance of a variable font.
// https://adobe-type-tools.github.io/font-tech-notes/pdfs/5176.CFF.pdf and 5177.Type2.pdf
import type { Face } from "@fulgur/text";
import { type Pen, traceGlyph } from "./outlines.js";
import { type CodedGlyph, glyphName } from "./subset.js";

const HEADER = [1, 0, 4, 4];
const CHARSTRING = { lineBy: 5, curveBy: 8, end: 14, moveBy: 21 };
const DICTIONARY = { boundingBox: 5, charset: 15, encoding: 16, charStrings: 17, private: 18, defaultWidth: 20 };
const FIRST_CUSTOM_STRING = 391;
const MAX_OPERANDS = 48;
/** The FontMatrix entry for 2048 units to the em. 1000 is the default. */
const FINE_UNIT = [30, 0xa0, 0x00, 0x48, 0x82, 0x81, 0x25, 0xff];
const FINE_MATRIX = [...FINE_UNIT, 139, 139, ...FINE_UNIT, 139, 139, 12, 7];

function operand(value: number): number[] {
  const beyond = Math.abs(value) - 108;
  if (beyond < 0) return [value + 139];
  if (beyond < 1024) return [(value > 0 ? 247 : 251) + (beyond >> 8), beyond & 0xff];
  return [28, (value >> 8) & 0xff, value & 0xff];
}

const fourBytes = (value: number) => [value >>> 24, (value >> 16) & 0xff, (value >> 8) & 0xff, value & 0xff];
/** Of one size whatever its value, so that a dictionary can be measured before the offsets in it are known. */
const offsetOperand = (value: number) => [29, ...fourBytes(value)];

class CharstringPen implements Pen {
  readonly #bytes: number[];
  readonly #scale: number;
  readonly #position = [0, 0];
  /** The operator whose operands are being gathered. */
  #pending: number | undefined = undefined;
  #operandCount = 0;

  constructor(width: number, scale: number) {
    this.#bytes = operand(Math.round(width * scale));
    this.#scale = scale;
  }

  moveTo(x: number, y: number): void {
    this.#add(CHARSTRING.moveBy, [x, y]);
    this.close();
  }

  lineTo(x: number, y: number): void {
    this.#add(CHARSTRING.lineBy, [x, y]);
  }

  curveTo(...points: number[]): void {
    this.#add(CHARSTRING.curveBy, points);
  }

  /** Contours close by themselves, so this only writes the pending operator. */
  close(): void {
    if (this.#pending !== undefined) this.#bytes.push(this.#pending);
    this.#pending = undefined;
    this.#operandCount = 0;
  }

  finish(): number[] {
    this.close();
    return [...this.#bytes, CHARSTRING.end];
  }

  #add(operator: number, coordinates: readonly number[]): void {
    if (operator !== this.#pending || this.#operandCount + coordinates.length > MAX_OPERANDS) this.close();
    this.#pending = operator;
    this.#operandCount += coordinates.length;
    for (let index = 0; index < coordinates.length; index++) {
      const rounded = Math.round(coordinates[index] * this.#scale);
      this.#bytes.push(...operand(rounded - this.#position[index % 2]));
      this.#position[index % 2] = rounded;
    }
  }
}

function indexOf(items: readonly ArrayLike<number>[]): Buffer {
  const offsets = [1];
  for (const item of items) offsets.push(offsets[offsets.length - 1] + item.length);
  const offsetSize = Math.ceil(Math.log2(offsets[items.length] + 1) / 8);
  const table = offsets.flatMap((offset) => fourBytes(offset).slice(-offsetSize));
  return Buffer.concat([[0, items.length, offsetSize], table, ...items].map((part) => Uint8Array.from(part)));
}

/** `bounds` is in thousandths of an em. */
export function cffSubset(face: Face, glyphs: readonly CodedGlyph[], name: string, bounds: readonly number[]): Buffer {
  const unitsPerEm = face.unitsPerEm > 1000 ? 2048 : 1000;
  const charstringOf = (id: number) =>
    traceGlyph(face, id, new CharstringPen(face.font.glyphHAdvance(id), unitsPerEm / face.unitsPerEm)).finish();
  const charStrings = indexOf([[CHARSTRING.end], ...glyphs.map(({ id }) => charstringOf(id))]);
  const charset = Uint8Array.of(1, FIRST_CUSTOM_STRING >> 8, FIRST_CUSTOM_STRING & 0xff, glyphs.length - 1);
  const privateDictionary = Uint8Array.of(...operand(0), DICTIONARY.defaultWidth);
  const encoding = Uint8Array.of(0, glyphs.length, ...glyphs.map(({ code }) => code));
  const parts: Uint8Array[] = [charset, encoding, charStrings, privateDictionary];
  const topDictionary = (start: number) => {
    const offsetOf = (part: Uint8Array) =>
      offsetOperand(parts.slice(0, parts.indexOf(part)).reduce((offset, { length }) => offset + length, start));
    return [
      unitsPerEm === 1000 ? [] : FINE_MATRIX,
      [...bounds.flatMap((edge) => operand(Math.round((edge * unitsPerEm) / 1000))), DICTIONARY.boundingBox],
      [...offsetOf(charset), DICTIONARY.charset],
      [...offsetOf(encoding), DICTIONARY.encoding],
      [...offsetOf(charStrings), DICTIONARY.charStrings],
      [...operand(privateDictionary.length), ...offsetOf(privateDictionary), DICTIONARY.private],
    ].flat();
  };
  const strings = indexOf(glyphs.map((glyph) => Buffer.from(glyphName(glyph))));
  const noSubroutines = new Uint8Array(2);
  const front = (start: number) =>
    Buffer.concat([
      Uint8Array.from(HEADER),
      indexOf([Buffer.from(name)]),
      indexOf([topDictionary(start)]),
      strings,
      noSubroutines,
    ]);
  return Buffer.concat([front(front(0).length), ...parts]);
}
