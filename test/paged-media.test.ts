import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { PROJECT_ROOT } from "./support/files.js";
import { print } from "./support/print.js";

const PX_PER_MM = 96 / 25.4;
const pagesOf = (...texts: string[]) => texts.map((text) => `<p style="break-after: page">${text}</p>`).join("");

describe("the header and footer options", () => {
  test("true gives the title, and a centred page number", async () => {
    const pdf = await print(`<title>Prices</title>${pagesOf("a", "b")}`, { header: true, footer: true });
    expect(pdf.pages.map(({ text }) => text)).toEqual(["Prices a Page 1 / 2", "Prices b Page 2 / 2"]);
    const [{ words, width }] = pdf.pages;
    expect((pdf.word("Page").x + words[words.length - 1].right) / 2).toBeCloseTo(width / 2, -0.5);
  });

  test("left, center and right are text with placeholders, and a title prints as typed", async () => {
    const title = String.raw`<b>"x"\n`;
    const header = { left: "{title}", center: "<i>{date}", right: '<span class="pageNumber"></span>/{pages}' };
    const pdf = await print("body", { header, metadata: { title, creationDate: "2026-03-31" } });
    expect(pdf.lines[0]).toBe(`${title} <i>2026-03-31 1/1`);
    expect(pdf.word(title).x).toBeCloseTo(75, 0);
    expect(pdf.word("1/1").right).toBeCloseTo(720, 0);
  });

  test("the margin grows to hold a tall header, but not on a first page that skips it", async () => {
    const header = { html: '<div style="height: 200px; display: flex; align-items: end">head</div>', skipFirst: true };
    const pdf = await print(pagesOf("a", "b"), { header, margin: 10 });
    expect(pdf.pages.map(({ text }) => text)).toEqual(["a", "head b"]);
    expect(pdf.word("a").y).toBeLessThan(60);
    expect(pdf.word("b").y).toBeGreaterThan(pdf.word("head").bottom);
  });

  test("a tall footer pushes text to the next page instead of overprinting it", async () => {
    const pdf = await print("line<br>".repeat(60), {
      footer: { html: '<div style="height: 300px">foot</div>' },
      margin: 0,
    });
    const lowest = Math.max(...pdf.pages[0].words.filter(({ text }) => text === "line").map(({ bottom }) => bottom));
    expect(lowest).toBeLessThan(pdf.word("foot").y);
    expect(pdf.text.match(/line/g)).toHaveLength(60);
  });

  test("a fragment has the document's CSS and a template's data", async () => {
    const template = "<style>.mark { font-family: monospace }</style>{{ name }}";
    const pdf = await print(
      { template, data: { name: "A&B" } },
      { footer: { html: '<b class="mark">for {{ name }}</b>' } },
    );
    expect(pdf.text).toBe("A&B for A&B");
    expect(pdf.fonts).toContain("Cousine-Bold");
  });
});

test("pageRanges keeps the numbers of the whole document", async () => {
  const pdf = await print(pagesOf("a", "b", "c", "d"), { pageRanges: "2, 4-", footer: true });
  expect(pdf.pages.map(({ text }) => text)).toEqual(["b Page 2 / 4", "d Page 4 / 4"]);
  await expect(print("a", { pageRanges: "2" })).rejects.toMatchObject({ code: "invalid-option" });
});

test("scale enlarges the content within the same margins", async () => {
  const html = '<body style="margin: 0">word';
  const [plain, doubled] = [(await print(html)).word("word"), (await print(html, { scale: 2 })).word("word")];
  expect(doubled.x).toBeCloseTo(plain.x, 0);
  expect(doubled.width).toBeCloseTo(2 * plain.width, 0);
});

test("an auto page size is as tall as the content", async () => {
  const [page] = (await print('<body style="margin: 0; height: 2000px">x', { pageSize: "80mm auto", margin: "0" }))
    .pages;
  expect(page.width).toBeCloseTo(80 * PX_PER_MM, 0);
  expect(page.height).toBeCloseTo(2000, 0);
});

test("a page's background reaches the paper's edge, and its border goes around the page area", async () => {
  const picture = (
    await print("<style>@page { size: 200px; margin: 40px; background: #00f; border: 5px solid #f00 }</style>")
  ).picture();
  expect(picture.boundsOf([0, 0, 255])).toMatchObject({ x: 0, y: 0, width: 200, height: 200 });
  expect(picture.boundsOf([255, 0, 0])).toMatchObject({ x: 40, y: 40, width: 120, height: 120 });
});

test("crop marks stand outside the trim box", async () => {
  const pdf = await print("<style>@page { size: 200px; bleed: 8px; marks: crop; margin: 0 }</style>");
  expect(String(pdf.run("pdfinfo", "-box", "FILE"))).toMatch(/TrimBox: +24\.00 +24\.00 +174\.00 +174\.00/);
  expect(pdf.picture(1, 3).boundsOf()).toMatchObject({ x: 0, y: 0 });
});

test("a fixed box that is pulled into the margin prints there", async () => {
  const pdf = await print(`<div style="position: fixed; top: -40px">head</div>${pagesOf("a", "b")}`);
  expect(pdf.pages.map(({ text }) => text)).toEqual(["head a", "head b"]);
});

describe("the examples", () => {
  const example = (name: string) => join(PROJECT_ROOT, "examples", name);

  test("the statement carries its balance from page to page, and ends in a payment slip", async () => {
    const data = JSON.parse(readFileSync(example("statement/data.json"), "utf8"));
    const pdf = await print({ file: example("statement/statement.html"), data });
    const { lines } = pdf;
    const amountOf = (line: string) => line.split(" ").at(-1);
    const carried = lines.flatMap((line, index) => (line.startsWith("Carried") ? [[line, lines[index - 1]]] : []));
    expect(carried).toHaveLength(pdf.pages.length - 1);
    for (const [line, lastRow] of carried) expect(amountOf(line)).toBe(amountOf(lastRow));
    expect(lines.filter((line) => line.startsWith("Brought")).map(amountOf)).toEqual(
      carried.map(([line]) => amountOf(line)),
    );
    expect(pdf.word("IBAN").page).toBe(pdf.pages.length);
    expect(pdf.word("IBAN").y).toBeGreaterThan(950);
  });

  test("the report's contents give the pages that its bookmarks lead to", async () => {
    const pdf = await print({ file: example("report/report.html") });
    const chapters = pdf.bookmarks.filter(({ title }) => /^\d/.test(title));
    expect(chapters).toHaveLength(4);
    for (const { title, page } of chapters)
      expect(pdf.lines).toContainEqual(expect.stringMatching(`^${title}[ .]+${page}$`));
    expect(pdf.pages.filter(({ width, height }) => width > height)).toHaveLength(1);
  });
});
