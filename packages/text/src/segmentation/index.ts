export { hasRightToLeft, resolveBidiLevels } from "./bidi.js";
export { isGraphemeBoundary } from "./graphemes.js";
export { hyphenationPoints } from "./hyphenation.js";
export { LineBreaks } from "./line-breaks.js";
