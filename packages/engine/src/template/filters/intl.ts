import type { TemplateCache } from "../cache.js";
import { type Filter, toText, withParameters } from "../values.js";
import { toDate } from "./dates.js";
import { toDecimal } from "./decimal.js";

const DEFAULT_LOCALE = "en-US";
const STYLES = ["short", "medium", "long", "full"] as const;

/** For a locale that it lacks, Intl would quietly use the machine's. */
function checkLocale(given: string): string {
  const locale = given.replaceAll("_", "-");
  const isWellFormed = /^[a-z]{2,3}(-[a-z\d]{1,8})*$/i.test(locale);
  if (isWellFormed && Intl.NumberFormat.supportedLocalesOf(locale).length > 0) return locale;
  throw new Error(`the locale "${given}" is unknown; give one such as "en-GB" or "de-DE"`);
}

export class Formatters {
  readonly #cache: TemplateCache["formatters"];

  constructor(cache: TemplateCache["formatters"]) {
    this.#cache = cache;
  }

  number(locale: unknown, options: Intl.NumberFormatOptions): Intl.NumberFormat {
    const key = `number ${locale} ${JSON.stringify(options)}`;
    const cached = this.#cache.get(key);
    if (cached instanceof Intl.NumberFormat) return cached;
    const format = new Intl.NumberFormat(checkLocale(toText(locale)), { signDisplay: "negative", ...options });
    this.#cache.set(key, format);
    return format;
  }

  date(locale: unknown, options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
    const key = `date ${locale} ${JSON.stringify(options)}`;
    const cached = this.#cache.get(key);
    if (cached instanceof Intl.DateTimeFormat) return cached;
    const format = new Intl.DateTimeFormat(checkLocale(toText(locale)), options);
    this.#cache.set(key, format);
    return format;
  }
}

function parseStyle(style: string): Intl.DateTimeFormatOptions {
  const words = style.trim().split(/\s+/);
  const [dateStyle, timeStyle] = words.map((word) => STYLES.find((known) => known === word));
  if (dateStyle && words.length === (timeStyle ? 2 : 1)) return { dateStyle, timeStyle };
  throw new Error(`the style must be iso, ${STYLES.join(", ")}, or two of those for date and time, not "${style}"`);
}

function isoDay(date: Date, timeZone: string, formatters: Formatters): string {
  const format = formatters.date(DEFAULT_LOCALE, { year: "numeric", month: "2-digit", day: "2-digit", timeZone });
  const parts = new Map(format.formatToParts(date).map(({ type, value }) => [type, value]));
  return `${parts.get("year")}-${parts.get("month")}-${parts.get("day")}`;
}

export function intlFilters(formatters: Formatters): Record<string, Filter> {
  return {
    currency: withParameters(["code", "locale"], (value, { code, locale = DEFAULT_LOCALE }) => {
      if (!/^[a-z]{3}$/i.test(toText(code))) throw new Error('it needs a code of three letters, as in currency("EUR")');
      return formatters.number(locale, { style: "currency", currency: toText(code) }).format(toDecimal(value));
    }),

    number: withParameters(["locale", "digits"], (value, { locale = DEFAULT_LOCALE, digits }) => {
      const [least, most] = digits === undefined ? [0, 20] : [Number(digits), Number(digits)];
      const format = formatters.number(locale, { minimumFractionDigits: least, maximumFractionDigits: most });
      return format.format(toDecimal(value));
    }),

    date: withParameters(["style", "locale", "timeZone", "order"], (value, parameters) => {
      const { style = "medium", locale = DEFAULT_LOCALE } = parameters;
      const { date, hasOffset } = toDate(value, parameters.order);
      // 31 March, written without an offset, is 31 March in every time zone.
      const timeZone = hasOffset ? toText(parameters.timeZone ?? "UTC") : "UTC";
      if (style === "iso") return isoDay(date, timeZone, formatters);
      return formatters.date(locale, { ...parseStyle(toText(style)), timeZone }).format(date);
    }),
  };
}
