import { expect, test } from "vitest";
import { layOut } from "./support.js";

const inContainer = (style: string) =>
  layOut(`<div style="position: relative; margin: 10px; border: 5px solid; padding: 20px; width: 160px; height: 60px">
    <div style="height: 7px"></div><div id="a" style="position: absolute; ${style}"></div></div>`);

test.each([
  ["width: 10px; height: 10px", { x: 35, y: 42 }],
  ["top: 0; left: 0; width: 10px; height: 10px", { x: 15, y: 15 }],
  ["bottom: 0; right: 10%; width: 10px; height: 10px", { x: 185, y: 105 }],
  ["inset: 10px", { x: 25, y: 25, width: 180, height: 80 }],
  ["inset: 0; margin: auto; width: 100px; height: 50%", { x: 65, y: 40, height: 50 }],
  ["inset: 0; max-width: 50px; margin-left: auto", { x: 165, width: 50 }],
])("an absolute box with %s", async (style, expected) => {
  expect((await inContainer(style)).find("#a")).toMatchObject(expected);
});

test("a relative box moves without moving its siblings", async () => {
  const pages = await layOut(
    `<div id="a" style="position: relative; top: 5px; right: 3px; height: 10px"></div><div id="b"></div>`,
  );
  expect(pages.find("#a")).toMatchObject({ x: -3, y: 5 });
  expect(pages.find("#b").y).toBe(10);
});

test("an inline and a transformed box are containing blocks", async () => {
  const pages = await layOut(`
    <div style="padding-left: 30px"><span style="position: relative">x<i id="a" style="position: absolute; left: 2px"></i></span></div>
    <div style="transform: scale(1); margin-left: 50px"><i id="b" style="position: fixed; left: 2px"></i></div>`);
  expect([pages.find("#a").x, pages.find("#b").x]).toEqual([32, 52]);
});

test("an absolute box at the end of the document goes to the page of its position", async () => {
  const box = (id: string, top: number) =>
    `<div id="${id}" style="position: absolute; top: ${top}px; height: 5px; width: 5px"></div>`;
  const pages = await layOut(`<div style="height: 250px"></div>${box("a", 10)}${box("b", 420)}`, { height: 100 });
  expect(pages.findAll("#a")).toMatchObject([{ page: 1, y: 10 }]);
  expect(pages.findAll("#b")).toMatchObject([{ page: 5, y: 20 }]);
});

test("a box at the bottom of a container is on the container's last page", async () => {
  const pages = await layOut(
    `<div style="position: relative"><div id="a" style="position: absolute; bottom: 0; height: 10px; width: 5px"></div>
     <div id="b" style="position: absolute; inset: 0"></div><div style="height: 250px"></div></div>`,
    { height: 100 },
  );
  expect(pages.findAll("#a")).toMatchObject([{ page: 3, y: 40 }]);
  expect(pages.findAll("#b").map(({ height }) => height)).toEqual([100, 100, 50]);
});

test("the text of an absolute box goes on over pages", async () => {
  const pages = await layOut(`<div style="position: absolute; line-height: 50px">a<br>b<br>c<br>d</div>`, {
    height: 100,
  });
  expect(pages.lines).toEqual([
    ["a", "b"],
    ["c", "d"],
  ]);
});

test("a fixed box is on every page, wherever it stands in the document", async () => {
  const pages = await layOut(
    `<div style="height: 250px"></div><div style="padding-left: 8px"><div id="a" style="position: fixed; bottom: 0; height: 10px; width: 5px"></div></div>`,
    { height: 100 },
  );
  expect(pages.findAll("#a")).toMatchObject([1, 2, 3].map((page) => ({ page, x: 8, y: 90 })));
});

test("a fixed box inside an absolute one is printed", async () => {
  const pages = await layOut(
    `<div style="position: absolute; left: 30px">a<div id="a" style="position: fixed">b</div></div>`,
  );
  expect(pages.findAll("#a")).toMatchObject([{ x: 30, y: 18 }]);
});

test("an inline that is split around a block is one containing block", async () => {
  const pages = await layOut(
    `<span style="position: relative">a<div style="height: 50px"></div>b<i id="a" style="position: absolute; top: 0"></i></span>`,
  );
  expect(pages.find("#a").y).toBe(0);
});

test.each(["ltr", "rtl"])(
  "an absolute block before a padded inline stays at the top of its %s line",
  async (direction) => {
    const pages = await layOut(
      `<div dir="${direction}"><div id="a" style="position: absolute">a</div><span style="padding: 0 5px">b</span></div>`,
    );
    expect(pages.find("#a").y).toBe(0);
  },
);
