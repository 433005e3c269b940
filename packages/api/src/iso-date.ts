const ISO_DATE = /^(\d{4}-\d{2}-\d{2})(?:[T ](\d{2}:\d{2}(?::\d{2}(?:\.\d+)?)?)\s*(Z|[+-]\d{2}:?\d{2})?)?$/i;

export interface IsoDate {
  readonly date: Date;
  /** Without an offset the text names a reading of a calendar or clock, and `date` holds that reading in UTC. */
  readonly hasOffset: boolean;
}

/** Unlike `new Date(text)`, this never consults the machine's time zone, and refuses 30 February. */
export function parseIsoDate(text: string): IsoDate | undefined {
  const match = ISO_DATE.exec(text.trim());
  if (!match) return undefined;
  const [, day, time = "00:00", offset] = match;
  const date = new Date(`${day}T${time}${offset ?? "Z"}`);
  if (Number.isNaN(date.getTime()) || !new Date(day).toISOString().startsWith(day)) return undefined;
  return { date, hasOffset: offset !== undefined };
}

/** The day on the machine's calendar, such as 2026-03-31. */
export function localIsoDay(date: Date): string {
  return new Date(date.getTime() - date.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}
