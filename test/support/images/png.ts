import { deflateSync } from "node:zlib";

export interface PngRecipe {
  width: number;
  height: number;
  colorType: 0 | 2 | 3 | 4 | 6;
  depth: number;
  interlaced?: boolean;
  /** The samples of one pixel. */
  pixel(x: number, y: number): number[];
  /** Put before the image data. */
  chunks?: Record<string, Uint8Array | number[]>;
}

/** The first column and row of each pass of Adam7, and the steps between them. */
const ADAM7 = ["0088", "4088", "0448", "2044", "0224", "1022", "0112"].map((pass) => [...pass].map(Number));

function checksum(bytes: Uint8Array): number {
  let sum = -1;
  for (const byte of bytes) {
    sum ^= byte;
    for (let bit = 0; bit < 8; bit++) sum = (sum >>> 1) ^ (sum & 1 ? 0xedb88320 : 0);
  }
  return ~sum >>> 0;
}

function bigEndian(value: number): Buffer {
  const bytes = Buffer.alloc(4);
  bytes.writeUInt32BE(value);
  return bytes;
}

function chunk(type: string, content: Uint8Array | number[]): Buffer {
  const body = Buffer.concat([Buffer.from(type), Buffer.from(content)]);
  return Buffer.concat([bigEndian(content.length), body, bigEndian(checksum(body))]);
}

function rowsOf({ width, height, depth, interlaced, pixel }: PngRecipe): number[] {
  const bytes: number[] = [];
  for (const [left, top, stepX, stepY] of interlaced ? ADAM7 : [[0, 0, 1, 1]]) {
    for (let y = top; y < height && left < width; y += stepY) {
      let bits = "";
      for (let x = left; x < width; x += stepX) {
        for (const sample of pixel(x, y)) bits += sample.toString(2).padStart(depth, "0");
      }
      bytes.push(0, ...(bits.match(/.{1,8}/g) ?? []).map((byte) => Number.parseInt(byte.padEnd(8, "0"), 2)));
    }
  }
  return bytes;
}

/** Around data that is filtered and compressed already. */
export function pngFile(recipe: Omit<PngRecipe, "pixel">, imageData: Uint8Array): Buffer {
  const format = Buffer.of(recipe.depth, recipe.colorType, 0, 0, recipe.interlaced ? 1 : 0);
  return Buffer.concat([
    Buffer.from("\x89PNG\r\n\x1a\n", "latin1"),
    chunk("IHDR", Buffer.concat([bigEndian(recipe.width), bigEndian(recipe.height), format])),
    ...Object.entries(recipe.chunks ?? {}).map(([type, content]) => chunk(type, content)),
    chunk("IDAT", imageData),
    chunk("IEND", []),
  ]);
}

/** `claimed` replaces the size in the header. */
export function png(recipe: PngRecipe, claimed: { width: number; height: number } = recipe): Buffer {
  return pngFile({ ...recipe, ...claimed }, deflateSync(Uint8Array.from(rowsOf(recipe))));
}
