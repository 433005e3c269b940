import { describe, expect, test } from "vitest";
import { declaredCssEncoding, declaredHtmlEncoding, earlyPageStyle } from "../src/index.js";
import { GREEN, PAGE_AREA, style } from "./support.js";

const holds = async (atRule: string) =>
  (await style(`<style>${atRule} { p { order: 1 } }</style><p id=a>`)).of("a").order === 1;

test.each([
  ["print", true],
  ["screen", false],
  ["not screen", true],
  ["screen, only PRINT and (min-width: 600px)", true],
  ["(min-width: 601px)", false],
  ["(width >= 37.5rem)", true],
  ["(500px < width < 600px)", false],
  ["(500px < width <= 600px)", true],
  ["(orientation: portrait) and (not (hover))", true],
  ["(max-aspect-ratio: 1/1)", true],
  ["(prefers-color-scheme: dark)", false],
  ["(-webkit-min-device-pixel-ratio: 0)", true],
  ["(unknown) or (color)", true],
  ["not (unknown)", false],
  ["not print and (width: 1px)", true],
  ["print and", false],
  ["print\\9", false],
])("@media %s", async (query, expected) => expect(await holds(`@media ${query}`)).toBe(expected));

test.each([
  ["(display: grid)", true],
  ["(display: ruby-banana)", false],
  ["not (backdrop-filter: blur(1px))", true],
  ["(color: color-mix(in lab, red, red)) and (--x: y)", true],
  ["(-moz-orient: inline) or (cursor: pointer)", true],
  ["(color: red) and (color: red) or (color: red)", false],
  ["selector(:has(a))", true],
  ["selector(::-moz-focus-inner)", false],
])("@supports %s", async (condition, expected) => expect(await holds(`@supports ${condition}`)).toBe(expected));

describe("loading", () => {
  test("imports come before their sheet, and URLs are relative to the sheet that holds them", async () => {
    const files = {
      "css/a.css": '@import "more/b.css"; p { order: 2 } @import "late.css";',
      "css/more/b.css": "p { order: 1; background: url(dot.png) }",
    };
    const { of, styled, warnings } = await style('<link rel="STYLESHEET" href="css/a.css"><p id=a>', { files });
    expect(of("a").order).toBe(2);
    expect([...styled.images]).toEqual([{ reference: "dot.png", base: "file:///site/css/more/b.css" }]);
    expect(warnings).toEqual([]);
  });

  test("an import takes a layer and conditions", async () => {
    const files = { "a.css": "#a { order: 1; width: 1px }", "b.css": "#a { height: 1px }" };
    const css =
      '@import url(a.css) layer(x) supports(display: flex) print; @import "b.css" (min-width: 999px); p { order: 2 }';
    expect((await style(`<style>${css}</style><p id=a>`, { files })).of("a")).toMatchObject({
      order: 2,
      width: 1,
      height: "auto",
    });
  });

  test("sheets that cannot apply are not read", async () => {
    const { warnings } =
      await style(`<link rel=stylesheet href=a.css media=screen><link rel="alternate stylesheet" href=b.css>
      <link rel=icon href=c.png><style>@import "d.css" screen;</style><template><link rel=stylesheet href=e.css></template>`);
    expect(warnings).toEqual([]);
  });

  test.each([
    ["@charset", Buffer.from('@charset "windows-1252"; .\xe9\x80 { color: green }', "latin1")],
    ["a UTF-16 mark", Buffer.from("\ufeff.é€ { color: green }", "utf16le")],
    ["a UTF-8 mark over @charset", Buffer.from('\ufeff@charset "shift_jis"; .é€ { color: green }')],
  ])("a sheet is decoded by %s", async (_name, bytes) => {
    const { of } = await style("<link rel=stylesheet href=a.css><p id=a class=é€>", { files: { "a.css": bytes } });
    expect(of("a").color).toEqual(GREEN);
  });

  test.each([
    ["<META CHARSET=Shift_JIS>", "shift_jis"],
    ['<meta content="text/html; charset=latin1" http-equiv="Content-Type">', "windows-1252"],
    ['<meta\ncharset="utf-16">', "utf-8"],
    ['<?xml version="1.0" encoding="ISO-8859-2"?>', "iso-8859-2"],
    ['<!-- <meta charset=gbk> --><meta name=a content="b"><body><meta charset=gbk>', undefined],
  ])("%s declares %s", (html, encoding) => expect(declaredHtmlEncoding(Buffer.from(html))).toBe(encoding));

  test("@charset counts only at the very start", () => {
    expect(declaredCssEncoding(Buffer.from(' @charset "gbk";'))).toBeUndefined();
  });
});

test("@font-face keeps the sources that can be read, in order", async () => {
  const { styled } = await style(`<style>@font-face { font-family: My Font; src: url(a.eot);
    src: url(a.eot?#iefix) format("embedded-opentype"), local(Mine), url(a.woff2) format(woff2), url(a.svg) format("svg");
    font-weight: 700 300; unicode-range: U+1e3, u+4??; size-adjust: 90% }
    @media screen { @font-face { font-family: Other; src: url(b.ttf) } }</style>`);
  expect(styled.fontFaces).toMatchObject([
    {
      family: "My Font",
      sources: [{ name: "Mine" }, { url: { reference: "a.woff2", base: "file:///site/page" } }],
      weight: [300, 700],
      unicodeRanges: [
        [0x1e3, 0x1e3],
        [0x400, 0x4ff],
      ],
      sizeAdjust: 0.9,
    },
  ]);
});

describe("@page", () => {
  const PAGE = { name: "", index: 1, isFirst: false, side: "left", isBlank: false } as const;

  test("selectors rank by name, then :first and :blank, then side", async () => {
    const { styled } = await style(`<style>@page wide { margin-top: 4px } @page :first, :nth(3n) { margin-top: 3px }
      @page :left { margin-top: 2px } @page { margin-top: 1px } @page :unknown { margin-top: 9px }</style>`);
    const pages = [{ side: "right" }, {}, { isFirst: true }, { index: 5 }, { name: "wide", isFirst: true }] as const;
    expect(pages.map((page) => styled.pageStyle({ ...PAGE, ...page }).style.marginTop)).toEqual([1, 2, 3, 3, 4]);
    expect(styled.pageStyle(PAGE).style.marginLeft).toBe("auto");
  });

  test("margin boxes inherit from the page, and it from the root", async () => {
    const { styled } = await style(`<style>html { color: green; --title: "T" } @page { font-size: 10px;
      @top-right { content: var(--title); width: 2em } @top-left { color: red } }
      @page :first { @top-right { content: none } @left-top { content: url(logo.png) } }</style>`);
    const { marginBoxes } = styled.pageStyle(PAGE);
    expect([...marginBoxes]).toMatchObject([
      ["top-right", { color: GREEN, width: 20, textAlign: "right", content: [{ text: "T" }] }],
    ]);
    expect([...styled.pageStyle({ ...PAGE, isFirst: true }).marginBoxes.keys()]).toEqual(["left-top"]);
    expect([...styled.images]).toMatchObject([{ reference: "logo.png" }]);
  });

  test.each([
    ["landscape Letter", { width: 1056, height: 816 }],
    ["1in auto", { width: 96, height: "auto" }],
    ["10em", { width: 160, height: 160 }],
    ["landscape", "landscape"],
  ])("size: %s is known before the viewport", async (size, expected) => {
    const { document } = await style(`<style>@page { size: ${size} }</style>`);
    expect(earlyPageStyle(document, PAGE_AREA, PAGE).size).toEqual(expected);
  });
});

describe("unsupported-css", () => {
  test("names the declaration and its place", async () => {
    const files = { "a.css": "p {\n  color: red;\n  filter: blur(2px) }" };
    const { warnings } = await style('<link rel=stylesheet href=a.css>\n<p style="writing-mode: vertical-rl">', {
      files,
    });
    expect(warnings).toEqual([
      { code: "unsupported-css", message: expect.stringContaining("writing-mode: vertical-rl"), line: 2 },
      { code: "unsupported-css", message: expect.stringContaining("filter: blur(2px)"), file: "a.css", line: 3 },
    ]);
  });

  test.each([
    "p { transform: perspective(1px) rotateY(1deg) }",
    "p { --f: grayscale(1); -webkit-filter: var(--f) }",
    "p { background: red; background: -webkit-gradient(linear, 0 0, 0 100%, from(red), to(blue)) }",
    "p { mask: url(a.svg) }",
    ":root { color-scheme: only dark }",
    "p { color: contrast-color(red) }",
    "p { width: --twice(1px) }",
    "p { corner-top-left-shape: bevel }",
    "p { overflow: auto; scrollbar-gutter: stable }",
    "p { grid-template-rows: subgrid [a] }",
    "p::before::marker { color: red }",
    "@container style(--wide: 1) { p { color: red } }",
  ])("is raised by %s", async (css) => {
    expect((await style(`<style>${css}</style><p>`)).warnings).toMatchObject([{ code: "unsupported-css" }]);
  });

  test.each([
    "b { filter: blur(1px) }",
    "p { background: -webkit-gradient(linear, 0 0, 0 100%, from(red), to(blue)); background-image: linear-gradient(red, blue) }",
    "p:hover { filter: blur(1px) }",
    "p { filter: brightness(1) blur(0) }",
    "p { -webkit-border-vertical-spacing: 0; border-collapse: collapse }",
    ":root { color-scheme: light dark; scrollbar-gutter: stable; r: 1px }",
    "::file-selector-button, ::-webkit-progress-bar, ::selection { color: red }",
    "p { filter: blur(1px); display: none }",
    "p { filter: blur(1px) } p { filter: none }",
    "p { filter: var(--a,) var(--b,) }",
    "p { filter: alpha(opacity=50); mso-list: l0; cursor: pointer; transition: all 1s; width: banana }",
  ])("is not raised by %s", async (css) => {
    expect((await style(`<style>${css}</style><p>`)).warnings).toEqual([]);
  });

  test.each([
    ["<progress>", undefined],
    ['<progress style="appearance: none">', "::-webkit-progress-value"],
    ["<input>", undefined],
    ["<input type=FILE>", "::file-selector-button"],
    ['<svg><circle style="r: 1px" /></svg>', "r: 1px"],
    ["<meta name=color-scheme content=dark>", "color-scheme"],
    ["<meta name=color-scheme content='dark light'>", undefined],
    ["<p><template shadowrootmode=open>text</template>", "shadowrootmode"],
  ])("for %s names %s", async (html, name) => {
    const { warnings } = await style(
      `<style>::-webkit-progress-value, ::file-selector-button { color: red }</style>${html}`,
    );
    expect(warnings.map(({ message }) => message)).toEqual(name ? [expect.stringContaining(name)] : []);
  });
});
