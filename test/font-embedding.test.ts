import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import type { Options } from "@fulgur/engine";
import { expect, test } from "vitest";
import { expectColors } from "./support/colors.js";
import { png } from "./support/images/png.js";
import { openInPdfJs, textInPdfJs } from "./support/pdf-js.js";
import { print, printWithWarnings } from "./support/print.js";
import type { Picture } from "./support/read-pdf.js";

const fontFile = (path: string) => readFileSync(createRequire(import.meta.url).resolve(path));
const DEJAVU = fontFile("dejavu-fonts-ttf/ttf/DejaVuSans.ttf");
const VARIABLE = fontFile("@fontsource-variable/inter/files/inter-latin-wght-normal.woff2");
const OPTIONS: Options = { pageSize: "480px 192px", margin: 0 };

function inFont(font: Buffer, text: string, style = ""): string {
  const face = `@font-face { font-family: Test; src: url(data:font/ttf;base64,${font.toString("base64")}) }`;
  return `<!doctype html><style>${face}</style><body style="margin: 0; font: 60px/100px Test; ${style}">${text}`;
}

function inkOf(picture: Picture): number {
  let ink = 0;
  for (let y = 0; y < picture.height; y++) for (let x = 0; x < picture.width; x++) ink += 255 - picture.at(x, y)[0];
  return ink / 255;
}

/** The font with another table in the place of one that it can do without. */
function withTable(font: Buffer, spare: string, tag: string, table: Buffer): Buffer {
  const padding = Buffer.alloc(-font.length & 3);
  const changed = Buffer.concat([font, padding, table]);
  const count = changed.readUInt16BE(4);
  const record = changed.indexOf(spare);
  changed.write(tag, record);
  changed.writeUInt32BE(font.length + padding.length, record + 8);
  changed.writeUInt32BE(table.length, record + 12);
  const records = Array.from({ length: count }, (_, at) => changed.subarray(12 + 16 * at, 28 + 16 * at));
  Buffer.concat(records.sort(Buffer.compare)).copy(changed, 12);
  return changed;
}

test.each([
  ["ligatures and PDF's delimiters", "office (final) \\ fjord"],
  ["composite glyphs and stacked marks", "Åçé x\u0301\u0302y"],
  ["Arabic with a ligature and vowels", "السلام مَرْحَبًا"],
  ["characters beyond the basic plane", "𝔸𝔹"],
])("%s copy as they were written", async (_kind, text) => {
  const pdf = await print(inFont(DEJAVU, text, "font-size: 20px"));
  expect(pdf.lines[0].replace(/[\u202a-\u202c]/g, "")).toBe(text);
  pdf.check();
});

test("a reader that ignores ActualText gets the text too", async () => {
  const text = "office x\u0301y";
  expect(await textInPdfJs(await openInPdfJs(await print(inFont(DEJAVU, text))))).toBe(text);
});

test("a character that no font has is still extracted", async () => {
  const { pdf } = await printWithWarnings("中文");
  expect(pdf.text).toBe("中文");
});

test("an icon font's character is refused by PDF/A-2a, and not by 2u", async () => {
  const html = `${inFont(DEJAVU, "\uef00")}<html lang="en"><title>Icon</title>`;
  await expect(print(html, { pdfA: "2a" })).rejects.toThrow("private use");
  expect((await print(html, { pdfA: "2u" })).text).toBe("\uef00");
});

test("more glyphs than one subset holds all keep their text", async () => {
  const letters = Array.from({ length: 500 }, (_, at) => String.fromCharCode(0x100 + at)).join("");
  const pdf = await print(inFont(DEJAVU, letters, "font-size: 12px; word-break: break-all"));
  expect(pdf.text.replaceAll(" ", "")).toBe(letters);
  expect(pdf.fonts.filter((name) => name === "DejaVuSans").length).toBeGreaterThanOrEqual(3);
});

test("only the glyphs in use are embedded, once for all sizes", async () => {
  const pdf = await print(`<p>Total <small>Total</small> <big>Total</big>`);
  const programs = String(pdf.run("qpdf", "--json", "FILE")).match(/"\/Length1"/g);
  expect(programs).toHaveLength(1);
  expect(pdf.bytes.length).toBeLessThan(4000);
});

test.each([
  ["TrueType", DEJAVU, ""],
  ["an instance of a variable font", VARIABLE, "font-variation-settings: 'wght' 850"],
])("%s is embedded with the shapes that HarfBuzz draws", async (_kind, font, style) => {
  const text = "Ågç&amp;8 fi";
  const shown = (await print(inFont(font, text, style), OPTIONS)).picture();
  const traced = (
    await print(inFont(font, text, `${style}; color: transparent; text-shadow: 0 0 black`), OPTIONS)
  ).picture();
  expect(inkOf(shown) / inkOf(traced)).toBeCloseTo(1, 1);
  expect(Math.abs((shown.boundsOf()?.right ?? 0) - (traced.boundsOf()?.right ?? 9))).toBeLessThanOrEqual(1);
});

test("the weight of a variable font, and synthetic bold, add ink", async () => {
  const ink = async (font: Buffer, style: string) =>
    inkOf((await print(inFont(font, "Hill", style), OPTIONS)).picture());
  expect(await ink(VARIABLE, "font-variation-settings: 'wght' 900")).toBeGreaterThan(1.5 * (await ink(VARIABLE, "")));
  expect(await ink(DEJAVU, "font-weight: bold")).toBeGreaterThan(1.2 * (await ink(DEJAVU, "")));
});

test("letter spacing comes once after a letter with marks", async () => {
  const end = async (text: string) => (await print(inFont(DEJAVU, `${text} end`, "letter-spacing: 3px"))).word("end").x;
  expect(await end("x\u0301\u0302")).toBeCloseTo(await end("x"), 0);
});

test("layered emoji are in colour, and are text", async () => {
  const pdf = await print(inFont(fontFile("twemoji-colr-font/twemoji.woff2"), "🟥🟦"), OPTIONS);
  expect(pdf.text).toBe("🟥🟦");
  expectColors(pdf.picture(), { "30 50": [221, 46, 68], "90 50": [85, 172, 238] });
});

test("bitmap emoji are in colour, and are text", async () => {
  const picture = png({ width: 8, height: 8, colorType: 6, depth: 8, pixel: (x) => [255, 0, 0, x < 4 ? 255 : 0] });
  const glyphCount = DEJAVU.readUInt16BE(DEJAVU.readUInt32BE(DEJAVU.indexOf("maxp") + 8) + 4);
  const glyphOfM = 48;
  const data = Buffer.concat([Buffer.from("\0\0\0\0png "), picture]);
  const offsets = Buffer.alloc(4 * (glyphCount + 1));
  for (let id = 0; id <= glyphCount; id++)
    offsets.writeUInt32BE(4 + offsets.length + (id > glyphOfM ? data.length : 0), 4 * id);
  const sbix = Buffer.concat([Buffer.from("00010001000000010000000c00080048", "hex"), offsets, data]);
  const pdf = await print(inFont(withTable(DEJAVU, "FFTM", "sbix", sbix), "M"), OPTIONS);
  expect(pdf.text).toBe("M");
  expectColors(pdf.picture(), { "12 50": "red", "40 50": "white" });
});
