import { nonNegativeLengthPercentage } from "../../values/numeric.js";
import { position, splitPosition } from "../../values/position.js";
import { after, anyOrder, commaList, mapped, type Parser } from "../../values/reader.js";
import { LAYER } from "../paint.js";
import {
  captured,
  type Expansion,
  fourSides,
  joinLayers,
  type Shorthand,
  type Tokens,
  tokensFor,
  twoValues,
  unordered,
} from "./shorthand.js";

const SIDES = ["top", "right", "bottom", "left"];
const LOGICAL_SIDES = ["block-start", "block-end", "inline-start", "inline-end"];
const LINE_PARTS = ["width", "style", "color"];
const BORDER_IMAGE = ["source", "slice", "width", "outset", "repeat"].map((part) => `border-image-${part}`);

const line = (prefix: string) => unordered(...LINE_PARTS.map((part) => `${prefix}-${part}`));

function border(sides: readonly string[], alsoResets: readonly string[] = []): Shorthand {
  return {
    longhands: [...sides.flatMap((side) => LINE_PARTS.map((part) => `border-${side}-${part}`)), ...alsoResets],
    expand: mapped(line("border-top").expand, (values) => sides.flatMap(() => values)),
  };
}

/** `margin`, `margin-block` and `margin-inline`, for the pattern `margin*`. */
function sideFamily(pattern: string, physicalPattern = pattern): [string, Shorthand][] {
  const name = (part: string) => pattern.replace("*", part);
  const axis = (part: string): [string, Shorthand] => [
    name(part),
    twoValues(name(`${part}-start`), name(`${part}-end`)),
  ];
  const physical = SIDES.map((side) => physicalPattern.replace("*", `-${side}`).replace(/^-/, ""));
  return [[name(""), fourSides(physical)], axis("-block"), axis("-inline")];
}

const CORNERS = ["top-left", "top-right", "bottom-right", "bottom-left"].map((corner) => `border-${corner}-radius`);
const radii = fourSides(CORNERS, captured(nonNegativeLengthPercentage)).expand;

const borderRadius: Parser<Expansion> = (input) => {
  const horizontal = radii(input);
  const vertical = after("/", radii)(input);
  return horizontal?.map((x = [], corner) => [...x, ...(vertical?.[corner] ?? [])]);
};

const [imageSource, imageSlice, imageWidth, imageOutset, imageRepeat] = BORDER_IMAGE.map(tokensFor);

const borderImageSizes: Parser<Expansion> = (input) => {
  const slice = imageSlice(input);
  if (!slice || !input.delimiter("/")) return slice && [slice, undefined, undefined];
  const [width, outset] = [imageWidth(input), after("/", imageOutset)(input)];
  return width || outset ? [slice, width, outset] : undefined;
};

const borderImage = mapped(
  anyOrder({ source: imageSource, sizes: borderImageSizes, repeat: imageRepeat }),
  ({ source, sizes = [], repeat }) => [source, sizes[0], sizes[1], sizes[2], repeat],
);

const positionAxes: Parser<readonly Tokens[]> = (input) => {
  const tokens = input.capture(position);
  return tokens && splitPosition(tokens, input.context);
};

const placement: Parser<Expansion> = (input) => {
  const axes = positionAxes(input);
  return axes && [...axes, after("/", captured(LAYER.size))(input)];
};

const backgroundLayer = anyOrder({
  image: captured(LAYER.image),
  placement,
  repeat: captured(LAYER.repeat),
  attachment: captured(LAYER.attachment),
  origin: captured(LAYER.origin),
  clip: captured(LAYER.clip),
  color: tokensFor("background-color"),
});

const LAYER_DEFAULTS = {
  "background-image": "none",
  "background-position-x": "0%",
  "background-position-y": "0%",
  "background-size": "auto",
  "background-repeat": "repeat",
  "background-attachment": "scroll",
  "background-origin": "padding-box",
  "background-clip": "border-box",
};

const background = mapped(commaList(backgroundLayer), (layers) => {
  if (layers.slice(0, -1).some(({ color }) => color)) return undefined;
  const rows = layers.map(({ image, placement: [x, y, size] = [], repeat, attachment, origin, clip = origin }) => [
    image,
    x,
    y,
    size,
    repeat,
    attachment,
    origin,
    clip,
  ]);
  const lists = Object.values(LAYER_DEFAULTS).map((fallback, column) => joinLayers(rows, column, fallback));
  return [...lists, layers.at(-1)?.color];
});

export const BOX_SHORTHANDS: Readonly<Record<string, Shorthand>> = {
  ...Object.fromEntries([
    ...sideFamily("margin*"),
    ...sideFamily("padding*"),
    ...sideFamily("inset*", "*"),
    ...LINE_PARTS.flatMap((part) => sideFamily(`border*-${part}`)),
    ...[...SIDES, ...LOGICAL_SIDES].map((side) => [`border-${side}`, border([side])]),
  ]),
  border: border(SIDES, BORDER_IMAGE),
  "border-block": border(LOGICAL_SIDES.slice(0, 2)),
  "border-inline": border(LOGICAL_SIDES.slice(2)),
  "border-radius": { longhands: CORNERS, expand: borderRadius },
  "border-image": { longhands: BORDER_IMAGE, expand: borderImage },
  outline: line("outline"),
  "column-rule": line("column-rule"),
  overflow: twoValues("overflow-x", "overflow-y"),
  "contain-intrinsic-size": twoValues("contain-intrinsic-width", "contain-intrinsic-height"),
  background: { longhands: [...Object.keys(LAYER_DEFAULTS), "background-color"], expand: background },
  "background-position": {
    longhands: ["background-position-x", "background-position-y"],
    expand: mapped(commaList(positionAxes), (layers) => [joinLayers(layers, 0, "0%"), joinLayers(layers, 1, "0%")]),
  },
  marker: {
    longhands: ["marker-start", "marker-mid", "marker-end"],
    expand: mapped(tokensFor("marker-start"), (marker) => [marker, marker, marker]),
  },
};
