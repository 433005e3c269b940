/**
 * Properties that change a print in a browser and do nothing here, each with the values that have no effect anyway.
 * Any other value raises `unsupported-css`.
 */
export const UNSUPPORTED_PROPERTIES: ReadonlyMap<string, RegExp> = new Map(
  Object.entries({
    "writing-mode": /^(?:horizontal-tb|lr|lr-tb|rl|rl-tb)$|^(?!vertical-|sideways-|tb)/,
    filter: /^(?:none|(?:(?:blur|grayscale|invert|sepia|hue-rotate)\(0\w*%?\) ?)*)$|^(?:progid:|alpha\()/,
    "backdrop-filter": /^(?:none|)$/,
    perspective: /^none$/,
    "mask-image": /^none$/,
    "mask-border": /^none$/,
    "mask-box-image": /^none$/,
    "-webkit-box-reflect": /^none$/,
    "-webkit-text-security": /^none$/,
    "shape-outside": /^none$/,
    "offset-path": /^none$/,
    "initial-letter": /^normal$/,
    "text-box": /^(?:normal|none)$/,
    "text-box-trim": /^none$/,
    "position-area": /^none$/,
    "object-view-box": /^none$/,
    "corner-shape": /^round$/,
    "font-variant-alternates": /^normal$/,
    "font-palette": /^normal$/,
    "page-orientation": /^upright$/,
    "font-variant-emoji": /^normal$/,
    "text-autospace": /^no-autospace$/,
    "field-sizing": /^fixed$/,
    "footnote-display": /^block$/,
    "footnote-policy": /^auto$/,
  }),
);

/** Valid values, of supported properties, that do nothing here. */
const UNSUPPORTED_FUNCTION =
  /(?<![\w-])(?:matrix3d|rotate3d|perspective|anchor|anchor-size|calc-size|cross-fade|paint|shape|if|sibling-index|sibling-count|-webkit-gradient)\(/;
const UNSUPPORTED_VALUES = new Map(
  Object.entries({
    display: /\bmath\b/,
    mask: /./,
    "mix-blend-mode": /plus-/,
    "background-clip": /border-area/,
    "word-break": /auto-phrase/,
    rotate: /^[xy] | [xy]$|^\S+ \S+ \S+ \S+$/,
    "text-indent": /hanging|each-line/,
    "font-size-adjust": /-|from-font/,
  }),
);

/** For a value that did not parse: whether a browser would have used it, or would have dropped it too. */
export function isUnsupportedValue(name: string, value: string): boolean {
  return UNSUPPORTED_FUNCTION.test(value) || (UNSUPPORTED_VALUES.get(name)?.test(value) ?? false);
}

/** Properties that cannot change a print. They are dropped in silence, and `@supports` holds for them. */
export const UNPRINTED_PROPERTY =
  /^(?:(?:transition|animation|scroll|scrollbar|overscroll|caret|view|user)(?:-.+)?|cursor|pointer-events|resize|touch-action|color-scheme|forced-color-adjust|overflow-anchor|text-size-adjust|backface-visibility|transform-style|speak|-webkit-(?:font-smoothing|tap-highlight-color|user-drag))$/;
