// Image XObjects: ISO 32000-1, 8.9.5.

import type { Size } from "../canvas/index.js";
import type { Dictionary, PdfFile, Ref, Value } from "../writer/index.js";
import { colorComponents } from "./icc.js";
import type { RasterImage } from "./image.js";
import type { Samples } from "./raster.js";

const DEVICE_SPACES = { 1: "DeviceGray", 3: "DeviceRGB", 4: "DeviceCMYK" };
const INVERTED_CMYK = [1, 0, 1, 0, 1, 0, 1, 0];
const PROFILE_VERSION_OFFSET = 8;

function encodingOf({ encoding, components, bitsPerComponent }: Samples, { width }: Size): Dictionary {
  if (encoding !== "png") {
    return { Filter: "DCTDecode", DecodeParms: encoding === "jpeg-rgb" ? { ColorTransform: 0 } : undefined };
  }
  const DecodeParms = { Predictor: 15, Colors: components, BitsPerComponent: bitsPerComponent, Columns: width };
  return { Filter: "FlateDecode", DecodeParms };
}

function addSamples(file: PdfFile, samples: Samples, size: Size, entries: Dictionary): Ref {
  const dictionary = {
    Subtype: "Image",
    Width: size.width,
    Height: size.height,
    BitsPerComponent: samples.bitsPerComponent,
    Decode: samples.inverted ? INVERTED_CMYK : undefined,
    ...encodingOf(samples, size),
    ...entries,
  };
  return file.addStream(dictionary, samples.data);
}

function baseColorSpace(file: PdfFile, { name, raster: { color, iccProfile } }: RasterImage): Value {
  const components = colorComponents(color);
  // PDF 1.4, on which PDF/A-1 stands, predates version 4 of ICC.
  const newestVersion = file.archivalPart === 1 ? 2 : 4;
  if (iccProfile && iccProfile[PROFILE_VERSION_OFFSET] <= newestVersion) {
    const key = `profile ${Buffer.from(iccProfile).toString("latin1")}`;
    return ["ICCBased", file.shared(key, () => file.addStream({ N: components }, iccProfile))];
  }
  if (components === 4) file.declare("cmyk", `The image ${name}`);
  return DEVICE_SPACES[components];
}

function colorSpace(file: PdfFile, image: RasterImage): Value {
  const base = baseColorSpace(file, image);
  const { palette } = image.raster.color;
  return palette ? ["Indexed", base, palette.length / 3 - 1, file.addStream({}, palette)] : base;
}

/** The image's object, which is written on first use. */
export function embed(file: PdfFile, image: RasterImage, isSmooth: boolean): Ref {
  const Interpolate = (isSmooth && !file.archivalPart) || undefined;
  return file.shared(`image ${image.digest} ${Interpolate}`, () => {
    const { raster } = image;
    if (raster.alpha) file.declare("transparency", `The image ${image.name}`);
    const SMask = raster.alpha && addSamples(file, raster.alpha, raster, { ColorSpace: "DeviceGray", Interpolate });
    return addSamples(file, raster.color, raster, { ColorSpace: colorSpace(file, image), SMask, Interpolate });
  });
}
