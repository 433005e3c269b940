// Underlines, overlines and strikes, with Chromium's metrics: https://drafts.csswg.org/css-text-decor-4/#line-decoration
import type { Box, TextFragment } from "@fulgur/layout";
import type { DecorationLines, TextDecoration } from "@fulgur/style";
import { type Canvas, type Color, Path } from "../../canvas/index.js";
import { paintBrokenLine } from "../dashes.js";
import { type InkFinder, type Span, spansClearOf } from "./skip-ink.js";

/** A text fragment with the left end of its baseline on the page. */
export interface PlacedText {
  readonly text: TextFragment;
  readonly x: number;
  readonly y: number;
  readonly inkFinder: InkFinder;
}

type LineKind = keyof DecorationLines;

interface Line {
  readonly kind: LineKind;
  readonly style: TextDecoration["style"];
  readonly color: Color;
  readonly span: Span;
  readonly top: number;
  readonly thickness: number;
}

const MAX_CLEARANCE = 13;
/** So many more than fit across a page that the text must be scaled down too far for them to show. */
const MAX_WAVES = 5000;
/** Skipping the ink of these scripts would leave nothing of the line. */
const SITS_BELOW_BASELINE = /[\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}\p{scx=Hangul}]/u;

/** The box that asked for a decoration sets its thickness, so that it stays even over text of other sizes. */
function decoratingFontSize({ box, style }: TextFragment, decoration: TextDecoration): number {
  let { fontSize } = style;
  for (let each: Box | undefined = box; each?.style.textDecorations.includes(decoration); each = each.parent) {
    fontSize = each.style.fontSize;
  }
  return fontSize;
}

function thicknessOf(text: TextFragment, decoration: TextDecoration): number {
  const { thickness } = decoration;
  if (thickness === "from-font") return Math.max(1, text.font.metrics.underlineThickness);
  return Math.max(1, typeof thickness === "number" ? Math.round(thickness) : decoratingFontSize(text, decoration) / 10);
}

/** From the baseline down to the top of the line. */
function offsetOf(kind: LineKind, { font }: TextFragment, decoration: TextDecoration, thickness: number): number {
  const { ascent, descent } = font.metrics;
  if (kind === "overline") return -ascent - Math.floor(thickness);
  if (kind === "lineThrough") return -ascent / 3 - thickness / 2;
  const { underlineOffset, underlinePosition } = decoration;
  const shift = underlineOffset === "auto" ? undefined : Math.round(underlineOffset);
  if (underlinePosition === "under") return descent + (shift ?? 0);
  if (underlinePosition === "from-font") return font.metrics.underlinePosition + (shift ?? 0);
  return shift ?? Math.ceil(thickness / 2);
}

/** From the first line of a double decoration to the second. */
function doubleOffset({ kind, thickness }: Line): number {
  return kind === "overline" ? -Math.floor(thickness + 1) : Math.floor(thickness + 1);
}

function paintWave(canvas: Canvas, line: Line): void {
  const { span, thickness, kind } = line;
  const wavelength = 1 + 2 * Math.round(2 * thickness + 0.5);
  const swing = 0.5 + Math.round(3 * thickness + 0.5);
  const y = line.top + 0.5 + (kind === "lineThrough" ? 0 : doubleOffset(line));
  const visible = canvas.visibleBounds;
  const start = span[0] + (Math.floor((visible.x - span[0]) / wavelength) - 1) * wavelength;
  const end = Math.min(span[1], visible.x + visible.width);
  const count = Math.ceil((end - start) / wavelength);
  const wave = new Path().moveTo(start, y);
  if (count > MAX_WAVES) wave.lineTo(end, y);
  for (let index = 0; index < count && count <= MAX_WAVES; index++) {
    const x = start + index * wavelength;
    wave.curveTo(x + wavelength / 2, y + swing, x + wavelength / 2, y - swing, x + wavelength, y);
  }
  canvas.stroke(wave, line.color, { width: thickness });
}

/** Draws the parts of a line that lie in `spans`. */
function paintLine(canvas: Canvas, line: Line, spans: readonly Span[]): void {
  const { style, color, top, span } = line;
  const width = Math.floor(line.thickness);
  if (style === "solid" || style === "double") {
    for (const y of style === "solid" ? [top] : [top, top + doubleOffset(line)]) {
      for (const [left, right] of spans) canvas.fillRect(left, y, right - left, width, color);
    }
    return;
  }
  const reach = 4 * line.thickness + 4;
  const shown = new Path();
  for (const [left, right] of spans) shown.rect({ x: left, y: top - reach, width: right - left, height: 2 * reach });
  canvas.save();
  canvas.clip(shown);
  if (style === "wavy") paintWave(canvas, line);
  else paintBrokenLine(canvas, { style, color, width }, [span[0], top + width / 2], [span[1], top + width / 2]);
  canvas.restore();
}

function visibleSpans({ text, y, inkFinder }: PlacedText, { kind, span, top, thickness, style }: Line): Span[] {
  const { textDecorationSkipInk: skip } = text.style;
  if (kind === "lineThrough" || skip === "none") return [span];
  if (skip === "auto" && SITS_BELOW_BASELINE.test(text.run.pieces[0]?.text ?? "")) return [span];
  const height = style === "double" || style === "wavy" ? 2 * thickness + 1 : thickness;
  const clearance = Math.min(thickness, MAX_CLEARANCE);
  // Half a px inwards, so that a glyph which only grazes the line leaves it whole.
  return spansClearOf(inkFinder.crossings(text.run, top - y + 0.49, top - y + height - 0.49), span, clearance);
}

export function paintDecorations(
  canvas: Canvas,
  placed: PlacedText,
  kinds: readonly LineKind[],
  ink: (color: Color) => Color,
): void {
  const { text, x, y } = placed;
  for (const decoration of text.style.textDecorations) {
    for (const kind of kinds) {
      if (!decoration[kind] || text.width <= 0) continue;
      const thickness = thicknessOf(text, decoration);
      const top = Math.round(y + offsetOf(kind, text, decoration, thickness));
      const color = ink(decoration.color);
      const line: Line = { kind, style: decoration.style, color, span: [x, x + text.width], top, thickness };
      paintLine(canvas, line, visibleSpans(placed, line));
    }
  }
}
