// https://www.w3.org/Graphics/GIF/spec-gif89a.txt
import { type PixelRow, pixelsOfPalette } from "../encode/pixel-row.js";
import { encodeRows } from "../encode/raster-encoder.js";
import type { DecodingJob, Raster } from "../raster.js";

const SCREEN_END = 13;
const DESCRIPTOR_SIZE = 10;
const [EXTENSION, IMAGE, GRAPHIC_CONTROL] = [0x21, 0x2c, 0xf9];
const [HAS_PALETTE, IS_INTERLACED, HAS_CLEAR_COLOR] = [0x80, 0x40, 0x01];
const LONGEST_CODE = 12;

const paletteSize = (flags: number) => (flags & HAS_PALETTE ? 3 * 2 ** (1 + (flags & 7)) : 0);

/** Where the chain of blocks that starts here ends. */
function endOfBlocks(file: Buffer, start: number): number {
  let at = start;
  while (at < file.length && file[at] !== 0) at += 1 + file[at];
  if (at >= file.length) throw new Error("its data ends early");
  return at + 1;
}

function joinBlocks(file: Buffer, start: number): Buffer {
  const data = Buffer.alloc(endOfBlocks(file, start) - start);
  let length = 0;
  for (let at = start; file[at] !== 0; at += 1 + file[at]) length += file.copy(data, length, at + 1, at + 1 + file[at]);
  return data.subarray(0, length);
}

/** Appendix F. Each string of the table has been written before, so the table need only say where. */
function decompress(data: Buffer, rootBits: number, count: number): Uint8Array {
  if (!(rootBits >= 1 && rootBits < LONGEST_CODE)) throw new Error("its data is damaged");
  const output = new Uint8Array(count);
  const [starts, lengths] = [new Uint32Array(2 ** LONGEST_CODE), new Uint16Array(2 ** LONGEST_CODE)];
  const clearCode = 1 << rootBits;
  let [codeBits, nextCode] = [rootBits + 1, clearCode + 2];
  for (let at = 0, end = 0, pending = 0, pendingBits = 0; end < count; ) {
    for (; pendingBits < codeBits && at < data.length; pendingBits += 8) pending |= data[at++] << pendingBits;
    const code = pending & ((1 << codeBits) - 1);
    if (pendingBits < codeBits || code === clearCode + 1) break;
    pending >>= codeBits;
    pendingBits -= codeBits;
    if (code === clearCode) {
      [codeBits, nextCode] = [rootBits + 1, clearCode + 2];
      continue;
    }
    if (code >= nextCode) throw new Error("its data is damaged");
    const start = end;
    if (code < clearCode) output[end++] = code;
    else for (let from = starts[code], stop = from + lengths[code]; from < stop; ) output[end++] = output[from++];
    if (nextCode === starts.length) continue;
    // This string and the first index of the next one.
    starts[nextCode] = start;
    lengths[nextCode++] = end - start + 1;
    if (nextCode > 1 << codeBits) codeBits++;
  }
  return output;
}

/** Appendix E: the place of a row among those of the four passes. */
function interlacedRow(y: number, height: number): number {
  if (y % 8 === 0) return y / 8;
  const step = y % 2 === 1 ? 2 : y % 4 === 2 ? 4 : 8;
  return Math.ceil(height / step) + Math.floor(y / step);
}

function findFirstFrame(file: Buffer): { start: number; clearIndex: number | undefined } {
  let clearIndex: number | undefined;
  let at = SCREEN_END + paletteSize(file[10]);
  while (file[at] !== IMAGE) {
    if (at >= file.length) throw new Error("it has no picture");
    const isExtension = file[at] === EXTENSION;
    if (isExtension && file[at + 1] === GRAPHIC_CONTROL) {
      clearIndex = file[at + 3] & HAS_CLEAR_COLOR ? file[at + 6] : undefined;
    }
    at = isExtension ? endOfBlocks(file, at + 2) : at + 1;
  }
  return { start: at, clearIndex };
}

/** An animation gives its first frame, which may cover only a part of the picture. */
export function decode(file: Buffer, job: DecodingJob): Promise<Raster> {
  const { start, clearIndex } = findFirstFrame(file);
  const [left, top, width, height] = [1, 3, 5, 7].map((offset) => file.readUInt16LE(start + offset));
  // Browsers enlarge a screen that is too small for the first frame.
  const screen = {
    width: Math.max(file.readUInt16LE(6), left + width),
    height: Math.max(file.readUInt16LE(8), top + height),
  };
  job.checkSize(screen);

  const flags = file[start + DESCRIPTOR_SIZE - 1];
  const dataStart = start + DESCRIPTOR_SIZE + paletteSize(flags);
  const palette =
    flags & HAS_PALETTE
      ? file.subarray(start + DESCRIPTOR_SIZE, dataStart)
      : file.subarray(SCREEN_END, SCREEN_END + paletteSize(file[10]));
  const colors = pixelsOfPalette(palette, []);
  if (clearIndex !== undefined) colors[clearIndex] = 0;
  const indexes = decompress(joinBlocks(file, dataStart + 1), file[dataStart], width * height);
  const fill = ({ pixels }: PixelRow, y: number) => {
    if (y < top || y >= top + height) return;
    const first = width * (flags & IS_INTERLACED ? interlacedRow(y - top, height) : y - top);
    for (let x = 0; x < width; x++) pixels[left + x] = colors[indexes[first + x]];
  };
  return encodeRows(screen, fill, job);
}
