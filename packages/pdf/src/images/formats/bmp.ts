import { decode as decodeBitmap } from "bmp-ts";
import { encodePixels } from "../encode-pixels.js";
import type { CheckSize, Raster } from "../raster.js";

export function decode(file: Buffer, checkSize: CheckSize): Raster {
  // A negative height means that the top row comes first.
  checkSize({ width: file.readUInt32LE(18), height: Math.abs(file.readInt32LE(22)) });
  const pixels = decodeBitmap(file, { toRGBA: true, maxResolutionInMP: Number.POSITIVE_INFINITY });
  // Most bitmaps have no alpha, and leave its byte zero.
  const { data } = pixels;
  if (!data.some((value, at) => at % 4 === 3 && value !== 0)) {
    for (let at = 3; at < data.length; at += 4) data[at] = 255;
  }
  return encodePixels(pixels);
}
