import { someToken } from "../syntax/tokens.js";
import { color, colorInterpolation } from "./color.js";
import { angleOrZero, lengthPercentage, nonNegativeLengthPercentage, percent } from "./numeric.js";
import { CENTER, position } from "./position.js";
import {
  anyOrder,
  commaList,
  either,
  keywordMap,
  keywords,
  mapped,
  type Parser,
  type Reader,
  repeated,
} from "./reader.js";
import { centerPosition } from "./shapes.js";
import {
  type ColorInterpolation,
  type ConicGradient,
  type Gradient,
  type GradientStop,
  type LengthPercentage,
  type LinearGradient,
  percentage,
  type RadialGradient,
} from "./types.js";

type Geometry<Kind extends Gradient> = Omit<Kind, "repeating" | "stops" | "interpolation">;
type AnyGeometry = Geometry<LinearGradient> | Geometry<RadialGradient> | Geometry<ConicGradient>;

const GRADIENT_NAME = /^(-webkit-)?(repeating-)?(linear|radial|conic)-gradient$/;
const MODERN_COLOR = /^(?:(?:ok)?l(?:ab|ch)|color|color-mix)$/;

function stopList(offset: Parser<LengthPercentage>): Parser<readonly GradientStop[]> {
  const stop: Parser<GradientStop[]> = (input) => {
    const stopColor = color(input);
    const offsets = repeated(offset, stopColor ? 2 : 1)(input) ?? (stopColor && [undefined]);
    return offsets?.map((each) => ({ color: stopColor, position: each }));
  };
  return mapped(commaList(stop), (groups) => {
    const stops = groups.flat();
    const hasStrayHint = stops.some(
      (each, index) => !each.color && !(stops[index - 1]?.color && stops[index + 1]?.color),
    );
    if (hasStrayHint) return undefined;
    return stops.length === 1 ? [stops[0], stops[0]] : stops;
  });
}

const lengthStops = stopList(lengthPercentage);
const angleStops = stopList(either(angleOrZero, mapped(percent, percentage)));

const sideOrCorner = anyOrder({ x: keywordMap({ left: -1, right: 1 }), y: keywordMap({ top: -1, bottom: 1 }) });

function towards({ x, y }: { x?: 1 | -1; y?: 1 | -1 }): LinearGradient["direction"] {
  if (x && y) return { x, y };
  return x ? 180 - 90 * x : y === 1 ? 180 : 0;
}

const flip = (sign: 1 | -1 | undefined) => sign && (sign === 1 ? -1 : 1);

/** The prefixed syntax names the starting side, and measures angles anticlockwise from the right. */
function linear(input: Reader, isPrefixed: boolean): Geometry<LinearGradient> | undefined {
  const degrees = angleOrZero(input);
  if (degrees !== undefined) return { type: "linear-gradient", direction: isPrefixed ? 90 - degrees : degrees };
  if (!isPrefixed && !input.keyword("to")) return { type: "linear-gradient", direction: 180 };
  const side = sideOrCorner(input);
  if (!side) return isPrefixed ? { type: "linear-gradient", direction: 180 } : undefined;
  return { type: "linear-gradient", direction: towards(isPrefixed ? { x: flip(side.x), y: flip(side.y) } : side) };
}

const endingShape = anyOrder({
  shape: keywords("circle", "ellipse"),
  size: either(
    keywords("closest-side", "closest-corner", "farthest-side", "farthest-corner"),
    keywordMap({ contain: "closest-side", cover: "farthest-corner" }),
    repeated(nonNegativeLengthPercentage, 2),
  ),
});

function radial(input: Reader, isPrefixed: boolean): Geometry<RadialGradient> | undefined {
  const leadingCenter = isPrefixed ? position(input) : undefined;
  const afterCenter = input.position;
  const ending = !leadingCenter || input.delimiter(",") ? endingShape(input) : undefined;
  if (!ending) input.position = afterCenter;
  const { shape, size = "farthest-corner" } = ending ?? {};
  const center = isPrefixed ? (leadingCenter ?? CENTER) : centerPosition(input);
  if (!center) return undefined;
  if (typeof size === "string") return { type: "radial-gradient", shape: shape ?? "ellipse", size, center };
  const impliedShape = size.length === 1 ? "circle" : "ellipse";
  if ((shape ?? impliedShape) !== impliedShape || (size.length === 1 && typeof size[0] !== "number")) return undefined;
  return { type: "radial-gradient", shape: impliedShape, size: { x: size[0], y: size[1] ?? size[0] }, center };
}

function conic(input: Reader): Geometry<ConicGradient> | undefined {
  const from = input.keyword("from") ? angleOrZero(input) : 0;
  const center = centerPosition(input);
  return center && from !== undefined ? { type: "conic-gradient", from, center } : undefined;
}

function geometryOf(kind: string, input: Reader, isPrefixed: boolean): AnyGeometry | undefined {
  if (kind === "conic") return conic(input);
  return kind === "linear" ? linear(input, isPrefixed) : radial(input, isPrefixed);
}

/** https://drafts.csswg.org/css-color/#interpolation-space: only legacy colours are mixed in sRGB. */
function defaultInterpolation(input: Reader): ColorInterpolation {
  const isModern = someToken(input.tokens, (token) => token.type === "function" && MODERN_COLOR.test(token.name));
  return { space: isModern ? "oklab" : "srgb", hue: "shorter" };
}

export const gradient: Parser<Gradient> = (outer) => {
  const match = GRADIENT_NAME.exec(outer.peek()?.name ?? "");
  if (!match) return undefined;
  const [name, prefix, repeating, kind] = match;
  return outer.call(name, (input) => {
    const leadingMethod = colorInterpolation(input);
    const geometry = geometryOf(kind, input, prefix !== undefined);
    const interpolation = leadingMethod ?? colorInterpolation(input) ?? defaultInterpolation(input);
    if (!geometry || (input.position > 0 && !input.delimiter(","))) return undefined;
    const stops = kind === "conic" ? angleStops(input) : lengthStops(input);
    return stops && { ...geometry, repeating: repeating !== undefined, stops, interpolation };
  });
};
