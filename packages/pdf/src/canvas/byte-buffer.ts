const SPACE = 0x20;
const MINUS = 0x2d;
const POINT = 0x2e;
const ZERO = 0x30;
const POWERS_OF_TEN = [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9];
export const MAX_DECIMALS = POWERS_OF_TEN.length - 1;
/** Implementation limits of ISO 32000-1, C.2, and for reals of PDF/A-1. */
const LARGEST_INTEGER = 2 ** 31 - 1;
const LARGEST_REAL = 32767;
const LONGEST_NUMBER = 24;
/** Small enough to come from Node's pool. */
const FIRST_CAPACITY = 2048;

export function roundTo(value: number, decimals: number): number {
  return Math.round(value * POWERS_OF_TEN[decimals]) / POWERS_OF_TEN[decimals];
}

/** The nearest number that a PDF can hold, since a document may give any. What is not a number becomes 0. */
export function inRange(value: number): number {
  return Math.max(-LARGEST_INTEGER, Math.min(value, LARGEST_INTEGER)) || 0;
}

function digitCount(whole: number): number {
  let digits = 1;
  for (let rest = whole; rest >= 10; rest = (rest / 10) | 0) digits++;
  return digits;
}

/** The bytes of a content stream, written without making strings. */
export class ByteBuffer {
  #bytes: Uint8Array = Buffer.allocUnsafe(FIRST_CAPACITY);
  #length = 0;

  get length(): number {
    return this.#length;
  }

  byte(value: number): void {
    if (this.#length === this.#bytes.length) this.#grow(1);
    this.#bytes[this.#length++] = value;
  }

  ascii(text: string): void {
    if (this.#length + text.length > this.#bytes.length) this.#grow(text.length);
    const bytes = this.#bytes;
    let end = this.#length;
    for (let index = 0; index < text.length; index++) bytes[end++] = text.charCodeAt(index);
    this.#length = end;
  }

  /** Writes a number and a space. */
  number(value: number, decimals: number): void {
    this.bareNumber(value, decimals);
    this.#bytes[this.#length++] = SPACE;
  }

  /** Writes a number in its shortest form, such as `-.5`. What is not a number becomes 0. */
  bareNumber(value: number, decimals: number): void {
    if (Math.abs(value) < LARGEST_REAL && value === Math.floor(value)) {
      this.integer(value);
      return;
    }
    if (this.#length + LONGEST_NUMBER > this.#bytes.length) this.#grow(LONGEST_NUMBER);
    const magnitude = Math.min(Math.abs(value), LARGEST_INTEGER) || 0;
    let places = magnitude < LARGEST_REAL ? decimals : 0;
    const unit = POWERS_OF_TEN[places];
    const scaled = Math.round(magnitude * unit);
    const whole = Math.floor(scaled / unit) | 0;
    let fraction = (scaled - whole * unit) | 0;
    if (value < 0 && scaled > 0) this.#bytes[this.#length++] = MINUS;
    if (whole > 0 || fraction === 0) this.#digits(whole, digitCount(whole));
    if (fraction === 0) return;
    for (; fraction % 10 === 0; places--) fraction = (fraction / 10) | 0;
    this.#bytes[this.#length++] = POINT;
    this.#digits(fraction, places);
  }

  /** Writes a whole number of 32 bits, without a space. */
  integer(value: number): void {
    if (this.#length + LONGEST_NUMBER > this.#bytes.length) this.#grow(LONGEST_NUMBER);
    if (value < 0) this.#bytes[this.#length++] = MINUS;
    const magnitude = Math.min(Math.abs(value), LARGEST_INTEGER) | 0;
    this.#digits(magnitude, digitCount(magnitude));
  }

  /** For a loop that writes bytes itself, from `length` on. It tells where it stopped with `truncate`. */
  withRoomFor(count: number): Uint8Array {
    if (this.#length + count > this.#bytes.length) this.#grow(count);
    return this.#bytes;
  }

  truncate(length: number): void {
    this.#length = length;
  }

  /** A view of what was written, valid until the next write. */
  view(): Uint8Array {
    return this.#bytes.subarray(0, this.#length);
  }

  #digits(value: number, count: number): void {
    const bytes = this.#bytes;
    const start = this.#length;
    let rest = value;
    for (let index = start + count - 1; index >= start; index--) {
      bytes[index] = ZERO + (rest % 10);
      rest = (rest / 10) | 0;
    }
    this.#length = start + count;
  }

  #grow(needed: number): void {
    const larger = Buffer.allocUnsafe(Math.max(this.#bytes.length * 4, this.#length + needed));
    larger.set(this.view());
    this.#bytes = larger;
  }
}
