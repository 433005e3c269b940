import { readFileSync } from "node:fs";
import type { Options } from "@fulgur/engine";
import { expect, test } from "vitest";
import { expectColors } from "./support/colors.js";
import { print, printWithWarnings } from "./support/print.js";

const OPTIONS: Options = { pageSize: "384px 384px", margin: 0 };
const PAGE = "<!doctype html><style>body { margin: 0 } body > * { display: block }</style><body>";
/** Every glyph is 12 wide. */
const FONT = `font-family="monospace" font-size="20"`;
const svg = (content: string, attributes = "") =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="300" height="300" ${FONT} ${attributes}>${content}</svg>`;
const draw = (content: string, attributes?: string) => print(PAGE + svg(content, attributes), OPTIONS);
const near = (value: number) => expect.closeTo(value, 0);

test("text is anchored chunk by chunk, and its spaces collapse across spans", async () => {
  const pdf = await draw(`<text x="100" y="30" text-anchor="middle">
    <tspan>ab </tspan> <tspan> cd</tspan><tspan x="100" dy="2em" text-anchor="end">end </tspan> </text>`);
  expect(pdf.word("ab")).toMatchObject({ x: near(70) });
  expect(pdf.word("cd")).toMatchObject({ right: near(130) });
  expect(pdf.word("end")).toMatchObject({ right: near(100), y: near(pdf.word("ab").y + 40) });
});

test("lists give each character its place", async () => {
  const pdf = await draw(`<text x="10 100" y="30" dx="0 0 50" dy="0 0 0 60">abcd</text>`);
  expect(["a", "b", "c", "d"].map((letter) => pdf.word(letter).x)).toEqual([10, 100, 162, 174].map(near));
  expect(pdf.word("d").y - pdf.word("c").y).toEqual(near(60));
});

test("baselines line up with the position", async () => {
  const baselines = ["text-before-edge", "central", "text-after-edge"];
  const texts = baselines.map((name, at) => `<text x="${at * 50}" y="100" dominant-baseline="${name}">${at}</text>`);
  const pdf = await draw(`${texts.join("")}<text x="200" y="100">x <tspan baseline-shift="15">up</tspan></text>`);
  expect([pdf.word("0").y, (pdf.word("1").y + pdf.word("1").bottom) / 2, pdf.word("2").bottom]).toEqual(
    [100, 100, 100].map(near),
  );
  expect(pdf.word("x").y - pdf.word("up").y).toEqual(near(15));
});

test.each(["spacing", "spacingAndGlyphs"])("textLength is met by %s", async (method) => {
  const { words } = await draw(`<text x="10" y="30" textLength="90" lengthAdjust="${method}">abcd</text>`);
  expect([words[0].x, words.at(-1)?.right]).toEqual([near(10), near(100)]);
});

test("rotate turns each glyph about its own origin", async () => {
  const bounds = (await draw(`<text x="100" y="100" rotate="180">H</text>`)).picture().boundsOf();
  expect(bounds?.right).toBeLessThanOrEqual(100);
  expect(bounds?.y).toBeGreaterThanOrEqual(99);
});

test("text follows a path, and warns of what runs off its end", async () => {
  const onPath = (text: string) =>
    `<path id="p" d="M50 0V200"/><text><textPath href="#p" startOffset="50%">${text}</textPath></text>`;
  expect((await draw(onPath("down"))).word("down")).toMatchObject({ y: near(100), bottom: near(148) });
  const { warnings } = await printWithWarnings(svg(onPath("far too long for this path")));
  expect(warnings).toMatchObject([{ code: "content-overflow" }]);
});

test("tiny user units do not distort text", async () => {
  const pdf = await draw(`<text y=".5" font-size=".2">abcdefghij</text>`, `viewBox="0 0 3 3"`);
  expect(pdf.word("abcdefghij").width).toEqual(near(120));
});

test("right-to-left text ends at its position and reads in logical order", async () => {
  const pdf = await draw(`<text x="200" y="30" direction="rtl">שלום עולם</text>`);
  expect(pdf.lines[0]).toContain("שלום עולם");
  expect(Math.max(...pdf.words.map(({ right }) => right))).toEqual(near(200));
});

test("outlined text and text in a gradient are extracted once", async () => {
  const pdf =
    await draw(`<linearGradient id="g"><stop offset=".5" stop-color="red"/><stop offset=".5" stop-color="blue"/></linearGradient>
    <text y="80" font-size="100" fill="url(#g)" stroke="black">█<tspan>█</tspan></text><text y="200" fill="none" stroke="red">Hollow</text>`);
  expect(pdf.text).toBe("██ Hollow");
  expectColors(pdf.picture(), { "45 50": "red", "75 50": "blue" });
});

test("the HTML in a foreignObject is laid out", async () => {
  const label = `<div xmlns="http://www.w3.org/1999/xhtml" style="display: flex; justify-content: end">Label</div>`;
  const file = svg(`<foreignObject x="20" y="40" width="200" height="50">${label}</foreignObject>`);
  for (const html of [file, `<img src="a.svg">`]) {
    const pdf = await print(PAGE + html, { ...OPTIONS, images: { "a.svg": Buffer.from(file) } });
    expect(pdf.word("Label")).toMatchObject({ right: near(220) });
  }
});

test("a file uses the document's fonts, and keeps its own to itself", async () => {
  const face = (family: string, file: string) => {
    const data = readFileSync(`node_modules/dejavu-fonts-ttf/ttf/${file}.ttf`).toString("base64");
    return `@font-face { font-family: ${family}; src: url(data:font/ttf;base64,${data}) }`;
  };
  const printed = (text: string) => {
    const file = svg(`<style>${face("Own", "DejaVuSansMono")}</style>${text}`);
    const html = `<style>${face("Shared", "DejaVuSerif")}</style><img src="a.svg"><p style="font-family: Own, Arial">Body`;
    return print(html, { images: { "a.svg": Buffer.from(file) } });
  };
  expect((await printed(`<text y="20" font-family="Shared">A</text>`)).fonts).toContain("DejaVuSerif");
  const { fonts } = await printed(`<text y="20" font-family="Own">A</text>`);
  expect(fonts.toSorted()).toEqual(["Arimo-Regular", "DejaVuSansMono"]);
});

test.each([
  [`<text y="30" style="text-shadow: 1px 1px red">kept</text>`, "unsupported-css", "text-shadow"],
  [`<text y="30" fill="url(paints.svg#sky) black">kept</text>`, "invalid-resource", "paints.svg#sky"],
])("%s prints, with a warning", async (content, code, cause) => {
  const { pdf, warnings } = await printWithWarnings(PAGE + svg(content), OPTIONS);
  expect(pdf.words.map(({ text }) => text)).toEqual(["kept"]);
  expect(warnings).toMatchObject([{ code, message: expect.stringContaining(cause) }]);
});

test("a transform attribute with a unit is void", async () => {
  expect((await draw(`<text x="10" y="30" transform="translate(50px)">a</text>`)).word("a").x).toEqual(near(10));
});
