// Chooses a face for each cluster of characters. https://drafts.csswg.org/css-fonts-4/#cluster-matching
import type { StyledFace } from "../glyphs.js";
import { type Candidate, isInRanges, styleFace } from "../matching/candidate.js";
import type { FontRequest } from "../request.js";
import type { SystemFonts } from "../system/system-fonts.js";

export interface Link {
  readonly candidate: Candidate;
  readonly styled: StyledFace;
}

/** The faces of the families that a style names, and then those for the characters that these lack. */
export interface ChainFaces {
  readonly named: readonly Candidate[];
  readonly fallbacks: readonly Candidate[];
  readonly system: SystemFonts | undefined;
}

const SPACE = 0x20;
/** HarfBuzz leaves these out, so a face need not have them. */
const IGNORABLE = /[\p{Default_Ignorable_Code_Point}]/gu;
/** HarfBuzz makes these from the face's space, or its hyphen. */
const SYNTHESIZED = /^[\u00a0\u2000-\u200a\u202f\u205f\u2011]$/;
const COLOR_EMOJI = /^(?:\p{Emoji_Presentation}(?!\ufe0e)|\p{Emoji}\ufe0f|\p{Emoji_Modifier_Base}\p{Emoji_Modifier})/u;

export class Chain {
  readonly primary: Link;
  readonly #faces: ChainFaces;
  readonly #request: FontRequest;
  readonly #links = new Map<Candidate, Link | undefined>();
  /** By code point, negated for colour. */
  readonly #systemFaces = new Map<number, Candidate | undefined>();

  constructor(faces: ChainFaces, request: FontRequest) {
    this.#faces = faces;
    this.#request = request;
    const primary = this.#first([...faces.named, ...faces.fallbacks], ({ candidate }) =>
      isInRanges(SPACE, candidate.descriptors?.unicodeRange),
    );
    if (!primary) throw new Error("A chain always ends in the bundled fonts.");
    this.primary = primary;
  }

  /** Undefined if no face has the cluster's first character. */
  linkFor(cluster: string): Link | undefined {
    const needed = cluster.replace(IGNORABLE, "");
    if (needed === "") return this.primary;
    const { named, fallbacks } = this.#faces;
    const [base = ""] = needed;
    const fromSystem = (wantsColor: boolean) => this.#systemLink(base.codePointAt(0) ?? 0, wantsColor);
    const hasAll = (link: Link) => coversInSomeForm(link, needed);
    const inColor = () =>
      this.#first(
        fallbacks.filter(({ origin }) => origin === "option"),
        (link) => link.styled.face.file.hasColor && hasAll(link),
      );
    return (
      this.#first(named, hasAll) ??
      (COLOR_EMOJI.test(cluster) ? (inColor() ?? fromSystem(true)) : undefined) ??
      this.#first(fallbacks, hasAll) ??
      this.#linkForPart(needed, base) ??
      fromSystem(false)
    );
  }

  /** For a cluster whose first character alone some face has, unless an installed font has all of it. */
  #linkForPart(cluster: string, base: string): Link | undefined {
    const partial = this.#first([...this.#faces.named, ...this.#faces.fallbacks], (link) => covers(link, base));
    const lacking = partial && firstLacking(partial, cluster);
    const installed = lacking ? this.#systemLink(lacking.codePointAt(0) ?? 0, false) : undefined;
    return installed && coversInSomeForm(installed, cluster) ? installed : partial;
  }

  /** Whether all of a text can go to the primary face without looking at its clusters. */
  isAllPrimary(text: string): boolean {
    const first = this.#faces.named[0];
    return first === this.primary.candidate && covers(this.primary, text);
  }

  #systemLink(codePoint: number, wantsColor: boolean): Link | undefined {
    const key = wantsColor ? -codePoint : codePoint;
    if (!this.#systemFaces.has(key)) {
      this.#systemFaces.set(key, this.#faces.system?.covering(codePoint, this.#request, wantsColor));
    }
    const candidate = this.#systemFaces.get(key);
    return candidate && this.#linkOf(candidate);
  }

  #first(candidates: readonly Candidate[], suits: (link: Link) => boolean): Link | undefined {
    for (const candidate of candidates) {
      const link = this.#linkOf(candidate);
      if (link && suits(link)) return link;
    }
    return undefined;
  }

  #linkOf(candidate: Candidate): Link | undefined {
    if (!this.#links.has(candidate)) {
      const file = candidate.open();
      const isNamed = this.#faces.named.includes(candidate);
      this.#links.set(candidate, file && { candidate, styled: styleFace(candidate, file, this.#request, isNamed) });
    }
    return this.#links.get(candidate);
  }
}

/** The first character of a cluster that its face cannot draw, if any. */
export function firstLacking(link: Link, cluster: string): string | undefined {
  const needed = cluster.replace(IGNORABLE, "");
  return coversInSomeForm(link, needed) ? undefined : [...needed].find((character) => !covers(link, character));
}

/** HarfBuzz composes and decomposes characters to suit a face. */
function coversInSomeForm(link: Link, text: string): boolean {
  return covers(link, text) || covers(link, text.normalize("NFC")) || covers(link, text.normalize("NFD"));
}

function covers({ candidate, styled: { face } }: Link, text: string): boolean {
  for (const character of text) {
    const codePoint = character.codePointAt(0) ?? 0;
    if (!isInRanges(codePoint, candidate.descriptors?.unicodeRange)) return false;
    if (!face.has(codePoint) && !(SYNTHESIZED.test(character) && face.has(codePoint === 0x2011 ? 0x2010 : SPACE)))
      return false;
  }
  return true;
}
