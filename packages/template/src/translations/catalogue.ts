import { languageTag, type PluralForms, type Translations } from "@fulgur/api";

/** The messages of one language from one source. */
export interface Catalogue {
  /** In lower case, with hyphens. */
  readonly language: string;
  /** By `messageKey`. */
  find(key: string): string | PluralForms | undefined;
  /** Which of a list of forms a count takes. Without it, they are in the order of CLDR's rules. */
  readonly formOf?: (count: number) => number;
}

/** As gettext joins them. */
export const messageKey = (message: string, context: string | undefined) =>
  context === undefined ? message : `${context}\x04${message}`;

export const cataloguesOf = (languages: Translations): Catalogue[] =>
  Object.entries(languages).map(([language, messages]) => ({
    language: languageTag(language) ?? language,
    find: (key) => (Object.hasOwn(messages, key) ? messages[key] : undefined),
  }));
