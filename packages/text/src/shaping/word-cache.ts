import { BoundedCache } from "@fulgur/api";
import type { StyledFace } from "../glyphs.js";
import { fitToPixels } from "./pixel-grid.js";
import type { NoticedWord, Shaper } from "./shaper.js";

const CACHED_WORDS = 24_000;
const LONGEST_CACHED_WORD = 64;

/** The words of a shaper, within a render and between renders. */
export class WordCache {
  readonly primary: StyledFace;
  readonly #shaper: Shaper;
  readonly #pixelSize: number | undefined;
  readonly #leftToRight = new BoundedCache<string, NoticedWord>(CACHED_WORDS);
  readonly #rightToLeft = new BoundedCache<string, NoticedWord>(CACHED_WORDS);

  /** Without a `pixelSize` to fit the words to, they serve every size. */
  constructor(shaper: Shaper, pixelSize: number | undefined) {
    this.primary = shaper.primary;
    this.#shaper = shaper;
    this.#pixelSize = pixelSize;
  }

  shape(text: string, isRightToLeft: boolean): NoticedWord {
    const cache = isRightToLeft ? this.#rightToLeft : this.#leftToRight;
    const known = cache.get(text);
    if (known) return known;
    if (text.length > LONGEST_CACHED_WORD) return this.#shapeAnew(text, isRightToLeft);
    const word = this.#shapeAnew(detached(text), isRightToLeft);
    cache.set(word.pieces.length === 1 ? word.pieces[0].text : detached(text), word);
    return word;
  }

  #shapeAnew(text: string, isRightToLeft: boolean): NoticedWord {
    const word = this.#shaper.shape(text, isRightToLeft);
    return this.#pixelSize ? fitToPixels(word, this.#pixelSize) : word;
  }
}

/** V8 keeps a whole document alive for a slice of 13 characters or more. Slicing a joined string copies it first. */
function detached(text: string): string {
  return text.length < 13 ? text : ` ${text}`.slice(1);
}
