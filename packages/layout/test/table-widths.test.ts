import { describe, expect, test } from "vitest";
import { content, layOutPlain } from "./table-support.js";

async function cellWidths(html: string, quirks = false): Promise<number[]> {
  const pages = await layOutPlain(html, { quirks });
  return pages.findAll("td").map(({ width }) => width);
}

describe("automatic layout", () => {
  test.each([
    ["shrinks to its content", `<table><td>${content(10, 30)}<td>${content(50)}`, [30, 50]],
    ["shares extra width by max-content", `<table width=400><td>${content(10, 30)}<td>${content(10)}`, [300, 100]],
    [
      "shares scarce width by what columns lack",
      `<table width=100><td>${content(10, 70)}<td>${content(50, 150)}`,
      [25, 75],
    ],
    ["is never narrower than its content", `<table width=10><td>${content(40)}<td>${content(50)}`, [40, 50]],
    ["keeps a length while another column can grow", `<table width=400><td width=50><td>${content(10)}`, [50, 350]],
    ["stretches lengths if it must", "<table width=400><td width=30><td width=10>", [300, 100]],
    ["widens until a percentage holds", `<table><td width=25%>${content(40)}<td>${content(10)}`, [40, 120]],
    ["cuts percentages past 100", "<table width=200><td width=70%><td width=70%>", [140, 60]],
    ["serves percentages before lengths", "<table width=200><td width=80%><td width=100>", [160, 40]],
    ["takes widths from col", "<table><col span=2 width=30><col width=50><tr><td><td><td>", [30, 30, 50]],
    ["takes widths from colgroup", "<table><colgroup width=25><col><col></colgroup><tr><td><td>", [25, 25]],
    [
      "spreads a spanning cell by max-content",
      `<table><tr><td colspan=2>${content(200)}<tr><td>${content(30)}<td>${content(10)}`,
      [200, 150, 50],
    ],
    ["is as wide as its caption", `<table><caption>${content(120)}</caption><td>`, [120]],
    [
      "keeps an inner table's percentages from widening the outer",
      `<table><td><table><td width=100%>${content(20)}<td>${content(10)}</table>`,
      [30, 20, 10],
    ],
  ])("%s", async (_, html, widths) => {
    expect(await cellWidths(html)).toEqual(widths);
  });

  test("in quirks mode, nowrap makes a width a minimum", async () => {
    const html = "<table width=50><td nowrap width=100>";
    expect([await cellWidths(html, true), await cellWidths(html)]).toEqual([[100], [50]]);
  });
});

describe("fixed layout", () => {
  test.each([
    ["shares the rest evenly", "<td width=100><td><td>", [100, 150, 150]],
    ["reads the first row only", "<tr><td><td><tr><td width=10><td>", [200, 200, 200, 200]],
    ["prefers col to cells", "<col width=40><tr><td width=300><td>", [40, 360]],
    ["scales lengths up", "<td width=10><td width=30>", [100, 300]],
    ["scales percentages down", "<td width=150%><td width=50%>", [300, 100]],
    ["grows for its lengths", "<td width=300><td width=200>", [300, 200]],
    ["splits a spanning cell", "<tr><td colspan=2 width=100><td><tr><td><td>", [100, 300, 50, 50]],
  ])("%s", async (_, cells, widths) => {
    expect(await cellWidths(`<table style="table-layout: fixed; width: 400px">${cells}`)).toEqual(widths);
  });
});

describe("columns", () => {
  test("are parted by spacing, inside border and padding", async () => {
    const style = "border-spacing: 4px 6px; border: 2px solid; padding: 3px";
    const pages = await layOutPlain(`<table style="${style}"><td>${content(10)}<td>${content(20)}`);
    expect(pages.findAll("td")).toMatchObject([
      { x: 9, y: 11 },
      { x: 23, y: 11 },
    ]);
    expect(pages.find("table")).toMatchObject({ width: 52, height: 32 });
  });

  test("run from the right in a right-to-left table", async () => {
    const pages = await layOutPlain("<table dir=rtl><td width=10><td width=30>");
    expect(pages.findAll("td").map(({ x }) => x)).toEqual([30, 0]);
  });

  test("take no spacing where no cell starts, however large the span", async () => {
    const pages = await layOutPlain(`<table style="border-spacing: 5px"><td colspan=1000000 width=10><td width=10>`);
    expect(pages.find("table").width).toBe(35);
  });

  test("skip the slots that cells from above take", async () => {
    const pages = await layOutPlain("<table><tr><td rowspan=0 width=10><td width=20><tr><td><tr><td id=last>");
    expect(pages.find("#last").x).toBe(10);
  });

  test("close up when collapsed", async () => {
    const pages = await layOutPlain(
      `<table><col><col style="visibility: collapse"><tr><td width=40>a<td>b<td width=40>c`,
    );
    expect(pages.lines).toEqual([["a", "c"]]);
    expect(pages.find("table").width).toBe(80);
  });
});
