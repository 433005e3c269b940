import { describe, expect, test } from "vitest";
import { square } from "../support/browser.js";
import { PdfObjects } from "../support/pdf-objects.js";
import { convert, MM, NEXT_PAGE, run } from "./support.js";

const BOOK = {
  "cover.html": "<title>Book</title><h1>Cover</h1>",
  "a.html": `<title>A</title><h1>One</h1><h2>Early</h2><h2>Late</h2>${NEXT_PAGE}more${NEXT_PAGE}<h1>Two</h1>`,
  "b.html": "<title>B</title><h2>Three &lt;b&gt;</h2><h5>Deep</h5>",
};

test("variables count through all objects, and a cover has no footer", async () => {
  const text = "=[frompage].[page].[TOPAGE]|[sitepage].[sitepages]|[doctitle].[title]|[section].[subsection]";
  const pdf = await convert(`--page-offset 10 --footer-center ${text} cover @/cover.html @/a.html @/b.html`, BOOK);
  expect(pdf.pages.map(({ text }) => text.split("=")[1])).toEqual([
    undefined,
    "11.12.15|1.3|Book.A|One.Early",
    "11.13.15|2.3|Book.A|One.Late",
    "11.14.15|3.3|Book.A|Two.",
    "11.15.15|1.1|Book.B|Three <b>.Deep",
  ]);
});

test("replacements, dates and unknown names stay text", async () => {
  const args = ["--replace", "who", "<i>[page]", "--header-left", "[who] [other] {page} [isodate] [date] [webpage]"];
  const { text } = await convert([...args, "@/a.html"], { "a.html": " " });
  expect(text).toMatch(/^<i>\[page\] \[other\] \{page\} \d{4}-\d\d-\d\d \S*\d\S* \S+\/a\.html$/);
});

test("text lies against the content, in its font and at its spacing, with its line", async () => {
  const header = "--header-left L --header-center C --header-right R --header-spacing 5 --header-line";
  const footer = "--footer-right F --footer-font-name Courier --footer-font-size 24";
  const pdf = await convert(`-T 30 -B 30 ${header} ${footer} @/a.html`, { "a.html": " " });
  const [left, center, right, foot] = ["L", "C", "R", "F"].map((text) => pdf.word(text));
  const within = (found: number, millimetres: number) => expect(Math.abs(found - millimetres * MM)).toBeLessThan(3);
  within(left.x, 10);
  within(center.x + center.width / 2, 105);
  within(right.right, 200);
  within(left.bottom, 25);
  within(foot.y, 267);
  expect(foot.width).toBeCloseTo(32 * 0.6, 0);
  const picture = pdf.picture();
  expect(Math.min(...[-2, -1, 0].map((shift) => picture.at(200, 25 * MM + shift)[0]))).toBeLessThan(140);
});

describe("a header page", () => {
  const script = `<script>function fill() {
    for (const name of ["page", "topage"]) for (const each of document.getElementsByClassName(name)) each.textContent = query[name];
  }</script>`;

  test("is filled on each page, with styles and images of its own, and the margin grows to hold it", async () => {
    const files = {
      "a.html": `<style>p { display: none }</style>first${NEXT_PAGE}second`,
      "parts/red.svg": square("red"),
      "parts/header.html": `<!DOCTYPE html>${script}<body onload="fill()" style="margin: 0">
        <img src="red.svg" style="display: block; height: 100px">
        <p><b class="title">Own</b> <span class="n page">0</span>/<span class="topage"></span> <i id="who"></i>`,
    };
    const pdf = await convert("--allow @/parts --header-html @/parts/header.html --replace who <&> @/a.html", files);
    expect(pdf.pages.map(({ text }) => text)).toEqual(["Own 1/2 <&> first", "Own 2/2 <&> second"]);
    expect(pdf.picture(2).boundsOf([255, 0, 0])?.height).toBeGreaterThan(78);
    expect(pdf.word("first").y).toBeGreaterThan(pdf.word("Own").bottom);
  });

  test.each(["absolute; bottom", "fixed; top"])("whose content is all %s is still printed", async (position) => {
    const files = { "a.html": "body", "f.html": `<div style="position: ${position}: 0; padding: 20px">Foot</div>` };
    const pdf = await convert("-B 20 --footer-html @/f.html @/a.html", files);
    expect(pdf.word("Foot").y).toBeGreaterThan(275 * MM);
  });

  test("whose script does more is named", async () => {
    const files = {
      "a.html": "text",
      "h.html": '<p class="page"></p><script>document.body.style.display = "none"</script>',
    };
    expect((await run("-q --footer-html @/h.html @/a.html", files)).stderr).toMatch(/scripts of --footer-html/);
  });
});

test("contents list and link the headings of later objects, and bookmarks keep to their depth", async () => {
  const args = "--outline-depth 1 cover @/cover.html toc --toc-header-text Inhalt @/a.html @/b.html";
  const pdf = await convert(args, BOOK);
  pdf.check();
  expect(pdf.lines.slice(1, 8)).toEqual(["Inhalt", "One 3", "Early 3", "Late 3", "Two 5", "Three <b> 6", "Deep 6"]);
  const objects = new PdfObjects(pdf);
  const links = objects.list(objects.pages[1], "Annots");
  expect(links.map((link) => objects.pages.indexOf(objects.list(link, "Dest")[0]) + 1)).toEqual([3, 3, 3, 5, 6, 6]);
  const bookmarks = pdf.bookmarks.map(({ title, page, children }) => `${title} ${page} ${children.length}`);
  expect(bookmarks).toEqual(["Inhalt 2 0", "One 3 0", "Two 5 0", "Three <b> 6 0"]);
});

test("contents of several pages move the numbers after them, and need no bookmarks", async () => {
  const files = { "a.html": "<h1>Item</h1>".repeat(30), "b.html": "<h1>Hidden</h1>" };
  const pdf = await convert("-s A6 --no-outline toc @/a.html @/b.html --exclude-from-outline", files);
  const firstPage = pdf.pages.findIndex(({ text }) => !/\d/.test(text)) + 1;
  expect(firstPage).toBeGreaterThan(2);
  expect(pdf.lines[1]).toBe(`Item ${firstPage}`);
  expect(pdf.text.match(/Hidden/g)).toHaveLength(1);
  expect(pdf.bookmarks).toEqual([]);
});
