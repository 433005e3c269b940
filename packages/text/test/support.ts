import { DEFAULT_LIMITS, type FontFile, type Job, type Limits, type Warning } from "@fulgur/api";
import type { SystemFontMode } from "../src/font-set.js";
import { type Font, type FontFaceRule, FontLibrary, type FontRequest, type FontSet } from "../src/index.js";

export const REQUEST: FontRequest = {
  families: ["serif"],
  size: 16,
  weight: 400,
  style: "normal",
  stretch: 100,
  features: [],
  variations: [],
  caps: "normal",
  aspect: undefined,
  hasOpticalSizing: true,
  hasGeometricPrecision: false,
  synthesis: { weight: true, style: true, smallCaps: true },
  language: "",
};

export interface Setting {
  readonly fonts?: readonly FontFile[];
  readonly mode?: SystemFontMode;
  /** What `@font-face` rules can load, by reference. */
  readonly files?: Readonly<Record<string, Uint8Array>>;
  readonly library?: FontLibrary;
  readonly limits?: Partial<Limits>;
}

export interface TestFonts {
  readonly set: FontSet;
  readonly warnings: Warning[];
  readonly loaded: string[];
  font(request?: Partial<FontRequest>): Font;
}

export async function openFonts({
  fonts = [],
  mode = "never",
  files = {},
  library,
  limits,
}: Setting = {}): Promise<TestFonts> {
  const warnings: Warning[] = [];
  const loaded: string[] = [];
  const job: Job = {
    limits: { ...DEFAULT_LIMITS, ...limits },
    warn: (warning) => warnings.push(warning),
    checkpoint: () => {},
    pause: async () => {},
    loader: {
      load: async ({ reference }) => {
        loaded.push(reference);
        return files[reference] && { bytes: files[reference], url: reference, contentType: undefined };
      },
    },
  };
  const set = await (library ?? (await FontLibrary.open())).forDocument(fonts, mode, job);
  return { set, warnings, loaded, font: (request) => set.fontFor({ ...REQUEST, ...request }) };
}

export function fontFace(family: string, reference: string, descriptors: Partial<FontFaceRule> = {}): FontFaceRule {
  return {
    family,
    sources: [{ reference, base: "file:///" }],
    weight: undefined,
    stretch: undefined,
    isItalic: false,
    unicodeRange: undefined,
    features: [],
    variations: [],
    sizeAdjust: 1,
    overrides: undefined,
    ...descriptors,
  };
}

/** The PostScript name of the face of each piece. */
export function facesOf(font: Font, text: string): string[] {
  return font.shape(text).pieces.map(({ styled }) => styled.face.file.postScriptName);
}

/** In px, without the noise of binary fractions. */
export function widthOf(font: Font, text: string): number {
  return Number((font.shape(text).width * font.size).toFixed(3));
}
