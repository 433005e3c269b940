// https://www.unicode.org/reports/tr29/#Grapheme_Cluster_Boundaries

/** More than any real cluster is long. */
const CONTEXT = 32;

let segmenter: Intl.Segmenter | undefined;

export function isGraphemeBoundary(text: string, offset: number): boolean {
  if (offset <= 0 || offset >= text.length || standsAlone(text.charCodeAt(offset))) return true;
  segmenter ??= new Intl.Segmenter("en", { granularity: "grapheme" });
  const start = Math.max(0, offset - CONTEXT);
  return segmenter.segment(text.slice(start, offset + 2)).containing(offset - start)?.index === offset - start;
}

/** Latin, kana and ideographs never extend the character before them. */
function standsAlone(code: number): boolean {
  return code < 0x300 || (code >= 0x3041 && code <= 0x3096) || (code >= 0x309b && code <= 0x9fff);
}
