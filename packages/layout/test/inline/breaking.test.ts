import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { seeded } from "../../../../test/support/property.js";
import { layOut } from "../support.js";
import { layOutText, linesOf, rectsOf, runsOf } from "./support.js";

describe("white space", () => {
  test.each([
    ["normal", ["a b c dddd", "eeee"]],
    ["nowrap", ["a b c dddd eeee"]],
    ["pre", ["a  b", "c dddd eeee"]],
    ["pre-wrap", ["a  b", "c dddd", "eeee"]],
    ["pre-line", ["a b", "c dddd", "eeee"]],
  ])("white-space: %s", async (value, lines) => {
    expect(await linesOf("a  b\nc dddd eeee", `white-space: ${value}`)).toEqual(lines);
  });

  test("spaces collapse across elements, and vanish at both ends of a line", async () => {
    const pages = await layOutText(" a <b> b </b> <i> </i> cccccccc ");
    expect(runsOf(pages).map(({ text, x }) => [text, x])).toEqual([
      ["a ", 0],
      ["b", 20],
      ["cccccccc", 0],
    ]);
  });

  test("preserved spaces hang at a soft break, and count before a forced one", async () => {
    const pages = await layOutText("aaaa         bb  \ncc", "white-space: pre-wrap; text-align: right");
    const starts = runsOf(pages).filter(({ text }) => text.trim());
    expect(starts.map(({ x }) => x)).toEqual([60, 60, 80]);
  });

  test("break-spaces wraps the spaces themselves", async () => {
    const pages = await layOutText(`aaaa${" ".repeat(8)}b`, "white-space: break-spaces");
    expect(runsOf(pages).map(({ text }) => text)).toEqual(["aaaa      ", "  b"]);
  });

  test("tabs go to the next stop", async () => {
    const pages = await layOutText("a\tb\tcccc\td", "white-space: pre; tab-size: 4");
    expect(runsOf(pages).map(({ x }) => x)).toEqual([0, 40, 80, 160]);
  });

  test("a space that collapses into an unbreakable one still lets the line wrap", async () => {
    expect(await linesOf("<nobr>aaaaaa </nobr> <nobr>bbbbbb</nobr>")).toEqual(["aaaaaa", "bbbbbb"]);
  });
});

describe("breaks", () => {
  test.each<[string, string, string[]]>([
    ["aa bbbbbbbbbbbb c", "", ["aa", "bbbbbbbbbbbb", "c"]],
    ["aa bbbbbbbbbbbb c", "overflow-wrap: break-word", ["aa", "bbbbbbbbbb", "bb c"]],
    ["aa bbbbbbbbbbbb c", "word-break: break-all", ["aa bbbbbbb", "bbbbb c"]],
    ["aaaa bb<b>bb</b>bb", "", ["aaaa", "bbbbbb"]],
    ["aaaaaa<wbr>bbbbbb", "white-space: nowrap", ["aaaaaa", "bbbbbb"]],
    ["aaaa bbb&nbsp;ccc", "", ["aaaa", "bbb\u00a0ccc"]],
    ['<b style="white-space: pre-wrap">aaaaaa </b> bbbbbb', "white-space: nowrap", ["aaaaaa", "bbbbbb"]],
    ["aaaa bbb-ccc", "", ["aaaa bbb-", "ccc"]],
    ["aaaa&shy;bbbbbb&shy;cc", "hyphenate-character: '='", ["aaaa\u00ad=", "bbbbbb\u00adcc"]],
    ["aaaa&shy;bbbbbbb", "hyphens: none", ["aaaa\u00adbbbbbbb"]],
    ["<span lang=en>a hyphenation</span>", "hyphens: auto; hyphenate-character: '='", ["a hyphen=", "ation"]],
    ["<span lang=en>a Hyphenation</span>", "hyphens: auto", ["a", "Hyphenation"]],
    ["aa bb cc dd", "text-wrap: balance", ["aa bb", "cc dd"]],
    ["aaa bb cc dd", "text-wrap: pretty", ["aaa bb", "cc dd"]],
    ["it's wo<b>rd</b>", "text-transform: capitalize", ["It's Word"]],
    ["<span lang=tr>iß</span>", "text-transform: uppercase", ["İSS"]],
  ])("%s with '%s'", async (html, style, lines) => {
    expect(await linesOf(html, style)).toEqual(lines);
  });

  test("a box's end edge must fit with its last word", async () => {
    expect(await linesOf('aaaa <span style="padding-right: 11px">bbbb</span>')).toEqual(["aaaa", "bbbb"]);
  });

  test("a paragraph goes on at the width of the next page", async () => {
    const css = "@page :first { margin-right: 50px } body { font: 16px/20px monospace; orphans: 1; widows: 1 }";
    const pages = await layOut(`<style>${css}</style>aa bb cc dd ee ff gg hh`, { width: 100, height: 40 });
    expect(pages.lines).toEqual([
      ["aa bb", "cc dd"],
      ["ee ff gg", "hh"],
    ]);
  });

  test("no letter is lost, doubled or moved, however the content breaks", async () => {
    const part = fc.constantFrom(
      ...[
        "office",
        "fi",
        "a-b",
        "x\u00ady",
        " ",
        "  ",
        "\n",
        "\t",
        "<br>",
        "<wbr>",
        "<b>",
        "</b>",
        "<nobr>",
        "</nobr>",
      ],
      ...['<i style="padding: 0 7px">', "</i>", '<canvas width="9" height="9"></canvas>', "<ruby>r<rt></rt></ruby>"],
      '<span style="float: left; width: 20px; height: 30px"></span>',
    );
    const style = fc.subarray([
      ...["white-space: pre-wrap", "white-space: break-spaces", "word-break: break-all", "overflow-wrap: anywhere"],
      ...["text-align: justify", "text-wrap-style: balance", "letter-spacing: 2px", "font-family: 'DejaVu Sans'"],
    ]);
    const letters = (text: string) => text.replace(/<.*?>|[^a-z]/g, "");
    const keepsText = async (parts: string[], declarations: string[], width: number) => {
      const html = parts.join("");
      expect(letters((await linesOf(html, `${declarations.join(";")}; width: ${width}px`)).join(""))).toBe(
        letters(html),
      );
    };
    const parts = fc.array(part, { maxLength: 20, size: "max" });
    await fc.assert(fc.asyncProperty(parts, style, fc.nat(150), keepsText), seeded(200));
  });
});

describe("intrinsic widths", () => {
  test.each<[string, string, number, number]>([
    ["aa bbbb-c<br>ddd ", "", 50, 90],
    ['a <b style="padding: 0 3px">bb </b>c', "", 26, 66],
    ["aaaa", "overflow-wrap: break-word", 40, 40],
    ["aaaa", "overflow-wrap: anywhere", 10, 40],
    ["aa  ", "white-space: pre-wrap", 20, 40],
    ["aa b", "text-indent: 15px", 35, 55],
    ['a <span style="float: left; width: 35px"></span>', "", 35, 45],
  ])("%s with '%s'", async (html, style, min, max) => {
    const widthAt = async (size: string) => (await layOutText(html, `${style}; width: ${size}`)).find("#block").width;
    expect([await widthAt("min-content"), await widthAt("max-content")]).toEqual([min, max]);
  });

  test("in quirks mode, images in a cell hold together", async () => {
    const images = '<img width="80" height="5" style="display: inline-block">'.repeat(2);
    const html = `<table cellpadding="0"><tr><td>${images}</table>`;
    expect((await layOutText(html, "", { quirks: true })).find("td").width).toBe(160);
    expect((await layOutText(html)).find("td").width).toBeLessThan(100);
  });
});

describe("floats", () => {
  const float = (width: number, height = 30, style = "") =>
    `<span id="float" style="float: left; width: ${width}px; height: ${height}px; ${style}"></span>`;

  test("a float that fits stands beside its line", async () => {
    const pages = await layOutText(`aa ${float(40)}bb cc dd`);
    expect(rectsOf(pages, "#float")).toEqual([[0, 0, 40, 30]]);
    expect(pages.all("line").map(({ x }) => x)).toEqual([40, 40]);
  });

  test("a float that does not fit goes below, and the line goes on", async () => {
    const pages = await layOutText(`aaaaa ${float(60)}bb cc`);
    expect(rectsOf(pages, "#float")).toEqual([[0, 20, 60, 30]]);
    expect(pages.lines).toEqual([["aaaaa bb", "cc"]]);
  });

  test("a word that is too wide for the gap moves down", async () => {
    expect((await layOutText(`${float(60)}aaaaa`)).all("line")[0]).toMatchObject({ x: 0, y: 30 });
  });

  test("a line avoids a float that starts half way down it", async () => {
    const pages = await layOutText(`${float(10, 5)}${float(50, 30, "clear: left")}aa`);
    expect(pages.all("line")[0]).toMatchObject({ x: 50, y: 0 });
  });

  test("<br clear> passes the floats", async () => {
    expect((await layOutText(`${float(10, 50)}a<br clear="all">b`)).all("line")[1].y).toBe(50);
  });
});
