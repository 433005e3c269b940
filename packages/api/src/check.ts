import { didYouMean } from "./suggest.js";

/** Describes a value that arrives without types: from JavaScript, JSON or a request. */
export interface Check {
  /** Such as "a whole number". */
  readonly expected: string;
  /** Whether the value is of the right kind, whatever it holds. */
  accepts(value: unknown): boolean;
  /** The first fault inside an accepted value. */
  inspect?(value: unknown, path: string): string | undefined;
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  if (typeof value !== "object" || value === null) return false;
  return Object.prototype.toString.call(value) === "[object Object]";
}

function describe(value: unknown, path: string): string {
  if (Array.isArray(value)) return "a list";
  if (typeof value === "function") return "a function";
  if (typeof value === "object" && value !== null) return "an object";
  if (/password|encryption|auth\b|cookies|headers\./i.test(path)) return `a ${typeof value}`;
  if (typeof value !== "string") return String(value);
  return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}…` : value);
}

/** A sentence that says what is wrong with `value` and where, or `undefined` when nothing is. */
export function findFault(check: Check, value: unknown, path: string): string | undefined {
  if (check.accepts(value)) return check.inspect?.(value, path);
  return `${path} must be ${check.expected}, not ${describe(value, path)}.`;
}

export const kind = (expected: string, accepts: (value: unknown) => boolean): Check => ({ expected, accepts });

export const text = kind("a string", (value) => typeof value === "string");
export const boolean = kind("true or false", (value) => typeof value === "boolean");
export const callable = kind("a function", (value) => typeof value === "function");
export const bytes = kind("a Uint8Array", (value) => value instanceof Uint8Array);

function bounds(least: number, most: number): string {
  if (least === Number.NEGATIVE_INFINITY) return "";
  return most === Number.POSITIVE_INFINITY ? ` of ${least} or more` : ` from ${least} to ${most}`;
}

export function number(least = Number.NEGATIVE_INFINITY, most = Number.POSITIVE_INFINITY): Check {
  const accepts = (value: unknown) => typeof value === "number" && value >= least && value <= most;
  return kind(`a number${bounds(least, most)}`, accepts);
}

export function integer(least: number, most = Number.POSITIVE_INFINITY): Check {
  const range = number(least, most);
  return kind(`a whole number${bounds(least, most)}`, (value) => Number.isInteger(value) && range.accepts(value));
}

const orList = (words: readonly string[]) => words.join(", ").replace(/, (?!.*, )/, " or ");

export function choice(...values: readonly unknown[]): Check {
  return kind(orList(values.map((value) => JSON.stringify(value))), (value) => values.includes(value));
}

export function either(...checks: readonly Check[]): Check {
  return {
    expected: orList(checks.map((check) => check.expected)),
    accepts: (value) => checks.some((check) => check.accepts(value)),
    inspect: (value, path) => checks.find((check) => check.accepts(value))?.inspect?.(value, path),
  };
}

export function listOf(item: Check): Check {
  return {
    expected: "a list",
    accepts: Array.isArray,
    inspect(values: unknown[], path) {
      for (const [index, value] of values.entries()) {
        const fault = findFault(item, value, `${path}[${index}]`);
        if (fault) return fault;
      }
      return undefined;
    },
  };
}

export const oneOrMany = (item: Check): Check => either(item, listOf(item));

function objectWith(inspectField: (name: string, value: unknown, path: string) => string | undefined): Required<Check> {
  return {
    expected: "an object",
    accepts: isRecord,
    inspect(record: Record<string, unknown>, path) {
      for (const [name, value] of Object.entries(record)) {
        const fault = inspectField(name, value, path ? `${path}.${name}` : name);
        if (fault) return fault;
      }
      return undefined;
    },
  };
}

export const recordOf = (item: Check): Check => objectWith((_name, value, path) => findFault(item, value, path));

/** An object with no fields but these. A field that is `undefined` counts as left out. */
export function object<Shape = Record<string, unknown>>(
  fields: { readonly [Name in keyof Shape]-?: Check },
  required: readonly (keyof Shape & string)[] = [],
): Check {
  const checks = new Map<string, Check>(Object.entries(fields));
  const known = objectWith((name, value, path) => {
    if (value === undefined) return undefined;
    const check = checks.get(name);
    if (check) return findFault(check, value, path);
    return `${path} is unknown.${didYouMean(name, checks.keys()) || ` The names are ${[...checks.keys()].join(", ")}.`}`;
  });
  return {
    ...known,
    inspect(record: Record<string, unknown>, path) {
      const missing = required.find((name) => record[name] === undefined);
      const absence = missing && `${path}.${missing} is missing: it must be ${fields[missing].expected}.`;
      return known.inspect(record, path) ?? absence;
    },
  };
}
