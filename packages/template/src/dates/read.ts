// Reads dates as programs and spreadsheets write them.
import { type IsoDate, parseIsoDate } from "@fulgur/api";
import { Fault } from "../faults.js";
import type { Run } from "../run/run.js";
import { numberOf } from "../values/amounts.js";
import { isNumeric } from "../values/numbers.js";
import { describe, quote, toUnescapedText } from "../values/text.js";

const MONTHS = "january february march april may june july august september october november december".split(" ");
const DATE_AND_TIME =
  /^(\w{1,9})([-/. ]) ?(\w{1,9})(?:,? |\2 ?)(\d{1,4})(?:,? (\d{1,2})(:\d\d(?::\d\d)?)(?:\s?([ap])m)?)?$/i;

/** As seconds, numbers in this range lie between 1973 and 2286. */
const LIKELY_SECONDS = { from: 1e8, to: 1e10 };

function monthOf(name: string): number | undefined {
  const index = MONTHS.findIndex((month) => name.length >= 3 && month.startsWith(name.toLowerCase()));
  return index < 0 ? undefined : index + 1;
}

/** Years of two digits lie from 1950 to 2049, as in Windows. Near the turn, a date of birth is as likely as a term. */
function fullYear(run: Run, year: string, text: string): string {
  if (year.length !== 2) return year;
  const full = `${Number(year) < 50 ? 20 : 19}${year}`;
  if (Number(year) >= 40 && Number(year) < 70)
    run.suspect(`The year of ${quote(text)} is taken for ${full}. Give it four digits to be sure.`);
  return full;
}

/** With dots the day comes first wherever they are usual. With slashes, a guess would be wrong for half the world. */
function isDayFirst(text: string, [first, separator, second, year]: readonly string[], order: unknown): boolean {
  if (order !== undefined) return order === "dmy";
  if (separator === ".") return true;
  if (Number(second) > 12) return false;
  // 25/11/26 could start with its year.
  if (year.length === 4 && (Number(first) > 12 || Number(first) === Number(second))) return true;
  throw new Fault(`"${text}" is not a date until it is known whether the day comes first; add order="dmy" or "mdy"`);
}

function toIso(run: Run, text: string, order: unknown): string {
  const [, first, separator, second, last, hour, rest, half] = DATE_AND_TIME.exec(text) ?? [];
  const hours = half && Number(hour) <= 12 ? (Number(hour) % 12) + (/p/i.test(half) ? 12 : 0) : hour;
  const twoDigits = (part: string | number) => String(part).padStart(2, "0");
  const join = (year: string, month: string | number, day: string) =>
    `${fullYear(run, year, text)}-${twoDigits(month)}-${twoDigits(day)}${hour ? `T${twoDigits(hours)}${rest}` : ""}`;
  if (!last) return text;
  if (/^\d{4}$/.test(first)) return join(first, monthOf(second) ?? second, last);
  const [monthBefore, monthAfter] = [monthOf(first), monthOf(second)];
  if (monthBefore) return join(last, monthBefore, second);
  if (monthAfter) return join(last, monthAfter, first);
  if (!/^\d+$/.test(first + second)) return text;
  return isDayFirst(text, [first, separator, second, last], order)
    ? join(last, second, first)
    : join(last, first, second);
}

function doubtMilliseconds(run: Run, count: number): void {
  const outcome = `The number ${count} is taken for milliseconds, which gives a date early in 1970.`;
  if (count >= LIKELY_SECONDS.from && count < LIKELY_SECONDS.to)
    run.suspect(`${outcome} It looks like Unix seconds: add unit="s".`);
  else if (count > 0 && count < LIKELY_SECONDS.from && count % 60_000 !== 0)
    run.suspect(`${outcome} Give a date such as 2026-03-31, or add unit="ms" if that is meant.`);
}

function parse(run: Run, value: unknown, order: unknown, unit: unknown): IsoDate | undefined {
  if (value instanceof Date) return { date: value, hasOffset: true };
  const count = isNumeric(value) || typeof value === "bigint" || unit !== undefined ? numberOf(run, value) : undefined;
  if (count === undefined) return parseIsoDate(toIso(run, toUnescapedText(run, value).trim(), order));
  if (unit === undefined) doubtMilliseconds(run, Number(count));
  return { date: new Date(unit === "s" ? Math.round(Number(count) * 1000) : Number(count)), hasOffset: true };
}

/** `order` settles a date such as 01/02/2024, and `unit` a number. */
export function toDate(run: Run, value: unknown, order: unknown, unit: unknown): IsoDate {
  if (order !== undefined && order !== "dmy" && order !== "mdy")
    throw new Fault(`the order must be "dmy" or "mdy", not ${describe(order)}`);
  if (unit !== undefined && unit !== "s" && unit !== "ms")
    throw new Fault(`the unit must be "s" or "ms", not ${describe(unit)}`);
  const parsed = parse(run, value, order, unit);
  if (parsed && !Number.isNaN(parsed.date.getTime())) return parsed;
  const advice = /^\d{9,10}$/.test(String(value)) ? 'for Unix seconds, add unit="s"' : undefined;
  const shown = value instanceof Date ? "the value" : describe(value);
  throw new Fault(`${shown} is not a date; ${advice ?? "give one such as 2025-03-31 or 2025-03-31T09:30:00Z"}`);
}
