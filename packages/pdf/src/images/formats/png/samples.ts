// From the samples of each colour type to RGBA: https://www.w3.org/TR/png-3/#6Colour-values
import { ALPHA, type PixelRow, pixelsOfPalette } from "../../encode/pixel-row.js";
import type { Png } from "./chunks.js";

/** Sets the first `count` pixels of a row. */
export type Expand = (samples: Uint8Array, count: number, row: PixelRow) => void;

/** Grey of up to 8 bits is a palette too. */
function tableOf({ header: { depth }, palette, transparency }: Png): Int32Array {
  if (palette) return pixelsOfPalette(palette, transparency ?? []);
  const levels = 2 ** depth;
  const grays = Uint8Array.from({ length: 3 * levels }, (_, at) => (Math.floor(at / 3) * 255) / (levels - 1));
  const alphas = new Uint8Array(levels).fill(255);
  if (transparency?.length === 2) alphas[transparency.readUInt16BE(0)] = 0;
  return pixelsOfPalette(grays, alphas);
}

function byTable(table: Int32Array, depth: number): Expand {
  const mask = 2 ** depth - 1;
  return (samples, count, { pixels }) => {
    for (let x = 0, bit = 0; x < count; x++, bit += depth) {
      pixels[x] = table[(samples[bit >> 3] >> (8 - depth - (bit & 7))) & mask];
    }
  };
}

/** Of 16 bits, the high byte is kept. */
function byChannels({ header: { channels, depth }, transparency }: Png): Expand {
  const sampleBytes = depth / 8;
  const pixelBytes = channels * sampleBytes;
  const colorStep = channels < 3 ? 0 : sampleBytes;
  const hasAlpha = channels % 2 === 0;
  // The colour that stands for clear has 16 bits a sample, whatever the depth.
  const key =
    !hasAlpha && transparency?.length === 2 * channels
      ? Uint8Array.from(transparency).filter((_, at) => depth === 16 || at % 2 === 1)
      : undefined;
  return (samples, count, { bytes }) => {
    for (let at = 0, to = 0; to < 4 * count; at += pixelBytes, to += 4) {
      bytes[to] = samples[at];
      bytes[to + 1] = samples[at + colorStep];
      bytes[to + 2] = samples[at + 2 * colorStep];
      if (hasAlpha) bytes[to + ALPHA] = samples[at + pixelBytes - sampleBytes];
      else bytes[to + ALPHA] = key && standsAt(key, samples, at) ? 0 : 255;
    }
  };
}

function standsAt(key: Uint8Array, samples: Uint8Array, start: number): boolean {
  for (let at = 0; at < key.length; at++) if (samples[start + at] !== key[at]) return false;
  return true;
}

export function expanderFor(png: Png): Expand {
  const { channels, depth } = png.header;
  if (channels === 4 && depth === 8) return (samples, _count, { bytes }) => bytes.set(samples);
  return channels === 1 && depth <= 8 ? byTable(tableOf(png), depth) : byChannels(png);
}
