import { isKeyword, parseTokens, type Token } from "../../syntax/tokens.js";
import { fontStretchKeyword } from "../../values/font.js";
import { after, anyOrder, either, keywords, mapped, type Parser, parseAll, repeated } from "../../values/reader.js";
import { captured, type Expansion, presets, type Shorthand, tokensFor, unordered } from "./shorthand.js";

const VARIANTS = ["caps", "ligatures", "numeric", "east-asian", "position"].map((part) => `font-variant-${part}`);
const FONT = [
  ...["font-size", "font-family", "line-height", "font-style", "font-weight", "font-stretch"],
  ...VARIANTS,
  ...["font-kerning", "font-size-adjust", "font-optical-sizing", "font-feature-settings", "font-variation-settings"],
];
const [fontSize, fontFamily, lineHeight, fontStyle, fontWeight] = FONT.map(tokensFor);

/** `normal` may stand for any of these, so it is dropped before they are told apart. */
const fontPrefix = anyOrder({
  style: fontStyle,
  caps: captured(keywords("small-caps")),
  weight: fontWeight,
  stretch: captured(fontStretchKeyword),
});
const prefixWord = either(fontStyle, fontWeight, keywords("small-caps"), fontStretchKeyword);

const explicitFont: Parser<Expansion> = (input) => {
  const words = input.capture(repeated(prefixWord, 4))?.filter((token) => !isKeyword(token, "normal")) ?? [];
  const prefix = words.length === 0 ? {} : parseAll(words, fontPrefix, input.context);
  const [size, height, family] = [fontSize(input), after("/", lineHeight)(input), fontFamily(input)];
  return prefix && size && family && [size, family, height, prefix.style, prefix.weight, prefix.stretch, prefix.caps];
};

const SYSTEM_FONT = ["16px", "system-ui"];
const CONTROL_FONT = ["10pt", "Arial"];
const systemFont = presets({
  caption: SYSTEM_FONT,
  icon: SYSTEM_FONT,
  menu: SYSTEM_FONT,
  "message-box": SYSTEM_FONT,
  "small-caption": SYSTEM_FONT,
  "status-bar": SYSTEM_FONT,
  "-webkit-control": CONTROL_FONT,
  "-webkit-small-control": CONTROL_FONT,
});

const variantParsers = VARIANTS.map(tokensFor);

/** The keywords of different longhands may be interleaved. */
const fontVariant: Parser<Expansion> = (input) => {
  const groups: (Token[] | undefined)[] = [];
  for (let token = input.peek(); token; token = input.peek()) {
    const alone = [token];
    const index = variantParsers.findIndex((parse) => parseAll(alone, parse, input.context));
    if (index < 0 || isKeyword(token, "normal")) break;
    groups[index] ??= [];
    groups[index].push(token);
    input.position++;
  }
  return groups.length > 0 || input.keyword("normal") ? groups : undefined;
};

const SYNTHESES = ["weight", "style", "small-caps"];
const fontSynthesis = mapped(either(keywords("none"), repeated(keywords(...SYNTHESES))), (allowed) =>
  SYNTHESES.map((kind) => parseTokens(allowed.includes(kind) ? "auto" : "none")),
);

const none = captured(keywords("none"));
const listStyle = mapped(
  anyOrder({
    none,
    secondNone: none,
    position: tokensFor("list-style-position"),
    image: tokensFor("list-style-image"),
    type: tokensFor("list-style-type"),
  }),
  ({ none, secondNone, position, image, type }) =>
    [none, secondNone, image, type].filter(Boolean).length > 2 ? undefined : [position, image, type ?? none],
);

const whiteSpace = unordered("white-space-collapse", "text-wrap-mode");

export const TEXT_SHORTHANDS: Readonly<Record<string, Shorthand>> = {
  font: { longhands: FONT, expand: either(explicitFont, systemFont) },
  "font-variant": { longhands: VARIANTS, expand: fontVariant },
  "font-synthesis": { longhands: SYNTHESES.map((kind) => `font-synthesis-${kind}`), expand: fontSynthesis },
  "white-space": {
    ...whiteSpace,
    expand: either(
      presets({ normal: [], pre: ["preserve", "nowrap"], "pre-wrap": ["preserve"], "pre-line": ["preserve-breaks"] }),
      whiteSpace.expand,
    ),
  },
  "text-wrap": unordered("text-wrap-mode", "text-wrap-style"),
  "text-decoration": unordered(...["line", "style", "color", "thickness"].map((part) => `text-decoration-${part}`)),
  "text-emphasis": unordered("text-emphasis-style", "text-emphasis-color"),
  "-webkit-text-stroke": unordered("-webkit-text-stroke-width", "-webkit-text-stroke-color"),
  "list-style": { longhands: ["list-style-position", "list-style-image", "list-style-type"], expand: listStyle },
};
