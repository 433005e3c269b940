import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { seeded } from "../../../test/support/property.js";
import { type FontRequest, type Glyphs, trimAtLineEnd, trimBetween } from "../src/index.js";
import { type FontDesign, positioningWith, trueType, words } from "./font-files.js";
import { openFonts, widthOf } from "./support.js";

const { font } = await openFonts();

async function ownFont(design: Omit<FontDesign, "family">, request: Partial<FontRequest> = {}) {
  const fonts = await openFonts({ fonts: [{ bytes: trueType({ family: "Own", ...design }) }] });
  return fonts.font({ families: ["Own"], ...request });
}

// The expected figures in this group are Chromium's.
describe("fitting to pixels", () => {
  test.each([
    ["serif", 16, "aaa", 21],
    ["serif", 16, "AV", 22],
    ["monospace", 13, "aaa", 24],
    ["Arial", 15, "M", 13],
    ["Arial", 14.67, "M", 13],
  ])("%s at %fpx sets %s in %ipx", (family, size, text, width) => {
    expect(widthOf(font({ families: [family], size }), text)).toBe(width);
  });

  test("a fallback face, and geometric precision, keep exact advances", () => {
    expect([widthOf(font(), "✓"), widthOf(font({ hasGeometricPrecision: true }), "aaa")]).toEqual([13.406, 21.305]);
  });

  test("a word kerns against the spaces around it", () => {
    expect(font({ families: ["Arial"] }).shape("A")).toMatchObject({
      kerningAfterSpace: -1 / 16,
      kerningBeforeSpace: -1 / 16,
    });
  });

  test("ascent and descent are whole pixels", () => {
    expect(font().metrics).toMatchObject({ ascent: 14, descent: 3, lineSpacing: 18 });
    expect(font({ hasGeometricPrecision: true }).metrics).toMatchObject({ ascent: 13, descent: 4, lineSpacing: 18 });
  });

  test("a descender with the wrong sign is believed", async () => {
    expect((await ownFont({ characters: " ", descender: 200 }, { size: 10 })).metrics.descent).toBe(-2);
  });
});

test.each(["Arial", "serif", "monospace"])(
  "the short cut for plain Latin gives what HarfBuzz gives in %s",
  (family) => {
    const letters = fc.constantFrom(..."AVTWYLPfilrtyaeo.,-1/é’“—€");
    const shapeOf = ({ ids, advances }: Glyphs) => ({ ids, advances });
    const agrees = (text: string, weight: number, style: "normal" | "italic") => {
      const shaper = font({ families: [family], weight, style, hasGeometricPrecision: true });
      // An invisible character that is not plain sends the word through HarfBuzz.
      expect(shaper.shape(text).pieces.map(shapeOf)).toEqual(shaper.shape(`${text}\u2060`).pieces.map(shapeOf));
    };
    const word = fc.string({ unit: letters, minLength: 1 });
    fc.assert(fc.property(word, fc.constantFrom(400, 700), fc.constantFrom("normal", "italic"), agrees), seeded(300));
  },
);

test("a cached word is found inside any text, also after the cache has been emptied", () => {
  const mono = font({ families: ["monospace"] });
  const first = mono.shape("word");
  expect(mono.shape("a word!", false, 2, 6)).toBe(first);
  const texts = Array.from({ length: 40_000 }, (_, number) => String(number));
  expect(texts.filter((text) => mono.shape(text).pieces[0].text !== text)).toEqual([]);
  expect(mono.shape("word")).not.toBe(first);
  expect(mono.shape("word")).toEqual(first);
});

test("ligatures form unless they are turned off", () => {
  const glyphCount = (features: FontRequest["features"]) =>
    font({ families: ["DejaVu Sans"], features }).shape("fi").pieces[0].ids.length;
  expect([glyphCount([]), glyphCount([{ tag: "liga", value: 0 }])]).toEqual([1, 2]);
});

test("Arabic letters join, and come in visual order", () => {
  const [{ ids, clusters }] = font().shape("ببب", true).pieces;
  expect([new Set(ids).size, clusters]).toEqual([3, [2, 1, 0]]);
});

test("an invisible character at the start of a word has no glyph", () => {
  expect(font().shape("\u202cb").pieces[0].clusters).toEqual([1]);
});

test("small capitals are made from smaller capitals", () => {
  const { pieces } = font({ caps: "small-caps", size: 20 }).shape("Aa");
  expect(pieces.map(({ styled }) => styled.scale)).toEqual([1, 0.7]);
  expect(pieces[1]).toMatchObject({ text: "a", ids: pieces[0].ids });
});

test("a word is divided where its script changes", async () => {
  const { pieces } = (await ownFont({ characters: " 日あ。a" })).shape("日あ。a");
  expect(pieces.map(({ text }) => text)).toEqual(["日", "あ。", "a"]);
});

test("an old font kerns through its kern table", async () => {
  const design = { characters: " AV", tables: { kern: words(0, 1, 0, 20, 1, 1, 6, 0, 0, 2, 3, -125) } };
  const kerned = await ownFont(design);
  const unkerned = await ownFont(design, { features: [{ tag: "kern", value: 0 }] });
  expect([widthOf(kerned, "AV"), widthOf(kerned, "VA"), widthOf(unkerned, "AV")]).toEqual([14, 16, 16]);
});

describe("full-width punctuation", async () => {
  const design = { characters: " 「」。・日”", advance: 1000 };
  const withHalves = await ownFont({ ...design, tables: { GPOS: positioningWith("halt") } });
  const glyphsOf = (text: string, own = withHalves) => own.shape(text).pieces[0];

  test("a quotation mark from a Latin font counts as full-width next to a font that has it so", async () => {
    const [quote] = (await openFonts()).font().shape("”").pieces;
    expect(trimBetween(quote, glyphsOf("「"))).toBe(0.5);
  });

  test.each([
    ["」「", 0.5],
    ["。」", 0.5],
    ["「「", 0.5],
    ["・「", 0.5],
    ["「」", 0],
    ["日「", 0],
    ["」日", 0],
  ])("%s loses %f em", ([first, second], trim) => {
    expect(trimBetween(glyphsOf(first), glyphsOf(second))).toBe(trim);
  });

  test("only a bracket is trimmed at the end of a line", () => {
    expect([trimAtLineEnd(glyphsOf("」")), trimAtLineEnd(glyphsOf("。"))]).toEqual([0.5, 0]);
  });

  test("nothing is trimmed in a font without half-width forms", async () => {
    expect(trimAtLineEnd(glyphsOf("」", await ownFont(design)))).toBe(0);
  });
});

test("an accent that no font has is reported, though its letter is found", async () => {
  const { font, warnings } = await openFonts();
  font().shape("e\u0301 a\u0e48");
  expect(warnings).toMatchObject([{ code: "missing-glyph", message: expect.stringContaining("U+0E48") }]);
});
