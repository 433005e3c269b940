import type { ComputedStyle } from "../properties/table.js";

export type QuotePairs = readonly (readonly [open: string, close: string])[];

/** The outer and inner marks of Unicode's CLDR, for the languages that differ from English. */
const MARKS = Object.entries({
  "„“‚‘": "de cs sk sl et hr is",
  "„“„“": "bg lt",
  "„”«»": "pl ro",
  "„”»«": "hu",
  "„“‘‘": "sr",
  "«»«»": "fr",
  "«»‹›": "fa am fr-ch",
  "«»“”": "it ca el pt-pt fr-ca",
  "«»„“": "ru uk be",
  "«»‘’": "nb nn no",
  "””’’": "sv fi he",
  "”“’‘": "ar ur",
  "‘’‘’": "nl",
  "「」『』": "ja zh-hant zh-tw zh-hk",
});

const BY_LANGUAGE = new Map(
  MARKS.flatMap(([marks, languages]) => languages.split(" ").map((language) => [language, marks])),
);

/** The quotation marks for each depth; the last pair serves all deeper ones. */
export function quotesOf({ quotes, language }: ComputedStyle): QuotePairs {
  if (quotes !== "auto") return quotes;
  const [primary, secondary] = language.split(/[-_]/);
  const marks = BY_LANGUAGE.get(`${primary}-${secondary}`) ?? BY_LANGUAGE.get(primary) ?? "“”‘’";
  return [
    [marks[0], marks[1]],
    [marks[2], marks[3]],
  ];
}
