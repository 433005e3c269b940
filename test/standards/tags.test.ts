import type { Options } from "@fulgur/engine";
import { describe, expect, test } from "vitest";
import { openInPdfJs } from "../support/pdf-js.js";
import { PdfObjects } from "../support/pdf-objects.js";
import { print } from "../support/print.js";
import type { ReadPdf } from "../support/read-pdf.js";
import { RED_PICTURE, SAMPLE, SAMPLE_OPTIONS } from "./sample.js";

const printTagged = (body: string, options?: Options) =>
  print(`<!doctype html><html lang="en"><body>${body}`, { tagged: true, images: { "a.png": RED_PICTURE }, ...options });

/** What `pdfinfo -struct-text` finds under Document, as in `L(LI(Lbl("1.") LBody("One")))`. */
function outlineOf(pdf: ReadPdf): string {
  let outline = "";
  let depth = 0;
  for (const line of String(pdf.run("pdfinfo", "-struct-text", "FILE")).split("\n")) {
    const [, indent, word] = /^( +)(".*"|(?!Object)[A-Z]\w*)/.exec(line) ?? [];
    if (!word) continue;
    const level = indent.length / 2;
    outline += level > depth ? "(" : `${")".repeat(depth - level)} `;
    outline += word;
    depth = level;
  }
  return `${outline}${")".repeat(depth)}`
    .slice(1, -1)
    .replaceAll('" "', "")
    .replace(/ ?" ?(?=\))/g, '"');
}

const entriesOf = (pdf: ReadPdf, role: string) =>
  new PdfObjects(pdf).structure.filter((each) => each.role === role).map(({ entries }) => entries);

describe("the structure", () => {
  test.each([
    ["headings and paragraphs", "<h1>A</h1><p>b <b>c</b></p><h2>D</h2>", 'H1("A") P("b c") H2("D")'],
    ["text in a div", "<div><div>a</div>b<section>c</section></div>", 'P("a") P("b") Sect(P("c"))'],
    ["quotes and code", "<blockquote>a</blockquote><pre><code>b</code></pre>", 'BlockQuote(P("a")) P(Code("b"))'],
    ["nested lists", "<ol><li>a<ol><li>b</ol></ol>", 'L(LI(Lbl("1.") LBody(P("a") L(LI(Lbl("1.") LBody("b"))))))'],
    ["terms", "<dl><div><dt>a<dd>b</div><dt>c<dd>d</dl>", 'L(LI(Lbl("a") LBody("b")) LI(Lbl("c") LBody("d")))'],
    [
      "what a list may not hold",
      "<ol><p>a</p></ol><li style='display: block'>b",
      'L(LI(LBody(P("a"))) LI(LBody("b")))',
    ],
    [
      "tables, with the foot last and every cell",
      "<table><caption>c</caption><tfoot><tr><td>f<td></tfoot><thead><tr><th>a<th>b</thead><tr><td>1</table>",
      'Table(Caption("c") THead(TR(TH("a") TH("b"))) TBody(TR(TD("1") TD)) TFoot(TR(TD("f") TD)))',
    ],
    ["a table for layout", "<table role=presentation><tr><td>a<td>b</table>", 'P("a") P("b")'],
    ["a link around blocks", "<a href='https://a.test/'><h2>a</h2><p>b</p></a>", 'Link(H2("a") P("b"))'],
    [
      "footnotes beside their calls",
      "<p>a<span style='float: footnote'>n</span>b",
      'P("a" Reference("1") Note(Lbl("1.") "n") "b")',
    ],
    ["what is hidden from screen readers", "<p>a<span aria-hidden=true>*</span><img src=a.png alt=''>", 'P("a")'],
    [
      "the source's order, not the painting's",
      `<p style="position: relative; z-index: 2">a</p><p style="opacity: .5">b</p>
       <p style="position: absolute; z-index: -1">c</p><p style="float: right">d</p><p>e`,
      'P("a") P("b") P("c") P("d") P("e")',
    ],
  ])("has %s", async (_behaviour, body, expected) => {
    expect(outlineOf(await printTagged(body))).toBe(expected);
  });

  test("keeps a paragraph over several pages as one element, with a space between all its words", async () => {
    const words = Array.from({ length: 300 }, (_, index) => `word${index}`).join(" ");
    const pdf = await printTagged(`<p>${words}`, { pageSize: "A7", margin: 10, footer: true });
    expect(pdf.pages.length).toBeGreaterThan(2);
    expect(outlineOf(pdf)).toBe(`P("${words}")`);
  });

  test("has a repeated table header, a fixed box and running headers only once, or not at all", async () => {
    const pdf = await printTagged(
      `<p style="position: fixed; right: 0">Draft</p>
       <table><thead><tr><th>Head</thead>${"<tr><td>row".repeat(60)}</table>`,
      { pageSize: "A6", header: { left: "Running" } },
    );
    expect(pdf.text.match(/Head/g)?.length).toBeGreaterThan(2);
    expect(outlineOf(pdf).match(/Head"|Draft|Running|Table|TBody/g)).toEqual(["Draft", "Table", 'Head"', "TBody"]);
    expect(outlineOf(pdf).match(/"row"/g)).toHaveLength(60);
  });

  test("has the footnotes of Markdown", async () => {
    const pdf = await print({ markdown: "a[^1]\n\n[^1]: n" }, { tagged: true });
    expect(outlineOf(pdf)).toBe('P("a" Reference(Link("1"))) Sect(L(LI(LBody(Note(Lbl("1.") P("n"))))))');
  });

  test("gives header cells a scope, and cells their spans", async () => {
    const pdf = await printTagged(
      `<table><tr><th colspan=2>a<th scope=row>b<tr><th rowspan=9>c<td>d<td>e<tr><td>f<td>g`,
    );
    expect(entriesOf(pdf, "TH").map((entries) => entries["/A"])).toEqual([
      { "/O": "/Table", "/Scope": "/Column", "/ColSpan": 2 },
      { "/O": "/Table", "/Scope": "/Row" },
      { "/O": "/Table", "/Scope": "/Row", "/RowSpan": 2 },
    ]);
    expect(entriesOf(pdf, "TD")).toHaveLength(4);
  });

  test("gives figures their alternative text and their place", async () => {
    const pdf = await printTagged(
      `<body style="margin: 0"><img src=a.png alt="Größe (1)" style="display: block; width: 40px">
       <svg width=8 height=8><title>Dot</title><rect width=8 height=8 /></svg>`,
      { pageSize: "200px 200px", margin: 0 },
    );
    expect(entriesOf(pdf, "Figure")).toMatchObject([
      { "/Alt": "u:Größe (1)", "/A": { "/BBox": [0, 120, 30, 150] } },
      { "/Alt": "u:Dot" },
    ]);
  });

  test("marks changes of language, and no more", async () => {
    const pdf = await printTagged(`<p lang=en>a <i lang=fr>b</i></p><p lang=de-CH>c</p><div lang=it><p>d</p></div>`);
    const changes = new PdfObjects(pdf).structure.filter(({ entries }) => entries["/Lang"]);
    expect(changes.map(({ role, entries }) => `${role} ${entries["/Lang"]}`)).toEqual([
      "Span u:fr",
      "P u:de-ch",
      "Div u:it",
    ]);
  });

  test("names bullets, numberings, abbreviations and tick boxes", async () => {
    const pdf = await printTagged(`<ul><li><abbr title="Limited">Ltd</abbr><input type=checkbox checked></ul>`);
    expect(entriesOf(pdf, "L")).toMatchObject([{ "/A": { "/ListNumbering": "/Disc" } }]);
    expect(entriesOf(pdf, "Lbl")).toMatchObject([{ "/ActualText": "u:•" }]);
    expect(entriesOf(pdf, "Span")).toMatchObject([{ "/E": "u:Limited" }, { "/ActualText": "u:☑" }]);
  });
});

test("pdf.js finds each page's part of the structure", async () => {
  const document = await openInPdfJs(await print(SAMPLE, { ...SAMPLE_OPTIONS, tagged: true }));
  const [first, second] = await Promise.all(
    [1, 2].map(async (number) => JSON.stringify(await (await document.getPage(number)).getStructTree())),
  );
  expect(first).toMatch(/"H1".*"Link".*"Note".*"LBody".*"alt":"A red square".*"THead".*"content".*"TBody"/);
  expect(second).toMatch(/"Table".*"TBody".*"TH"/);
  expect(second).not.toMatch(/"THead".*"content".*"TBody"/);
});

test("tags change nothing that is seen", async () => {
  const [plain, tagged] = await Promise.all(
    [false, true].map((on) => print(SAMPLE, { ...SAMPLE_OPTIONS, tagged: on })),
  );
  const draw = (pdf: ReadPdf) => pdf.run("mutool", "draw", "-q", "-F", "ppm", "-o", "-", "FILE");
  expect(draw(tagged).equals(draw(plain))).toBe(true);
  expect(plain.info.Tagged).toBe("no");
  expect(tagged.info.Tagged).toBe("yes");
});
