// Breaks near the edges of boxes. The expectations are what Chromium prints.
import { expect, test } from "vitest";
import { layOut } from "./support.js";

/** The lines of each page, for content that has `room` px left on the first. */
async function linesWith(room: number, html: string): Promise<string[]> {
  const start = `<style>body { font: 16px/20px Arial }</style><div style="height: ${400 - room}px"></div>`;
  return (await layOut(start + html, { height: 400 })).lines.map((lines) => lines.join(" "));
}

const FLOAT = `<div style="float: left; width: 50%">a<br>b<br>c<br>d</div>`;
const CLEAR = `<div style="clear: both"></div>`;

test.each([
  [
    "end padding takes a whole item of a flex column rather than a widow",
    107,
    `<div style="display: flex; flex-direction: column; padding: 24px"><div style="padding: 8px">a<br>b<br>c</div></div>`,
    ["", "a b c"],
  ],
  ["end padding takes a line along, even an orphan", 90, `<div style="padding: 15px"><p>a<br>b</p></div>`, ["a", "b"]],
  [
    "end padding takes no line out of a cell",
    90,
    `<div style="padding-bottom: 30px"><table><td>a<br>b<br>c<br>d</table></div>`,
    ["", "a b c d"],
  ],
  [
    "end padding takes no line out of a flex line",
    90,
    `<div style="display: flex; flex-wrap: wrap; padding-bottom: 30px">a<br>b<br>c<br>d</div>`,
    ["", "a b c d"],
  ],
  [
    "end padding goes on with an empty last block alone",
    60,
    `<div style="padding: 15px">a<br>b<div></div></div>`,
    ["a b", ""],
  ],
  [
    "a flex line moves when an item's margin does not fit",
    60,
    `<div style="display: flex"><div style="margin-bottom: 30px">a<br>b</div><div>c</div></div>`,
    ["", "a b c"],
  ],
  [
    "a margin inside a flex item makes no page",
    45,
    `<div style="display: flex; align-items: start"><div><p>a</p></div></div>`,
    ["a"],
  ],
  [
    "a float moves when its margin does not fit",
    30,
    `<div style="float: left; margin-bottom: 20px">a</div>`,
    ["", "a"],
  ],
  [
    "floats break inside a formatting root",
    68,
    `<div style="display: flow-root"><div>${FLOAT}${CLEAR}</div></div>`,
    ["a b", "c d"],
  ],
  [
    "a bordered box of floats and a clearfix moves whole",
    68,
    `<div style="border: 1px solid">${FLOAT}${CLEAR}</div>`,
    ["", "a b c d"],
  ],
])("%s", async (_name, room, html, expected) => {
  expect(await linesWith(room, html)).toEqual(expected);
});

test("margins that adjoin a clearfix at the top of a page are dropped", async () => {
  const html = `<body style="font: 16px/20px Arial"><div style="height: 350px"></div>${FLOAT}${CLEAR}<p id="after">e</p>`;
  expect((await layOut(html, { height: 400 })).find("#after")).toMatchObject({ page: 2, y: 40 });
});

test("a relative offset that pushes a line over the page's end does not push the flow", async () => {
  const html = `<div style="position: relative; top: 15px; font: 16px/20px Arial"><div style="height: 360px"></div>a<br>b<div id="next">c</div></div>`;
  expect((await layOut(html, { height: 400 })).find("#next")).toMatchObject({ page: 2, y: 15 });
});

test("a scroll container ends in a bar for a line on an earlier page", async () => {
  const html = `<pre style="overflow: auto; width: 50px; margin: 0; line-height: 20px">a very long line\nb\nc\nd</pre>`;
  const pages = await layOut(html, { height: 55, allowsOverflow: true });
  expect(pages.findAll("pre")[1].height).toBe(55);
});

test("what follows a line that is taller than the page starts below all of that line", async () => {
  const html = `<div style="font: 16px/20px Arial"><canvas height=450></canvas></div><div id="next">a</div>`;
  expect((await layOut(html, { height: 400 })).find("#next")).toMatchObject({ page: 2, y: 55 });
});

test("a scroll container that is broken has its bar from the first page on", async () => {
  const html = `<div style="overflow: auto; height: 150px"><div id="inner" style="height: 500px"></div></div>`;
  expect((await layOut(html, { height: 100, allowsOverflow: true })).find("#inner").width).toBe(585);
});
