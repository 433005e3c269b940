import { basename, extname } from "node:path";

const WEIGHTS: Readonly<Record<string, number>> = {
  thin: 100,
  hairline: 100,
  extralight: 200,
  ultralight: 200,
  light: 300,
  regular: 400,
  normal: 400,
  medium: 500,
  semibold: 600,
  demibold: 600,
  bold: 700,
  extrabold: 800,
  ultrabold: 800,
  black: 900,
  heavy: 900,
};

export interface NamedFace {
  readonly family: string;
  readonly weight: number;
  readonly isItalic: boolean;
}

/** `OpenSans-ExtraBoldItalic.woff2` is "Open Sans", italic, at 800. */
export function faceOfFileName(path: string): NamedFace {
  const words = basename(path, extname(path))
    .replace(/\[.*\]$|[-_]VariableFont.*$/, "")
    .split(/[-_\s]+|(?<=\p{Ll})(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})/u)
    .filter(Boolean);
  /** Takes the longest run of last words that spells something known, and always leaves a word for the family. */
  const takeEnding = <Value>(read: (ending: string) => Value | undefined): Value | undefined => {
    for (const count of [2, 1]) {
      const value = words.length > count ? read(words.slice(-count).join("").toLowerCase()) : undefined;
      if (value === undefined) continue;
      words.length -= count;
      return value;
    }
    return undefined;
  };
  const weightOf = (word: string) => (Object.hasOwn(WEIGHTS, word) ? WEIGHTS[word] : undefined);
  const italicWeight = takeEnding((ending) => (ending.endsWith("italic") ? weightOf(ending.slice(0, -6)) : undefined));
  const isItalic = italicWeight !== undefined || takeEnding((ending) => ending === "italic" || undefined) === true;
  const weight = italicWeight ?? takeEnding(weightOf) ?? 400;
  return { family: words.join(" "), weight, isItalic };
}
