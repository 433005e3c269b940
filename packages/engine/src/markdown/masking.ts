import { escapeHtml } from "@fulgur/api";
import type { MarkdownIt, Token } from "markdown-it";

// A template's data must stay text, yet no escape works everywhere in Markdown: code spans take backslashes and
// entities literally. So each character that could be syntax stands in as a private-use one while Markdown is parsed.

const MASK_BASE = 0x10ff00;
const SYNTAX = /[\t\n\r -/:-@[-`{-~]/g;
const MASKED = /[\u{10ff00}-\u{10ff7f}]/gu;

export function mask(text: string): string {
  return text.replace(SYNTAX, (character) => String.fromCodePoint(MASK_BASE + character.charCodeAt(0)));
}

export function unmask(text: string, escapeCharacter = (character: string) => character): string {
  return text.replace(MASKED, (masked) =>
    escapeCharacter(String.fromCharCode((masked.codePointAt(0) ?? 0) - MASK_BASE)),
  );
}

function unmaskToken(token: Token): void {
  const isHtml = token.type === "html_block" || token.type === "html_inline";
  token.content = isHtml ? unmask(token.content, escapeHtml) : unmask(token.content);
  token.info = unmask(token.info);
  for (const attribute of token.attrs ?? []) attribute[1] = unmask(String(attribute[1]));
  token.children?.forEach(unmaskToken);
}

export function unmaskAfterParsing(parser: MarkdownIt): void {
  const normalizeLink = parser.normalizeLink.bind(parser);
  parser.normalizeLink = (url) => normalizeLink(unmask(url));
  parser.core.ruler.push("unmask", ({ src, tokens }) => {
    if (src.search(MASKED) >= 0) tokens.forEach(unmaskToken);
  });
}
