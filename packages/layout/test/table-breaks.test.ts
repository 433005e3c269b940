import { describe, expect, test } from "vitest";
import { layOutPlain, lines, repeat, rows } from "./table-support.js";

const HEAD = "<thead><tr><td>head</thead>";
const FOOT = "<tfoot><tr><td>foot</tfoot>";
const gap = (height: number) => `<div style="height: ${height}px"></div>`;

/** The words of each page. */
async function printed(html: string, height = 100): Promise<string[]> {
  const pages = await layOutPlain(html, { height });
  return pages.lines.map((page) => page.join(" "));
}

describe("headers and footers", () => {
  test("repeat on every page, marked as repeats", async () => {
    const pages = await layOutPlain(`<table>${HEAD}${FOOT}${rows(4)}`, { height: 110 });
    expect(pages.lines).toEqual([
      ["head", "r1", "r2", "r3", "foot"],
      ["head", "r4", "foot"],
    ]);
    expect(pages.findAll("tfoot").map(({ y }) => y)).toEqual([80, 40]);
    expect(pages.findAll("thead").map(({ fragment }) => fragment.extras?.isRepeat)).toEqual([undefined, true]);
  });

  test.each([
    ["takes more than a quarter of the page", `<thead><tr><td height=26>head</thead>`],
    ["may break", `<thead style="break-inside: auto"><tr><td>head</thead>`],
  ])("a header that %s does not repeat", async (_, head) => {
    expect((await printed(`<table>${head}${rows(6)}`)).join(" ")).toBe("head r1 r2 r3 r4 r5 r6");
  });

  test("a header is not left alone at the foot of a page", async () => {
    expect(await printed(`${gap(70)}<table>${HEAD}${rows(1)}`)).toEqual(["", "head r1"]);
  });

  test("-fulgur-show-on picks the pages of a row", async () => {
    const row = (pages: string) => `<tr style="-fulgur-show-on: ${pages}"><td>${pages}`;
    const groups = `<thead>${row("first")}${row("not-first")}<tfoot>${row("not-last")}${row("last")}<tbody>`;
    expect(await printed(`<table>${groups}${rows(7)}`)).toEqual([
      "first r1 r2 r3 not-last",
      "not-first r4 r5 r6 not-last",
      "not-first r7 last",
    ]);
    expect(await printed(`<table>${groups}${rows(3)}`)).toEqual(["first r1 r2 r3 last"]);
  });

  test("the last page gets the room of a row that it does not show", async () => {
    const foot = `<tfoot><tr style="-fulgur-show-on: not-last"><td>more<tbody>`;
    expect(await printed(`<table>${foot}${rows(9)}`)).toEqual(["r1 r2 r3 r4 more", "r5 r6 r7 r8 r9"]);
  });

  test("a footer for the last page takes a row along if it does not fit", async () => {
    const foot = `<tfoot><tr style="-fulgur-show-on: last"><td>total<tbody>`;
    expect(await printed(`<table>${foot}${rows(5)}`)).toEqual(["r1 r2 r3 r4", "r5 total"]);
  });
});

describe("rows", () => {
  test.each([
    ["move whole if their padding does not fit", `${gap(70)}<table><td style="padding: 6px">a`, ["", "a"]],
    ["break between lines", `${gap(60)}<table><td>${lines("a", 4)}<td>b`, ["a1 a2 b", "a3 a4"]],
    ["move rather than leave an orphan", `${gap(60)}<table>${rows(1)}<tr><td>${lines("a", 4)}`, ["r1", "a1 a2 a3 a4"]],
    [
      "heed break-inside",
      `${gap(40)}<table>${rows(1)}<tr style="break-inside: avoid"><td>${lines("a", 4)}`,
      ["r1", "a1 a2 a3 a4"],
    ],
    ["heed forced breaks", `<table>${rows(1)}<tr style="break-before: page"><td>a`, ["r1", "a"]],
    ["heed a forced break in a cell", `<table><td><div>a</div><div style="break-before: page">b</div>`, ["a", "b"]],
    ["keep together", `<table>${rows(5)}<tr style="break-before: avoid"><td>a`, ["r1 r2 r3 r4", "r5 a"]],
    ["keep a group whole", `<table>${rows(3)}<tbody style="break-inside: avoid">${rows(3)}`, ["r1 r2 r3", "r1 r2 r3"]],
    [
      "continue under the header when taller than a page",
      `<table>${HEAD}<tr style="break-inside: avoid"><td>${lines("a", 7)}`,
      ["head a1 a2 a3 a4", "head a5 a6 a7"],
    ],
    [
      "break in a nested table, with both headers",
      `<table>${HEAD}<tr><td><table><thead><tr><td>inner</thead>${rows(5)}</table>`,
      ["head inner r1 r2 r3", "head inner r4 r5"],
    ],
  ])("%s", async (_, html, pages) => {
    expect(await printed(html)).toEqual(pages);
  });

  test("a broken row takes all its cells along", async () => {
    const pages = await layOutPlain(`<table><td>${lines("a", 7)}<td id=short>b`, { height: 110 });
    expect(pages.findAll("#short")).toMatchObject([
      { page: 1, y: 0, height: 110 },
      { page: 2, y: 0, height: 40 },
    ]);
  });

  test("a row's own height is broken too", async () => {
    const pages = await layOutPlain("<table><tr height=250><td>a", { height: 100 });
    expect(pages.findAll("tr").map(({ height }) => height)).toEqual([100, 100, 50]);
  });

  test("a spanning cell goes on to the end of its rows", async () => {
    const pages = await layOutPlain(`<table><tr><td id=span rowspan=7>a<td>r0${rows(6)}`, { height: 100 });
    expect(pages.findAll("#span").map(({ height }) => height)).toEqual([100, 40]);
    expect(pages.findAll("td").at(-1)?.x).toBe(pages.find("#span").width);
  });

  test("columns follow the width of each page", async () => {
    const pages = await layOutPlain(`<style>@page :first { size: 300px 40px }</style><table width=100%>${rows(3)}`);
    expect(pages.findAll("td").map(({ width }) => width)).toEqual([300, 300, 600]);
  });

  test("a collapsed border at a break is halved between the pages", async () => {
    const style = "<style>table { border-collapse: collapse } td { border-top: 4px solid }</style>";
    const pages = await layOutPlain(`${style}<table>${rows(2)}`, { height: 30 });
    expect(pages.all("rule")).toMatchObject([
      { page: 1, y: 0, height: 4 },
      { page: 1, y: 24, height: 2 },
      { page: 2, y: 0, height: 2 },
    ]);
  });
});

describe("work", () => {
  async function workOf(html: string): Promise<number> {
    let work = 0;
    await layOutPlain(html, { height: 200, onWork: () => work++ });
    return work;
  }

  test.each([
    ["a plain table", (body: string) => `<table>${HEAD}${FOOT}${body}`],
    ["a table with a height", (body: string) => `<table style="height: 100px">${body}`],
    ["a table in a cell", (body: string) => `<table><td><table>${HEAD}${body}`],
    ["rows under one spanning cell", (body: string) => `<table><tr><td rowspan=0>a${body}`],
  ])("is linear in the rows of %s", async (_, table) => {
    expect(await workOf(table(rows(500)))).toBeLessThan(11 * (await workOf(table(rows(50)))));
  });

  test.each([
    ["plain", "<table><td>"],
    ["with spanning cells", "<table><tr><td>a<tr><td rowspan=0>"],
    ["with percentage heights", `<table style="height: 100%"><td height=1>`],
    ["in headers", "<table><tbody><td>a</tbody><thead><td>"],
  ])("is not exponential in the depth of nested tables: %s", async (_, opening) => {
    const nested = (depth: number) => repeat(depth, () => opening) + lines("a", 15);
    expect(await workOf(nested(16))).toBeLessThan(10 * (await workOf(nested(8))));
  });
});
