import { FulgurError, invalidOption } from "../errors.js";
import { parseIsoDate } from "../iso-date.js";
import { toList } from "./merge.js";
import type { Metadata } from "./options.js";

/** What is `undefined` comes from the document's `<title>`, `<meta>` and `lang`, or is left out. */
export interface ResolvedMetadata extends Omit<Metadata, "authors" | "keywords" | "creationDate"> {
  authors?: readonly string[];
  keywords?: readonly string[];
  creationDate?: Date;
}

/** https://reproducible-builds.org/specs/source-date-epoch/ */
export function sourceDate(): Date | undefined {
  const seconds = process.env.SOURCE_DATE_EPOCH;
  if (!seconds) return undefined;
  if (/^\d{1,11}$/.test(seconds)) return new Date(Number(seconds) * 1000);
  throw new FulgurError("invalid-option", `SOURCE_DATE_EPOCH must be whole seconds since 1970, not "${seconds}".`);
}

function parseCreationDate(given: Date | string): Date {
  const date = typeof given === "string" ? parseIsoDate(given)?.date : given;
  if (date && !Number.isNaN(date.getTime())) return date;
  throw invalidOption(
    `metadata.creationDate must be a date such as 2025-03-31 or 2025-03-31T09:30:00Z, not "${given}".`,
  );
}

export function resolveMetadata({ authors, keywords, creationDate, ...rest }: Metadata = {}): ResolvedMetadata {
  return {
    ...rest,
    authors: authors === undefined ? undefined : toList(authors),
    keywords: keywords === undefined ? undefined : toList(keywords),
    creationDate: creationDate === undefined ? sourceDate() : parseCreationDate(creationDate),
  };
}
