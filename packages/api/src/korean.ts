// Windows adds to EUC-KR the 8,822 Hangul syllables that it lacks, in Unicode's order. The standard has them, and
// Node.js turns them into other characters. https://encoding.spec.whatwg.org/#euc-kr
const FIRST_SYLLABLE = 0xac00;
const LAST_SYLLABLE = 0xd7a3;

const range = (first: number, last: number) => Array.from({ length: last - first + 1 }, (_, index) => first + index);

/** By their two bytes, as one number. */
function listAdditions(): Map<number, string> {
  const ownCodes = range(0xb0, 0xc8).flatMap((lead) => range(0xa1, 0xfe).flatMap((trail) => [lead, trail]));
  const own = new Set(new TextDecoder("euc-kr").decode(Uint8Array.from(ownCodes)));
  const codes = range(0x81, 0xc6).flatMap((lead) =>
    [...range(0x41, 0x5a), ...range(0x61, 0x7a), ...range(0x81, lead < 0xa1 ? 0xfe : 0xa0)].map(
      (trail) => (lead << 8) | trail,
    ),
  );
  const syllables = range(FIRST_SYLLABLE, LAST_SYLLABLE).map((code) => String.fromCharCode(code));
  return new Map(syllables.filter((syllable) => !own.has(syllable)).map((syllable, index) => [codes[index], syllable]));
}

let additions: Map<number, string> | undefined;

export function decodeKorean(bytes: Uint8Array): string {
  additions ??= listAdditions();
  const decoder = new TextDecoder("euc-kr");
  let text = "";
  let start = 0;
  for (let index = 0; index < bytes.length; index += bytes[index] > 0x80 ? 2 : 1) {
    const syllable = additions.get((bytes[index] << 8) | bytes[index + 1]);
    if (syllable === undefined) continue;
    text += decoder.decode(bytes.subarray(start, index)) + syllable;
    start = index + 2;
  }
  return text + decoder.decode(bytes.subarray(start));
}
