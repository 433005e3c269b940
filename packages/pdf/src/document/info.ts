import type { DocumentInfo } from "@fulgur/api";
import { type Dictionary, text } from "../writer/index.js";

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
