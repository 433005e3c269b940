// https://drafts.csswg.org/css-fonts-4/#feature-variation-precedence
import type { ComputedStyle } from "@fulgur/style";
import type { FontRequest, FontSetting } from "@fulgur/text";

type Variant =
  ComputedStyle["fontVariantLigatures" | "fontVariantNumeric" | "fontVariantEastAsian"][number] | "sub" | "super";

const on = (...tags: string[]): FontSetting[] => tags.map((tag) => ({ tag, value: 1 }));
const off = (...tags: string[]): FontSetting[] => tags.map((tag) => ({ tag, value: 0 }));

const VARIANT_FEATURES: Readonly<Record<Variant, readonly FontSetting[]>> = {
  "common-ligatures": [],
  "no-common-ligatures": off("liga", "clig"),
  "discretionary-ligatures": on("dlig"),
  "no-discretionary-ligatures": [],
  "historical-ligatures": on("hlig"),
  "no-historical-ligatures": [],
  contextual: [],
  "no-contextual": off("calt"),
  "lining-nums": on("lnum"),
  "oldstyle-nums": on("onum"),
  "proportional-nums": on("pnum"),
  "tabular-nums": on("tnum"),
  "diagonal-fractions": on("frac"),
  "stacked-fractions": on("afrc"),
  ordinal: on("ordn"),
  "slashed-zero": on("zero"),
  jis78: on("jp78"),
  jis83: on("jp83"),
  jis90: on("jp90"),
  jis04: on("jp04"),
  simplified: on("smpl"),
  traditional: on("trad"),
  "full-width": on("fwid"),
  "proportional-width": on("pwid"),
  ruby: on("ruby"),
  sub: on("subs"),
  super: on("sups"),
};

/** Letters that are spaced out must stay separate glyphs. */
const WITHOUT_LIGATURES = off("liga", "clig", "dlig", "hlig", "calt");

export function fontRequestOf(style: ComputedStyle): FontRequest {
  const position = style.fontVariantPosition === "normal" ? [] : [style.fontVariantPosition];
  const variants = [
    ...style.fontVariantLigatures,
    ...style.fontVariantNumeric,
    ...style.fontVariantEastAsian,
    ...position,
  ];
  return {
    families: style.fontFamily,
    size: style.fontSize,
    weight: style.fontWeight,
    style: style.fontStyle,
    stretch: style.fontStretch,
    features: [
      ...(style.fontKerning === "none" ? off("kern") : []),
      ...variants.flatMap((variant) => VARIANT_FEATURES[variant]),
      ...(style.letterSpacing !== 0 || style.textRendering === "optimizespeed" ? WITHOUT_LIGATURES : []),
      ...style.fontFeatureSettings,
    ],
    variations: style.fontVariationSettings,
    caps: style.fontVariantCaps,
    aspect: style.fontSizeAdjust === "none" ? undefined : style.fontSizeAdjust,
    hasOpticalSizing: style.fontOpticalSizing === "auto",
    hasGeometricPrecision: style.textRendering === "geometricprecision",
    synthesis: {
      weight: style.fontSynthesisWeight === "auto",
      style: style.fontSynthesisStyle === "auto",
      smallCaps: style.fontSynthesisSmallCaps === "auto",
    },
    language: style.language,
  };
}
