import { check, escapeHtml } from "@fulgur/api";
import runtime from "nunjucks/src/runtime.js";
import { mask } from "../markdown/masking.js";

export type TemplateLanguage = "html" | "markdown" | "text";

export const markSafe = (markup: string) => new runtime.SafeString(markup);
export const isSafe = (value: unknown) => value instanceof runtime.SafeString;
export const isMissing = (value: unknown) => value === undefined || value === null;

/** Jinja's truth, in which whatever is empty is false. */
export function isTruthy(value: unknown): boolean {
  if (typeof value !== "object" || value === null) return Boolean(value);
  if (Array.isArray(value)) return value.length > 0;
  if (value instanceof runtime.SafeString) return value.val !== "";
  if (value instanceof Map || value instanceof Set) return value.size > 0;
  return Object.keys(value).length > 0 || ![Object.prototype, null].includes(Object.getPrototypeOf(value));
}

/** How a value prints. A date's own `toString` would depend on the machine's time zone. */
export function toText(value: unknown): string {
  if (typeof value === "string") return value;
  if (isMissing(value)) return "";
  if (value instanceof Date) return value.toISOString();
  if (Array.isArray(value)) return value.map(toText).join(",");
  const hasOwnText =
    !check.isRecord(value) || (typeof value.toString === "function" && value.toString !== Object.prototype.toString);
  return hasOwnText ? String(value) : JSON.stringify(value);
}

/** Data stays text in the language that the template is written in. */
export function toMarkupIn(language: TemplateLanguage, value: unknown): string {
  if (isSafe(value) || language === "text") return toText(value);
  return language === "html" ? escapeHtml(toText(value)) : mask(toText(value));
}

export function toItems(value: unknown): unknown[] {
  if (Array.isArray(value)) return value;
  if (typeof value === "string" || value instanceof Set) return [...value];
  return toEntries(value).map(([key]) => key);
}

export function toEntries(value: unknown): [unknown, unknown][] {
  if (isMissing(value)) return [];
  if (value instanceof Map) return [...value];
  if (typeof value === "object") return Object.entries(value);
  throw new Error(`${JSON.stringify(toText(value))} is not a list or an object`);
}

/** Follows a path such as `"address.city"`. Without one, it gives the value itself. */
export function attributeOf(value: unknown, path: unknown): unknown {
  return isMissing(path) ? value : toText(path).split(".").reduce(runtime.memberLookup, value);
}

/** nunjucks passes keyword arguments as a last, marked object. */
export function splitArguments(values: readonly unknown[]): {
  positional: unknown[];
  keywords: Record<string, unknown>;
} {
  const last = values.at(-1);
  if (!check.isRecord(last) || !Object.hasOwn(last, "__keywords")) return { positional: [...values], keywords: {} };
  const { __keywords, ...keywords } = last;
  return { positional: values.slice(0, -1), keywords };
}

export type Filter = (value: unknown, ...rest: unknown[]) => unknown;

/** Lets a filter's arguments be given by position or by name. */
export function withParameters<Name extends string>(
  names: readonly Name[],
  filter: (value: unknown, parameters: Partial<Record<Name, unknown>>) => unknown,
): Filter {
  return (value, ...rest) => {
    const { positional, keywords } = splitArguments(rest);
    const unknown = Object.keys(keywords).find((keyword) => !names.some((name) => name === keyword));
    if (unknown) throw new Error(`it has no argument "${unknown}", only ${names.join(", ")}`);
    const parameters: Partial<Record<Name, unknown>> = {};
    for (const [index, name] of names.entries()) parameters[name] = keywords[name] ?? positional[index] ?? undefined;
    return filter(value, parameters);
  };
}
