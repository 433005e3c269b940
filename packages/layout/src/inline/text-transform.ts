// https://drafts.csswg.org/css-text-3/#text-transform-property
import type { ComputedStyle } from "@fulgur/style";

/** The languages with case mappings of their own. Naming any other would bring in the host's locale data for nothing. */
const TAILORED_LANGUAGE = /^(?:tr|az|lt|el)(?=-|$)/;
const FIRST_LETTERS = /(?<![\p{L}\p{N}\p{M}_\u00ad]['’]?)\p{Ll}/gu;
const TITLE_CASE_DIGRAPHS: Readonly<Record<string, string>> = { ǆ: "ǅ", ǉ: "ǈ", ǌ: "ǋ", ǳ: "ǲ" };

/** `before` is the text just before, which tells whether this text starts a word. */
export function transformText(text: string, style: ComputedStyle, before: string): string {
  const { textTransform } = style;
  if (textTransform === "none") return text;
  if (textTransform === "capitalize") return capitalize(text, before.slice(-2));
  const language = TAILORED_LANGUAGE.exec(style.language)?.[0];
  if (textTransform === "uppercase") return language ? text.toLocaleUpperCase(language) : text.toUpperCase();
  return language ? text.toLocaleLowerCase(language) : text.toLowerCase();
}

function capitalize(text: string, before: string): string {
  return (before + text).replace(FIRST_LETTERS, titleCase).slice(before.length);
}

function titleCase(letter: string): string {
  const upper = TITLE_CASE_DIGRAPHS[letter] ?? letter.toUpperCase();
  return upper.length === letter.length ? upper : letter;
}
