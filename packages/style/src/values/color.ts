import { colorsNamed } from "culori/fn";
import { isDelimiter, type Token } from "../syntax/tokens.js";
import {
  COLOR_SPACES,
  channelsIn,
  fromColor,
  hueIndex,
  interpolate,
  type SpaceColor,
  toColor,
} from "./color-spaces.js";
import { angle, factor, nonNegativePercent, number, percent } from "./numeric.js";
import { after, anyOrder, commaList, either, keywordMap, mapped, type Parser, Reader } from "./reader.js";
import type { Color, ColorInterpolation, ColorSpace } from "./types.js";

export const TRANSPARENT: Color = { r: 0, g: 0, b: 0, a: 0 };

/** Chromium's light scheme: https://drafts.csswg.org/css-color/#css-system-colors */
const SYSTEM_COLORS: readonly (readonly [rgb: number, names: string])[] = [
  [0x000000, "canvastext fieldtext buttontext marktext highlighttext buttonborder windowtext menutext infotext"],
  [0x000000, "captiontext activeborder inactiveborder windowframe threeddarkshadow threedhighlight"],
  [0x000000, "threedlightshadow threedshadow -webkit-text"],
  [0xffffff, "canvas field window menu infobackground background appworkspace activecaption inactivecaption"],
  [0xffffff, "scrollbar accentcolortext selecteditemtext"],
  [0xefefef, "buttonface buttonhighlight buttonshadow threedface"],
  [0x808080, "graytext inactivecaptiontext"],
  [0x0000ee, "linktext -webkit-link"],
  [0x551a8b, "visitedtext"],
  [0xff0000, "activetext -webkit-activelink"],
  [0xffff00, "mark"],
  [0xb5d5ff, "highlight"],
  [0x0075ff, "accentcolor selecteditem"],
  [0x101010, "-webkit-focus-ring-color"],
];

const NAMED_COLORS = new Map<string, number>([
  ...Object.entries(colorsNamed),
  ...SYSTEM_COLORS.flatMap(([rgb, names]) => names.split(" ").map((name) => [name, rgb] as const)),
]);

const unpack = (rgb: number, a = 1): Color => ({ r: rgb >> 16, g: (rgb >> 8) & 255, b: rgb & 255, a });

export function namedColor(name: string): Color | undefined {
  const rgb = NAMED_COLORS.get(name);
  return rgb === undefined ? undefined : unpack(rgb);
}

function hexColor(digits: string): Color | undefined {
  if (!/^(?:[\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i.test(digits)) return undefined;
  const full = digits.length > 4 ? digits : digits.replace(/./g, "$&$&");
  return unpack(Number.parseInt(full.slice(0, 6), 16), Number.parseInt(full.slice(6) || "ff", 16) / 255);
}

interface Notation {
  readonly space: ColorSpace;
  /** The channels' keywords in a relative colour. */
  readonly names: string;
  /** What 100% stands for in each channel. */
  readonly full: readonly number[];
  /** What the space's 1 is written as. */
  readonly scale?: number;
  readonly allowsCommas?: boolean;
}

const RGB: Notation = { space: "srgb", names: "rgb", full: [255, 255, 255], scale: 255, allowsCommas: true };
const HSL: Notation = { space: "hsl", names: "hsl", full: [0, 100, 100], allowsCommas: true };
const NOTATIONS = new Map(
  Object.entries<Notation>({
    rgb: RGB,
    rgba: RGB,
    hsl: HSL,
    hsla: HSL,
    hwb: { space: "hwb", names: "hwb", full: [0, 100, 100] },
    lab: { space: "lab", names: "lab", full: [100, 125, 125] },
    lch: { space: "lch", names: "lch", full: [100, 150, 0] },
    oklab: { space: "oklab", names: "lab", full: [1, 0.4, 0.4] },
    oklch: { space: "oklch", names: "lch", full: [1, 0.4, 0] },
  }),
);

const missing = keywordMap({ none: Number.NaN });
const alphaChannel = after("/", either(factor, missing));

function channel(input: Reader, { space, names, full, scale = 1 }: Notation, index: number): number | undefined {
  if (index === hueIndex(space)) return number(input) ?? angle(input) ?? missing(input);
  const percentage = percent(input);
  const value = percentage === undefined ? (number(input) ?? missing(input)) : (percentage * full[index]) / 100;
  if (value === undefined) return undefined;
  if (names[index] === "c") return Math.max(value, 0);
  const isBounded = names[index] === "l" || scale > 1 || hueIndex(space) === 0;
  return (isBounded ? Math.min(Math.max(value, 0), full[index]) : value) / scale;
}

function commaSeparated(input: Reader, notation: Notation): SpaceColor | undefined {
  const types = [0, 2, 4].map((index) => input.tokens[index]?.type);
  const mixesTypes = types.includes("number") && types.includes("percentage");
  if (notation === RGB ? mixesTypes : types.lastIndexOf("number") > 0) return undefined;
  const [a, b, c] = [0, 1, 2].map((index) =>
    index === 0 || input.delimiter(",") ? channel(input, notation, index) : undefined,
  );
  const alpha = after(",", factor)(input) ?? 1;
  if (a === undefined || b === undefined || c === undefined || Number.isNaN(a + b + c)) return undefined;
  return { space: notation.space, channels: [a, b, c], alpha };
}

function withChannelValues(tokens: readonly Token[], values: ReadonlyMap<string, number>): Token[] {
  return tokens.map((token) => {
    const value = token.type === "ident" ? values.get(token.name) : undefined;
    if (value === undefined) return { ...token, children: withChannelValues(token.children, values) };
    return { ...token, type: "number", number: value || 0 };
  });
}

/** https://drafts.csswg.org/css-color-5/#relative-colors: the rest of `input`, with the origin's channels filled in. */
function relativeTo(origin: SpaceColor, input: Reader, notation: Notation): Reader {
  const channels = channelsIn(notation.space, origin);
  const values = new Map(channels.map((value, index) => [notation.names[index], value * (notation.scale ?? 1)]));
  const rest = input.tokens.slice(input.position);
  input.position = input.tokens.length;
  return new Reader(withChannelValues(rest, values.set("alpha", origin.alpha)), input.context);
}

function predefinedSpace(input: Reader): Notation | undefined {
  const space = input.keyword(...COLOR_SPACES);
  if (!space || NOTATIONS.has(space)) return undefined;
  return { space, names: space.startsWith("xyz") ? "xyz" : "rgb", full: [1, 1, 1] };
}

function functionalColor(outer: Reader, name: string): SpaceColor | undefined {
  const isRelative = outer.keyword("from") !== undefined;
  const origin = isRelative ? spaceColor(outer) : undefined;
  const notation = NOTATIONS.get(name) ?? predefinedSpace(outer);
  if (!notation || (isRelative && !origin)) return undefined;
  if (notation.allowsCommas && isDelimiter(outer.tokens[1], ",")) return commaSeparated(outer, notation);
  const input = origin ? relativeTo(origin, outer, notation) : outer;
  const [a, b, c] = [0, 1, 2].map((index) => channel(input, notation, index));
  const alpha = alphaChannel(input) ?? origin?.alpha ?? 1;
  if (a === undefined || b === undefined || c === undefined || !input.isDone) return undefined;
  return { space: notation.space, channels: [a, b, c], alpha };
}

export const colorInterpolation: Parser<ColorInterpolation> = (input) =>
  input.attempt(() => {
    const space = input.keyword("in") && input.keyword(...COLOR_SPACES);
    if (!space) return undefined;
    const hue = input.keyword("shorter", "longer", "increasing", "decreasing");
    return hue && (hueIndex(space) === undefined || !input.keyword("hue"))
      ? undefined
      : { space, hue: hue ?? "shorter" };
  });

const mixParts = commaList(anyOrder({ color: spaceColor, share: nonNegativePercent }));

/** https://drafts.csswg.org/css-color-5/#color-mix */
function colorMix(input: Reader): SpaceColor | undefined {
  const method = colorInterpolation(input);
  const parts = method && !input.delimiter(",") ? undefined : mixParts(input);
  if (parts?.length !== 2) return undefined;
  const [first, second] = parts;
  const firstShare = first.share ?? 100 - (second.share ?? 50);
  const secondShare = second.share ?? 100 - firstShare;
  const total = firstShare + secondShare;
  if (!first.color || !second.color || total === 0 || Math.max(firstShare, secondShare) > 100) return undefined;
  const mix = interpolate(first.color, second.color, secondShare / total, method ?? { space: "oklab", hue: "shorter" });
  return { ...mix, alpha: mix.alpha * Math.min(total / 100, 1) };
}

function colorFunction(input: Reader): SpaceColor | undefined {
  const name = input.peek()?.name ?? "";
  if (name === "color-mix") return input.call(name, colorMix);
  return name === "color" || NOTATIONS.has(name)
    ? input.call(name, (inner) => functionalColor(inner, name))
    : undefined;
}

function spaceColor(input: Reader): SpaceColor | undefined {
  return colorFunction(input) ?? mapped(otherColor, fromColor)(input);
}

/** The arguments of `light-dark()`, of which a print takes the first. */
export function lightOf<Value>(parser: Parser<Value>): Parser<Value> {
  return mapped(commaList(parser), (values) => (values.length === 2 ? values[0] : undefined));
}

const lightVariant = lightOf(color);

export function color(input: Reader): Color | undefined {
  const found = colorFunction(input);
  return found ? toColor(found) : otherColor(input);
}

/** It must not try `colorFunction` again, or each level of a nested colour that is invalid would double the work. */
function otherColor(input: Reader): Color | undefined {
  const token = input.peek();
  if (token?.type === "hash") return input.accept(hexColor(token.text));
  if (token?.type === "ident") {
    if (token.name === "currentcolor") return input.accept(input.context.currentColor());
    return input.accept(token.name === "transparent" ? TRANSPARENT : namedColor(token.name));
  }
  return input.call("light-dark", lightVariant);
}
