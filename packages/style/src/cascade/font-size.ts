// A font size that derives from a keyword remembers it, since the keywords are smaller in `monospace`.
import { FONT_SIZE_KEYWORDS, MAX_FONT_SIZE } from "../properties/font.js";
import type { ComputedStyle } from "../properties/table.js";
import type { StyleDraft } from "../style-object.js";
import { someToken, type Token } from "../syntax/tokens.js";
import { fontUnit } from "../values/units.js";

/** Chromium's sizes for the keywords in `monospace`, whose `medium` is 13px. */
const MONOSPACE_SIZES: Readonly<Record<string, number>> = {
  "xx-small": 9,
  "x-small": 10,
  small: 12,
  medium: 13,
  large: 16,
  "x-large": 20,
  "xx-large": 26,
  "xxx-large": 39,
};
const QUIRKS_MONOSPACE_SIZES: typeof MONOSPACE_SIZES = { ...MONOSPACE_SIZES, "x-small": 9, small: 10 };
const MONOSPACE_SCALE = 13 / 16;

const isMonospace = ({ fontFamily }: ComputedStyle) => fontFamily.length === 1 && fontFamily[0] === "monospace";
const isRelativeSize = (token: Token) =>
  token.type === "percentage" || token.type === "ident" || fontUnit(token.name)?.isOfRoot === false;

/** The `fontSizeBasis` of a declared value. No tokens stand for `initial`. */
export function fontSizeBasisOf(tokens: readonly Token[], parent: ComputedStyle): string {
  const keyword = tokens[0]?.name ?? "medium";
  if (Object.hasOwn(FONT_SIZE_KEYWORDS, keyword)) return keyword;
  return parent.fontSizeBasis !== "absolute" && someToken(tokens, isRelativeSize) ? "relative" : "absolute";
}

export function adjustFontSize(style: StyleDraft, parent: ComputedStyle, isQuirks: boolean): void {
  const basis = style.fontSizeBasis;
  if (basis === "relative") {
    if (isMonospace(style) !== isMonospace(parent))
      style.fontSize *= isMonospace(style) ? MONOSPACE_SCALE : 1 / MONOSPACE_SCALE;
  } else if (basis !== "absolute") {
    const monospaceSizes = isQuirks ? QUIRKS_MONOSPACE_SIZES : MONOSPACE_SIZES;
    const size = (isMonospace(style) ? monospaceSizes[basis] : undefined) ?? FONT_SIZE_KEYWORDS[basis];
    style.fontSize = size * style.effectiveZoom;
  }
  style.fontSize = Math.min(style.fontSize, MAX_FONT_SIZE);
}
