import { decodeKorean } from "./korean.js";

/** Names that Windows and Python use, and the standard lacks. */
const ALIASES = new Map([
  ["cp874", "windows-874"],
  ["cp932", "shift_jis"],
  ["cp936", "gbk"],
  ["cp949", "euc-kr"],
  ["cp950", "big5"],
  ["latin-1", "windows-1252"],
]);

/** The standard name for a label such as "latin1", or `undefined`. https://encoding.spec.whatwg.org/#names-and-labels */
export function encodingName(label: string): string | undefined {
  try {
    return new TextDecoder(ALIASES.get(label.toLowerCase().replace(/^cp-/, "cp")) ?? label).encoding;
  } catch {
    return undefined;
  }
}

/** The standard name of the `charset` in a Content-Type, if it has a known one. */
export function charsetOf(contentType = ""): string | undefined {
  const label = /charset\s*=\s*["']?([^\s;"']+)/i.exec(contentType)?.[1];
  return label && encodingName(label);
}

/** Drops a byte-order mark of this encoding, and puts U+FFFD for bytes that are not valid in it. */
export function decodeAs(bytes: Uint8Array, encoding: string): string {
  const decoder = new TextDecoder(encoding);
  if (decoder.encoding === "euc-kr") return decodeKorean(bytes);
  // Outside a stream, some releases of Node.js read windows-1252 as ISO-8859-1, which has no € or curly quotes.
  return decoder.encoding === "windows-1252" ? decoder.decode(bytes, { stream: true }) : decoder.decode(bytes);
}
