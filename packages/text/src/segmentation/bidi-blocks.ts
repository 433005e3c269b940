// Resolves a very long paragraph a block at a time. The levels are those of the whole, but for neutrals whose direction
// depends on something beyond the context: the other bracket, the next letter, or what follows an isolate.
import type { Bidi } from "bidi-js";

const BLOCK = 1024;
const CONTEXT = 256;
/** https://www.unicode.org/reports/tr9/#BD2: deeper embeddings change nothing. */
const MAX_DEPTH = 125;
const [LEFT_TO_RIGHT_ISOLATE, RIGHT_TO_LEFT_ISOLATE] = ["\u2066", "\u2067"];

interface Embedding {
  readonly offset: number;
  readonly type: string;
  /** The last strong character before it. */
  readonly outerLetter: string;
  /** The control that opens it again. */
  opener?: string;
}

/** What the text before some offset leaves in force. https://www.unicode.org/reports/tr9/#Explicit_Levels_and_Directions */
class Preamble {
  readonly #algorithm: Bidi;
  readonly #text: string;
  readonly #open: Embedding[] = [];
  #isolateCount = 0;
  #letter = "";
  #offset = 0;

  constructor(algorithm: Bidi, text: string) {
    this.#algorithm = algorithm;
    this.#text = text;
  }

  /** A short text that stands for all before `end`, which may not go back. */
  upTo(end: number): string {
    for (; this.#offset < end; this.#offset++) this.#read(this.#offset);
    const embeddings = this.#open.slice(0, MAX_DEPTH + 1);
    return embeddings.map((each) => each.outerLetter + this.#openerOf(each)).join("") + this.#letter;
  }

  #read(offset: number): void {
    const open = this.#open;
    const type = this.#algorithm.getBidiCharTypeName(this.#text[offset]);
    if (type === "L" || type === "R" || type === "AL") {
      this.#letter = this.#text[offset];
    } else if (isIsolate(type) || type === "LRE" || type === "RLE" || type === "LRO" || type === "RLO") {
      open.push({ offset, type, outerLetter: this.#letter });
      if (isIsolate(type)) this.#isolateCount++;
      this.#letter = "";
    } else if (type === "PDF" && open.length > 0 && !isIsolate(open[open.length - 1].type)) {
      open.pop();
      this.#letter = "";
    } else if (type === "PDI" && this.#isolateCount > 0) {
      const [isolate] = open.splice(open.findLastIndex((each) => isIsolate(each.type)));
      this.#isolateCount--;
      this.#letter = isolate.outerLetter;
    } else if (type === "B") {
      [open.length, this.#isolateCount, this.#letter] = [0, 0, ""];
    }
  }

  #openerOf(embedding: Embedding): string {
    const { offset, type } = embedding;
    if (type !== "FSI") return this.#text[offset];
    if (embedding.opener === undefined) {
      const { paragraphs } = this.#algorithm.getEmbeddingLevels(this.#text.slice(offset + 1, offset + CONTEXT), "auto");
      embedding.opener = paragraphs.at(0)?.level === 1 ? RIGHT_TO_LEFT_ISOLATE : LEFT_TO_RIGHT_ISOLATE;
    }
    return embedding.opener;
  }
}

function isIsolate(type: string): boolean {
  return type === "LRI" || type === "RLI" || type === "FSI";
}

export function levelsByBlocks(algorithm: Bidi, text: string, direction: "ltr" | "rtl"): Uint8Array {
  const levels = new Uint8Array(text.length);
  const preamble = new Preamble(algorithm, text);
  for (let start = 0; start < text.length; start += BLOCK) {
    const from = Math.max(start - CONTEXT, 0);
    const before = preamble.upTo(from) + text.slice(from, start);
    const resolved = algorithm.getEmbeddingLevels(before + text.slice(start, start + BLOCK + CONTEXT), direction);
    levels.set(resolved.levels.subarray(before.length, before.length + BLOCK), start);
  }
  return levels;
}
