// https://docs.python.org/3/library/stdtypes.html#string-methods
import nunjucks from "nunjucks/src/filters.js";
import { Fault } from "../faults.js";
import { changingText } from "../filters/text.js";
import { formatBraces, formatEither } from "../formats/templates.js";
import { bind, type Routine, routines, withOptions, withValues } from "../run/arguments.js";
import type { Run } from "../run/run.js";
import { toInteger } from "../values/amounts.js";
import { toItems } from "../values/collections.js";
import { isMissing, isTruthy, Markup, NO_NAMED_ARGUMENTS } from "../values/kinds.js";
import { getSlice } from "../values/lookup.js";
import { charactersOf, concatenate, describe, likeOriginal, toText, toUnescapedText } from "../values/text.js";
import { isLower, isUpper, justify, replace, splitLines, strip } from "./strings.js";

const toTitle = (text: string) => text.replace(/\p{Cased}+/gu, nunjucks.capitalize);
const asking = (test: (text: string) => boolean) => withOptions([], (run, value) => test(toUnescapedText(run, value)));
const consistingOf = (pattern: RegExp) => asking((text) => text !== "" && !pattern.test(text));

/** A method that looks for `sub` between `start` and `end`. */
const searching = (search: (run: Run, text: string, sub: unknown, skipped: number) => unknown) =>
  withOptions(["sub", "start", "end"], (run, value, sub, start, end) => {
    const text = toUnescapedText(run, value);
    if (start === undefined && end === undefined) return search(run, text, sub, 0);
    const skipped = charactersOf(toText(run, getSlice(run, text, [0, start ?? 0]))).length;
    return search(run, toText(run, getSlice(run, text, [start, end])), sub, skipped);
  });

const finding = (direction: "indexOf" | "lastIndexOf", isRequired: boolean) =>
  searching((run, text, sub, skipped) => {
    const index = text[direction](run.budget.search(text, toText(run, sub)));
    if (index < 0 && isRequired) throw new Fault(`${describe(sub)} is not in ${describe(text)}`);
    return index < 0 ? index : skipped + charactersOf(text.slice(0, index)).length;
  });

const matchingEnd = (end: "startsWith" | "endsWith") =>
  searching((run, text, sub) =>
    (Array.isArray(sub) ? toItems(run, sub) : [sub]).some((each) => text[end](toText(run, each))),
  );

function splitAtMost(text: string, separator: string | undefined, most: number): string[] {
  const parts: string[] = [];
  let rest = separator === undefined ? text.trimStart() : text;
  while (parts.length !== most) {
    const index = separator === undefined ? rest.search(/\s/) : rest.indexOf(separator);
    if (index < 0) break;
    parts.push(rest.slice(0, index));
    rest = separator === undefined ? rest.slice(index).trimStart() : rest.slice(index + separator.length);
  }
  return rest === "" && separator === undefined ? parts : [...parts, rest];
}

const backwards = (text: string) => [...text].reverse().join("");

const split: Routine = (run, value, given, name) => {
  const [written, limit] = bind(run, name, ["sep", "maxsplit"], given);
  const text = toText(run, value);
  const most = toInteger(run, limit ?? -1, "maxsplit");
  const separator = isMissing(written) || written instanceof RegExp ? undefined : toText(run, written);
  run.budget.search(text, separator ?? "");
  run.budget.makeList(text.length / (separator?.length || 1));
  const finish = (parts: readonly string[]) => {
    run.budget.keep(value instanceof Markup ? parts.length : 0);
    return parts.map((part) => likeOriginal(run, value, part));
  };
  // Python has neither of these, so they are JavaScript's.
  if (written instanceof RegExp || separator === "")
    return finish(text.split(written instanceof RegExp ? written : "", most));
  if (name === "rsplit")
    return finish(
      splitAtMost(backwards(text), separator && backwards(separator), most)
        .map(backwards)
        .reverse(),
    );
  const parts = splitAtMost(text, separator, most);
  if (given.positional.length > 1 && separator !== undefined && most >= 0 && parts.length > most) {
    run.noteDifference(
      `split(…, ${most}) keeps the rest of the text as a last part, as in Jinja, where JavaScript drops it. ` +
        `Write split(…, maxsplit=${most}) for the one, or split(…)[:${most}] for the other.`,
    );
  }
  return finish(parts);
};

const partitioning = (direction: "indexOf" | "lastIndexOf") =>
  withOptions(["sep"], (run, value, written) => {
    const [text, separator] = [toText(run, value), toText(run, written)];
    const index = text[direction](run.budget.search(text, separator));
    const whole = direction === "indexOf" ? [text, "", ""] : ["", "", text];
    const parts = index < 0 ? whole : [text.slice(0, index), separator, text.slice(index + separator.length)];
    return parts.map((part) => likeOriginal(run, value, part));
  });

const stripping = (side: "start" | "end" | "both") =>
  withOptions(["chars"], (run, value, each) => strip(run, value, each, side));
const justifying = (side: "left" | "right" | "center") =>
  withOptions(["width", "fillchar"], (run, value, width, fill) => justify(run, value, width, fill, side));

const expandtabs = withOptions(["tabsize"], (run, value, tabSize = 8) => {
  const size = toInteger(run, tabSize, "the size of a tab");
  const expanded = toText(run, value).replace(/[^\t\n\r]*\t?/g, (piece) => {
    if (!piece.endsWith("\t")) return piece;
    const spaces = size > 0 ? size - ((piece.length - 1) % size) : 0;
    run.budget.makeText(spaces);
    return piece.slice(0, -1) + " ".repeat(spaces);
  });
  return likeOriginal(run, value, expanded);
});

export const TEXT_METHODS = routines({
  ...{ split, rsplit: split, expandtabs },
  upper: changingText((text) => text.toUpperCase()),
  lower: changingText((text) => text.toLowerCase()),
  casefold: changingText((text) => text.toUpperCase().toLowerCase()),
  capitalize: changingText(nunjucks.capitalize),
  title: changingText(toTitle),
  swapcase: changingText((text) =>
    text.replace(/\p{Cased}/gu, (each) => (isUpper(each) ? each.toLowerCase() : each.toUpperCase())),
  ),
  strip: stripping("both"),
  lstrip: stripping("start"),
  rstrip: stripping("end"),
  ljust: justifying("left"),
  rjust: justifying("right"),
  center: justifying("center"),
  zfill: withOptions(["width"], (run, value, width) => {
    const [, sign = "", digits] = /^([-+]?)(.*)$/s.exec(toText(run, value)) ?? [];
    const padded = justify(run, digits, toInteger(run, width, "the width") - sign.length, "0", "right");
    return likeOriginal(run, value, sign + padded);
  }),
  replace: withValues(["old", "new", "count"], replace),
  removeprefix: withOptions(["prefix"], (run, value, prefix) => {
    const [text, start] = [toText(run, value), toText(run, prefix)];
    return likeOriginal(run, value, text.startsWith(start) ? text.slice(start.length) : text);
  }),
  removesuffix: withOptions(["suffix"], (run, value, suffix) => {
    const [text, end] = [toText(run, value), toText(run, suffix)];
    return likeOriginal(run, value, text.endsWith(end) ? text.slice(0, text.length - end.length) : text);
  }),
  splitlines: withOptions(["keepends"], (run, value, keepsEnds) => {
    run.budget.makeList(toText(run, value).length);
    return splitLines(toText(run, value), isTruthy(keepsEnds)).map((line) => likeOriginal(run, value, line));
  }),
  partition: partitioning("indexOf"),
  rpartition: partitioning("lastIndexOf"),
  join: withOptions(["iterable"], (run, separator, items) => concatenate(run, toItems(run, items), separator)),
  format: (run, value, given) => formatEither(run, value, given, "braces"),
  format_map: withOptions(["mapping"], (run, value, mapping) =>
    formatBraces(run, value, { positional: [mapping], named: NO_NAMED_ARGUMENTS }),
  ),
  startswith: matchingEnd("startsWith"),
  endswith: matchingEnd("endsWith"),
  find: finding("indexOf", false),
  rfind: finding("lastIndexOf", false),
  index: finding("indexOf", true),
  rindex: finding("lastIndexOf", true),
  count: searching((run, text, sub) => {
    run.budget.makeList(text.length);
    return sub === ""
      ? charactersOf(text).length + 1
      : text.split(run.budget.search(text, toText(run, sub))).length - 1;
  }),
  islower: asking(isLower),
  isupper: asking(isUpper),
  istitle: asking((text) => /\p{Cased}/u.test(text) && text === toTitle(text)),
  isascii: asking((text) => !/\P{ASCII}/u.test(text)),
  isprintable: asking((text) => !/\p{C}|[^\P{Z} ]/u.test(text)),
  isidentifier: asking((text) => /^[\p{XID_Start}_]/u.test(text) && !/\P{XID_Continue}/u.test(text)),
  isalpha: consistingOf(/\P{L}/u),
  isalnum: consistingOf(/[^\p{L}\p{N}]/u),
  isdecimal: consistingOf(/\P{Nd}/u),
  isdigit: consistingOf(/[^\p{Nd}¹²³⁰⁴-⁹₀-₉]/u),
  isnumeric: consistingOf(/\P{N}/u),
  isspace: consistingOf(/\S/),
});
