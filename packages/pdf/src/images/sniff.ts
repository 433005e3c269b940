import type { Decoder } from "./raster.js";

export interface RasterFormat {
  readonly name: string;
  readonly signature: RegExp;
  /** Absent for a format that is known only so that a warning can name it. */
  readonly loadDecoder?: () => Promise<{ decode: Decoder }>;
}

/** Signatures are matched against hexadecimal digits. https://mimesniff.spec.whatwg.org/#matching-an-image-type-pattern */
const FORMATS: readonly RasterFormat[] = [
  { name: "PNG", signature: /^89504e470d0a1a0a/, loadDecoder: () => import("./formats/png/index.js") },
  { name: "JPEG", signature: /^ffd8ff/, loadDecoder: () => import("./formats/jpeg.js") },
  { name: "GIF", signature: /^474946383[79]61/, loadDecoder: () => import("./formats/gif.js") },
  { name: "WebP", signature: /^52494646.{8}57454250/, loadDecoder: () => import("./formats/webp.js") },
  { name: "BMP", signature: /^424d/, loadDecoder: () => import("./formats/bmp.js") },
  { name: "AVIF", signature: /^.{8}66747970617669(?:66|73)/ },
  { name: "HEIF", signature: /^.{8}66747970(?:686569|6d6966)/ },
  { name: "ICO", signature: /^00000[12]00/, loadDecoder: () => import("./formats/ico.js") },
  { name: "JPEG XL", signature: /^(?:ff0a|0000000c4a584c20)/ },
  { name: "JPEG 2000", signature: /^0000000c6a502020/ },
  { name: "TIFF", signature: /^(?:49492a00|4d4d002a)/ },
  { name: "PDF", signature: /^25504446/ },
  { name: "Windows Metafile", signature: /^(?:d7cdc69a|01000000.{72}20454d46)/ },
];

export function rasterFormatOf(bytes: Buffer): RasterFormat | undefined {
  const start = bytes.toString("hex", 0, 44);
  return FORMATS.find(({ signature }) => signature.test(start));
}

export function isGzip(bytes: Buffer): boolean {
  return bytes[0] === 0x1f && bytes[1] === 0x8b;
}

/** Dropping byte-order marks and zero bytes lets this see the markup of UTF-16 too. */
export function isMarkup(bytes: Buffer): boolean {
  return /^[\s\0\xef\xbb\xbf\xfe\xff]*</.test(bytes.toString("latin1", 0, 1024));
}
