import type { FontFile } from "../faces/font-file.js";
import type { MetricOverrides, StyledFace } from "../glyphs.js";
import type { FontRequest, FontSetting } from "../request.js";
import type { NumberRange, Traits } from "./traits.js";

/** What only `@font-face` can say of a face. */
export interface Descriptors {
  readonly unicodeRange: readonly NumberRange[] | undefined;
  readonly features: readonly FontSetting[];
  readonly variations: readonly FontSetting[];
  readonly sizeAdjust: number;
  readonly overrides: MetricOverrides | undefined;
}

/** A face that a font can be made of. */
export interface Candidate extends Traits {
  /** The same for two candidates only if they shape alike, so that their words can share a cache. */
  readonly key: string;
  readonly origin: "document" | "option" | "bundled" | "system";
  readonly descriptors?: Descriptors;
  /** Set if its Latin text needs nothing but the character map and kerning. Gives the table of `PlainLatin.pairs`. */
  readonly plainPairs?: (isKerned: boolean) => Int16Array;
  /** Files are opened on first use, as most fallbacks are never needed. Undefined if that fails. */
  open(): FontFile | undefined;
}

export function isInRanges(codePoint: number, ranges: readonly NumberRange[] | undefined): boolean {
  return ranges?.some(([first, last]) => codePoint >= first && codePoint <= last) ?? true;
}

/** Whether a face that a style names has whole-pixel advances, as an installed font has in Chromium. */
export function fitsPixels({ origin }: Candidate, request: FontRequest): boolean {
  return (origin === "bundled" || origin === "system") && !request.hasGeometricPrecision;
}

const BOLD_FROM = 600;
const OBLIQUE_DEGREES = 14;

/** Sets a variable font's axes for a request, and makes up for what the face lacks. */
export function styleFace(candidate: Candidate, file: FontFile, request: FontRequest, isNamed: boolean): StyledFace {
  const { descriptors } = candidate;
  const within = (value: number, [min, max]: NumberRange) => Math.max(min, Math.min(max, value));
  const wantsSlant = request.style !== "normal";
  const settings = [
    { tag: "wght", value: within(request.weight, candidate.weight) },
    { tag: "wdth", value: within(request.stretch, candidate.stretch) },
    ...(wantsSlant ? ["ital" in file.axes ? { tag: "ital", value: 1 } : { tag: "slnt", value: -OBLIQUE_DEGREES }] : []),
    ...(request.hasOpticalSizing ? [{ tag: "opsz", value: request.size }] : []),
    ...(descriptors?.variations ?? []),
    ...request.variations,
  ];
  const face = file.instance(settings);
  const ownWeight = face.variations.find(({ tag }) => tag === "wght")?.value ?? face.design.weight;
  const hasSlant = candidate.isItalic || face.design.isItalic || "ital" in file.axes || "slnt" in file.axes;
  const isLight = candidate.weight[1] < BOLD_FROM && ownWeight < BOLD_FROM && !file.hasColor;
  const aspectScale =
    request.aspect === undefined ? undefined : (request.aspect * face.unitsPerEm) / face.design.xHeight;
  return {
    face,
    scale: aspectScale ?? descriptors?.sizeAdjust ?? 1,
    isEmboldened: request.synthesis.weight && request.weight >= BOLD_FROM && isLight,
    isSlanted: request.synthesis.style && wantsSlant && !hasSlant,
    fitsPixels: isNamed && fitsPixels(candidate, request),
    hasGeometricPrecision: request.hasGeometricPrecision,
    overrides: descriptors?.overrides,
  };
}
