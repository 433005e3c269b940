// Reads numbers as people write them: 1234.5, 1234,5, 1,234.50, 1.234,50, 1 234,50 and 1'234.50, with a currency sign,
// and with brackets or a trailing minus for a debit.

export type DecimalSeparator = "." | ",";

const PATTERNS = {
  ".": /^([-+−]?)(\d*|[1-9]\d{0,2}(?:(?:[,\s'’]\d{3})+|(?:,\d\d)+,\d{3}))(?:\.(\d+))?(e[-+]?\d+)?$/i,
  ",": /^([-+−]?)(\d*|[1-9]\d{0,2}(?:[.\s'’]\d{3})+)(?:,(\d+))?(e[-+]?\d+)?$/i,
};

/** A double holds this many digits faithfully. */
const MAX_DIGITS = 15;

const CURRENCY = String.raw`(?:[A-Z]{0,2}\p{Sc}|[A-Z]{3}|S?Fr\.?|kr\.?|zł|Kč|Ft|lei|лв\.?|руб\.?|грн\.?|円|元|원|Rs\.?|Rp|RM)`;
const BEFORE = new RegExp(String.raw`^([-−+(]?)\s*(${CURRENCY}?)\s*([-−(]?)\s*`, "u");
const AFTER = new RegExp(String.raw`\s*([-−)]?)\s*(${CURRENCY}?)\s*([-−)]?)$`, "u");
const MAX_DECORATED_LENGTH = 60;

let currencyCodes: ReadonlySet<string> | undefined;

function isCurrency(sign: string): boolean {
  if (!/^[A-Z]{3}$/.test(sign)) return true;
  currencyCodes ??= new Set(Intl.supportedValuesOf("currency"));
  return currencyCodes.has(sign);
}

/** Without its currency, and with a minus in front if it has one anywhere. Any other text stays as it is. */
export function undecorated(text: string): string {
  if (text.length > MAX_DECORATED_LENGTH || /^[-−+]?[\d.,].*\d$|^-?\d$/.test(text)) return text;
  // Excel's accounting format shows zero as a dash.
  if (/^\p{Sc}\s*[-–]$|^[-–]\s*\p{Sc}$/u.test(text)) return "0";
  // 12.- is a round amount in Switzerland, and no debit.
  const written = text.replace(/(?<=\d)[.,][-–]{1,2}(?=\s|\p{Sc}|$)/u, "");
  const [start = "", outer, sign, inner] = BEFORE.exec(written) ?? [];
  const [end = "", closing, unit, last] = AFTER.exec(written.slice(start.length)) ?? [];
  const marks = [outer, inner, closing, last].join("").replace("−", "-");
  const isAmount = ["", "+", "-", "()"].includes(marks) && !(sign && unit) && isCurrency(sign + unit);
  const digits = written.slice(start.length, written.length - end.length);
  return isAmount && digits !== "" ? (marks === "" || marks === "+" ? "" : "-") + digits : text;
}

/** Such as `0,00`, `€ 0.00`, `0 %` or a lone dash. */
export const isZero = (text: string) =>
  /^[-–]$|^[-−+]?(?=[.,]?0)0*[.,]?0*(?:e[-+]?\d+)?\s?%?$/i.test(undecorated(text));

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
    const separator = separatorOf(undecorated(text));
    if (separator) this.#seen.add(separator);
  }

  /** Undefined for text that is no number, and for `007`. Digits that a double would lose are given as text. */
  read(typed: string, column: string): number | string | { ambiguity: string } | undefined {
    this.learnFrom(typed);
    const text = undecorated(typed);
    const separator = separatorOf(text) ?? this.#settle(text);
    if (!separator) {
      const readings = `${respell(text, ".")} or ${respell(text, ",")}`;
      const advice = 'Set decimalSeparator (--decimal-separator) to "." or ",".';
      return {
        ambiguity: `The value ${typed} of ${column} could be ${readings}, and the file does not show which. ${advice}`,
      };
    }
    const spelling = respell(text, separator);
    if (spelling === undefined || /^-?0\d/.test(spelling)) return undefined;
    return spelling.replace(/\..*|\D/g, "").length > MAX_DIGITS ? spelling : Number(spelling);
  }

  #settle(text: string): DecimalSeparator | undefined {
    if (this.#given) return this.#given;
    if (respell(text, ".") === respell(text, ",")) return ".";
    if (this.#seen.size === 1) return [...this.#seen][0];
    return this.#seen.size === 0 && this.#isCommaDelimited && !text.includes(",") ? "." : undefined;
  }
}
