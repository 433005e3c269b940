// https://www.unicode.org/reports/tr35/tr35-dates.html#Date_Field_Symbol_Table
import { Fault } from "../faults.js";
import { dateFormat } from "../formats/intl.js";
import type { Run } from "../run/run.js";
import { quote } from "../values/text.js";
import { dayOfYear, isoWeek, readingAt } from "./calendar.js";

export interface Moment {
  readonly run: Run;
  readonly instant: Date;
  readonly locale: string;
  readonly timeZone: string;
}

type Field = (count: number, reading: Date, moment: Moment) => string;

const FIELD = /''|'((?:[^']|'')*)'|([a-zA-Z])\2*/g;
const MAX_PATTERN_LENGTH = 200;

/** Other tools spell these otherwise, and here they would print a wrong date that looks right. */
const SLIPS: readonly (readonly [isIn: (letters: string) => boolean, problem: string])[] = [
  [(letters) => /%[a-z]/i.test(letters), 'is written for strftime. Write it as in "dd/MM/yyyy HH:mm"'],
  [(letters) => /Y/.test(letters) && !/w/.test(letters), "has Y, the year of the week. Write yyyy"],
  [(letters) => /D/.test(letters) && /[MLm]/.test(letters), "has D, the day of the year. Write dd"],
  [(letters) => /m/.test(letters) && !/[HhKks]/.test(letters), "has m, the minute. Write MM for the month"],
  [(letters) => /[Hh]:M/.test(letters), "has M, the month. Write mm for the minute"],
  [(letters) => /ddd/.test(letters), "has ddd. Write EEE or EEEE for the day of the week"],
  [(letters) => /h/.test(letters) && !/a/.test(letters), "has h, which counts to 12, without a. Write HH, or add a"],
];

const digits = (number: number, count: number) => String(number).padStart(count, "0");
const numeric =
  (read: (reading: Date) => number): Field =>
  (count, reading) =>
    digits(read(reading), count);
const year = (number: number, count: number) => digits(count === 2 ? number % 100 : number, count);
const widthOf = (count: number) => (count < 4 ? "short" : count === 4 ? "long" : "narrow");

function partOf({ run, instant, locale, timeZone }: Moment, type: string, options: Intl.DateTimeFormatOptions): string {
  const format = dateFormat(run, locale, { ...options, timeZone, calendar: "gregory" });
  return type === "all"
    ? format.format(instant)
    : (format.formatToParts(instant).find((part) => part.type === type)?.value ?? "");
}

const monthAlone: Field = (count, reading, moment) =>
  count < 3 ? digits(reading.getUTCMonth() + 1, count) : partOf(moment, "all", { month: widthOf(count) });

/** Beside a day, many languages inflect the month's name. Those that number their months keep the word for month. */
const month: Field = (count, reading, moment) => {
  const name = count < 3 ? "" : partOf(moment, "month", { month: widthOf(count), day: "numeric" });
  return /\p{L}/u.test(name) ? name : monthAlone(count, reading, moment);
};

function offset(reading: Date, { instant }: Moment, separator: string): string {
  const minutes = Math.round((reading.getTime() - instant.getTime()) / 60_000);
  const size = Math.abs(minutes);
  return `${minutes < 0 ? "-" : "+"}${digits(Math.floor(size / 60), 2)}${separator}${digits(size % 60, 2)}`;
}

const isoOffset: Field = (count, reading, moment) =>
  offset(reading, moment, count === 3 || count === 5 ? ":" : "").replace(/00$/, count === 1 ? "" : "00");

const FIELDS: Readonly<Record<string, Field>> = {
  y: (count, reading) => year(reading.getUTCFullYear(), count),
  Y: (count, reading) => year(isoWeek(reading).year, count),
  Q: (count, reading) => {
    const quarter = Math.floor(reading.getUTCMonth() / 3) + 1;
    return count < 3 ? digits(quarter, count) : `Q${quarter}`;
  },
  M: month,
  L: monthAlone,
  w: numeric((reading) => isoWeek(reading).week),
  d: numeric((reading) => reading.getUTCDate()),
  D: numeric(dayOfYear),
  E: (count, _reading, moment) => partOf(moment, "weekday", { weekday: widthOf(count), month: "long", day: "numeric" }),
  a: (_count, _reading, moment) => partOf(moment, "dayPeriod", { hour: "numeric", hourCycle: "h12" }),
  H: numeric((reading) => reading.getUTCHours()),
  h: numeric((reading) => reading.getUTCHours() % 12 || 12),
  m: numeric((reading) => reading.getUTCMinutes()),
  s: numeric((reading) => reading.getUTCSeconds()),
  S: (count, reading) => digits(reading.getUTCMilliseconds(), 3).padEnd(count, "0").slice(0, count),
  z: (count, _reading, moment) => partOf(moment, "timeZoneName", { timeZoneName: count < 4 ? "short" : "long" }),
  Z: (count, reading, moment) => (count === 4 ? "GMT" : "") + offset(reading, moment, count < 4 ? "" : ":"),
  x: isoOffset,
  X: (count, reading, moment) =>
    reading.getTime() === moment.instant.getTime() ? "Z" : isoOffset(count, reading, moment),
};

export function formatPattern(pattern: string, moment: Moment): string {
  const refuse = (problem: string) => new Fault(`the pattern ${quote(pattern)} ${problem}`);
  if (pattern.length > MAX_PATTERN_LENGTH) throw refuse("is too long");
  const letters = pattern.replace(/'[^']*'/g, "");
  const slip = SLIPS.find(([isIn]) => isIn(letters));
  const unknown = [...letters].find((letter) => /[a-z']/i.test(letter) && !Object.hasOwn(FIELDS, letter));
  if (unknown && slip !== SLIPS[0]) throw refuse(`has ${unknown}, which is no field. Put words in single quotes`);
  if (slip) throw refuse(slip[1]);
  const reading = readingAt(moment.run, moment.instant, moment.timeZone);
  return pattern.replace(FIELD, (field, words?: string, letter?: string) =>
    letter ? FIELDS[letter](field.length, reading, moment) : (words?.replaceAll("''", "'") ?? "'"),
  );
}
