// Which text each glyph stands for, so that the text can be copied and searched. ISO 32000-1, 9.10 and 14.9.4.
import type { Glyphs } from "@fulgur/text";

/** Glyphs that stand for some characters only together. */
export interface Cluster {
  /** The index of its first glyph. */
  readonly start: number;
  readonly text: string;
  /** What each glyph stands for, to a reader that ignores ActualText. */
  readonly glyphTexts: readonly string[];
}

/** ToUnicode cannot map a glyph to nothing. */
const ZERO_WIDTH_SPACE = "\u200b";
/** They steer line breaking and direction, which are settled by now. */
const LAYOUT_CONTROLS = /[\0\u00ad\u200b\u200e\u200f\u202a-\u202e\u2060\u2066-\u2069\ufeff\ufffe]/g;

/** A glyph gets the character that the font maps to it. The first glyph without one gets what is left. */
function shareOut(text: string, ids: readonly number[], { styled }: Glyphs): string[] {
  const texts = ids.map(() => "");
  let rest = "";
  for (const character of text) {
    const nominal = styled.face.font.nominalGlyph(character.codePointAt(0) ?? 0);
    const owner = ids.findIndex((id, index) => id === nominal && texts[index] === "");
    if (owner < 0) rest += character;
    else texts[owner] = character;
  }
  texts[Math.max(0, texts.indexOf(""))] += rest;
  return texts.map((share) => share || ZERO_WIDTH_SPACE);
}

/** From left to right. `clusters` is that of the glyphs. */
export function clustersOf(glyphs: Glyphs, clusters: readonly number[]): Cluster[] {
  const starts = [...new Set(clusters)].sort((a, b) => a - b);
  const ends = new Map(starts.map((start, index) => [start, starts[index + 1]]));
  const found: Cluster[] = [];
  for (let start = 0, end = 1; start < clusters.length; start = end++) {
    while (clusters[end] === clusters[start]) end++;
    const source = glyphs.text.slice(clusters[start], ends.get(clusters[start]));
    const text = source.replace(LAYOUT_CONTROLS, "") || ZERO_WIDTH_SPACE;
    const glyphTexts = end - start === 1 ? [text] : shareOut(text, glyphs.ids.slice(start, end), glyphs);
    found.push({ start, text, glyphTexts });
  }
  return found;
}

export function utf16Hex(text: string): string {
  let digits = "";
  for (let index = 0; index < text.length; index++) digits += text.charCodeAt(index).toString(16).padStart(4, "0");
  return digits;
}
