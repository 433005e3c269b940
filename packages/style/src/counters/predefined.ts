import type { CounterStyleRule, Weighted } from "./counter-style-rule.js";
import { EAST_ASIAN_STYLES, ethiopicNumeral } from "./longhand-numerals.js";

type Definition = Omit<CounterStyleRule, "name">;

const sequence = (first: number, length: number) =>
  Array.from({ length }, (_, index) => String.fromCodePoint(first + index));
const numeric = (zero: number): Definition => ({ system: { type: "numeric" }, symbols: sequence(zero, 10) });
const alphabetic = (letters: string, suffix?: string): Definition => ({
  system: { type: "alphabetic" },
  symbols: [...letters],
  suffix,
});
const bullet = (symbol: string): Definition => ({ system: { type: "cyclic" }, symbols: [symbol], suffix: " " });
const cjkFixed = (letters: string): Definition => ({
  system: { type: "fixed", first: 1 },
  symbols: [...letters],
  suffix: "、",
  fallback: "cjk-decimal",
});

function additive(tuples: readonly Weighted[], most: number): Definition {
  return {
    system: { type: "additive" },
    additiveSymbols: tuples.toSorted((a, b) => b.weight - a.weight),
    range: [[1, most]],
  };
}

/** Letters that stand for 1 to 9, then 10 to 90, and so on. */
function decades(letters: readonly string[]): Weighted[] {
  return letters.map((symbol, index) => ({ symbol, weight: ((index % 9) + 1) * 10 ** Math.floor(index / 9) }));
}

function roman(symbols: string): Definition {
  const weights = [1000, 900, 500, 400, 100, 90, 50, 40, 10, 9, 5, 4, 1];
  return additive(
    symbols.split(" ").map((symbol, index) => ({ symbol, weight: weights[index] })),
    3999,
  );
}

function hebrew(): Definition {
  const letters = [..."אבגדהוזחטיכלמנסעפצקרשת"];
  const thousands = letters.slice(0, 10).map((letter, index) => ({ symbol: `${letter}׳`, weight: (index + 1) * 1000 }));
  const teens = ["טו", "טז", "יז", "יח", "יט"].map((symbol, index) => ({ symbol, weight: 15 + index }));
  return additive([...decades(letters), ...thousands, ...teens], 10_999);
}

const DIGIT_ZEROS = {
  "arabic-indic": 0x660,
  persian: 0x6f0,
  urdu: 0x6f0,
  devanagari: 0x966,
  bengali: 0x9e6,
  gurmukhi: 0xa66,
  gujarati: 0xae6,
  oriya: 0xb66,
  tamil: 0xbe6,
  telugu: 0xc66,
  kannada: 0xce6,
  malayalam: 0xd66,
  thai: 0xe50,
  lao: 0xed0,
  tibetan: 0xf20,
  myanmar: 0x1040,
  khmer: 0x17e0,
  cambodian: 0x17e0,
  mongolian: 0x1810,
};

const LATIN = "abcdefghijklmnopqrstuvwxyz";
const ROMAN = "m cm d cd c xc l xl x ix v iv i";
const HIRAGANA = "あいうえおかきくけこさしすせそたちつてとなにぬねのはひふへほまみむめもやゆよらりるれろわゐゑをん";
const IROHA = "いろはにほへとちりぬるをわかよたれそつねならむうゐのおくやまけふこえてあさきゆめみしゑひもせす";
const katakana = (hiragana: string) =>
  hiragana.replace(/./g, (letter) => String.fromCharCode(letter.charCodeAt(0) + 0x60));

export const DECIMAL: CounterStyleRule = { name: "decimal", ...numeric(0x30) };

/** https://drafts.csswg.org/css-counter-styles/#predefined-counters. Each is built when it is asked for. */
const DEFINITIONS: Readonly<Record<string, () => Definition>> = {
  ...Object.fromEntries(Object.entries(DIGIT_ZEROS).map(([name, zero]) => [name, () => numeric(zero)])),
  ...EAST_ASIAN_STYLES,
  decimal: () => DECIMAL,
  "decimal-leading-zero": () => ({ ...DECIMAL, pad: { weight: 2, symbol: "0" } }),
  disc: () => bullet("•"),
  circle: () => bullet("◦"),
  square: () => bullet("■"),
  "disclosure-open": () => bullet("▾"),
  "disclosure-closed": () => bullet("▸"),
  "lower-roman": () => roman(ROMAN),
  "upper-roman": () => roman(ROMAN.toUpperCase()),
  "lower-alpha": () => alphabetic(LATIN),
  "lower-latin": () => alphabetic(LATIN),
  "upper-alpha": () => alphabetic(LATIN.toUpperCase()),
  "upper-latin": () => alphabetic(LATIN.toUpperCase()),
  "lower-greek": () => alphabetic("αβγδεζηθικλμνξοπρστυφχψω"),
  hiragana: () => alphabetic(HIRAGANA, "、"),
  katakana: () => alphabetic(katakana(HIRAGANA), "、"),
  "hiragana-iroha": () => alphabetic(IROHA, "、"),
  "katakana-iroha": () => alphabetic(katakana(IROHA), "、"),
  hangul: () => alphabetic("가나다라마바사아자차카타파하"),
  "hangul-consonant": () => alphabetic("ㄱㄴㄷㄹㅁㅂㅅㅇㅈㅊㅋㅌㅍㅎ"),
  armenian: () => additive(decades(sequence(0x531, 36)), 9999),
  "upper-armenian": () => additive(decades(sequence(0x531, 36)), 9999),
  "lower-armenian": () => additive(decades(sequence(0x561, 36)), 9999),
  georgian: () => additive(decades([..."აბგდევზჱთიკლმნჲოპჟრსტჳფქღყშჩცძწჭხჴჯჰჵ"]), 19_999),
  hebrew,
  "cjk-decimal": () => ({
    system: { type: "numeric" },
    symbols: [..."〇一二三四五六七八九"],
    range: [[0, Infinity]],
    suffix: "、",
  }),
  "cjk-earthly-branch": () => cjkFixed("子丑寅卯辰巳午未申酉戌亥"),
  "cjk-heavenly-stem": () => cjkFixed("甲乙丙丁戊己庚辛壬癸"),
  "ethiopic-numeric": () => ({
    system: { type: "algorithm", spell: ethiopicNumeral },
    range: [[1, Infinity]],
    suffix: "/ ",
  }),
};

export const PREDEFINED_STYLES: ReadonlyMap<string, (name: string) => CounterStyleRule> = new Map(
  Object.entries(DEFINITIONS).map(([key, define]) => [key, (name) => ({ ...define(), name })]),
);
