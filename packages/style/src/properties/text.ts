import { color } from "../values/color.js";
import { integerFrom, lengthPercentage, nonNegativeLength, nonNegativeNumber, ofFontSize } from "../values/numeric.js";
import { anyOrder, either, keywordMap, keywords, mapped, type Parser, repeated, string } from "../values/reader.js";
import type { Color, DecorationLines } from "../values/types.js";
import { lineWidth, shadowProperty } from "./border.js";
import { colorProperty, INITIAL_COLOR, inherited, keywordProperty, property } from "./longhand.js";

const fontRelativeLength = ofFontSize(lengthPercentage);
const spacing = inherited(property<number>(either(keywordMap({ normal: 0 }), fontRelativeLength), 0));
const NO_LINES: DecorationLines = { underline: false, overline: false, lineThrough: false };

const decorationLines: Parser<DecorationLines> = either(
  keywordMap({ none: NO_LINES }),
  mapped(
    anyOrder({
      under: keywords("underline"),
      over: keywords("overline"),
      through: keywords("line-through"),
      blink: keywords("blink"),
    }),
    ({ under, over, through }) => ({ underline: !!under, overline: !!over, lineThrough: !!through }),
  ),
);

const EMPHASIS_MARKS = { dot: "•◦", circle: "●○", "double-circle": "◉◎", triangle: "▲△", sesame: "﹅﹆" };

const emphasisMark: Parser<string> = either(
  keywordMap({ none: "" }),
  string,
  mapped(
    anyOrder({ fill: keywords("filled", "open"), marks: keywordMap(EMPHASIS_MARKS) }),
    ({ fill, marks = EMPHASIS_MARKS.dot }) => marks[fill === "open" ? 1 : 0],
  ),
);

/** The side, where `left` and `right` matter only in vertical text. */
function withVerticalSide<Side extends string>(side: Parser<Side>, fallback: NoInfer<Side>): Parser<Side> {
  return mapped(anyOrder({ side, vertical: keywords("left", "right") }), (parts) => parts.side ?? fallback);
}

const ALIGNMENTS = [
  "start",
  "end",
  "left",
  "right",
  "center",
  "justify",
  "-webkit-left",
  "-webkit-right",
  "-webkit-center",
] as const;

/** `-internal-center` is the default of `th`: centred, unless an ancestor has set an alignment. */
const textAlign: Parser<(typeof ALIGNMENTS)[number]> = (input) => {
  if (input.keyword("-webkit-auto")) return "start";
  const relative = input.keyword("match-parent", "-webkit-match-parent", "-internal-center");
  if (!relative) return input.keyword(...ALIGNMENTS);
  const parent = input.context.parent();
  const alignment = ALIGNMENTS.find((name) => name === parent.textAlign);
  if (relative === "-internal-center") return alignment === "start" ? "center" : alignment;
  if (alignment !== "start" && alignment !== "end") return alignment;
  return (alignment === "start") === (parent.direction === "ltr") ? "left" : "right";
};

/**
 * A copy, since the object's identity is what marks `currentcolor` in other properties. `-internal-body-color` is
 * https://quirks.spec.whatwg.org/#the-tables-inherit-color-from-body-quirk
 */
const textColor: Parser<Color> = (input) => {
  const value = input.keyword("-internal-body-color") ? input.context.parent().bodyColor : color(input);
  return value && { ...value };
};

const autoOrCount = either(integerFrom(1), keywords("auto"));
const hyphenationLimits = mapped(repeated(autoOrCount, 3), ([word, before = "auto", after = before]) => ({
  word,
  before,
  after,
}));

export const TEXT_PROPERTIES = {
  color: inherited(property(textColor, INITIAL_COLOR)),
  webkitTextFillColor: inherited(colorProperty()),
  webkitTextStrokeColor: inherited(colorProperty()),
  webkitTextStrokeWidth: inherited(property(either(nonNegativeLength, lineWidth), 0)),
  /** The nearest `lang`, in lower case; empty when there is none. */
  language: inherited(property(string, "")),
  direction: inherited(keywordProperty("ltr", "rtl")),
  unicodeBidi: property(
    either(
      keywords("normal", "embed", "isolate", "bidi-override", "isolate-override", "plaintext"),
      keywordMap({
        "-webkit-isolate": "isolate",
        "-webkit-isolate-override": "isolate-override",
        "-webkit-plaintext": "plaintext",
      }),
    ),
    "normal",
  ),
  whiteSpaceCollapse: inherited(keywordProperty("collapse", "preserve", "preserve-breaks", "break-spaces")),
  textWrapMode: inherited(keywordProperty("wrap", "nowrap")),
  textWrapStyle: inherited(keywordProperty("auto", "balance", "pretty", "stable")),
  /** The `-webkit-` values, which `<center>` and `align` give, also align child blocks. */
  textAlign: inherited(property(textAlign, "start")),
  textAlignLast: inherited(keywordProperty("auto", "start", "end", "left", "right", "center", "justify")),
  textJustify: inherited(
    property(
      either(keywords("auto", "none", "inter-word", "inter-character"), keywordMap({ distribute: "inter-character" })),
      "auto",
    ),
  ),
  textIndent: inherited(property(lengthPercentage, 0)),
  textTransform: inherited(keywordProperty("none", "capitalize", "uppercase", "lowercase")),
  letterSpacing: spacing,
  wordSpacing: spacing,
  /** A number of spaces (`times`), or px. */
  tabSize: inherited(
    property(
      either(
        mapped(nonNegativeNumber, (times) => ({ times })),
        nonNegativeLength,
      ),
      { times: 8 },
    ),
  ),
  wordBreak: inherited(keywordProperty("normal", "break-all", "keep-all", "break-word")),
  overflowWrap: inherited(keywordProperty("normal", "break-word", "anywhere")),
  lineBreak: inherited(keywordProperty("auto", "loose", "normal", "strict", "anywhere")),
  hyphens: inherited(keywordProperty("manual", "none", "auto")),
  hyphenateCharacter: inherited(
    property(
      either(
        keywords("auto"),
        mapped(string, (text) => ({ text })),
      ),
      "auto",
    ),
  ),
  hyphenateLimitChars: inherited(property(hyphenationLimits, { word: "auto", before: "auto", after: "auto" })),
  baselineSource: keywordProperty("auto", "first", "last"),
  verticalAlign: property(
    either(
      keywords("baseline", "sub", "super", "text-top", "text-bottom", "middle", "top", "bottom"),
      keywords("-webkit-baseline-middle"),
      lengthPercentage,
    ),
    "baseline",
  ),
  textOverflow: keywordProperty("clip", "ellipsis"),
  webkitLineClamp: property(either(keywords("none"), integerFrom(1)), "none"),
  textDecorationLine: property(decorationLines, NO_LINES),
  textDecorationStyle: keywordProperty("solid", "double", "dotted", "dashed", "wavy"),
  textDecorationColor: colorProperty(),
  textDecorationThickness: property(either(keywords("auto", "from-font"), fontRelativeLength), "auto"),
  textDecorationSkipInk: inherited(keywordProperty("auto", "none", "all")),
  textUnderlineOffset: inherited(property(either(keywords("auto"), fontRelativeLength), "auto")),
  textUnderlinePosition: inherited(property(withVerticalSide(keywords("auto", "from-font", "under"), "auto"), "auto")),
  /** The mark itself; empty for `none`. */
  textEmphasisStyle: inherited(property(emphasisMark, "")),
  textEmphasisColor: inherited(colorProperty()),
  textEmphasisPosition: inherited(property(withVerticalSide(keywords("over", "under"), "over"), "over")),
  textShadow: inherited(shadowProperty("text")),
  textRendering: inherited(keywordProperty("auto", "optimizespeed", "optimizelegibility", "geometricprecision")),
  rubyPosition: inherited(
    property(either(keywords("over", "under"), keywordMap({ before: "over", after: "under" })), "over"),
  ),
  rubyAlign: inherited(keywordProperty("space-around", "start", "center", "space-between")),
};
