import type { NaturalSize } from "@fulgur/layout";
import type { ComputedStyle } from "@fulgur/style";
import type { SvgView } from "../svg/view.js";
import type { Raster } from "./raster.js";

type ImageOrientation = ComputedStyle["imageOrientation"];

/** From this value on, an EXIF orientation turns the picture on its side. */
const FIRST_SIDEWAYS = 5;

export class RasterImage {
  readonly kind = "raster";
  /** For messages. */
  readonly name: string;
  /** Equal for equal files. */
  readonly digest: string;
  readonly raster: Raster;

  constructor(name: string, digest: string, raster: Raster) {
    this.name = name;
    this.digest = digest;
    this.raster = raster;
  }

  /** As in EXIF, from 1 to 8. */
  orientation(property: ImageOrientation): number {
    return property === "none" ? 1 : (this.raster.orientation ?? 1);
  }

  naturalSize(property: ImageOrientation): NaturalSize {
    const { raster } = this;
    const isSideways = this.orientation(property) >= FIRST_SIDEWAYS;
    const [width, height] = isSideways ? [raster.height, raster.width] : [raster.width, raster.height];
    return { width, height, ratio: width / height };
  }
}

export type Image = RasterImage | SvgView;
