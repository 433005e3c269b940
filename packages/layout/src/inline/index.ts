// Inline layout. A block's content is prepared once (`collect`, `bidi`, `shape`); then each line goes through
// `break-line`, `draft`, `vertical`, `horizontal` and `fragments`. https://drafts.csswg.org/css-inline-3/
export { inlineWidths } from "./intrinsic.js";
export { hasLineContent } from "./line-content.js";
export { openLines } from "./lines.js";
export { loneLine, loneTextOf } from "./lone-text.js";
