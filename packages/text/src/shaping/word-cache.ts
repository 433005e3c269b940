import { detached } from "@fulgur/api";
import type { StyledFace } from "../glyphs.js";
import { fitToPixels } from "./pixel-grid.js";
import { PlainMetrics } from "./plain-latin.js";
import type { NoticedWord, Shaper } from "./shaper.js";
import { WordTable } from "./word-table.js";

const LONGEST_CACHED_WORD = 64;

/** The words of a shaper, within a render and between renders. */
export class WordCache {
  readonly primary: StyledFace;
  readonly plain: PlainMetrics | undefined;
  readonly #shaper: Shaper;
  readonly #pixelSize: number | undefined;
  readonly #leftToRight = new WordTable();
  readonly #rightToLeft = new WordTable();

  /** Without a `pixelSize` to fit the words to, they serve every size. */
  constructor(shaper: Shaper, pixelSize: number | undefined) {
    this.primary = shaper.primary;
    this.plain = shaper.plain && new PlainMetrics(shaper.plain, pixelSize);
    this.#shaper = shaper;
    this.#pixelSize = pixelSize;
  }

  /** Shapes the part of `text` from `start` to `end`. */
  shape(text: string, start: number, end: number, isRightToLeft: boolean): NoticedWord {
    if (end - start > LONGEST_CACHED_WORD) return this.#shapeAnew(text.slice(start, end), isRightToLeft);
    const table = isRightToLeft ? this.#rightToLeft : this.#leftToRight;
    let word = table.find(text, start, end);
    if (!word) {
      word = this.#shapeAnew(detached(text.slice(start, end)), isRightToLeft);
      table.add(word);
    }
    return word;
  }

  #shapeAnew(text: string, isRightToLeft: boolean): NoticedWord {
    const word = this.#shaper.shape(text, isRightToLeft);
    return this.#pixelSize ? fitToPixels(word, this.#pixelSize) : word;
  }
}
