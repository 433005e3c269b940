import { documentInfo, metadataOf, type ResolvedMetadata } from "@fulgur/api";
import { readOwnMetadata } from "../in-page/content.js";
import type { Tab } from "../page/tab.js";
import { dictionary, type PrintedPdf, textString } from "./printed-pdf.js";

export async function readMetadata({ scripting }: Tab, given: ResolvedMetadata): Promise<ResolvedMetadata> {
  const { title, language, attributes } = await scripting.call(readOwnMetadata);
  const meta = new Map<string, string[]>();
  for (const { name, content } of attributes) meta.set(name, [...(meta.get(name) ?? []), content]);
  return metadataOf({ title: title || undefined, language: language ?? undefined, meta }, given);
}

/** In place of Chromium's, which has no author or subject, and has the time of printing. */
export function writeMetadata(pdf: PrintedPdf, metadata: ResolvedMetadata): void {
  const { title, author, subject, keywords, creator, producer, language, creationDate } = documentInfo(metadata);
  const texts = {
    Title: title,
    Author: author,
    Subject: subject,
    Keywords: keywords,
    Creator: creator,
    Producer: producer,
  };
  const strings = Object.entries(texts).map(([key, text]) => [key, text && textString(text)]);
  const date = creationDate && `(D:${creationDate.toISOString().replace(/\D/g, "").slice(0, 14)}Z)`;
  pdf.write(pdf.info, dictionary({ ...Object.fromEntries(strings), CreationDate: date, ModDate: date }));
  if (language) pdf.setInCatalog("Lang", `(${language})`);
}
