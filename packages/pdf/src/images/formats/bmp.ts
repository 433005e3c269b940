import { decode as decodeBitmap } from "bmp-ts";
import { ALPHA } from "../encode/pixel-row.js";
import { encodePixels } from "../encode/raster-encoder.js";
import type { DecodingJob, Raster } from "../raster.js";

function isAllClear(data: Uint8Array): boolean {
  for (let at = ALPHA; at < data.length; at += 4) if (data[at] !== 0) return false;
  return true;
}

export function decode(file: Buffer, job: DecodingJob): Promise<Raster> {
  // A negative height means that the top row comes first.
  job.checkSize({ width: file.readUInt32LE(18), height: Math.abs(file.readInt32LE(22)) });
  const pixels = decodeBitmap(file, { toRGBA: true, maxResolutionInMP: Number.POSITIVE_INFINITY });
  // Most bitmaps have no alpha, and leave its byte zero.
  const { data } = pixels;
  if (isAllClear(data)) for (let at = ALPHA; at < data.length; at += 4) data[at] = 255;
  return encodePixels(pixels, job);
}
