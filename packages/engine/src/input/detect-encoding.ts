// What bytes show of their encoding for certain.
import { isUtf8 } from "node:buffer";
import { decodeAs } from "@fulgur/api";

export function markedEncoding(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) return "utf-8";
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  return undefined;
}

/** Without a mark, UTF-16 shows in the zero half of every ASCII character. */
export function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const length = Math.min(bytes.length, 512);
  const zeros = [0, 0];
  for (let index = 0; index < length; index++) if (bytes[index] === 0) zeros[index % 2]++;
  const [even, odd] = zeros;
  if (Math.max(even, odd) <= length / 8 || Math.min(even, odd) > Math.max(even, odd) / 8) return undefined;
  return odd > even ? "utf-16le" : "utf-16be";
}

export function isValidIn(bytes: Uint8Array, encoding: string): boolean {
  if (encoding === "utf-8") return isUtf8(bytes);
  // `TextDecoder` knows only a part of it.
  if (encoding === "euc-kr") return !decodeAs(bytes, encoding).includes("\ufffd");
  try {
    new TextDecoder(encoding, { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}
