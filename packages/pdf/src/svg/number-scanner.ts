// Lists of numbers, as in path data and `points`: https://svgwg.org/svg2-draft/paths.html#PathDataBNF
const SPACE = 0x20;
const PLUS = 0x2b;
const COMMA = 0x2c;
const MINUS = 0x2d;
const POINT = 0x2e;
const ZERO = 0x30;
const UPPER_E = 0x45;
const LOWER_E = 0x65;
/** Up to this many, the digits and their power of ten are exact, and so their quotient is rounded rightly. */
const EXACT_DIGITS = 15;
const EXPONENT = /e[+-]?\d+/iy;

/** Reads without making strings or arrays, since one path may have a million numbers. */
export class NumberScanner {
  readonly #text: string;
  #position = 0;

  constructor(text: string) {
    this.#text = text;
    this.#skipSpaces();
  }

  /** `undefined`, with nothing read, unless a finite number comes next. */
  number(): number | undefined {
    const start = this.#position;
    let code = this.#codeAt(start);
    const sign = code === MINUS ? -1 : 1;
    let end = code === MINUS || code === PLUS ? start + 1 : start;
    let whole = 0;
    let digits = 0;
    let divisor = 0;
    for (; ; end++) {
      code = this.#codeAt(end);
      if (code >= ZERO && code <= ZERO + 9) {
        whole = whole * 10 + (code - ZERO);
        digits++;
        divisor *= 10;
      } else if (code === POINT && divisor === 0) divisor = 1;
      else break;
    }
    if (digits === 0) return undefined;
    let value = divisor > 1 ? (sign * whole) / divisor : sign * whole;
    if (digits > EXACT_DIGITS || code === LOWER_E || code === UPPER_E) {
      EXPONENT.lastIndex = end;
      if (EXPONENT.test(this.#text)) end = EXPONENT.lastIndex;
      value = Number(this.#text.slice(start, end));
      if (!Number.isFinite(value)) return undefined;
    }
    this.#moveOnFrom(end);
    return value;
  }

  /** An arc's flag, which needs nothing between it and the next number. */
  flag(): number | undefined {
    const value = this.#codeAt(this.#position) - ZERO;
    if (value !== 0 && value !== 1) return undefined;
    this.#moveOnFrom(this.#position + 1);
    return value;
  }

  /** The code of the next character if it is past the digits, as a letter is. */
  letter(): number | undefined {
    const code = this.#codeAt(this.#position);
    if (code <= ZERO + 9) return undefined;
    this.#position++;
    this.#skipSpaces();
    return code;
  }

  /** Reading past the end would give NaN, and make the engine drop its optimised code. */
  #codeAt(position: number): number {
    return position < this.#text.length ? this.#text.charCodeAt(position) : -1;
  }

  #moveOnFrom(position: number): void {
    this.#position = position;
    if (this.#skipSpaces() !== COMMA) return;
    this.#position++;
    this.#skipSpaces();
  }

  /** Gives the code of what follows them. */
  #skipSpaces(): number {
    let code = this.#codeAt(this.#position);
    while (code >= 0 && code <= SPACE) code = this.#codeAt(++this.#position);
    return code;
  }
}

/** The numbers before the first fault. */
export function parseNumbers(text = ""): number[] {
  const scanner = new NumberScanner(text);
  const numbers: number[] = [];
  for (let value = scanner.number(); value !== undefined; value = scanner.number()) numbers.push(value);
  return numbers;
}
