import { angle, integerFrom, nonNegativePercent, number, numberFrom } from "./numeric.js";
import {
  commaList,
  either,
  keywordMap,
  mapped,
  noneOr,
  type Parser,
  RESERVED_NAMES,
  repeated,
  string,
} from "./reader.js";
import type { FontSetting } from "./types.js";

const GENERIC_FAMILY = /^(?:(?:ui-)?(?:serif|sans-serif|monospace)|cursive|fantasy|system-ui|math|emoji|ui-rounded)$/i;

/** The generic families that Chromium knows, which no longer name may start with. */
const RESERVED_FAMILY = /^(?:serif|sans-serif|monospace|cursive|fantasy|system-ui|math)$/i;

const word: Parser<string> = (input) => {
  const token = input.peek();
  return token?.type === "ident" ? input.accept(token.text) : undefined;
};

const unquotedFamily = mapped(repeated(word), (words) => {
  const [first] = words;
  if (words.length > 1) return RESERVED_FAMILY.test(first) ? undefined : words.join(" ");
  if (GENERIC_FAMILY.test(first)) return first.toLowerCase();
  return RESERVED_NAMES.includes(first.toLowerCase()) ? undefined : first;
});

export const familyName = either(string, unquotedFamily);
export const fontFamilies = commaList(familyName);

export const absoluteFontWeight: Parser<number> = either(
  keywordMap({ normal: 400, bold: 700 }),
  mapped(numberFrom(1), (weight) => (weight <= 1000 ? weight : undefined)),
);

/** https://drafts.csswg.org/css-fonts/#relative-weights */
export const fontWeight: Parser<number> = (input) => {
  const step = input.keyword("bolder", "lighter");
  if (!step) return absoluteFontWeight(input);
  const weight = input.context.parent().fontWeight;
  if (step === "bolder") return weight < 350 ? 400 : weight < 550 ? 700 : Math.max(weight, 900);
  return weight < 550 ? Math.min(weight, 100) : weight < 750 ? 400 : 700;
};

export const fontStyle: Parser<"normal" | "italic" | "oblique"> = (input) => {
  const style = input.keyword("normal", "italic", "oblique");
  return style === "oblique" && angle(input) === 0 ? "normal" : style;
};

export const fontStretchKeyword = keywordMap<number>({
  "ultra-condensed": 50,
  "extra-condensed": 62.5,
  condensed: 75,
  "semi-condensed": 87.5,
  normal: 100,
  "semi-expanded": 112.5,
  expanded: 125,
  "extra-expanded": 150,
  "ultra-expanded": 200,
});

export const fontStretch = either(fontStretchKeyword, nonNegativePercent);

const featureValue = either(integerFrom(0), keywordMap({ on: 1, off: 0 }));

export function fontSettings(kind: "feature" | "variation"): Parser<readonly FontSetting[]> {
  const setting: Parser<FontSetting> = (input) => {
    const tag = string(input);
    const value = kind === "feature" ? (featureValue(input) ?? 1) : number(input);
    return tag && /^[ -~]{4}$/.test(tag) && value !== undefined ? { tag, value } : undefined;
  };
  return noneOr(commaList(setting), "normal");
}
