import type { NoticedWord } from "./shaper.js";

const FIRST_CAPACITY = 64;
const LAST_CAPACITY = 65_536;
/** The 32-bit FNV-1a hash. */
const HASH_BASIS = 0x811c9dc5 | 0;
const HASH_PRIME = 0x01000193;
/** A slow search gives up, so that words made to collide cost no more than unknown ones. */
const MAX_PROBES = 16;

/**
 * Words by their text. Unlike a Map it finds a part of a string without first cutting it out, which is most of the
 * cost of laying out a book. It is emptied when it is full.
 */
export class WordTable {
  #words: (NoticedWord | undefined)[] = new Array(FIRST_CAPACITY).fill(undefined);
  #hashes = new Int32Array(FIRST_CAPACITY);
  #count = 0;

  find(text: string, start: number, end: number): NoticedWord | undefined {
    const hash = hashOf(text, start, end);
    const mask = this.#hashes.length - 1;
    for (let probe = 0; probe < MAX_PROBES; probe++) {
      const slot = (hash + probe) & mask;
      const word = this.#words[slot];
      if (!word || (this.#hashes[slot] === hash && isAt(word.text, text, start, end))) return word;
    }
    return undefined;
  }

  add(word: NoticedWord): void {
    if (2 * this.#count >= this.#hashes.length) this.#makeRoom();
    this.#insert(word, hashOf(word.text, 0, word.text.length));
  }

  #insert(word: NoticedWord, hash: number): void {
    const mask = this.#hashes.length - 1;
    for (let probe = 0; probe < MAX_PROBES; probe++) {
      const slot = (hash + probe) & mask;
      if (this.#words[slot]) continue;
      this.#words[slot] = word;
      this.#hashes[slot] = hash;
      this.#count++;
      return;
    }
  }

  #makeRoom(): void {
    const words = this.#words;
    const hashes = this.#hashes;
    const capacity = Math.min(4 * hashes.length, LAST_CAPACITY);
    this.#words = new Array(capacity).fill(undefined);
    this.#hashes = new Int32Array(capacity);
    this.#count = 0;
    if (capacity === hashes.length) return;
    words.forEach((word, slot) => {
      if (word) this.#insert(word, hashes[slot]);
    });
  }
}

function hashOf(text: string, start: number, end: number): number {
  let hash = HASH_BASIS;
  for (let offset = start; offset < end; offset++) hash = Math.imul(hash ^ text.charCodeAt(offset), HASH_PRIME);
  return hash ^ (hash >>> 15);
}

function isAt(word: string, text: string, start: number, end: number): boolean {
  if (word.length !== end - start) return false;
  for (let index = 0; index < word.length; index++) {
    if (word.charCodeAt(index) !== text.charCodeAt(start + index)) return false;
  }
  return true;
}
