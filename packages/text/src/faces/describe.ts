// What the fonts of a file call themselves, and what they cover. fontkit is only loaded for this.
import { createRequire } from "node:module";
import type * as Fontkit from "fontkit";
import type { Traits } from "../matching/traits.js";

export interface FontDescription extends Traits {
  /** The font's place in a collection. */
  readonly index: number;
  /** The typographic family first, then the legacy one. */
  readonly families: readonly string[];
  /** The full and PostScript names, for `local()`. */
  readonly localNames: readonly string[];
}

/** https://learn.microsoft.com/typography/opentype/spec/os2#uswidthclass */
const STRETCH_OF_WIDTH_CLASS = [100, 50, 62.5, 75, 87.5, 100, 112.5, 125, 150, 200];

export function openWithFontkit(bytes: Uint8Array): Fontkit.Font[] {
  const fontkit: typeof Fontkit = createRequire(import.meta.url)("fontkit");
  const opened = fontkit.create(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length));
  return "fonts" in opened ? opened.fonts : [opened];
}

export function describeFont(font: Fontkit.Font, index: number): FontDescription {
  const os2: Fontkit.Font["OS/2"] | undefined = font["OS/2"];
  const rangeOf = (axis: string, fixed: number) => {
    const range = font.variationAxes[axis];
    return range ? ([range.min, range.max] as const) : ([fixed, fixed] as const);
  };
  return {
    index,
    families: names([font.getName("preferredFamily", "en"), font.familyName]),
    localNames: names([font.fullName, font.postscriptName]),
    weight: rangeOf("wght", os2?.usWeightClass || 400),
    stretch: rangeOf("wdth", STRETCH_OF_WIDTH_CLASS[os2?.usWidthClass ?? 0] ?? 100),
    isItalic: os2 ? os2.fsSelection.italic : font.italicAngle !== 0,
  };
}

/** A name in an unknown encoding comes as bytes, and a missing one as null. */
function names(found: readonly unknown[]): string[] {
  return [...new Set(found.filter((name): name is string => typeof name === "string" && name !== ""))];
}
