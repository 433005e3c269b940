import { describe, expect, test } from "vitest";
import { type LaidOutPages, layOut } from "./support.js";
import { content, layOutPlain, lines, repeat } from "./table-support.js";

const blocks = (count: number, style = "") => repeat(count, (number) => `<div style="${style}">b${number}</div>`);
const columns = (style: string, inside: string) => `<section style="column-gap: 0; ${style}">${inside}</section>`;

/** How many lines each column holds, page by page and from the left. */
function linesPerColumn(pages: LaidOutPages): number[] {
  const counts = new Map<number, number>();
  for (const { page, x } of pages.all("line")) counts.set(page * 10_000 + x, (counts.get(page * 10_000 + x) ?? 0) + 1);
  return [...counts].sort(([a], [b]) => a - b).map(([, count]) => count);
}

describe("widths", () => {
  test.each([
    ["columns: 3; column-gap: 30px", [0, 210, 420], 180],
    ["column-width: 250px", [0, 300, 300], 300],
    ["columns: 5 200px", [0, 200, 400], 200],
    ["columns: 3; direction: rtl", [400, 200, 0], 200],
  ])("%s", async (style, lefts, width) => {
    const pages = await layOutPlain(columns(style, blocks(3)));
    expect(new Set(pages.findAll("div").map(({ x }) => x))).toEqual(new Set(lefts));
    expect(pages.find("div").width).toBe(width);
  });

  test("a float has room for its content in every column", async () => {
    const pages = await layOutPlain(columns("float: left; columns: 3; column-gap: 10px", content(50)));
    expect(pages.find("section").width).toBe(170);
  });
});

describe("filling", () => {
  test.each([
    ["balances", "columns: 3", blocks(8), [3, 3, 2], 60],
    [
      "stretches for what must not break",
      "columns: 3",
      `<div style="break-inside: avoid">${lines("a", 5)}</div>b`,
      [5, 1],
      100,
    ],
    ["fills one by one", "columns: 3; column-fill: auto; height: 100px", blocks(7), [5, 2], 100],
    ["ends with its content if it has no height", "columns: 3; column-fill: auto", blocks(7), [7], 140],
    ["heeds forced breaks", "columns: 2", `<div style="break-after: column">a</div>${blocks(3)}`, [1, 3], 60],
    ["adds columns past a height", "columns: 2; width: 200px; height: 40px", blocks(7), [2, 2, 2, 1], 40],
    ["adds columns past a maximum", "columns: 2; width: 200px; max-height: 40px", blocks(5), [2, 2, 1], 40],
  ])("%s", async (_, style, inside, counts, height) => {
    const pages = await layOutPlain(columns(style, inside));
    expect(linesPerColumn(pages)).toEqual(counts);
    expect(pages.find("section").height).toBe(height);
  });

  test("rules stand in the gaps between columns that have content", async () => {
    const pages = await layOutPlain(columns("columns: 3; column-gap: 30px; column-rule: 4px solid", blocks(2)));
    expect(pages.all("rule")).toMatchObject([{ x: 193, y: 0, width: 4, height: 20 }]);
  });

  test("spanners part rows of columns, and their margins collapse", async () => {
    const spanner = `<p style="column-span: all; margin: 10px 0">wide</p>`;
    const pages = await layOutPlain(
      columns("columns: 2; column-fill: auto", blocks(4) + spanner + spanner + blocks(1)),
    );
    expect(pages.findAll("p")).toMatchObject([
      { y: 50, width: 600 },
      { y: 80, width: 600 },
    ]);
    expect(pages.findAll("div").at(-1)).toMatchObject({ x: 0, y: 110 });
  });
});

describe("nesting", () => {
  test("full pages come first, and the last is balanced", async () => {
    const pages = await layOutPlain(columns("columns: 2", blocks(14)), { height: 100 });
    expect(linesPerColumn(pages)).toEqual([5, 5, 2, 2]);
  });

  test("a forced page break ends the row", async () => {
    const pages = await layOutPlain(columns("columns: 2", `<div style="break-after: page">a</div>${blocks(2)}`));
    expect(pages.lines).toEqual([["a"], ["b1", "b2"]]);
  });

  test("columns move to the next page if nothing fits in them", async () => {
    const pages = await layOutPlain(`<p style="height: 90px; margin: 0"></p>${columns("columns: 2", blocks(2))}`, {
      height: 100,
    });
    expect(pages.lines).toEqual([[], ["b1", "b2"]]);
  });

  test("columns flow through the columns around them", async () => {
    const pages = await layOutPlain(columns("columns: 2", columns("columns: 2", blocks(8))));
    expect(linesPerColumn(pages)).toEqual([2, 2, 2, 2]);
  });

  test("work is linear in the number of pages", async () => {
    const workOf = async (count: number) => {
      let work = 0;
      await layOutPlain(columns("columns: 3", blocks(count)), { height: 100, onWork: () => work++ });
      return work;
    };
    expect(await workOf(1000)).toBeLessThan(11 * (await workOf(100)));
  });
});

test.each(["", "<tfoot><td>c</tfoot>"])(
  "a column break inside a cell leaves the columns as tall as their content %s",
  async (footer) => {
    const table = `<table>${footer}<td>a<div style="break-before: column">b</div></table>`;
    const pages = await layOut(`<div id="columns" style="display: inline-block; columns: 2">${table}</div>`);
    expect(pages.find("#columns").height).toBeLessThan(60);
  },
);

test("columns that fill in turn are as tall as an aspect ratio says", async () => {
  const style =
    "display: inline-block; width: 200px; aspect-ratio: 4; columns: 2; column-fill: auto; line-height: 20px";
  const pages = await layOut(`<div style="${style}">a<br>b<br>c<br>d</div>`);
  expect([pages.count, pages.find("div").height]).toEqual([1, 50]);
});

test.each([
  [`<div style="box-decoration-break: clone; padding: 5px">a<div style="break-before: column">b</div></div>`, 28],
  [
    `<table cellspacing=0 cellpadding=0><td>a</td><caption style="caption-side: bottom; break-before: column">b</table>`,
    18,
  ],
])("a column break in %s leaves the columns as tall as their content", async (content, height) => {
  const pages = await layOut(`<div id="columns" style="display: inline-block; columns: 2">${content}</div>`);
  expect(pages.find("#columns").height).toBe(height);
});
