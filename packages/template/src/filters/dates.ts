import { addToReading, instantOf, readingAt } from "../dates/calendar.js";
import { formatPattern } from "../dates/pattern.js";
import { toDate } from "../dates/read.js";
import { Fault } from "../faults.js";
import { dateFormat, localeOf, timeZoneOf } from "../formats/intl.js";
import { withOptions, withValues } from "../run/arguments.js";
import { NothingToPrint, toInteger } from "../values/amounts.js";
import { quote, toText } from "../values/text.js";

const STYLES = ["short", "medium", "long", "full"] as const;
const UNITS = ["days", "months", "years", "weeks"];

function parseStyle(style: string): Intl.DateTimeFormatOptions {
  const words = style.trim().split(/\s+/);
  const [dateStyle, timeStyle] = words.map((word) => STYLES.find((known) => known === word));
  if (dateStyle && words.length === (timeStyle ? 2 : 1)) return { dateStyle, timeStyle };
  throw new Fault(
    `the style must be iso, ${STYLES.join(", ")}, or two of those for date and time, not ${quote(style)}. ` +
      'For a form of your own, write pattern="dd/MM/yyyy"',
  );
}

const date = withOptions(
  ["style", "locale", "timeZone", "order", "pattern", "unit"],
  (run, value, style, givenLocale, givenZone, order, pattern, unit) => {
    const { date: instant, hasOffset } = toDate(run, value, order, unit);
    // 31 March, written without an offset, is 31 March in every time zone.
    const timeZone = hasOffset ? timeZoneOf(run, givenZone) : "UTC";
    const moment = { run, instant, timeZone, locale: localeOf(run, givenLocale) };
    if (pattern !== undefined && style !== undefined) throw new Fault("it takes a style or a pattern, not both");
    if (pattern !== undefined) return formatPattern(toText(run, pattern), moment);
    const name = toText(run, style ?? "medium");
    if (name === "iso") return formatPattern("yyyy-MM-dd", moment);
    return dateFormat(run, moment.locale, { ...parseStyle(name), timeZone }).format(instant);
  },
);

const addToDate = withValues([...UNITS, "timeZone", "order", "unit"], (run, value, ...given) => {
  const [givenZone, order, unit] = [4, 5, 6].map((index) => given[index] ?? undefined);
  const [days, months, years, weeks] = UNITS.map((name, index) =>
    given[index] === undefined ? 0 : toInteger(run, given[index], name, -1e6, 1e6),
  );
  if (UNITS.every((_name, index) => given[index] === undefined))
    throw run.hasMetUndefined
      ? new NothingToPrint()
      : new Fault("it needs days, weeks, months or years, as in dateadd(days=30)");
  const { date: start, hasOffset } = toDate(run, value, order, unit);
  const timeZone = hasOffset ? timeZoneOf(run, givenZone) : "UTC";
  const reading = addToReading(readingAt(run, start, timeZone), 12 * years + months, 7 * weeks + days);
  if (!(reading.getUTCFullYear() >= 0 && reading.getUTCFullYear() <= 9999))
    throw new Fault("the date would lie outside the years 0 to 9999");
  if (hasOffset) return instantOf(run, reading, timeZone);
  return reading.toISOString().replace(/(?:T00:00:00)?\.000Z$|Z$/, "");
});

export const DATE_FILTERS = { date, dateadd: addToDate };
