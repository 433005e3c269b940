// https://www.w3.org/TR/png-3/
import { constants, createInflate, inflateSync } from "node:zlib";
import { PixelRow } from "../../encode/pixel-row.js";
import { encodeRows, RasterEncoder } from "../../encode/raster-encoder.js";
import { profileWorthEmbedding } from "../../icc.js";
import type { DecodingJob, Raster, Samples } from "../../raster.js";
import { type Png, readPng } from "./chunks.js";
import { expanderFor } from "./samples.js";
import { checkFilter, inflatedSize, passesOf, Scanlines } from "./scanlines.js";

const PIECE_BYTES = 2 ** 20;

/** Inflates piece by piece, and no further than the picture needs. Tells whether the data ends there. */
function inflate({ header, imageData }: Png, take: (piece: Buffer) => void, job: DecodingJob): Promise<boolean> {
  let missing = inflatedSize(header);
  const stream = createInflate({ chunkSize: Math.min(PIECE_BYTES, missing + constants.Z_MIN_CHUNK) });
  // With events, unlike with an iterator, nothing is read ahead, so timing cannot decide whether a late fault is met.
  return new Promise((resolve, reject) => {
    stream.on("error", reject);
    stream.on("end", () => (missing > 0 ? reject(new Error("its data ends early")) : resolve(true)));
    stream.on("data", (piece: Buffer) => {
      try {
        job.checkpoint();
        take(piece.subarray(0, missing));
        missing -= piece.length;
        if (missing >= 0) return;
        resolve(false);
      } catch (error) {
        reject(error);
      }
      stream.destroy();
    });
    stream.end(imageData);
  });
}

/** The data as it is, if a PDF can hold that and it is sound. */
async function passThrough(png: Png, job: DecodingJob): Promise<Raster | undefined> {
  const { header, imageData: data, palette } = png;
  const { width, height, channels, depth } = header;
  // PDF/A-1 has no 16-bit samples, and no page shows the difference.
  if ((channels !== 1 && channels !== 3) || png.transparency || header.isInterlaced || depth > 8) return undefined;
  const [{ rowBytes }] = passesOf(header);
  let rowStart = 0;
  const checkFilters = (piece: Buffer) => {
    for (; rowStart < piece.length; rowStart += rowBytes) checkFilter(piece[rowStart]);
    rowStart -= piece.length;
  };
  const color: Samples = { components: channels, bitsPerComponent: depth, encoding: "png", data, palette };
  return (await inflate(png, checkFilters, job)) ? { width, height, color } : undefined;
}

/** Rows go to the encoder as they come, so the picture is never whole in memory. */
function scanIntoEncoder(encoder: RasterEncoder, png: Png): Scanlines {
  const expand = expanderFor(png);
  return new Scanlines(png.header, (samples, { width }) => encoder.addRow((row) => expand(samples, width, row)));
}

/** Also serves an interlaced picture, no row of which is complete before most of the data has come. */
function scanIntoPicture(picture: Int32Array, png: Png): Scanlines {
  const expand = expanderFor(png);
  const row = new PixelRow(png.header.width);
  return new Scanlines(png.header, (samples, { left, top, stepX, stepY, width }, y) => {
    expand(samples, width, row);
    const { pixels } = row;
    const start = (top + y * stepY) * pixels.length + left;
    for (let x = 0; x < width; x++) picture[start + x * stepX] = pixels[x];
  });
}

function copyRow(picture: Int32Array, y: number, { pixels }: PixelRow): void {
  pixels.set(picture.subarray(y * pixels.length, (y + 1) * pixels.length));
}

async function encodeAgain(png: Png, job: DecodingJob): Promise<Raster> {
  const { header } = png;
  const scan = (scanlines: Scanlines) => inflate(png, (piece) => scanlines.add(piece), job);
  if (header.isInterlaced) {
    const picture = new Int32Array(header.width * header.height);
    await scan(scanIntoPicture(picture, png));
    return encodeRows(header, (row, y) => copyRow(picture, y, row), job);
  }
  const encoder = new RasterEncoder(header, job.checkpoint);
  await scan(scanIntoEncoder(encoder, png));
  return encoder.finish();
}

export async function decode(file: Buffer, job: DecodingJob): Promise<Raster> {
  const png = readPng(file);
  job.checkSize(png.header);
  const raster = (await passThrough(png, job)) ?? (await encodeAgain(png, job));
  return { ...raster, orientation: png.orientation, iccProfile: profileWorthEmbedding(png.profile, raster.color) };
}

/** For the small pictures in a font, which are needed when nothing can wait any more. */
export function decodeAtOnce(file: Buffer, maxPixels: number): Raster {
  const png = readPng(file);
  const { header } = png;
  if (header.width * header.height > maxPixels) throw new Error("it is too large");
  const size = inflatedSize(header);
  const data = inflateSync(png.imageData, { maxOutputLength: 2 * size });
  if (data.length < size) throw new Error("its data ends early");
  const picture = new Int32Array(header.width * header.height);
  scanIntoPicture(picture, png).add(data);
  const encoder = new RasterEncoder(header, () => {});
  for (let y = 0; y < header.height; y++) encoder.addRow((row) => copyRow(picture, y, row));
  return encoder.finish();
}
