// What PDF/A and PDF/UA forbid. A file that would have any of it is refused, so that none is ever mislabelled.
import { FulgurError, type Standards } from "@fulgur/api";
import type { Feature, FileOptions, Value } from "../writer/index.js";

export const conformanceError = (message: string) => new FulgurError("conformance", message);

interface Restriction {
  /** Matches the levels of PDF/A that have it, and `UA`. */
  readonly levels: RegExp;
  readonly fault: string;
  readonly advice: string;
}

const RESTRICTIONS: Record<Feature, Restriction> = {
  // ISO 19005-1, 6.4
  transparency: { levels: /^1/, fault: "needs transparency", advice: "Make it opaque, or set pdfA to 2b or higher." },
  // ISO 19005-1, 6.2.3.3; ISO 19005-2, 6.2.4.3
  cmyk: {
    levels: /^\d/,
    fault: "has CMYK colours without a profile",
    advice: "Convert it to RGB, or save it with its ICC profile.",
  },
  // ISO 19005-2, 6.2.11.8; ISO 14289-1, 7.21.8
  "missing-glyph": {
    levels: /./,
    fault: "would print as a missing-glyph box",
    advice: "Add a font that has it to fonts.",
  },
  // ISO 19005-2, 6.2.11.7.3
  "private-use": {
    levels: /^[23]a/,
    fault: "is for private use, as in an icon font, and so stands for no text",
    advice: "Draw it as an image with alternative text, or choose level u or b.",
  },
  // ISO 19005-1, 6.1.12; ISO 19005-2, 6.1.13
  "deep-nesting": { levels: /^\d/, fault: "is nested more than 28 deep", advice: "Flatten it." },
  "page-size": { levels: /^\d/, fault: "has a side under 3 or over 14,400 units", advice: "Choose another page size." },
};

const LONGEST_STRING = 32_767;
const PART_1_LIMITS = { array: 8191, dictionary: 4095, real: 32_767 };

/** The implementation limits that PDF/A makes binding: ISO 19005-1, 6.1.12; ISO 19005-2, 6.1.13. */
function findExcess(value: Value | undefined, isPart1: boolean): string | undefined {
  if (value instanceof String) {
    const bytes = /[^ -~]/.test(value.valueOf()) ? 2 * value.length + 2 : value.length;
    return bytes > LONGEST_STRING ? `a text of ${bytes} bytes ("${value.slice(0, 20)}…")` : undefined;
  }
  if (typeof value === "number") {
    const isTooLarge = isPart1 && !Number.isInteger(value) && Math.abs(value) > PART_1_LIMITS.real;
    return isTooLarge ? `a coordinate of ${Math.round(value)}` : undefined;
  }
  const isArray = Array.isArray(value);
  if (!isArray && value?.constructor !== Object) return undefined;
  const members: Value[] = Object.values(value);
  if (isPart1 && members.length > PART_1_LIMITS[isArray ? "array" : "dictionary"]) {
    return `${members.length} links, images or glyphs in one list`;
  }
  for (const member of members) {
    const excess = findExcess(member, isPart1);
    if (excess) return excess;
  }
  return undefined;
}

export function restrictionsOf({ pdfA, pdfUa }: Pick<Standards, "pdfA" | "pdfUa">): FileOptions {
  const archivalPart = pdfA && Number(pdfA[0]);
  const checkFeature = (feature: Feature, subject: string) => {
    const { levels, fault, advice } = RESTRICTIONS[feature];
    const standard = pdfA && levels.test(pdfA) ? `PDF/A-${pdfA}` : pdfUa && levels.test("UA") && "PDF/UA-1";
    if (standard) throw conformanceError(`${subject} ${fault}, which ${standard} forbids. ${advice}`);
  };
  const checkObject = (value: Value) => {
    const excess = findExcess(value, archivalPart === 1);
    if (excess) throw conformanceError(`The document needs ${excess}, which is more than PDF/A-${pdfA} allows.`);
  };
  return { archivalPart, claimsConformance: Boolean(pdfA || pdfUa), checkFeature, checkObject: pdfA && checkObject };
}
