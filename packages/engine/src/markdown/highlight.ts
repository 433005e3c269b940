import { escapeHtml } from "@fulgur/api";
import type { HLJSApi } from "highlight.js";
import { requireOnUse } from "../lazy.js";

const PLAIN_LANGUAGES = new Set(["", "text", "txt", "plain", "plaintext", "none"]);

// The patterns of highlight.js take quadratic time on some text, above all on a long run without punctuation.
const MAX_PIECE_LENGTH = 16_000;
const MAX_RUN_LENGTH = 1000;

/** Cuts where a top-level statement most likely starts, so that no comment or string is cut through. */
function* piecesOf(code: string): Generator<string> {
  let rest = code;
  while (rest.length > MAX_PIECE_LENGTH) {
    const head = rest.slice(0, MAX_PIECE_LENGTH);
    const piece = (/^.*\n\n(?=\S)/s.exec(head) ?? /^.*\n/s.exec(head))?.[0] ?? head.replace(/[\ud800-\udbff]$/, "");
    yield piece;
    rest = rest.slice(piece.length);
  }
  yield rest;
}

const hasLongRun = (code: string) => code.split(/[^\w\s]+/).some((run) => run.length > MAX_RUN_LENGTH);

/** The HTML of highlighted code, or `""` for a language that is unknown. */
export function highlight(code: string, language: string): string {
  if (PLAIN_LANGUAGES.has(language.toLowerCase())) return "";
  const common = requireOnUse<HLJSApi>("highlight.js/lib/common");
  const library = common.getLanguage(language) ? common : withRareLanguage(common, language.toLowerCase());
  if (!library) return "";
  const toHtml = (piece: string) =>
    hasLongRun(piece) ? escapeHtml(piece) : library.highlight(piece, { language, ignoreIllegals: true }).value;
  return Array.from(piecesOf(code), toHtml).join("");
}

/** In an instance of its own, so that no output depends on what was highlighted before. */
function withRareLanguage(common: HLJSApi, language: string): HLJSApi | undefined {
  if (!/^[a-z\d-]+$/.test(language)) return undefined;
  try {
    const library = common.newInstance();
    library.registerLanguage(language, requireOnUse(`highlight.js/lib/languages/${language}`));
    return library;
  } catch {
    return undefined;
  }
}
