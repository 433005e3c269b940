// Full-width punctuation is half blank, and where two marks meet, one of those halves goes.
// https://drafts.csswg.org/css-text-4/#fullwidth-collapsing
import type { Glyphs } from "../glyphs.js";

/** The half that a mark's ink is in. A narrow one has no blank of its own, but can stand for its neighbour's. */
type Kind = "open" | "close" | "middle" | "narrow-open" | "narrow-close";

const OPENING = "〈《「『【〔〖〘〚（［｛｟“‘";
const CLOSING = "〉》」』】〕〗〙〛）］｝｠”’";
const CENTERED = "\u3000・";
/** These are centred in some regions' fonts, and at the left in others'. */
const REGIONAL = "、。，．：；";

export function isFullWidthPunctuation(code: number): boolean {
  if (code < 0x3000) return false;
  if (code > 0x301b && code !== 0x30fb && (code < 0xff08 || code > 0xff60)) return false;
  return [OPENING, CLOSING, CENTERED, REGIONAL].some((marks) => marks.includes(String.fromCharCode(code)));
}

/** What to take out between two left-to-right words, as a multiple of the font's size. */
export function trimBetween(before: Glyphs, after: Glyphs): number {
  const second = kindOf(after, 0);
  const first = second && kindOf(before, -1);
  if (!first) return 0;
  if (second === "open" && (first !== "narrow-close" || isWideIn(after, before.text.slice(-1)))) return blankOf(after);
  return first === "close" && second !== "narrow-open" ? blankOf(before) : 0;
}

/** What a word that ends in a closing bracket gives up if it does not fit on its line otherwise. */
export function trimAtLineEnd(word: Glyphs): number {
  return CLOSING.includes(word.text.slice(-1)) && kindOf(word, -1) === "close" ? blankOf(word) : 0;
}

/** Only a font with half-width forms is known to be blank where it should be. */
function blankOf({ styled }: Glyphs): number {
  return styled.face.file.hasPositioning("halt") ? styled.scale / 2 : 0;
}

/** Chromium judges a quotation mark by its neighbour's font, even if another font draws it. */
function isWideIn({ styled: { face } }: Glyphs, mark: string): boolean {
  const id = face.font.nominalGlyph(mark.charCodeAt(0));
  return id !== undefined && face.advanceOf(id) === face.unitsPerEm;
}

function kindOf({ text, ids, styled: { face } }: Glyphs, edge: 0 | -1): Kind | undefined {
  const mark = text.at(edge);
  const id = ids.at(edge);
  if (mark === undefined || id === undefined) return undefined;
  const isWide = face.advanceOf(id) === face.unitsPerEm;
  if (OPENING.includes(mark)) return isWide ? "open" : "narrow-open";
  if (CLOSING.includes(mark)) return isWide ? "close" : "narrow-close";
  if (CENTERED.includes(mark)) return "middle";
  const ink = isWide && REGIONAL.includes(mark) ? face.font.glyphExtents(id) : undefined;
  if (!ink) return undefined;
  return ink.xBearing + ink.width <= face.unitsPerEm / 2 ? "close" : "middle";
}
