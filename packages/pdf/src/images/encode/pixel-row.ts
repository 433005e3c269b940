/** Four bytes a pixel, red first, not premultiplied. */
export class PixelRow {
  readonly bytes: Uint8Array;
  /** The same memory, a pixel to each number. */
  readonly pixels: Int32Array;

  constructor(width: number) {
    this.pixels = new Int32Array(width);
    this.bytes = new Uint8Array(this.pixels.buffer);
  }
}

export const ALPHA = 3;
/** Selects the alpha of a pixel, in this machine's order of bytes. */
export const ALPHA_BITS = new Int32Array(Uint8Array.of(0, 0, 0, 255).buffer)[0];

/** The 256 pixels that the indexes of a palette stand for. Those that it lacks are black, as in browsers. */
export function pixelsOfPalette(triples: Uint8Array, alphas: ArrayLike<number>): Int32Array {
  const { bytes, pixels } = new PixelRow(256);
  for (let index = 0; index < pixels.length; index++) {
    bytes.set(triples.subarray(3 * index, 3 * index + 3), 4 * index);
    bytes[4 * index + ALPHA] = alphas[index] ?? 255;
  }
  return pixels;
}
