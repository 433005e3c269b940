import { color } from "../values/color.js";
import { image } from "../values/image.js";
import {
  length,
  nonNegativeLength,
  nonNegativeLengthPercentage,
  nonNegativeNumber,
  nonNegativePercent,
} from "../values/numeric.js";
import {
  anyOrder,
  commaList,
  either,
  keywordMap,
  keywords,
  mapped,
  noneOr,
  type Parser,
  pair,
  repeated,
  sides,
} from "../values/reader.js";
import { type Multiple, percentage, type Shadow, type Sides } from "../values/types.js";
import { colorProperty, keywordProperty, type Longhand, property } from "./longhand.js";

const VISIBLE_STYLES = ["dotted", "dashed", "solid", "double", "groove", "ridge", "inset", "outset"] as const;
export type BorderStyle = "none" | "hidden" | (typeof VISIBLE_STYLES)[number];

/** https://drafts.csswg.org/css-values/#snap-a-length-as-a-border-width, allowing for rounding in unit conversion. */
const snap = (width: number) => (width > 0 && width < 1 ? 1 : Math.floor(width + 1e-6));

export const lineWidth: Parser<number> = either(
  keywordMap({ thin: 1, medium: 3, thick: 5 }),
  mapped(nonNegativeLength, snap),
);

/** The cascade makes it 0 while the line's style is `none` or `hidden`. */
export const lineWidthProperty = property(lineWidth, 3);
export const lineStyleProperty = keywordProperty<BorderStyle>("none", "hidden", ...VISIBLE_STYLES);

const shadowParts = anyOrder({ lengths: repeated(length, 4), color, inset: keywords("inset") });

export function shadowProperty(kind: "box" | "text"): Longhand<readonly Shadow[]> {
  const shadow: Parser<Shadow> = (input) => {
    const { lengths = [], color, inset } = shadowParts(input) ?? {};
    const [x, y, blur = 0, spread = 0] = lengths;
    if (lengths.length < 2 || blur < 0 || (kind === "text" && (inset || lengths.length > 3))) return undefined;
    return { x, y, blur, spread, color: color ?? input.context.currentColor(), inset: inset !== undefined };
  };
  return {
    ...property(noneOr(commaList(shadow)), []),
    recolor: (shadows, from, to) =>
      shadows.length === 0 ? shadows : shadows.map((each) => (each.color === from ? { ...each, color: to } : each)),
  };
}

const allSides = <Value>(value: Value): Sides<Value> => ({ top: value, right: value, bottom: value, left: value });
const multiple = mapped(nonNegativeNumber, (times): Multiple => ({ times }));
const radius = property(pair(nonNegativeLengthPercentage), { x: 0, y: 0 });
const lineColor = colorProperty();

const slice = mapped(
  anyOrder({
    offsets: sides(either(nonNegativeNumber, mapped(nonNegativePercent, percentage))),
    fill: keywords("fill"),
  }),
  ({ offsets, fill }) => offsets && { ...offsets, fill: fill !== undefined },
);

export const BORDER_PROPERTIES = {
  borderTopWidth: lineWidthProperty,
  borderRightWidth: lineWidthProperty,
  borderBottomWidth: lineWidthProperty,
  borderLeftWidth: lineWidthProperty,
  borderTopStyle: lineStyleProperty,
  borderRightStyle: lineStyleProperty,
  borderBottomStyle: lineStyleProperty,
  borderLeftStyle: lineStyleProperty,
  borderTopColor: lineColor,
  borderRightColor: lineColor,
  borderBottomColor: lineColor,
  borderLeftColor: lineColor,
  borderTopLeftRadius: radius,
  borderTopRightRadius: radius,
  borderBottomRightRadius: radius,
  borderBottomLeftRadius: radius,
  borderImageSource: property(either(keywords("none"), image), "none"),
  borderImageSlice: property(slice, { ...allSides(percentage(100)), fill: false }),
  borderImageWidth: property(
    sides(either(multiple, nonNegativeLengthPercentage, keywords("auto"))),
    allSides({ times: 1 }),
  ),
  borderImageOutset: property(sides(either(multiple, nonNegativeLength)), allSides(0)),
  borderImageRepeat: property(pair(keywords("stretch", "repeat", "round", "space")), { x: "stretch", y: "stretch" }),
  outlineWidth: lineWidthProperty,
  outlineStyle: keywordProperty("none", "auto", ...VISIBLE_STYLES),
  outlineColor: lineColor,
  outlineOffset: property(length, 0),
  boxShadow: shadowProperty("box"),
};
