// The faces of the `fonts` option.
import { FulgurError, type FontFile as GivenFont, type Limits } from "@fulgur/api";
import { describeFont, type FontDescription, openWithFontkit } from "../faces/describe.js";
import { faceOfFileName } from "../faces/file-name.js";
import type { FontStore, StoredFonts } from "../faces/font-store.js";
import { readTables, reasonOf } from "../faces/sfnt.js";
import type { Candidate } from "./candidate.js";

/** One font under one family name. A font is registered under each name inside it, and under its file's. */
export interface RegisteredFace extends Candidate {
  readonly family: string;
  readonly localNames: readonly string[];
  /** Unpacked; with `index`, the font in a collection. */
  readonly bytes: Uint8Array;
  readonly index: number;
}

export const nameOf = ({ path }: GivenFont) => path ?? "given as bytes";

export async function registerFont(given: GivenFont, store: FontStore, limits: Limits): Promise<RegisteredFace[]> {
  const name = nameOf(given);
  try {
    const stored = await store.get(given.bytes, name, limits);
    const fonts = openWithFontkit(stored.bytes);
    return fonts.flatMap((font, index) => {
      readTables(stored.bytes, index);
      const description = describeFont(font, index);
      const faces = description.families.map((family) => faceOf(stored, family, description));
      if (!given.path || fonts.length > 1) return faces;
      const { family, weight, isItalic } = faceOfFileName(given.path);
      const isVariable = description.weight[0] < description.weight[1];
      const named = faceOf(stored, family, {
        ...description,
        isItalic,
        weight: isVariable ? description.weight : [weight, weight],
      });
      return [...faces, named];
    });
  } catch (cause) {
    if (cause instanceof FulgurError) throw cause;
    throw new FulgurError(
      "invalid-input",
      `The font ${name} cannot be read: ${reasonOf(cause)}. Replace it, or leave it out of fonts.`,
      { cause },
    );
  }
}

function faceOf(
  stored: StoredFonts,
  family: string,
  { index, weight, stretch, isItalic, localNames }: FontDescription,
): RegisteredFace {
  return {
    key: [stored.digest, index, weight, stretch, isItalic].join(),
    origin: "option",
    family,
    localNames,
    weight,
    stretch,
    isItalic,
    bytes: stored.bytes,
    index,
    open: () => stored.open(index),
  };
}

/** Names match whatever their case and spaces, as a file name does not show where its words end. */
export function familyKey(family: string): string {
  return family.toLowerCase().replace(/[\s_-]/g, "");
}
