// One table of options, which must mean the same natively and in Chromium.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Options, Source } from "@fulgur/engine";
import { describe, expect, test } from "vitest";
import { square, useBrowser } from "../support/browser.js";
import { PROJECT_ROOT, scratchFolder } from "../support/files.js";

const browser = useBrowser();

const MM = 96 / 25.4;
const RED: [number, number, number] = [255, 0, 0];
const START = "<!DOCTYPE html><style>body { margin: 0; font: 16px/20px Arial }</style>";
const BLOCK = `${START}<div style="height: 100px; background: red"></div>`;
const THREE_PAGES = `${START}one<div style="break-before: page">two</div><div style="break-before: page">three</div>`;
const LONG = START + Array.from({ length: 80 }, (_, line) => `<div>line${line}</div>`).join("");
const fontFile = (name: string) => readFileSync(join(PROJECT_ROOT, "node_modules/dejavu-fonts-ttf/ttf", name));

/** Chromium rounds paper and margins to points. */
const near = (px: number) => expect.toSatisfy((value: number) => Math.abs(value - px) <= 2, `within 2 px of ${px}`);

describe.each(["native", "chromium"] as const)("%s", (backend) => {
  const print = (source: Source | string, options?: Options) => browser.print(source, { ...options, backend });

  test.each<[string, string, Options, number, number]>([
    ["the default", "", {}, 210 * MM, 297 * MM],
    ["a name", "", { pageSize: "Letter" }, 816, 1056],
    ["lengths", "", { pageSize: "6in 9in" }, 576, 864],
    ["landscape", "", { landscape: true }, 297 * MM, 210 * MM],
    ["@page", "size: A5", {}, 148 * MM, 210 * MM],
    ["@page, turned by landscape", "size: A5", { landscape: true }, 210 * MM, 148 * MM],
    ["an option over @page", "size: A5 landscape", { pageSize: "Letter" }, 816, 1056],
    ["the content", "", { pageSize: "80mm auto", margin: "15pt" }, 80 * MM, 140],
    ["a label smaller than the default margins", "margin: 0", { pageSize: "30mm 30mm" }, 30 * MM, 30 * MM],
  ])("the page's size from %s", async (_name, rule, options, width, height) => {
    const pdf = await print(`${BLOCK}<style>@page { ${rule} }</style>`, options);
    expect(pdf.pages).toMatchObject([{ width: near(width), height: near(height) }]);
  });

  test.each<[string, string, Options, number, number]>([
    ["the default", "", {}, 20 * MM, 20 * MM],
    ["the option", "", { margin: "10 30" }, 30 * MM, 10 * MM],
    ["@page", "@page { margin: 40px 50px }", {}, 50, 40],
    ["the option over @page", "@page :first { margin: 40px }", { margin: 0 }, 0, 0],
    ["both, side by side", "@page { margin: 40px }", { margin: { top: "1in" } }, 40, 96],
  ])("margins from %s", async (_name, rule, options, x, y) => {
    const pdf = await print(`${BLOCK}<style>${rule}</style>`, options);
    expect(pdf.picture().boundsOf(RED)).toMatchObject({ x: near(x), y: near(y) });
  });

  test("margins that leave no room are an error", async () => {
    await expect(print(BLOCK, { margin: 150 })).rejects.toThrow(/leaves no room/);
  });

  test("pageRanges keeps the numbers of the whole document", async () => {
    const pdf = await print(THREE_PAGES, { pageRanges: "1, 3-", footer: true });
    expect(pdf.lines).toEqual(["one", "Page 1 / 3", "three", "Page 3 / 3"]);
    await expect(print(THREE_PAGES, { pageRanges: "4-" })).rejects.toMatchObject({ code: "invalid-option" });
  });

  test("limits.maxPages", async () => {
    await expect(print(THREE_PAGES, { limits: { maxPages: 2 } })).rejects.toMatchObject({ code: "limit" });
  });

  test("scale leaves the margins alone", async () => {
    const pdf = await print(BLOCK, { scale: 0.5 });
    expect(pdf.picture().boundsOf(RED)).toMatchObject({ y: near(20 * MM), height: near(50) });
  });

  test("printBackground", async () => {
    expect((await print(BLOCK, { printBackground: false })).picture().boundsOf(RED)).toBeUndefined();
  });

  test.each(["print", "screen"] as const)("media %s", async (media) => {
    const html = "<style>@media print { #screen { display: none } } @media screen { #print { display: none } }</style>";
    expect((await print(`${html}<p id=print>print<p id=screen>screen`, { media })).text).toBe(media);
  });

  test("css comes after the document's own, and a file's references are found beside it", async () => {
    const folder = scratchFolder({
      "print.css": '@import "more.css" print; div { background: url(red.svg) no-repeat }',
      "more.css": "p::after { content: ' imported' }",
      "red.svg": square("red"),
    });
    const html = `${START}<p>text</p><div style="height: 99px"></div><style>p::before { content: "own " }</style>`;
    const pdf = await print(html, {
      root: folder,
      css: ["p::before { content: 'given ' }", { file: join(folder, "print.css") }],
    });
    expect(pdf.text).toBe("given text imported");
    expect(pdf.picture().boundsOf(RED)).toMatchObject({ width: near(40) });
  });

  test("a theme file, with its images", async () => {
    const folder = scratchFolder({ "theme.css": "p::after { content: url(red.svg) }", "red.svg": square("red") });
    const pdf = await print({ markdown: "Text" }, { theme: { file: join(folder, "theme.css") } });
    expect(pdf.picture().boundsOf(RED)).toMatchObject({ width: near(40) });
  });

  test.each(["logo", "img/logo.png", "cid:logo@mail"])("images, named %s", async (name) => {
    const html = `${START}<img src="${name}" style="float: left"><div style="margin-left: 40px; height: 40px; background: url(${name}) no-repeat"></div>`;
    const pdf = await print(html, { images: { [name]: Buffer.from(square("red")) } });
    expect(pdf.picture().boundsOf(RED)).toMatchObject({ width: near(80), height: near(40) });
  });

  test("fonts, by the names in a file and by the file's name", async () => {
    const fonts = scratchFolder({
      "HouseFace-Regular.ttf": fontFile("DejaVuSansCondensed.ttf"),
      "HouseFace-ExtraBold.ttf": fontFile("DejaVuSerifCondensed-Bold.ttf"),
      "x.ttf": fontFile("DejaVuSans-ExtraLight.ttf"),
    });
    const html = `<p style="font: 16px 'House Face'">a<p style="font: 800 16px HouseFace">b<p style="font: 200 16px 'DejaVu Sans Light'">c`;
    const pdf = await print(html, { fonts });
    expect(pdf.fonts.toSorted()).toEqual(["DejaVuSans-ExtraLight", "DejaVuSansCondensed", "DejaVuSerifCondensed-Bold"]);
  });

  test("a header and a footer, with their placeholders", async () => {
    const pdf = await print(`${THREE_PAGES}<title>A &lt;b> "c" \\</title>`, {
      header: { left: "{title}", right: "{date}" },
      footer: { center: '<span class="pageNumber"></span> of {pages}' },
      metadata: { creationDate: "2031-02-03" },
    });
    expect(pdf.lines.slice(3, 6)).toEqual(['A <b> "c" \\ 2031-02-03', "two", "2 of 3"]);
    expect(pdf.word("A").x).toEqual(near(20 * MM));
    expect(pdf.word("2031-02-03").right).toEqual(near(190 * MM));
    expect((pdf.word("A").y + pdf.word("A").bottom) / 2).toEqual(near(10 * MM));
  });

  test.each<[string, string, Options]>([
    ["the default margin", "", {}],
    ["the option", "", { margin: 0 }],
    ["@page", "@page { margin: 5mm } @page :first { margin: 0 }", {}],
  ])("a tall header and footer widen %s", async (_name, rule, options) => {
    const band = (color: string) => ({ html: `<div style="height: 120px; background: ${color}"></div>` });
    const pdf = await print(`${LONG}<style>${rule}</style>`, { ...options, header: band("red"), footer: band("blue") });
    expect(pdf.words).toHaveLength(80);
    for (const [index, { words, height }] of pdf.pages.entries()) {
      const picture = pdf.picture(index + 1);
      expect(picture.boundsOf(RED)).toMatchObject({ y: near(12), height: near(120) });
      expect(picture.boundsOf([0, 0, 255])).toMatchObject({ bottom: near(height - 12), height: near(120) });
      expect(words[0].y).toEqual(near(145));
      expect(words.at(-1)?.bottom).toBeLessThan(height - 143);
    }
  });

  test("a header has the css, fonts and images options, and nothing of it lies over the page", async () => {
    const fonts = scratchFolder({ "Banner.ttf": fontFile("DejaVuSerifCondensed-Italic.ttf") });
    const pdf = await print(BLOCK, {
      fonts,
      images: { logo: Buffer.from(square("blue")) },
      css: "body { background: white } .title { font: 30px Banner } .title::after { content: ' Ltd' }",
      header: { html: '<img src="logo"> <span class="title">Acme</span>' },
    });
    expect([pdf.text, pdf.fonts]).toEqual(["Acme Ltd", expect.arrayContaining(["DejaVuSerifCondensed-Italic"])]);
    expect(pdf.picture().boundsOf([0, 0, 255])).toMatchObject({ x: near(20 * MM), width: near(40) });
    expect(pdf.picture().boundsOf(RED)).toMatchObject({ height: near(100) });
  });

  test("metadata comes from the options, then from the document", async () => {
    const html =
      '<html lang="de"><title>Own</title><meta name="author" content="Zoë"><meta name="keywords" content="a,b">x';
    const pdf = await print(html, {
      metadata: { title: "Größe (1) \\", description: "D", creationDate: "2031-02-03T04:05:06Z" },
    });
    pdf.check();
    expect(pdf.info).toMatchObject({
      Title: "Größe (1) \\",
      Author: "Zoë",
      Subject: "D",
      Keywords: "a, b",
      Producer: "Fulgur",
    });
    expect(pdf.info.CreationDate).toMatch(/^2031-02-03T04:05:06/);
    expect(String(pdf.run("mutool", "show", "FILE", "Root/Lang")).trim()).toBe("(de)");
    const { Title, CreationDate } = (await print("x")).info;
    expect([Title, CreationDate]).toEqual([undefined, undefined]);
  });

  test("bookmarks nest, with heading numbers and the spaces of a wrapped heading", async () => {
    const html = `${START}<h1 style="width: 99px">Terms and conditions</h1><h2 id="ü x">Scope</h2><h2 hidden>No</h2><h1 id="ü x" style="break-before: page">End</h1>`;
    const pdf = await print(html, { headingNumbers: true });
    pdf.check();
    expect(pdf.text).toContain("1.1 Scope");
    expect(pdf.bookmarks).toEqual([
      { title: "1. Terms and conditions", page: 1, children: [{ title: "1.1 Scope", page: 1, children: [] }] },
      { title: "2. End", page: 2, children: [] },
    ]);
    expect((await print(html, { pageRanges: "2" })).bookmarks).toEqual([{ title: "End", page: 1, children: [] }]);
    expect((await print(html, { bookmarks: false })).bookmarks).toEqual([]);
  });

  test("tags", async () => {
    const html = "<h1>Title</h1><p>Text";
    expect((await print(html)).info.Tagged).toBe("no");
    const pdf = await print(html, { tagged: true });
    expect(String(pdf.run("pdfinfo", "-struct-text", "FILE"))).toMatch(/H1.*"Title".*P.*"Text"/s);
  });

  test("only links to the web are live", async () => {
    const pdf = await print(
      '<a href="https://example.com/a">a</a> <a href="other.html">b</a> <a href="file:///c">c</a>',
    );
    pdf.check();
    expect(pdf.urls).toEqual(["https://example.com/a"]);
  });

  test("a missing image is one warning that names it", async () => {
    const folder = scratchFolder({ "page.html": '<img src="img/gone.png">' });
    const { warnings } = await browser.printWithWarnings({ file: join(folder, "page.html") }, { backend });
    expect(warnings).toMatchObject([{ code: "missing-resource", message: expect.stringContaining('"img/gone.png"') }]);
  });
});

test.each<[string, Options]>([
  ["toc", { toc: true }],
  ["header.skipFirst", { header: { left: "a", skipFirst: true } }],
  ["footer.skipFirst", { footer: { skipFirst: true } }],
  ["pdfA", { pdfA: "2b" }],
  ["pdfUa", { pdfUa: true }],
  ["facturX", { facturX: "<x/>" }],
  ["attachments", { attachments: [{ name: "a", data: "b" }] }],
  ["encryption", { encryption: { userPassword: "a" } }],
  ["shrinkToFit", { shrinkToFit: false }],
  ["systemFonts", { systemFonts: "never" }],
  ["chromium.headers", { chromium: { headers: { a: "b" } } }],
])("Chromium refuses %s by name", async (name, options) => {
  const refusal = { code: "unsupported-option", message: expect.stringContaining(name) };
  await expect(browser.print({ markdown: "# A" }, options)).rejects.toMatchObject(refusal);
});
