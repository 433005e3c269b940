// Older fonts kern through a `kern` table, which harfbuzzjs is built without.
// https://learn.microsoft.com/typography/opentype/spec/kern

const TABLE_HEADER_SIZE = 4;
const SUBTABLE_HEADER_SIZE = 14;
const PAIR_SIZE = 6;
/** Format 0, horizontal, and neither minimum values nor cross-stream. */
const COVERAGE_MASK = 0xff07;
const HORIZONTAL_PAIRS = 1;

/** The sorted pairs of each subtable. Apple's version of the table is left alone. */
export function readKerningPairs(table: DataView | undefined): DataView[] {
  const subtables: DataView[] = [];
  if (!table || table.byteLength < TABLE_HEADER_SIZE || table.getUint16(0) !== 0) return subtables;
  let start = TABLE_HEADER_SIZE;
  for (let left = table.getUint16(2); left > 0 && start + SUBTABLE_HEADER_SIZE <= table.byteLength; left--) {
    if ((table.getUint16(start + 4) & COVERAGE_MASK) !== HORIZONTAL_PAIRS) {
      start += table.getUint16(start + 2);
      continue;
    }
    // The subtable's own length overflows in fonts with many pairs.
    const pairs = start + SUBTABLE_HEADER_SIZE;
    const length = Math.min(table.getUint16(start + 6) * PAIR_SIZE, table.byteLength - pairs);
    subtables.push(new DataView(table.buffer, table.byteOffset + pairs, length));
    start = pairs + length;
  }
  return subtables;
}

/** Adds kerning to the advances of glyphs in visual order. */
export function applyKerningPairs(subtables: readonly DataView[], ids: readonly number[], advances: number[]): void {
  for (const pairs of subtables) {
    for (let index = 1; index < ids.length; index++) {
      advances[index - 1] += kerningOf(pairs, ids[index - 1] * 0x10000 + ids[index]);
    }
  }
}

function kerningOf(pairs: DataView, pair: number): number {
  let low = 0;
  let high = Math.floor(pairs.byteLength / PAIR_SIZE);
  while (low < high) {
    const middle = (low + high) >> 1;
    const found = pairs.getUint32(middle * PAIR_SIZE);
    if (found === pair) return pairs.getInt16(middle * PAIR_SIZE + 4);
    if (found < pair) low = middle + 1;
    else high = middle;
  }
  return 0;
}
