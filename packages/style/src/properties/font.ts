import { fontFamilies, fontSettings, fontStretch, fontStyle, fontWeight } from "../values/font.js";
import { nonNegativeLengthPercentage, nonNegativeNumber, ofFontSize } from "../values/numeric.js";
import { anyOrder, either, keywordMap, keywords, mapped, noneOr, type Parser } from "../values/reader.js";
import { inherited, keywordProperty, type Longhand, property } from "./longhand.js";

/** Chromium's sizes for the keywords when `medium` is 16px. */
export const FONT_SIZE_KEYWORDS: Readonly<Record<string, number>> = {
  "xx-small": 9,
  "x-small": 10,
  small: 13,
  medium: 16,
  large: 18,
  "x-large": 24,
  "xx-large": 32,
  "xxx-large": 48,
  "-webkit-xxx-large": 48,
};

export const MAX_FONT_SIZE = 10_000;
const relativeFontSize = keywordMap({ larger: 1.2, smaller: 1 / 1.2 });

/** While `font-size` is computed, `em` is still the parent's. */
const fontSize = mapped(
  either(keywordMap(FONT_SIZE_KEYWORDS), ofFontSize(nonNegativeLengthPercentage), (input) => {
    const ratio = relativeFontSize(input);
    return ratio && ratio * (input.context.unit("em") ?? 0);
  }),
  (size) => Math.min(size, MAX_FONT_SIZE),
);

const lineHeight: Parser<number | "normal"> = (input) => {
  const factor = nonNegativeNumber(input);
  if (factor !== undefined) return factor * (input.context.unit("em") ?? 0);
  return input.keyword("normal") ?? ofFontSize(nonNegativeLengthPercentage)(input);
};

/** A list of the keywords given, at most one from each group; empty for `normal`. */
function variants<const Name extends string>(...groups: readonly (readonly Name[])[]): Parser<readonly Name[]> {
  const parts = anyOrder<Record<string, Name>>(
    Object.fromEntries(groups.map((group) => [group[0], keywords(...group)])),
  );
  return noneOr(
    mapped(parts, (found) => Object.values(found).filter((name) => name !== undefined)),
    "normal",
  );
}

const listProperty = <Item>(parse: Parser<readonly Item[]>): Longhand<readonly Item[]> =>
  inherited(property(parse, []));

const ligatures = variants(
  ["common-ligatures", "no-common-ligatures"],
  ["discretionary-ligatures", "no-discretionary-ligatures"],
  ["historical-ligatures", "no-historical-ligatures"],
  ["contextual", "no-contextual"],
);

const ligaturesOrNone: typeof ligatures = (input) =>
  input.keyword("none")
    ? ["no-common-ligatures", "no-discretionary-ligatures", "no-historical-ligatures", "no-contextual"]
    : ligatures(input);

const synthesis = inherited(keywordProperty("auto", "none"));

export const FONT_PROPERTIES = {
  /** Generic families are in lower case. */
  fontFamily: inherited(property(fontFamilies, ["serif"])),
  fontSize: inherited(property(fontSize, 16)),
  fontWeight: inherited(property(fontWeight, 400)),
  fontStyle: inherited(property(fontStyle, "normal")),
  /** A percentage: 100 is normal. */
  fontStretch: inherited(property(fontStretch, 100)),
  lineHeight: inherited(property(lineHeight, "normal")),
  fontKerning: inherited(keywordProperty("auto", "normal", "none")),
  fontOpticalSizing: inherited(keywordProperty("auto", "none")),
  /** The ratio of the x-height to the font size. */
  fontSizeAdjust: inherited(property(either(keywords("none"), nonNegativeNumber), "none")),
  fontFeatureSettings: listProperty(fontSettings("feature")),
  fontVariationSettings: listProperty(fontSettings("variation")),
  fontVariantCaps: inherited(
    keywordProperty(
      "normal",
      "small-caps",
      "all-small-caps",
      "petite-caps",
      "all-petite-caps",
      "unicase",
      "titling-caps",
    ),
  ),
  fontVariantLigatures: listProperty(ligaturesOrNone),
  fontVariantNumeric: listProperty(
    variants(
      ["lining-nums", "oldstyle-nums"],
      ["proportional-nums", "tabular-nums"],
      ["diagonal-fractions", "stacked-fractions"],
      ["ordinal"],
      ["slashed-zero"],
    ),
  ),
  fontVariantEastAsian: listProperty(
    variants(
      ["jis78", "jis83", "jis90", "jis04", "simplified", "traditional"],
      ["full-width", "proportional-width"],
      ["ruby"],
    ),
  ),
  fontVariantPosition: inherited(keywordProperty("normal", "sub", "super")),
  fontSynthesisWeight: synthesis,
  fontSynthesisStyle: synthesis,
  fontSynthesisSmallCaps: synthesis,
};
