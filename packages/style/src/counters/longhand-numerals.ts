import type { CounterStyleRule } from "./counter-style-rule.js";

interface Numerals {
  /** From 0 to 9. */
  readonly digits: string;
  /** For tens, hundreds and thousands. */
  readonly markers: string;
  readonly minus: string;
  readonly suffix?: string;
  /** Where the digit 1 goes unwritten before a marker. */
  readonly dropsOne?: "always" | "in-teens";
  /** Whether a run of zeros inside the number is written, as one. */
  readonly writesZeros?: boolean;
}

/** https://drafts.csswg.org/css-counter-styles/#complex-cjk, for 0 to 9,999. */
function spellOut(value: number, { digits, markers, dropsOne, writesZeros }: Numerals): string {
  if (value === 0) return digits[0];
  const places = [...String(value)].map((figure, index, { length }) => {
    const marker = markers[length - index - 2] ?? "";
    if (figure === "0") return "0";
    const isDropped = figure === "1" && marker && (dropsOne === "always" || (dropsOne === "in-teens" && length === 2));
    return (isDropped ? "" : digits[Number(figure)]) + marker;
  });
  return places
    .join("")
    .replace(/0+$/, "")
    .replace(/0+/g, writesZeros ? digits[0] : "");
}

function style(numerals: Numerals): () => Omit<CounterStyleRule, "name"> {
  return () => ({
    system: { type: "algorithm", spell: (value) => spellOut(value, numerals) },
    range: [[-9999, 9999]],
    negative: [numerals.minus],
    suffix: numerals.suffix ?? "、",
    fallback: "cjk-decimal",
  });
}

const CHINESE = { digits: "零一二三四五六七八九", markers: "十百千", writesZeros: true, dropsOne: "in-teens" } as const;
const KOREAN = { minus: "마이너스 ", suffix: ", " };

export const EAST_ASIAN_STYLES = {
  "simp-chinese-informal": style({ ...CHINESE, minus: "负" }),
  "trad-chinese-informal": style({ ...CHINESE, minus: "負" }),
  "cjk-ideographic": style({ ...CHINESE, minus: "負" }),
  "simp-chinese-formal": style({ digits: "零壹贰叁肆伍陆柒捌玖", markers: "拾佰仟", minus: "负", writesZeros: true }),
  "trad-chinese-formal": style({ digits: "零壹貳參肆伍陸柒捌玖", markers: "拾佰仟", minus: "負", writesZeros: true }),
  "japanese-informal": style({
    digits: "〇一二三四五六七八九",
    markers: "十百千",
    minus: "マイナス",
    dropsOne: "always",
  }),
  "japanese-formal": style({ digits: "零壱弐参四伍六七八九", markers: "拾百阡", minus: "マイナス" }),
  "korean-hangul-formal": style({ ...KOREAN, digits: "영일이삼사오육칠팔구", markers: "십백천" }),
  "korean-hanja-informal": style({ ...KOREAN, digits: CHINESE.digits, markers: "十百千", dropsOne: "always" }),
  "korean-hanja-formal": style({ ...KOREAN, digits: "零壹貳參四五六七八九", markers: "拾百仟" }),
};

/** https://drafts.csswg.org/css-counter-styles/#ethiopic-numeric-counter-style */
export function ethiopicNumeral(value: number): string {
  if (value === 1) return "፩";
  const letter = (first: number, digit: number) => (digit > 0 ? String.fromCharCode(first + digit - 1) : "");
  let text = "";
  for (let rest = value, index = 0; rest > 0; rest = Math.floor(rest / 100), index++) {
    const group = rest % 100;
    const isOdd = index % 2 === 1;
    const isImplied = group === 1 && (isOdd || rest === 1);
    const digits = isImplied ? "" : letter(0x1372, Math.floor(group / 10)) + letter(0x1369, group % 10);
    const separator = isOdd ? (group > 0 ? "፻" : "") : index > 0 ? "፼" : "";
    text = digits + separator + text;
  }
  return text;
}
