// https://jinja.palletsprojects.com/en/stable/extensions/#i18n-extension
import { languageTag, PLURAL_CATEGORIES, type PluralForms } from "@fulgur/api";
import { DEFAULT_LOCALE, pluralRules } from "../formats/intl.js";
import { formatPercent } from "../formats/templates.js";
import { type Routine, warnOfSurplus } from "../run/arguments.js";
import type { Run } from "../run/run.js";
import { numberOf, whyNoNumber } from "../values/amounts.js";
import { type Arguments, Markup } from "../values/kinds.js";
import { likeOriginal, markSafe, quote, reported, toText, toUnescapedText } from "../values/text.js";
import { type Catalogue, messageKey } from "./catalogue.js";

export interface Message {
  readonly context: string | undefined;
  readonly singular: string;
  readonly plural: string | undefined;
  /** What chooses the form. */
  readonly count: unknown;
}

const NAMED_FIELD = /%%|%\(([^()]{1,100})\)[-+ 0#]{0,5}\d{0,4}(?:\.\d{1,3})?[a-zA-Z]/g;
/** Counts that between them take every form that a language has for whole numbers. */
const SAMPLE_COUNTS = [0, 1, 2, 3, 4, 5, 6, 7, 10, 11, 20, 21, 100, 101];

const isList = (forms: PluralForms): forms is readonly string[] => Array.isArray(forms);
const namesIn = (text: string) => Array.from(text.matchAll(NAMED_FIELD), ([, name]) => name).filter(Boolean);

function chooseForm(run: Run, forms: PluralForms, count: number, { language, formOf }: Catalogue): string | undefined {
  if (isList(forms) && formOf) return forms[formOf(Math.abs(count))];
  const rules = pluralRules(run, language);
  const category = rules.select(count);
  if (!isList(forms)) return forms[category] ?? forms.other;
  const used = PLURAL_CATEGORIES.filter((each) => SAMPLE_COUNTS.some((sample) => rules.select(sample) === each));
  return used.includes(category) ? forms[used.indexOf(category)] : forms.at(-1);
}

/** `de-AT` falls back to `de`. */
function cataloguesFor(run: Run, language: string): Catalogue[] {
  const fitting = run.settings.catalogues.filter((each) => `${language}-`.startsWith(`${each.language}-`));
  return fitting.reverse().sort((first, second) => second.language.length - first.language.length);
}

function translate(run: Run, { context, singular, plural }: Message, count: number): string {
  const locale = run.settings.locale ?? DEFAULT_LOCALE;
  const language = languageTag(locale) ?? locale;
  const catalogues = cataloguesFor(run, language);
  const source = plural === undefined || count === 1 ? singular : plural;
  for (const catalogue of catalogues) {
    const find = (text: string) => catalogue.find(messageKey(text, context));
    // Older extractors leave a % single in a message without variables.
    const entry = find(singular) ?? find(singular.replaceAll("%%", "%"));
    const asTexts = plural === undefined || count === 1 ? entry : find(plural);
    const text = typeof entry === "object" ? chooseForm(run, entry, count, catalogue) : asTexts;
    if (typeof text === "string" && text !== "") return text;
  }
  // Messages are taken to be English unless English has translations of its own.
  if (singular !== "" && (catalogues.length > 0 || !/^en\b/.test(language))) {
    const advice = catalogues.length > 0 ? "" : " No translations (--translations) are given for that language.";
    run.warn("missing-translation", `${quote(source)} has no translation into ${locale}.${advice}`);
  }
  return source;
}

/** Translates a message, and fills its named fields. Any others stay, for `%` or `format` to fill. */
export function fillMessage(run: Run, message: Message, variables: Arguments["named"], isMarkup: boolean): unknown {
  const given = message.plural === undefined ? 1 : reported(run, message.count);
  const count = numberOf(run, given);
  if (count === undefined && given !== undefined) run.suspect(`The plural is used, as ${whyNoNumber(given)}.`);
  run.budget.step(50);
  const translation = run.budget.read(translate(run, message, Number(count ?? Number.NaN)));
  const fields = namesIn(translation);
  // A form may spell its count out: "one item".
  const isSpeltOut = (name: string) => message.plural !== undefined && variables.get(name) === message.count;
  const lost = namesIn(message.singular).find((name) => !fields.includes(name) && !isSpeltOut(name));
  if (lost)
    run.suspect(`The translation of ${quote(message.singular)} lacks %(${lost})s, so that value is not printed.`);

  const hasMarkup = run.escapes && [...variables.values()].some((value) => value instanceof Markup);
  const kind = isMarkup || hasMarkup ? markSafe(run, "") : "";
  const write = (text: string) => (hasMarkup && !isMarkup ? run.language.escape(text) : text);
  const fillsFields = isMarkup || (variables.size > 0 && fields.length > 0);
  if (!fillsFields) return translation;
  let [filled, copied] = ["", 0];
  for (const { 0: field, index } of translation.matchAll(NAMED_FIELD)) {
    const value = formatPercent(run, likeOriginal(run, kind, field), { positional: [], named: variables });
    filled += write(translation.slice(copied, index)) + toText(run, value);
    copied = index + field.length;
  }
  return likeOriginal(run, kind, filled + write(translation.slice(copied)));
}

/** Their results are text, since a message may come from the data: `_(status)`. */
const translating =
  (hasContext: boolean, hasPlural: boolean): Routine =>
  (run, _subject, { positional, named }, name) => {
    const most = 1 + Number(hasContext) + 2 * Number(hasPlural);
    if (positional.length > most) warnOfSurplus(run, name, most, positional.length);
    if (Array.from({ length: most }).some((_value, index) => positional[index] === undefined))
      run.reportUndefined(`given to ${name}( )`);
    const [context, singular, plural, count] = hasContext ? positional : [undefined, ...positional];
    const message = {
      context: hasContext ? toUnescapedText(run, context) : undefined,
      singular: toUnescapedText(run, singular),
      plural: hasPlural ? toUnescapedText(run, plural) : undefined,
      count,
    };
    return fillMessage(run, message, hasPlural ? new Map([["num", count], ...named]) : named, false);
  };

export const TRANSLATING_FUNCTIONS = {
  _: translating(false, false),
  gettext: translating(false, false),
  ngettext: translating(false, true),
  pgettext: translating(true, false),
  npgettext: translating(true, true),
};
