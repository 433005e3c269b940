// Lengths inside a shaped word, in px.
import type { Glyphs } from "@fulgur/text";

export function widthOfGlyphs(glyphs: Glyphs, size: number, letterSpacing: number): number {
  const width = glyphs.width * size;
  if (letterSpacing === 0) return width;
  return width + letterSpacing * (glyphs.clusters ? new Set(glyphs.clusters).size : glyphs.ids.length);
}

/** The width of the first `length` code units. A ligature is shared evenly among its letters. */
export function advanceBefore(glyphs: Glyphs, length: number, size: number, letterSpacing: number): number {
  const { advances, clusters, styled, text } = glyphs;
  const scale = (size * styled.scale) / styled.face.unitsPerEm;
  let width = 0;
  if (!clusters) {
    for (let index = 0; index < length; index++) width += advances[index];
    return width * scale + length * letterSpacing;
  }
  let cutStart = 0;
  let cutEnd = text.length;
  for (const cluster of clusters) {
    if (cluster <= length) cutStart = Math.max(cutStart, cluster);
    else cutEnd = Math.min(cutEnd, cluster);
  }
  const share =
    length === cutStart ? 0 : letterCount(text, cutStart, length) / (letterCount(text, cutStart, cutEnd) || 1);
  clusters.forEach((cluster, index) => {
    const advance = advances[index] * scale + (cluster === clusters[index - 1] ? 0 : letterSpacing);
    if (cluster <= cutStart) width += cluster < cutStart ? advance : advance * share;
  });
  return width;
}

function letterCount(text: string, start: number, end: number): number {
  return text.slice(start, end).replace(/\p{Default_Ignorable_Code_Point}/gu, "").length;
}
