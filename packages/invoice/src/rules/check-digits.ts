const digitsOf = (text: string) => [...text].map(Number);
const weighted = (text: string, weightOf: (fromEnd: number) => number) =>
  digitsOf(text)
    .reverse()
    .reduce((total, digit, fromEnd) => total + digit * weightOf(fromEnd), 0);

/** ISO 13616. */
export function isIban(text: string): boolean {
  if (!/^[A-Z]{2}\d{2}[A-Z\d]{1,30}$/.test(text)) return false;
  const digits = [...(text.slice(4) + text.slice(0, 4))].map((character) => Number.parseInt(character, 36));
  return BigInt(digits.join("")) % 97n === 1n;
}

export const isGln = (text: string) =>
  /^\d+$/.test(text) && weighted(text, (fromEnd) => (fromEnd % 2 ? 3 : 1)) % 10 === 0;

export const isBelgianNumber = (text: string) =>
  /^\d{10}$/.test(text) && 97 - (Number(text.slice(0, 8)) % 97) === Number(text.slice(8));

export const isNorwegianNumber = (text: string) =>
  /^(?!0+$)\d{9}$/.test(text) && weighted(text, (fromEnd) => (fromEnd ? ((fromEnd - 1) % 6) + 2 : 1)) % 11 === 0;

/** Luhn's algorithm. */
export function isSwedishNumber(text: string): boolean {
  const doubled = digitsOf(text).map((digit, index) => (index % 2 ? digit : digit * 2));
  return /^\d{10}$/.test(text) && weighted(doubled.join(""), () => 1) % 10 === 0;
}

export const isAustralianNumber = (text: string) =>
  /^\d{11}$/.test(text) && (weighted(text, (fromEnd) => (fromEnd === 10 ? 10 : 19 - 2 * fromEnd)) - 10) % 89 === 0;
