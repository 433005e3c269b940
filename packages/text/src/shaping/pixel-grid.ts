// Chromium on Linux prints an installed font with the advances that hinting gives it: whole pixels, at a whole-pixel
// size. They differ from the design's by a few percent over a line, which is enough to change where lines break.
import type { Face } from "../faces/face.js";
import { type Glyphs, widthOfAdvances } from "../glyphs.js";
import type { NoticedWord } from "./shaper.js";

/** A glyph's own advance in px, in a face that `fitsPixels`. */
export function fittedAdvance(face: Face, id: number, size: number): number {
  const sixtyFourths = Math.round((face.advanceOf(id) * Math.round(size) * 64) / face.unitsPerEm);
  return Math.round(sixtyFourths / 64);
}

export function fitToPixels(word: NoticedWord, size: number): NoticedWord {
  const pieces = word.pieces.map((glyphs) => (glyphs.styled.fitsPixels ? fitGlyphs(glyphs, size) : glyphs));
  const fitKerning = (kerning: number, glyphs: Glyphs | undefined) =>
    kerning !== 0 && size > 0 && glyphs?.styled.fitsPixels ? Math.round(kerning * size) / size : kerning;
  let width = 0;
  for (const piece of pieces) width += piece.width;
  return {
    text: word.text,
    pieces,
    plain: word.plain && pieces[0],
    width,
    kerningAfterSpace: fitKerning(word.kerningAfterSpace, pieces[0]),
    kerningBeforeSpace: fitKerning(word.kerningBeforeSpace, pieces.at(-1)),
    notices: word.notices,
  };
}

/** Kerning is rounded on its own. */
function fitGlyphs(glyphs: Glyphs, fontSize: number): Glyphs {
  const { styled, text, isRightToLeft, ids, offsets, clusters } = glyphs;
  const { face } = styled;
  const size = fontSize * styled.scale;
  const unit = size / face.unitsPerEm;
  const advances = glyphs.advances.map((advance, index) => {
    if (advance === 0 || unit === 0) return 0;
    const kerning = Math.round((advance - face.advanceOf(ids[index])) * unit);
    return (fittedAdvance(face, ids[index], size) + kerning) / unit;
  });
  return { styled, text, isRightToLeft, width: widthOfAdvances(advances, styled), ids, advances, offsets, clusters };
}
