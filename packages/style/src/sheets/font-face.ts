import type { RawRule } from "../syntax/rules.js";
import { splitTokens } from "../syntax/tokens.js";
import { absoluteFontWeight, familyName, fontSettings, fontStretch } from "../values/font.js";
import { angle, nonNegativePercent } from "../values/numeric.js";
import {
  commaList,
  customIdent,
  either,
  mapped,
  type Parser,
  parseAll,
  repeated,
  string,
  urlText,
} from "../values/reader.js";
import type { FontSetting, Url } from "../values/types.js";
import { descriptor, descriptorTexts } from "./descriptors.js";

type NumberRange = readonly [least: number, most: number];

type FontSource = { readonly type: "local"; readonly name: string } | { readonly type: "url"; readonly url: Url };

/** An `@font-face` rule. A descriptor that is missing or `auto` is undefined. */
export interface FontFaceRule {
  readonly family: string;
  /** In order of preference, without the formats that no current browser reads. */
  readonly sources: readonly FontSource[];
  readonly weight: NumberRange | undefined;
  readonly stretch: NumberRange | undefined;
  readonly style: "normal" | "italic" | "oblique" | undefined;
  readonly unicodeRanges: readonly NumberRange[] | undefined;
  readonly featureSettings: readonly FontSetting[];
  readonly variationSettings: readonly FontSetting[];
  /** These four are factors: 1 for 100%. */
  readonly sizeAdjust: number;
  readonly ascentOverride: number | undefined;
  readonly descentOverride: number | undefined;
  readonly lineGapOverride: number | undefined;
}

const READABLE_FORMAT = /^(?:(?:woff2?|truetype|opentype)(?:-variations)?|collection)$/;
const word = either(string, customIdent());
const fraction = mapped(nonNegativePercent, (percent) => percent / 100);

const source: Parser<FontSource> = (input) => {
  const name = input.call("local", familyName);
  if (name !== undefined) return { type: "local", name };
  const reference = urlText(input);
  const format = input.call("format", commaList(word))?.[0].toLowerCase();
  input.call("tech", commaList(word));
  if (reference === undefined) return undefined;
  const isReadable = format === undefined ? !/\.eot(?:$|[?#])/i.test(reference) : READABLE_FORMAT.test(format);
  return isReadable ? { type: "url", url: { reference, base: "" } } : undefined;
};

const sources: Parser<readonly FontSource[]> = (input) => {
  input.position = input.tokens.length;
  const valid = splitTokens(input.tokens, ",").flatMap((part) => parseAll(part, source, input.context) ?? []);
  return valid.length > 0 ? valid : undefined;
};

function range(parser: Parser<number>): Parser<NumberRange> {
  return mapped(repeated(parser, 2), (ends): NumberRange => [Math.min(...ends), Math.max(...ends)]);
}

const style: Parser<FontFaceRule["style"]> = (input) => {
  const keyword = input.keyword("normal", "italic", "oblique");
  const angles = keyword === "oblique" ? repeated(angle, 2)(input) : undefined;
  return angles?.includes(0) ? "normal" : keyword;
};

/** Read from the text, since `U+1e3` tokenizes as a number. */
function unicodeRanges(text: string): NumberRange[] | undefined {
  const ranges: NumberRange[] = [];
  for (const part of text.replace(/\/\*.*?\*\//gs, "").split(",")) {
    const match = /^u\+([\da-f?]{1,6})(?:-([\da-f]{1,6}))?$/i.exec(part.trim());
    if (!match) return undefined;
    const least = Number.parseInt(match[1].replaceAll("?", "0"), 16);
    const most = Number.parseInt(match[2] ?? match[1].replaceAll("?", "f"), 16);
    if (least > most || most > 0x10ffff) return undefined;
    ranges.push([least, most]);
  }
  return ranges;
}

/** Its URLs have no base until `rebaseFontFace` gives them the sheet's. */
export function parseFontFace(rule: RawRule): FontFaceRule | undefined {
  const [family, sourceList] = [descriptor(rule, "font-family", familyName), descriptor(rule, "src", sources)];
  if (family === undefined || !sourceList) return undefined;
  return {
    family,
    sources: sourceList,
    weight: descriptor(rule, "font-weight", range(absoluteFontWeight)),
    stretch: descriptor(rule, "font-stretch", range(fontStretch)),
    style: descriptor(rule, "font-style", style),
    unicodeRanges: descriptorTexts(rule, "unicode-range").map(unicodeRanges).find(Boolean),
    featureSettings: descriptor(rule, "font-feature-settings", fontSettings("feature")) ?? [],
    variationSettings: descriptor(rule, "font-variation-settings", fontSettings("variation")) ?? [],
    sizeAdjust: descriptor(rule, "size-adjust", fraction) ?? 1,
    ascentOverride: descriptor(rule, "ascent-override", fraction),
    descentOverride: descriptor(rule, "descent-override", fraction),
    lineGapOverride: descriptor(rule, "line-gap-override", fraction),
  };
}

export function rebaseFontFace(rule: FontFaceRule, base: string): FontFaceRule {
  const rebase = (each: FontSource) => (each.type === "url" ? { ...each, url: { ...each.url, base } } : each);
  return { ...rule, sources: rule.sources.map(rebase) };
}
