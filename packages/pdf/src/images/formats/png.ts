// https://www.w3.org/TR/png-3/
import { createRequire } from "node:module";
import { inflateSync } from "node:zlib";
import { encodePixels } from "../encode-pixels.js";
import { exifOrientation } from "../exif.js";
import { profileWorthEmbedding } from "../icc.js";
import type { CheckSize, Raster, Samples, Size } from "../raster.js";

const SIGNATURE_SIZE = 8;
const MAX_PROFILE_BYTES = 4 * 2 ** 20;
const LAST_FILTER = 4;
const INDEXED = 3;

const COLOR_TYPES = new Map([
  [0, { channels: 1, depths: [1, 2, 4, 8, 16] }],
  [2, { channels: 3, depths: [8, 16] }],
  [INDEXED, { channels: 1, depths: [1, 2, 4, 8] }],
  [4, { channels: 2, depths: [8, 16] }],
  [6, { channels: 4, depths: [8, 16] }],
]);

interface Header extends Size {
  readonly depth: number;
  readonly channels: number;
  readonly isIndexed: boolean;
  readonly isInterlaced: boolean;
}

interface Chunks {
  /** The first chunk of each type. */
  readonly byType: ReadonlyMap<string, Buffer>;
  readonly imageData: Buffer;
}

function readChunks(file: Buffer): Chunks {
  const byType = new Map<string, Buffer>();
  const imageData: Buffer[] = [];
  for (let at = SIGNATURE_SIZE; at + 8 <= file.length && !byType.has("IEND"); ) {
    const type = file.toString("latin1", at + 4, at + 8);
    const end = at + 8 + file.readUInt32BE(at);
    const content = file.subarray(at + 8, end);
    if (type === "IDAT") imageData.push(content);
    else if (!byType.has(type)) byType.set(type, content);
    at = end + 4;
  }
  return { byType, imageData: Buffer.concat(imageData) };
}

function readHeader(chunk: Buffer | undefined): Header {
  if (chunk?.length !== 13) throw new Error("it has no header");
  const colorType = COLOR_TYPES.get(chunk[9]);
  if (!colorType?.depths.includes(chunk[8])) throw new Error("its colour type or bit depth is invalid");
  return {
    width: chunk.readUInt32BE(0),
    height: chunk.readUInt32BE(4),
    depth: chunk[8],
    channels: colorType.channels,
    isIndexed: chunk[9] === INDEXED,
    isInterlaced: chunk[12] !== 0,
  };
}

const rowSize = ({ width, channels, depth }: Header) => 1 + Math.ceil((width * channels * depth) / 8);

/** Proves that the data is whole, and that it unpacks to no more than the header allows. */
function checkData(header: Header, imageData: Buffer): void {
  // Interlacing adds up to a filter byte and a byte of padding for each row of its seven passes.
  const maxOutputLength = (rowSize(header) + 8) * header.height + 2 ** 16;
  const rows = inflateSync(imageData, { maxOutputLength, chunkSize: Math.min(maxOutputLength, 2 ** 22) });
  if (header.isInterlaced) return;
  const stride = rowSize(header);
  if (rows.length < stride * header.height) throw new Error("its data ends early");
  for (let row = 0; row < header.height; row++) {
    if (rows[row * stride] > LAST_FILTER) throw new Error("a row has an unknown filter");
  }
}

function readProfile(chunk: Buffer | undefined): Buffer | undefined {
  try {
    return chunk && inflateSync(chunk.subarray(chunk.indexOf(0) + 2), { maxOutputLength: MAX_PROFILE_BYTES });
  } catch {
    // A damaged profile leaves the picture usable.
    return undefined;
  }
}

function readPalette(chunk: Buffer | undefined, depth: number): Uint8Array {
  if (!chunk || chunk.length < 3) throw new Error("it has no palette");
  return Uint8Array.from(chunk.subarray(0, 3 * Math.min(2 ** depth, Math.floor(chunk.length / 3))));
}

/** A file of only the chunks that hold the picture, since pngjs refuses faults in others that browsers pass over. */
function essentialFile(file: Buffer, { byType, imageData }: Chunks): Buffer {
  const parts = [file.subarray(0, SIGNATURE_SIZE)];
  const contents = new Map([...byType, ["IDAT", imageData], ["IEND", Buffer.alloc(0)]]);
  for (const type of ["IHDR", "PLTE", "tRNS", "IDAT", "IEND"]) {
    const content = contents.get(type);
    if (!content) continue;
    const start = Buffer.from(`size${type}`, "latin1");
    start.writeUInt32BE(content.length);
    parts.push(start, content, Buffer.alloc(4));
  }
  return Buffer.concat(parts);
}

export function decode(file: Buffer, checkSize: CheckSize): Raster {
  const chunks = readChunks(file);
  const { byType, imageData } = chunks;
  const header = readHeader(byType.get("IHDR"));
  checkSize(header);
  checkData(header, imageData);
  const profile = readProfile(byType.get("iCCP"));
  const exif = byType.get("eXIf");
  const orientation = exif && exifOrientation(exif);

  const { width, height, channels, depth } = header;
  const isOpaque = (channels === 1 || channels === 3) && !byType.has("tRNS");
  // PDF/A-1 has no 16-bit samples, and no page shows the difference.
  if (isOpaque && !header.isInterlaced && depth <= 8) {
    const palette = header.isIndexed ? readPalette(byType.get("PLTE"), depth) : undefined;
    const color: Samples = { components: channels, bitsPerComponent: depth, encoding: "png", data: imageData, palette };
    return { width, height, color, orientation, iccProfile: profileWorthEmbedding(profile, color) };
  }
  const { PNG }: typeof import("pngjs") = createRequire(import.meta.url)("pngjs");
  const pixels = PNG.sync.read(essentialFile(file, chunks), { checkCRC: false });
  return { ...encodePixels(pixels, profile), orientation };
}
