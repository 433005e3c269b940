import { expect, test } from "vitest";
import { CounterStyles } from "../src/counters/counter-styles.js";
import { quotesOf } from "../src/index.js";
import { style } from "./support.js";

test.each([
  ["decimal-leading-zero", 7, "07"],
  ["UPPER-ROMAN", 1994, "MCMXCIV"],
  ["lower-roman", 4000, "4000"],
  ["lower-alpha", 28, "ab"],
  ["lower-alpha", 0, "0"],
  ["lower-greek", 18, "σ"],
  ["arabic-indic", -12, "-١٢"],
  ["hebrew", 115, "קטו"],
  ["armenian", 1988, "ՌՋՁԸ"],
  ["georgian", 11, "ია"],
  ["katakana-iroha", 2, "ロ"],
  ["cjk-heavenly-stem", 11, "一一"],
  ["simp-chinese-informal", 1010, "一千零一十"],
  ["simp-chinese-informal", 12, "十二"],
  ["japanese-informal", 1101, "千百一"],
  ["korean-hangul-formal", 11, "일십일"],
  ["ethiopic-numeric", 78010092, "፸፰፻፩፼፺፪"],
  ["unknown", 3, "3"],
])("%s writes %i as %s", (name, value, text) => {
  expect(new CounterStyles().format(value, name)).toBe(text);
});

test.each([
  ['system: cyclic; symbols: a b; suffix: " "', 3, "a "],
  ["system: fixed 5; symbols: a; fallback: upper-alpha", 6, "F. "],
  ['symbols: "*" "+"', 3, "**. "],
  ['symbols: "*"', 2e9, "2000000000. "],
  ['system: numeric; symbols: "0" "1"; pad: 5 "_"; negative: "(" ")"', -2, "(_10). "],
  ["system: additive; additive-symbols: 5 v, 2 b", 8, "8. "],
  ['system: extends lower-roman; prefix: "("; suffix: ")"', 4, "(iv)"],
  ["system: extends mine; range: 1 2; fallback: mine", 3, "3. "],
  ['system: extends lower-roman; pad: 2000000000 "x"', 4, "4. "],
  ["system: alphabetic; symbols: a", 1, "1. "],
])("@counter-style { %s } marks %i", async (descriptors, value, marker) => {
  const { styled } = await style(`<style>@counter-style mine { ${descriptors} }</style>`);
  expect(styled.counterStyles.marker(value, "mine")).toBe(marker);
});

test("a style that extends a cycle takes nothing from the others in it", async () => {
  const rules = [
    "a { system: extends b }",
    'b { system: extends c; suffix: ")" }',
    'c { system: extends b; prefix: "(" }',
  ];
  const { styled } = await style(`<style>${rules.map((rule) => `@counter-style ${rule}`).join("")}</style>`);
  expect(["a", "b", "c"].map((name) => styled.counterStyles.marker(1, name))).toEqual(["1)", "1)", "(1. "]);
});

test("quotation marks follow the language unless they are set", async () => {
  const { of } = await style(`<q id=a></q><q id=b lang=de-CH></q><q id=c lang=de style="quotes: '<' '>'"></q>`);
  expect(["a", "b", "c"].map((id) => quotesOf(of(id))[0].join(""))).toEqual(["“”", "„“", "<>"]);
});
