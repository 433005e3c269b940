import type * as HarfBuzz from "harfbuzzjs";
import type { HarfBuzzModule } from "../faces/font-file.js";
import { applyKerningPairs } from "../faces/legacy-kerning.js";
import { type Glyphs, type StyledFace, widthOfAdvances } from "../glyphs.js";
import type { FontSetting } from "../request.js";

export interface ShapeSettings {
  readonly features: readonly FontSetting[];
  readonly language: string;
}

const IGNORABLES = /\p{Default_Ignorable_Code_Point}+(?=\P{Default_Ignorable_Code_Point})/uy;
const LETTER = /\p{L}/u;

export function isKerned(features: readonly FontSetting[]): boolean {
  return features.findLast(({ tag }) => tag === "kern")?.value !== 0;
}

/** Shapes text of one face, script and direction. */
export class HarfBuzzShaper {
  readonly #harfBuzz: HarfBuzzModule;
  readonly #buffer: HarfBuzz.Buffer;

  constructor(harfBuzz: HarfBuzzModule) {
    this.#harfBuzz = harfBuzz;
    this.#buffer = new harfBuzz.Buffer();
    this.#buffer.setFlags(harfBuzz.BufferFlag.REMOVE_DEFAULT_IGNORABLES);
  }

  /** `shown` is what is drawn for `text`, with the same length: its capitals, for synthetic small ones. */
  shape(
    text: string,
    styled: StyledFace,
    isRightToLeft: boolean,
    { features, language }: ShapeSettings,
    shown = text,
  ): Glyphs {
    const { Direction, Feature, shape } = this.#harfBuzz;
    const buffer = this.#buffer;
    buffer.clearContents();
    buffer.addText(shown);
    buffer.setDirection(isRightToLeft ? Direction.RTL : Direction.LTR);
    // Without a language, HarfBuzz would take the machine's.
    buffer.setLanguage(language || "und");
    // Digits and punctuation have no script of their own, and many fonts kern them only under Latin.
    if (!isRightToLeft && !LETTER.test(text)) buffer.setScript("Latn");
    buffer.guessSegmentProperties();
    shape(
      styled.face.font,
      buffer,
      features.map(({ tag, value }) => new Feature(tag, value)),
    );

    const infos = buffer.getGlyphInfos();
    const positions = buffer.getGlyphPositions();
    const advances = positions.map(({ xAdvance }) => xAdvance);
    const ids = infos.map(({ codepoint }) => codepoint);
    if (isKerned(features)) applyKerningPairs(styled.face.file.kerningPairs, ids, advances);
    const hasOffsets = positions.some(({ xOffset, yOffset }) => xOffset !== 0 || yOffset !== 0);
    const isOneToOne = infos.length === text.length && infos.every(({ cluster }, index) => cluster === index);
    return {
      styled,
      text,
      isRightToLeft,
      width: widthOfAdvances(advances, styled),
      ids,
      advances,
      offsets: hasOffsets ? positions.flatMap(({ xOffset, yOffset }) => [xOffset, yOffset]) : undefined,
      clusters: isOneToOne ? undefined : infos.map(({ cluster }) => firstVisible(text, cluster)),
    };
  }
}

/** HarfBuzz gives invisible characters at the start of a word to the first glyph, which would then go with them. */
function firstVisible(text: string, cluster: number): number {
  if (cluster > 0) return cluster;
  IGNORABLES.lastIndex = 0;
  return IGNORABLES.exec(text)?.[0].length ?? 0;
}
