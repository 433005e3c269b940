import { color, TRANSPARENT } from "../values/color.js";
import {
  alpha,
  lengthPercentage,
  nonNegativeLengthPercentage,
  nonNegativeNumber,
  number,
  numberFrom,
} from "../values/numeric.js";
import { either, keywordMap, keywords, mapped, noneOr, type Parser, repeated, url } from "../values/reader.js";
import type { Color, SvgPaint } from "../values/types.js";
import { colorProperty, inherited, keywordProperty, type Longhand, property } from "./longhand.js";

const BLACK: Color = { ...TRANSPARENT, a: 1 };

const paint: Parser<SvgPaint> = (input) => {
  const server = url(input);
  if (server) return { url: server, fallback: input.keyword("none") ?? color(input) ?? "none" };
  return input.keyword("none", "context-fill", "context-stroke") ?? color(input);
};

function paintProperty(initial: SvgPaint): Longhand<SvgPaint> {
  return {
    ...inherited(property(paint, initial)),
    recolor(value, from, to) {
      if (typeof value === "object" && "url" in value && value.fallback === from) return { ...value, fallback: to };
      return value === from ? to : value;
    },
  };
}

const userLength = either(number, lengthPercentage);
const nonNegativeUserLength = either(nonNegativeNumber, nonNegativeLengthPercentage);

const dash: typeof nonNegativeUserLength = (input) => {
  if (input.position > 0) input.delimiter(",");
  return nonNegativeUserLength(input);
};

const PAINT_STEPS = ["fill", "stroke", "markers"] as const;
/** Always lists all three. */
const paintOrder: Parser<readonly (typeof PAINT_STEPS)[number][]> = mapped(
  noneOr(repeated(keywords(...PAINT_STEPS), 3), "normal"),
  (first) => (new Set(first).size === first.length ? [...new Set([...first, ...PAINT_STEPS])] : undefined),
);

const BASELINES = [
  "alphabetic",
  "ideographic",
  "middle",
  "central",
  "mathematical",
  "hanging",
  "text-before-edge",
  "text-after-edge",
] as const;

const dominantBaseline = either(
  keywords("auto", ...BASELINES),
  keywordMap({ "use-script": "auto", "no-change": "auto", "reset-size": "auto" }),
);

const opacity = property(alpha, 1);
const reference = property(either(keywords("none"), url), "none");
const fillRule = inherited(keywordProperty("nonzero", "evenodd"));

export const SVG_PROPERTIES = {
  fill: paintProperty(BLACK),
  fillOpacity: inherited(opacity),
  fillRule,
  stroke: paintProperty("none"),
  strokeOpacity: inherited(opacity),
  strokeWidth: inherited(property(nonNegativeUserLength, 1)),
  strokeLinecap: inherited(keywordProperty("butt", "round", "square")),
  strokeLinejoin: inherited(keywordProperty("miter", "round", "bevel")),
  strokeMiterlimit: inherited(property(numberFrom(0), 4)),
  strokeDasharray: inherited(property(noneOr(repeated(dash)), [])),
  strokeDashoffset: inherited(property(userLength, 0)),
  markerStart: inherited(reference),
  markerMid: inherited(reference),
  markerEnd: inherited(reference),
  stopColor: colorProperty(BLACK),
  stopOpacity: opacity,
  mask: reference,
  maskType: keywordProperty("luminance", "alpha"),
  clipRule: fillRule,
  paintOrder: inherited(property(paintOrder, PAINT_STEPS)),
  vectorEffect: keywordProperty("none", "non-scaling-stroke"),
  shapeRendering: inherited(keywordProperty("auto", "optimizespeed", "crispedges", "geometricprecision")),
  textAnchor: inherited(keywordProperty("start", "middle", "end")),
  dominantBaseline: inherited(property(dominantBaseline, "auto")),
  alignmentBaseline: keywordProperty("auto", "baseline", "before-edge", "after-edge", ...BASELINES),
  baselineShift: property(either(keywords("sub", "super"), keywordMap({ baseline: 0 }), userLength), 0),
};
