import { describe, expect, test } from "vitest";
import { layOut, layOutWithWarnings } from "./support.js";

describe("widths", () => {
  test("a block fills its container, less its margins", async () => {
    const pages = await layOut(
      `<div id="a" style="margin: 0 10% 0 20px; padding: 5px; border: 1px solid; height: 8px"></div>`,
      { width: 400 },
    );
    expect(pages.find("#a")).toMatchObject({ x: 20, width: 340, height: 20 });
  });

  test.each([
    ["margin: auto", 150],
    ["margin-left: auto", 300],
    ["margin: 0 10px", 10],
  ])("%s places a narrow block", async (margin, x) => {
    const pages = await layOut(`<div id="a" style="width: 100px; height: 1px; ${margin}"></div>`, { width: 400 });
    expect(pages.find("#a").x).toBe(x);
  });

  test("right to left, a narrow block keeps to the right", async () => {
    const pages = await layOut(`<div dir="rtl"><div id="a" style="width: 100px; margin: 0 10px"></div></div>`, {
      width: 400,
    });
    expect(pages.find("#a").x).toBe(290);
  });

  test("the minimum beats the maximum", async () => {
    const pages = await layOut(`<div id="a" style="width: 50px; min-width: 120px; max-width: 80px"></div>`);
    expect(pages.find("#a").width).toBe(120);
  });

  test("fit-content counts floats side by side", async () => {
    const float = `<div style="float: left; width: 30px; height: 5px"></div>`;
    const pages = await layOut(
      `<div id="a" style="width: fit-content">${float}${float}</div><div id="b" style="width: min-content">${float}${float}</div>`,
    );
    expect([pages.find("#a").width, pages.find("#b").width]).toEqual([60, 30]);
  });

  test("aspect-ratio gives the missing size, and yields to content", async () => {
    const pages = await layOut(`
      <div id="a" style="width: 100px; aspect-ratio: 2"></div>
      <div id="b" style="height: 30px; aspect-ratio: 2"></div>
      <div id="c" style="width: 100px; aspect-ratio: 2"><div style="height: 70px"></div></div>`);
    expect([pages.find("#a").height, pages.find("#b").width, pages.find("#c").height]).toEqual([50, 60, 70]);
  });

  test("a replaced element keeps its ratio under max-width", async () => {
    const pages = await layOut(`<canvas id="a" width="800" height="200" style="max-width: 100%"></canvas>`, {
      width: 400,
    });
    expect(pages.find("#a")).toMatchObject({ width: 400, height: 100 });
  });
});

describe("heights", () => {
  test("a percentage needs a definite height, except in quirks mode", async () => {
    const html = `<div style="height: 200px"><div><div id="a" style="height: 50%"></div></div></div>`;
    expect((await layOut(html)).find("#a").height).toBe(0);
    expect((await layOut(html, { quirks: true })).find("#a").height).toBe(100);
  });

  test("align-content centres the content of a block", async () => {
    const pages = await layOut(
      `<div style="height: 100px; align-content: center"><div id="a" style="height: 20px"></div></div>`,
    );
    expect(pages.find("#a").y).toBe(40);
  });
});

describe("margins", () => {
  const box = (id: string, style: string) => `<div id="${id}" style="height: 10px; ${style}"></div>`;

  test("siblings' margins collapse, negative ones too", async () => {
    const pages = await layOut(
      box("a", "margin-bottom: 20px") + box("b", "margin: 30px 0") + box("c", "margin-top: -5px"),
    );
    expect([pages.find("#b").y, pages.find("#c").y]).toEqual([40, 75]);
  });

  test("a child's margins pass through its parent, unless padding or a formatting root stops them", async () => {
    const child = (id: string) => box(id, "margin: 20px 0");
    const pages = await layOut(
      `<div id="p">${child("a")}</div><div id="q" style="display: flow-root">${child("b")}</div>`,
    );
    expect(pages.find("#p")).toMatchObject({ y: 20, height: 10 });
    expect(pages.find("#q")).toMatchObject({ y: 50, height: 50 });
  });

  test("margins collapse through an empty block", async () => {
    const pages = await layOut(
      `${box("a", "")}<div style="margin: 15px 0 25px"><span> </span></div>${box("b", "margin-top: 5px")}`,
    );
    expect(pages.find("#b").y).toBe(35);
  });

  test("a block inside an inline collapses as if the inline were not there", async () => {
    const pages = await layOut(`${box("a", "margin-bottom: 10px")}<span>${box("b", "margin-top: 15px")}</span>`);
    expect(pages.find("#b").y).toBe(25);
  });

  test("in quirks mode a cell drops the default margins of its paragraphs", async () => {
    const html = `<table cellpadding="0" cellspacing="0"><td id="c"><p style="height: 10px"></p></table>`;
    expect((await layOut(html, { quirks: true })).find("#c").height).toBe(10);
    expect((await layOut(html)).find("#c").height).toBe(42);
  });
});

describe("floats", () => {
  const float = (id: string, style: string) =>
    `<div id="${id}" style="float: left; width: 150px; height: 40px; ${style}"></div>`;

  test("floats stand side by side until there is no room", async () => {
    const pages = await layOut(float("a", "") + float("b", "float: right; height: 20px") + float("c", ""), {
      width: 400,
    });
    expect(pages.find("#b")).toMatchObject({ x: 250, y: 0 });
    expect(pages.find("#c")).toMatchObject({ x: 150, y: 20 });
  });

  test("lines in a later block flow around a float", async () => {
    const pages = await layOut(
      `${float("a", "")}<div style="line-height: 40px"><span id="s">x</span><br><span id="t">y</span></div>`,
    );
    expect([pages.find("#s").x, pages.find("#t").x]).toEqual([150, 0]);
  });

  test("clearance replaces a margin that is too small", async () => {
    const pages = await layOut(
      `<div id="p">${float("a", "")}<div id="b" style="clear: left; margin-top: 15px; height: 5px"></div></div>`,
    );
    expect([pages.find("#a").y, pages.find("#b").y]).toEqual([0, 40]);
  });

  test("a clearfix and a formatting root both contain floats", async () => {
    const pages = await layOut(`<style>#p::after { content: ""; display: block; clear: both }</style>
      <div id="p">${float("a", "")}</div><div id="q" style="overflow: hidden">${float("b", "")}</div>`);
    expect([pages.find("#p").height, pages.find("#q").height]).toEqual([40, 40]);
  });

  test("a formatting root narrows beside a float, or moves below it", async () => {
    const root = (id: string, style: string) =>
      `<div id="${id}" style="display: flow-root; height: 10px; ${style}"></div>`;
    const pages = await layOut(float("a", "") + root("b", "") + root("c", "width: 300px"), { width: 400 });
    expect(pages.find("#b")).toMatchObject({ x: 150, y: 0, width: 250 });
    expect(pages.find("#c")).toMatchObject({ x: 0, y: 40 });
  });
});

test("justify-items shrinks and aligns block children", async () => {
  const pages = await layOut(
    `<div style="justify-items: center"><div id="a"><div style="width: 100px"></div></div></div>`,
    { width: 400 },
  );
  expect(pages.find("#a")).toMatchObject({ x: 150, width: 100 });
});

describe("scroll containers", () => {
  const scroller = (width: number) =>
    `<div id="a" style="overflow-x: auto; width: 100px"><div style="width: ${width}px; height: 20px"></div></div>`;

  test("one that hides content leaves the room of Chromium's scroll bar, and is reported", async () => {
    const { pages, warnings } = await layOutWithWarnings(scroller(150));
    expect(pages.find("#a").height).toBe(35);
    expect(warnings).toMatchObject([{ code: "content-overflow", message: expect.stringContaining("<div>") }]);
  });

  test("one that shows all its content is left alone", async () => {
    expect((await layOut(scroller(100))).find("#a").height).toBe(20);
  });

  test("a clipping box that fits its page keeps a last line that it half hides", async () => {
    const pages = await layOut(`<div style="overflow: hidden; height: 100px; line-height: 35px">a<br>b<br>c</div>`, {
      height: 100,
    });
    expect(pages.lines).toEqual([["a", "b", "c"]]);
  });
});
