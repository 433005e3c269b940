import { basename } from "node:path";
import type { ResolvedMetadata } from "@fulgur/api";
import type { Document } from "@fulgur/style";

/** The options' metadata over the document's own. */
export function metadataOf({ title, language, meta }: Document, given: ResolvedMetadata): ResolvedMetadata {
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
  const now = new Date();
  const date = creationDate ?? new Date(now.getTime() - now.getTimezoneOffset() * 60_000);
  // A file's folder would make the output depend on where it was made.
  const shownUrl = /^https?:/.test(url) ? url : decodeURIComponent(url.endsWith("/") ? "" : basename(url));
  return new Map([
    ["title", title],
    ["url", shownUrl],
    ["date", date.toISOString().slice(0, 10)],
  ]);
}
