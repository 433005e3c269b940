import { expect, test } from "vitest";
import { layOutWithWarnings } from "./support.js";

/** The number of boxes that are laid out for each page. */
async function workOf(html: string): Promise<number> {
  let work = 0;
  const onWork = () => {
    if (++work > 500_000) throw new Error("The layout does not end");
  };
  const { pages } = await layOutWithWarnings(html, { height: 150, onWork });
  return work / pages.count;
}

test.each([
  "display: flex",
  "display: flex; flex-flow: column wrap",
  "display: grid; grid-template-columns: auto 1fr",
  "display: grid; grid-template: subgrid / subgrid",
  "display: table; height: 100%",
  "display: inline-block",
  "float: left",
  "display: flow-root",
  "columns: 2",
  "overflow: auto; height: 30px",
  "break-inside: avoid; padding: 3px",
])("the work for boxes with %s inside each other does not explode", async (style) => {
  const level = `<div style="${style}">a<br>b<div style="float: left; width: 2px; height: 9px"></div>`;
  const [shallow, deep] = [await workOf(level.repeat(12)), await workOf(level.repeat(24))];
  expect(deep).toBeLessThan(shallow * 10);
});

test("ruby inside ruby is measured once", async () => {
  const { pages } = await layOutWithWarnings(`${"<ruby>".repeat(60)}base${"<rt>a</rt></ruby>".repeat(60)}`);
  expect(pages.all("text")).toHaveLength(61);
});

test("columns that keep asking for a sliver more are balanced in a few tries", async () => {
  const item = `<div style="box-decoration-break: clone; padding: 4px">${"word<br>".repeat(9)}</div>`;
  expect(await workOf(`<div style="columns: 2">a<div style="display: flex">b<br>c${item}</div></div>`)).toBeLessThan(
    1500,
  );
});
