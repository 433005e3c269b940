// Reads numbers as people write them: 1234.5, 1234,5, 1,234.50, 1.234,50, 1 234,50 and 1'234.50.
import { badRecord } from "./record.js";

export type DecimalSeparator = "." | ",";

const PATTERNS = {
  ".": /^([-+−]?)(\d*|[1-9]\d{0,2}(?:(?:[,\s'’]\d{3})+|(?:,\d\d)+,\d{3}))(?:\.(\d+))?(e[-+]?\d+)?$/i,
  ",": /^([-+−]?)(\d*|[1-9]\d{0,2}(?:[.\s'’]\d{3})+)(?:,(\d+))?(e[-+]?\d+)?$/i,
};

/** A double holds this many digits faithfully. */
const MAX_DIGITS = 15;

/** The number in JavaScript's spelling, if the text is one with this separator. */
function respell(text: string, separator: DecimalSeparator): string | undefined {
  const [, sign, whole = "", fraction, exponent = ""] = PATTERNS[separator].exec(text.normalize("NFKC")) ?? [];
  if (!whole && !fraction) return undefined;
  const digits = whole.replace(/\D/g, "") || "0";
  return `${sign && sign !== "+" ? "-" : ""}${digits}${fraction ? `.${fraction}` : ""}${exponent}`;
}

/** The separator that a value gives away. `1,234` could have either. */
function separatorOf(text: string): DecimalSeparator | undefined {
  const [withPoint, withComma] = [respell(text, "."), respell(text, ",")];
  if (withPoint === undefined) return withComma === undefined ? undefined : ",";
  return withComma === undefined ? "." : undefined;
}

export class NumberReader {
  readonly #given: DecimalSeparator | undefined;
  readonly #isCommaDelimited: boolean;
  readonly #seen = new Set<DecimalSeparator>();

  constructor(given: DecimalSeparator | undefined, delimiter: string) {
    this.#given = given;
    this.#isCommaDelimited = delimiter === ",";
  }

  /** Notes what a value says about the file's separator. */
  learnFrom(text: string): void {
    const separator = separatorOf(text);
    if (separator) this.#seen.add(separator);
  }

  /** Text that is no number stays as typed, and so do `007` and digits that a double would lose. */
  read(text: string, column: string): number | string {
    this.learnFrom(text);
    const spelling = respell(text, separatorOf(text) ?? this.#settle(text, column));
    if (spelling === undefined || /^-?0\d/.test(spelling)) return text;
    return spelling.replace(/\..*|\D/g, "").length > MAX_DIGITS ? spelling : Number(spelling);
  }

  #settle(text: string, column: string): DecimalSeparator {
    if (this.#given) return this.#given;
    const [withPoint, withComma] = [respell(text, "."), respell(text, ",")];
    if (withPoint === withComma) return ".";
    if (this.#seen.size === 1) return [...this.#seen][0];
    if (this.#seen.size === 0 && this.#isCommaDelimited && !text.includes(",")) return ".";
    throw badRecord(
      `The value ${text} of ${column} could be ${withPoint} or ${withComma}, and the file does not show which. ` +
        'Set decimalSeparator (--decimal-separator) to "." or ",".',
    );
  }
}
