import { decodeAs, encodingName } from "@fulgur/api";
import { requireOnUse } from "../lazy.js";

const SAMPLE_BYTES = 64 * 1024;
const EAST_ASIAN_ENCODINGS = ["shift_jis", "euc-jp", "gb18030", "big5", "euc-kr"];
/** Kana, Han, Hangul and their punctuation. Half-width kana are left out: many single-byte texts decode to them. */
const EAST_ASIAN_RUN = /[\u3000-\u30ff\u4e00-\u9fff\uac00-\ud7af\uff01-\uff5e]{2,}/g;
const NON_ASCII = /[^\0-\x7f]/g;
/** What Central European, Turkish and Baltic letters become inside a word that is misread as Windows-1252. */
const SYMBOL_IN_WORD = /[a-z][¹³¾¿±¶¼¥£¯\x81\x8d\x8f\x90\x9d]|[¹³¾¼£][a-z]{2}|[ðýþ][a-z]/i;

const countMatched = (text: string, pattern: RegExp) => text.match(pattern)?.join("").length ?? 0;

export function markedEncoding(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) return "utf-8";
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  return undefined;
}

/** Without a mark, UTF-16 shows in the zero half of every ASCII character. */
export function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const length = Math.min(bytes.length, 512);
  const zeros = [0, 0];
  for (let index = 0; index < length; index++) if (bytes[index] === 0) zeros[index % 2]++;
  const [even, odd] = zeros;
  if (Math.max(even, odd) <= length / 8 || Math.min(even, odd) > Math.max(even, odd) / 8) return undefined;
  return odd > even ? "utf-16le" : "utf-16be";
}

export function isValidIn(bytes: Uint8Array, encoding: string): boolean {
  try {
    new TextDecoder(encoding, { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}

/** The words around bytes past ASCII, since markup would drown them in the statistics. */
function sampleOf(bytes: Uint8Array): Buffer {
  const text = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString("latin1");
  let sample = "";
  for (const [phrase] of text.matchAll(/[^<>"\r\n]+/g)) {
    if (/[\x80-\xff]/.test(phrase)) sample += `${phrase} `;
    if (sample.length > SAMPLE_BYTES) break;
  }
  return Buffer.from(sample, "latin1");
}

function readsAsEastAsian(sample: Uint8Array, encoding: string): boolean {
  const text = decodeAs(sample, encoding);
  return !text.includes("\ufffd") && countMatched(text, EAST_ASIAN_RUN) >= 0.6 * countMatched(text, NON_ASCII);
}

/** Pairs of Cyrillic letters are valid Chinese or Korean too, but those seldom spell words with capitals in place. */
function readsAsCyrillic(sample: Uint8Array): boolean {
  const text = decodeAs(sample, "windows-1251");
  const words = /(?<![^\0-\x7f«]|[a-zA-Z])(?:[А-ЯЁІЇЄ]?[а-яёіїє]+|[А-ЯЁ]{1,4})(?![^\0-\x7f»]|[a-zA-Z])|[«»№–—]/g;
  return /[А-Я][а-я]{3}/.test(text) && countMatched(text, words) === countMatched(text, NON_ASCII);
}

/** The likeliest encoding of text that is not valid UTF-8. */
export function guessEncoding(bytes: Uint8Array): string {
  const sample = sampleOf(bytes);
  const asUtf8 = decodeAs(sample, "utf-8");
  const isDamagedUtf8 = countMatched(asUtf8, /\ufffd/g) <= 0.25 * countMatched(asUtf8, NON_ASCII);
  if (isDamagedUtf8) return "utf-8";

  const { analyse } = requireOnUse<typeof import("chardet")>("chardet");
  const ranked = analyse(sample).flatMap(({ name }) => encodingName(name) ?? []);
  const eastAsian = EAST_ASIAN_ENCODINGS.filter((encoding) => readsAsEastAsian(sample, encoding));
  const western = decodeAs(sample, "windows-1252");
  // Latin alphabets put an accent here and there; other scripts fill whole words.
  const isLatin = countMatched(western, /[^\0-\x7f]{3,}/g) < 0.3 * countMatched(western, NON_ASCII);
  const singleByte = ranked.filter((encoding) => /^(windows-|iso-8859-|koi8)/.test(encoding));
  const likeliest = ranked.find((encoding) => eastAsian.includes(encoding)) ?? eastAsian[0];
  if (likeliest && readsAsCyrillic(sample)) return "windows-1251";
  if (likeliest && (!isLatin || likeliest === "shift_jis" || ranked[0] === likeliest)) return likeliest;
  if (isLatin && !SYMBOL_IN_WORD.test(western)) return "windows-1252";
  const guess = singleByte[0] ?? "windows-1252";
  // Files come from Windows far more often than in the ISO set for the same languages.
  return guess === "iso-8859-2" && !/[±¶¼¡¦¬]/.test(western) ? "windows-1250" : guess;
}
