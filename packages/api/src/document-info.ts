// What a PDF says about itself, worked out alike for both backends.
import { basename } from "node:path";
import { localIsoDay } from "./iso-date.js";
import type { ResolvedMetadata } from "./options/metadata.js";
import { isWebUrl } from "./resources.js";

/** From `<title>`, `lang`, and the contents of the `<meta>` elements by lower-case name. */
interface OwnMetadata {
  readonly title: string | undefined;
  readonly language: string | undefined;
  readonly meta: ReadonlyMap<string, readonly string[]>;
}

/** The options' metadata over the document's own. */
export function metadataOf({ title, language, meta }: OwnMetadata, given: ResolvedMetadata): ResolvedMetadata {
  const keywords = meta.get("keywords")?.flatMap((list) => list.split(",").map((keyword) => keyword.trim()));
  return {
    ...given,
    title: given.title ?? title,
    authors: given.authors ?? meta.get("author"),
    description: given.description ?? meta.get("description")?.[0],
    keywords: given.keywords ?? keywords?.filter(Boolean),
    language: given.language ?? language,
    creator: given.creator ?? meta.get("generator")?.[0],
  };
}

/** What `{title}`, `{url}` and `{date}` stand for in a header or footer. */
export function placeholdersOf(
  { title = "", creationDate }: ResolvedMetadata,
  url: string,
): ReadonlyMap<string, string> {
  // A file's folder would make the output depend on where it was made.
  const shownUrl = isWebUrl(url) ? url : decodeURIComponent(url.endsWith("/") ? "" : basename(url));
  return new Map([
    ["title", title],
    ["url", shownUrl],
    ["date", creationDate?.toISOString().slice(0, 10) ?? localIsoDay(new Date())],
  ]);
}

/** The metadata as a file states it, in the Info dictionary and in XMP alike. */
export interface DocumentInfo {
  readonly title: string | undefined;
  readonly author: string | undefined;
  readonly subject: string | undefined;
  readonly keywords: string | undefined;
  readonly creator: string | undefined;
  readonly producer: string | undefined;
  readonly language: string | undefined;
  readonly creationDate: Date | undefined;
}

/** Without what XML cannot hold, so that both places can agree. */
function clean(value: string | undefined): string | undefined {
  return value?.replace(/[\p{Cc}\p{Cs}\ufffe\uffff]+/gu, " ").trim() || undefined;
}

export function documentInfo(metadata: ResolvedMetadata): DocumentInfo {
  return {
    title: clean(metadata.title),
    author: clean(metadata.authors?.join(", ")),
    subject: clean(metadata.description),
    keywords: clean(metadata.keywords?.join(", ")),
    creator: clean(metadata.creator),
    producer: clean(metadata.producer ?? "Fulgur"),
    language: languageTag(metadata.language),
    creationDate: metadata.creationDate,
  };
}

/** Undefined unless it has the form that PDF asks for: ISO 32000-1, 14.9.2.2. */
export function languageTag(language: string | undefined): string | undefined {
  const tag = language?.trim().replaceAll("_", "-");
  return tag && /^[a-z]{1,8}(?:-[a-z\d]{1,8})*$/i.test(tag) ? tag : undefined;
}
