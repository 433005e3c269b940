import { Fault } from "../faults.js";
import { localeOf, MAX_DIGITS, numberFormat } from "../formats/intl.js";
import { formatValue, parseSpecification } from "../formats/specification.js";
import { type Routine, withOptions } from "../run/arguments.js";
import type { Run } from "../run/run.js";
import { toInteger, toNumber } from "../values/amounts.js";
import { Cell, isBlank, isTruthy } from "../values/kinds.js";
import { digitsOf, isAsTyped, isWhole, type Numeric, shift, shownDigitsOf } from "../values/numbers.js";
import { describe, toText } from "../values/text.js";

const DISPLAYS = ["symbol", "narrowSymbol", "code", "name"] as const;

/**
 * The currencies whose minor unit is not a hundredth, by ISO 4217. Intl has the digits of everyday use instead, and would
 * round HUF 99.45 to 99. https://www.six-group.com/en/products-services/financial-information/data-standards.html
 */
const MINOR_DIGITS = new Map(
  Object.entries({
    0: "BIF CLP DJF GNF ISK JPY KMF KRW PYG RWF UGX UYI VND VUV XAF XOF XPF ADP BEF BYR ESP ITL LUF PTE TRL",
    3: "BHD IQD JOD KWD LYD OMR TND",
    4: "CLF UYW",
  }).flatMap(([digits, codes]) => codes.split(" ").map((code) => [code, Number(digits)])),
);

/** Intl rounds a string of digits exactly, at any length. */
function spelt(number: Numeric, digitsToShow: typeof digitsOf): Intl.StringNumericLiteral {
  const text = String(number);
  return (isAsTyped(number, text) ? text : digitsToShow(number).toFixed()) as Intl.StringNumericLiteral;
}

const toDigitCount = (run: Run, given: unknown) =>
  isBlank(given) ? undefined : toInteger(run, given, "digits", 0, MAX_DIGITS);

/** A spreadsheet's amount may say which currency it is in. */
function doubtCurrency(run: Run, { text }: Cell, code: string): void {
  const [sign] = /\p{Sc}|\b[A-Z]{3}\b/u.exec(text.normalize("NFKC")) ?? [];
  if (sign === undefined || sign === code) return;
  const format = numberFormat(run, "en-US", { style: "currency", currency: code, currencyDisplay: "narrowSymbol" });
  if (!format.format(0).includes(sign)) run.suspect(`The amount ${describe(text)} is printed as one in ${code}.`);
}

const currency = withOptions(
  ["code", "locale", "digits", "minor", "display", "accounting"],
  (run, value, givenCode, locale, digits, minor, display = "symbol", accounting) => {
    const code = toText(run, givenCode).toUpperCase();
    if (!/^[A-Z]{3}$/.test(code)) throw new Fault('it needs a code of three letters, as in currency("EUR")');
    const currencyDisplay = DISPLAYS.find((known) => known === display);
    if (!currencyDisplay) throw new Fault(`display must be ${DISPLAYS.join(", ")}, not ${describe(display)}`);
    if (value instanceof Cell) doubtCurrency(run, value, code);
    const minorDigits = MINOR_DIGITS.get(code) ?? 2;
    const amount = toNumber(run, value);
    if (isTruthy(minor) && !isWhole(amount))
      run.suspect(
        `With minor=true an amount is a count of cents, but ${describe(amount)} has a fraction. Round it first.`,
      );
    const format = numberFormat(run, localeOf(run, locale), {
      style: "currency",
      currency: code,
      currencyDisplay,
      currencySign: isTruthy(accounting) ? "accounting" : undefined,
      digits: toDigitCount(run, digits) ?? minorDigits,
    });
    return format.format(spelt(isTruthy(minor) ? shift(amount, -minorDigits) : amount, digitsOf));
  },
);

/** A number in the locale's place is the digits: `percent(1)`. */
const localised = (style: "decimal" | "percent"): Routine =>
  withOptions(["locale", "digits"], (run, value, first, second) => {
    const locale = typeof first === "number" ? second : first;
    const digits = typeof first === "number" ? first : second;
    const number = toNumber(run, value);
    const format = numberFormat(run, localeOf(run, locale), { style, digits: toDigitCount(run, digits) });
    return format.format(spelt(number, isBlank(digits) ? shownDigitsOf : digitsOf));
  });

export const MONEY_FILTERS = {
  currency,
  number: localised("decimal"),
  percent: localised("percent"),
  numformat: withOptions(["format"], (run, value, format = ",") =>
    formatValue(run, value, parseSpecification(toText(run, format).replace(/^\{:(.*)\}$/, "$1"))),
  ),
};
