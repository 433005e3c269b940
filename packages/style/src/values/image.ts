import { lightOf } from "./color.js";
import { gradient } from "./gradient.js";
import { resolution } from "./numeric.js";
import { anyOrder, commaList, mapped, type Parser, string, url } from "./reader.js";
import type { Image } from "./types.js";

export function isReadableImageType(type = ""): boolean {
  return /^(?:|image\/(?:a?png|jpe?g|gif|webp|svg\+xml))$/i.test(type.trim());
}

/** As Chromium chooses at one device pixel for each px: the least dense that is dense enough, else the densest. */
export function bestForPrint<Option extends { readonly resolution: number }>(
  options: readonly Option[],
): Option | undefined {
  const sorted = options.toSorted((a, b) => a.resolution - b.resolution);
  return sorted.find((option) => option.resolution >= 1) ?? sorted.at(-1);
}

const plainImage: Parser<Image> = (input) => {
  const reference = url(input);
  return reference ? { type: "url", url: reference, resolution: 1 } : gradient(input);
};

const optionDetails = anyOrder({ density: resolution, type: (input) => input.call("type", string) });

const option: Parser<{ image: Image; resolution: number; isReadable: boolean }> = (input) => {
  const reference = string(input);
  const source: Image | undefined =
    reference === undefined ? plainImage(input) : { type: "url", url: input.context.url(reference), resolution: 1 };
  const { density = 1, type = "" } = optionDetails(input) ?? {};
  if (!source || density === 0) return undefined;
  const image = source.type === "url" ? { ...source, resolution: density } : source;
  return { image, resolution: density, isReadable: isReadableImageType(type) };
};

const imageSet = mapped(
  commaList(option),
  (options) => bestForPrint(options.filter(({ isReadable }) => isReadable))?.image,
);

export const image: Parser<Image> = (input) =>
  plainImage(input) ??
  input.call("image-set", imageSet) ??
  input.call("-webkit-image-set", imageSet) ??
  input.call("light-dark", lightImage);

const lightImage = lightOf(image);
