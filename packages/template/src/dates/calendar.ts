// A "reading" is what a calendar and a clock show, held as the Date that has those fields in UTC.
import { dateFormat } from "../formats/intl.js";
import type { Run } from "../run/run.js";

export const DAY_MS = 86_400_000;

/** How far a zone's clocks are ahead of UTC at an instant, in ms. */
export function offsetAt(run: Run, instant: number, timeZone: string): number {
  if (timeZone === "UTC") return 0;
  const name = dateFormat(run, "en-US", { timeZone, timeZoneName: "longOffset" }).format(instant);
  const [, sign, hours = 0, minutes = 0, seconds = 0] = /GMT([-+−])(\d+):(\d+)(?::(\d+))?/.exec(name) ?? [];
  return (sign === "+" ? 1000 : -1000) * (Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds));
}

export const readingAt = (run: Run, instant: Date, timeZone: string) =>
  new Date(instant.getTime() + offsetAt(run, instant.getTime(), timeZone));

/**
 * Of a time that comes twice this gives the first, and one that the clocks skip moves on with them.
 * https://tc39.es/proposal-temporal/docs/timezone.html#resolving-time-ambiguity-in-temporal
 */
export function instantOf(run: Run, reading: Date, timeZone: string): Date {
  const time = reading.getTime();
  const offsets = [offsetAt(run, time - DAY_MS, timeZone), offsetAt(run, time + DAY_MS, timeZone)];
  return new Date(time - (offsets.find((offset) => offsetAt(run, time - offset, timeZone) === offset) ?? offsets[0]));
}

/** Months come first, and end on the last day of one that is too short. */
export function addToReading(reading: Date, months: number, days: number): Date {
  const moved = new Date(reading);
  moved.setUTCMonth(reading.getUTCMonth() + months + 1, 0);
  moved.setUTCDate(Math.min(reading.getUTCDate(), moved.getUTCDate()) + days);
  return moved;
}

export function dayOfYear(reading: Date): number {
  const start = new Date(reading);
  return (reading.getTime() - start.setUTCMonth(0, 1)) / DAY_MS + 1;
}

/** A week belongs to the year of its Thursday. https://en.wikipedia.org/wiki/ISO_week_date */
export function isoWeek(reading: Date): { year: number; week: number } {
  const thursday = addToReading(reading, 0, 3 - ((reading.getUTCDay() + 6) % 7));
  return { year: thursday.getUTCFullYear(), week: Math.ceil(dayOfYear(thursday) / 7) };
}
