// https://www.unicode.org/reports/tr9/
import { createRequire } from "node:module";
import type { Bidi } from "bidi-js";
import { levelsByBlocks } from "./bidi-blocks.js";

const RIGHT_TO_LEFT = /[\u0590-\u08ff\u200f\u202b\u202e\u2067\ufb1d-\ufdff\ufe70-\ufefe\ud802\ud803\ud83a\ud83b]/;

/** Whether the text has a character that runs right to left, or makes others do so. */
export function hasRightToLeft(text: string): boolean {
  return RIGHT_TO_LEFT.test(text);
}

interface BidiParagraph {
  /** The embedding level of each UTF-16 unit. */
  readonly levels: Uint8Array;
  readonly isRightToLeft: boolean;
}

/** bidi-js takes quadratic time over digits, brackets and isolates. */
const LONGEST_WHOLE_PARAGRAPH = 8192;

let algorithm: Bidi | undefined;

export function resolveBidiLevels(paragraph: string, direction: "ltr" | "rtl" | "auto"): BidiParagraph {
  algorithm ??= loadAlgorithm();
  const text = paragraph.replace(ASTRAL, standInFor);
  const { levels, paragraphs } = algorithm.getEmbeddingLevels(text.slice(0, LONGEST_WHOLE_PARAGRAPH), direction);
  const isRightToLeft = paragraphs.at(0)?.level === 1;
  if (text.length <= LONGEST_WHOLE_PARAGRAPH) return { levels, isRightToLeft };
  return { levels: levelsByBlocks(algorithm, text, isRightToLeft ? "rtl" : "ltr"), isRightToLeft };
}

function loadAlgorithm(): Bidi {
  const create: () => Bidi = createRequire(import.meta.url)("bidi-js");
  return create();
}

const ASTRAL = /[\u{10000}-\u{10ffff}]/gu;

/** bidi-js reads UTF-16 units, and so would take every character beyond them, emoji too, for left-to-right. */
function standInFor(character: string): string {
  if (hasRightToLeft(character)) return "אא";
  return /\p{L}|\p{N}/u.test(character) ? "aa" : "\ufffc\ufffc";
}
