import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { describe, expect, test } from "vitest";
import { faceOfFileName } from "../src/faces/file-name.js";
import { FontLibrary } from "../src/index.js";
import { bestMatches } from "../src/matching/traits.js";
import { collection, trueType, woff } from "./font-files.js";
import { facesOf, fontFace, openFonts, REQUEST, widthOf } from "./support.js";

const VARIABLE_WOFF2 = readFileSync(
  createRequire(import.meta.url).resolve("@fontsource-variable/inter/files/inter-latin-wght-normal.woff2"),
);
const OWN = { family: "Own", characters: " ab", advance: 625 };

describe("bundled fonts", () => {
  test.each([
    [["Arial"], 400, "normal", "Arimo-Regular"],
    [["Unknown", "system-ui"], 700, "normal", "Arimo-Bold"],
    [["courier new"], 400, "oblique", "Cousine-Italic"],
    [["Unknown"], 600, "italic", "Tinos-BoldItalic"],
  ] as const)("%j at %i, %s, is %s", async (families, weight, style, name) => {
    expect(facesOf((await openFonts()).font({ families, weight, style }), "a")).toEqual([name]);
  });

  test("a character that the family lacks falls back, and is made bold", async () => {
    const { font, warnings } = await openFonts();
    const bold = font({ families: ["Arial"], weight: 700 });
    expect(facesOf(bold, "€1✓")).toEqual(["Arimo-Bold", "DejaVuSans"]);
    expect(bold.shape("€1✓").pieces.map(({ styled }) => styled.isEmboldened)).toEqual([false, true]);
    expect(warnings).toEqual([]);
  });

  test("a missing character is reported once by every render, though its word is cached", async () => {
    const library = await FontLibrary.open();
    for (const { font, warnings } of [await openFonts({ library }), await openFonts({ library })]) {
      font().shape("日");
      font().shape("日a");
      expect(warnings).toMatchObject([{ code: "missing-glyph", message: expect.stringContaining("U+65E5") }]);
    }
  });
});

test.each([
  [400, [300, 500, 600], 500],
  [400, [300, 600], 300],
  [500, [400, 600], 400],
  [300, [100, 400], 100],
  [600, [500, 900], 900],
])("weight %i takes, of %j, %i", (weight, offered, chosen) => {
  const faces = offered.map((each) => ({ weight: [each, each], stretch: [100, 100], isItalic: false }) as const);
  expect(bestMatches(faces, { ...REQUEST, weight }).map((face) => face.weight[0])).toEqual([chosen]);
});

describe("the fonts option", () => {
  test.each([
    ["OpenSans-ExtraBold.woff2", "Open Sans", 800, false],
    ["Lato-HairlineItalic.ttf", "Lato", 100, true],
    ["source_serif_semibold.otf", "source serif", 600, false],
    ["Roboto-Italic.ttf", "Roboto", 400, true],
    ["Inter[wght].ttf", "Inter", 400, false],
    ["Black.ttf", "Black", 400, false],
  ])("%s is named %s", (path, family, weight, isItalic) => {
    expect(faceOfFileName(path)).toEqual({ family, weight, isItalic });
  });

  test.each([
    ["TTF", trueType(OWN)],
    ["WOFF", woff(OWN)],
    ["a collection", collection({ family: "Other", characters: " ab" }, OWN)],
  ])("a font is found in %s", async (_, bytes) => {
    expect(widthOf((await openFonts({ fonts: [{ bytes }] })).font({ families: ["own"] }), "ab")).toBe(20);
  });

  test("a font answers to its file's name too, and serves as a fallback", async () => {
    const bytes = trueType({ family: "Own", characters: " 日" });
    const { font } = await openFonts({ fonts: [{ bytes, path: "fonts/HouseStyle-Bold.ttf" }] });
    expect(font({ families: ["House Style"], weight: 700 }).primary).toMatchObject({ isEmboldened: false });
    expect([facesOf(font({ families: ["House Style"] }), " "), facesOf(font(), "日")]).toEqual([["Own"], ["Own"]]);
  });

  test("a variable WOFF2 font takes the weight that is asked for", async () => {
    const { font } = await openFonts({ fonts: [{ bytes: VARIABLE_WOFF2, path: "Body.woff2" }] });
    const [light, heavy] = [250, 850].map((weight) => font({ families: ["Body"], weight }));
    expect(heavy.primary).toMatchObject({ isEmboldened: false, face: { variations: [{ tag: "wght", value: 850 }] } });
    expect(widthOf(heavy, "Total")).toBeGreaterThan(widthOf(light, "Total"));
  });

  test.each([
    [new Uint8Array(), "it is empty"],
    [Buffer.from("<html>This page was not found on the server</html>"), "it is not a TTF"],
    [trueType(OWN).subarray(0, 300), "it is cut short"],
    [woff(OWN).subarray(0, 300), "it is cut short"],
    [VARIABLE_WOFF2.subarray(0, 3000), "its data is damaged"],
  ])("a broken font is an error that names it (%#)", async (bytes, reason) => {
    await expect(openFonts({ fonts: [{ bytes, path: "Bad.ttf" }] })).rejects.toMatchObject({
      code: "invalid-input",
      message: expect.stringContaining(`Bad.ttf cannot be read: ${reason}`),
    });
  });
});

describe("@font-face", () => {
  test("packed fonts that each keep to the limit cannot pass it together", async () => {
    const bytes = woff({ ...OWN, tables: { fill: Buffer.alloc(600_000) } });
    const { set } = await openFonts({ files: { bytes }, limits: { maxFontBytes: 1_000_000 } });
    set.declare([fontFace("Web", "bytes")]);
    expect(await set.load(usage("a"))).toBe(true);
    set.declare([fontFace("Web", "bytes")]);
    await expect(set.load(usage("a"))).rejects.toMatchObject({
      code: "limit",
      message: expect.stringContaining("maxFontBytes"),
    });
  });

  test("a WOFF2 font that understates its size is still held to the limit", async () => {
    const bytes = Buffer.from(VARIABLE_WOFF2);
    bytes.writeUInt32BE(bytes.length, 16);
    const opening = openFonts({ fonts: [{ bytes }], limits: { maxFontBytes: bytes.length } });
    await expect(opening).rejects.toMatchObject({ code: "limit" });
  });

  const usage = (text: string) => ({
    requests: [{ ...REQUEST, families: ["Web"] }],
    characters: () => [...text].map((character) => character.charCodeAt(0)),
  });

  test("only the faces whose traits and characters are used are loaded", async () => {
    const files = { a: trueType({ ...OWN, family: "A" }), b: trueType({ ...OWN, family: "B" }) };
    const { set, font, loaded } = await openFonts({ files });
    set.declare([
      fontFace("Web", "a", { unicodeRange: [[0x20, 0x61]] }),
      fontFace("Web", "b", { unicodeRange: [[0x62, 0x62]] }),
      fontFace("Web", "greek", { unicodeRange: [[0x370, 0x3ff]] }),
      fontFace("Web", "bold", { weight: [700, 700] }),
    ]);
    await set.load(usage("ab"));
    expect(loaded.toSorted()).toEqual(["a", "b"]);
    expect(facesOf(font({ families: ["Web"] }), "abc")).toEqual(["A", "B", "Tinos-Regular"]);
  });

  test("a broken source is a warning, and the next is tried", async () => {
    const { set, font, warnings } = await openFonts({ files: { bad: new Uint8Array(99), good: woff(OWN) } });
    set.declare([fontFace("Web", "", { sources: ["bad", "good"].map((reference) => ({ reference, base: "" })) })]);
    await set.load(usage("a"));
    expect(warnings).toMatchObject([{ code: "invalid-resource", message: expect.stringContaining("bad") }]);
    expect(facesOf(font({ families: ["Web"] }), "a")).toEqual(["Own"]);
  });

  test("descriptors scale a face and override its metrics", async () => {
    const { set, font } = await openFonts({ files: { own: trueType(OWN) } });
    set.declare([fontFace("Web", "own", { sizeAdjust: 2, overrides: { ascent: 0.5 } })]);
    await set.load(usage("a"));
    const web = font({ families: ["Web"] });
    expect([widthOf(web, "a"), web.metrics.ascent, web.metrics.descent]).toEqual([20, 16, 6]);
  });
});

test("a font with its colours only in an SVG table is reported once, when it is used", async () => {
  const { set, font, warnings } = await openFonts({
    files: { own: trueType({ ...OWN, tables: { "SVG ": Buffer.alloc(12) } }) },
  });
  set.declare([fontFace("Web", "own")]);
  await set.load({ requests: [{ ...REQUEST, families: ["Web"] }], characters: () => [0x61] });
  expect(warnings).toEqual([]);
  for (const text of ["a", "aa"]) font({ families: ["Web"] }).shape(text);
  expect(warnings).toMatchObject([{ code: "invalid-resource", message: expect.stringContaining("SVG table") }]);
});
