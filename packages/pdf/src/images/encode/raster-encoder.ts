import type { Size } from "../../canvas/index.js";
import type { DecodingJob, Raster, Samples } from "../raster.js";
import { bleedIntoClearPixels } from "./bleed.js";
import { IndexedRows } from "./indexed-rows.js";
import { ALPHA, ALPHA_BITS, PixelRow } from "./pixel-row.js";
import { RowCompressor } from "./row-compressor.js";

const PIXELS_BETWEEN_PAUSES = 2 ** 18;

function isOpaque({ pixels }: PixelRow): boolean {
  for (let x = 0; x < pixels.length; x++) if ((pixels[x] & ALPHA_BITS) !== ALPHA_BITS) return false;
  return true;
}

function samplesOf(compressor: RowCompressor, components: 1 | 3): Samples {
  return { components, bitsPerComponent: 8, encoding: "png", data: compressor.finish() };
}

/** Takes a picture row by row, and encodes it without loss in the smallest form that holds it. */
export class RasterEncoder {
  readonly #size: Size;
  readonly #checkpoint: () => void;
  /** A row is encoded when the one below it has come. Beyond the picture, rows are clear. */
  readonly #window: [above: PixelRow, middle: PixelRow, below: PixelRow];
  #rowCount = 0;
  #color: IndexedRows | RowCompressor;
  /** Absent while all is opaque. */
  #alpha: RowCompressor | undefined = undefined;

  constructor({ width, height }: Size, checkpoint: () => void) {
    this.#size = { width, height };
    this.#checkpoint = checkpoint;
    this.#window = [new PixelRow(width), new PixelRow(width), new PixelRow(width)];
    this.#color = new IndexedRows(this.#size);
  }

  /** `fill` must set every pixel of the row that it is given. */
  addRow(fill: (row: PixelRow) => void): void {
    this.#window.push(...this.#window.splice(0, 1));
    fill(this.#window[2]);
    if (this.#rowCount++ > 0) this.#encodeMiddle();
  }

  finish(): Raster {
    this.addRow(({ pixels }) => pixels.fill(0));
    const color = this.#color instanceof IndexedRows ? this.#encodeFewColors(this.#color) : samplesOf(this.#color, 3);
    return { ...this.#size, color, alpha: this.#alpha && samplesOf(this.#alpha, 1) };
  }

  #encodeMiddle(): void {
    const [above, row] = this.#window;
    if (!isOpaque(row)) {
      bleedIntoClearPixels(this.#window);
      this.#alpha ??= this.#opaqueRows(this.#rowCount - 2);
    }
    this.#alpha?.addChannel(row.bytes, above.bytes, ALPHA);
    if (this.#color instanceof IndexedRows) {
      if (this.#color.add(row)) return;
      const compressor = this.#compressor(3);
      this.#color.replay((earlier, aboveIt) => compressor.addColor(earlier, aboveIt));
      this.#color = compressor;
    }
    this.#color.addColor(row.bytes, above.bytes);
  }

  #opaqueRows(count: number): RowCompressor {
    const compressor = this.#compressor(1);
    const opaque = new Uint8Array(this.#size.width).fill(255);
    for (let y = 0; y < count; y++) compressor.addPlain(opaque);
    return compressor;
  }

  #encodeFewColors(rows: IndexedRows): Samples {
    const compressor = this.#compressor(1);
    if (rows.isGray) {
      rows.replay((row, above) => compressor.addChannel(row, above, 0));
      return samplesOf(compressor, 1);
    }
    for (let y = 0; y < rows.rowCount; y++) compressor.addPlain(rows.indexesOf(y));
    return { ...samplesOf(compressor, 1), palette: rows.palette };
  }

  #compressor(components: number): RowCompressor {
    return new RowCompressor(this.#size.width * components, this.#size.height, this.#checkpoint);
  }
}

/** Encodes a picture that is in memory. `fill` gets each row clear. */
export async function encodeRows(
  size: Size,
  fill: (row: PixelRow, y: number) => void,
  job: DecodingJob,
): Promise<Raster> {
  const encoder = new RasterEncoder(size, job.checkpoint);
  const rowsBetweenPauses = Math.ceil(PIXELS_BETWEEN_PAUSES / size.width);
  for (let y = 0; y < size.height; y++) {
    if (y % rowsBetweenPauses === 0) await job.pause();
    encoder.addRow((row) => {
      row.pixels.fill(0);
      fill(row, y);
    });
  }
  return encoder.finish();
}

/** As libraries give them: laid out like the rows of `PixelRow`. */
export interface Pixels extends Size {
  readonly data: Uint8Array | Uint8ClampedArray;
}

/** Is empty above and below the picture. */
export function rowOf({ width, data }: Pixels, y: number): Pixels["data"] {
  return y < 0 ? data.subarray(0, 0) : data.subarray(4 * width * y, 4 * width * (y + 1));
}

export function encodePixels(pixels: Pixels, job: DecodingJob): Promise<Raster> {
  return encodeRows(pixels, ({ bytes }, y) => bytes.set(rowOf(pixels, y)), job);
}
