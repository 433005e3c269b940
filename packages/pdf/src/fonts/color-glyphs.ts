// Colour emoji as a Type 3 font, whose glyphs are drawings and yet text: ISO 32000-1, 9.6.5.
import { createHash } from "node:crypto";
import { FulgurError } from "@fulgur/api";
import type { Rect } from "@fulgur/layout";
import type { Face } from "@fulgur/text";
import { Canvas, Resources, scaling, toPdfRectangle } from "../canvas/index.js";
import { embed } from "../images/embed.js";
import { decodeAtOnce } from "../images/formats/png/index.js";
import { RasterImage } from "../images/image.js";
import type { Raster } from "../images/raster.js";
import type { Dictionary, PdfFile, Ref } from "../writer/index.js";
import { ColorPainter } from "./color-painter.js";
import { type CodedGlyph, glyphName, UNFITTED, widthOf } from "./subset.js";

/** In thousandths of an em, with y up: generous room for any glyph. */
const GLYPH_BOUNDS: Rect = { x: -500, y: -600, width: 3000, height: 2000 };
const MAX_BITMAP_PIXELS = 2048 * 2048;
/** A glyph's units on paper, in px, when the text is as large as it commonly gets. */
const GLYPH_SCALE = 0.1;

export function isColorGlyph({ file, font }: Face, id: number): boolean {
  const { face } = file;
  return (
    face.glyphHasColorPaint(id) || face.getGlyphColorLayers(id).length > 0 || font.getGlyphColorPng(id) !== undefined
  );
}

/** This build of HarfBuzz gives no extents for a bitmap. Emoji span their advance, and are centred on the line. */
function drawBitmap(canvas: Canvas, face: Face, id: number, png: Uint8Array): void {
  const name = `of glyph ${id} in the font ${face.file.familyName}`;
  const raster = decodeGlyph(Buffer.from(png), name);
  const image = new RasterImage(name, createHash("sha256").update(png).digest("base64"), raster);
  const width = face.font.glyphHAdvance(id);
  const height = (width * raster.height) / raster.width;
  const y = (face.design.descent - face.design.ascent - height) / 2;
  canvas.transform(scaling(1, -1));
  canvas.drawImage(embed(canvas.file, image, true), { x: 0, y, width, height });
}

function decodeGlyph(png: Buffer, name: string): Raster {
  try {
    return decodeAtOnce(png, MAX_BITMAP_PIXELS);
  } catch (cause) {
    throw new FulgurError("invalid-input", `The image ${name} is damaged. Replace the font.`, { cause });
  }
}

export function colorFontEntries(file: PdfFile, face: Face, glyphs: readonly CodedGlyph[]): Dictionary {
  const resources = new Resources();
  const painter = new ColorPainter(face);
  const procedureOf = (glyph: CodedGlyph): Ref => {
    const { id } = glyph;
    const procedure = new Canvas(file, { bounds: GLYPH_BOUNDS, toSheet: scaling(GLYPH_SCALE), resources });
    // Readers disagree about the space of a pattern in a glyph, but not in a form.
    const form = procedure.createForm(GLYPH_BOUNDS, (canvas) => {
      canvas.transform(scaling(1000 / face.unitsPerEm));
      const png = face.font.getGlyphColorPng(id);
      if (png) drawBitmap(canvas, face, id, png);
      else painter.draw(canvas, id);
    });
    procedure.operator(`${widthOf(glyph, UNFITTED)} 0 d0\n`);
    procedure.drawForm(form);
    return procedure.finish();
  };
  const CharProcs = Object.fromEntries(glyphs.map((glyph) => [glyphName(glyph), procedureOf(glyph)]));
  const FontMatrix = scaling(0.001);
  return {
    Subtype: "Type3",
    FontBBox: toPdfRectangle(GLYPH_BOUNDS),
    FontMatrix,
    CharProcs,
    Resources: resources.toDictionary(),
  };
}
