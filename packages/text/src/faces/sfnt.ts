// The container of TrueType and OpenType fonts. https://learn.microsoft.com/typography/opentype/spec/otff

type FontFormat = "sfnt" | "collection" | "woff" | "woff2";

const FORMATS = new Map<string, FontFormat>([
  ["\0\x01\0\0", "sfnt"],
  ["OTTO", "sfnt"],
  ["true", "sfnt"],
  ["ttcf", "collection"],
  ["wOFF", "woff"],
  ["wOF2", "woff2"],
]);
const REQUIRED_TABLES = ["cmap", "head", "hhea", "hmtx", "maxp"];
const GLYPH_TABLES = ["glyf", "CFF ", "CFF2", "CBDT", "sbix"];
const COLOR_TABLES = ["CBDT", "sbix", "COLR"];
export const HEADER_SIZE = 12;
export const TABLE_RECORD_SIZE = 16;

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

function tagAt(bytes: Uint8Array, offset: number): string {
  return String.fromCharCode(...bytes.subarray(offset, offset + 4));
}

export function formatOf(bytes: Uint8Array): FontFormat {
  const format = bytes.length >= HEADER_SIZE + TABLE_RECORD_SIZE ? FORMATS.get(tagAt(bytes, 0)) : undefined;
  if (!format) throw new Error(bytes.length === 0 ? "it is empty" : "it is not a TTF, OTF, TTC, WOFF or WOFF2 font");
  return format;
}

/** HarfBuzz takes a broken font for an empty one without a word, so the tables are checked here. */
export function readTables(bytes: Uint8Array, index: number): Map<string, DataView> {
  const view = viewOf(bytes);
  const start = formatOf(bytes) === "collection" ? view.getUint32(HEADER_SIZE + 4 * index) : 0;
  const tables = new Map<string, DataView>();
  for (let table = 0; table < view.getUint16(start + 4); table++) {
    const record = start + HEADER_SIZE + table * TABLE_RECORD_SIZE;
    const offset = view.getUint32(record + 8);
    const length = view.getUint32(record + 12);
    if (offset + length > bytes.length) throw new Error("it is cut short");
    tables.set(tagAt(bytes, record), viewOf(bytes.subarray(offset, offset + length)));
  }
  const missing = REQUIRED_TABLES.find((tag) => !tables.has(tag));
  if (missing) throw new Error(`it has no ${missing} table`);
  if (!GLYPH_TABLES.some((tag) => tables.has(tag))) throw new Error("it has no glyphs");
  return tables;
}

export function hasColorGlyphs(tables: ReadonlyMap<string, DataView>): boolean {
  return COLOR_TABLES.some((tag) => tables.has(tag));
}

/** Why a font could not be read, for a message. Reading past the end is how most parsers find out about damage. */
export function reasonOf(error: unknown): string {
  return error instanceof Error && error.message.startsWith("it ") ? error.message : "its data is damaged";
}
