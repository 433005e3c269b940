import type { Samples } from "./raster.js";

const HEADER_SIZE = 128;
const SPACES = { 1: "GRAY", 3: "RGB ", 4: "CMYK" };
const USABLE_CLASSES = ["scnr", "mntr", "prtr", "spac"];
const SRGB_NAMES = [Buffer.from("sRGB"), Buffer.from("sRGB", "utf16le")];

export function colorComponents(samples: Samples): 1 | 3 | 4 {
  return samples.palette ? 3 : samples.components;
}

function description(profile: Buffer): Buffer | undefined {
  const tableEnd = Math.min(profile.length, HEADER_SIZE + 4 + 12 * profile.readUInt32BE(HEADER_SIZE));
  for (let tag = HEADER_SIZE + 4; tag + 12 <= tableEnd; tag += 12) {
    if (profile.toString("latin1", tag, tag + 4) !== "desc") continue;
    const start = profile.readUInt32BE(tag + 4);
    return profile.subarray(start, start + profile.readUInt32BE(tag + 8));
  }
  return undefined;
}

/**
 * The profile, if it is whole, fits the samples and changes their colours: the page is sRGB already.
 * https://www.color.org/specification/ICC.1-2022-05.pdf, section 7.2
 */
export function profileWorthEmbedding(profile: Buffer | undefined, samples: Samples): Uint8Array | undefined {
  if (!profile || profile.length < HEADER_SIZE + 4 || profile.readUInt32BE(0) > profile.length) return undefined;
  const field = (offset: number) => profile.toString("latin1", offset, offset + 4);
  const fits = field(36) === "acsp" && USABLE_CLASSES.includes(field(12));
  if (!fits || field(16) !== SPACES[colorComponents(samples)]) return undefined;
  const name = description(profile);
  return SRGB_NAMES.some((srgb) => name?.includes(srgb)) ? undefined : profile;
}
