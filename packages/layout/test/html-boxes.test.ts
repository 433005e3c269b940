// Boxes that HTML gives a layout of their own. The expectations are what Chromium prints.
import { describe, expect, test } from "vitest";
import { layOut, layOutWithWarnings } from "./support.js";

const BODY = `<body style="font: 16px/20px Arial">`;

test("a block in a cell shares the cell's margins and floats", async () => {
  const pages =
    await layOut(`${BODY}<table cellspacing=0 cellpadding=0><td id=cell><div style="margin: 10px 0"><p>a</p></div>
    <div style="float: left; width: 50px; height: 30px"></div><div id=beside style="width: 200px">b</div></table>`);
  expect(pages.find("p").y).toBe(16);
  expect(pages.find("#beside")).toMatchObject({ x: 0, y: 52 });
  expect(pages.find("#cell").width).toBe(200);
});

describe("an image that is missing", () => {
  test.each([
    ["width=80 height=40", false, { width: 80, height: 40 }],
    ["width=80", false, { width: 16, height: 16 }],
    ["width=80 alt=''", false, { width: 0, height: 0 }],
    ["width=80 height=40 alt=Logo", false, { height: 20 }],
    ["width=80 height=40 alt=Logo", true, { width: 80, height: 40 }],
    ["width=80", true, { width: 80, height: 80 }],
  ])("with %s, quirks %s", async (attributes, quirks, size) => {
    expect((await layOut(`${BODY}<img src=gone.png ${attributes}>`, { quirks })).find("img")).toMatchObject(size);
  });

  test("shows its title for want of alternative text", async () => {
    expect((await layOut("<img src=gone.png title=Logo>")).lines).toEqual([["Logo"]]);
  });
});

describe("controls", () => {
  test("a check box ignores padding, and stands on the baseline without its margin", async () => {
    const pages = await layOut(`${BODY}<input type=checkbox style="padding: 8px">a`);
    const box = pages.find("input");
    expect(box).toMatchObject({ width: 13, height: 13 });
    expect(box.y + box.height).toBe(pages.all("text")[0].y);
  });

  test("a check box that the author draws shows its generated content", async () => {
    const pages = await layOut(
      `<style>:checked::before { content: "x" }</style><input type=checkbox checked style="appearance: none">`,
    );
    expect(pages.lines).toEqual([["x"]]);
  });

  test("the theme's thin outline takes the room of the default border", async () => {
    const pages = await layOut(`<input id=themed><input id=styled style="background: white">`);
    const [themed, styled] = [pages.find("#themed"), pages.find("#styled")];
    expect([themed.fragment.border.top, styled.fragment.border.top]).toEqual([1, 2]);
    expect(themed).toMatchObject({ width: styled.width, height: styled.height });
  });

  test("a menu with a border of its own keeps its arrow", async () => {
    expect((await layOut(`<select style="border: 2px solid"><option>a</select>`)).all("shapes")).toHaveLength(1);
  });

  test("a field with a percentage width does not widen its column", async () => {
    const pages = await layOut(
      `<div style="display: grid; width: 50px"><div><input style="width: 100%; box-sizing: border-box"></div></div>`,
    );
    expect(pages.find("input").width).toBe(50);
  });

  test("nor does it keep its width in a flex row", async () => {
    const html = `<div style="display: flex; width: 100px"><input style="width: 100%"><div style="flex: 0 0 60px"></div></div>`;
    expect((await layOut(html)).find("input").width).toBe(40);
  });

  test.each([
    ["type=file", ["No file chosen", "Choose File"]],
    ["type=date", ["yyyy-mm-dd"]],
    ["type=date value=2024-03-05", ["2024-03-05"]],
  ])("<input %s> shows %s", async (attributes, lines) => {
    expect((await layOut(`<input ${attributes}>`)).lines).toEqual([lines]);
  });

  test("a list box shows its groups and all its options", async () => {
    const pages = await layOut("<select size=2><optgroup label=Fruit><option>Fig<option>Pear</select>");
    expect(pages.lines).toEqual([["Fruit", "Fig", "Pear"]]);
  });

  test("a legend follows text-align", async () => {
    const { x, width } = (await layOut(`<fieldset style="text-align: center"><legend>a</legend></fieldset>`)).find(
      "legend",
    );
    expect(x + width / 2).toBeCloseTo(300, 1);
  });
});

describe("a scroll container", () => {
  const scroller = (style: string, content: string) =>
    layOutWithWarnings(`${BODY}<div id=box style="overflow: auto; width: 100px; ${style}">${content}</div>`);

  test("has no bar for spaces that hang", async () => {
    const { pages, warnings } = await scroller("white-space: pre-wrap", `a${" ".repeat(40)}b`);
    expect([pages.find("#box").height, warnings]).toEqual([40, []]);
  });

  test("has a bar for content in its end padding, which is not lost", async () => {
    const { pages, warnings } = await scroller("padding-right: 20px", `<div style="width: 110px">a</div>`);
    expect([pages.find("#box").height, warnings]).toEqual([35, []]);
  });
});

test("in quirks mode the body fills the page, and percentages refer to what its margins leave", async () => {
  const html = `<body style="margin: 8px; border: 1px solid"><table height="50%"><td>a</table>`;
  const pages = await layOut(html, { quirks: true, height: 400 });
  expect([pages.count, pages.find("body").height, pages.find("table").height]).toEqual([1, 384, 191]);
});

test("in quirks mode every line of a list item is as tall as its text would be", async () => {
  const pages = await layOut(`${BODY}<ul><li>a<br><canvas width=5 height=5></canvas></ul>`, { quirks: true });
  expect(pages.find("li").height).toBe(40);
});

test.each([
  [12, 238],
  [13, 261],
])("the columns of a textarea are rounded up but never down: at %ipx, 30 take %ipx", async (size, width) => {
  const pages = await layOut(`<textarea cols=30 style="font: ${size}px monospace"></textarea>`);
  expect(pages.find("textarea").width).toBe(width);
});

test("content-visibility: auto prints its content, and contains its margins and fixed boxes", async () => {
  const content = `<p style="margin: 10px">a</p><i style="position: fixed; bottom: 0; height: 5px"></i>`;
  const pages = await layOut(`${BODY}<div style="content-visibility: auto">${content}</div>`);
  expect([pages.lines, pages.find("div").height, pages.find("i").y]).toEqual([[["a"]], 40, 35]);
});

test("the marker of a list item hangs outside its padding, with columns too", async () => {
  const item = (id: string, style: string) => `<li id=${id} style="padding-left: 30px; ${style}">a</li>`;
  const pages = await layOut(`<ul>${item("plain", "")}${item("columns", "columns: 2")}</ul>`);
  expect(pages.find("#columns::marker").x).toBe(pages.find("#plain::marker").x);
});
