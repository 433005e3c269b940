import { constants, deflateRawSync, deflateSync } from "node:zlib";

const FILTER_NONE = 0;
const FILTER_UP = 2;
const BAND_BYTES = 2 ** 20;
const ZLIB_HEADER = Uint8Array.of(0x78, 0x5e);
const ADLER_MODULUS = 65_521;
/** So many bytes cannot make the sums overflow 31 bits. */
const ADLER_RUN = 3800;

/** https://www.rfc-editor.org/rfc/rfc1950#section-8.2 */
function adler32(bytes: Uint8Array, previous: number): number {
  let low = previous & 0xffff;
  let high = previous >>> 16;
  for (let at = 0; at < bytes.length; ) {
    for (const end = Math.min(at + ADLER_RUN, bytes.length); at < end; at++) {
      low = (low + bytes[at]) | 0;
      high = (high + low) | 0;
    }
    low %= ADLER_MODULUS;
    high %= ADLER_MODULUS;
  }
  return (high << 16) | low;
}

/** Makes the data of a PNG from rows, a band at a time, so that a large picture is never whole in memory. */
export class RowCompressor {
  readonly #band: Uint8Array;
  readonly #checkpoint: () => void;
  readonly #pieces: Uint8Array[] = [ZLIB_HEADER];
  #length = 0;
  #checksum = 1;

  constructor(rowBytes: number, height: number, checkpoint: () => void) {
    const stride = 1 + rowBytes;
    this.#band = new Uint8Array(stride * Math.max(1, Math.min(height, Math.floor(BAND_BYTES / stride))));
    this.#checkpoint = checkpoint;
  }

  addPlain(row: Uint8Array): void {
    this.#startRow(FILTER_NONE);
    this.#band.set(row, this.#length);
    this.#length += row.length;
  }

  /** Of rows of RGBA. A sample is stored as its difference from the one above, which suits photographs and flat colour. */
  addChannel(row: Uint8Array, above: Uint8Array, channel: number): void {
    this.#startRow(FILTER_UP);
    const band = this.#band;
    let to = this.#length;
    for (let at = channel; at < row.length; at += 4) band[to++] = row[at] - above[at];
    this.#length = to;
  }

  /** Like `addChannel`, for red, green and blue. */
  addColor(row: Uint8Array, above: Uint8Array): void {
    this.#startRow(FILTER_UP);
    const band = this.#band;
    let to = this.#length;
    for (let at = 0; at < row.length; at += 4, to += 3) {
      band[to] = row[at] - above[at];
      band[to + 1] = row[at + 1] - above[at + 1];
      band[to + 2] = row[at + 2] - above[at + 2];
    }
    this.#length = to;
  }

  finish(): Uint8Array {
    if (this.#pieces.length === 1) return deflateSync(this.#band);
    this.#compressBand(constants.Z_FINISH);
    const checksum = Buffer.alloc(4);
    checksum.writeInt32BE(this.#checksum);
    return Buffer.concat([...this.#pieces, checksum]);
  }

  #startRow(filter: number): void {
    if (this.#length === this.#band.length) this.#compressBand(constants.Z_SYNC_FLUSH);
    this.#band[this.#length++] = filter;
  }

  /** A flushed piece ends on a whole byte, so the next can follow it. */
  #compressBand(finishFlush: number): void {
    this.#checkpoint();
    const rows = this.#band.subarray(0, this.#length);
    this.#checksum = adler32(rows, this.#checksum);
    // On a large picture, zlib's usual level takes far longer than the rest of a render, and saves little.
    this.#pieces.push(deflateRawSync(rows, { level: 3, finishFlush }));
    this.#length = 0;
  }
}
