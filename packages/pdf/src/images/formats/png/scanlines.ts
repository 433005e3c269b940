// From inflated data to rows of samples: https://www.w3.org/TR/png-3/#8Interlace and #9Filters
import type { Header } from "./chunks.js";

/** The pixels that one pass over the picture has: its first column and row, their steps, and their numbers. */
export interface Pass {
  readonly left: number;
  readonly top: number;
  readonly stepX: number;
  readonly stepY: number;
  readonly width: number;
  readonly height: number;
  /** Of a row, with its filter byte. */
  readonly rowBytes: number;
}

const [SUB, UP, AVERAGE, PAETH] = [1, 2, 3, 4];
const WHOLE = [[0, 0, 1, 1]];
const ADAM7 = [
  [0, 0, 8, 8],
  [4, 0, 8, 8],
  [0, 4, 4, 8],
  [2, 0, 4, 4],
  [0, 2, 2, 4],
  [1, 0, 2, 2],
  [0, 1, 1, 2],
];

export function passesOf(header: Header): Pass[] {
  return (header.isInterlaced ? ADAM7 : WHOLE)
    .map(([left, top, stepX, stepY]) => {
      const width = Math.ceil((header.width - left) / stepX);
      const height = Math.ceil((header.height - top) / stepY);
      const rowBytes = 1 + Math.ceil((width * header.channels * header.depth) / 8);
      return { left, top, stepX, stepY, width, height, rowBytes };
    })
    .filter(({ width, height }) => width > 0 && height > 0);
}

export const inflatedSize = (header: Header): number =>
  passesOf(header).reduce((size, { rowBytes, height }) => size + rowBytes * height, 0);

export function checkFilter(filter: number): void {
  if (filter > PAETH) throw new Error("a row has an unknown filter");
}

/** One byte of the pixels after another, which keeps the neighbours in registers. Without branches, noise costs no more. */
function undoPaeth(row: Uint8Array, above: Uint8Array, pixelBytes: number): void {
  for (let first = 0; first < pixelBytes; first++) {
    let left = 0;
    let corner = 0;
    for (let at = first; at < row.length; at += pixelBytes) {
      const up = above[at];
      const fromLeft = Math.abs(up - corner);
      const fromUp = Math.abs(left - corner);
      const fromCorner = Math.abs(left + up - 2 * corner);
      const second = up ^ ((up ^ corner) & ((fromCorner - fromUp) >> 31));
      const nearest = left ^ ((left ^ second) & (((fromUp - fromLeft) | (fromCorner - fromLeft)) >> 31));
      left = (row[at] + nearest) & 255;
      row[at] = left;
      corner = up;
    }
  }
}

function undoFilter(filter: number, row: Uint8Array, above: Uint8Array, pixelBytes: number): void {
  checkFilter(filter);
  if (filter === SUB) for (let at = pixelBytes; at < row.length; at++) row[at] += row[at - pixelBytes];
  else if (filter === UP) for (let at = 0; at < row.length; at++) row[at] += above[at];
  else if (filter === PAETH) undoPaeth(row, above, pixelBytes);
  else if (filter === AVERAGE) {
    for (let at = 0; at < pixelBytes; at++) row[at] += above[at] >> 1;
    for (let at = pixelBytes; at < row.length; at++) row[at] += (row[at - pixelBytes] + above[at]) >> 1;
  }
}

/** `y` counts the rows of the pass. The samples are valid until it returns. */
type TakeRow = (samples: Uint8Array, pass: Pass, y: number) => void;

/** Takes inflated data in pieces of any size, and hands on each row that they complete. */
export class Scanlines {
  /** Those still to come, with the current one first. */
  readonly #passes: Pass[];
  readonly #pixelBytes: number;
  readonly #takeRow: TakeRow;
  #row = new Uint8Array();
  #above = new Uint8Array();
  #filled = 0;
  #y = 0;

  constructor(header: Header, takeRow: TakeRow) {
    this.#passes = passesOf(header);
    this.#pixelBytes = Math.ceil((header.channels * header.depth) / 8);
    this.#takeRow = takeRow;
    this.#startPass();
  }

  add(data: Uint8Array): void {
    for (let at = 0; at < data.length && this.#passes.length > 0; ) {
      const piece = data.subarray(at, at + this.#row.length - this.#filled);
      this.#row.set(piece, this.#filled);
      this.#filled += piece.length;
      at += piece.length;
      if (this.#filled === this.#row.length) this.#endRow();
    }
  }

  #endRow(): void {
    const [pass] = this.#passes;
    const samples = this.#row.subarray(1);
    undoFilter(this.#row[0], samples, this.#above.subarray(1), this.#pixelBytes);
    this.#takeRow(samples, pass, this.#y);
    [this.#row, this.#above] = [this.#above, this.#row];
    this.#filled = 0;
    if (++this.#y < pass.height) return;
    this.#passes.shift();
    this.#startPass();
  }

  #startPass(): void {
    const rowBytes = this.#passes.at(0)?.rowBytes ?? 0;
    this.#row = new Uint8Array(rowBytes);
    this.#above = new Uint8Array(rowBytes);
    this.#y = 0;
  }
}
