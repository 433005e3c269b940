import { expect, test } from "vitest";
import { layOut } from "../support.js";
import { FONT } from "./support.js";

async function workOf(html: string): Promise<number> {
  let work = 0;
  await layOut(FONT + html, { height: 200, onWork: () => work++ });
  return work;
}

const table = (rows: number) => `<table id="table">${"<tr><td>a</td><td>b</td></tr>".repeat(rows)}</table>`;
const SIDEBAR = `<div id="side" style="width: 50px">x</div>`;
const WRAPPERS = {
  "a flex row": (inner: string) => `<div style="display: flex">${SIDEBAR}<div style="flex: 1">${inner}</div></div>`,
  "a flex column": (inner: string) =>
    `<div style="display: flex; flex-direction: column; min-height: 100vh">x<div style="flex: 1">${inner}</div>x</div>`,
  "a grid": (inner: string) =>
    `<div style="display: grid; grid-template: 1fr auto / auto 1fr; min-height: 100vh">${SIDEBAR}${inner}x</div>`,
};

test.each(Object.entries(WRAPPERS))("a long table in %s is not laid out once more to measure it", async (_, wrap) => {
  const bare = await workOf(table(400));
  expect(await workOf(wrap(wrap(table(400))))).toBeLessThan(1.3 * bare);
});

test.each([WRAPPERS["a flex row"], WRAPPERS["a grid"]])(
  "a sidebar ends with the long table beside it",
  async (wrap) => {
    const pages = await layOut(FONT + wrap(table(400)), { height: 200 });
    const extents = (id: string) => pages.findAll(id).map(({ page, y, height }) => [page, y, height]);
    expect(extents("#side").length).toBeGreaterThan(40);
    expect(extents("#side")).toEqual(extents("#table"));
  },
);

test.each([
  "display: flex; align-items: center",
  "display: flex; flex-wrap: wrap",
  "display: flex; flex-direction: column",
  "display: grid; grid-template-columns: repeat(3, 1fr); grid-auto-flow: dense",
])("work grows in step with the content of { %s }", async (style) => {
  const isOneLine = style.includes("center");
  const content = (count: number) => (isOneLine ? table(count) : `<div style="width: 30%">x</div>`.repeat(count));
  const workAt = (count: number) => workOf(`<div style="${style}">${content(count)}</div>`);
  expect(await workAt(1000)).toBeLessThan(11 * (await workAt(100)));
});

test.each(["display: flex", "display: flex; flex-direction: column", "display: grid"])(
  "work grows in step with the nesting of { %s }, across pages too",
  async (style) => {
    const workAt = (depth: number) =>
      workOf(`${`<div style="${style}"><div>x</div>`.repeat(depth)}<div>${"x<br>".repeat(25)}</div>`);
    expect(await workAt(40)).toBeLessThan(5 * (await workAt(10)));
  },
);

test.each([
  "grid-template-columns: repeat(200000, 1px)",
  "grid-template-columns: repeat(auto-fill, 1px); width: 500000px",
])("a grid with too many tracks is refused: %s", async (style) => {
  await expect(layOut(`<div style="display: grid; ${style}"></div>`)).rejects.toThrow(/maxGridTracks/);
});

test.each(["grid-row: 999999999", "grid-row: -999999999", "grid-column: span 999999999"])(
  "an item that needs too many tracks is refused: %s",
  async (style) => {
    await expect(layOut(`<div style="display: grid"><p style="${style}">x</p></div>`)).rejects.toThrow(/maxGridTracks/);
  },
);
