import type { Run } from "../run/run.js";
import { isMapping, toEntries } from "../values/collections.js";
import { asText, isMissing } from "../values/kinds.js";
import { joinTexts, toText } from "../values/text.js";

const ESCAPES: Readonly<Record<string, string>> = { "\n": "\\n", "\r": "\\r", "\t": "\\t" };

/** A value as Python's source would write it. https://docs.python.org/3/library/functions.html#repr */
export function repr(run: Run, value: unknown): string {
  const text = asText(value);
  if (text !== undefined) {
    const mark = run.budget.read(text).includes("'") && !text.includes('"') ? '"' : "'";
    const escaped = text.replace(mark === "'" ? /[\\\n\r\t']/g : /[\\\n\r\t]/g, (each) => ESCAPES[each] ?? `\\${each}`);
    return mark + escaped + mark;
  }
  if (isMissing(value)) return "None";
  if (typeof value === "boolean") return value ? "True" : "False";
  if (Array.isArray(value)) return `[${joinTexts(run, value, ", ", repr)}]`;
  if (!isMapping(value)) return toText(run, value);
  const entries = toEntries(run, value).map((pair) => joinTexts(run, pair, ": ", repr));
  return `{${joinTexts(run, entries, ", ", toText)}}`;
}
