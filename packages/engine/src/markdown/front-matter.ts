import { check, FulgurError, type Metadata, parseIsoDate } from "@fulgur/api";
import { requireOnUse } from "../lazy.js";
import { unmask } from "./masking.js";

const FRONT_MATTER = /^---[ \t]*\n(.*?)(?<=\n)(?:---|\.\.\.)[ \t]*(?:\n|$)/s;
/** Text between two rules is just Markdown, unless a field follows the first at once or it is a field that we know. */
const STARTS_WITH_FIELD = /^(?:#.*\n)*["']?[\w-][\w -]*["']?:(\s|$)|^\s*(title|authors?|date|lang):/;

function textsOf(value: unknown): string[] {
  if (Array.isArray(value)) return value.flatMap(textsOf);
  if (check.isRecord(value)) return textsOf(value.name);
  return typeof value === "string" && value.trim() !== "" ? [unmask(value).trim()] : [];
}

function toMetadata(fields: Record<string, unknown>): Metadata {
  const byName = new Map(Object.entries(fields).map(([name, value]) => [name.toLowerCase(), value]));
  const texts = (...names: string[]) => names.flatMap((name) => textsOf(byName.get(name)));
  const orNothing = (list: string[]) => (list.length > 0 ? list : undefined);
  return {
    title: texts("title")[0],
    authors: orNothing(texts("author", "authors")),
    description: texts("description", "subject")[0],
    keywords: orNothing(texts("keywords", "tags").flatMap((text) => text.split(",").map((keyword) => keyword.trim()))),
    language: texts("lang", "language")[0],
    creationDate: parseIsoDate(texts("date")[0] ?? "")?.date,
  };
}

export function splitFrontMatter(text: string, name: string): { metadata: Metadata; body: string } {
  const match = FRONT_MATTER.exec(text);
  if (!match || !STARTS_WITH_FIELD.test(match[1])) return { metadata: {}, body: text };
  const { parseDocument } = requireOnUse<typeof import("yaml")>("yaml");
  // The failsafe schema reads every value as text, so a title of 007 stays as typed. Looking for a repeated key takes
  // quadratic time.
  const yaml = parseDocument(match[1], {
    schema: "failsafe",
    uniqueKeys: false,
    prettyErrors: false,
    logLevel: "error",
  });
  const [fault] = yaml.errors;
  if (fault) {
    const line = match[1].slice(0, fault.pos[0]).split("\n").length + 1;
    const problem =
      fault.code === "RESOURCE_EXHAUSTION"
        ? "is nested too deeply"
        : `is not valid YAML. ${fault.message}. Put text that has a colon in quotes`;
    throw new FulgurError("invalid-input", `${name}, line ${line}: the front matter ${problem}.`, { cause: fault });
  }
  try {
    const fields: unknown = yaml.toJS();
    return { metadata: check.isRecord(fields) ? toMetadata(fields) : {}, body: text.slice(match[0].length) };
  } catch (cause) {
    const problem = "the front matter has a YAML alias that is unknown, or that expands without end";
    throw new FulgurError("invalid-input", `${name}: ${problem}. Put text that starts with * in quotes.`, { cause });
  }
}
