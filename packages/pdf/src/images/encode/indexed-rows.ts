import type { Size } from "../../canvas/index.js";
import { ALPHA_BITS, PixelRow } from "./pixel-row.js";

const MAX_COLORS = 256;
const HASH_BITS = 12;

/** Holds the rows of a picture at a byte a pixel, for as long as they have no more than 256 colours. */
export class IndexedRows {
  rowCount = 0;
  readonly #width: number;
  readonly #indexes: Uint8Array;
  readonly #colors = new PixelRow(MAX_COLORS);
  readonly #indexesByColor = new Map<number, number>();
  /** By the hash of a colour, the index that it probably has. This is many times faster than the map. */
  readonly #guesses = new Uint8Array(2 ** HASH_BITS);

  constructor({ width, height }: Size) {
    this.#width = width;
    this.#indexes = new Uint8Array(width * height);
  }

  /** RGB triples. */
  get palette(): Uint8Array {
    return this.#colors.bytes.subarray(0, 4 * this.#indexesByColor.size).filter((_, at) => at % 4 < 3);
  }

  get isGray(): boolean {
    return this.palette.every((value, at, palette) => value === palette[at - (at % 3)]);
  }

  /** False, with the row left out, when it brings too many colours. */
  add({ pixels }: PixelRow): boolean {
    const indexes = this.indexesOf(this.rowCount);
    const colors = this.#colors.pixels;
    const guesses = this.#guesses;
    for (let x = 0; x < pixels.length; x++) {
      const color = pixels[x] | ALPHA_BITS;
      const hash = Math.imul(color, 0x9e3779b1) >>> (32 - HASH_BITS);
      if (colors[guesses[hash]] !== color) {
        const index = this.#indexesByColor.get(color) ?? this.#indexesByColor.size;
        if (index === MAX_COLORS) return false;
        this.#indexesByColor.set(color, index);
        colors[index] = color;
        guesses[hash] = index;
      }
      indexes[x] = guesses[hash];
    }
    this.rowCount++;
    return true;
  }

  indexesOf(y: number): Uint8Array {
    return this.#indexes.subarray(y * this.#width, (y + 1) * this.#width);
  }

  /** Visits each row as RGBA again, with the one above it. */
  replay(visit: (row: Uint8Array, above: Uint8Array) => void): void {
    const colors = this.#colors.pixels;
    const rows = [new PixelRow(this.#width), new PixelRow(this.#width)];
    for (let y = 0; y < this.rowCount; y++) {
      const indexes = this.indexesOf(y);
      const { pixels, bytes } = rows[y % 2];
      for (let x = 0; x < pixels.length; x++) pixels[x] = colors[indexes[x]];
      visit(bytes, rows[1 - (y % 2)].bytes);
    }
  }
}
