import { decompressFrame, parseGIF } from "gifuct-js";
import { encodePixels, onClearBackground } from "../encode-pixels.js";
import type { CheckSize, Raster } from "../raster.js";

/** An animation gives its first frame. */
export function decode(file: Buffer, checkSize: CheckSize): Raster {
  const gif = parseGIF(Uint8Array.from(file).buffer);
  const frame = gif.frames.find((block) => "image" in block);
  if (!frame) throw new Error("it has no picture");
  // The parser passes over a cut in silence. Whole data ends with an empty block and the trailer.
  const isWhole = frame !== gif.frames.at(-1) || file.subarray(-64).includes(Buffer.of(0x00, 0x3b));
  if (!isWhole) throw new Error("its data ends early");

  // Browsers enlarge a screen that is too small for the first frame.
  const { left, top, width, height } = frame.image.descriptor;
  const screen = { width: Math.max(gif.lsd.width, left + width), height: Math.max(gif.lsd.height, top + height) };
  checkSize(screen);
  const { patch } = decompressFrame(frame, gif.gct, true);
  return encodePixels(onClearBackground({ width, height, data: patch }, screen, left, top));
}
