// https://developers.google.com/speed/webp/docs/riff_container
import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import createDecoder from "@jsquash/webp/codec/dec/webp_dec.js";
import type { Size } from "../../canvas/index.js";
import { encodePixels, encodeRows, type Pixels, rowOf } from "../encode/raster-encoder.js";
import { profileWorthEmbedding } from "../icc.js";
import type { DecodingJob, Raster } from "../raster.js";

const FILE_HEADER_SIZE = 12;
const FRAME_HEADER_SIZE = 16;

/** The first chunk of each type. */
function readChunks(bytes: Buffer): Map<string, Buffer> {
  const chunks = new Map<string, Buffer>();
  for (let at = 0; at + 8 <= bytes.length; ) {
    const type = bytes.toString("latin1", at, at + 4);
    const size = bytes.readUInt32LE(at + 4);
    if (!chunks.has(type)) chunks.set(type, bytes.subarray(at + 8, at + 8 + size));
    at += 8 + size + (size % 2);
  }
  return chunks;
}

function bitstreamSize(chunks: ReadonlyMap<string, Buffer>): Size {
  const lossy = chunks.get("VP8 ");
  if (lossy) return { width: lossy.readUInt16LE(6) & 0x3fff, height: lossy.readUInt16LE(8) & 0x3fff };
  const bits = chunks.get("VP8L")?.readUInt32LE(1);
  if (bits === undefined) throw new Error("it has no picture");
  return { width: 1 + (bits & 0x3fff), height: 1 + ((bits >> 14) & 0x3fff) };
}

/** Each picture gets an instance of libwebp to itself, so that its memory is freed and a fault goes no further. */
async function decodeBitstream(bytes: Buffer): Promise<Pixels> {
  const wasmBinary = await readFile(createRequire(import.meta.url).resolve("@jsquash/webp/codec/dec/webp_dec.wasm"));
  const decoder: { decode(bytes: Uint8Array): Pixels | null } = await createDecoder({ wasmBinary });
  const pixels = decoder.decode(bytes);
  if (!pixels) throw new Error("its data is damaged or ends early");
  return pixels;
}

/** It may cover only a part of the picture. */
async function decodeFirstFrame(extendedHeader: Buffer, frame: Buffer, job: DecodingJob): Promise<Raster> {
  const size = { width: 1 + extendedHeader.readUIntLE(4, 3), height: 1 + extendedHeader.readUIntLE(7, 3) };
  const bitstream = frame.subarray(FRAME_HEADER_SIZE);
  job.checkSize(size);
  job.checkSize(bitstreamSize(readChunks(bitstream)));
  const [left, top] = [2 * frame.readUIntLE(0, 3), 2 * frame.readUIntLE(3, 3)];
  const pixels = await decodeBitstream(bitstream);
  return encodeRows(size, ({ bytes }, y) => bytes.set(rowOf(pixels, y - top), 4 * left), job);
}

/** An animation gives its first frame. */
export async function decode(file: Buffer, job: DecodingJob): Promise<Raster> {
  const chunks = readChunks(file.subarray(FILE_HEADER_SIZE));
  const [extendedHeader, frame] = [chunks.get("VP8X"), chunks.get("ANMF")];
  let raster: Raster;
  if (extendedHeader && frame) {
    raster = await decodeFirstFrame(extendedHeader, frame, job);
  } else {
    job.checkSize(bitstreamSize(chunks));
    raster = await encodePixels(await decodeBitstream(file), job);
  }
  return { ...raster, iccProfile: profileWorthEmbedding(chunks.get("ICCP"), raster.color) };
}
