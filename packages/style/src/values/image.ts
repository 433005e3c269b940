import { gradient } from "./gradient.js";
import { resolution } from "./numeric.js";
import { anyOrder, commaList, mapped, type Parser, string, url } from "./reader.js";
import type { Image } from "./types.js";

const UNREADABLE_TYPE = /^image\/(?:avif|jxl|heic|heif)$/i;

const plainImage: Parser<Image> = (input) => {
  const reference = url(input);
  return reference ? { type: "url", url: reference, resolution: 1 } : gradient(input);
};

const optionDetails = anyOrder({ density: resolution, type: (input) => input.call("type", string) });

const option: Parser<{ image: Image; density: number; isReadable: boolean }> = (input) => {
  const reference = string(input);
  const source: Image | undefined =
    reference === undefined ? plainImage(input) : { type: "url", url: input.context.url(reference), resolution: 1 };
  const { density = 1, type = "" } = optionDetails(input) ?? {};
  if (!source || density === 0) return undefined;
  const image = source.type === "url" ? { ...source, resolution: density } : source;
  return { image, density, isReadable: !UNREADABLE_TYPE.test(type) };
};

/** As Chromium chooses at one device pixel for each px: the least dense that is dense enough, else the densest. */
const imageSet = mapped(commaList(option), (options) => {
  const readable = options.filter(({ isReadable }) => isReadable).sort((a, b) => a.density - b.density);
  return (readable.find(({ density }) => density >= 1) ?? readable.at(-1))?.image;
});

export const image: Parser<Image> = (input) =>
  plainImage(input) ?? input.call("image-set", imageSet) ?? input.call("-webkit-image-set", imageSet);
