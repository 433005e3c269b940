// Chromium draws a control in its own theme until the author gives it a border or a background.
// https://drafts.csswg.org/css-ui-4/#appearance-disabling-properties
import { type ComputedStyle, deriveStyle, type Element } from "@fulgur/style";
import { hairline } from "./hairline.js";

export const OUTLINE = { r: 118, g: 118, b: 118, a: 1 };
export const WHITE = { r: 255, g: 255, b: 255, a: 1 };
const RADIUS = { x: 2, y: 2 };

/** A check box or a radio button that is drawn by the theme has no padding or border. */
export function themedReplacedStyle(style: ComputedStyle): ComputedStyle {
  if (style.appearance !== "checkbox" && style.appearance !== "radio") return style;
  return deriveStyle(style, {
    paddingTop: 0,
    paddingRight: 0,
    paddingBottom: 0,
    paddingLeft: 0,
    borderTopWidth: 0,
    borderRightWidth: 0,
    borderBottomWidth: 0,
    borderLeftWidth: 0,
  });
}

/** The theme's thin, rounded outline, in the room of the default border. */
export function themedStyle(element: Element, style: ComputedStyle): ComputedStyle {
  if (style.appearance !== "auto" || style.borderTopWidth === 0) return style;
  const padded = (padding: ComputedStyle["paddingTop"]) =>
    typeof padding === "number" ? padding + style.borderTopWidth - 1 : padding;
  return deriveStyle(style, {
    ...hairline({ ...OUTLINE, a: style.borderTopColor.a }),
    borderTopLeftRadius: RADIUS,
    borderTopRightRadius: RADIUS,
    borderBottomRightRadius: RADIUS,
    borderBottomLeftRadius: RADIUS,
    paddingTop: padded(style.paddingTop),
    paddingRight: padded(style.paddingRight),
    paddingBottom: padded(style.paddingBottom),
    paddingLeft: padded(style.paddingLeft),
    backgroundColor: element.tag === "select" ? WHITE : style.backgroundColor,
  });
}
