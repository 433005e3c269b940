import { type ComputedStyle, type DerivedValues, LONGHAND_KEYS, LONGHANDS } from "./properties/table.js";

export type StyleDraft = { -readonly [Key in keyof ComputedStyle]: ComputedStyle[Key] };

const INITIAL_DERIVED: DerivedValues = {
  wasInline: true,
  textDecorations: [],
  language: "",
  effectiveZoom: 1,
  lineHeightFactor: undefined,
  keywordFontSize: { keyword: "medium", factor: 1 },
  customProperties: new Map(),
};

export const INITIAL_STYLE = {
  ...Object.fromEntries(LONGHAND_KEYS.map((key) => [key, LONGHANDS[key].initial])),
  ...INITIAL_DERIVED,
} as ComputedStyle;
