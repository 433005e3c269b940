import { color, TRANSPARENT } from "../values/color.js";
import { image } from "../values/image.js";
import { alpha, length, nonNegativeLengthPercentage } from "../values/numeric.js";
import { CENTER, coordinate, position, simplePosition } from "../values/position.js";
import { either, keywordMap, keywords, mapped, noneOr, pair, repeated } from "../values/reader.js";
import { clipPath, clipRectangle } from "../values/shapes.js";
import { rotate, scale, transformFunction, translate } from "../values/transform.js";
import { type BackgroundSize, type Pair, percentage, type RepeatStyle } from "../values/types.js";
import { colorProperty, inherited, keywordProperty, layers, property, withCurrentColor } from "./longhand.js";

const blendMode = keywords(
  "normal",
  "multiply",
  "screen",
  "overlay",
  "darken",
  "lighten",
  "color-dodge",
  "color-burn",
  "hard-light",
  "soft-light",
  "difference",
  "exclusion",
  "hue",
  "saturation",
  "color",
  "luminosity",
);

/** The grammar of one background layer's values. */
export const LAYER = {
  image: either(keywords("none"), image),
  size: either(
    keywords("cover", "contain"),
    mapped(
      repeated(either(nonNegativeLengthPercentage, keywords("auto")), 2),
      ([x, y = "auto"]): BackgroundSize => ({ x, y }),
    ),
  ),
  repeat: either(
    keywordMap<Pair<RepeatStyle>>({
      "repeat-x": { x: "repeat", y: "no-repeat" },
      "repeat-y": { x: "no-repeat", y: "repeat" },
    }),
    pair<RepeatStyle>(keywords("repeat", "space", "round", "no-repeat")),
  ),
  attachment: keywords("scroll", "fixed", "local"),
  origin: keywords("padding-box", "border-box", "content-box"),
  clip: keywords("border-box", "padding-box", "content-box", "text"),
};

/** The depth of a three-dimensional origin changes nothing in a flat transform. */
const transformOrigin: typeof position = (input) => {
  const origin = simplePosition(input);
  if (origin) length(input);
  return origin;
};

const autoAppearance = mapped(
  keywords(
    "auto",
    "button",
    "checkbox",
    "radio",
    "listbox",
    "menulist",
    "menulist-button",
    "meter",
    "progress-bar",
    "searchfield",
    "textarea",
    "textfield",
  ),
  (name) => (name === "checkbox" || name === "radio" || name === "menulist-button" ? name : "auto"),
);

export const PAINT_PROPERTIES = {
  backgroundColor: colorProperty(TRANSPARENT),
  /** The top layer is first. This list sets the number of layers, and the others repeat to match. */
  backgroundImage: layers(LAYER.image, "none"),
  backgroundPositionX: layers(coordinate("left", "right"), percentage(0)),
  backgroundPositionY: layers(coordinate("top", "bottom"), percentage(0)),
  backgroundSize: layers(LAYER.size, { x: "auto", y: "auto" }),
  backgroundRepeat: layers(LAYER.repeat, { x: "repeat", y: "repeat" }),
  backgroundAttachment: layers(LAYER.attachment, "scroll"),
  backgroundOrigin: layers(LAYER.origin, "padding-box"),
  backgroundClip: layers(LAYER.clip, "border-box"),
  backgroundBlendMode: layers(blendMode, "normal"),
  printColorAdjust: inherited(keywordProperty("economy", "exact")),
  visibility: inherited(keywordProperty("visible", "hidden", "collapse")),
  opacity: property(alpha, 1),
  mixBlendMode: property(blendMode, "normal"),
  isolation: keywordProperty("auto", "isolate"),
  /** Empty for `none`. */
  transform: property(noneOr(repeated(transformFunction)), []),
  transformOrigin: property(transformOrigin, CENTER),
  transformBox: keywordProperty("view-box", "content-box", "border-box", "fill-box", "stroke-box"),
  translate: property(either(keywords("none"), translate), "none"),
  rotate: property(either(keywords("none"), rotate), "none"),
  scale: property(either(keywords("none"), scale), "none"),
  clip: property(either(keywords("auto"), clipRectangle), "auto"),
  clipPath: property(either(keywords("none"), clipPath), "none"),
  objectFit: keywordProperty("fill", "contain", "cover", "none", "scale-down"),
  objectPosition: property(position, CENTER),
  imageOrientation: inherited(keywordProperty("from-image", "none")),
  imageRendering: inherited(
    property(
      either(
        keywords("auto", "smooth", "pixelated", "crisp-edges"),
        keywordMap({
          "high-quality": "smooth",
          optimizequality: "smooth",
          optimizespeed: "pixelated",
          "-webkit-optimize-contrast": "crisp-edges",
        }),
      ),
      "auto",
    ),
  ),
  appearance: property(either(keywords("none"), autoAppearance), "none"),
  accentColor: inherited(withCurrentColor<"auto">(property(either(keywords("auto"), color), "auto"))),
};
