import type { ComputedStyle } from "@fulgur/style";
import { type Axis, axisOf, type ContentValue, type SelfValue } from "../items/alignment.js";

/** A container's flex properties, with the old `-webkit-box` ones translated. */
export interface FlexContainer {
  readonly isRow: boolean;
  readonly wraps: boolean;
  readonly isWebkitBox: boolean;
  readonly main: Axis;
  readonly cross: Axis;
  readonly justifyContent: ContentValue;
  readonly alignItems: SelfValue;
}

export function flexContainerOf(style: ComputedStyle): FlexContainer {
  if (style.display === "-webkit-box" || style.display === "-webkit-inline-box") return webkitBoxOf(style);
  const { flexDirection, flexWrap, justifyContent, alignItems } = style;
  const isRow = flexDirection === "row" || flexDirection === "row-reverse";
  return {
    isRow,
    wraps: flexWrap !== "nowrap",
    isWebkitBox: false,
    main: axisOf(style, isRow, flexDirection === "row-reverse" || flexDirection === "column-reverse"),
    cross: axisOf(style, !isRow, flexWrap === "wrap-reverse"),
    justifyContent,
    alignItems,
  };
}

const WEBKIT_PACK = { start: "flex-start", end: "flex-end", center: "center", justify: "space-between" } as const;

function webkitBoxOf(style: ComputedStyle): FlexContainer {
  const isRow = style.webkitBoxOrient === "horizontal" || style.webkitBoxOrient === "inline-axis";
  return {
    isRow,
    wraps: false,
    isWebkitBox: true,
    main: axisOf(style, isRow, style.webkitBoxDirection === "reverse"),
    cross: axisOf(style, !isRow),
    justifyContent: { position: WEBKIT_PACK[style.webkitBoxPack], overflow: "safe" },
    alignItems: { position: style.webkitBoxAlign, overflow: "safe" },
  };
}

export function alignSelfOf(item: ComputedStyle, container: FlexContainer): SelfValue {
  return container.isWebkitBox || item.alignSelf.position === "auto" ? container.alignItems : item.alignSelf;
}
