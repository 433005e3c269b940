import { expect, test } from "vitest";
import { layOut, layOutWithWarnings } from "./support.js";

const box = (style: string, content = "") => `<div style="${style}">${content}</div>`;
const numbered = (count: number, make: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => make(index)).join("");
const ENORMOUS = "height: 99999999px";
const TALL = box(ENORMOUS);
const quoting = (content: string, count: number) =>
  `<style>a::before { content: ${content} }</style>${numbered(count, (index) => `<a id=a${index} href=#a${index + 1}></a>`)}`;
const QUOTE = "target-text(attr(href), before) ";

test.each([
  ["very many columns", "maxBlankBoxes", box("column-count: 99999", TALL)],
  ["columns in columns", "maxBlankBoxes", box("columns: 50", box("columns: 50", box("columns: 50", TALL)))],
  ["a header in many columns", "maxBlankBoxes", box("columns: 999", `<table><thead><td>a</thead><td>${TALL}</table>`)],
  ["tall floats", "maxBlankBoxes", box(`float: left; ${ENORMOUS}`).repeat(50)],
  ["tall flex items", "maxBlankBoxes", box("display: flex", TALL.repeat(50))],
  ["fixed boxes on empty pages", "maxBlankBoxes", box("position: fixed", "a").repeat(50) + TALL],
  ["long grid spans", "maxGridTracks", box("display: grid", box("grid-column: 1 / span 99999").repeat(50))],
  [
    "long spans in subgrids",
    "maxGridTracks",
    `<div style="display: grid; grid-template: subgrid / subgrid; grid-row: span 9999">`.repeat(50),
  ],
  ["wide cells", "maxGridTracks", `<table>${"<td colspan=1000>".repeat(200)}`],
  ["wide table columns", "maxGridTracks", `<table>${"<col span=1000>".repeat(200)}`],
  ["a chain of references", "maxImportDepth", quoting(QUOTE, 50)],
  ["references that multiply", "maxVariableLength", quoting(`${QUOTE.repeat(4)} "${"x".repeat(99)}"`, 20)],
  [
    "many references to a long text",
    "maxVariableLength",
    `<style>a::before { content: target-text(attr(href)) }</style><p id=p hidden>${"x".repeat(99_999)}</p>${"<a href=#p></a>".repeat(50)}`,
  ],
  [
    "a named string that doubles",
    "maxVariableLength",
    box("string-set: s string(s) string(s) 'x'; break-after: page", "a").repeat(60),
  ],
  [
    "nested counters with a long separator",
    "maxVariableLength",
    `<style>b { counter-reset: c } i::before { content: counters(c, "${"x".repeat(99_999)}") }</style>${"<b>".repeat(50)}<i></i>`,
  ],
])("%s: refused by %s", async (_name, limit, html) => {
  const layout = layOutWithWarnings(html, { options: { limits: { maxBlankBoxes: 5000 } } });
  await expect(layout).rejects.toMatchObject({ code: "limit", message: expect.stringContaining(limit) });
});

test("pages and columns with text are not blank", async () => {
  const options = { limits: { maxBlankBoxes: 1 } };
  expect((await layOut(box("columns: 2", "a<br>".repeat(50)), { height: 90, options })).count).toBe(5);
});

test("a leader of any width has a bounded length", async () => {
  const html = `<style>p::after { content: leader(".") }</style><p style="width: 9999999px">`;
  const [[line]] = (await layOut(html, { allowsOverflow: true })).lines;
  expect(line).toHaveLength(20_000);
});

test("the timeout is checked for each line", async () => {
  let checks = 0;
  await layOut(box("line-height: 0", "a<br>".repeat(500)), { onWork: () => checks++ });
  expect(checks).toBeGreaterThan(1000);
});

test("widows beyond any page do not leave all pages nearly empty", async () => {
  const pages = await layOut(box("widows: 99999", "a<br>".repeat(600)), { height: 1800 });
  expect(pages.lines.map(({ length }) => length)).toEqual([100, 100, 100, 100, 100, 100]);
});

test("a page of a very tall inline block holds only the lines near it", async () => {
  const pages = await layOut(
    box(
      "display: inline-block",
      numbered(500, (index) => `${index}<br>`),
    ),
    { height: 180 },
  );
  expect(pages.lines.flat()).toEqual(Array.from({ length: 500 }, (_, index) => String(index)));
  expect(pages.all("line").filter(({ page }) => page === 25).length).toBeLessThan(40);
});

test("an anchor in a very tall inline block is on the page that shows it", async () => {
  const html = box("display: inline-block", `${box("height: 250px")}<div id=target>a</div>`);
  const { pages } = await layOut(html, { height: 100 });
  expect(pages.map(({ anchors }) => anchors.map(({ y }) => y))).toEqual([[], [], [50]]);
});

test("a table with too many slots for collapsed borders is refused", async () => {
  const html = `<table style="border-collapse: collapse">${"<td>".repeat(1000)}${"<tr><td>".repeat(10_000)}`;
  await expect(layOut(html)).rejects.toMatchObject({ code: "limit", message: expect.stringContaining("10001 rows") });
});
