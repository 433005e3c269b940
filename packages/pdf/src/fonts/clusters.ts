// Which text each glyph stands for, so that the text can be copied and searched. ISO 32000-1, 9.10 and 14.9.4.
import { type Glyphs, hasRightToLeft } from "@fulgur/text";

/** A glyph's part in a cluster that has several. */
export interface Membership {
  /** The ActualText of the span that starts at this glyph, if one does. */
  readonly opens: string | undefined;
  readonly closes: boolean;
  readonly isLast: boolean;
}

export interface Meaning {
  /** For ToUnicode. */
  readonly text: string;
  readonly membership: Membership | undefined;
}

/** ToUnicode cannot map a glyph to nothing. */
const ZERO_WIDTH_SPACE = "\u200b";
/** They steer line breaking and direction, which are settled by now. */
const LAYOUT_CONTROLS = /[\0\u00ad\u200b\u200e\u200f\u202a-\u202e\u2060\u2066-\u2069\ufeff\ufffe]/g;

/** A glyph gets the character that the font maps to it. The first glyph without one gets what is left. */
function shareOut(text: string, ids: readonly number[], { styled }: Glyphs): string[] {
  const texts = ids.map(() => "");
  const searchFrom = new Map<number | undefined, number>();
  let rest = "";
  for (const character of text) {
    const nominal = styled.face.font.nominalGlyph(character.codePointAt(0) ?? 0);
    const owner = nominal === undefined ? -1 : ids.indexOf(nominal, searchFrom.get(nominal));
    searchFrom.set(nominal, owner < 0 ? ids.length : owner + 1);
    if (owner < 0) rest += character;
    else texts[owner] = character;
  }
  texts[Math.max(0, texts.indexOf(""))] += rest;
  return texts.map((share) => share || ZERO_WIDTH_SPACE);
}

/**
 * Readers place a span's text from its first glyph to its last. Marks at either end would shift it and so split the
 * word, which is why they get empty spans of their own.
 */
function meaningsInCluster(text: string, glyphs: Glyphs, start: number, end: number): Meaning[] {
  const advances = glyphs.advances.slice(start, end);
  const first = Math.max(0, advances.findIndex(Boolean));
  const last = Math.max(0, advances.findLastIndex(Boolean));
  return shareOut(text, glyphs.ids.slice(start, end), glyphs).map((share, index) => {
    const isLast = index === advances.length - 1;
    const opensEmpty = index === 0 || index === last + 1 ? "" : undefined;
    const closes = isLast || index === last || index === first - 1;
    return { text: share, membership: { opens: index === first ? text : opensEmpty, closes, isLast } };
  });
}

/** One for each glyph. `clusters` is that of the glyphs. */
export function meaningsOf(glyphs: Glyphs, clusters: readonly number[]): Meaning[] {
  const starts = [...new Set(clusters)].sort((a, b) => a - b);
  const ends = new Map(starts.map((start, index) => [start, starts[index + 1]]));
  const meanings: Meaning[] = [];
  for (let start = 0, end = 1; start < clusters.length; start = end++) {
    while (clusters[end] === clusters[start]) end++;
    const source = glyphs.text.slice(clusters[start], ends.get(clusters[start]));
    const logical = source.replace(LAYOUT_CONTROLS, "") || ZERO_WIDTH_SPACE;
    // Readers such as Poppler turn right-to-left text round character by character, inside a ligature too.
    const text = glyphs.isRightToLeft && hasRightToLeft(logical) ? [...logical].reverse().join("") : logical;
    if (end - start === 1) meanings.push({ text, membership: undefined });
    else for (const meaning of meaningsInCluster(text, glyphs, start, end)) meanings.push(meaning);
  }
  return meanings;
}

export function utf16Hex(text: string): string {
  let digits = "";
  for (let index = 0; index < text.length; index++) digits += text.charCodeAt(index).toString(16).padStart(4, "0");
  return digits;
}
