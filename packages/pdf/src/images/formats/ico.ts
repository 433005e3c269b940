import decodeIcons from "decode-ico";
import { encodePixels } from "../encode/raster-encoder.js";
import type { DecodingJob, Raster } from "../raster.js";
import { rasterFormatOf } from "../sniff.js";
import { decode as decodePng } from "./png/index.js";

const HEADER_SIZE = 6;
const ENTRY_SIZE = 16;

function readEntry(file: Buffer, index: number) {
  const entry = file.subarray(HEADER_SIZE + index * ENTRY_SIZE, HEADER_SIZE + (index + 1) * ENTRY_SIZE);
  const start = entry.readUInt32LE(12);
  const content = file.subarray(start, start + entry.readUInt32LE(8));
  return { entry, content, area: (entry[0] || 256) * (entry[1] || 256), depth: entry.readUInt16LE(6) };
}

/** Gives the largest picture, and of those the one with most colours, as Chromium does. */
export function decode(file: Buffer, job: DecodingJob): Promise<Raster> {
  const entries = Array.from({ length: file.readUInt16LE(4) }, (_, index) => readEntry(file, index));
  const [best] = entries.sort((a, b) => b.area - a.area || b.depth - a.depth);
  if (!best) throw new Error("it has no picture");
  if (rasterFormatOf(best.content)?.name === "PNG") return decodePng(best.content, job);

  // The stored height counts the mask too.
  job.checkSize({ width: best.content.readUInt32LE(4), height: best.content.readUInt32LE(8) / 2 });
  // decode-ico decodes every picture of a file, so it is given a file of this one alone.
  const alone = Buffer.concat([file.subarray(0, HEADER_SIZE), best.entry, best.content]);
  alone.writeUInt16LE(1, 4);
  alone.writeUInt32LE(HEADER_SIZE + ENTRY_SIZE, HEADER_SIZE + 12);
  // It reads past the end of a view, which for a `Buffer` would be other memory of the process.
  return encodePixels(decodeIcons(Uint8Array.from(alone))[0], job);
}
