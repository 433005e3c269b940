// Code 39 and Code 128 of any length. The library takes 500 characters, so a longer symbol is put together from parts.
import type { Run } from "../run/run.js";
import { encode } from "./encoder.js";

const LONGEST_PART = 500;
/** The width of Code 39's start or stop character, with the gap after it. */
const CODE39_END = 16;
const CODE128 = { width: 11, shift: 98, modulus: 103, startB: 104 };

export function encodeCode39(run: Run, text: string): string {
  const parts = text.match(new RegExp(`.{1,${LONGEST_PART}}`, "g")) ?? [];
  const symbols = parts.map((part) => encode(run, "code39", part)[0]);
  const end = symbols[0].slice(0, CODE39_END);
  return end + symbols.map((symbol) => symbol.slice(CODE39_END, -CODE39_END)).join("") + end;
}

/** https://en.wikipedia.org/wiki/Code_128#Check_digit_calculation */
export function encodeCode128(run: Run, text: string): string {
  if (text.length <= LONGEST_PART) return encode(run, "code128", text)[0];
  const { width, shift, modulus, startB } = CODE128;
  // A symbol that holds every value once shows the bars of each, between its start and its check character.
  const everyValue = Array.from({ length: modulus }, (_item, value) => `^${String(value).padStart(3, "0")}`);
  const [sample] = encode(run, "code128", `^${startB}${everyValue.join("")}`, { raw: true });
  const barsOf = (value: number) => sample.slice((value + 1) * width, (value + 2) * width);
  const codes = Array.from(text, (character) => character.charCodeAt(0));
  const values = codes.flatMap((code) => (code < 32 ? [shift, code + 64] : [code - 32]));
  const check = values.reduce((sum, value, index) => sum + value * (index + 1), startB) % modulus;
  return sample.slice(0, width) + [...values, check].map(barsOf).join("") + sample.slice((modulus + 2) * width);
}
