/** Filters that leave the image as it is, and Internet Explorer's. */
const IDLE_FILTER =
  /^(?:none|(?:(?:blur|grayscale|invert|sepia|hue-rotate)\(0[a-z%]*\) ?|(?:brightness|contrast|opacity|saturate)\((?:1|100%)\) ?)+)$|^(?:progid:|alpha\()/;
const NO_VALUE = /^$/;
const NO_LINE = /\b(?:none|hidden)\b/;

/** SVG's geometry is read from attributes alone. */
export const SVG_GEOMETRY = ["x", "y", "cx", "cy", "r", "rx", "ry", "d"];

/**
 * Properties that change a print in a browser and do nothing here, each with the values that have no effect anyway.
 * Any other value raises `unsupported-css`.
 */
export const UNSUPPORTED_PROPERTIES: ReadonlyMap<string, RegExp> = new Map(
  Object.entries({
    "writing-mode": /^(?!vertical-|sideways-|tb)/,
    filter: IDLE_FILTER,
    "backdrop-filter": IDLE_FILTER,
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
    "color-scheme": /\blight\b|^(?!.*\bdark\b)/,
    "scrollbar-gutter": /^auto$/,
    "margin-trim": /^none$/,
    "border-shape": /^none$/,
    offset: /^(?:none|normal|auto)$/,
    "column-height": /^auto$/,
    rule: NO_LINE,
    "rule-style": NO_LINE,
    "row-rule": NO_LINE,
    "row-rule-style": NO_LINE,
    "text-fit": /^none$/,
    "text-spacing-trim": /^normal$/,
    "ruby-overhang": /^auto$/,
    "font-language-override": /^normal$/,
    "color-interpolation": /^(?:auto|srgb)$/,
    "-webkit-rtl-ordering": /^logical$/,
    "-webkit-border-horizontal-spacing": NO_VALUE,
    "-webkit-border-vertical-spacing": NO_VALUE,
    ...Object.fromEntries(SVG_GEOMETRY.map((name) => [name, NO_VALUE])),
  }),
);

/** The longhands of an unsupported shorthand go by its entry. */
const entryName = (name: string) =>
  name.replace(/^corner-.+-shape$/, "corner-shape").replace(/^(mask-.+)-source$/, "$1");

export const isUnsupportedProperty = (name: string) => UNSUPPORTED_PROPERTIES.has(entryName(name));

/** Whether a declaration that does nothing here would do something in a browser. */
export function hasEffect(name: string, value: string): boolean {
  return !UNSUPPORTED_PROPERTIES.get(entryName(name))?.test(value.toLowerCase());
}

/** Valid values, of supported properties, that do nothing here. */
const UNSUPPORTED_FUNCTION =
  /(?<![\w-])(?:matrix3d|rotate3d|perspective|anchor|anchor-size|calc-size|cross-fade|paint|shape|if|sibling-index|sibling-count|-webkit-gradient|-webkit-cross-fade|contrast-color|image|progress|random|--[\w-]+)\(|alpha\(from |display-p3-linear|anchor-center/;
const UNSUPPORTED_VALUES = new Map(
  Object.entries({
    display: /\bmath\b/,
    mask: /./,
    "mix-blend-mode": /plus-/,
    background: /border-area/,
    "background-clip": /border-area/,
    appearance: /^(?:base|slider-vertical)/,
    "clip-path": /polygon\([a-z ]*round /,
    columns: /\//,
    "flex-flow": /balance/,
    "flex-wrap": /balance/,
    "font-variant": /historical-forms|emoji|unicode|\btext\b|\(/,
    "grid-template-columns": /^subgrid \S/,
    "grid-template-rows": /^subgrid \S/,
    "overflow-clip-margin": /-[\d.]/,
    "text-decoration": /(?:spelling|grammar)-error/,
    "text-decoration-line": /(?:spelling|grammar)-error/,
    "text-transform": /math-auto/,
    "word-break": /auto-phrase/,
    rotate: /^[xy] | [xy]$|^\S+ \S+ \S+ \S+$/,
    "text-indent": /hanging|each-line/,
    "font-size-adjust": /^[a-z]+-|from-font/,
  }),
);

/** For a value that did not parse: whether a browser would have used it, or would have dropped it too. */
export function isUnsupportedValue(name: string, value: string): boolean {
  const text = value.toLowerCase();
  return UNSUPPORTED_FUNCTION.test(text) || (UNSUPPORTED_VALUES.get(name)?.test(text) ?? false);
}

/** `@supports` holds for these, which leave a print as it is. So does `color-scheme`, unless it is dark alone. */
export const UNPRINTED_PROPERTY =
  /^(?:(?:transition|animation|scroll|overscroll|caret|view|user)(?:-.+)?|scrollbar-color|cursor|pointer-events|resize|touch-action|color-scheme|forced-color-adjust|overflow-anchor|text-size-adjust|backface-visibility|transform-style|speak|-webkit-(?:font-smoothing|tap-highlight-color|user-drag))$/;
