import type { ResolvedMetadata } from "@fulgur/api";
import { type Dictionary, text } from "../writer/index.js";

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

export const optionalText = (value: string | undefined) => (value === undefined ? undefined : text(value));

export function infoDictionary(info: DocumentInfo): Dictionary {
  return {
    Title: optionalText(info.title),
    Author: optionalText(info.author),
    Subject: optionalText(info.subject),
    Keywords: optionalText(info.keywords),
    Creator: optionalText(info.creator),
    Producer: optionalText(info.producer),
    CreationDate: info.creationDate,
    ModDate: info.creationDate,
  };
}
