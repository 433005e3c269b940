// https://drafts.csswg.org/css-images/#sizing
import type { NaturalSize } from "@fulgur/layout";
import type { Size } from "../canvas/index.js";

export const NO_NATURAL_SIZE: NaturalSize = { width: undefined, height: undefined, ratio: undefined };

export function scaleNaturalSize({ width, height, ratio }: NaturalSize, factor: number): NaturalSize {
  return { width: width && width * factor, height: height && height * factor, ratio };
}

export function fitSize(ratio: number | undefined, { width, height }: Size, fit: "contain" | "cover"): Size {
  if (!ratio) return { width, height };
  const isWider = ratio * height > width;
  return isWider === (fit === "contain") ? { width, height: width / ratio } : { width: height * ratio, height };
}

/** The default sizing algorithm. */
export function concreteSize(specified: Partial<Size>, natural: NaturalSize, fallback: Size): Size {
  const { ratio } = natural;
  const isFree = specified.width === undefined && specified.height === undefined;
  const { width, height } = isFree ? natural : specified;
  if (width !== undefined) {
    return { width, height: height ?? (ratio ? width / ratio : (natural.height ?? fallback.height)) };
  }
  if (height !== undefined) return { width: ratio ? height * ratio : (natural.width ?? fallback.width), height };
  return fitSize(ratio, fallback, "contain");
}
