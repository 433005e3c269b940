// An invoice may have any further fields, so a misspelt one would be left out of the XML without a word.
import { editDistance } from "@fulgur/api";

/** By field, the other names that people give it, with spaces between. */
export type Aliases = Readonly<Record<string, string>>;

/** Shorter names are one letter away from too many honest words. */
const MIN_LENGTH_FOR_TYPOS = 6;
/** One letter away from a field, and words of their own. */
const NO_TYPOS = new Set(["total", "contact", "contract", "changes"]);
const MAX_REMEMBERED = 1000;
const MAX_NAME_LENGTH = 40;

const fold = (name: string) => name.toLowerCase().replace(/[-_ ]/g, "");

/** Gives a function from a name that is not known to the known one that it was probably meant to be. */
export function nearMissFinder(known: readonly string[], aliases: Aliases = {}): (name: string) => string | undefined {
  const byFolded = new Map(known.map((name) => [fold(name), name]));
  for (const [name, others] of Object.entries(aliases)) {
    for (const other of others.split(" ")) byFolded.set(fold(other), name);
  }
  const longNames = known.filter((name) => name.length >= MIN_LENGTH_FOR_TYPOS);
  const isTypoOf = (word: string, name: string) =>
    word[0] === name[0] && !NO_TYPOS.has(word) && editDistance(word, fold(name)) === 1;
  // A batch asks about the same few names for every line.
  const answers = new Map<string, string | undefined>(known.map((name) => [name, undefined]));
  return (name) => {
    if (answers.has(name) || name.length > MAX_NAME_LENGTH) return answers.get(name);
    const word = fold(name);
    const meant = byFolded.get(word) ?? longNames.find((other) => isTypoOf(word, other));
    if (answers.size < MAX_REMEMBERED) answers.set(name, meant);
    return meant;
  };
}
