import { describe, expect, test } from "vitest";
import { content, layOutPlain, lines, repeat } from "./table-support.js";

async function rowHeights(html: string, quirks = false): Promise<number[]> {
  const pages = await layOutPlain(html, { quirks });
  return pages.findAll("tr").map(({ height }) => height);
}

describe("row heights", () => {
  test.each([
    ["follow the tallest cell", `<table><tr><td>a<td>${lines("b", 3)}`, [60]],
    ["take height as a minimum", `<table><tr height=50><td>a<tr><td height=5>a`, [50, 20]],
    ["share a spanning cell", `<table><tr><td rowspan=2>${lines("a", 6)}<td>b<tr><td>${lines("c", 2)}`, [40, 80]],
    [
      "leave a spanning cell to rows without a height",
      "<table><tr height=20><td rowspan=2 height=90><td>a<tr><td>b",
      [20, 70],
    ],
    ["share the table's height", `<table style="height: 180px"><tr><td>a<tr><td>${lines("b", 2)}`, [60, 120]],
    ["leave that to the body", `<table style="height: 200px"><thead><tr><td>a<tbody><tr><td>b`, [20, 180]],
    ["resolve percentages", `<table style="height: 200px"><tr style="height: 25%"><td>a<tr><td>b`, [50, 150]],
    ["share a group's height", `<table><tbody style="height: 100px"><tr><td>a<tr><td>b`, [50, 50]],
    ["leave out a collapsed row", `<table><tr style="visibility: collapse"><td>a<tr><td>b`, [20]],
  ])("%s", async (_, html, heights) => {
    expect(await rowHeights(html)).toEqual(heights);
  });

  test("a cell's height includes its padding in quirks mode only", async () => {
    const html = `<table><td style="height: 50px; padding: 10px">`;
    expect([await rowHeights(html, true), await rowHeights(html)]).toEqual([[50], [70]]);
  });
});

describe("cells", () => {
  test("align their content", async () => {
    const cells = ["top", "middle", "bottom"].map((align) => `<td valign=${align}><div>a</div>`).join("");
    const pages = await layOutPlain(`<table><tr height=100>${cells}`);
    expect(pages.findAll("div").map(({ y }) => y)).toEqual([0, 40, 80]);
  });

  test("share a baseline in an inline table, which sits on that baseline", async () => {
    const pages = await layOutPlain(`a<table style="display: inline-table"><tr valign=baseline>
      <td style="font: 40px/60px Arial">B<td>c</table>`);
    expect(pages.all("text").map(({ y }) => y)).toEqual([44, 44, 44]);
  });

  test("resolve percentage heights only if they or the table have a height", async () => {
    const row = (attribute: string) =>
      `<table><td ${attribute}><div style="height: 50%"></div><td>${lines("a", 4)}</table>`;
    const pages = await layOutPlain(row("height=1") + row(""));
    expect(pages.findAll("div").map(({ height }) => height)).toEqual([40, 0]);
  });

  test("position absolute boxes against their final size", async () => {
    const pages = await layOutPlain(`<table><td style="position: relative">a
      <div style="position: absolute; bottom: 0; height: 5px"></div><td>${lines("b", 4)}`);
    expect(pages.find("div").y).toBe(75);
  });

  test("move with a relative row", async () => {
    const pages = await layOutPlain(`<table><tr style="position: relative; left: 7px; top: 9px"><td>a`);
    expect(pages.find("td")).toMatchObject({ x: 7, y: 9 });
  });

  test("are not painted when empty and hidden", async () => {
    const pages = await layOutPlain(`<table style="empty-cells: hide"><td> <td>a`);
    expect(pages.findAll("td").map(({ fragment }) => fragment.extras?.isBare)).toEqual([true, undefined]);
  });
});

test("captions, the header and the footer go to their ends", async () => {
  const pages = await layOutPlain(`<table><caption style="caption-side: bottom">below</caption><tfoot><td>foot</tfoot>
    <tbody><td>body</tbody><thead><td>head</thead><caption style="margin: 5px">above</caption>`);
  expect(pages.lines).toEqual([["above", "head", "body", "foot", "below"]]);
  expect(pages.find("table").fragment.extras?.decorated).toMatchObject({ y: 30, height: 60 });
});

test("rows and columns show their backgrounds behind cells only", async () => {
  const pages = await layOutPlain(`<table style="border-spacing: 2px"><col><col style="background: blue">
    <tr style="background: red"><td>${content(10)}<td>${content(30)}`);
  expect(pages.find("tr").fragment.extras?.backgroundAreas).toEqual([
    { x: 0, y: 0, width: 10, height: 10 },
    { x: 12, y: 0, width: 30, height: 10 },
  ]);
  expect(pages.findAll("col")).toMatchObject([{ x: 14, y: 2, width: 30, height: 10 }]);
});

describe("collapsed borders", () => {
  const collapsed = (rules: string, body: string) =>
    layOutPlain(
      `<style>table { border-collapse: collapse } td { width: 20px; height: 20px } ${rules}</style><table>${body}`,
    );

  test("lie half in each cell, and half outside the grid", async () => {
    const pages = await collapsed("td { border: 4px solid } table { padding: 9px }", "<td><td>");
    expect(pages.findAll("td")).toMatchObject([
      { x: 2, y: 2, width: 24 },
      { x: 26, y: 2, width: 24 },
    ]);
    expect(pages.find("table")).toMatchObject({ width: 52, height: 28 });
  });

  test.each([
    ["the wider", "2px solid red", "4px dotted blue", [{ style: "dotted", color: { b: 255 } }]],
    ["the stronger style", "4px dashed red", "4px solid blue", [{ style: "solid", color: { b: 255 } }]],
    ["the earlier cell", "4px solid red", "4px solid blue", [{ color: { r: 255 } }]],
    ["hidden", "9px solid red", "1px hidden", []],
  ])("%s wins", async (_, first, second, strokes) => {
    const pages = await collapsed("", `<td style="border-right: ${first}"><td style="border-left: ${second}">`);
    expect(pages.all("rule").map(({ fragment }) => fragment.stroke)).toMatchObject(strokes);
  });

  test("are joined into one rule for each line of the grid", async () => {
    const pages = await collapsed(
      "td { border: 2px solid }",
      repeat(10, () => "<tr><td><td><td>"),
    );
    const rules = pages.all("rule");
    expect(rules.filter(({ width }) => width > 60)).toHaveLength(11);
    expect(rules.filter(({ height }) => height > 210)).toHaveLength(4);
    expect(rules).toHaveLength(15);
  });

  test("never overlap when translucent", async () => {
    const pages = await collapsed(
      "td { border: 2px solid #0008 }",
      repeat(3, () => "<tr><td><td>"),
    );
    const inked = pages.all("rule").reduce((sum, { width, height }) => sum + width * height, 0);
    expect(inked).toBe(46 * 68 - 6 * 20 * 20);
  });

  test("do not cross a spanning cell", async () => {
    const pages = await collapsed("tr { border-bottom: 2px solid }", "<tr><td rowspan=2><td><tr><td>");
    expect(pages.all("rule")).toMatchObject([
      { x: 20, width: 20 },
      { x: 0, width: 40 },
    ]);
  });
});
