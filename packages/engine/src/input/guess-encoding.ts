// The text is read in each language, and the least surprising reading wins. Detectors such as chardet count words or
// runs of letters, and so need whole sentences, where a file of data may have only a name or two.
import { decodeAs } from "@fulgur/api";
import { type Language, listLanguages } from "./languages.js";

const SAMPLE_BYTES = 4 * 1024;
const ASCII_LETTER = /[a-z]/i;
const PUNCTUATION = "\u00a0€£«»–—‘’“”„…•";
const SIGNS = `${PUNCTUATION}§©®°±²³µ·×™№ºª¡¿¥´½`;

/** How likely each thing is, in the text of any language. */
const CHANCES = {
  ascii: 0.05,
  accentedLetter: 0.1,
  punctuation: 0.005,
  sign: 3e-4,
  foreignCharacter: 1e-7,
  changeOfScript: 0.1,
  changeOfScriptInWord: 0.002,
  capitalInWord: 0.005,
  capital: 0.2,
};

const count = (text: string, pattern: RegExp) => text.match(pattern)?.length ?? 0;

/** The phrases that have bytes past ASCII, since markup would drown them. */
function sampleOf(bytes: Uint8Array): Buffer {
  const text = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString("latin1");
  let sample = "";
  for (const [phrase] of text.matchAll(/[^<>"\r\n]+/g)) {
    const first = phrase.search(/[\x80-\xff]/);
    if (first >= 0) sample += `${phrase.slice(Math.max(0, first - 100), first + SAMPLE_BYTES)} `;
    if (sample.length > SAMPLE_BYTES) break;
  }
  return Buffer.from(sample, "latin1");
}

function chanceAfter(before: string, character: string, language: Language): number {
  const followsScript = !language.isLatin && before > "\x7f" && !SIGNS.includes(before);
  if (character <= "\x7f") {
    return CHANCES.ascii * (followsScript && ASCII_LETTER.test(character) ? CHANCES.changeOfScriptInWord : 1);
  }
  if (PUNCTUATION.includes(character)) return CHANCES.punctuation;
  let chance = language.chanceOf(character);
  if (chance === undefined) return SIGNS.includes(character) ? CHANCES.sign : CHANCES.foreignCharacter;
  if (/\p{Lu}/u.test(character)) chance *= /\p{Ll}/u.test(before) ? CHANCES.capitalInWord : CHANCES.capital;
  if (language.isLatin) return chance * CHANCES.accentedLetter;
  if (followsScript) return chance;
  return chance * (ASCII_LETTER.test(before) ? CHANCES.changeOfScriptInWord : CHANCES.changeOfScript);
}

function surprisalOf(sample: Uint8Array, language: Language): number {
  let surprisal = -Math.log(language.share);
  let before = " ";
  for (const character of decodeAs(sample, language.encoding)) {
    surprisal -= Math.log(chanceAfter(before, character, language));
    before = character;
  }
  return surprisal;
}

let languages: Language[] | undefined;

/** The likeliest encoding of text that is not valid UTF-8. */
export function guessEncoding(bytes: Uint8Array): string {
  const sample = sampleOf(bytes);
  const asUtf8 = decodeAs(sample, "utf-8");
  const isDamagedUtf8 = count(asUtf8, /\ufffd/g) <= 0.25 * count(asUtf8, /[^\0-\x7f]/g);
  if (isDamagedUtf8) return "utf-8";

  languages ??= listLanguages();
  const readings = languages.map((language) => ({ ...language, surprisal: surprisalOf(sample, language) }));
  return readings.sort((first, second) => first.surprisal - second.surprisal)[0].encoding;
}
