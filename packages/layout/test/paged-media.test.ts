import { describe, expect, test } from "vitest";
import { type LaidOutPages, layOut, layOutWithWarnings } from "./support.js";

const style = (css: string) => `<style>body { line-height: 20px } p, h1 { margin: 0; font: inherit } ${css}</style>`;
const pagesOf = (count: number) => `<p style="break-after: page">x</p>`.repeat(count);
const numbered = (count: number) => Array.from({ length: count }, (_, index) => `<p>${index + 1}</p>`).join("");
const marginBoxes = (pages: LaidOutPages) =>
  pages.all("box", "margins").map(({ x, y, width, height }) => [x, y, width, height].map(Math.round));

describe("margin boxes", () => {
  const SIDES = ["top-left", "top-center", "top-right", "right-top", "right-middle", "right-bottom"];
  const OPPOSITES = ["bottom-left", "bottom-center", "bottom-right", "left-top", "left-middle", "left-bottom"];
  const CORNERS = ["top-left-corner", "top-right-corner", "bottom-right-corner", "bottom-left-corner"];

  test("all sixteen tile the margins", async () => {
    const rules = [...SIDES, ...OPPOSITES, ...CORNERS].map((name) => `@${name} { content: "x" }`).join(" ");
    const pages = await layOut(style(`@page { size: 400px 400px; margin: 50px; ${rules} }`));
    const thirds = [50, 150, 250];
    const expected = [
      ...[0, 350].flatMap((edge) =>
        thirds.flatMap((start) => [
          [start, edge, 100, 50],
          [edge, start, 50, 100],
        ]),
      ),
      ...[0, 350].flatMap((x) => [0, 350].map((y) => [x, y, 50, 50])),
    ];
    const coarse = (boxes: number[][]) => boxes.map(String).sort();
    // The middle box competes with both neighbours at once, so equal content gives equal thirds.
    expect(coarse(marginBoxes(pages))).toEqual(coarse(expected));
  });

  test("two boxes share a side by their content, and a given width is kept", async () => {
    const rules = (right: string) =>
      `@page { size: 400px; margin: 50px; @top-left { content: "xxx" } @top-right { content: "x"; ${right} } }`;
    expect(marginBoxes(await layOut(style(rules(""))))).toEqual([
      [50, 0, 225, 50],
      [275, 0, 75, 50],
    ]);
    expect(marginBoxes(await layOut(style(rules("width: 20px"))))).toEqual([
      [50, 0, 280, 50],
      [330, 0, 20, 50],
    ]);
  });

  test("page counters count, restart and take styles", async () => {
    const css = `@page { margin: 30px; @bottom-center { content: counter(page) " of " counter(pages) } }
      @page front { @bottom-center { content: counter(page, lower-roman) } }`;
    const pages = await layOut(
      `${style(css)}<div style="page: front">${pagesOf(2)}</div><div style="counter-reset: page 1">${pagesOf(2)}</div>`,
    );
    expect(pages.marginLines).toEqual([["i"], ["ii"], ["1 of 4"], ["2 of 4"]]);
  });

  test("a margin box can show a counter of the document", async () => {
    const css = `@page { margin: 30px; @top-left { content: counter(part) } } body { counter-reset: part } h1 { counter-increment: part; break-before: page }`;
    expect((await layOut(`${style(css)}<h1>a</h1><h1>b</h1>${pagesOf(2)}`)).marginLines).toEqual([["1"], ["2"], ["2"]]);
  });
});

describe("page selectors", () => {
  test(":first, :left, :right, :nth() and :blank", async () => {
    const rule = (selector: string) => `@page ${selector} { @top-left { content: "${selector}" } }`;
    const css = `@page { margin: 30px } ${[":left", ":right", ":first", ":nth(4)", ":blank"].map(rule).join(" ")}`;
    const pages = await layOut(
      `${style(css)}<p>a</p><p style="break-before: right">b</p><p style="break-before: verso">c</p>${pagesOf(3)}`,
    );
    expect(pages.marginLines.flat()).toEqual([":first", ":blank", ":right", ":nth(4)", ":right", ":left"]);
    expect(pages.lines[1]).toEqual([]);
  });

  test("a named page has its own size, and text reflows to each width", async () => {
    const css = "@page wide { size: 300px 100px } @page :first { size: 60px 40px } body { font: 10px/20px monospace }";
    const pages = await layOut(
      `${style(css)}<p>aaaa bbbb cccc dddd eeee ffff gggg hhhh iiii jjjj kkkk llll</p><p style="page: wide">w</p><p>z</p>`,
      { width: 120, height: 100 },
    );
    expect(pages.pages.map(({ width }) => width)).toEqual([60, 120, 300, 120]);
    expect(pages.lines).toEqual([
      ["aaaa bbbb", "cccc dddd"],
      ["eeee ffff gggg hhhh", "iiii jjjj kkkk llll"],
      ["w"],
      ["z"],
    ]);
  });

  test("bleed and marks enlarge the sheet around the page", async () => {
    const [page] = (await layOut(style("@page { size: 200px 100px; bleed: 10px; marks: crop cross }"))).pages;
    expect(page).toMatchObject({
      width: 268,
      trim: { x: 34, width: 200 },
      bleed: { x: 24, width: 220 },
      area: { x: 34 },
    });
  });

  test("an auto page is as tall as its content", async () => {
    const pages = await layOut(
      `${style("@page { size: 200px auto; margin: 10px }")}${numbered(70)}<p style="break-before: page">x</p>`,
    );
    expect(pages.pages.map(({ height }) => height)).toEqual([1420, 40]);
  });
});

describe("strings and running elements", () => {
  const html = `<h1>A</h1>${numbered(4)}${numbered(5)}${numbered(1)}<h1>B</h1><h1>C</h1>${numbered(2)}<h1>D</h1>`;

  test.each([
    ["first", ["A", "A", "B", "D"]],
    ["start", ["A", "A", "A", "D"]],
    ["last", ["A", "A", "C", "D"]],
    ["first-except", ["", "A", "", ""]],
  ])("string(title, %s)", async (occurrence, expected) => {
    const css = `@page { margin-top: 30px; @top-left { content: string(title, ${occurrence}) } } h1 { string-set: title content() }`;
    expect((await layOut(style(css) + html, { height: 130 })).marginLines.map(String)).toEqual(expected);
  });

  test("a running element leaves the flow, and shows the number of each page", async () => {
    const css = `@page { margin-top: 30px; @top-right { content: element(head) } } header { position: running(head) } b::after { content: counter(page) }`;
    const pages = await layOut(`${style(css)}<header>Page <b></b></header>${pagesOf(2)}`, { width: 400 });
    expect(pages.lines).toEqual([["x"], ["x"]]);
    expect(pages.marginLines).toEqual([["Page 1"], ["Page 2"]]);
    expect(Math.max(...pages.all("text", "margins").map(({ x, width }) => x + width))).toBe(400);
  });

  test("a fixed box shows each page's counters and strings", async () => {
    const css = `h1 { string-set: title content() } aside { position: fixed; bottom: 0 } aside::after { content: string(title) counter(page) "/" counter(pages) }`;
    const pages = await layOut(`${style(css)}<aside></aside><h1>A</h1><h1 style="break-before: page">B</h1>`);
    expect(pages.lines.map((lines) => lines.sort())).toEqual([
      ["A", "A1/2"],
      ["B", "B2/2"],
    ]);
  });

  test("subtotals are carried from a table's footer to its next header", async () => {
    const css = `table { border-spacing: 0 } td { padding: 0 } tbody tr { string-set: sum attr(data-sum) }
      .from::after { content: string(sum, start) } .to::after { content: string(sum, last) }`;
    const rows = [1, 2, 3, 4, 5, 6, 7].map((row) => `<tr data-sum="${10 * row}"><td>r${row}`).join("");
    const html = `${style(css)}<table width="200">
      <thead><tr style="-fulgur-show-on: not-first"><td class="from">from </thead><tbody>${rows}</tbody>
      <tfoot><tr style="-fulgur-show-on: not-last"><td class="to">to <tr style="-fulgur-show-on: last"><td class="to">total </table>`;
    const pages = await layOut(html, { height: 190 });
    const more = await layOut(html, { height: 85 });
    expect(pages.lines).toEqual([["r1", "r2", "r3", "r4", "r5", "r6", "r7", "total 70"]]);
    expect(more.lines).toEqual([
      ["r1", "r2", "r3", "to 30"],
      ["from 30", "r4", "r5", "to 50"],
      ["from 50", "r6", "r7", "total 70"],
    ]);
  });
});

describe("references", () => {
  test("contents have their targets' text, numbers and pages, with leaders to the edge", async () => {
    const css = `body { counter-reset: n } h1 { counter-increment: n; break-before: page } a { display: block }
      a::before { content: target-counter(attr(href url), n) " " target-text(attr(href url)) } a::after { content: leader(".") target-counter(attr(href url), page) }`;
    const pages = await layOut(
      `${style(css)}<a href="#a"></a><a href="#b"></a><h1 id="a">One</h1>${numbered(7)}<h1 id="b">Two</h1>`,
      { width: 200, height: 100 },
    );
    expect(pages.lines[0].map((line) => line.replace(/\.+/, "…"))).toEqual(["1 One…2", "2 Two…4"]);
    const { x, width } = pages.find("a::after");
    expect(x + width).toBeCloseTo(200, 0);
  });

  test("a reference to nothing is reported", async () => {
    const { pages, warnings } = await layOutWithWarnings(
      `${style("a::after { content: target-counter(attr(href url), page) }")}<a href="#gone"></a>`,
    );
    expect(pages.lines).toEqual([["?"]]);
    expect(warnings).toMatchObject([{ code: "unsettled-reference", message: expect.stringContaining("#gone") }]);
  });

  test("a reference that moves its own target back and forth is given up with a warning", async () => {
    const css = `@counter-style odd { system: fixed; symbols: "a b c d e f" "x" } a { display: block; width: 1px } a::after { content: target-counter(attr(href url), page, odd) }`;
    const { warnings } = await layOutWithWarnings(`${style(css)}<a href="#t"></a><p id="t">t</p>`, { height: 100 });
    expect(warnings).toMatchObject([
      { code: "unsettled-reference", message: expect.stringContaining("did not settle") },
    ]);
  });

  test("bookmarks take their level, label and state from CSS", async () => {
    const css = `h1::before { content: "1. " } p { bookmark-level: 2; bookmark-label: "See " content(); bookmark-state: closed } h2 { bookmark-level: none }`;
    const [{ bookmarks }] = (await layOut(`${style(css)}<h1>A</h1><p>b</p><h2>c</h2>`)).pages;
    expect(bookmarks).toMatchObject([
      { level: 1, label: "1. A", isOpen: true },
      { level: 2, label: "See b", isOpen: false, y: 20 },
    ]);
  });
});

describe("footnotes", () => {
  const css = style(
    `i { float: footnote } @page { @footnote { margin: 0; padding: 0; border: 0 } } ::footnote-call { font-size: 10px; line-height: 0 }`,
  );

  test("a note takes room from the foot of its call's page", async () => {
    const pages = await layOut(`${css}<p>a<i id="n">note</i></p>${numbered(5)}<p>b<i>more</i></p>`, { height: 100 });
    expect(pages.lines).toEqual([
      ["a1", "1", "2", "3", "1. note"],
      ["4", "5", "b2", "2. more"],
    ]);
    expect(pages.find("#n").y).toBe(80);
  });

  test("a call moves on with a note that has no room", async () => {
    const pages = await layOut(`${css}${numbered(4)}<p>a<i>note</i></p>`, { height: 100 });
    expect(pages.lines).toEqual([
      ["1", "2", "3", "4"],
      ["a1", "1. note"],
    ]);
  });

  test("a long note spills onto the next page", async () => {
    const pages = await layOut(`${css}<p>x</p><p>a<i>k<br>l<br>m<br>n<br>o</i></p><p>y</p>`, { height: 100 });
    expect(pages.lines).toEqual([
      ["x", "a1", "1. k", "l", "m"],
      ["y", "n", "o"],
    ]);
  });
});

describe("page floats", () => {
  const slip = (side: string) => `<div id="slip" style="float: ${side}; height: 40px">slip</div>`;

  test("float: bottom goes to the foot of its page", async () => {
    expect((await layOut(style("") + numbered(7) + slip("bottom"), { height: 100 })).findAll("#slip")).toMatchObject([
      { page: 2, y: 60 },
    ]);
  });

  test("it moves to a new page rather than overlap", async () => {
    expect((await layOut(style("") + numbered(4) + slip("bottom"), { height: 100 })).findAll("#slip")).toMatchObject([
      { page: 2, y: 60 },
    ]);
  });

  test("float: top pushes the page's content down", async () => {
    const pages = await layOut(style("") + numbered(1) + slip("top") + numbered(4), { height: 100 });
    expect(pages.find("#slip")).toMatchObject({ page: 1, y: 0 });
    expect(pages.findAll("p").map(({ page, y }) => [page, y])).toEqual([
      [1, 40],
      [1, 60],
      [1, 80],
      [2, 0],
      [2, 20],
    ]);
  });
});

describe("content wider than the page", () => {
  const wide = (width: number) => `<div style="width: ${width}px; text-align: right">x</div>`;
  const options = { shrinkToFit: true };

  test("shrinks the page", async () => {
    expect((await layOut(wide(500), { width: 400, options })).pages[0].scale).toBe(0.8);
  });

  test("is reported if two thirds are not enough", async () => {
    const { pages, warnings } = await layOutWithWarnings(wide(900), { width: 400, options });
    expect(pages.pages[0].scale).toBeCloseTo(2 / 3);
    expect(warnings).toMatchObject([{ code: "content-overflow", line: 1 }]);
  });

  test("may run into the margins in a document for print engines", async () => {
    const [page] = (
      await layOut(`<style>@page { margin: 50px } div { string-set: a "b" }</style>${wide(330)}`, {
        width: 400,
        options,
      })
    ).pages;
    expect(page).toMatchObject({ scale: 1, clip: { x: 0, width: 400 } });
  });
});

test.each(["footnote", "top"])("float: %s in a running element or a header is printed in its place", async (float) => {
  const content = `a<div style="float: ${float}">b</div>`;
  const page = "<style>@page { margin: 60px; @bottom-left { content: element(r) } }</style>";
  const running = `<div style="position: running(r)">${content}</div>`;
  const pages = await layOut(page + running, { options: { header: { html: content } } });
  expect(pages.marginLines).toEqual([["a", "b", "a", "b"]]);
});
