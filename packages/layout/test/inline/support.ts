import { type LaidOutPages, type LayOutOptions, layOut } from "../support.js";

/** At this size every character of the monospace font is 10px wide, with an ascent of 13px and a descent of 5px. */
const MONOSPACE = "<style>body { font: 16px/20px monospace }</style>";

/** Lays HTML out in a block that is ten characters wide, with lines of 20px. */
export function layOutText(html: string, style = "", options: LayOutOptions = {}): Promise<LaidOutPages> {
  return layOut(`${MONOSPACE}<div id="block" style="width: 100px; ${style}">${html}</div>`, options);
}

export async function linesOf(html: string, style = ""): Promise<string[]> {
  return (await layOutText(html, style)).lines.flat();
}

/** Each run of text with where it starts, from left to right within a line. */
export function runsOf(pages: LaidOutPages): { text: string; x: number; y: number; width: number }[] {
  return pages.all("text").map(({ x, y, width, fragment: { run } }) => {
    const pieces = run.isRightToLeft ? run.pieces.toReversed() : run.pieces;
    return { text: pieces.map(({ text }) => text).join(""), x, y, width };
  });
}

export function rectsOf(pages: LaidOutPages, selector: string): number[][] {
  return pages.findAll(selector).map(({ x, y, width, height }) => [x, y, width, height]);
}
