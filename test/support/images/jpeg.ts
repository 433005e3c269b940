export interface JpegRecipe {
  /** Rows of flat 8 × 8 blocks, each given by its stored samples. */
  blocks: number[][][];
  /** The marker of the frame: 0xc2 for progressive. Default: baseline. */
  frame?: number;
  componentIds?: number[];
  segments?: Buffer[];
}

const SIZE_CATEGORIES = 12;
const word = (value: number) => [value >> 8, value & 0xff];

export function segment(marker: number, ...parts: (string | Uint8Array | number[])[]): Buffer {
  const content = Buffer.concat(parts.map((part) => Buffer.from(typeof part === "string" ? Buffer.from(part) : part)));
  return Buffer.concat([Buffer.of(0xff, marker, ...word(content.length + 2)), content]);
}

export const adobeSegment = (transform: number) => segment(0xee, "Adobe", [0, 100, 0, 0, 0, 0, transform]);

export function exif(orientation: number): Buffer {
  return Buffer.of(0x4d, 0x4d, 0, 42, 0, 0, 0, 8, 0, 1, 1, 0x12, 0, 3, 0, 0, 0, 1, 0, orientation, 0, 0, 0, 0, 0, 0);
}

/** The code of each size category is the category itself, in four bits. */
function differenceBits(difference: number): string {
  if (difference === 0) return "0000";
  const size = Math.abs(difference).toString(2).length;
  const value = difference > 0 ? difference : difference + 2 ** size - 1;
  return size.toString(2).padStart(4, "0") + value.toString(2).padStart(size, "0");
}

function scanData(blocks: number[][], endOfBlock: string): number[] {
  const bits = blocks.flatMap((samples, index) =>
    samples.map((sample, component) => differenceBits(sample - (blocks[index - 1]?.[component] ?? 128)) + endOfBlock),
  );
  const bytes = (bits.join("").match(/.{1,8}/g) ?? []).map((byte) => Number.parseInt(byte.padEnd(8, "1"), 2));
  return bytes.flatMap((byte) => (byte === 0xff ? [byte, 0] : [byte]));
}

export function jpeg({ blocks, frame = 0xc0, componentIds, segments = [] }: JpegRecipe): Buffer {
  const ids = componentIds ?? blocks[0][0].map((_, index) => index + 1);
  const isProgressive = frame === 0xc2;
  const codeCounts = (length: number, count: number) =>
    Array.from({ length: 16 }, (_, at) => (at + 1 === length ? count : 0));
  const size = [...word(8 * blocks.length), ...word(8 * blocks[0].length)];
  return Buffer.concat([
    Buffer.of(0xff, 0xd8),
    ...segments,
    segment(0xdb, [0], Buffer.alloc(64, 8)),
    segment(frame, [8, ...size, ids.length], ...ids.map((id) => [id, 0x11, 0])),
    segment(0xc4, [0x00], codeCounts(4, SIZE_CATEGORIES), [...Array(SIZE_CATEGORIES).keys()]),
    segment(0xc4, [0x10], codeCounts(1, 1), [0]),
    segment(0xda, [ids.length], ...ids.map((id) => [id, 0]), [0, isProgressive ? 0 : 63, 0]),
    Buffer.from(scanData(blocks.flat(), isProgressive ? "" : "0")),
    Buffer.of(0xff, 0xd9),
  ]);
}
