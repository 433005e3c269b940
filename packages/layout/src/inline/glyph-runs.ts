// Turns a part of shaped text into what the painter draws: a run of words for each face.
import { type GlyphRun, type Glyphs, isGraphemeBoundary, PlainRun, sliceGlyphs } from "@fulgur/text";
import { isWordSeparator } from "./characters.js";
import { widthOfGlyphs } from "./glyph-metrics.js";
import { PlainText } from "./plain-text.js";
import type { ShapedText } from "./shaped-text.js";
import { ShapedWords } from "./shaped-words.js";

/** What justification adds to text. */
export interface Expansion {
  readonly amount: number;
  /** The ascending offsets at which it is added; if undefined, after every word separator. */
  readonly offsets: readonly number[] | undefined;
}

/** The runs from left to right. */
export function glyphRuns(shaped: ShapedText, from: number, to: number, expansion?: Expansion): GlyphRun[] {
  if (shaped instanceof ShapedWords) return runsOfWords(shaped, from, to, expansion);
  if (shaped instanceof PlainText && !expansion?.offsets)
    return [new PlainRun(shaped, from, to, expansion?.amount ?? 0)];
  // Gaps between letters need glyphs to stand between.
  const { text, isRightToLeft, font, letterSpacing } = shaped;
  const words = new ShapedWords({ text, start: from, end: to, isRightToLeft }, font, { letterSpacing, wordSpacing: 0 });
  return runsOfWords(words, from, to, expansion);
}

function runsOfWords(shaped: ShapedWords, from: number, to: number, expansion: Expansion | undefined): GlyphRun[] {
  const pieces: Glyphs[] = [];
  const gaps: number[] | undefined = expansion || shaped.gaps ? [] : undefined;
  const { text, offsets, words } = shaped;
  const cuts = expansion?.offsets;
  const atSeparator = expansion && !cuts ? expansion.amount : 0;
  let cut = 0;
  for (let index = shaped.wordAt(from), start = from; start < to; ) {
    const wordEnd = offsets[index + 1];
    const end = Math.min(to, wordEnd, cuts?.[cut] ?? to);
    if (start === offsets[index] && end === wordEnd) pieces.push(words[index]);
    else for (const piece of partOf(shaped, index, start, end)) pieces.push(piece);
    let gap = isWordSeparator(text.charCodeAt(start)) ? atSeparator : 0;
    if (expansion && end === cuts?.[cut]) {
      gap += expansion.amount;
      cut++;
    }
    if (end === wordEnd) gap += shaped.gaps ? shaped.gaps[index] : 0;
    if (end === wordEnd) index++;
    while (gaps && gaps.length < pieces.length) gaps.push(gaps.length === pieces.length - 1 ? gap : 0);
    start = end;
  }
  if (shaped.isRightToLeft) {
    pieces.reverse();
    gaps?.reverse();
  }
  return shaped.hasFallback ? splitByFace(shaped, pieces, gaps) : [runOf(shaped, pieces, gaps)];
}

export function widthOfRun({ pieces, gaps, size, letterSpacing }: GlyphRun): number {
  return pieces.reduce(
    (sum, glyphs, index) => sum + widthOfGlyphs(glyphs, size, letterSpacing) + (gaps?.[index] ?? 0),
    0,
  );
}

/** A part keeps the forms that it has in the whole word, unless the cut goes through a ligature. */
function partOf(shaped: ShapedWords, index: number, start: number, end: number): readonly Glyphs[] {
  const glyphs = shaped.words[index];
  const { text, clusters } = glyphs;
  const from = start - shaped.offsets[index];
  const to = end - shaped.offsets[index];
  const cutsLigature = (offset: number) =>
    offset > 0 && offset < text.length && clusters?.includes(offset) === false && isGraphemeBoundary(text, offset);
  if (!cutsLigature(from) && !cutsLigature(to)) return [sliceGlyphs(glyphs, from, to)];
  return shaped.font.shape(text.slice(from, to), shaped.isRightToLeft).pieces;
}

function splitByFace(shaped: ShapedWords, pieces: readonly Glyphs[], gaps: readonly number[] | undefined): GlyphRun[] {
  const runs: GlyphRun[] = [];
  for (let start = 0, end = 1; start < pieces.length; end++) {
    if (end < pieces.length && pieces[end].styled === pieces[start].styled) continue;
    runs.push(runOf(shaped, pieces.slice(start, end), gaps?.slice(start, end)));
    start = end;
  }
  return runs;
}

function runOf(shaped: ShapedWords, pieces: readonly Glyphs[], gaps: readonly number[] | undefined): GlyphRun {
  const { font, isRightToLeft, letterSpacing } = shaped;
  return { styled: pieces[0].styled, size: font.size, isRightToLeft, pieces, gaps, letterSpacing };
}
