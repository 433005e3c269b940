// A font has its own rules for each script, so a word that mixes scripts is shaped in parts.

/** The scripts that share fonts, and so can meet within one face. */
const SCRIPTS = [
  /^\p{sc=Latin}/u,
  /^\p{sc=Han}/u,
  /^[\p{sc=Hiragana}\p{sc=Katakana}]/u,
  /^\p{sc=Hangul}/u,
  /^\p{sc=Cyrillic}/u,
  /^\p{sc=Greek}/u,
  /^\p{sc=Arabic}/u,
  /^\p{sc=Hebrew}/u,
];
const OWN_SCRIPT = /^(?!\p{sc=Common})\p{L}/u;

/** A number that differs between scripts; undefined for a cluster that goes with any. */
export function scriptOf(cluster: string): number | undefined {
  return OWN_SCRIPT.test(cluster) ? SCRIPTS.findIndex((script) => script.test(cluster)) : undefined;
}
