// A TrueType font of copied glyphs, without hinting. https://learn.microsoft.com/typography/opentype/spec/otff
import type { FontFile } from "@fulgur/text";
import type { CodedGlyph } from "./subset.js";

const GLYPH_HEADER_SIZE = 10;
const COMPONENT = { wordOffsets: 0x1, scale: 0x8, more: 0x20, twoScales: 0x40, matrix: 0x80, instructions: 0x100 };
/** Readers look for the code of a symbolic font here: ISO 32000-1, 9.6.6.4. */
const SYMBOL_PAGE = 0xf000;
const NO_INSTRUCTIONS = new Uint8Array(2);
const PADDING = new Uint8Array(1);

function tableOf(file: FontFile, tag: string): Buffer {
  const view = file.tables.get(tag);
  return view ? Buffer.from(view.buffer, view.byteOffset, view.byteLength) : Buffer.alloc(0);
}

function words(values: readonly number[]): Buffer {
  const bytes = Buffer.allocUnsafe(2 * values.length);
  for (let index = 0; index < values.length; index++) {
    bytes[2 * index] = values[index] >> 8;
    bytes[2 * index + 1] = values[index];
  }
  return bytes;
}

/** The three fields with which the format speeds up a binary search. */
function searchHints(count: number, itemSize: number): number[] {
  const steps = Math.floor(Math.log2(count));
  return [itemSize * 2 ** steps, steps, itemSize * (count - 2 ** steps)];
}

/** Copies the glyphs, then the glyphs that those are composed of, and numbers them in that order. */
class GlyphCopier {
  readonly #ids: number[];
  readonly #glyf: Buffer;
  readonly #loca: Buffer;
  readonly #hasLongOffsets: boolean;

  constructor(file: FontFile, ids: number[]) {
    this.#ids = ids;
    this.#glyf = tableOf(file, "glyf");
    this.#loca = tableOf(file, "loca");
    this.#hasLongOffsets = tableOf(file, "head").readInt16BE(50) !== 0;
  }

  /** The pieces of the glyph's new data. Adds its components to the ids. */
  copy(id: number): Uint8Array[] {
    const glyph = this.#glyf.subarray(this.#offsetOf(id), this.#offsetOf(id + 1));
    const contours = glyph.length === 0 ? 0 : glyph.readInt16BE(0);
    if (contours === 0) return [];
    if (contours < 0) return [this.#copyComposite(Buffer.from(glyph))];
    const instructions = GLYPH_HEADER_SIZE + 2 * contours;
    const points = instructions + 2 + glyph.readUInt16BE(instructions);
    return [glyph.subarray(0, instructions), NO_INSTRUCTIONS, glyph.subarray(points)];
  }

  #offsetOf(id: number): number {
    return this.#hasLongOffsets ? this.#loca.readUInt32BE(4 * id) : 2 * this.#loca.readUInt16BE(2 * id);
  }

  #copyComposite(glyph: Buffer): Buffer {
    let at = GLYPH_HEADER_SIZE;
    for (let flags = COMPONENT.more; flags & COMPONENT.more; ) {
      flags = glyph.readUInt16BE(at);
      const component = glyph.readUInt16BE(at + 2);
      if (!this.#ids.includes(component)) this.#ids.push(component);
      glyph.writeUInt16BE(flags & ~COMPONENT.instructions, at);
      glyph.writeUInt16BE(this.#ids.indexOf(component), at + 2);
      at += flags & COMPONENT.wordOffsets ? 8 : 6;
      if (flags & COMPONENT.scale) at += 2;
      else if (flags & COMPONENT.twoScales) at += 4;
      else if (flags & COMPONENT.matrix) at += 8;
    }
    return glyph.subarray(0, at);
  }
}

/** Extends `ids` by the components that they need. */
function glyphTables(file: FontFile, ids: number[]): { glyf: Buffer; loca: Buffer } {
  const copier = new GlyphCopier(file, ids);
  const pieces: Uint8Array[] = [];
  const offsets = [0, 0];
  let length = 0;
  for (const id of ids) {
    for (const piece of copier.copy(id)) {
      pieces.push(piece);
      length += piece.length;
    }
    if (length % 2 === 1) pieces.push(PADDING);
    length += length % 2;
    offsets.push(length >>> 16, length);
  }
  return { glyf: Buffer.concat(pieces, Math.max(2, length)), loca: words(offsets) };
}

function horizontalMetrics(file: FontFile, ids: readonly number[]): Buffer {
  const table = tableOf(file, "hmtx");
  const fullCount = tableOf(file, "hhea").readUInt16BE(34);
  const metrics: number[] = [];
  for (const id of ids) {
    const bearing = id < fullCount ? 4 * id + 2 : 2 * (fullCount + id);
    metrics.push(table.readUInt16BE(4 * Math.min(id, fullCount - 1)), table.readUInt16BE(bearing));
  }
  return words(metrics);
}

/** Format 4, with a segment for each run of codes. */
function characterMap(glyphs: readonly CodedGlyph[]): Buffer {
  const [starts, ends, deltas]: number[][] = [[], [], []];
  glyphs.forEach(({ code }, index) => {
    if (ends.at(-1) === SYMBOL_PAGE + code - 1) ends.pop();
    else {
      starts.push(SYMBOL_PAGE + code);
      deltas.push(index + 1 - SYMBOL_PAGE - code);
    }
    ends.push(SYMBOL_PAGE + code);
  });
  const count = starts.length + 1;
  const header = [0, 1, 3, 0, 0, 12, 4, 16 + 8 * count, 0, 2 * count, ...searchHints(count, 2)];
  return words([...header, ...ends, 0xffff, 0, ...starts, 0xffff, ...deltas, 1, ...new Array(count).fill(0)]);
}

function withWord(table: Buffer, offset: number, value: number): Buffer {
  const copy = Buffer.from(table);
  copy.writeUInt16BE(value, offset);
  return copy;
}

function checksum(bytes: Buffer, start: number, end: number): number {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let sum = 0;
  for (let at = start; at < end; at += 4) sum = (sum + view.getInt32(at)) | 0;
  return sum;
}

/** The tags must be in alphabetical order. */
function assemble(tables: Readonly<Record<string, Buffer>>): Buffer {
  const entries = Object.entries(tables);
  const padded = (table: Buffer) => (table.length + 3) & ~3;
  let offset = 12 + 16 * entries.length;
  const font = Buffer.alloc(entries.reduce((size, [, table]) => size + padded(table), offset));
  font.set(words([1, 0, entries.length, ...searchHints(entries.length, 16)]));
  let adjustmentOffset = 0;
  for (const [index, [tag, table]] of entries.entries()) {
    const record = 12 + 16 * index;
    font.set(table, offset);
    if (tag === "head") adjustmentOffset = offset + 8;
    font.write(tag, record, "latin1");
    font.writeInt32BE(checksum(font, offset, offset + padded(table)), record + 4);
    font.writeUInt32BE(offset, record + 8);
    font.writeUInt32BE(table.length, record + 12);
    offset += padded(table);
  }
  font.writeInt32BE((0xb1b0afba - checksum(font, 0, font.length)) | 0, adjustmentOffset);
  return font;
}

/** Throws a `RangeError` if the font's tables are cut short. */
export function trueTypeSubset(file: FontFile, glyphs: readonly CodedGlyph[]): Buffer {
  const ids = [0, ...glyphs.map(({ id }) => id)];
  const { glyf, loca } = glyphTables(file, ids);
  return assemble({
    cmap: characterMap(glyphs),
    glyf,
    head: withWord(tableOf(file, "head"), 50, 1).fill(0, 8, 12),
    hhea: withWord(tableOf(file, "hhea"), 34, ids.length),
    hmtx: horizontalMetrics(file, ids),
    loca,
    maxp: withWord(tableOf(file, "maxp"), 4, ids.length),
    post: withWord(Buffer.alloc(32), 0, 3),
  });
}
