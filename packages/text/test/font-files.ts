// Small font files made to order. Their glyphs are blank.
import { deflateSync } from "node:zlib";

export type Tables = Record<string, Buffer>;

export interface FontDesign {
  readonly family: string;
  /** Glyph n is the nth character, counting from 1, in the order of code points. */
  readonly characters: string;
  /** In thousandths of an em. */
  readonly advance?: number;
  readonly descender?: number;
  readonly tables?: Tables;
}

export function words(...values: number[]): Buffer {
  return Buffer.from(values.flatMap((value) => [(value >> 8) & 0xff, value & 0xff]));
}

function longs(...values: number[]): Buffer {
  return words(...values.flatMap((value) => [value >>> 16, value]));
}

function padded(bytes: Buffer, length = Math.ceil(bytes.length / 4) * 4): Buffer {
  return Buffer.concat([bytes], length);
}

export function tablesOf({ family, characters, advance = 500, descender = -200, tables }: FontDesign): Tables {
  const codePoints = [...characters].map((character) => character.codePointAt(0) ?? 0).sort((a, b) => a - b);
  const count = codePoints.length + 1;
  const groups = longs(...codePoints.flatMap((codePoint, index) => [codePoint, codePoint, index + 1]));
  const name = Buffer.from(family, "utf16le").swap16();
  const nameRecords = [1, 4, 6].flatMap((id) => [3, 1, 0x409, id, name.length, 0]);
  return {
    cmap: Buffer.concat([words(0, 1, 3, 10, 0, 12, 12, 0), longs(16 + groups.length, 0, count - 1), groups]),
    glyf: Buffer.alloc(4),
    head: padded(words(1, 0, 0, 0, 0, 0, 0x5f0f, 0x3cf5, 0, 1000), 54),
    hhea: Buffer.concat([padded(words(1, 0, 800, descender), 34), words(1)]),
    hmtx: padded(words(advance), 2 + 2 * count),
    loca: Buffer.alloc(2 * count + 2),
    maxp: padded(words(1, 0, count), 32),
    name: Buffer.concat([words(0, 3, 42, ...nameRecords), name]),
    post: padded(words(3), 32),
    ...tables,
  };
}

function sorted(tables: Tables): [string, Buffer][] {
  return Object.entries(tables).sort(([a], [b]) => (a < b ? -1 : 1));
}

/** `start` is where the font will stand in a collection. */
export function trueType(design: FontDesign, start = 0): Buffer {
  const tables = sorted(tablesOf(design));
  let offset = start + 12 + 16 * tables.length;
  const records = tables.flatMap(([tag, data]) => {
    const record = [Buffer.from(tag), longs(0, offset, data.length)];
    offset += padded(data).length;
    return record;
  });
  return Buffer.concat([words(1, 0, tables.length, 0, 0, 0), ...records, ...tables.map(([, data]) => padded(data))]);
}

export function collection(first: FontDesign, second: FontDesign): Buffer {
  const headerSize = 20;
  const one = trueType(first, headerSize);
  const secondStart = headerSize + one.length;
  return Buffer.concat([
    Buffer.from("ttcf"),
    longs(0x10000, 2, headerSize, secondStart),
    one,
    trueType(second, secondStart),
  ]);
}

export function woff(design: FontDesign): Buffer {
  const tables = sorted(tablesOf(design)).map(([tag, data]) => {
    const deflated = deflateSync(data);
    return { tag, length: data.length, packed: deflated.length < data.length ? deflated : data };
  });
  let offset = 44 + 20 * tables.length;
  const records = tables.flatMap(({ tag, length, packed }) => {
    const record = [Buffer.from(tag), longs(offset, packed.length, length, 0)];
    offset += padded(packed).length;
    return record;
  });
  const header = Buffer.concat(
    [Buffer.from("wOFF"), longs(0x10000, offset, tables.length << 16, trueType(design).length)],
    44,
  );
  return Buffer.concat([header, ...records, ...tables.map(({ packed }) => padded(packed))]);
}

/** A GPOS table that names one feature, which does nothing. */
export function positioningWith(feature: string): Buffer {
  return Buffer.concat([words(1, 0, 10, 12, 24, 0, 1), Buffer.from(feature), words(8, 0, 0, 0)]);
}
