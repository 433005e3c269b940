import type { Color, ComputedStyle } from "@fulgur/style";

/** A solid border of one px, for the boxes that a browser styles itself. */
export function hairline(color: Color): Partial<ComputedStyle> {
  return {
    borderTopWidth: 1,
    borderRightWidth: 1,
    borderBottomWidth: 1,
    borderLeftWidth: 1,
    borderTopStyle: "solid",
    borderRightStyle: "solid",
    borderBottomStyle: "solid",
    borderLeftStyle: "solid",
    borderTopColor: color,
    borderRightColor: color,
    borderBottomColor: color,
    borderLeftColor: color,
  };
}
