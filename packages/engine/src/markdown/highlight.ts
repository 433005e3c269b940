import type { HLJSApi } from "highlight.js";
import { requireOnUse } from "../lazy.js";

const PLAIN_LANGUAGES = new Set(["", "text", "txt", "plain", "plaintext", "none"]);

/** The HTML of highlighted code, or `""` for a language that is unknown. */
export function highlight(code: string, language: string): string {
  if (PLAIN_LANGUAGES.has(language.toLowerCase())) return "";
  const common = requireOnUse<HLJSApi>("highlight.js/lib/common");
  const library = common.getLanguage(language) ? common : withRareLanguage(common, language.toLowerCase());
  return library?.highlight(code, { language, ignoreIllegals: true }).value ?? "";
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
