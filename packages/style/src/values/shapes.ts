import { fromEnd, length, lengthPercentage, nonNegativeLengthPercentage } from "./numeric.js";
import { CENTER, position } from "./position.js";
import {
  after,
  anyOrder,
  commaList,
  either,
  keywords,
  mapped,
  type Parser,
  type Reader,
  repeated,
  sides,
  string,
  url,
} from "./reader.js";
import {
  type BasicShape,
  type ClipPath,
  type CornerRadius,
  type FillRule,
  type LengthPercentage,
  type Position,
  resolveLength,
  type Sides,
} from "./types.js";

const SQUARE_CORNERS: readonly CornerRadius[] = Array.from({ length: 4 }, () => ({ x: 0, y: 0 }));
const radiusSides = sides(nonNegativeLengthPercentage);
const shapeRadius = either(nonNegativeLengthPercentage, keywords("closest-side", "farthest-side"));

function cornerRadii(input: Reader): readonly CornerRadius[] | undefined {
  if (!input.keyword("round")) return SQUARE_CORNERS;
  const x = radiusSides(input);
  const y = after("/", radiusSides)(input) ?? x;
  return x && y && (["top", "right", "bottom", "left"] as const).map((corner) => ({ x: x[corner], y: y[corner] }));
}

function rectangle(parseInsets: Parser<Sides<LengthPercentage>>): Parser<BasicShape> {
  return (input) => {
    const [insets, radii] = [parseInsets(input), cornerRadii(input)];
    return insets && radii && { type: "inset", insets, radii };
  };
}

const edgeInsets = mapped(repeated(either(lengthPercentage, keywords("auto")), 4), (edges) => {
  if (edges.length < 4) return undefined;
  const [top, right, bottom, left] = edges.map((edge, index) => {
    if (edge === "auto") return 0;
    return index === 1 || index === 2 ? fromEnd(edge) : edge;
  });
  return { top, right, bottom, left };
});

function beyond(start: LengthPercentage, size: LengthPercentage): LengthPercentage {
  return { percent: 0, calc: (base) => base - resolveLength(start, base) - resolveLength(size, base) };
}

const sizedInsets = mapped(repeated(lengthPercentage, 4), ([left, top, width, height]) =>
  height === undefined ? undefined : { top, right: beyond(left, width), bottom: beyond(top, height), left },
);

/** `at <position>`, or the centre. */
export const centerPosition: Parser<Position> = (input) => (input.keyword("at") ? position(input) : CENTER);

const point = mapped(repeated(lengthPercentage, 2), ([x, y]) => (y === undefined ? undefined : { x, y }));

function leadingFillRule(input: Reader): FillRule {
  const rule = input.attempt(() => {
    const name = input.keyword("nonzero", "evenodd");
    return input.delimiter(",") ? name : undefined;
  });
  return rule ?? "nonzero";
}

const SHAPES = new Map(
  Object.entries<Parser<BasicShape>>({
    inset: rectangle(sides(lengthPercentage)),
    rect: rectangle(edgeInsets),
    xywh: rectangle(sizedInsets),
    circle(input) {
      const [radius = "closest-side", center] = [shapeRadius(input), centerPosition(input)];
      return center && { type: "circle", radius, center };
    },
    ellipse(input) {
      const [x, y] = repeated(shapeRadius, 2)(input) ?? ["closest-side", "closest-side"];
      const center = centerPosition(input);
      return center && y !== undefined ? { type: "ellipse", radii: { x, y }, center } : undefined;
    },
    polygon(input) {
      const [fillRule, points] = [leadingFillRule(input), commaList(point)(input)];
      return points && { type: "polygon", fillRule, points };
    },
    path(input) {
      const [fillRule, data] = [leadingFillRule(input), string(input)];
      return data ? { type: "path", fillRule, data } : undefined;
    },
  }),
);

/** https://drafts.csswg.org/css-shapes/#supported-basic-shapes */
const basicShape: Parser<BasicShape> = (input) => {
  const name = input.peek()?.name ?? "";
  const parse = SHAPES.get(name);
  return parse && input.call(name, parse);
};

const geometryBox = keywords(
  "margin-box",
  "border-box",
  "padding-box",
  "content-box",
  "fill-box",
  "stroke-box",
  "view-box",
);

export const clipPath: Parser<ClipPath> = either(
  mapped(url, (reference): ClipPath => ({ type: "url", url: reference })),
  mapped(
    anyOrder({ shape: basicShape, box: geometryBox }),
    ({ shape, box = "border-box" }): ClipPath => ({ type: "shape", shape, box }),
  ),
);

const clipEdge = either(length, keywords("auto"));

const clipEdges: Parser<Sides<number | "auto">> = (input) => {
  const edges = (input.tokens.length > 4 ? commaList(clipEdge) : repeated(clipEdge))(input);
  return edges?.length === 4 ? { top: edges[0], right: edges[1], bottom: edges[2], left: edges[3] } : undefined;
};

/** Offsets from the top and left border edges. */
export const clipRectangle: typeof clipEdges = (input) => input.call("rect", clipEdges);
