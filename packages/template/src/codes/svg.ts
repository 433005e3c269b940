// Draws the modules of any code as inline SVG.
import { escapeHtml } from "@fulgur/api";
import type { Run } from "../run/run.js";
import { markSafe } from "../values/text.js";

export interface Modules {
  /** A "1" or "0" for each module. */
  readonly rows: readonly string[];
  /** The height of each row, in modules. */
  readonly heightOf: (row: number) => number;
  readonly modulePx: number;
  /** Bars may take any proportions. */
  readonly stretches: boolean;
}

export interface Drawing {
  /** The size by default. */
  readonly widthPx: number;
  readonly heightPx: number;
  /** The attributes that fit the shapes to whatever size it is given. */
  readonly fitting: string;
  readonly shapes: string;
}

const CAPTION_FONT_PX = 10;
const CAPTION_LINE_PX = 12;
/** Monospaced letters are 0.6 em wide. */
const CAPTION_COLUMN_PX = 6;
/** A shorter line is not broken, even under a narrow code. */
const MIN_CAPTION_COLUMNS = 40;

/** All the modules are one path, since viewers draw seams between shapes that only touch. */
export function draw({ rows, heightOf, modulePx, stretches }: Modules): Drawing {
  const width = rows[0].length;
  let [height, path] = [0, ""];
  for (const [y, row] of rows.entries()) {
    for (const { index, 0: dark } of row.matchAll(/1+/g))
      path += `M${index} ${height}h${dark.length}v${heightOf(y)}h-${dark.length}z`;
    height += heightOf(y);
  }
  return {
    widthPx: width * modulePx,
    heightPx: height * modulePx,
    fitting: ` viewBox="0 0 ${width} ${height}"${stretches ? ' preserveAspectRatio="none"' : ""}`,
    shapes: `<rect width="${width}" height="${height}" fill="#fff"/><path d="${path}" fill="#000"/>`,
  };
}

/** Letters that a monospaced font may lack, such as Chinese ones, get twice the room. */
const columnsOf = (text: string) => text.replace(/[^\0-\u052f]/gu, "  ").length;

function toLines(caption: string, columns: number): string[] {
  return caption.split(/\r?\n/).flatMap((paragraph) => {
    const lines = [""];
    for (const character of paragraph.replace(/\p{Cc}/gu, " ").match(/\P{M}\p{M}*|\p{M}+/gu) ?? []) {
      if (columnsOf(lines[lines.length - 1] + character) > columns) lines.push("");
      lines[lines.length - 1] += character;
    }
    return lines;
  });
}

/** As references, signs mean nothing to HTML or to Markdown. */
const asInertText = (text: string) => text.replace(/[^\p{L}\p{N}]/gu, (sign) => `&#${sign.codePointAt(0)};`);

/** The code and its caption are fitted apart, so that stretching the bars does not distort the letters. */
export function withCaption(code: Drawing, caption: string): Drawing {
  const lines = toLines(caption, Math.max(MIN_CAPTION_COLUMNS, code.widthPx / CAPTION_COLUMN_PX));
  const textWidth = (Math.max(...lines.map(columnsOf)) + 1) * CAPTION_COLUMN_PX;
  const textHeight = lines.length * CAPTION_LINE_PX + 1;
  const heightPx = code.heightPx + textHeight;
  const codeShare = Math.round((100 * code.heightPx) / heightPx);
  const texts = lines.map(
    (line, index) =>
      `<text xml:space="preserve" x="${textWidth / 2}" y="${CAPTION_FONT_PX + index * CAPTION_LINE_PX}">${asInertText(line)}</text>`,
  );
  const style =
    `font: ${CAPTION_FONT_PX}px monospace; letter-spacing: 0; word-spacing: 0; text-transform: none;` +
    " white-space: pre; direction: ltr; overflow: visible";
  return {
    widthPx: Math.max(code.widthPx, textWidth),
    heightPx,
    fitting: "",
    shapes:
      '<rect width="100%" height="100%" fill="#fff"/>' +
      `<svg width="100%" height="${codeShare}%"${code.fitting}>${code.shapes}</svg>` +
      `<svg y="${codeShare}%" width="100%" height="${100 - codeShare}%" viewBox="0 0 ${textWidth} ${textHeight}"` +
      ` preserveAspectRatio="xMidYMin" text-anchor="middle" fill="#000" style="${style}">${texts.join("")}</svg>`,
  };
}

export function toSvg(run: Run, { widthPx, heightPx, fitting, shapes }: Drawing, className: string, label: string) {
  return markSafe(
    run,
    `<svg xmlns="http://www.w3.org/2000/svg" class="${className}" role="img" aria-label="${escapeHtml(label).replace(/\s+/g, " ")}"` +
      ` width="${widthPx}" height="${heightPx}"${fitting}>${shapes}</svg>`,
  );
}
