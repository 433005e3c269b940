import { deflateSync } from "node:zlib";
import { profileWorthEmbedding } from "./icc.js";
import type { Raster, Samples, Size } from "./raster.js";

/** Four bytes a pixel, red first, not premultiplied. */
export interface Pixels extends Size {
  readonly data: Uint8Array | Uint8ClampedArray;
}

const FILTER_UP = 2;
const ALPHA = 3;
/** Above this many bytes, zlib's usual level takes far longer than the rest of a render, and saves little. */
const LARGE_IMAGE = 2 ** 20;

const compress = (rows: Uint8Array) => deflateSync(rows, { level: rows.length > LARGE_IMAGE ? 3 : 6 });

/** The first frame of an animation, which may cover only a part of it. */
export function onClearBackground(frame: Pixels, { width, height }: Size, left: number, top: number): Pixels {
  const data = new Uint8Array(width * height * 4);
  const stride = frame.width * 4;
  for (let row = 0; row < frame.height; row++) {
    data.set(frame.data.subarray(row * stride, (row + 1) * stride), ((top + row) * width + left) * 4);
  }
  return { width, height, data };
}

/** Viewers scale colour and alpha apart, so the hidden colour of clear pixels would show as a fringe. */
function bleedIntoClearPixels({ width, height, data }: Pixels): void {
  for (let y = 0, at = 0; y < height; y++) {
    for (let x = 0; x < width; x++, at += 4) {
      if (data[at + ALPHA] !== 0) continue;
      let source = -1;
      let strongest = 0;
      for (let row = Math.max(0, y - 1); row <= y + 1 && row < height; row++) {
        for (let column = Math.max(0, x - 1); column <= x + 1 && column < width; column++) {
          const neighbour = (row * width + column) * 4;
          if (data[neighbour + ALPHA] <= strongest) continue;
          source = neighbour;
          strongest = data[neighbour + ALPHA];
        }
      }
      for (let channel = 0; channel < ALPHA; channel++) data[at + channel] = source < 0 ? 255 : data[source + channel];
    }
  }
}

function isOpaque({ data }: Pixels): boolean {
  for (let at = ALPHA; at < data.length; at += 4) if (data[at] !== 255) return false;
  return true;
}

function isGray({ data }: Pixels): boolean {
  for (let at = 0; at < data.length; at += 4) if (data[at] !== data[at + 1] || data[at] !== data[at + 2]) return false;
  return true;
}

/** Stores each sample as its difference from the one above, which suits both photographs and flat colour. */
function encodeChannels({ width, height, data }: Pixels, first: number, components: 1 | 3): Samples {
  const rows = new Uint8Array(height * (1 + width * components));
  const stride = width * 4;
  for (let y = 0, from = first, to = 0; y < height; y++) {
    rows[to++] = FILTER_UP;
    for (let x = 0; x < width; x++, from += 4) {
      for (let at = from; at < from + components; at++) rows[to++] = y === 0 ? data[at] : data[at] - data[at - stride];
    }
  }
  return { components, bitsPerComponent: 8, encoding: "png", data: compress(rows) };
}

/** `undefined` when there are more than 256 colours. */
function encodeWithPalette({ width, height, data }: Pixels): Samples | undefined {
  const rows = new Uint8Array(height * (1 + width));
  const indexes = new Map<number, number>();
  for (let y = 0, from = 0, to = 1, previous = -1, index = 0; y < height; y++, to++) {
    for (let x = 0; x < width; x++, from += 4) {
      const color = (data[from] << 16) | (data[from + 1] << 8) | data[from + 2];
      if (color !== previous) {
        index = indexes.get(color) ?? indexes.size;
        if (index > 255) return undefined;
        indexes.set(color, index);
        previous = color;
      }
      rows[to++] = index;
    }
  }
  const palette = Uint8Array.from([...indexes.keys()].flatMap((color) => [color >> 16, color >> 8, color]));
  return { components: 1, bitsPerComponent: 8, encoding: "png", data: compress(rows), palette };
}

function encodeColor(pixels: Pixels): Samples {
  if (isGray(pixels)) return encodeChannels(pixels, 0, 1);
  return encodeWithPalette(pixels) ?? encodeChannels(pixels, 0, 3);
}

/** Encodes without loss, in the smallest form that holds the pixels. Changes the colour of clear ones. */
export function encodePixels(pixels: Pixels, iccProfile?: Buffer): Raster {
  const hasAlpha = !isOpaque(pixels);
  if (hasAlpha) bleedIntoClearPixels(pixels);
  const color = encodeColor(pixels);
  const alpha = hasAlpha ? encodeChannels(pixels, ALPHA, 1) : undefined;
  const { width, height } = pixels;
  return { width, height, color, alpha, iccProfile: profileWorthEmbedding(iccProfile, color) };
}
