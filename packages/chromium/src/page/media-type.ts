import type { Resource } from "@fulgur/api";
import { lookup } from "mrmime";

const SNIFFED_LENGTH = 4096;
const SVG_START = /^(?:\s|\uFEFF|<\?.*?\?>|<!--.*?-->|<!DOCTYPE[^[>]*(?:\[.*?\])?\s*>){0,100}<svg[\s>]/is;

/** Chromium knows raster images and fonts by their content, but has to be told of SVG, CSS and scripts. */
export function mediaTypeOf({ url, bytes, contentType }: Resource): string {
  if (contentType) return contentType;
  const start = new TextDecoder().decode(bytes.subarray(0, SNIFFED_LENGTH));
  const type = SVG_START.test(start) ? "image/svg+xml" : lookup(url.replace(/[?#].*/s, ""));
  return type ?? "application/octet-stream";
}

export const toBase64 = ({ buffer, byteOffset, length }: Uint8Array) =>
  Buffer.from(buffer, byteOffset, length).toString("base64");
