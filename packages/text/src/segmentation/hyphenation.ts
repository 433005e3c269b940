// Hyphenation by TeX's patterns, which are loaded when a language first needs them.
import { createRequire } from "node:module";

type Patterns = readonly [levels: unknown, trie: unknown, exceptions?: Readonly<Record<string, readonly number[]>>];
type CreateHyphenator = (
  patterns: Patterns,
  options: { html: boolean; minWordLength: number },
) => (word: string) => string;

const SOFT_HYPHEN = "\u00ad";

/** The patterns' names where they are not the language's, and the languages that have several sets. */
const PATTERN_NAMES: Readonly<Record<string, string>> = {
  en: "en-us",
  "en-au": "en-gb",
  "en-gb": "en-gb",
  "en-ie": "en-gb",
  "en-in": "en-gb",
  "en-nz": "en-gb",
  "en-za": "en-gb",
  de: "de-1996",
  "de-1901": "de-1901",
  el: "el-monoton",
  mn: "mn-cyrl",
  sr: "sh-cyrl",
  "sr-latn": "sh-latn",
};

const LANGUAGES =
  `af as be bg bn ca cs cy da es et eu fi fr ga gl gu hi hr hu hy ia id is it ka kn la lt lv mk ml mr nb nl
  nn no oc or pa pl pt rm ro ru sk sl sq sv ta te tk tr uk`.split(/\s+/);

/** The offsets at which a word may be hyphenated; none in a language without patterns. `language` is in lower case. */
export function hyphenationPoints(word: string, language: string): readonly number[] {
  const name = patternName(language);
  if (!name) return [];
  const load = createRequire(import.meta.url);
  const [levels, trie, exceptions = {}]: Patterns = load(`hyphen/patterns/${name}.js`);
  const lowerCase = word.toLowerCase();
  // The offsets of an exception count the hyphens before them.
  if (Object.hasOwn(exceptions, lowerCase)) return exceptions[lowerCase].map((offset, index) => offset - index);
  // A hyphenator remembers every word that it is given, so none is kept.
  const create: CreateHyphenator = load("hyphen/hyphen.js");
  const syllables = create([levels, trie], { html: false, minWordLength: 1 })(word).split(SOFT_HYPHEN);
  let offset = 0;
  return syllables.slice(0, -1).map(({ length }) => {
    offset += length;
    return offset;
  });
}

function patternName(language: string): string | undefined {
  const [primary, variant] = language.split("-");
  const alias = [`${primary}-${variant}`, primary].find((tag) => Object.hasOwn(PATTERN_NAMES, tag));
  return alias ? PATTERN_NAMES[alias] : LANGUAGES.find((each) => each === primary);
}
