import type { Face, GlyphRun } from "@fulgur/text";
import { type Matrix, Path } from "../canvas/index.js";
import { SYNTHETIC_SLANT } from "./synthesis.js";

/** Takes a glyph's contours, as a `Path` does. */
export interface Pen {
  moveTo(x: number, y: number): void;
  lineTo(x: number, y: number): void;
  curveTo(...points: [x1: number, y1: number, x2: number, y2: number, x: number, y: number]): void;
  close(): void;
}

/** In the face's units, with y up. */
export function traceGlyph<Target extends Pen>(face: Face, id: number, pen: Target): Target {
  let [x, y] = [0, 0];
  for (const { type, values } of face.outlineOf(id)) {
    const [a, b, c, d, e, f] = values;
    if (type === "M") pen.moveTo(a, b);
    else if (type === "L") pen.lineTo(a, b);
    else if (type === "Q") pen.curveTo((x + 2 * a) / 3, (y + 2 * b) / 3, (c + 2 * a) / 3, (d + 2 * b) / 3, c, d);
    else if (type === "C") pen.curveTo(a, b, c, d, e, f);
    else pen.close();
    x = values[values.length - 2];
    y = values[values.length - 1];
  }
  return pen;
}

/** Visits each glyph with its origin, in px from the left end of the run's baseline, y down. */
export function placeGlyphs(run: GlyphRun, visit: (id: number, x: number, y: number) => void): void {
  const { styled, size, pieces, gaps, letterSpacing } = run;
  const scale = (size * styled.scale) / styled.face.unitsPerEm;
  let pen = 0;
  for (const [pieceIndex, { ids, advances, offsets, clusters }] of pieces.entries()) {
    for (let index = 0; index < ids.length; index++) {
      visit(ids[index], pen + (offsets?.[2 * index] ?? 0) * scale, -(offsets?.[2 * index + 1] ?? 0) * scale);
      pen += advances[index] * scale + (clusters && clusters[index + 1] === clusters[index] ? 0 : letterSpacing);
    }
    pen += gaps?.[pieceIndex] ?? 0;
  }
}

/** The shape of one glyph of a run, with its origin at `x` and `y`. */
export function glyphOutline({ styled, size }: GlyphRun, id: number, x: number, y: number): Path {
  const scale = (size * styled.scale) / styled.face.unitsPerEm;
  const matrix: Matrix = [scale, 0, styled.isSlanted ? SYNTHETIC_SLANT * scale : 0, -scale, x, y];
  return new Path().append(traceGlyph(styled.face, id, new Path()), matrix);
}

/** The shapes of a run whose baseline starts at `x` and `y`. Unlike text, they cannot be extracted. */
export function glyphOutlines(run: GlyphRun, x: number, y: number): Path {
  const path = new Path();
  placeGlyphs(run, (id, glyphX, glyphY) => path.append(glyphOutline(run, id, x + glyphX, y + glyphY)));
  return path;
}
