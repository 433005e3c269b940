// https://jinja.palletsprojects.com/en/stable/templates/#list-of-builtin-filters
import nunjucks from "nunjucks/src/filters.js";
import { repr } from "../formats/repr.js";
import { formatEither } from "../formats/templates.js";
import { justify, replace, splitLines, strip } from "../methods/strings.js";
import { bind, type Routine, withOptions, withValues } from "../run/arguments.js";
import type { Run } from "../run/run.js";
import { toInteger } from "../values/amounts.js";
import { asText, isBlank, isTruthy, Markup, OMITTED } from "../values/kinds.js";
import { repeat } from "../values/operators.js";
import { charactersOf, joinTexts, likeOriginal, toText } from "../values/text.js";
import { wrap } from "./wrap.js";

/** As in nunjucks, `false` is no text, so that `(a and b) | upper` can print nothing. */
const textOf = (run: Run, value: unknown) => (value === false ? "" : toText(run, value));

export const changingText = (change: (text: string) => string): Routine =>
  withOptions([], (run, value) => {
    const text = textOf(run, value);
    run.budget.step(text.length);
    return likeOriginal(run, value, change(text));
  });

const fallBack = withValues(["default_value", "boolean"], (_run, value, fallback = "", isBoolean = false) =>
  (isTruthy(isBoolean) ? isTruthy(value) : value !== undefined && value !== OMITTED) ? value : fallback,
);

const indent = withOptions(["width", "first", "blank"], (run, value, width = 4, first, blank) => {
  const margin = asText(width) ?? toText(run, repeat(run, " ", width));
  const lines = splitLines(`${textOf(run, value)}\n`);
  run.budget.makeText(lines.length * margin.length);
  const isIndented = (line: string, index: number) => (index === 0 ? isTruthy(first) : line !== "" || isTruthy(blank));
  return likeOriginal(
    run,
    value,
    lines.map((line, index) => (isIndented(line, index) ? margin + line : line)).join("\n"),
  );
});

const wordwrap = withOptions(
  ["width", "break_long_words", "wrapstring", "break_on_hyphens"],
  (run, value, width = 79, longWords = true, separator = "\n", hyphens = true) => {
    const settings = {
      width: toInteger(run, width, "the width", 1),
      breaksLongWords: isTruthy(longWords),
      breaksAtHyphens: isTruthy(hyphens),
    };
    const text = textOf(run, value);
    run.budget.makeList(text.length);
    const lines = splitLines(text).flatMap((line) => (line.trim() === "" ? "" : wrap(line, settings)));
    if (!(separator instanceof Markup) || value instanceof Markup)
      return likeOriginal(run, value, joinTexts(run, lines, toText(run, separator), toText));
    return likeOriginal(run, separator, joinTexts(run, lines.map(run.language.escape), toText(run, separator), toText));
  },
);

function truncateAsJinja(text: string, length: number, killsWords: boolean, end: string, leeway: number): string {
  const characters = charactersOf(text);
  if (characters.length <= length + leeway) return text;
  const kept = [...characters.slice(0, Math.max(0, length - charactersOf(end).length))].join("");
  return (killsWords || !kept.includes(" ") ? kept : kept.slice(0, kept.lastIndexOf(" "))) + end;
}

/** nunjucks cuts elsewhere than Jinja, and has no named arguments. So those choose Jinja's way. */
const truncate: Routine = (run, value, given, name) => {
  const [size, killWords, ending, leeway] = bind(run, name, ["length", "killwords", "end", "leeway"], given);
  const [text, length] = [textOf(run, value), toInteger(run, size ?? 255, "the length", 0)];
  const end =
    value instanceof Markup && !(ending instanceof Markup)
      ? run.language.escape(toText(run, ending ?? "..."))
      : toText(run, ending ?? "...");
  const asJinja = truncateAsJinja(text, length, isTruthy(killWords), end, toInteger(run, leeway ?? 5, "the leeway", 0));
  if (given.named.size > 0 || leeway !== undefined) return likeOriginal(run, value, asJinja);
  const asNunjucks = nunjucks.truncate(text, length, isTruthy(killWords), end);
  if (asNunjucks !== asJinja) {
    run.noteDifference(
      `truncate(${length}) keeps that many characters before its ending, as in nunjucks. Jinja counts the ending, and ` +
        `spares a text that is a little longer: for that, write truncate(length=${length}).`,
    );
  }
  return likeOriginal(run, value, asNunjucks);
};

export const TEXT_FILTERS: Readonly<Record<string, Routine>> = {
  ...{ default: fallBack, d: fallBack, indent, wordwrap, truncate },
  upper: changingText((text) => text.toUpperCase()),
  lower: changingText((text) => text.toLowerCase()),
  capitalize: changingText(nunjucks.capitalize),
  title: changingText((text) => text.replace(/[^-\s({[<]+/g, nunjucks.capitalize)),
  trim: withOptions(["chars"], (run, value, characters) => strip(run, value, characters, "both")),
  center: withOptions(["width"], (run, value, width = 80) => justify(run, value, width, " ", "center")),
  replace: withValues(["old", "new", "count"], replace),
  format: (run, value, given) => (isBlank(value) ? "" : formatEither(run, value, given, "percent")),
  string: withOptions([], (run, value) => (value instanceof Markup ? value : toText(run, value))),
  pprint: withOptions([], repr),
  wordcount: withOptions([], (run, value) => {
    let count = 0;
    for (const _word of textOf(run, value).matchAll(/[\p{L}\p{M}\p{N}_]+/gu)) count++;
    run.budget.step(count);
    return count;
  }),
};
