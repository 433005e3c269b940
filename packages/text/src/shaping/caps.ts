// https://drafts.csswg.org/css-fonts-4/#font-variant-caps-prop
import type { FontFile } from "../faces/font-file.js";
import type { FontCaps, FontRequest } from "../request.js";

const SMALL_CAPS_SCALE = 0.7;

/** The sets of features that give each value, best first. */
const FEATURES: Readonly<Record<FontCaps, readonly (readonly string[])[]>> = {
  normal: [[]],
  "small-caps": [["smcp"]],
  "all-small-caps": [["smcp", "c2sc"]],
  "petite-caps": [["pcap"], ["smcp"]],
  "all-petite-caps": [
    ["pcap", "c2pc"],
    ["smcp", "c2sc"],
  ],
  unicase: [["unic"]],
  "titling-caps": [["titl"], []],
};

/** Undefined if the font lacks them. */
export function capsFeatures(caps: FontCaps, file: FontFile): readonly string[] | undefined {
  return FEATURES[caps].find((tags) => tags.every((tag) => file.hasFeature(tag)));
}

/** Whether a cluster is drawn as a smaller capital, in a font without the feature. */
export function isMadeSmall(cluster: string, caps: FontCaps): boolean {
  if (caps.startsWith("all-")) return true;
  return caps === "unicase" ? cluster !== cluster.toLowerCase() : cluster !== cluster.toUpperCase();
}

/** Chromium rounds the smaller size to whole px. */
export function smallCapsScale({ size }: FontRequest): number {
  return size > 0 ? Math.max(1, Math.round(size * SMALL_CAPS_SCALE)) / size : SMALL_CAPS_SCALE;
}

/** Capitals of the same length as the text, so that clusters still point into it: `ß` stays. */
export function sameLengthCapitals(text: string): string {
  return text.replace(/./gsu, (character) =>
    character.toUpperCase().length === character.length ? character.toUpperCase() : character,
  );
}
