import { type Rect, union } from "@fulgur/layout";
import type { Element } from "@fulgur/style";
import type { GlyphRun } from "@fulgur/text";
import {
  type Canvas,
  IDENTITY,
  inflate,
  type Matrix,
  multiply,
  type Paint,
  Path,
  rotation,
  scaling,
  transformRect,
  translation,
} from "../../canvas/index.js";
import { glyphOutlines } from "../../fonts/index.js";
import { hrefOf } from "../attributes.js";
import { combine } from "../combine.js";
import { type Graphic, invisible, linked } from "../graphic.js";
import { CLIP_PAINT, painted, resolvePaint, strokeOf, strokeReach } from "../paint.js";
import type { Scope } from "../scope.js";
import { collectText, type Span } from "./collect.js";
import { placeAtoms } from "./place.js";
import { type Atom, shapeChunks } from "./shape.js";

/** An atom ready to be drawn. */
interface Lettering {
  readonly span: Span;
  readonly run: GlyphRun;
  readonly width: number;
  /** From the left end of the baseline to user space. */
  readonly frame: Matrix;
  /** The same for the run, which is in px. */
  readonly matrix: Matrix;
  readonly box: Rect;
}

function letteringOf({ glyphs, character: { span }, width, x, y, degrees, stretch }: Atom): Lettering {
  const { fontSize, letterSpacing } = span.element.style;
  const { size } = span.font;
  const unit = fontSize / size;
  const { styled, isRightToLeft } = glyphs;
  const run = { styled, size, isRightToLeft, pieces: [glyphs], gaps: undefined, letterSpacing: letterSpacing / unit };
  const steps = [translation(x, y), rotation(degrees), scaling(stretch, 1), translation(0, span.baseline)];
  const frame = steps.reduce(multiply);
  const box = transformRect(frame, { x: 0, y: -span.ascent, width, height: span.ascent + span.descent });
  return { span, run, width, frame, matrix: multiply(frame, scaling(unit)), box };
}

const outlinesOf = ({ run, matrix }: Lettering) => new Path().append(glyphOutlines(run, 0, 0), matrix);

function show(canvas: Canvas, { run, matrix }: Lettering, mode: "fill" | "invisible", scope: Scope): void {
  const { fonts } = scope.builder.host;
  if (IDENTITY.slice(0, 4).every((value, index) => Math.abs(value - matrix[index]) < 1e-6)) {
    fonts.draw(canvas, run, matrix[4], matrix[5], mode);
    return;
  }
  canvas.save();
  canvas.transform(matrix);
  fonts.draw(canvas, run, 0, 0, mode);
  canvas.restore();
}

function decorationsOf({ span, width, frame }: Lettering): Path {
  const lines = new Path();
  const height = span.element.style.fontSize / 16;
  for (const { underline, overline, lineThrough } of span.element.style.textDecorations) {
    if (underline) lines.rect({ x: 0, y: height, width, height });
    if (overline) lines.rect({ x: 0, y: -span.ascent, width, height });
    if (lineThrough) lines.rect({ x: 0, y: (-3 * span.ascent) / 8, width, height });
  }
  return new Path().append(lines, frame);
}

/** That of the spans inside the `text` element, whose own applies to it as a whole. */
function opacityOf({ element, parent }: Span): number {
  return parent ? element.style.opacity * opacityOf(parent) : 1;
}

function hrefAround({ element, parent }: Span): string | undefined {
  return element.tag === "a" ? hrefOf(element) : parent && hrefAround(parent);
}

/** Strokes are drawn as paths, so that a reader finds the text once. Paints span `textBox`, the box of all the text. */
function paintLettering(lettering: Lettering, textBox: Rect, scope: Scope): Graphic | undefined {
  const { span, box } = lettering;
  const { style } = span.element;
  const reach = inflate(box, style.fontSize);
  const [fill, stroke] = [style.fill, style.stroke].map((paint) => resolvePaint(paint, textBox, scope));
  const layers = style.paintOrder.map((step): Graphic | undefined => {
    if (step === "fill") {
      if (!fill) return stroke && { box, reach, draw: ({ canvas }) => show(canvas, lettering, "invisible", scope) };
      // The lines draw the paint again, and so a pattern's elements must count again.
      const linePaint = style.textDecorations.length > 0 && resolvePaint(style.fill, textBox, scope);
      const apply = ({ canvas }: { canvas: Canvas }, paint: Paint) => {
        canvas.withPaint(paint, "fill", { hull: () => reach }, () => show(canvas, lettering, "fill", scope));
        if (linePaint) canvas.fill(decorationsOf(lettering), paint);
      };
      return painted({ box, reach, apply }, fill, style.fillOpacity * opacityOf(span));
    }
    if (step === "markers" || !stroke) return undefined;
    const pen = strokeOf(style, scope);
    const apply = ({ canvas }: { canvas: Canvas }, paint: Paint) => canvas.stroke(outlinesOf(lettering), paint, pen);
    return painted(
      { box, reach: inflate(reach, strokeReach(pen)), apply },
      stroke,
      style.strokeOpacity * opacityOf(span),
    );
  });
  const graphic = combine(layers);
  const href = hrefAround(span);
  return graphic && href ? linked(graphic, href) : graphic;
}

function clipGraphic(letterings: readonly Lettering[], box: Rect): Graphic {
  const path = letterings.reduce((all, lettering) => all.append(outlinesOf(lettering)), new Path());
  return {
    box,
    reach: path.hull(),
    region: { path, rule: "nonzero" },
    draw: ({ canvas }) => canvas.fill(path, CLIP_PAINT),
  };
}

export function textGraphic(text: Element, scope: Scope): Graphic | undefined {
  scope.builder.expansions.dependOn("scale");
  const { characters, extents } = collectText(text, scope);
  scope.builder.countParts(characters.length, "character");
  const letterings = placeAtoms(shapeChunks(characters), extents, scope)
    .filter(({ character }) => character.span.element.style.fontSize > 0)
    .map(letteringOf);
  if (letterings.length === 0) return undefined;
  const box = letterings.map((lettering) => lettering.box).reduce((all, each) => union(all, each));
  const visible = letterings.filter(({ span }) => span.element.style.visibility === "visible");
  if (scope.isClip) return clipGraphic(visible, box);
  if (visible.some(({ span }) => span.element.style.textShadow.length > 0)) {
    const message = `"text-shadow" is not supported on SVG text and was ignored.`;
    scope.source.job.warn({ code: "unsupported-css", message });
  }
  const graphic = combine(visible.map((lettering) => paintLettering(lettering, box, scope)));
  return graphic ? { ...graphic, box } : invisible(box);
}
