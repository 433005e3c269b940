import { type Rect, TextFragment, widthOfRun } from "@fulgur/layout";
import { runWith } from "@fulgur/text";

/** In em: how far a glyph may lean out of its advance. */
const OVERHANG = 0.25;

/**
 * The words of a text that a clip does not hide altogether, each where it was.
 * As in Chromium, what is hidden is left out of the file, so that nobody finds or copies what they cannot see.
 */
export function visiblePart(text: TextFragment, x: number, y: number, clip: Rect): TextFragment | undefined {
  const { run, font } = text;
  const { ascent, descent } = font.metrics;
  if (clip.width === 0 || clip.height === 0 || y + descent <= clip.y || y - ascent >= clip.y + clip.height)
    return undefined;
  const left = clip.x - x - OVERHANG * run.size;
  const right = clip.x + clip.width - x + OVERHANG * run.size;
  if (left <= 0 && right >= text.width) return text;
  const { pieces, gaps } = run;
  const slice = (start: number, end: number) => runWith(run, pieces.slice(start, end), gaps?.slice(start, end));
  const edges = [0];
  for (let index = 0; index < pieces.length; index++) edges.push(edges[index] + widthOfRun(slice(index, index + 1)));
  const start = pieces.findIndex((_, index) => edges[index + 1] > left);
  const end = pieces.findLastIndex((_, index) => edges[index] < right) + 1;
  if (start < 0 || end <= start) return undefined;
  const part = new TextFragment(text.box, text.style, font, slice(start, end), edges[end] - edges[start]);
  part.x = text.x + edges[start];
  return part;
}
