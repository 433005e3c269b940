import * as check from "../check.js";
import { PLURAL_CATEGORIES } from "./options.js";

/** Undefined for a locale that Intl lacks, in place of which it would quietly use the machine's. */
export function canonicalLocale(given: string): string | undefined {
  const locale = given.replaceAll("_", "-");
  try {
    return Intl.NumberFormat.supportedLocalesOf(locale).length > 0 ? locale : undefined;
  } catch {
    return undefined;
  }
}

export function isTimeZone(timeZone: string): boolean {
  try {
    return Boolean(new Intl.DateTimeFormat("en-US", { timeZone }));
  } catch {
    return false;
  }
}

/** In lower case, with hyphens. Undefined for a name that is no language's. */
export function languageTag(name: string): string | undefined {
  const tag = name
    .toLowerCase()
    .replaceAll("_", "-")
    .replace(/[.@].*/, "");
  return /^[a-z]{2,3}(?:-[a-z\d]{1,8})*$/.test(tag) ? tag : undefined;
}

export const checkLocale = check.kind(
  'a locale such as "en-GB" or "de-DE"',
  (value) => typeof value === "string" && canonicalLocale(value) !== undefined,
);

export const checkTimeZone = check.kind(
  'a time zone such as "Europe/Berlin"',
  (value) => typeof value === "string" && isTimeZone(value),
);

const byLanguage = check.recordOf(
  check.recordOf(
    check.either(
      check.text,
      check.listOf(check.text),
      check.object(Object.fromEntries(PLURAL_CATEGORIES.map((category) => [category, check.text]))),
    ),
  ),
);

export const checkTranslations: check.Check = {
  ...byLanguage,
  inspect(languages: object, path) {
    const stranger = Object.keys(languages).find((name) => !languageTag(name));
    if (stranger === undefined) return byLanguage.inspect?.(languages, path);
    return `${path} must be by language, as in { "de": { "Total": "Summe" } }, but has "${stranger}".`;
  },
};
