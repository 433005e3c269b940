import * as culori from "culori/fn";
import type { Color, ColorInterpolation, ColorSpace } from "./types.js";

export type Channels = readonly [number, number, number];

/** A colour in the space it was written in. `NaN` is a missing channel. */
export interface SpaceColor {
  readonly space: ColorSpace;
  readonly channels: Channels;
  readonly alpha: number;
}

interface Rgb {
  r: number;
  g: number;
  b: number;
}

interface Conversion {
  toRgb(channels: Channels): Rgb;
  fromRgb(rgb: Rgb): Channels;
}

const rgb = ([r, g, b]: Channels) => ({ r, g, b });
const xyz = ([x, y, z]: Channels) => ({ x, y, z });
const lab = ([l, a, b]: Channels) => ({ l, a, b });
const rgbChannels = ({ r, g, b }: Rgb): Channels => [r, g, b];
const xyzChannels = ({ x, y, z }: ReturnType<typeof xyz>): Channels => [x, y, z];
const labChannels = ({ l, a, b }: ReturnType<typeof lab>): Channels => [l, a, b];

function polar(rectangular: Conversion, greyChroma: number): Conversion {
  return {
    toRgb: ([l, c, h]) => rectangular.toRgb([l, c * Math.cos((h * Math.PI) / 180), c * Math.sin((h * Math.PI) / 180)]),
    fromRgb(color) {
      const [l, a, b] = rectangular.fromRgb(color);
      const chroma = Math.hypot(a, b);
      return [l, chroma, chroma < greyChroma ? Number.NaN : ((Math.atan2(b, a) * 180) / Math.PI + 360) % 360];
    },
  };
}

function throughXyz(
  toXyz: (color: Rgb) => ReturnType<typeof xyz>,
  fromXyz: (color: ReturnType<typeof xyz>) => Rgb,
): Conversion {
  return {
    toRgb: (channels) => culori.convertXyz65ToRgb(toXyz(rgb(channels))),
    fromRgb: (color) => rgbChannels(fromXyz(culori.convertRgbToXyz65(color))),
  };
}

const CIE_LAB: Conversion = {
  toRgb: (channels) => culori.convertLabToRgb(lab(channels)),
  fromRgb: (color) => labChannels(culori.convertRgbToLab(color)),
};
const OKLAB: Conversion = {
  toRgb: (channels) => culori.convertOklabToRgb(lab(channels)),
  fromRgb: (color) => labChannels(culori.convertRgbToOklab(color)),
};
const XYZ_D65: Conversion = {
  toRgb: (channels) => culori.convertXyz65ToRgb(xyz(channels)),
  fromRgb: (color) => xyzChannels(culori.convertRgbToXyz65(color)),
};

const CONVERSIONS: Readonly<Record<ColorSpace, Conversion>> = {
  srgb: { toRgb: rgb, fromRgb: rgbChannels },
  "srgb-linear": {
    toRgb: (channels) => culori.convertLrgbToRgb(rgb(channels)),
    fromRgb: (color) => rgbChannels(culori.convertRgbToLrgb(color)),
  },
  "display-p3": throughXyz(culori.convertP3ToXyz65, culori.convertXyz65ToP3),
  "a98-rgb": throughXyz(culori.convertA98ToXyz65, culori.convertXyz65ToA98),
  rec2020: throughXyz(culori.convertRec2020ToXyz65, culori.convertXyz65ToRec2020),
  "prophoto-rgb": {
    toRgb: (channels) => culori.convertXyz50ToRgb(culori.convertProphotoToXyz50(rgb(channels))),
    fromRgb: (color) => rgbChannels(culori.convertXyz50ToProphoto(culori.convertRgbToXyz50(color))),
  },
  xyz: XYZ_D65,
  "xyz-d65": XYZ_D65,
  "xyz-d50": {
    toRgb: (channels) => culori.convertXyz50ToRgb(xyz(channels)),
    fromRgb: (color) => xyzChannels(culori.convertRgbToXyz50(color)),
  },
  lab: CIE_LAB,
  oklab: OKLAB,
  lch: polar(CIE_LAB, 0.02),
  oklch: polar(OKLAB, 0.0002),
  hsl: {
    toRgb: ([h, s, l]) => culori.convertHslToRgb({ h, s: s / 100, l: l / 100 }),
    fromRgb(color) {
      const { h = Number.NaN, s, l } = culori.convertRgbToHsl(color);
      return [h, s * 100, l * 100];
    },
  },
  hwb: {
    toRgb: ([h, w, b]) => culori.convertHwbToRgb({ h, w: w / 100, b: b / 100 }),
    fromRgb(color) {
      const { h = Number.NaN, w, b } = culori.convertRgbToHwb(color);
      return [h, w * 100, b * 100];
    },
  },
};

export const COLOR_SPACES = Object.keys(CONVERSIONS) as readonly ColorSpace[];

export function hueIndex(space: ColorSpace): number | undefined {
  if (space === "hsl" || space === "hwb") return 0;
  return space === "lch" || space === "oklch" ? 2 : undefined;
}

function toRgb({ space, channels: [a, b, c] }: SpaceColor): Rgb {
  return CONVERSIONS[space].toRgb([a || 0, b || 0, c || 0]);
}

export function channelsIn(space: ColorSpace, color: SpaceColor): Channels {
  return color.space === space ? color.channels : CONVERSIONS[space].fromRgb(toRgb(color));
}

export function fromColor({ r, g, b, a }: Color): SpaceColor {
  return { space: "srgb", channels: [r / 255, g / 255, b / 255], alpha: a };
}

/** Channels outside sRGB are clipped, as Chromium does. */
export function toColor(color: SpaceColor): Color {
  const byte = (channel: number) => Math.round(Math.min(Math.max(channel || 0, 0), 1) * 255 + 1e-9);
  const { r, g, b } = toRgb(color);
  return { r: byte(r), g: byte(g), b: byte(b), a: Math.min(Math.max(color.alpha || 0, 0), 1) };
}

/** https://drafts.csswg.org/css-color/#hue-interpolation */
function hueDistance(from: number, to: number, method: ColorInterpolation["hue"]): number {
  const increasing = (((to - from) % 360) + 360) % 360;
  if (method === "increasing") return increasing;
  if (method === "decreasing") return increasing === 0 ? 0 : increasing - 360;
  if (method === "shorter") return increasing > 180 ? increasing - 360 : increasing;
  return increasing > 0 && increasing < 180 ? increasing - 360 : increasing || 360;
}

/** https://drafts.csswg.org/css-color/#interpolation, with premultiplied alpha. */
export function interpolate(from: SpaceColor, to: SpaceColor, amount: number, method: ColorInterpolation): SpaceColor {
  const { space } = method;
  const present = (own: number, other: number) => (Number.isNaN(own) ? other : own);
  const [fromAlpha, toAlpha] = [present(from.alpha, to.alpha), present(to.alpha, from.alpha)];
  const alpha = fromAlpha + (toAlpha - fromAlpha) * amount;
  const weight = alpha > 0 ? (toAlpha * amount) / alpha : amount;
  const [starts, ends] = [channelsIn(space, from), channelsIn(space, to)];
  const channel = (index: number) => {
    const [start, end] = [present(starts[index], ends[index]), present(ends[index], starts[index])];
    if (index === hueIndex(space)) return start + hueDistance(start, end, method.hue) * amount;
    return start + (end - start) * weight;
  };
  return { space, channels: [channel(0), channel(1), channel(2)], alpha };
}

/** The colour `amount` (0 to 1) of the way from one to the other. */
export function mixColors(from: Color, to: Color, amount: number, method: ColorInterpolation): Color {
  return toColor(interpolate(fromColor(from), fromColor(to), amount, method));
}
