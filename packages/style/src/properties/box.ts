import { display } from "../values/display.js";
import {
  factor,
  integer,
  lengthPercentage,
  nonNegativeLength,
  nonNegativeLengthPercentage,
  ratio,
} from "../values/numeric.js";
import {
  anyOrder,
  commaList,
  customIdent,
  either,
  keywordMap,
  keywords,
  mapped,
  noneOr,
  type Parser,
  pair,
  repeated,
} from "../values/reader.js";
import type { AspectRatio, MaxSize, Size } from "../values/types.js";
import { inherited, keywordProperty, property } from "./longhand.js";

const intrinsicSize = either(
  keywords("min-content", "max-content", "fit-content", "stretch"),
  keywordMap({
    "-webkit-min-content": "min-content",
    "-webkit-max-content": "max-content",
    "-webkit-fit-content": "fit-content",
    "-webkit-fill-available": "stretch",
  }),
);

export const sizeValue: Parser<Size> = either(nonNegativeLengthPercentage, keywords("auto"), intrinsicSize);

const size = property(sizeValue, "auto");
const maxSize = property<MaxSize>(either(nonNegativeLengthPercentage, keywords("none"), intrinsicSize), "none");
const lengthOrAuto = either(lengthPercentage, keywords("auto"));
const margin = property(lengthOrAuto, 0);
const inset = property(lengthOrAuto, "auto");
const padding = property(nonNegativeLengthPercentage, 0);
const overflow = property(
  either(keywords("visible", "hidden", "clip", "scroll", "auto"), keywordMap({ overlay: "auto" })),
  "visible",
);

const aspectRatio = mapped(anyOrder({ auto: keywords("auto"), ratio }), ({ auto, ratio = 0 }): AspectRatio | "auto" =>
  ratio > 0 && Number.isFinite(ratio) ? { ratio, prefersNatural: auto !== undefined } : "auto",
);

const NO_CONTAINMENT = { size: false, inlineSize: false, layout: false, style: false, paint: false };
const CONTENT_CONTAINMENT = { ...NO_CONTAINMENT, layout: true, style: true, paint: true };

/** `inlineSize` is also set by `size`. */
const contain = either(
  keywordMap<Readonly<typeof NO_CONTAINMENT>>({
    none: NO_CONTAINMENT,
    content: CONTENT_CONTAINMENT,
    strict: { ...CONTENT_CONTAINMENT, size: true, inlineSize: true },
  }),
  mapped(
    anyOrder({
      size: keywords("size", "inline-size"),
      layout: keywords("layout"),
      style: keywords("style"),
      paint: keywords("paint"),
    }),
    ({ size, layout, style, paint }): Readonly<typeof NO_CONTAINMENT> => ({
      size: size === "size",
      inlineSize: size !== undefined,
      layout: layout !== undefined,
      style: style !== undefined,
      paint: paint !== undefined,
    }),
  ),
);

const containIntrinsicSize = property((input) => {
  input.keyword("auto");
  return nonNegativeLength(input) ?? input.keyword("none");
}, "none");

const containerType = either(
  keywords("normal"),
  mapped(
    anyOrder({ size: keywords("size", "inline-size"), scroll: keywords("scroll-state"), anchor: keywords("anchored") }),
    ({ size }) => size ?? "normal",
  ),
);

const running: Parser<{ readonly running: string }> = mapped(
  (input) => input.call("running", customIdent()),
  (name) => ({ running: name }),
);

export const BOX_PROPERTIES = {
  display: property(display, "inline"),
  position: property(either(keywords("static", "relative", "absolute", "fixed", "sticky"), running), "static"),
  top: inset,
  right: inset,
  bottom: inset,
  left: inset,
  zIndex: property(either(integer, keywords("auto")), "auto"),
  /** The cascade turns `inline-start` and `inline-end` into a side, here and in `clear`. */
  float: keywordProperty("none", "left", "right", "inline-start", "inline-end", "top", "bottom", "footnote"),
  clear: keywordProperty("none", "left", "right", "both", "inline-start", "inline-end"),
  boxSizing: keywordProperty("content-box", "border-box"),
  width: size,
  height: size,
  minWidth: size,
  minHeight: size,
  maxWidth: maxSize,
  maxHeight: maxSize,
  aspectRatio: property(aspectRatio, "auto"),
  marginTop: margin,
  marginRight: margin,
  marginBottom: margin,
  marginLeft: margin,
  paddingTop: padding,
  paddingRight: padding,
  paddingBottom: padding,
  paddingLeft: padding,
  overflowX: overflow,
  overflowY: overflow,
  /** Also `none` when `::-webkit-scrollbar` is hidden. */
  scrollbarWidth: keywordProperty("auto", "thin", "none"),
  overflowClipMargin: property(
    mapped(
      anyOrder({ box: keywords("content-box", "padding-box", "border-box"), margin: nonNegativeLength }),
      ({ box = "padding-box", margin = 0 }) => ({ box, margin }),
    ),
    { box: "padding-box", margin: 0 },
  ),
  contain: property(contain, NO_CONTAINMENT),
  containerType: property(containerType, "normal"),
  containerName: property(noneOr(repeated(customIdent("none", "and", "or", "not"))), []),
  containIntrinsicWidth: containIntrinsicSize,
  containIntrinsicHeight: containIntrinsicSize,
  contentVisibility: keywordProperty("visible", "auto", "hidden"),
  willChange: property(noneOr(commaList(customIdent("none", "all")), "auto"), []),
  /** The element's own factor. Lengths are already multiplied by `effectiveZoom`. */
  zoom: property(
    either(
      mapped(factor, (value) => (value < 0 ? undefined : value || 1)),
      keywordMap<number>({ normal: 1 }),
    ),
    1,
  ),
  tableLayout: keywordProperty("auto", "fixed"),
  borderCollapse: inherited(keywordProperty("separate", "collapse")),
  borderSpacing: inherited(property(pair(mapped(nonNegativeLength, (gap) => Math.floor(gap + 0.01))), { x: 0, y: 0 })),
  captionSide: inherited(keywordProperty("top", "bottom")),
  emptyCells: inherited(keywordProperty("show", "hide")),
};
