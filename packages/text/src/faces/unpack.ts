import { constants, inflateSync } from "node:zlib";
import { type Limits, limitError } from "@fulgur/api";
import { formatOf, HEADER_SIZE, TABLE_RECORD_SIZE, viewOf } from "./sfnt.js";

const WOFF_HEADER_SIZE = 44;
const WOFF_RECORD_SIZE = 20;

/** The size that a font says it has when unpacked. */
export function declaredSize(bytes: Uint8Array): number {
  return formatOf(bytes).startsWith("woff") ? viewOf(bytes).getUint32(16) : bytes.length;
}

export function checkFontSize(size: number, name: string, limits: Limits): void {
  if (size > limits.maxFontBytes) throw limitError(limits, "maxFontBytes", `The font ${name}, at ${size} bytes,`);
}

export async function unpack(bytes: Uint8Array): Promise<Uint8Array> {
  const format = formatOf(bytes);
  if (format === "woff") return unpackWoff(bytes);
  if (format !== "woff2") return bytes;
  const { default: decompress } = await import("woff2-encoder/decompress");
  // The decoder returns a view of its own memory, which the next font overwrites.
  return Uint8Array.from(await decompress(bytes));
}

/** https://www.w3.org/TR/WOFF/#OverallStructure */
function unpackWoff(woff: Uint8Array): Uint8Array {
  const source = viewOf(woff);
  const count = source.getUint16(12);
  const font = new Uint8Array(declaredSize(woff) + 4 * count);
  const target = viewOf(font);
  target.setUint32(0, source.getUint32(4));
  target.setUint16(4, count);
  let end = HEADER_SIZE + count * TABLE_RECORD_SIZE;
  for (let table = 0; table < count; table++) {
    const field = (place: number) => source.getUint32(WOFF_HEADER_SIZE + table * WOFF_RECORD_SIZE + 4 * place);
    const [tag, offset, packedLength, length, checksum] = [0, 1, 2, 3, 4].map(field);
    if (offset + packedLength > woff.length) throw new Error("it is cut short");
    const packed = woff.subarray(offset, offset + packedLength);
    if (packedLength > length || end + length > font.length) throw new Error("it is larger than its header says");
    // One chunk that holds it all spares a copy.
    const options = { maxOutputLength: length, chunkSize: length + constants.Z_MIN_CHUNK };
    font.set(packedLength < length ? inflateSync(packed, options) : packed, end);
    [tag, checksum, end, length].forEach((value, place) => {
      target.setUint32(HEADER_SIZE + table * TABLE_RECORD_SIZE + 4 * place, value);
    });
    end += Math.ceil(length / 4) * 4;
  }
  return font.subarray(0, end);
}
