export type FontStyle = "normal" | "italic" | "oblique";

/** An OpenType feature or variation axis with its value. */
export interface FontSetting {
  readonly tag: string;
  readonly value: number;
}

export type FontCaps =
  "normal" | "small-caps" | "all-small-caps" | "petite-caps" | "all-petite-caps" | "unicase" | "titling-caps";

/** What a style asks of a font. */
export interface FontRequest {
  readonly families: readonly string[];
  /** In px. */
  readonly size: number;
  readonly weight: number;
  readonly style: FontStyle;
  /** A percentage: 100 is normal. */
  readonly stretch: number;
  /** Of two with one tag, the later wins. */
  readonly features: readonly FontSetting[];
  readonly variations: readonly FontSetting[];
  readonly caps: FontCaps;
  /** The ratio of x-height to size that `font-size-adjust` asks for. */
  readonly aspect: number | undefined;
  readonly hasOpticalSizing: boolean;
  /** `text-rendering: geometricPrecision`: advances are never rounded to pixels. */
  readonly hasGeometricPrecision: boolean;
  readonly synthesis: { readonly weight: boolean; readonly style: boolean; readonly smallCaps: boolean };
  /** A BCP 47 tag in lower case, or empty. */
  readonly language: string;
}
