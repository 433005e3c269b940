import { describe, expect, test } from "vitest";
import { openInPdfJs } from "./support/pdf-js.js";
import { PdfObjects } from "./support/pdf-objects.js";
import { print } from "./support/print.js";

const SMALL = { pageSize: "200px 200px", margin: 0 };
const NO_MARGIN = "<!doctype html><body style='margin: 0'>";

async function linksOf(body: string) {
  const objects = new PdfObjects(await print(NO_MARGIN + body, SMALL));
  return objects.withEntry("Subtype", "/Link").map((link) => {
    const [page, , ...point] = objects.list(link, "Dest");
    return { rect: objects.get(link, "Rect"), page: objects.pages.indexOf(page) + 1, point: point.slice(0, 2) };
  });
}

describe("links", () => {
  test("lead to the web, encoded, and resolve against <base>", async () => {
    const hrefs = ["https://a.test/ü x?q=(1)", "mailto:a@b.test", "../up", "//c.test/"];
    const pdf = await print(
      `<base href="https://b.test/a/b/">${hrefs.map((href) => `<p><a href="${href}">x</a>`).join("")}`,
    );
    expect(pdf.urls).toEqual([
      "https://a.test/%C3%BC%20x?q=(1)",
      "mailto:a@b.test",
      "https://b.test/a/up",
      "https://c.test/",
    ]);
  });

  test.each([
    "javascript:alert(1)",
    " JaVa\nScript:a",
    "file:///etc/hosts",
    "other.pdf",
    "C:\\a.exe",
    "data:,a",
    "#nowhere",
  ])("to %j are not live", async (href) => {
    expect(await linksOf(`<a href="${href}">x</a>`)).toEqual([]);
  });

  test("lead to ids, names and the top, forwards and backwards", async () => {
    const links = await linksOf(`<a href="#gr%C3%BC%C3%9F">a</a> <a href="#named">b</a>
      <div style="break-before: page; height: 40px"></div><div id="grüß"><a href="#">c</a></div>
      <div style="break-before: page"><a name="named">d</a></div>`);
    expect(links).toMatchObject([{ page: 2, point: [0, 120] }, { page: 3 }, { page: 1, point: [0, 150] }]);
  });

  test("cover each line, and an image inside", async () => {
    expect(await linksOf(`<a href="#">a<br>b</a>`)).toHaveLength(2);
    expect(await linksOf(`<a href="#"><svg width="80" height="80"></svg></a>`)).toContainEqual(
      expect.objectContaining({ rect: [0, 90, 60, 150] }),
    );
  });

  test("follow transforms and clips, inside opacity too", async () => {
    const links = await linksOf(`<div style="opacity: .5; translate: 40px 20px; overflow: hidden; width: 20px">
      <a href="#" style="display: block; width: 80px; height: 40px"></a></div>`);
    expect(links).toMatchObject([{ rect: [30, 105, 45, 135] }]);
  });
});

test("bookmarks nest by level, and open as they are told", async () => {
  const pdf = await print(`<h2>Preface</h2><h1 style="bookmark-state: closed">Ünë (1)</h1><h3>Deep</h3>
    <h1 style="break-before: page; bookmark-state: open">Two</h1><h2>Part</h2>`);
  const leaf = (title: string, page: number) => ({ title, page, children: [] });
  expect(pdf.bookmarks).toEqual([
    leaf("Preface", 1),
    { ...leaf("Ünë (1)", 1), children: [leaf("Deep", 1)] },
    { ...leaf("Two", 2), children: [leaf("Part", 2)] },
  ]);
  expect((await (await openInPdfJs(pdf)).getOutline()).map(({ count }) => count)).toEqual([undefined, -1, 1]);
  expect((await print("<h1>a</h1>", { bookmarks: false })).bookmarks).toEqual([]);
});

test("metadata is written as it was given, and there is no date unless one is", async () => {
  const metadata = { title: "a) \\ (b 日本 😀", authors: ["A", "B"], keywords: ["x", "y"], description: "line\none" };
  const { info } = await print("a", { metadata });
  expect(info).toMatchObject({ Title: metadata.title, Author: "A, B", Keywords: "x, y", Subject: "line one" });
  expect(info).not.toHaveProperty("CreationDate");
});

test("the file's ID follows from its content", async () => {
  const [first, again, other] = await Promise.all(
    ["ab", "ab", "ba"].map(async (html) => new PdfObjects(await print(html)).trailer["/ID"]),
  );
  expect(again).toEqual(first);
  expect(other).not.toEqual(first);
});

test("a page with bleed has trim and bleed boxes", async () => {
  const objects = new PdfObjects(await print("<style>@page { size: 200px; bleed: 8px }</style>a", { margin: 0 }));
  expect(objects.dictionary(objects.pages[0])).toMatchObject({
    "/BleedBox": [0, 0, 162, 162],
    "/TrimBox": [6, 6, 156, 156],
  });
});

test("a page past 200 inches is written in larger units", async () => {
  const document = await openInPdfJs(await print("a", { pageSize: "10in 300in" }));
  expect(await document.getPage(1)).toMatchObject({ userUnit: 2, view: [0, 0, 360, 10_800] });
});

test("more pages than one node of the page tree holds stay in order", async () => {
  const pages = Array.from({ length: 1003 }, (_, index) => `${index}`);
  const pdf = await print(`<style>p { break-after: page }</style><p>${pages.join("<p>")}`, SMALL);
  pdf.check();
  expect(pdf.pages.map(({ text }) => text)).toEqual(pages);
});
