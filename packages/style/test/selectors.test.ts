import fc from "fast-check";
import { expect, test } from "vitest";
import { seeded } from "../../../test/support/property.js";
import type { Element } from "../src/index.js";
import { SelectorMatcher } from "../src/selectors/matcher.js";
import { parseSelectorList } from "../src/selectors/parse.js";
import { Vocabulary } from "../src/selectors/selector.js";
import { parseTokens } from "../src/syntax/tokens.js";
import { style, styleSource } from "./support.js";

const TREE = `<div id=list class="x md:wide" lang=de-AT>
  <p id=p1 class=odd data-k="one two">a</p><b id=b1></b><p id=p2 data-k=ONE-x><i id=i1></i></p><p id=p3 class=odd dir=auto>&rlm;x</p>
</div><a id=a1 href=#x></a><input id=box type=CHECKBOX checked><fieldset disabled><input id=off></fieldset>
<svg><linearGradient id=g1 gradientUnits=a /><a id=a2 /></svg>`;

test.each([
  [".md\\:wide", "list"],
  ["DIV > p", "p1 p2 p3"],
  ["b + p", "p2"],
  ["b ~ p", "p2 p3"],
  [".odd ~ p i", "i1"],
  ["[data-k~=two]", "p1"],
  ["[data-k|=one i]", "p2"],
  ['[data-k^=""]', ""],
  ["[ | data-k]", ""],
  ["[type=checkbox]:checked", "box"],
  ["input:disabled", "off"],
  ["#list > :nth-child(2n+ 1)", "p1 p2"],
  ["#list > :nth-child(-n+2)", "p1 b1"],
  ["#list > :nth-last-child(even)", "p1 p2"],
  ["p:nth-of-type(2)", "p2"],
  [":nth-child(2 of .odd)", "p3"],
  ["#list :only-of-type", "b1 i1"],
  ["#list :empty", "b1 i1"],
  ["p:not(.odd, :has(b))", "p2"],
  [":has(> i), :has(+ b)", "p1 p2"],
  ["#list :has(~ p > i)", "p1 b1"],
  ["b, :has(:has(i))", ""],
  ["b, :past, ::scroll-marker", "b1"],
  [":is(b, :unknown, i)", "b1 i1"],
  [":not(:unknown)", ""],
  ["b:lang(de)", "b1"],
  [":dir(rtl)", "p3"],
  [":any-link, a:hover, a:visited", "a1"],
  ["linearGradient[gradientUnits]", "g1"],
  ["svg|a", "a2"],
  ["b, ::-moz-selection", ""],
  ["b, ::-webkit-scrollbar:horizontal, ::selection", "b1"],
  ["b, #1x", ""],
  ["b::before i", ""],
])("%s", async (selector, ids) => {
  const css = `@namespace svg url(http://www.w3.org/2000/svg); ${selector} { order: 1 }`;
  const { document } = await style(`<style>${css}</style>${TREE}`);
  const matched = [...document.elementsById].filter(([, element]) => element.style.order === 1);
  expect(matched.map(([id]) => id).join(" ")).toBe(ids);
});

test("classes and ids ignore case in quirks mode alone", async () => {
  const html = "<style>.aB#iD { order: 1 }</style><p id=Id class=Ab>";
  expect([(await styleSource(html)).of("Id").order, (await style(html)).of("Id").order]).toEqual([1, 0]);
});

test.each([
  ["div { [scope] { order: 1 } }", "in"],
  ["div { .scope { order: 1 } }", "in"],
  ["div { :scope > body > p { order: 1 } }", ""],
  ["@scope (div) { :scope > p { order: 1 } }", "in"],
])("in %s, only the pseudo-class of @scope stands for the parent", async (css, ids) => {
  const { of } = await style(`<style>${css}</style><div><p id=in scope class=scope></div><p id=out scope class=scope>`);
  expect(["in", "out"].filter((id) => of(id).order === 1).join()).toBe(ids);
});

const COMPOUNDS = [
  "*",
  "i",
  "b",
  ".x",
  "i.y",
  "[title]",
  "[title=t]",
  "[TITLE=T i]",
  ".y.z",
  ":first-child",
  ":nth-last-child(2)",
  ":not(.x)",
  ":is(.y > *, b + *)",
  ":where(.x *)",
  ":is(.x ~ *)",
  ":has(> .x)",
  ":has(~ b)",
  ":empty",
];
const selector = fc
  .array(fc.tuple(fc.constantFrom(" ", " > ", " + ", " ~ "), fc.constantFrom(...COMPOUNDS)), {
    minLength: 1,
    maxLength: 4,
  })
  .map((parts) => parts.flat().slice(1).join(""));
const tree = fc
  .array(
    fc.constantFrom(
      "<i>",
      "<b class=x>",
      "<i class='y z'>",
      "<b title=t>",
      "<i title=u></i>",
      "</i>",
      "</b>",
      "<b></b>",
    ),
    { maxLength: 30, size: "max" },
  )
  .map((tags) => tags.join(""));

function descendants(element: Element): Element[] {
  return element.children.flatMap((child) => (child.kind === "element" ? [child, ...descendants(child)] : []));
}

test("indexing, sharing and memory of earlier matches never change which elements match", async () => {
  const agrees = async (text: string, html: string) => {
    const { find } = await style(`<style>${text} { order: 1 }</style><body id=body>${html}`);
    const scope = { isQuirks: false, namespaces: new Map(), parent: undefined, vocabulary: new Vocabulary() };
    const [parsed] = parseSelectorList(parseTokens(text), scope) ?? [];
    const elements = descendants(find("body"));
    const afresh = elements.map((element) => new SelectorMatcher(false, () => {}).matches(parsed, element));
    expect(elements.map((element) => element.style.order === 1)).toEqual(afresh);
  };
  await fc.assert(fc.asyncProperty(selector, tree, agrees), seeded(200));
});
