import { canonicalLocale, isTimeZone } from "@fulgur/api";
import { Fault } from "../faults.js";
import type { Run } from "../run/run.js";
import { quote, toText } from "../values/text.js";

export const DEFAULT_LOCALE = "en-US";
const STEPS_TO_FORMAT = 100;
const STEPS_TO_MAKE_FORMATTER = 20_000;
/** The most that `Intl.NumberFormat` prints in Node.js 20. */
export const MAX_DIGITS = 20;

/** That of a filter's argument, or else of the option. */
export const localeOf = (run: Run, given: unknown) =>
  given === undefined ? (run.settings.locale ?? DEFAULT_LOCALE) : toText(run, given);

export const timeZoneOf = (run: Run, given: unknown) =>
  given === undefined ? (run.settings.timeZone ?? "UTC") : toText(run, given);

function checked(locale: string): string {
  const known = canonicalLocale(locale);
  if (known) return known;
  throw new Fault(`the locale ${quote(locale)} is unknown; give one such as "en-GB" or "de-DE"`);
}

function cached<Formatter extends object>(run: Run, kind: new () => Formatter, key: string, make: () => Formatter) {
  const { formatters } = run.settings.cache;
  run.budget.step(STEPS_TO_FORMAT);
  // Whether or not it is cached, since a cache must never decide a result.
  run.budget.stepOnceFor(key, STEPS_TO_MAKE_FORMATTER);
  const known = formatters.get(key);
  if (known instanceof kind) return known;
  run.settings.job.checkpoint();
  const formatter = make();
  formatters.set(key, formatter);
  return formatter;
}

export interface NumberStyle
  extends Pick<Intl.NumberFormatOptions, "style" | "currency" | "currencyDisplay" | "currencySign"> {
  /** After the point. Without it, as many as the number has. */
  readonly digits?: number;
}

export function numberFormat(run: Run, locale: string, given: NumberStyle): Intl.NumberFormat {
  const { style, currency = "", currencyDisplay = "", currencySign = "", digits } = given;
  return cached(
    run,
    Intl.NumberFormat,
    `${style}${currency}${currencyDisplay}${currencySign}${digits} ${locale}`,
    () => {
      const places = { minimumFractionDigits: digits ?? 0, maximumFractionDigits: digits ?? MAX_DIGITS };
      return new Intl.NumberFormat(checked(locale), { signDisplay: "negative", ...given, ...places });
    },
  );
}

export const dateFormat = (run: Run, locale: string, options: Intl.DateTimeFormatOptions & { timeZone: string }) =>
  cached(run, Intl.DateTimeFormat, `date ${locale} ${JSON.stringify(options)}`, () => {
    if (options.timeZone === "UTC" || isTimeZone(options.timeZone))
      return new Intl.DateTimeFormat(checked(locale), options);
    throw new Fault(`the time zone ${quote(options.timeZone)} is unknown; give one such as "Europe/Berlin"`);
  });

export const pluralRules = (run: Run, locale: string) =>
  cached(
    run,
    Intl.PluralRules,
    `plural ${locale}`,
    () => new Intl.PluralRules(canonicalLocale(locale) ?? DEFAULT_LOCALE),
  );
