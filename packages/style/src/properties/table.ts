import type { CustomProperties } from "../cascade/custom-properties.js";
import type { Display } from "../values/display.js";
import type { Color, TextDecoration } from "../values/types.js";
import { ANIMATION_PROPERTIES } from "./animation.js";
import { BORDER_PROPERTIES } from "./border.js";
import { BOX_PROPERTIES } from "./box.js";
import { FLEX_GRID_PROPERTIES } from "./flex-grid.js";
import { FONT_PROPERTIES } from "./font.js";
import { GENERATED_PROPERTIES } from "./generated.js";
import type { Longhand } from "./longhand.js";
import { PAGED_PROPERTIES } from "./paged.js";
import { PAINT_PROPERTIES } from "./paint.js";
import { SVG_PROPERTIES } from "./svg.js";
import { TEXT_PROPERTIES } from "./text.js";

const TABLE = {
  ...BOX_PROPERTIES,
  ...BORDER_PROPERTIES,
  ...FLEX_GRID_PROPERTIES,
  ...FONT_PROPERTIES,
  ...TEXT_PROPERTIES,
  ...PAINT_PROPERTIES,
  ...GENERATED_PROPERTIES,
  ...PAGED_PROPERTIES,
  ...SVG_PROPERTIES,
  ...ANIMATION_PROPERTIES,
};

export type LonghandKey = keyof typeof TABLE;
export type LonghandValues = { readonly [Key in LonghandKey]: (typeof TABLE)[Key]["initial"] };

export const LONGHANDS: { readonly [Key in LonghandKey]: Longhand<LonghandValues[Key]> } = TABLE;
export const LONGHAND_KEYS = Object.keys(TABLE) as readonly LonghandKey[];

/** What the cascade works out beside the properties. */
export interface DerivedValues {
  /** Whether `display` was inline-level before it was blockified, which decides a static position. */
  readonly wasInline: boolean;
  /** Whether it has a marker. An inline or `flow-root` list item has that as its `display`. */
  readonly isListItem: boolean;
  /** The decorations to draw on this box's text: its ancestors' and then its own. */
  readonly textDecorations: readonly TextDecoration[];
  /** Whether the margin is a default that quirks mode drops at the top or bottom of the body or of a cell. */
  readonly hasQuirkyMarginTop: boolean;
  readonly hasQuirkyMarginBottom: boolean;
  /** The product of `zoom` here and on all ancestors. Natural image sizes are to be multiplied by it. */
  readonly effectiveZoom: number;
  /** A unitless `line-height`, which is inherited in place of its length. */
  readonly lineHeightFactor: number | undefined;
  /** A size keyword, `relative` to one, or `absolute`. Only an absolute size is the same in `monospace`. */
  readonly fontSizeBasis: string;
  /** The `color` of the `body` element, which tables take in quirks mode. */
  readonly bodyColor: Color;
  /** Whether the children are flex or grid items. */
  readonly blockifiesChildren: boolean;
  readonly customProperties: CustomProperties | undefined;
  /** Computes the same declarations under another parent. */
  readonly recompute: ((parent: ComputedStyle) => ComputedStyle) | undefined;
}

export interface ComputedStyle extends LonghandValues, DerivedValues {
  readonly display: Display;
}

export function cssName(key: string): string {
  return key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`).replace(/^(?=webkit-|fulgur-)/, "-");
}
