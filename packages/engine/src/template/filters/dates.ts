// Reads dates as programs and spreadsheets write them.
import { type IsoDate, parseIsoDate } from "@fulgur/api";
import { toText } from "../values.js";

const MONTHS = "january february march april may june july august september october november december".split(" ");
const DATE_AND_TIME = /^(\w{1,9})([-/. ]) ?(\w{1,9})(?:,? |\2 ?)(\d{1,4})(?:,? (\d{1,2}:\d\d(?::\d\d)?))?$/;

function monthOf(name: string): number | undefined {
  const index = MONTHS.findIndex((month) => name.length >= 3 && month.startsWith(name.toLowerCase()));
  return index < 0 ? undefined : index + 1;
}

/** With dots the day comes first wherever they are usual. With slashes, a guess would be wrong for half the world. */
function isDayFirst(text: string, separator: string, order: unknown): boolean {
  if (order !== undefined) return order === "dmy";
  if (separator === ".") return true;
  throw new Error(`"${text}" is not a date until it is known whether the day comes first; add order="dmy" or "mdy"`);
}

function toIso(text: string, order: unknown): string {
  const [, first, separator, second, last, time] = DATE_AND_TIME.exec(text) ?? [];
  const join = (year: string, month: string | number, day: string) =>
    `${year}-${String(month).padStart(2, "0")}-${day.padStart(2, "0")}${time ? `T${time.replace(/^\d:/, "0$&")}` : ""}`;
  if (!last) return text;
  if (/^\d{4}$/.test(first)) return join(first, monthOf(second) ?? second, last);
  // A year of two digits could be in any century.
  if (last.length < 4) return text;
  const [monthBefore, monthAfter] = [monthOf(first), monthOf(second)];
  if (monthBefore) return join(last, monthBefore, second);
  if (monthAfter) return join(last, monthAfter, first);
  if (!/^\d+$/.test(first + second)) return text;
  return isDayFirst(text, separator, order) ? join(last, second, first) : join(last, first, second);
}

/** `order` settles a date such as 01/02/2024. */
export function toDate(value: unknown, order: unknown): IsoDate {
  if (order !== undefined && order !== "dmy" && order !== "mdy")
    throw new Error(`the order must be "dmy" or "mdy", not "${order}"`);
  const isInstant = value instanceof Date || typeof value === "number";
  const parsed = isInstant
    ? { date: new Date(value), hasOffset: true }
    : parseIsoDate(toIso(toText(value).trim(), order));
  if (parsed && !Number.isNaN(parsed.date.getTime())) return parsed;
  const shown = isInstant ? String(value) : toText(value);
  throw new Error(`"${shown}" is not a date; give one such as 2025-03-31 or 2025-03-31T09:30:00Z`);
}
