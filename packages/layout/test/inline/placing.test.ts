import { describe, expect, test } from "vitest";
import { layOutText, linesOf, rectsOf, runsOf } from "./support.js";

describe("alignment", () => {
  test.each([
    ["text-align: right", [30, 60]],
    ["text-align: center; text-indent: 10px", [20, 30]],
    ["text-align: end; direction: rtl", [0, 0]],
    ["direction: rtl; text-indent: 10px", [20, 60]],
    ["text-align: justify; text-align-last: right", [0, 60]],
  ])("%s", async (style, starts) => {
    expect(runsOf(await layOutText("aaa bbb cccc", style)).map(({ x }) => x)).toEqual(starts);
  });

  test("a line that is too long overflows at its end", async () => {
    expect(runsOf(await layOutText("a".repeat(12), "text-align: right"))[0].x).toBe(0);
  });

  test("justification shares the room among the spaces of all but the last line", async () => {
    const pages = await layOutText("a <b>b</b> cc dddd e", "text-align: justify");
    expect(runsOf(pages).map(({ x, width }) => [x, width])).toEqual([
      [0, 40],
      [40, 10],
      [50, 50],
      [0, 60],
    ]);
    expect(pages.all("text")[0].fragment.run.gaps).toEqual([0, 20]);
  });

  test("inter-character justification parts the letters", async () => {
    const pages = await layOutText("abc", "text-align-last: justify; text-justify: inter-character");
    expect(pages.all("text")[0].fragment.run.gaps).toEqual([35, 35, 0]);
  });

  test("letter and word spacing widen the text", async () => {
    expect(runsOf(await layOutText("a b", "letter-spacing: 2px; word-spacing: 5px"))[0].width).toBe(41);
  });

  test("kerning runs across elements, but not across padding", async () => {
    const startOfV = async (style: string) =>
      runsOf(await layOutText(`A<span style="color: red; ${style}">V</span>`, "font-family: serif"))[1].x;
    expect([await startOfV(""), await startOfV("padding-left: 1px")]).toEqual([10, 13]);
  });
});

describe("inline boxes", () => {
  const box = (style: string) => `aa <span id="box" style="padding: 2px 5px; margin: 0 3px; ${style}">bbb cccc</span>`;

  test("a box that wraps has its edges only at its two ends", async () => {
    const pages = await layOutText(box(""));
    expect(rectsOf(pages, "#box")).toEqual([
      [33, -1, 35, 22],
      [0, 19, 45, 22],
    ]);
    expect(pages.findAll("#box").map(({ fragment }) => fragment.extras)).toEqual([
      { continues: true },
      { before: 35, continues: false, total: 80 },
    ]);
  });

  test("cloned edges are on every line", async () => {
    const pages = await layOutText(box("box-decoration-break: clone"));
    expect(rectsOf(pages, "#box")).toEqual([
      [33, -1, 40, 22],
      [3, 19, 50, 22],
    ]);
  });

  test("an empty box has a fragment, and makes a line only if it has an edge", async () => {
    const empty = await layOutText('<a id="box"> </a>');
    expect([empty.findAll("#box").length, empty.find("#block").height]).toEqual([1, 0]);
    expect((await layOutText('<a style="margin-left: 1px"></a>')).find("#block").height).toBe(20);
  });

  test("an absolute box stays where it would have been, as an inline or as a block", async () => {
    const pages = await layOutText(
      'aa<i style="position: absolute">b</i><div id="own" style="position: absolute">c</div>',
    );
    expect([pages.find("i"), pages.find("#own")]).toMatchObject([
      { x: 20, y: 0 },
      { x: 0, y: 20 },
    ]);
  });
});

describe("heights", () => {
  test.each([
    ["baseline", 0, 36],
    ["top", 0, 30],
    ["text-top", 1, 31],
    ["text-bottom", 0, 31],
    ["super", 0, 42.328125],
    ["-10px", 0, 30],
    ["50%", 0, 46],
  ])("vertical-align: %s", async (value, y, height) => {
    const pages = await layOutText(`a<canvas width="5" height="30" style="vertical-align: ${value}"></canvas>`);
    expect([pages.find("canvas").y, pages.find("#block").height]).toEqual([y, height]);
  });

  test("middle is half an x-height above the baseline", async () => {
    const pages = await layOutText('a<canvas width="5" height="30" style="vertical-align: middle"></canvas>');
    expect(runsOf(pages)[0].y - 15).toBeCloseTo(8.45 / 2, 1);
  });

  test("an odd pixel of leading goes below the text", async () => {
    expect(runsOf(await layOutText("a", "line-height: 21px"))[0].y).toBe(14);
  });

  test("a fallback face heightens a line only if its height is normal", async () => {
    const heightAt = async (lineHeight: string) =>
      (await layOutText("a ✓", `font: 16px/${lineHeight} serif`)).find("#block").height;
    expect([await heightAt("normal"), await heightAt("18px")]).toEqual([19, 18]);
  });

  test("in quirks mode a line without text is as tall as its boxes", async () => {
    const html = '<span><canvas width="5" height="5"></canvas></span><br>a';
    expect((await layOutText(html, "", { quirks: true })).find("#block").height).toBe(25);
    expect((await layOutText(html)).find("#block").height).toBe(40);
  });

  test.each([
    ["display: inline-block", 34],
    ["display: inline-block; overflow: hidden", 40],
    ["display: inline-flex", 14],
    ["display: inline-table", 14],
  ])("the baseline of %s", async (style, baseline) => {
    expect(runsOf(await layOutText(`a<span style="${style}">b<br>c</span>`))[0].y).toBe(baseline);
  });
});

describe("bidi", () => {
  const order = async (html: string, style = "") => runsOf(await layOutText(html, style)).map(({ text }) => text);

  test("runs are set in visual order", async () => {
    expect(await order("a אב 12 גד")).toEqual(["a ", " גד", "12", "אב "]);
    expect(await order("אב cd!", "direction: rtl")).toEqual(["!", "cd", "אב "]);
  });

  test("an override reverses Latin text, and an isolate keeps its punctuation", async () => {
    expect(await order('<bdo dir="rtl">a<b>b</b></bdo>')).toEqual(["b", "a"]);
    expect(await order("<bdi>אב!</bdi>c")).toEqual(["אב!", "c"]);
  });

  test("plaintext finds a direction for each paragraph", async () => {
    const pages = await layOutText("אב<br>cd", "unicode-bidi: plaintext");
    expect(runsOf(pages).map(({ x }) => x)).toEqual([80, 0]);
  });

  test("a box that is split keeps its edges on its outermost parts", async () => {
    const pages = await layOutText('<span id="box" style="padding: 0 2px 0 5px">aא</span>ב');
    expect(pages.findAll("#box").map(({ x, width }) => [x, width])).toEqual([
      [0, 15],
      [25, 12],
    ]);
  });

  test("a control character in another element takes no glyph with it", async () => {
    const pages = await layOutText("<b>&#x202d;</b><span>&#x202c;</span>ab", "letter-spacing: 5px");
    expect(
      pages
        .all("text")
        .map(({ width, fragment }) => [width, fragment.run.pieces[0].ids.length])
        .at(-1),
    ).toEqual([30, 2]);
  });
});

describe("truncation", () => {
  const ellipsis = "white-space: nowrap; overflow: hidden; text-overflow: ellipsis";

  test("an ellipsis replaces what does not fit", async () => {
    expect(await linesOf("abcdefghijkl", ellipsis)).toEqual(["abcdefghi…"]);
    expect(await linesOf("abcdefghij", ellipsis)).toEqual(["abcdefghij"]);
    expect(await linesOf("abcdefghijkl", `${ellipsis}; overflow: visible`)).toEqual(["abcdefghijkl"]);
  });

  test("right to left, it stands at the left", async () => {
    const pages = await layOutText("abcdefghijkl", `${ellipsis}; direction: rtl`);
    expect(runsOf(pages)).toMatchObject([
      { text: "defghijkl", x: 10 },
      { text: "…", x: 0 },
    ]);
  });

  test.each(["aaaaaa bbbbbb cccccc", "<div>aaaaaa bbbbbb cccccc</div>"])("a clamp ends %s", async (html) => {
    const clamp = "display: -webkit-box; -webkit-box-orient: vertical; -webkit-line-clamp: 2; overflow: hidden";
    expect(await linesOf(html, clamp)).toEqual(["aaaaaa", "bbbbbb…"]);
  });
});

describe("generated and annotated text", () => {
  test("::first-line styles just the first line, even where it changes the text's length", async () => {
    const css = "<style>#block::first-line { text-transform: uppercase; letter-spacing: 5px }</style>";
    expect(await linesOf(`${css}aß <b>c dd</b> ee`)).toEqual(["ASS C", "dd ee"]);
  });

  test("leaders fill their lines, with their dots in columns", async () => {
    const css = '<style>p { margin: 0 } p::after { content: leader(".") "9" }</style>';
    const runs = runsOf(await layOutText(`${css}<p>a</p><p style="text-indent: 3px">bbb</p>`));
    expect(runs.map(({ text, x }) => `${text} ${x}`)).toEqual([
      "a 0",
      "........ 10",
      "9 90",
      "bbb 3",
      "..... 40",
      "9 90",
    ]);
  });

  test("a ruby annotation is centred over its base, and the line makes room for it", async () => {
    const [, base, annotation] = runsOf(await layOutText("a<ruby>bbb<rt>cc</rt></ruby>"));
    expect(annotation.x + annotation.width / 2).toBe(base.x + base.width / 2);
    expect([annotation.y, base.y]).toEqual([6, 20]);
  });

  test("a wide annotation hangs over the text beside it, but not out of the line", async () => {
    const ruby = "<ruby>b<rt>cccccc</rt></ruby>";
    const annotationX = async (html: string) => runsOf(await layOutText(html)).at(-1)?.x;
    expect([await annotationX(`a${ruby}`), await annotationX(`aaaaaaaa ${ruby}`)]).toEqual([6, 0]);
  });

  test("emphasis marks stand over every character but spaces", async () => {
    const marks = runsOf(await layOutText("a b", "text-emphasis: 'x'; letter-spacing: 4px")).slice(1);
    expect(marks.map(({ x, width }) => x + width / 2)).toEqual([5, 33]);
  });
});

test("baseline-source chooses the line that an inline block stands on", async () => {
  const pages = await layOutText(`a<span style="display: inline-block; baseline-source: first">b<br>c</span>`);
  const [a, b] = runsOf(pages);
  expect(b.y).toBe(a.y);
});
