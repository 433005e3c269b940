// The filters that make or undo markup.
import { decodeHTML } from "entities/decode";
import { Fault } from "../faults.js";
import { HTML } from "../language.js";
import { type Routine, withOptions } from "../run/arguments.js";
import type { Run } from "../run/run.js";
import { toInteger } from "../values/amounts.js";
import { isCollection, toEntries, toPairs } from "../values/collections.js";
import { asText, isMissing, isPlainObject, isTruthy, Markup } from "../values/kinds.js";
import { joinTexts, markSafe, quote, toJson, toMarkup, toText, toUnescapedText } from "../values/text.js";

const escapeOnce = withOptions([], (run, value) => markSafe(run, toMarkup(run, value)));

function withoutTags(html: string): string {
  const opening = /<(?:!--|[/!?]?[a-z])/gi;
  let [text, copied] = ["", 0];
  for (let tag = opening.exec(html); tag; tag = opening.exec(html)) {
    const closing = tag[0] === "<!--" ? "-->" : ">";
    const end = html.indexOf(closing, opening.lastIndex);
    if (end < 0) break;
    text += html.slice(copied, tag.index);
    copied = opening.lastIndex = end + closing.length;
  }
  return text + html.slice(copied);
}

const striptags = withOptions(["preserve_linebreaks"], (run, value, keepsLines) => {
  const text = withoutTags(value === false ? "" : toText(run, value)).trim();
  const lines = () => text.split(/\r?\n/).map((line) => line.replace(/ +/g, " ").replace(/^ | $/g, ""));
  const tidy = isTruthy(keepsLines)
    ? lines()
        .join("\n")
        .replace(/\n{3,}/g, "\n\n")
    : text.replace(/\s+/g, " ");
  return decodeHTML(value instanceof Markup && run.language !== HTML ? run.language.unescape(tidy) : tidy);
});

/** https://www.rfc-editor.org/rfc/rfc3986#section-2.3 */
function percentEncode(run: Run, value: unknown, safe: string): string {
  const text = toUnescapedText(run, value).replace(/\p{Surrogate}/gu, "\ufffd");
  run.budget.step(text.length);
  return text.replace(/[^\w.~-]/gu, (character) => {
    if (safe.includes(character)) return character;
    return "!'()*".includes(character)
      ? `%${character.charCodeAt(0).toString(16).toUpperCase()}`
      : encodeURIComponent(character);
  });
}

const urlencode = withOptions(["safe"], (run, value, safe) => {
  if (asText(value) === undefined && isCollection(value)) {
    const encode = (_run: Run, part: unknown) => percentEncode(run, part, "").replaceAll("%20", "+");
    return joinTexts(
      run,
      toPairs(run, value).map((pair) => joinTexts(run, pair, "=", encode)),
      "&",
      toText,
    );
  }
  if (safe === undefined && toText(run, value).includes("/"))
    run.noteDifference(
      'urlencode writes / as %2F, where Jinja leaves it. Choose with urlencode(safe="") or (safe="/").',
    );
  return percentEncode(run, value, toText(run, safe).slice(0, 100));
});

const xmlattr = withOptions(["autospace"], (run, value, autospace = true) => {
  const attributes = toEntries(run, value).flatMap(([key, item]) => {
    const name = toText(run, key);
    if (/[\s/>="'<]/.test(name)) throw new Fault(`${quote(name)} cannot be the name of an attribute`);
    return isMissing(item) ? [] : `${toMarkup(run, name)}="${joinTexts(run, [item], "", toMarkup)}"`;
  });
  return markSafe(run, (isTruthy(autospace) && attributes.length > 0 ? " " : "") + attributes.join(" "));
});

const indentOf = (run: Run, indent: unknown) =>
  typeof indent === "string" ? indent.slice(0, 10) : Math.min(10, toInteger(run, indent ?? 0, "the indent", 0));

/** As in Jinja, JSON is made safe for a `<script>` and for an attribute in single quotes. */
const toUnicodeEscape = (character: string) => `\\u00${character.charCodeAt(0).toString(16)}`;

export const MARKUP_FILTERS: Readonly<Record<string, Routine>> = {
  ...{ escape: escapeOnce, e: escapeOnce, striptags, urlencode, xmlattr },
  forceescape: withOptions([], (run, value) => markSafe(run, run.language.escape(toText(run, value)))),
  safe: withOptions([], (run, value) => {
    if (isPlainObject(value) && !Object.hasOwn(value, "toString")) return markSafe(run, "[object Object]");
    return value instanceof Markup ? value : markSafe(run, toText(run, value));
  }),
  nl2br: withOptions([], (run, value) =>
    markSafe(
      run,
      joinTexts(run, toText(run, value).split(/\r?\n/), "<br>", value instanceof Markup ? toText : toMarkup),
    ),
  ),
  tojson: withOptions(["indent"], (run, value, indent) => {
    const json = toJson(run, value, indentOf(run, indent));
    return run.language === HTML ? markSafe(run, json.replace(/[<>&']/g, toUnicodeEscape)) : json;
  }),
  dump: withOptions(["spaces"], (run, value, indent) =>
    value === undefined ? undefined : toJson(run, value, indentOf(run, indent)),
  ),
};
