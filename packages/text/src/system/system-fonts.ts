import { readFileSync } from "node:fs";
import { FontFile, type HarfBuzzModule } from "../faces/font-file.js";
import type { Candidate } from "../matching/candidate.js";
import { bestMatches, FALLBACK_TRAITS } from "../matching/traits.js";
import type { FontRequest } from "../request.js";
import { coverageTest, type IndexedFont, indexSystemFonts } from "./font-index.js";

interface SystemFace extends Candidate {
  readonly font: IndexedFont;
  covers(codePoint: number): boolean;
}

/** The words by which families say which forms of the Han characters they have. */
const HAN_REGIONS: readonly (readonly [language: RegExp, family: RegExp])[] = [
  [/^ko\b/, /\b(KR|Korean)\b/],
  [/^zh\b.*\b(hk|mo)\b/, /\bHK\b/],
  [/^zh\b.*\b(tw|hant)\b/, /\bTC\b|JhengHei/],
  [/^zh\b/, /\bSC\b|YaHei/],
  [/^/, /\b(JP|Hiragino|Yu Gothic)\b/],
];

export class SystemFonts {
  readonly #harfBuzz: HarfBuzzModule;
  readonly #bytes = new Map<string, Uint8Array>();
  #faces: readonly SystemFace[] | undefined = undefined;

  constructor(harfBuzz: HarfBuzzModule) {
    this.#harfBuzz = harfBuzz;
  }

  family(name: string): readonly Candidate[] {
    return this.#all().filter(({ font }) => hasName(font.families, name));
  }

  local(name: string): Candidate | undefined {
    return this.#all().find(({ font }) => hasName(font.localNames, name));
  }

  /** The face to use for a character that no other font has. With `wantsColor`, only a colour font will do. */
  covering(codePoint: number, request: FontRequest, wantsColor: boolean): Candidate | undefined {
    const able = this.#all().filter((face) => (!wantsColor || face.font.hasColor) && face.covers(codePoint));
    const merits = able.map((face) => merit(face, codePoint, request));
    const best = able[merits.indexOf(Math.max(...merits))];
    if (!best) return undefined;
    const family = able.filter(({ font }) => font.families[0] === best.font.families[0]);
    const isNamed = request.families.some((name) => hasName(best.font.families, name));
    return bestMatches(family, isNamed ? request : FALLBACK_TRAITS)[0];
  }

  #all(): readonly SystemFace[] {
    this.#faces ??= indexSystemFonts().map((font) => this.#faceOf(font));
    return this.#faces;
  }

  #faceOf(font: IndexedFont): SystemFace {
    const { path, index, weight, stretch, isItalic } = font;
    let file: FontFile | undefined;
    let test: SystemFace["covers"] | undefined;
    return {
      key: `${path}#${index}`,
      origin: "system",
      font,
      weight,
      stretch,
      isItalic,
      covers: (codePoint) => {
        test ??= coverageTest(font.coverage);
        return test(codePoint);
      },
      open: () => {
        file ??= this.#open(font);
        return file;
      },
    };
  }

  #open({ path, index }: IndexedFont): FontFile | undefined {
    try {
      const bytes = this.#bytes.get(path) ?? readFileSync(path);
      this.#bytes.set(path, bytes);
      return new FontFile(this.#harfBuzz, bytes, index);
    } catch {
      // It was removed or changed since it was indexed, so its characters are reported as missing.
      return undefined;
    }
  }
}

function hasName(names: readonly string[], wanted: string): boolean {
  return names.some((name) => name.toLowerCase() === wanted.toLowerCase());
}

/** A family that the document names is best; then a plain sans serif made for the script, with the language's forms, and a short name. */
function merit(face: SystemFace, codePoint: number, request: FontRequest): number {
  const { families, hasColor } = face.font;
  const named = request.families.findIndex((family) => hasName(families, family));
  if (named >= 0) return 10_000 - named;
  const [family = ""] = families;
  const isRegional = HAN_REGIONS.find(([language]) => language.test(request.language))?.[1].test(family);
  const isPlain = !/\b(Mono|UI|Looped|Display|Math)\b/.test(family);
  return (
    (hasColor ? 0 : 800) +
    (/\bSans\b/.test(family) ? 400 : 0) +
    (isPlain ? 200 : 0) +
    (coversNeighbors(face, codePoint) ? 150 : 0) +
    (isRegional ? 100 : 0) -
    family.length
  );
}

/** Scripts borrow each other's punctuation: every Indic font has the danda, but only one has the letters around it. */
function coversNeighbors(face: SystemFace, codePoint: number): boolean {
  const block = codePoint - (codePoint % 128);
  return Array.from({ length: 16 }, (_, sample) => block + 8 * sample).filter(face.covers).length > 8;
}
