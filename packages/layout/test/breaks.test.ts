import { describe, expect, test } from "vitest";
import { layOut } from "./support.js";

const spacer = (height: number) => `<div style="height: ${height}px"></div>`;
const lines = (count: number, style = "") =>
  `<div style="line-height: 20px; ${style}">${Array.from({ length: count }, (_, index) => index + 1).join("<br>")}</div>`;
const linesPerPage = async (html: string) => (await layOut(html, { height: 100 })).lines.map((page) => page.length);

describe("unforced breaks", () => {
  test("a heading moves to the next page with its paragraph", async () => {
    const pages = await layOut(`${spacer(50)}<h2 id="h" style="break-after: avoid">Terms</h2><p>Net 30</p>`, {
      height: 110,
    });
    expect(pages.find("#h")).toMatchObject({ page: 2, y: 0 });
  });

  test("widows and orphans keep lines together", async () => {
    expect(await linesPerPage(lines(6))).toEqual([4, 2]);
    expect(await linesPerPage(lines(6, "widows: 1"))).toEqual([5, 1]);
    expect(await linesPerPage(spacer(80) + lines(4))).toEqual([0, 4]);
  });

  test("break-inside: avoid moves a box that would fit on the next page, and gives way if it would not", async () => {
    expect(await linesPerPage(spacer(40) + lines(5, "page-break-inside: avoid"))).toEqual([0, 5]);
    expect(await linesPerPage(lines(8, "break-inside: avoid"))).toEqual([5, 3]);
  });

  test("break-before: avoid takes the end of the paragraph before along", async () => {
    expect(await linesPerPage(lines(5) + lines(1, "break-before: avoid"))).toEqual([3, 3]);
  });

  test("bottom padding does not go to a page of its own", async () => {
    expect(await linesPerPage(lines(5, "padding-bottom: 10px"))).toEqual([3, 2]);
  });

  test("a broken box has its top edge on the first page and its bottom edge on the last, unless they are cloned", async () => {
    const heights = async (style: string) =>
      (await layOut(`<div id="a" style="padding: 10px; ${style}">${lines(7)}</div>`, { height: 100 }))
        .findAll("#a")
        .map(({ height }) => height);
    expect(await heights("")).toEqual([100, 70]);
    expect(await heights("box-decoration-break: clone")).toEqual([100, 80]);
  });

  test("a float and the overflow of a fixed height go on beside what follows", async () => {
    const pages = await layOut(`${lines(7, "float: left")}<div id="a" style="clear: both; height: 5px"></div>`, {
      height: 100,
    });
    expect(pages.find("#a")).toMatchObject({ page: 2, y: 40 });
    const overflowing = await layOut(`${lines(7, "height: 30px")}<div id="a" style="height: 5px"></div>`, {
      height: 100,
    });
    expect(overflowing.find("#a")).toMatchObject({ page: 1, y: 30 });
    expect(overflowing.lines[1]).toEqual(["6", "7"]);
  });

  test("an image taller than a page is shown in slices", async () => {
    const pages = await layOut(
      `<canvas id="a" width="10" height="230" style="display: block"></canvas><div id="b" style="height: 5px"></div>`,
      { height: 100 },
    );
    expect(pages.findAll("#a").map(({ y }) => y)).toEqual([0, -100, -200]);
    expect(pages.find("#b")).toMatchObject({ page: 3, y: 30 });
  });
});

describe("forced breaks", () => {
  test("a margin is kept after a forced break and dropped after another", async () => {
    const box = (style: string) =>
      `<div id="a" style="margin-top: 30px; height: 20px; break-inside: avoid; ${style}"></div>`;
    expect((await layOut(spacer(10) + box("break-before: page"), { height: 100 })).find("#a")).toMatchObject({
      page: 2,
      y: 30,
    });
    expect((await layOut(spacer(60) + box(""), { height: 100 })).find("#a")).toMatchObject({ page: 2, y: 0 });
  });

  test("a break before a first child moves its parent", async () => {
    const pages = await layOut(
      `${spacer(10)}<div id="p" style="padding: 5px"><div style="break-before: page">x</div></div>`,
    );
    expect(pages.findAll("#p")).toMatchObject([{ page: 2, y: 0 }]);
  });

  test.each([
    ["a box exactly one page high", spacer(100), 1],
    ["a forced break at the start", `<div style="break-before: page">x</div>`, 1],
    ["a forced break after an empty box", `<a id="top"></a><div style="break-before: page">x</div>`, 1],
    ["a forced break after a full page", `${spacer(100)}<div style="break-before: page">x</div>`, 2],
    [
      "two forced breaks in one place",
      `x<div style="break-before: page"></div><div style="break-before: page">y</div>`,
      2,
    ],
    ["a forced break at the end", `<div style="page-break-after: always">x</div>`, 1],
    ["a margin past the end", `<div style="height: 95px; margin-bottom: 50px"></div>`, 1],
  ])("%s makes no blank page", async (_name, html, count) => {
    expect((await layOut(html, { height: 100 })).count).toBe(count);
  });
});
