import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { PROJECT_ROOT, scratchFolder } from "./support/files.js";
import { print, printWithWarnings } from "./support/print.js";
import type { Bookmark, ReadPdf } from "./support/read-pdf.js";

const NEW_PAGE = '\n\n<div style="break-after: page"></div>\n\n';
const titlesOf = (bookmarks: Bookmark[]): string[] =>
  bookmarks.flatMap(({ title, children }) => [title, ...titlesOf(children)]);
const withoutLeaders = (pdf: ReadPdf) => pdf.lines.map((line) => line.replace(/[ .]{5,}/, " … "));

test("the contents follow the title, with the page of each heading", async () => {
  const pdf = await print({ markdown: `# Title\n## One${NEW_PAGE}### Größe${NEW_PAGE}## One` }, { toc: true });
  expect(withoutLeaders(pdf).slice(0, 5)).toEqual(["Title", "One … 1", "Größe … 2", "One … 3", "One"]);
});

test("heading numbers show in the text, the contents and the bookmarks", async () => {
  const pdf = await print({ markdown: "# A\n## B\n### C\n## D\n# E\n## F" }, { toc: true, headingNumbers: true });
  const numbered = ["1. A", "1.1 B", "1.1.1 C", "1.2 D", "2. E", "2.1 F"];
  expect(withoutLeaders(pdf)).toEqual([...numbered.map((heading) => `${heading} … 1`), ...numbered]);
  expect(titlesOf(pdf.bookmarks)).toEqual(numbered);
});

test("HTML headings are numbered across sections, from the highest level in use", async () => {
  const html =
    '<h1 class="unnumbered">T</h1><header><h2>A</h2></header><div><h3>B</h3></div><h3>C</h3><section><h2>D</h2></section><h3>E</h3>';
  expect((await print(html, { headingNumbers: true })).lines).toEqual(["T", "1. A", "1.1 B", "1.2 C", "2. D", "2.1 E"]);
});

test("a block that has a number gets no second one", async () => {
  const pdf = await print({ blocks: [{ type: "heading", text: "Annex", number: "IV" }] }, { headingNumbers: true });
  expect(pdf.text).toBe("IV Annex");
});

test("long code, wide tables and large images fit the page at full size", async () => {
  const long = "x".repeat(300);
  const image = `data:image/svg+xml,${encodeURIComponent('<svg xmlns="http://www.w3.org/2000/svg" width="3000" height="6000"><rect width="3000" height="6000" fill="red"/></svg>')}`;
  const table = `Short|Long|Wordy\n-|-|-\nunbroken|${long}|${"many words ".repeat(40)}`;
  const markdown = `start\n\n\`\`\`\n${long}\n\`\`\`\n\n${table}\n\n${long}\n\n<img src="${image}">`;
  const pdf = await print({ markdown }, { shrinkToFit: false });
  expect(pdf.text.match(/x/g)).toHaveLength(900);
  expect(Math.max(...pdf.words.map((word) => word.right))).toBeLessThan(719);
  expect(pdf.word("unbroken").page).toBe(1);
  expect(pdf.pages).toHaveLength(2);
  expect(pdf.picture(2).boundsOf([255, 0, 0])?.bottom).toBeLessThan(1048);
});

test("a heading stays with its text", async () => {
  const pdf = await print({ markdown: '<div style="height: 905px"></div>\n\n## Heading\n\nfirst\\\nsecond\\\nthird' });
  expect([pdf.word("Heading").page, pdf.word("first").page]).toEqual([2, 2]);
});

test("a theme file replaces the default, css adds to it, and the first heading is the title", async () => {
  const folder = scratchFolder({
    "themes/plain.css": "body { margin: 0 } h1::after { content: ' themed' }",
    "text/a.md": "# Title\n\ntext",
  });
  const options = {
    theme: { file: join(folder, "themes/plain.css") },
    css: "p::after { content: ' added' }",
    margin: "1in",
  };
  const pdf = await print({ file: join(folder, "text/a.md") }, options);
  expect(pdf.lines).toEqual(["Title themed", "text added"]);
  expect(pdf.word("text").x).toBeCloseTo(96, 0);
  expect(pdf.info.Title).toBe("Title");
});

test("the warning for a remote image names the flag", async () => {
  const { warnings } = await printWithWarnings({ markdown: "![logo](https://images.invalid/logo.png)" });
  expect(warnings).toMatchObject([
    { code: "blocked-resource", message: expect.stringContaining("--allow-host images.invalid") },
  ]);
});

const LIBRARIES = "commander css-tree entities fontkit markdown-it parse5 pdfkit yaml".split(" ");

test.each(LIBRARIES)("the README of %s fits the default theme", async (library) => {
  const folder = join(PROJECT_ROOT, "node_modules", library);
  const file = join(folder, readdirSync(folder).find((name) => /^readme\.md$/i.test(name)) ?? "");
  const { pdf, warnings } = await printWithWarnings({ file }, { shrinkToFit: false });
  expect(warnings.filter(({ code }) => code === "content-overflow" || code === "unsupported-css")).toEqual([]);
  expect(Math.max(...pdf.words.map((word) => word.right))).toBeLessThan(719);
});
