/** The standard name for a label such as "latin1", or `undefined`. https://encoding.spec.whatwg.org/#names-and-labels */
export function encodingName(label: string): string | undefined {
  try {
    return new TextDecoder(label).encoding;
  } catch {
    return undefined;
  }
}

/** Drops a byte-order mark of this encoding, and puts U+FFFD for bytes that are not valid in it. */
export function decodeAs(bytes: Uint8Array, encoding: string): string {
  const decoder = new TextDecoder(encoding);
  // Outside a stream, some releases of Node.js read windows-1252 as ISO-8859-1, which has no € or curly quotes.
  return decoder.encoding === "windows-1252" ? decoder.decode(bytes, { stream: true }) : decoder.decode(bytes);
}
