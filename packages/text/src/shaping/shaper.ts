// Turns a word into glyphs: divides it by face and script, and shapes each part.
import type { Glyphs, ShapedWord, StyledFace } from "../glyphs.js";
import type { FontRequest } from "../request.js";
import { capsFeatures, isMadeSmall, sameLengthCapitals, smallCapsScale } from "./caps.js";
import { type Chain, firstLacking, type Link } from "./chain.js";
import { type HarfBuzzShaper, isKerned } from "./harfbuzz-shaper.js";
import { PlainLatin, shapePlain } from "./plain-latin.js";
import { scriptOf } from "./scripts.js";

/** What the user should hear about a word, on every render that uses it. */
export type Notice =
  | { readonly kind: "missing"; readonly cluster: string }
  | { readonly kind: "system" | "colorless"; readonly family: string };

export interface NoticedWord extends ShapedWord {
  readonly text: string;
  readonly notices: readonly Notice[] | undefined;
}

interface Part {
  text: string;
  readonly link: Link;
  readonly isSmall: boolean;
  /** Undefined until it has a letter. */
  script: number | undefined;
}

/** Bounded, since normalising a longer run of marks takes quadratic time. */
const CLUSTER =
  /\p{RI}\p{RI}|.(?:[\p{M}\p{Emoji_Modifier}\u{e0020}-\u{e007f}\u200c]|\u200d\p{Extended_Pictographic}?){0,32}/gsu;

function noticesOf({ candidate, styled }: Link): Notice[] {
  const { file } = styled.face;
  const notices: Notice[] = [];
  if (candidate.origin === "system") notices.push({ kind: "system", family: file.familyName });
  if (file.losesColor) notices.push({ kind: "colorless", family: file.familyName });
  return notices;
}

/** Shared by the fonts that differ only in size, within a render and between renders. */
export class Shaper {
  readonly primary: StyledFace;
  readonly plain: PlainLatin | undefined;
  readonly #chain: Chain;
  readonly #request: FontRequest;
  readonly #harfBuzz: HarfBuzzShaper;
  readonly #smallFaces = new Map<StyledFace, StyledFace>();
  readonly #kerningAfterSpace = new Map<number, number>();
  readonly #kerningBeforeSpace = new Map<number, number>();

  constructor(chain: Chain, request: FontRequest, harfBuzz: HarfBuzzShaper) {
    const link = chain.primary;
    this.primary = link.styled;
    this.#chain = chain;
    this.#request = request;
    this.#harfBuzz = harfBuzz;
    const addsFeatures =
      request.caps !== "normal" ||
      request.features.some(({ tag, value }) => value > 0 && link.styled.face.file.hasFeature(tag));
    const { plainPairs } = link.candidate;
    const isPlain = plainPairs && !addsFeatures && link.styled.scale === 1 && chain.isAllPrimary("a");
    this.plain = isPlain ? new PlainLatin(link.styled, plainPairs(isKerned(request.features))) : undefined;
  }

  shape(text: string, isRightToLeft: boolean): NoticedWord {
    const plain = this.plain && !isRightToLeft ? shapePlain(this.plain, text) : undefined;
    const notices: Notice[] = [];
    const pieces = plain ? [plain] : this.#divide(text, notices).map((part) => this.#shapePart(part, isRightToLeft));
    let width = 0;
    for (const piece of pieces) width += piece.width;
    const kerns = !isRightToLeft && text !== " ";
    return {
      text,
      pieces,
      plain: pieces.length === 1 && pieces[0].styled === this.primary ? pieces[0] : undefined,
      width,
      kerningAfterSpace: kerns && pieces[0]?.styled === this.primary ? this.#spaceKerning(text.charCodeAt(0), true) : 0,
      kerningBeforeSpace:
        kerns && pieces.at(-1)?.styled === this.primary
          ? this.#spaceKerning(text.charCodeAt(text.length - 1), false)
          : 0,
      notices: notices.length > 0 ? notices : undefined,
    };
  }

  #divide(text: string, notices: Notice[]): Part[] {
    const { caps, synthesis } = this.#request;
    const isAllPrimary = this.#chain.isAllPrimary(text);
    const parts: Part[] = [];
    for (const [cluster] of text.matchAll(CLUSTER)) {
      const last = parts.at(-1);
      const found = isAllPrimary ? this.#chain.primary : this.#chain.linkFor(cluster);
      const missing = found ? !isAllPrimary && cluster.length > 1 && firstLacking(found, cluster) : cluster;
      if (missing) notices.push({ kind: "missing", cluster: missing });
      if (found && found !== last?.link) notices.push(...noticesOf(found));
      const link = found ?? this.#chain.primary;
      const isSmall =
        caps !== "normal" &&
        synthesis.smallCaps &&
        !capsFeatures(caps, link.styled.face.file) &&
        isMadeSmall(cluster, caps);
      const script = scriptOf(cluster);
      if (last?.link === link && last.isSmall === isSmall && (script ?? last.script) === (last.script ?? script)) {
        last.text += cluster;
        last.script ??= script;
      } else parts.push({ text: cluster, link, isSmall, script });
    }
    return parts;
  }

  #shapePart({ text, link, isSmall }: Omit<Part, "script">, isRightToLeft: boolean): Glyphs {
    const { caps, language } = this.#request;
    const { styled, candidate } = link;
    const capitals = (capsFeatures(caps, styled.face.file) ?? []).map((tag) => ({ tag, value: 1 }));
    const settings = {
      language,
      features: [...(candidate.descriptors?.features ?? []), ...capitals, ...this.#request.features],
    };
    if (!isSmall) return this.#harfBuzz.shape(text, styled, isRightToLeft, settings);
    const small = this.#smallFaces.get(styled) ?? { ...styled, scale: styled.scale * smallCapsScale(this.#request) };
    this.#smallFaces.set(styled, small);
    return this.#harfBuzz.shape(text, small, isRightToLeft, settings, sameLengthCapitals(text));
  }

  #spaceKerning(codeUnit: number, isAfterSpace: boolean): number {
    const known = isAfterSpace ? this.#kerningAfterSpace : this.#kerningBeforeSpace;
    let kerning = known.get(codeUnit);
    if (kerning === undefined) {
      const widthOf = (text: string) =>
        this.#shapePart({ text, link: this.#chain.primary, isSmall: false }, false).width;
      const character = String.fromCharCode(codeUnit);
      const isAlone = this.primary.face.has(codeUnit) && !/\p{M}/u.test(character);
      const difference = isAlone
        ? widthOf(isAfterSpace ? ` ${character}` : `${character} `) - widthOf(character) - widthOf(" ")
        : 0;
      kerning = Math.abs(difference) < 1e-9 ? 0 : difference;
      known.set(codeUnit, kerning);
    }
    return kerning;
  }
}
