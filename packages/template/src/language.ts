import { escapeHtml } from "@fulgur/api";

/** What a template is written in. Its data must stay text there. */
export interface Language {
  escape(text: string): string;
  /** Undoes `escape`. */
  unescape(markup: string): string;
  /** Written on each line that is empty because it held only tags, for a language in which empty lines matter. */
  readonly tagLineMark?: string;
}

const ESCAPED: Readonly<Record<string, string>> = { amp: "&", lt: "<", gt: ">", quot: '"', "#39": "'" };

export const HTML: Language = {
  escape: escapeHtml,
  unescape: (markup) => markup.replace(/&(amp|lt|gt|quot|#39);/g, (_entity, name: string) => ESCAPED[name]),
};

export const PLAIN_TEXT: Language = { escape: (text) => text, unescape: (text) => text };
