// Simple fonts: ISO 32000-1, 9.6, 9.8 and 9.10.3.
import type { Face } from "@fulgur/text";
import { type Dictionary, type PdfFile, text, Verbatim } from "../writer/index.js";
import { cffSubset } from "./cff.js";
import { utf16Hex } from "./clusters.js";
import { colorFontEntries } from "./color-glyphs.js";
import { type CodedGlyph, glyphName, type Subset, widthOf } from "./subset.js";
import { trueTypeSubset } from "./truetype.js";

const FLAGS = { fixedPitch: 1, symbolic: 4, italic: 64 };
const MAX_NAME_LENGTH = 63;
const MAX_MAPPINGS_IN_A_BLOCK = 100;
const MAX_MAPPED_LENGTH = 256;
const TAG_LENGTH = 6;

/** The six capitals before the name tell different subsets of a font apart. */
function subsetName({ face, fonts }: Subset, glyphs: readonly CodedGlyph[]): string {
  let [{ id: hash }] = fonts.values();
  for (const { id, code } of glyphs) hash = (hash * 131 + id * 256 + code) % 26 ** TAG_LENGTH;
  const letters = Array.from({ length: TAG_LENGTH }, (_, place) => 65 + (Math.floor(hash / 26 ** place) % 26));
  const name = face.file.postScriptName.replace(/[^\w.-]/g, "").slice(0, MAX_NAME_LENGTH);
  return `${String.fromCharCode(...letters)}+${name || "Unnamed"}`;
}

const standsForItself = ({ code, text }: CodedGlyph) => text.length === 1 && text.charCodeAt(0) === code;

function blocksOf(kind: "bfchar" | "bfrange", lines: readonly string[]): string {
  let blocks = "";
  for (let start = 0; start < lines.length; start += MAX_MAPPINGS_IN_A_BLOCK) {
    const block = lines.slice(start, start + MAX_MAPPINGS_IN_A_BLOCK);
    blocks += `${block.length} begin${kind}\n${block.join("")}end${kind}\n`;
  }
  return blocks;
}

/** Codes that stand for themselves are mapped as ranges, which may take in unused codes between them. */
function toUnicodeMap(glyphs: readonly CodedGlyph[]): string {
  const characters: string[] = [];
  const ranges: string[] = [];
  for (let index = 0; index < glyphs.length; index++) {
    const first = glyphs[index];
    const [code, unicode] = [first.code.toString(16), utf16Hex(first.text.slice(0, MAX_MAPPED_LENGTH))];
    if (standsForItself(first)) {
      while (index + 1 < glyphs.length && standsForItself(glyphs[index + 1])) index++;
      ranges.push(`<${code}><${glyphs[index].code.toString(16)}><${unicode}>\n`);
    } else characters.push(`<${code}><${unicode}>\n`);
  }
  const blocks = blocksOf("bfrange", ranges) + blocksOf("bfchar", characters);
  return `/CIDInit/ProcSet findresource begin
12 dict begin
begincmap
/CIDSystemInfo<</Registry(Adobe)/Ordering(UCS)/Supplement 0>>def
/CMapName/Adobe-Identity-UCS def
/CMapType 2 def
1 begincodespacerange
<00><ff>
endcodespacerange
${blocks}endcmap
CMapName currentdict/CMap defineresource pop
end
end`;
}

function descriptorOf({ file, design, unitsPerEm }: Face, FontName: string) {
  const scaled = (units: number) => Math.round((units * 1000) / unitsPerEm);
  const field = (tag: string, offset: number) => {
    const table = file.tables.get(tag);
    return table && offset + 2 <= table.byteLength ? table.getInt16(offset) : 0;
  };
  const ItalicAngle = field("post", 4);
  return {
    Type: "FontDescriptor",
    FontName,
    Flags: FLAGS.symbolic | (field("post", 14) ? FLAGS.fixedPitch : 0) | (ItalicAngle ? FLAGS.italic : 0),
    FontBBox: [36, 38, 40, 42].map((offset) => scaled(field("head", offset))),
    ItalicAngle,
    Ascent: scaled(design.ascent),
    Descent: -scaled(design.descent),
    CapHeight: scaled(design.capHeight),
    // Required, but fonts do not record it, so it is estimated from the weight class.
    StemV: Math.round((field("OS/2", 4) || 400) / 5),
  };
}

/** `undefined` when the glyphs must be drawn instead. */
function copiedGlyphs({ file, variations }: Face, glyphs: readonly CodedGlyph[]): Buffer | undefined {
  const isVaried = variations.some(({ tag, value }) => value !== file.axes[tag].default);
  if (isVaried || !file.tables.has("glyf")) return undefined;
  try {
    return trueTypeSubset(file, glyphs);
  } catch (error) {
    // HarfBuzz draws what is sound in a damaged font.
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

function namedEncoding(glyphs: readonly CodedGlyph[]): Dictionary {
  const Differences = glyphs.flatMap((glyph, index) =>
    glyphs[index - 1]?.code === glyph.code - 1 ? [glyphName(glyph)] : [glyph.code, glyphName(glyph)],
  );
  return { Differences };
}

function programEntries(file: PdfFile, subset: Subset, glyphs: readonly CodedGlyph[]): Dictionary {
  const { face } = subset;
  const BaseFont = subsetName(subset, glyphs);
  const descriptor = descriptorOf(face, BaseFont);
  if (subset.isColor) {
    const entries = colorFontEntries(file, face, glyphs);
    return { ...entries, Encoding: namedEncoding(glyphs), FontDescriptor: file.add(descriptor) };
  }
  const trueType = copiedGlyphs(face, glyphs);
  if (trueType) {
    const FontFile2 = file.addStream({ Length1: trueType.length }, trueType);
    return { Subtype: "TrueType", BaseFont, FontDescriptor: file.add({ FontFile2, ...descriptor }) };
  }
  const FontFile3 = file.addStream({ Subtype: "Type1C" }, cffSubset(face, glyphs, BaseFont, descriptor.FontBBox));
  const CharSet = file.archivalPart === 1 ? text(glyphs.map((glyph) => `/${glyphName(glyph)}`).join("")) : undefined;
  const FontDescriptor = file.add({ ...descriptor, FontFile3, CharSet });
  return { Subtype: "Type1", BaseFont, Encoding: namedEncoding(glyphs), FontDescriptor };
}

export function embedSubset(file: PdfFile, subset: Subset): void {
  const { glyphs } = subset;
  const [FirstChar, LastChar] = [glyphs[0].code, glyphs[glyphs.length - 1].code];
  const shared = { Type: "Font", FirstChar, LastChar, ...programEntries(file, subset, glyphs) };
  const ToUnicode = file.addStream({}, toUnicodeMap(glyphs));
  for (const [fittedSize, font] of subset.fonts) {
    const widths = new Array<number>(LastChar - FirstChar + 1).fill(0);
    for (const glyph of glyphs) widths[glyph.code - FirstChar] = widthOf(glyph, fittedSize);
    file.add({ Widths: new Verbatim(`[${widths.join(" ")}]`), ToUnicode, ...shared }, font);
  }
}
