export { anonymousStyle, restyleUnder } from "./cascade/adjust.js";
export type { MarginBoxName, PageStyle } from "./cascade/page-styles.js";
export { quotesOf } from "./counters/quotes.js";
export { type Document, parseDocument, parseFragment, parseSvg } from "./document.js";
export { Element, type Node, textContent } from "./dom.js";
export { declaredCssEncoding, declaredHtmlEncoding } from "./html/encoding.js";
export type { BorderStyle } from "./properties/border.js";
export type { ComputedStyle } from "./properties/table.js";
export type { FontFaceRule } from "./sheets/font-face.js";
export type { PageDescription } from "./sheets/page-rules.js";
export { StyleCache } from "./style-cache.js";
export { deriveStyle, INITIAL_STYLE } from "./style-object.js";
export {
  computeStyles,
  earlyPageStyle,
  type StyledDocument,
} from "./styled-document.js";
export { mixColors } from "./values/color-spaces.js";
export type { Display } from "./values/display.js";
export * from "./values/types.js";
export type { FontUnits, Viewport } from "./values/units.js";
