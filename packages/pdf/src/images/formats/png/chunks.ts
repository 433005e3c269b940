// https://www.w3.org/TR/png-3/#5DataRep
import { inflateSync } from "node:zlib";
import type { Size } from "../../../canvas/index.js";
import { exifOrientation } from "../../exif.js";

const SIGNATURE_SIZE = 8;
const MAX_PROFILE_BYTES = 4 * 2 ** 20;
const INDEXED = 3;

const COLOR_TYPES = new Map([
  [0, { channels: 1, depths: [1, 2, 4, 8, 16] }],
  [2, { channels: 3, depths: [8, 16] }],
  [INDEXED, { channels: 1, depths: [1, 2, 4, 8] }],
  [4, { channels: 2, depths: [8, 16] }],
  [6, { channels: 4, depths: [8, 16] }],
]);

export interface Header extends Size {
  readonly depth: number;
  readonly channels: number;
  readonly isIndexed: boolean;
  readonly isInterlaced: boolean;
}

export interface Png {
  readonly header: Header;
  readonly imageData: Buffer;
  /** RGB triples, for an indexed picture only. */
  readonly palette: Uint8Array | undefined;
  readonly transparency: Buffer | undefined;
  readonly profile: Buffer | undefined;
  readonly orientation: number | undefined;
}

/** `byType` has the first chunk of each type. Checksums are passed over, as zlib has its own. */
function readChunks(file: Buffer): { byType: ReadonlyMap<string, Buffer>; imageData: Buffer } {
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

export function readPng(file: Buffer): Png {
  const { byType, imageData } = readChunks(file);
  const header = readHeader(byType.get("IHDR"));
  const exif = byType.get("eXIf");
  return {
    header,
    imageData,
    palette: header.isIndexed ? readPalette(byType.get("PLTE"), header.depth) : undefined,
    transparency: byType.get("tRNS"),
    profile: readProfile(byType.get("iCCP")),
    orientation: exif && exifOrientation(exif),
  };
}
