/** Computed values. Lengths are CSS px and angles are degrees, clockwise. */

/** A length that depends on a base which only layout knows. */
export interface Percentage {
  /** 50 for `50%`; 0 when `calc` is set. */
  readonly percent: number;
  /** Set for a math function that mixes percentages with lengths. */
  readonly calc: ((base: number) => number) | undefined;
}

export type LengthPercentage = number | Percentage;

export function percentage(percent: number): Percentage {
  return { percent, calc: undefined };
}

export function resolveLength(value: LengthPercentage, base: number): number {
  if (typeof value === "number") return value;
  return value.calc === undefined ? (base * value.percent) / 100 : value.calc(base);
}

/** sRGB channels from 0 to 255, and alpha from 0 to 1. */
export interface Color {
  readonly r: number;
  readonly g: number;
  readonly b: number;
  readonly a: number;
}

/** Interned, so it can be a `Map` key: the styles of a document share one object for a reference and base, as do its elements. */
export interface Url {
  readonly reference: string;
  readonly base: string;
}

export interface Pair<Value> {
  readonly x: Value;
  readonly y: Value;
}

export interface Sides<Value> {
  readonly top: Value;
  readonly right: Value;
  readonly bottom: Value;
  readonly left: Value;
}

/** Offsets from the top left corner. */
export type Position = Pair<LengthPercentage>;
export type CornerRadius = Pair<LengthPercentage>;

export type IntrinsicSize = "min-content" | "max-content" | "fit-content" | "stretch";
export type Size = LengthPercentage | "auto" | IntrinsicSize;
export type MaxSize = LengthPercentage | "none" | IntrinsicSize;

export interface AspectRatio {
  /** Width over height. */
  readonly ratio: number;
  /** `auto 4 / 3`: a natural ratio wins, and the ratio applies to the content box. */
  readonly prefersNatural: boolean;
}

export interface Shadow {
  readonly x: number;
  readonly y: number;
  readonly blur: number;
  readonly spread: number;
  readonly color: Color;
  readonly inset: boolean;
}

/** A stop with two positions is given as two stops. One without a colour is a transition hint. */
export interface GradientStop {
  readonly color: Color | undefined;
  /** In a conic gradient, a number is in degrees and a percentage is of 360. */
  readonly position: LengthPercentage | undefined;
}

export type ColorSpace =
  | "srgb"
  | "srgb-linear"
  | "display-p3"
  | "a98-rgb"
  | "prophoto-rgb"
  | "rec2020"
  | "xyz"
  | "xyz-d50"
  | "xyz-d65"
  | "lab"
  | "oklab"
  | "lch"
  | "oklch"
  | "hsl"
  | "hwb";

export interface ColorInterpolation {
  readonly space: ColorSpace;
  readonly hue: "shorter" | "longer" | "increasing" | "decreasing";
}

interface GradientBase {
  readonly repeating: boolean;
  readonly stops: readonly GradientStop[];
  readonly interpolation: ColorInterpolation;
}

export interface LinearGradient extends GradientBase {
  readonly type: "linear-gradient";
  /** An angle (0 points up), or the corner to point at: x is 1 for right, y is 1 for bottom. */
  readonly direction: number | Pair<1 | -1>;
}

export type RadialExtent = "closest-side" | "closest-corner" | "farthest-side" | "farthest-corner";

export interface RadialGradient extends GradientBase {
  readonly type: "radial-gradient";
  readonly shape: "circle" | "ellipse";
  readonly size: RadialExtent | Pair<LengthPercentage>;
  readonly center: Position;
}

export interface ConicGradient extends GradientBase {
  readonly type: "conic-gradient";
  readonly from: number;
  readonly center: Position;
}

export type Gradient = LinearGradient | RadialGradient | ConicGradient;

export interface UrlImage {
  readonly type: "url";
  readonly url: Url;
  /** Image pixels for each CSS px: 1 unless `image-set()` says otherwise. */
  readonly resolution: number;
}

export type Image = UrlImage | Gradient;

export type BackgroundSize = "cover" | "contain" | Pair<LengthPercentage | "auto">;
export type RepeatStyle = "repeat" | "space" | "round" | "no-repeat";

/** A multiple of the border width, told apart from a length. */
export interface Multiple {
  readonly times: number;
}

export type Matrix = readonly [a: number, b: number, c: number, d: number, e: number, f: number];

/** Only a translation depends on the box, so every other function is given as its matrix. */
export type TransformFunction =
  | { readonly type: "translate"; readonly x: LengthPercentage; readonly y: LengthPercentage }
  | { readonly type: "matrix"; readonly matrix: Matrix };

export type FillRule = "nonzero" | "evenodd";
export type ShapeRadius = LengthPercentage | "closest-side" | "farthest-side";

export type BasicShape =
  | {
      readonly type: "inset";
      readonly insets: Sides<LengthPercentage>;
      /** Clockwise from the top left. */
      readonly radii: readonly CornerRadius[];
    }
  | { readonly type: "circle"; readonly radius: ShapeRadius; readonly center: Position }
  | { readonly type: "ellipse"; readonly radii: Pair<ShapeRadius>; readonly center: Position }
  | { readonly type: "polygon"; readonly fillRule: FillRule; readonly points: readonly Position[] }
  | { readonly type: "path"; readonly fillRule: FillRule; readonly data: string };

export type GeometryBox =
  "margin-box" | "border-box" | "padding-box" | "content-box" | "fill-box" | "stroke-box" | "view-box";

export type ClipPath =
  | { readonly type: "url"; readonly url: Url }
  | { readonly type: "shape"; readonly shape: BasicShape | undefined; readonly box: GeometryBox };

export type SvgPaint =
  "none" | "context-fill" | "context-stroke" | Color | { readonly url: Url; readonly fallback: Color | "none" };

export type TrackBreadth = LengthPercentage | "auto" | "min-content" | "max-content";

/** Every track as `minmax()`: `1fr` is `minmax(auto, 1fr)`, and `fit-content(x)` is `minmax(auto, max-content)`. */
export interface TrackSize {
  readonly min: TrackBreadth;
  readonly max: TrackBreadth | { readonly fr: number };
  readonly fitContent: LengthPercentage | undefined;
}

export type TrackListItem =
  | { readonly type: "names"; readonly names: readonly string[] }
  | { readonly type: "track"; readonly size: TrackSize }
  | {
      readonly type: "repeat";
      readonly count: number | "auto-fill" | "auto-fit";
      readonly items: readonly TrackListItem[];
    };

/** Lines count from 0, and the end is exclusive. */
export interface GridArea {
  readonly rowStart: number;
  readonly rowEnd: number;
  readonly columnStart: number;
  readonly columnEnd: number;
}

export interface GridAreas {
  readonly rows: number;
  readonly columns: number;
  readonly areas: ReadonlyMap<string, GridArea>;
}

export type GridLine =
  | "auto"
  | {
      readonly span: boolean;
      /** Undefined for a name alone, which may also name an area. A span always has one. */
      readonly integer: number | undefined;
      readonly name: string | undefined;
    };

/** The `position` of `last baseline` is `last-baseline`; that of `first baseline` is `baseline`. */
export interface Alignment<Keyword extends string> {
  readonly position: Keyword;
  readonly overflow: "safe" | "unsafe" | "legacy" | undefined;
}

/** The name of a counter style, or an anonymous one from `symbols()`. */
export type CounterStyleName =
  | string
  | {
      readonly system: "cyclic" | "numeric" | "alphabetic" | "symbolic" | "fixed";
      readonly symbols: readonly string[];
    };

export type ListStyleType = CounterStyleName | { readonly text: string };

export interface CounterChange {
  readonly name: string;
  readonly value: number;
  /** `reversed(name)` without a number: the start is counted from the items, and `value` is 0. */
  readonly countsItems: boolean;
  readonly reversed: boolean;
}

export type PageAssignment = "first" | "start" | "last" | "first-except";
export type ContentPart = "text" | "before" | "after" | "first-letter" | "marker";

/** `attr()` has already been replaced by its text. `target` is a URL as written, such as `#intro`. */
export type ContentItem =
  | { readonly type: "text"; readonly text: string }
  | { readonly type: "image"; readonly image: Image }
  | { readonly type: "quote"; readonly quote: "open-quote" | "close-quote" | "no-open-quote" | "no-close-quote" }
  | {
      readonly type: "counter";
      readonly name: string;
      /** Set for `counters()`. */
      readonly separator: string | undefined;
      readonly style: CounterStyleName;
    }
  | {
      readonly type: "target-counter";
      readonly target: string;
      readonly name: string;
      /** Set for `target-counters()`. */
      readonly separator: string | undefined;
      readonly style: CounterStyleName;
    }
  | { readonly type: "target-text"; readonly target: string; readonly part: ContentPart }
  | { readonly type: "string" | "element"; readonly name: string; readonly assignment: PageAssignment }
  | { readonly type: "leader"; readonly text: string }
  | { readonly type: "content"; readonly part: ContentPart };

export interface StringAssignment {
  readonly name: string;
  readonly content: readonly ContentItem[];
}

export interface DecorationLines {
  readonly underline: boolean;
  readonly overline: boolean;
  readonly lineThrough: boolean;
}

/** A decoration as the box that asked for it defines it. Descendants share the very same object. */
export interface TextDecoration extends DecorationLines {
  readonly style: "solid" | "double" | "dotted" | "dashed" | "wavy";
  readonly color: Color;
  readonly thickness: number | "auto" | "from-font";
  readonly underlineOffset: number | "auto";
  readonly underlinePosition: "auto" | "from-font" | "under";
}

/** An OpenType feature or variation axis with its value. */
export interface FontSetting {
  readonly tag: string;
  readonly value: number;
}

export type PageSize = "auto" | "portrait" | "landscape" | { readonly width: number; readonly height: number | "auto" };
