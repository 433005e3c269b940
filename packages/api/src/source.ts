import type { BlockDocument } from "./blocks.js";
import { isRecord } from "./check.js";
import { FulgurError } from "./errors.js";
import { didYouMean } from "./suggest.js";

/** What to print. Bytes are decoded as a file would be. With `data`, a file or Markdown is a template. */
export type Source =
  | { html: string | Uint8Array }
  | { markdown: string | Uint8Array; data?: object }
  | { blocks: BlockDocument }
  | { template: string | Uint8Array; data?: object }
  | { url: string }
  | { file: string; data?: object };

const KINDS = ["html", "markdown", "blocks", "template", "url", "file"];
const KINDS_WITH_DATA = ["template", "markdown", "file"];

function findFault(source: unknown): string | undefined {
  const forms = "one of { html }, { markdown }, { blocks }, { template, data }, { url } or { file, data }";
  if (!isRecord(source)) return `The source must be ${forms}.`;
  const [kind, ...others] = Object.keys(source).filter((name) => name !== "data");
  if (kind === undefined) return `The source is empty. It must be ${forms}.`;
  const unknown = [kind, ...others].find((name) => !KINDS.includes(name));
  if (unknown !== undefined) {
    const hint = didYouMean(unknown, [...KINDS, "data"]) || " Options go in an argument of their own.";
    return `The source has the unknown field "${unknown}".${hint}`;
  }
  if (others.length > 0) return `The source has both ${kind} and ${others[0]}. It must be ${forms}.`;
  const isBytes = source[kind] instanceof Uint8Array && kind !== "url" && kind !== "file";
  if (kind !== "blocks" && typeof source[kind] !== "string" && !isBytes)
    return `The source's ${kind} must be a string.`;
  if (source.data === undefined) return undefined;
  if (!KINDS_WITH_DATA.includes(kind)) return `A { ${kind} } source takes no data. Use { template, data }.`;
  if (isRecord(source.data)) return undefined;
  return 'The data must be an object, whose fields are the variables of the template: { "items": [ … ] }.';
}

function assertSource(source: unknown): asserts source is Source {
  const fault = findFault(source);
  if (fault) throw new FulgurError("invalid-input", fault);
}

/** Checks a source that may come from untyped code, and drops its fields that are `undefined`. */
export function parseSource(given: unknown): Source {
  const isSet = ([, value]: [string, unknown]) => value !== undefined;
  const source = isRecord(given) ? Object.fromEntries(Object.entries(given).filter(isSet)) : given;
  assertSource(source);
  return source;
}
