import bidiFactory from "bidi-js";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { seeded } from "../../../test/support/property.js";
import {
  hasRightToLeft,
  hyphenationPoints,
  isGraphemeBoundary,
  LineBreaks,
  resolveBidiLevels,
} from "../src/segmentation/index.js";
import type { BreakRules } from "../src/segmentation/line-breaks.js";

/** The text with "|" wherever `isBoundary` holds. */
function marked(text: string, isBoundary: (offset: number) => boolean): string {
  return text
    .split("")
    .map((unit, offset) => (offset > 0 && isBoundary(offset) ? `|${unit}` : unit))
    .join("");
}

function breaks(text: string, overrides: Partial<BreakRules> = {}): string {
  const rules: BreakRules = { wordBreak: "normal", lineBreak: "auto", language: "", ...overrides };
  const lineBreaks = new LineBreaks(text);
  return marked(text, (offset) => lineBreaks.allowsBreakAt(offset, rules));
}

describe("break opportunities", () => {
  test.each<[string, Partial<BreakRules>]>([
    ["well-|known", {}],
    ["https://example.com/a/b?|c=1", {}],
    ["2024-|01-|31", {}],
    ["(-5)", {}],
    ["yes|—|no", {}],
    ["naïve’s", {}],
    ["€5", {}],
    ["日|本|語。|「引|用」", {}],
    ["ち|ょ|っ|と", {}],
    ["ちょっ|と", { lineBreak: "strict" }],
    ["人々", {}],
    ["人|々", { lineBreak: "loose" }],
    ["日本語。|한국어", { wordBreak: "keep-all" }],
    ["a|b|1,|(c)", { wordBreak: "break-all" }],
    ["a|,|(|é", { lineBreak: "anywhere" }],
    ["ภาษา|ไทย|ง่าย", {}],
    ["👩‍💻|👍🏽", {}],
  ])("%s with %j", (expected, rules) => {
    expect(breaks(expected.replaceAll("|", ""), rules)).toBe(expected);
  });

  test("text without spaces breaks alike at any distance from its start", () => {
    expect(breaks("語。".repeat(500))).toBe(Array(500).fill("語。").join("|"));
  });
});

test("marks, emoji sequences and flags are one grapheme each", () => {
  const text = "e\u0301👩‍💻🇩🇪🇫🇷か\u3099x";
  expect(marked(text, (offset) => isGraphemeBoundary(text, offset))).toBe("e\u0301|👩‍💻|🇩🇪|🇫🇷|か\u3099|x");
});

describe("bidi", () => {
  test("only right-to-left characters call for it", () => {
    expect(["plain é 日本 😀", "שלום", "مرحبا", "a\u202eb"].map(hasRightToLeft)).toEqual([false, true, true, true]);
  });

  test("numbers nest inside right-to-left text", () => {
    expect([...resolveBidiLevels("a אב 12", "ltr").levels]).toEqual([0, 0, 1, 1, 1, 2, 2]);
  });

  test("an emoji takes the direction around it, and does not decide the paragraph's", () => {
    expect(resolveBidiLevels("😀א", "auto")).toEqual({ levels: Uint8Array.of(1, 1, 1), isRightToLeft: true });
  });
});

test.each([
  ["hy|phen|ation", "en"],
  ["Sil|ben|tren|nung", "de-at"],
  ["as|so|ciate", "en-us"],
  ["hyphenation", ""],
  ["hyphenation", "../index"],
])("%s is hyphenated by the patterns of '%s'", (expected, language) => {
  const word = expected.replaceAll("|", "");
  const points = hyphenationPoints(word, language);
  expect(marked(word, (offset) => points.includes(offset))).toBe(expected);
});

test("a very long paragraph gets the levels that it would get in one piece", () => {
  const word = fc.constantFrom("abc ", "אבג ", "عرب ", "12.5 ", "(x) ", "[א] ");
  // What comes after an isolate decides on a neutral before it, so a letter stands there.
  const control = fc
    .constantFrom(..."\u202b\u202d\u202c\u2066\u2067\u2068\u2069\u2069\u2069")
    .map((each) => `a${each}א`);
  const paragraph = fc
    .array(fc.oneof(word, control), { minLength: 4000, maxLength: 4000 })
    .map((parts) => parts.join(""));
  const whole = bidiFactory();
  const agrees = (text: string, direction: "ltr" | "rtl") => {
    const expected = whole.getEmbeddingLevels(text, direction).levels;
    const differs = (level: number, index: number) => level !== expected[index] && !/\p{Cf}/u.test(text[index]);
    expect(resolveBidiLevels(text, direction).levels.findIndex(differs)).toBe(-1);
  };
  fc.assert(fc.property(fc.noShrink(paragraph), fc.constantFrom("ltr", "rtl"), agrees), seeded(5));
});
