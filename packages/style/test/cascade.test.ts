import { setFlagsFromString } from "node:v8";
import { describe, expect, test } from "vitest";
import { anonymousStyle, deriveStyle, INITIAL_STYLE, percentage, restyleUnder, StyleCache } from "../src/index.js";
import { BASE_URL, BLACK, declared, GREEN, RED, style } from "./support.js";

describe("the winning declaration", () => {
  test.each([
    ["specificity", "#a { color: green } .a.a { color: red } p { color: red }"],
    ["order", ".a { color: red } .a { color: green }"],
    ["importance", "p { color: green ! IMPORTANT } #a { color: red }"],
    [":where adds no specificity", "p { color: green } :where(#a) { color: red }"],
    [":is takes its highest", ":is(p, #b) { color: green } .a.a { color: red }"],
    ["unlayered rules", "p { color: green } @layer x { #a { color: red } }"],
    ["declared layer order", "@layer x, y; @layer y { p { color: green } } @layer x { #a { color: red } }"],
    ["a layer over its sublayers", "@layer x { p { color: green } @layer y { #a { color: red } } }"],
    ["important layers reverse", "@layer x { p { color: green !important } } #a { color: red !important }"],
    ["revert-layer", "@layer x { p { color: green } } p { color: red } #a { color: revert-layer }"],
    ["revert", "body { color: green } p { color: red } #a { color: revert }"],
    ["all", "body { color: green } p { color: red } #a { all: unset }"],
    ["nesting without &", "body { p { color: green } }"],
    ["nesting with a combinator", "body { > .a { color: green } }"],
    ["nesting that looks like a declaration", "body { p:first-child { color: green } }"],
    ["& on the right", ".a { body & { color: green } }"],
    ["a nested at-rule", ".a { color: red; @media print { color: green } }"],
    ["declarations after a nested rule", ".a { & { color: red } color: green }"],
    ["@scope", "@scope (body) { p { color: green } } @scope (div) { p { color: red } }"],
  ])("%s", async (_name, css) => {
    const { of } = await style(`<style>${css}</style><p id=a class=a>`);
    expect(of("a").color).toEqual(GREEN);
  });

  test("a style attribute beats rules, and loses only to important ones", async () => {
    const { of } = await style(`<style>#a { color: red; width: 1px !important; height: 1px !important }</style>
      <p id=a style="color: green; width: 2px; height: 2px !important">`);
    expect(of("a")).toMatchObject({ color: GREEN, width: 1, height: 2 });
  });

  test("extra sheets come after the document's own", async () => {
    const { of } = await style("<p id=a><style>p { color: red }</style>", {
      css: [{ css: "p { color: green }", baseUrl: BASE_URL }],
    });
    expect(of("a").color).toEqual(GREEN);
  });

  test("logical and physical properties compete in order, by direction", async () => {
    expect(await declared("margin-right: 1px; margin-inline-start: 2px; direction: rtl")).toMatchObject({
      marginRight: 2,
      marginLeft: 0,
    });
    expect((await declared("margin-inline-start: 2px; margin-left: 1px")).marginLeft).toBe(1);
  });
});

describe("error recovery", () => {
  test.each([
    "p { color: green; color: 12px; color: ; color }",
    "p { color: red; bad{;color:red}; color: green }",
    "p { color: green } p, :unknown { color: red }",
    "p { color: green }; p { color: red }",
    "p { color: green } } p { color: red }",
    "@unknown { p { color: red } } p { color: green }",
    "<!-- p { color: green } -->",
    "p { *zoom: 1; width: calc(1px;color:red); color: green }",
    'p { content: "open\n; color: green }',
    "p { color: rgb(0, 128, 0",
    "p { c\\6flor: gre\\65n }",
  ])("%s", async (css) => {
    expect((await style(`<style>${css}</style><p id=a>`)).of("a").color).toEqual(GREEN);
  });
});

describe("inheritance", () => {
  test("a unitless line height is inherited as a factor, and a percentage as a length", async () => {
    expect((await declared("font-size: 20px", "line-height: 1.5")).lineHeight).toBe(30);
    expect((await declared("font-size: 20px", "line-height: 150%")).lineHeight).toBe(24);
  });

  test("currentcolor is inherited as the keyword", async () => {
    const parent = "color: red; border-color: currentcolor; fill: currentcolor; text-shadow: 1px 1px; stroke: red";
    expect(await declared("color: green; border-color: inherit", parent)).toMatchObject({
      borderTopColor: GREEN,
      outlineColor: GREEN,
      fill: GREEN,
      textShadow: [{ color: GREEN }],
      stroke: RED,
      stopColor: BLACK,
    });
  });

  test("like elements under different parents each inherit from their own", async () => {
    const { of } = await style(`<style>p { width: inherit }</style>
      <div style="width: 1px"><p id=a></p></div><div style="width: 2px"><p id=b></p></div>`);
    expect([of("a").width, of("b").width]).toEqual([1, 2]);
  });

  test("monospace is 13px unless an absolute size is set", async () => {
    expect((await declared("font-family: monospace")).fontSize).toBe(13);
    expect((await declared("font: 2em monospace")).fontSize).toBe(26);
    expect((await declared("font-family: monospace, monospace")).fontSize).toBe(16);
    expect((await declared("font-family: monospace", "font-size: 16px")).fontSize).toBe(16);
    expect((await declared("font-family: serif", "font: 2em monospace")).fontSize).toBe(32);
  });

  test("decorations reach descendants in the flow only", async () => {
    const parent = "text-decoration: underline red";
    expect((await declared("text-decoration: overline", parent)).textDecorations).toMatchObject([
      { underline: true, color: RED },
      { overline: true, color: BLACK },
    ]);
    expect((await declared("display: inline-block", parent)).textDecorations).toEqual([]);
    expect((await declared("float: left", parent)).textDecorations).toEqual([]);
  });

  test("zoom scales lengths and the inherited font size", async () => {
    expect(await declared("zoom: 2; width: 10px; height: 1em; top: 50%", "zoom: 150%; font-size: 10px")).toMatchObject({
      width: 30,
      height: 30,
      top: percentage(50),
      effectiveZoom: 3,
    });
  });
});

describe("adjustments", () => {
  test.each([
    ["display: inline; float: left", "", { display: "block" }],
    ["display: inline-flex; position: absolute; float: left", "", { display: "flex", float: "none", wasInline: true }],
    ["display: list-item inline flow-root", "", { display: "inline-block", isListItem: true }],
    ["display: inline list-item; float: left", "", { display: "list-item", isListItem: true }],
    ["display: table-cell", "display: grid", { display: "block" }],
    ["float: inline-start", "direction: rtl", { float: "right" }],
    [
      "border: 2.7px solid; border-left-style: none; border-top-width: 0.1px",
      "",
      { borderRightWidth: 2, borderLeftWidth: 0, borderTopWidth: 1 },
    ],
    ["break-before: always; break-after: all", "", { breakBefore: "page", breakAfter: "page" }],
    ["overflow-x: hidden", "", { overflowY: "auto" }],
    [
      "display: -webkit-box; -webkit-box-orient: vertical; -webkit-line-clamp: 2",
      "",
      { display: "flow-root", webkitLineClamp: 2 },
    ],
    ["-webkit-line-clamp: 2", "", { webkitLineClamp: "none" }],
  ])("%s in %s", async (css, parent, expected) => {
    expect(await declared(css, parent)).toMatchObject(expected);
  });

  test("flex items are blockified through display: contents", async () => {
    const { of } = await style(
      `<div style="display: flex"><b style="display: contents"><i id=a></i></b></div><b><i id=b>`,
    );
    expect([of("a").display, of("b").display]).toEqual(["block", "inline"]);
  });
});

describe("custom properties", () => {
  test.each([
    ["--c: green; color: var(--c)", ""],
    ["color: var(--b)", "--a: green; --b: var(--a)"],
    ["--a: red; color: var(--b)", "--a: green; --b: var(--a)"],
    ["color: var(--missing, var(--also, green))", ""],
    ["--a: var(--b, red); --b: var(--a, red); color: var(--a, green)", ""],
    ["--a: initial; color: var(--a, green)", "--a: red"],
    ["--a: 12px; color: red; color: var(--a)", "color: green"],
    ["--a: ; color: var(--a) green", ""],
    ["--A: red; --a: green; color: var(--a)", ""],
    ["--g: 128; color: rgb(0 var(--g) 0 / var(--o, 1))", ""],
  ])("%s in %s", async (css, parent) => {
    expect((await declared(css, parent)).color).toEqual(GREEN);
  });

  test("a shorthand is expanded after substitution", async () => {
    expect(await declared("--m: 1px 2em; margin: var(--m); margin-top: 5px")).toMatchObject({
      marginTop: 5,
      marginRight: 32,
      marginBottom: 1,
    });
  });

  test("a registered property has an initial value and need not inherit", async () => {
    const { of } = await style(`<style>
      @property --w { syntax: "<length>"; inherits: false; initial-value: 1px }
      div { width: var(--w) }</style>
      <div id=a style="--w: 2px"><div id=b></div></div><div id=c style="--w: red"></div>`);
    expect(["a", "b", "c"].map((id) => of(id).width)).toEqual([2, 1, 1]);
  });
});

describe("pseudo-elements", () => {
  test("exist only with content, and read attributes", async () => {
    const { find } = await style(`<style>*::after { color: red } p::before { content: "<" attr(data-x) }</style>
      <p id=a data-x=1><p id=b data-x=2>`);
    expect(find("a").pseudo?.after).toBeUndefined();
    expect(find("a").pseudo?.before?.content).toMatchObject([{ text: "<" }, { text: "1" }]);
    expect(find("b").pseudo?.before?.content).toMatchObject([{ text: "<" }, { text: "2" }]);
  });

  test("a hidden ::-webkit-scrollbar takes no room", async () => {
    const { of } = await style(`<style>p { overflow: auto } ::-webkit-scrollbar { width: 9px }
      #a::-webkit-scrollbar { display: none }</style><p id=a><p id=b>`);
    expect([of("a").scrollbarWidth, of("b").scrollbarWidth]).toEqual(["none", "auto"]);
  });

  test("text in a first line inherits from it", async () => {
    const { find, of } =
      await style(`<style>p::first-line { font-size: 30px; margin: 5px } p::first-letter { font-size: 2em }
      b { font-size: 0.5em }</style><p id=a><b id=b>`);
    const { firstLine = of("a"), firstLetter } = find("a").pseudo ?? {};
    expect(firstLine).toMatchObject({ fontSize: 30, marginTop: 0 });
    expect(firstLetter?.fontSize).toBe(60);
    expect(restyleUnder(of("b"), firstLine)).toMatchObject({ fontSize: 15, fontWeight: 700 });
  });
});

describe("sharing", () => {
  test("cells share one style although their rows differ", async () => {
    const { of } =
      await style(`<style>tr { string-set: sum attr(data-sum); font-weight: bold } tr:nth-child(2) { background: red }</style>
      <table><tr id=r data-sum=1><td id=a><tr id=s data-sum=2><td id=b class=unmentioned>`);
    expect(of("r")).not.toBe(of("s"));
    expect(of("a")).toBe(of("b"));
  });

  test("all styles have one fast hidden class", async () => {
    setFlagsFromString("--allow-natives-syntax");
    const isAlike = new Function("a", "b", "return %HasFastProperties(b) && %HaveSameMap(a, b)");
    const { styled, of } = await style("<h1 style='width: 1.5px; opacity: 0.5'><b id=a style='width: 5%'><li>");
    const styles = [...styled.styles, anonymousStyle(of("a"), "block"), deriveStyle(of("a"), { order: 0.5 })];
    expect(styles.filter((each) => !isAlike(INITIAL_STYLE, each))).toEqual([]);
  });

  test("a warm cache follows the viewport", async () => {
    const cache = new StyleCache();
    for (const width of [100, 200]) {
      const { of } = await style("<body style='font-size: 10vw'><p id=a>", { cache, viewport: { width, height: 1 } });
      expect(of("a").marginTop).toBe(width / 10);
    }
  });

  test("anonymous boxes inherit, and are shared", async () => {
    const parent = await declared("color: green; border: 1px solid");
    expect(anonymousStyle(parent, "table-row")).toMatchObject({
      display: "table-row",
      color: GREEN,
      borderTopWidth: 0,
    });
    expect(anonymousStyle(parent, "block")).toBe(anonymousStyle(parent, "block"));
  });

  test("a warm cache gives each document its own root size, fonts, images and warnings", async () => {
    const cache = new StyleCache();
    const html = (size: number) => `<html style="font-size: ${size}px"><style>
      body { font-size: 10px } #a { width: 1rem; filter: blur(1px); background: url(a.png) } #b { width: 1ch }</style><p id=a><p id=b>`;
    for (const size of [20, 30, 20]) {
      const fontUnits = () => ({ zeroAdvance: size + 1, xHeight: 0, capHeight: 0, normalLineHeight: 0 });
      const { of, styled, warnings } = await style(html(size), { cache, fontUnits });
      expect([of("a").width, of("b").width]).toEqual([size, size + 1]);
      expect([styled.images.size, warnings.length, styled.usesFontUnits]).toEqual([1, 1, true]);
    }
  });
});

test("a custom property reads the attribute of the element that declares it", async () => {
  const css = "div { --label: attr(title) } p::before { content: var(--label) }";
  const { find } = await style(
    `<style>${css}</style><div title=one><p id=a></div><div title=two><p id=b title=own></div>`,
  );
  expect(["a", "b"].map((id) => find(id).pseudo?.before?.content)).toEqual(
    ["one", "two"].map((text) => [{ type: "text", text }]),
  );
});

test("a fallback of inherit makes the custom property inherit, not what uses it", async () => {
  expect((await declared("--w: var(--no, inherit); width: var(--w)", "--w: 1px; width: 2px")).width).toBe(1);
});

test.each([
  ["", 2],
  ["@layer { p { z-index: 1 !important } }", 1],
])("the last copy of a repeated sheet takes its place in the order (%#)", async (layered, zIndex) => {
  const copy = `<style>p { order: 1 } ${layered}</style>`;
  const { of } = await style(
    `${copy}<style>p { order: 2 } @layer { p { z-index: 2 !important } }</style>${copy}<p id=a>`,
  );
  expect(of("a")).toMatchObject({ order: 1, zIndex });
});

test("angles do not make styles depend on the viewport", async () => {
  expect((await style('<p style="transform: rotate(45deg) translate(1em)">')).styled.usesViewportUnits).toBe(false);
});
