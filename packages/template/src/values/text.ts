// How values print: as JavaScript spells them.
import { Fault, isStackOverflow } from "../faults.js";
import type { Run } from "../run/run.js";
import {
  asText,
  Callable,
  Cell,
  Dict,
  Groups,
  isMissing,
  isPlainObject,
  Markup,
  Miscalculation,
  TemplateValue,
} from "./kinds.js";
import { Decimal } from "./numbers.js";

const MAX_QUOTED_LENGTH = 60;

/** A line end in the data must not start a line of a log. */
export function quote(text: string): string {
  const shown = text.length > MAX_QUOTED_LENGTH ? `${text.slice(0, MAX_QUOTED_LENGTH)}…` : text;
  return `"${shown.replace(/\p{Cc}/gu, " ")}"`;
}

/** A value in a message. */
export function describe(value: unknown): string {
  const text = asText(value);
  if (text !== undefined) return quote(text);
  if (value === undefined) return "an undefined value";
  if (value === null) return "none";
  if (Array.isArray(value)) return "a list";
  if (value instanceof Date) return "a date";
  if (typeof value === "function" || value instanceof Callable) return "a function";
  if (value instanceof Decimal || value instanceof Miscalculation) return String(value).slice(0, MAX_QUOTED_LENGTH);
  return typeof value === "object" ? "a mapping" : String(value);
}

/** Gives the number of a failed calculation, with its warning. Any other value passes. */
export function reported(run: Run, value: unknown): unknown {
  if (!(value instanceof Miscalculation)) return value;
  if (value.reason) run.suspect(`The result is ${value.value}, because ${value.reason}.`, value.place);
  return value.value;
}

export function toText(run: Run, value: unknown): string {
  if (typeof value === "string") return run.budget.read(value);
  if (isMissing(value)) return "";
  if (typeof value === "number" && !Number.isFinite(value))
    run.suspect(`The value is ${value}, not a number to print.`);
  if (typeof value !== "object" && typeof value !== "function") return String(value);
  if (value instanceof String || value instanceof Cell || value instanceof Decimal)
    return run.budget.read(value.toString());
  if (value instanceof Miscalculation) return value.reason ? String(reported(run, value)) : "";
  if (Array.isArray(value) || value instanceof Set) return joinTexts(run, [...value], ",", toText);
  if (value instanceof Date) {
    // A date's own text would depend on the machine's time zone.
    if (Number.isNaN(value.getTime())) throw new Fault("the date is invalid");
    return value.toISOString();
  }
  if (typeof value === "function" || (value instanceof TemplateValue && !(value instanceof Dict))) {
    run.suspect("This is a function or holds some, and prints nothing. Call it with ( ), or name one of its fields.");
    return "";
  }
  const isMapping = value instanceof Dict || value instanceof Map;
  const hasOwnText = typeof value.toString === "function" && value.toString !== Object.prototype.toString;
  return isMapping || (!hasOwnText && !(value instanceof Promise)) ? toJson(run, value) : String(value);
}

/** Counts as it goes, since a short list can hold one long text many times. */
export function joinTexts(run: Run, items: readonly unknown[], separator: string, textOf: typeof toText): string {
  run.budget.step(items.length);
  const texts = items.map((item) => {
    const text = textOf(run, item);
    run.budget.makeText(text.length + separator.length);
    return text;
  });
  return texts.join(separator);
}

/** Text for what is not a page, such as a QR code. */
export const toUnescapedText = (run: Run, value: unknown) =>
  value instanceof Markup ? run.budget.read(Markup.unescape(value)) : toText(run, value);

export const toMarkup = (run: Run, value: unknown) =>
  value instanceof Markup ? toText(run, value) : run.language.escape(toText(run, value));

export const markSafe = (run: Run, markup: string) => new Markup(markup, run.language);

/** Markup stays markup when it is changed. */
export const likeOriginal = (run: Run, original: unknown, text: string) =>
  original instanceof Markup ? markSafe(run, text) : text;

/** If any part is markup, the others are escaped and the result is markup. */
export function concatenate(run: Run, parts: readonly unknown[], separator: unknown = ""): string | Markup {
  const hasMarkup = run.escapes && (separator instanceof Markup || parts.some((part) => part instanceof Markup));
  if (!hasMarkup) return joinTexts(run, parts, toText(run, separator), toText);
  return markSafe(run, joinTexts(run, parts, toMarkup(run, separator), toMarkup));
}

const SURROGATE = /[\ud800-\udfff]/;

/** Python counts code points, and JavaScript halves of some. */
export const charactersOf = (text: string): string | string[] => (SURROGATE.test(text) ? [...text] : text);

function forJson(run: Run, value: unknown): unknown {
  if (typeof value === "bigint") return Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
  if (value instanceof Cell) return typeof value.meaning === "boolean" ? value.meaning : value.text;
  if (value instanceof Decimal) return Number(String(value));
  if (value instanceof Miscalculation) return reported(run, value);
  if (value instanceof Groups) return Object.fromEntries(value.map(([key, items]) => [toText(run, key), items]));
  if (value instanceof Dict) return Object.fromEntries([...value.entries].map(([key, [, item]]) => [key, item]));
  if (value instanceof Map) return Object.fromEntries([...value].map(([key, item]) => [toText(run, key), item]));
  return value instanceof Set ? [...value] : value instanceof TemplateValue ? undefined : value;
}

export function toJson(run: Run, value: unknown, indent: number | string = 0): string {
  const indentLength = typeof indent === "number" ? indent : indent.length;
  const depths = new Map<unknown, number>();
  function count(this: unknown, key: string, given: unknown): unknown {
    const item = forJson(run, given);
    const depth = (depths.get(this) ?? 0) + 1;
    if (Array.isArray(item) || isPlainObject(item)) depths.set(item, depth);
    run.budget.step(1);
    run.budget.makeText(key.length + (asText(item)?.length ?? 8) + depth * indentLength);
    return item;
  }
  try {
    return JSON.stringify(value, count, indent) ?? "null";
  } catch (cause) {
    if (!(cause instanceof TypeError) && !isStackOverflow(cause)) throw cause;
    throw new Fault("the value holds itself, or is nested too deeply to print", { cause });
  }
}
