import {
  type ComputedStyle,
  type DerivedValues,
  LONGHAND_KEYS,
  LONGHANDS,
  type LonghandKey,
} from "./properties/table.js";

export type StyleDraft = { -readonly [Key in keyof ComputedStyle]: ComputedStyle[Key] };

const INITIAL_DERIVED: DerivedValues = {
  wasInline: true,
  isListItem: false,
  textDecorations: [],
  hasQuirkyMarginTop: false,
  hasQuirkyMarginBottom: false,
  effectiveZoom: 1,
  lineHeightFactor: undefined,
  fontSizeBasis: "medium",
  bodyColor: LONGHANDS.color.initial,
  blockifiesChildren: false,
  customProperties: undefined,
  recompute: undefined,
};

const KEYS = [...LONGHAND_KEYS, ...Object.keys(INITIAL_DERIVED)];

/** All that a child takes from its parent without asking for it with `inherit`. */
export const INHERITED_KEYS: readonly (keyof ComputedStyle)[] = [
  ...LONGHAND_KEYS.filter((key) => LONGHANDS[key].inherited),
  "textDecorations",
  "effectiveZoom",
  "lineHeightFactor",
  "fontSizeBasis",
  "bodyColor",
  "blockifiesChildren",
  "customProperties",
];

const inheritedKeys = new Set<string>(INHERITED_KEYS);

/**
 * Layout reads styles in all its hot loops, so they must share one hidden class. For an object this wide, V8 gives that
 * only to a constructor that names each field: spreading makes a new class for each generation, and a loop of keyed
 * stores makes a dictionary. The source is built from the property table's keys alone.
 */
const Style = new Function(
  "own",
  "inherited",
  KEYS.map((key) => `this.${key}=${inheritedKeys.has(key) ? "inherited" : "own"}.${key};`).join(""),
) as new (
  own: object,
  inherited: object,
) => StyleDraft;

function createInitialStyle(): ComputedStyle {
  // Fields that first hold `undefined` can take any value later without the class changing.
  const style = new Style({}, {});
  for (const key of LONGHAND_KEYS) setLonghand(style, key, LONGHANDS[key].initial);
  return Object.assign(style, INITIAL_DERIVED);
}

/** `value` must have come from the table's row for `key`. */
export function setLonghand(style: StyleDraft, key: LonghandKey, value: unknown): void {
  (style as Record<LonghandKey, unknown>)[key] = value;
}

/** Initial values before the cascade has adjusted any: its border widths are `medium`. */
const UNADJUSTED_STYLE = createInitialStyle();

export function draftChildOf(parent: ComputedStyle): StyleDraft {
  return new Style(UNADJUSTED_STYLE, parent);
}

/** A copy with some values replaced. Nothing is computed again, so `overrides` must be computed values. */
export function deriveStyle(style: ComputedStyle, overrides: Partial<ComputedStyle>): ComputedStyle {
  return Object.assign(new Style(style, style), overrides);
}

export const INITIAL_STYLE = deriveStyle(UNADJUSTED_STYLE, {
  borderTopWidth: 0,
  borderRightWidth: 0,
  borderBottomWidth: 0,
  borderLeftWidth: 0,
  outlineWidth: 0,
  columnRuleWidth: 0,
});
