import type { Token } from "../syntax/tokens.js";
import { namedColor } from "../values/color.js";

/** https://quirks.spec.whatwg.org/#the-unitless-length-quirk */
const UNITLESS_LENGTH =
  /^(?:(?:margin|padding)(?:-(?:top|right|bottom|left))?|border(?:-(?:top|right|bottom|left))?-width|(?:min-|max-)?(?:width|height)|top|right|bottom|left|background-position|border-spacing|clip|font-size|(?:letter|word)-spacing|text-indent|vertical-align)$/;
/** https://quirks.spec.whatwg.org/#the-hashless-hex-color-quirk */
const HASHLESS_COLOR = /^(?:background-|border-(?:(?:top|right|bottom|left)-)?)?color$/;

function withUnit(token: Token): Token {
  if (token.type === "function" && token.name === "rect") return { ...token, children: token.children.map(withUnit) };
  return token.type === "number" ? { ...token, type: "dimension", name: "px" } : token;
}

function withHash(token: Token): Token {
  const isNumeric = token.type === "number" || token.type === "dimension";
  if (!isNumeric && (token.type !== "ident" || namedColor(token.name))) return token;
  const text = isNumeric ? (token.text + token.name).padStart(6, "0") : token.text;
  return /^(?:[\da-f]{3}){1,2}$/i.test(text) ? { ...token, type: "hash", text } : token;
}

/** Rewrites what only quirks mode accepts as standard CSS. */
export function withoutQuirks(property: string, tokens: readonly Token[]): readonly Token[] {
  if (UNITLESS_LENGTH.test(property)) return tokens.map(withUnit);
  return HASHLESS_COLOR.test(property) ? tokens.map(withHash) : tokens;
}
