// The fonts that come with the package.
import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename } from "node:path";
import { FontFile, type HarfBuzzModule } from "../faces/font-file.js";
import { pairTableOf } from "../shaping/plain-latin.js";
import BUNDLED_FACES from "./bundled-faces.json" with { type: "json" };
import BUNDLED_KERNING from "./bundled-kerning.json" with { type: "json" };
import type { Candidate } from "./candidate.js";

export const DEFAULT_FAMILY = "Tinos";
/** For characters that the named families and the default one lack, in the order that Chromium tries their equivalents. */
export const FALLBACK_FAMILIES = ["DejaVu Sans", "Arimo"];

const ALIASES: Readonly<Record<string, readonly string[]>> = {
  Arimo: ["arial", "helvetica", "liberation sans", "sans", "sans-serif", "system-ui"],
  Tinos: ["times new roman", "times", "liberation serif", "serif"],
  Cousine: ["courier new", "courier", "liberation mono", "monospace"],
};

/** Recorded from HarfBuzz by test/plain-latin.test.ts, since its first shaping would slow a cold start. */
const KERNING: Readonly<Record<string, string>> = BUNDLED_KERNING;

function plainPairsOf(fileName: string): Candidate["plainPairs"] {
  if (!(fileName in KERNING)) return undefined;
  let pairs: Int16Array | undefined;
  return (isKerned) => {
    pairs ??= pairTableOf(KERNING[fileName]);
    return isKerned ? pairs : pairTableOf("");
  };
}

/** The build copies the files beside the bundle; the source finds them in their packages. */
function readBundled(source: string): Uint8Array {
  const copied = new URL(`fonts/${basename(source)}`, import.meta.url);
  return readFileSync(existsSync(copied) ? copied : createRequire(import.meta.url).resolve(source));
}

/** By family name and alias, in lower case. */
export function bundledFamilies(harfBuzz: HarfBuzzModule): ReadonlyMap<string, readonly Candidate[]> {
  const families = new Map<string, Candidate[]>();
  for (const { family, weight, isItalic, source } of BUNDLED_FACES) {
    let file: FontFile | undefined;
    const candidate: Candidate = {
      key: basename(source),
      origin: "bundled",
      weight: [weight, weight],
      stretch: [100, 100],
      isItalic,
      plainPairs: plainPairsOf(basename(source)),
      open: () => {
        file ??= new FontFile(harfBuzz, readBundled(source), 0);
        return file;
      },
    };
    for (const name of [family.toLowerCase(), ...(ALIASES[family] ?? [])]) {
      families.set(name, [...(families.get(name) ?? []), candidate]);
    }
  }
  return families;
}
