// https://learn.microsoft.com/typography/opentype/spec/os2
import type * as HarfBuzz from "harfbuzzjs";
import type { FontFile } from "./font-file.js";

/** In the face's units. Descent and underline position count downwards. */
export interface DesignMetrics {
  readonly ascent: number;
  readonly descent: number;
  readonly lineGap: number;
  /** The part of the em box above the baseline. */
  readonly emAscentShare: number;
  readonly xHeight: number;
  readonly capHeight: number;
  readonly underlinePosition: number;
  readonly underlineThickness: number;
  readonly averageCharWidth: number;
  readonly maxCharWidth: number;
  readonly weight: number;
  readonly isItalic: boolean;
}

/** What Chromium assumes of a face that gives no x-height and has no x. */
const X_HEIGHT_OF_ASCENT = 0.56;
const MAC_BOLD = 1;
const MAC_ITALIC = 2;

export function readDesignMetrics({ tables, face, harfBuzz }: FontFile, font: HarfBuzz.Font): DesignMetrics {
  const read = (tag: string, offset: number) => {
    const table = tables.get(tag);
    return table && offset + 2 <= table.byteLength ? table.getInt16(offset) : 0;
  };
  const topOf = (character: string) => {
    const glyph = font.nominalGlyph(character.charCodeAt(0));
    return glyph === undefined ? 0 : (font.glyphExtents(glyph)?.yBearing ?? 0);
  };
  const [typoAscent, typoDescent] = [read("OS/2", 68), -read("OS/2", 70)];
  // HarfBuzz chooses between the typographic and the hhea values as FreeType does, but for the last resort.
  const extents = font.hExtents();
  // Some fonts give their descender the wrong sign. HarfBuzz corrects that, and Chromium does not.
  const descentSign = read("hhea", 6) === -extents.descender ? -1 : 1;
  const isUnset = extents.ascender === 0 && extents.descender === 0;
  const ascent = isUnset ? typoAscent || read("OS/2", 74) : extents.ascender;
  const descent = isUnset ? typoDescent || read("OS/2", 76) : -extents.descender * descentSign;
  const [above, below] = typoAscent > 0 && typoDescent >= 0 ? [typoAscent, typoDescent] : [ascent, descent];
  const { UNDERLINE_SIZE, UNDERLINE_OFFSET } = harfBuzz.MetricsTag;
  const underlineThickness = read("post", 10) + font.getMetricVariation(UNDERLINE_SIZE) || face.upem / 20;
  const macStyle = read("head", 44);
  return {
    ascent,
    descent,
    lineGap: Math.max(0, extents.lineGap),
    emAscentShare: above / (above + below || 1),
    xHeight: read("OS/2", 86) || topOf("x") || ascent * X_HEIGHT_OF_ASCENT,
    capHeight: read("OS/2", 88) || topOf("H") || ascent,
    underlinePosition: 0 - read("post", 8) - font.getMetricVariation(UNDERLINE_OFFSET),
    underlineThickness,
    averageCharWidth: read("OS/2", 2) || face.upem / 2,
    // A few huge glyphs, such as the three-em dash, would make every text field wide.
    maxCharWidth: Math.min(read("head", 40) - read("head", 36), 1.85 * face.upem),
    weight: read("OS/2", 4) || (macStyle & MAC_BOLD ? 700 : 400),
    isItalic: (macStyle & MAC_ITALIC) !== 0 || (read("OS/2", 62) & 1) !== 0,
  };
}
