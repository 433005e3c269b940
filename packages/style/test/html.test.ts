import { describe, expect, test } from "vitest";
import {
  computeStyles,
  type Element,
  parseFragment,
  parseSvg,
  percentage,
  StyleCache,
  textContent,
} from "../src/index.js";
import { BASE_URL, createJob, GREEN, PAGE_AREA, RED, rgb, style, styleSource } from "./support.js";

const SIZES = { mediaSize: PAGE_AREA, viewport: PAGE_AREA };
const childElements = (element: Element) => element.children.filter((child) => child.kind === "element");

test.each([
  ["<h2 id=a>", { display: "block", fontSize: 24, fontWeight: 700, bookmarkLevel: 2, hasQuirkyMarginTop: true }],
  ["<p id=a style='margin-top: 1em'>", { hasQuirkyMarginTop: false, hasQuirkyMarginBottom: true }],
  ["<ul><li><ul id=a>", { listStyleType: "circle", marginTop: 0, paddingLeft: 40 }],
  ["<ol id=a start=5 type=I>", { listStyleType: "upper-roman", counterReset: [{ name: "list-item", value: 4 }] }],
  ["<ol id=a reversed>", { counterReset: [{ reversed: true, countsItems: true }] }],
  ["<table><thead id=a>", { breakInside: "avoid" }],
  ["<table><tr><th id=a>", { textAlign: "center", verticalAlign: "middle" }],
  ["<table style='text-align: right'><tr><th id=a>", { textAlign: "right" }],
  ["<center><table id=a>", { textAlign: "start" }],
  [
    "<table id=a width=50% align=center cellspacing=0 border>",
    { width: percentage(50), marginLeft: "auto", borderSpacing: { x: 0 }, borderTopStyle: "outset" },
  ],
  [
    "<table cellpadding=4 border=3><tr valign=top><td id=a align=right>",
    { paddingLeft: 4, borderTopWidth: 1, verticalAlign: "top", textAlign: "-webkit-right" },
  ],
  ["<table cellpadding=4><tr><td><table><tr><td id=a>", { paddingLeft: 1 }],
  ["<table rules=rows><tr><td id=a>", { borderTopWidth: 1, borderLeftWidth: 0, borderCollapse: "collapse" }],
  [
    "<img id=a width=20 height=10 align=left hspace=2>",
    { width: 20, aspectRatio: { ratio: 2 }, float: "left", marginRight: 2 },
  ],
  ["<font id=a size=+2 color=008000 face='A, B'>", { fontSize: 24, color: GREEN, fontFamily: ["A", "B"] }],
  ["<font id=a face='A; display: none' color=chucknorris>", { display: "inline", color: rgb(192, 0, 0) }],
  ["<style>* { color: green }</style><font id=a color=red>", { color: GREEN }],
  ["<div lang=DE-at dir=rtl><b id=a>", { language: "de-at", direction: "rtl" }],
  ["<p id=a hidden>", { display: "none" }],
  ["<button id=a>", { appearance: "auto", fontFamily: ["Arial"] }],
  ["<button id=a style='border: 0'>", { appearance: "none" }],
  ["<input id=a type=checkbox style='border: 0'>", { appearance: "checkbox" }],
  ["<svg id=a width=30 fill=red font-size=9>", { width: 30, fill: RED, fontSize: 9, overflowX: "hidden" }],
  ["<div hidden><svg><symbol stroke-width=3><path id=a>", { strokeWidth: 3 }],
  ["<svg><svg id=a width=30 display=contents>", { width: "auto", display: "contents" }],
])("%s", async (html, expected) => {
  expect((await style(html)).of("a")).toMatchObject(expected);
});

test("quirks mode takes bare numbers and colours, and resets text in tables", async () => {
  const html = `<body text=green><div style="font: bold 30px a; color: red"><table id=a style="width: 100; background-color: ff0000">`;
  expect((await styleSource(html)).of("a")).toMatchObject({
    width: 100,
    backgroundColor: RED,
    fontSize: 16,
    fontWeight: 400,
    color: GREEN,
  });
  expect((await style(html)).of("a")).toMatchObject({ width: "auto", fontSize: 30, color: RED });
});

test("a document tells its title, language, metadata, base and scripts", async () => {
  const { document } =
    await style(`<html lang=fr><title> A\n B </title><meta name=Author content=X><meta name=author content=Y>
    <base href=../up/><script type=application/ld+json></script>\n<script></script>`);
  expect(document).toMatchObject({ title: "A B", language: "fr", baseUrl: "file:///up/", firstScript: { line: 4 } });
  expect(document.meta.get("author")).toEqual(["X", "Y"]);
});

test("references find ids, then named anchors, in this document alone", async () => {
  const { document } = await style("<p id=é></p><a name=n></a>");
  const tags = ["#%C3%A9", "page#n", "#top", "other#n", "#missing", "#%"].map(
    (reference) => document.findTarget(reference)?.tag,
  );
  expect(tags).toEqual(["p", "a", "html", undefined, undefined, undefined]);
});

test.each([
  ['<img id=a src=" a.png ">', "a.png", 1],
  ['<img id=a src=a.png srcset="b.png 2x">', "a.png", 1],
  ['<img id=a srcset="data:image/png;base64,AA 2x, c.png 3x">', "data:image/png;base64,AA", 2],
  ['<img id=a src=a.png srcset="s.png 50w, m.png 200w, l.png 900w" sizes="(max-width: 1px) 9px, 100px">', "m.png", 2],
  [
    "<picture><source type=image/avif srcset=x.avif><source media=print srcset=p.png><img id=a src=a.png></picture>",
    "p.png",
    1,
  ],
  ["<video id=a poster=v.png></video><img src=hidden.png hidden>", "v.png", 1],
])("%s shows %s", async (html, reference, resolution) => {
  const { styled, find } = await style(html);
  expect(styled.imageOf(find("a"))).toMatchObject({ url: { reference }, resolution });
  expect(styled.images.size).toBe(1);
});

test("a fragment takes the document's sheets and adds its own", async () => {
  const host = await style("<style>body.x { color: green } div { order: 9 } b { order: 1 }</style><body class=x>");
  const { document, content } = await parseFragment("<style>b { width: 2px }</style><b>x</b>", host.document);
  await computeStyles(document, SIZES);
  expect(content.style).toMatchObject({ display: "block", order: 0 });
  expect(childElements(content)[1].style).toMatchObject({ color: GREEN, order: 1, width: 2 });
});

describe("XML", () => {
  const svgOf = (source: string) => parseSvg(source, { baseUrl: BASE_URL, job: createJob(), cache: new StyleCache() });

  test("an SVG file may use prefixes, CDATA and entities", async () => {
    const document = await svgOf(`<?xml version="1.0"?><!DOCTYPE svg [<!ENTITY ns "http://www.w3.org/2000/svg">]>
      <s:svg xmlns:s="&ns;" xmlns:l="http://www.w3.org/1999/xlink" xmlns:other="urn:x">
      <s:style><![CDATA[ svg > use { fill: green } ]]></s:style><s:use l:href="#a"/><other:rect/><s:text>&#x41;&nbsp;&lt;</s:text></s:svg>`);
    await computeStyles(document, SIZES);
    const [, use, other, text] = childElements(document.root);
    expect([use.tag, use.attribute("xlink:href"), use.style.fill]).toEqual(["use", "#a", GREEN]);
    expect([other.tag, textContent(text)]).toEqual(["other:rect", "A\u00a0<"]);
  });

  test.each(["<svg><g></svg>", "<html/>", ""])("%j is refused as SVG", async (source) => {
    await expect(svgOf(source)).rejects.toMatchObject({ code: "invalid-input" });
  });

  test("XHTML closes empty elements, and is read as HTML when it is not well-formed", async () => {
    const page = (body: string) =>
      `<?xml version="1.0"?><html xmlns="http://www.w3.org/1999/xhtml"><body>${body}</body></html>`;
    const { find, of } = await styleSource(page('<div id="a"/><p id="b">x</p>'));
    expect([find("a").children, of("b").display]).toEqual([[], "block"]);
    expect(textContent((await styleSource(page("<p id=a>x<br>y"))).find("a"))).toBe("xy");
  });
});

test.each(["<title/>", '<script src="a.js"/>', "<style/>"])("%s does not swallow the body in silence", async (tag) => {
  const page = (body: string) =>
    `<html xmlns="http://www.w3.org/1999/xhtml"><head>${tag}</head><body>${body}</body></html>`;
  const wellFormed = await styleSource(page('<p id="a">text</p>'));
  expect([wellFormed.of("a").display, wellFormed.warnings]).toEqual(["block", []]);
  const { warnings } = await styleSource(page("<p>text"));
  expect(warnings).toEqual([
    { code: "invalid-resource", message: expect.stringContaining("is never closed"), line: 1 },
  ]);
});
