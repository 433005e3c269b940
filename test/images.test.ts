import { deflateSync, gzipSync } from "node:zlib";
import { Engine, type Options } from "@fulgur/engine";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { expectColors } from "./support/colors.js";
import { adobeSegment, exif, type JpegRecipe, jpeg, segment } from "./support/images/jpeg.js";
import { animatedWebp, bmp, gif, iccProfile, ico, webp } from "./support/images/other-formats.js";
import { type PngRecipe, png, pngFile } from "./support/images/png.js";
import { print, printWithWarnings } from "./support/print.js";
import { seeded } from "./support/property.js";
import type { ReadPdf } from "./support/read-pdf.js";

const PAGE = `<!doctype html><style>html { background: yellow } body { margin: 0 } img { display: block }</style>`;
const on = (image: Uint8Array): Options => ({ pageSize: "96px 96px", margin: 0, images: { picture: image } });
const show = (image: Uint8Array, style = "") => print(`${PAGE}<img src="picture" style="${style}">`, on(image));
const imageList = (pdf: ReadPdf) =>
  String(pdf.run("pdfimages", "-list", "FILE"))
    .trim()
    .split("\n")
    .slice(2);

const halves = (left: number[], right: number[]) => ({
  width: 17,
  height: 9,
  pixel: (x: number) => (x < 8 ? left : right),
});
const RGB: PngRecipe = { ...halves([255, 0, 0], [0, 0, 255]), colorType: 2, depth: 8 };
const RGBA: PngRecipe = { ...halves([255, 0, 0, 255], [0, 0, 0, 0]), colorType: 6, depth: 8 };
const PALETTE = [255, 0, 0, 0, 0, 255];

describe.each([false, true])("PNG, interlaced: %s", (interlaced) => {
  const pictureOf = async (recipe: PngRecipe) => (await show(png({ ...recipe, interlaced }))).picture();

  test.each([1, 2, 4, 8, 16])("grey of %i bits, with and without a clear shade", async (depth) => {
    const gray = { ...halves([2 ** depth - 1], [0]), colorType: 0, depth } as const;
    expectColors(await pictureOf(gray), { "3 4": "white", "13 4": "black", "20 4": "yellow" });
    expectColors(await pictureOf({ ...gray, chunks: { tRNS: [0, 0] } }), { "3 4": "white", "13 4": "yellow" });
  });

  test.each([1, 2, 4, 8])("a palette of %i bits, with and without alpha", async (depth) => {
    const indexed = { ...halves([0], [1]), colorType: 3, depth } as const;
    expectColors(await pictureOf({ ...indexed, chunks: { PLTE: PALETTE } }), { "3 4": "red", "13 4": "blue" });
    const translucent = await pictureOf({ ...indexed, chunks: { PLTE: PALETTE, tRNS: [128] } });
    expectColors(translucent, { "3 4": [255, 127, 0], "13 4": "blue" });
  });

  test.each([8, 16])("colour and alpha of %i bits", async (depth) => {
    const full = 2 ** depth - 1;
    const color = { ...halves([full, 0, 0], [0, 0, full]), colorType: 2, depth } as const;
    expectColors(await pictureOf(color), { "3 4": "red", "13 4": "blue" });
    const keyed = await pictureOf({ ...color, chunks: { tRNS: [0, 0, 0, 0, full >> 8, 255] } });
    expectColors(keyed, { "3 4": "red", "13 4": "yellow" });
    const withAlpha = await pictureOf({ ...halves([full, 0, 0, full], [0, 0, full, full >> 1]), colorType: 6, depth });
    expectColors(withAlpha, { "3 4": "red", "13 4": [128, 128, 127] });
    const grayWithAlpha = await pictureOf({ ...halves([0, full], [0, 0]), colorType: 4, depth });
    expectColors(grayWithAlpha, { "3 4": "black", "13 4": "yellow" });
  });
});

test("a PNG of many colours and alpha keeps every one", async () => {
  const pixel = (x: number, y: number) => [x * 6, y * 6, (x * y) % 256, x + y === 0 ? 0 : 255];
  const picture = (await show(png({ width: 40, height: 40, colorType: 6, depth: 8, pixel }))).picture();
  expectColors(picture, { "0 0": "yellow", "39 1": [234, 6, 39], "10 30": [60, 180, 44] }, 1);
});

test("the hidden colour of clear pixels makes no dark fringe", async () => {
  const picture = (await show(png(RGBA), "width: 31px")).picture();
  for (let x = 10; x < 20; x++) expect(picture.at(x, 8)[0]).toBeGreaterThan(250);
});

describe("JPEG", () => {
  const [WHITE, BLACK, GRAY, DARK] = [255, 0, 170, 85];
  const CORNERS = [
    [[WHITE], [GRAY], [GRAY]],
    [[BLACK], [DARK], [DARK]],
  ];
  const turned = (orientation: number) =>
    jpeg({ blocks: CORNERS, segments: [segment(0xe1, "Exif\0\0", exif(orientation))] });

  test.each([0xc0, 0xc2])("with the frame marker %i is embedded byte for byte", async (frame) => {
    const file = jpeg({ blocks: [[[76, 85, 255]]], frame });
    const pdf = await show(file);
    expect(Buffer.from(pdf.bytes).includes(file)).toBe(true);
    expectColors(pdf.picture(), { "4 4": "red", "10 4": "yellow" });
  });

  test.each([
    [1, "4 4", "4 12"],
    [2, "20 4", "20 12"],
    [3, "20 12", "20 4"],
    [4, "4 12", "4 4"],
    [5, "4 4", "12 4"],
    [6, "12 4", "4 4"],
    [7, "12 20", "4 20"],
    [8, "4 20", "12 20"],
  ])("is shown upright for EXIF orientation %i", async (orientation, white, black) => {
    const outside = orientation < 5 ? "4 20" : "20 4";
    expectColors((await show(turned(orientation))).picture(), {
      [white]: "white",
      [black]: "black",
      [outside]: "yellow",
    });
  });

  test("is shown as stored under image-orientation: none", async () => {
    const picture = (await show(turned(6), "image-orientation: none")).picture();
    expectColors(picture, { "4 4": "white", "4 12": "black", "4 20": "yellow" });
  });

  test.each<[string, JpegRecipe]>([
    ["plain CMYK", { blocks: [[[0, 255, 255, 0]]] }],
    ["Adobe's inverted CMYK", { blocks: [[[255, 0, 0, 255]]], segments: [adobeSegment(0)] }],
    ["YCCK", { blocks: [[[179, 171, 0, 255]]], segments: [adobeSegment(2)] }],
    ["RGB without a transform", { blocks: [[[240, 20, 30]]], componentIds: [82, 71, 66] }],
  ])("in %s keeps its colour", async (_kind, recipe) => {
    expectColors((await show(jpeg(recipe))).picture(), { "4 4": [240, 20, 30] }, 32);
  });
});

const FORMATS: [name: string, make: () => Buffer | Promise<Buffer>, right: "yellow" | "blue"][] = [
  ["PNG", () => png(RGBA), "yellow"],
  ["opaque PNG", () => png(RGB), "blue"],
  ["JPEG", () => jpeg({ blocks: [[Array.of(76, 85, 255), Array.of(29, 255, 107)]] }), "blue"],
  ["GIF", gif, "yellow"],
  ["lossless WebP", () => webp(true), "yellow"],
  ["lossy WebP", () => webp(false), "yellow"],
  ["animated WebP", async () => animatedWebp(await webp(true)), "yellow"],
  ["BMP", bmp, "blue"],
  ["ICO", ico, "yellow"],
];

describe.each(FORMATS)("%s", (_name, make, right) => {
  test("is known by its content and drawn at its natural size", async () => {
    const pdf = await show(await make());
    expectColors(pdf.picture(), { "3 4": "red", "13 4": right, "3 11": "yellow" });
    pdf.check();
  });

  test("cut short is a warning, and the rest is printed", async () => {
    const file = await make();
    const { pdf, warnings } = await printWithWarnings(
      `<img src="picture">Rest`,
      on(file.subarray(0, file.length * 0.7)),
    );
    expect(warnings).toMatchObject([{ code: "invalid-resource", message: expect.stringContaining("picture") }]);
    expect(pdf.text).toBe("Rest");
  });

  test("is held to maxImagePixels, also once it is cached", async () => {
    const options = on(await make());
    await print(`<img src="picture">`, options);
    const limited = print(`<img src="picture">`, { ...options, limits: { maxImagePixels: 100 } });
    await expect(limited).rejects.toMatchObject({ code: "limit", message: expect.stringContaining("maxImagePixels") });
  });

  test("with any bytes changed gives a PDF or names the limit", async () => {
    const file = await make();
    const changes = fc.array(fc.tuple(fc.nat(file.length - 1), fc.nat(255)), { minLength: 1, maxLength: 4 });
    const property = fc.asyncProperty(changes, async (changed) => {
      const damaged = Buffer.from(file);
      for (const [at, value] of changed) damaged[at] = value;
      const options = { ...on(damaged), limits: { maxImagePixels: 100_000 } };
      const outcome = await printWithWarnings(`<img src="picture">`, options).then(
        ({ pdf }) => Buffer.from(pdf.bytes).toString("latin1", 0, 5),
        (error) => error.code,
      );
      expect(["%PDF-", "limit"]).toContain(outcome);
    });
    await fc.assert(property, seeded(15));
  });
});

test("an enormous size is refused from the header alone", async () => {
  await expect(show(png(RGB, { width: 60_000, height: 60_000 }))).rejects.toThrow("60000 × 60000 pixels");
});

test.each([RGB, RGBA])("data beyond what a PNG's size needs is neither unpacked nor passed on", async (recipe) => {
  // Unpacking it all would meet the cut.
  const bomb = deflateSync(Buffer.alloc(2 ** 24).fill(255, 1, 5)).subarray(0, -100);
  const pdf = await show(pngFile(recipe, bomb));
  expectColors(pdf.picture(), { "0 0": "white" });
  pdf.check();
});

test("a compressed SVG is held to maxInputBytes", async () => {
  const options = { ...on(gzipSync(`<svg>${" ".repeat(9000)}</svg>`)), limits: { maxInputBytes: 5000 } };
  await expect(print(`<img src="picture">`, options)).rejects.toThrow("unpacked, is past the limit maxInputBytes");
});

test.each([
  ["over a million pixels wide", png(RGBA, { width: 50_000_000, height: 1 })],
  ["AVIF", Buffer.from("\0\0\0\x1cftypavif\0\0\0\0")],
  ["TIFF", Buffer.from("II*\0\x08\0\0\0")],
  ["arithmetic-coded", jpeg({ blocks: [[[0]]], frame: 0xc9 })],
  ["not a PNG, JPEG", Buffer.from("Not found")],
])("a file that cannot be shown is named as %s, on every render", async (words, file) => {
  for (const _render of ["first", "second"]) {
    const { warnings } = await printWithWarnings(`<img src="picture">`, on(file));
    expect(warnings).toMatchObject([{ code: "invalid-resource", message: expect.stringContaining(words) }]);
  }
});

test("an ICC profile is embedded unless it is sRGB or does not fit", async () => {
  const isEmbedded = async (file: Buffer) =>
    String((await show(file)).run("qpdf", "--json", "FILE")).includes("/ICCBased");
  const inPng = (profile: Buffer) =>
    png({ ...RGB, chunks: { iCCP: Buffer.concat([Buffer.from("p\0\0"), deflateSync(profile)]) } });
  const wide = iccProfile("RGB ", "Display P3");
  const parts = [wide.subarray(0, 100), wide.subarray(100)].map((part, at) =>
    segment(0xe2, "ICC_PROFILE\0", [at + 1, 2], part),
  );
  expect(await isEmbedded(inPng(wide))).toBe(true);
  expect(await isEmbedded(jpeg({ blocks: [[[76, 85, 255]]], segments: parts }))).toBe(true);
  expect(await isEmbedded(inPng(iccProfile("RGB ", "sRGB IEC61966-2.1")))).toBe(false);
  expect(await isEmbedded(inPng(iccProfile("CMYK", "Coated paper")))).toBe(false);
});

test("image-rendering decides whether viewers smooth an image", async () => {
  expect(imageList(await show(png(RGB)))[0]).toContain(" no ");
  expect(imageList(await show(png(RGB), "image-rendering: smooth"))[0]).toContain(" yes ");
  expect(imageList(await show(png(RGB), "image-rendering: pixelated"))[0]).toContain(" no ");
});

test("equal files are embedded once, whatever their names and uses", async () => {
  const file = png(RGB);
  const html = `<img src="picture"><img src="data:image/jpeg;base64,${file.toString("base64")}" style="break-after: page; display: block">
    <svg width="20" height="20"><image href="picture"/></svg>`;
  const objects = imageList(await print(html, on(file))).map((row) => row.trim().split(/ +/)[10]);
  expect(objects).toEqual([objects[0], objects[0], objects[0]]);
});

test("a cached image gives the same bytes as a fresh one", async () => {
  const engine = new Engine(on(png(RGBA)));
  const [first, second] = [
    await engine.render({ html: `<img src="picture">` }),
    await engine.render({ html: `<img src="picture">` }),
  ];
  expect(second.pdf).toEqual(first.pdf);
});
