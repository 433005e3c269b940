import { ALPHA, ALPHA_BITS, type PixelRow } from "./pixel-row.js";

const CLEAR_WHITE = ~ALPHA_BITS;

function strongestAround(rows: readonly PixelRow[], x: number): number {
  let color = CLEAR_WHITE;
  let strongest = 0;
  for (const { bytes, pixels } of rows) {
    for (let column = Math.max(0, x - 1); column <= x + 1 && column < pixels.length; column++) {
      if (bytes[4 * column + ALPHA] <= strongest) continue;
      strongest = bytes[4 * column + ALPHA];
      color = pixels[column] & ~ALPHA_BITS;
    }
  }
  return color;
}

/**
 * Gives each clear pixel of the middle row the colour of its most opaque neighbour. Viewers scale colour and alpha
 * apart, so its own hidden colour would show as a fringe.
 */
export function bleedIntoClearPixels(rows: readonly [above: PixelRow, middle: PixelRow, below: PixelRow]): void {
  const [{ pixels: above }, { pixels }, { pixels: below }] = rows;
  let left = 0;
  let here = above[0] | pixels[0] | below[0];
  for (let x = 0; x < pixels.length; x++) {
    const right = x + 1 < pixels.length ? above[x + 1] | pixels[x + 1] | below[x + 1] : 0;
    if ((pixels[x] & ALPHA_BITS) === 0) {
      pixels[x] = (left | here | right) & ALPHA_BITS ? strongestAround(rows, x) : CLEAR_WHITE;
    }
    left = here;
    here = right;
  }
}
