// https://www.gnu.org/software/gettext/manual/html_node/PO-Files.html
// gettext-parser needs Node's streams. pofile and pofile-ts skip a line that they cannot read, and so can give a message
// the translation of the next.
import { FulgurError, languageTag, type PluralForms } from "@fulgur/api";
import { type Catalogue, messageKey } from "./catalogue.js";
import { parsePluralRule } from "./plural-forms.js";

const FIELD = /^(?:(msgctxt|msgid|msgid_plural|msgstr(?:\[\d\])?)\s*)?"(.*)"$/;
const ESCAPES: Readonly<Record<string, string>> = { n: "\n", t: "\t", r: "\r", a: "\x07", b: "\b", f: "\f", v: "\v" };

interface Entry {
  readonly fields: Map<string, string>;
  readonly line: number;
  /** A translator has yet to check it, so gettext does not use it. */
  readonly isFuzzy: boolean;
}

const badFile = (name: string, line: number, problem: string) =>
  new FulgurError("invalid-input", `${name} is not a valid .po file: line ${line} ${problem}.`);

function readEntries(text: string, name: string): Entry[] {
  const entries: Entry[] = [];
  let [keyword, isFuzzy] = ["", false];
  for (const [index, written] of text.split("\n").entries()) {
    const line = written.trim();
    if (line.startsWith("#~")) isFuzzy = false;
    else if (line.startsWith("#,")) isFuzzy ||= /\bfuzzy\b/.test(line);
    if (line === "" || line.startsWith("#")) continue;
    const [, starts, quoted] = FIELD.exec(line) ?? [];
    if (quoted === undefined || /["\\]/.test(quoted.replace(/\\./g, "")))
      throw badFile(name, index + 1, 'should be a comment, or msgid or msgstr with a text in "quotes"');
    if (starts === "msgctxt" || (starts === "msgid" && keyword !== "msgctxt")) {
      entries.push({ fields: new Map(), line: index + 1, isFuzzy });
      isFuzzy = false;
    }
    const fields = entries.at(-1)?.fields;
    if (!fields || fields.has(starts)) throw badFile(name, index + 1, "needs a msgid of its own before it");
    keyword = starts ?? keyword;
    fields.set(keyword, (fields.get(keyword) ?? "") + quoted.replace(/\\(.)/g, (_all, each) => ESCAPES[each] ?? each));
  }
  return entries;
}

/** Such as `de.po`, `invoice.de_AT.po` or `de/LC_MESSAGES/invoice.po`. */
function languageOfPath(path: string): string | undefined {
  const [, folder, file] =
    /([^/\\]+)[/\\]LC_MESSAGES[/\\]|(?:^|[/\\.])([a-z]{2}(?:[-_][A-Za-z]{2,4})?)\.po$/.exec(path) ?? [];
  return languageTag(folder ?? file ?? "");
}

export function parsePo(text: string, name: string): Catalogue {
  const messages = new Map<string, string | PluralForms>();
  for (const { fields, line, isFuzzy } of readEntries(text, name)) {
    const key = messageKey(fields.get("msgid") ?? "", fields.get("msgctxt"));
    const forms: string[] = [];
    while (fields.has(`msgstr[${forms.length}]`)) forms.push(fields.get(`msgstr[${forms.length}]`) ?? "");
    if (!fields.has("msgstr") && forms.length === 0) throw badFile(name, line, "has a msgid with no msgstr");
    if (!isFuzzy || key === "") messages.set(key, fields.get("msgstr") ?? forms);
  }
  const header = (field: string) =>
    new RegExp(`^${field}:(.*)$`, "im").exec(String(messages.get("") ?? ""))?.[1].trim();
  const language = languageTag(header("Language") ?? "") ?? languageOfPath(name);
  if (!language)
    throw new FulgurError(
      "invalid-input",
      `${name} does not say its language. Add "Language: de\\n" to its header, or name it de.po.`,
    );
  const rule = /\bplural\s*=([^;]*)/.exec(header("Plural-Forms") ?? "")?.[1].trim();
  // A new file has this word in the rule's place.
  const hasRule = rule !== undefined && rule !== "EXPRESSION";
  const formOf = hasRule ? parsePluralRule(rule) : undefined;
  if (hasRule && !formOf)
    throw new FulgurError("invalid-input", `${name} has a Plural-Forms rule that cannot be read: ${rule}`);
  messages.delete("");
  return { language, find: (key) => messages.get(key), formOf };
}
