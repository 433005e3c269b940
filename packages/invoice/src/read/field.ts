// How the fields of an invoice nest: groups, lists, and what must be there.
import { check, type EInvoiceProfile } from "@fulgur/api";
import type { Report } from "../report.js";
import { type Aliases, nearMissFinder } from "./near-misses.js";

/** A spreadsheet's value, which prints as `text` and counts as `meaning`. */
export interface CellValue {
  readonly text: string;
  readonly meaning: unknown;
}

export interface Reading {
  readonly report: Report;
  readonly profile: EInvoiceProfile;
  readonly timeZone: string | undefined;
  readonly asCell: (value: unknown) => CellValue | undefined;
  /** The paths that the profile has no place for, with `[]` for each index. */
  readonly omitted: Set<string>;
}

export interface Field<Value> {
  /** Gets a value that is not blank. After a fault in the report its result means nothing. */
  read(value: unknown, path: string, reading: Reading): Value | undefined;
  /** The rule that a blank value breaks. */
  readonly neededBy?: string;
  /** The dotted paths within it that hold numbers. `""` is the field itself. */
  readonly numberPaths?: readonly string[];
}

export type ValueOf<Kind> = Kind extends Field<infer Value> ? Value : never;
type Fields = Readonly<Record<string, Field<unknown>>>;
type Group<Kinds extends Fields> = {
  readonly [Name in keyof Kinds]: ValueOf<Kinds[Name]> | (Kinds[Name] extends { neededBy: string } ? never : undefined);
};

/** One warning then serves all the items of a list. */
export const anyIndex = (path: string) => path.replace(/\[\d+\]/g, "[]");

export const isGroup = (value: unknown, reading: Reading): value is Record<string, unknown> =>
  check.isRecord(value) && !reading.asCell(value);

export function isBlank(value: unknown, reading: Reading): boolean {
  const plain = reading.asCell(value)?.text ?? value;
  return plain === undefined || plain === null || (typeof plain === "string" && plain.trim() === "");
}

export function show(value: unknown, reading: Reading): string {
  const plain = reading.asCell(value)?.text ?? value;
  if (typeof plain === "string") return JSON.stringify(plain.length > 40 ? `${plain.slice(0, 40)}…` : plain);
  if (typeof plain === "object") return Array.isArray(plain) ? "a list" : "an object";
  return typeof plain === "function" ? "a function" : String(plain);
}

export const mustBe = (expected: string, value: unknown, path: string, reading: Reading, rule?: string) =>
  reading.report.fault(rule, `${path} must be ${expected}, not ${show(value, reading)}.`);

export const needed = <Value>(rule: string, field: Field<Value>) => ({ ...field, neededBy: rule });

/** For what the profile BASIC has no place for. */
export const beyondBasic = <Value>(field: Field<Value>): Field<Value> => ({
  ...field,
  read(value, path, reading) {
    const read = field.read(value, path, reading);
    if (reading.profile !== "BASIC" || read === undefined) return read;
    reading.omitted.add(anyIndex(path));
    return undefined;
  },
});

interface GroupSettings {
  /** The field that a bare value stands for. */
  readonly short?: string;
  readonly aliases?: Aliases;
  /** Whether a field that is not the group's is known to belong elsewhere. */
  readonly isForeign?: (name: string, given: Record<string, unknown>) => boolean;
}

/** A group whose fields are all blank counts as left out, as empty columns of a spreadsheet give one. */
export function group<Kinds extends Fields>(
  kinds: Kinds,
  { short, aliases, isForeign }: GroupSettings = {},
): Field<Group<Kinds>> {
  const entries = Object.entries(kinds);
  const findNearMiss = nearMissFinder(Object.keys(kinds), aliases);
  return {
    numberPaths: entries.flatMap(([name, { numberPaths = [] }]) =>
      numberPaths.map((rest) => (rest ? `${name}.${rest}` : name)),
    ),
    read(value, path, reading) {
      const given = short && !isGroup(value, reading) ? { [short]: value } : value;
      if (!isGroup(given, reading)) return mustBe("an object", value, path, reading);
      const prefix = path && `${path}.`;
      for (const name of Object.keys(given)) {
        const meant = findNearMiss(name);
        if (!meant || !isBlank(given[meant], reading) || isBlank(given[name], reading) || isForeign?.(name, given))
          continue;
        reading.report.doubt(
          `${anyIndex(prefix)}${name} is no field of an invoice, so the XML and the totals do not have it. ` +
            `Did you mean "${meant}"? If it is the template's own, rename it.`,
        );
      }
      const result: Record<string, unknown> = {};
      for (const [name, kind] of entries) {
        if (!isBlank(given[name], reading)) result[name] = kind.read(given[name], prefix + name, reading);
      }
      if (path && Object.keys(result).length === 0) return undefined;
      for (const [name, { neededBy }] of entries) {
        if (neededBy !== undefined && result[name] === undefined) reading.report.missing(neededBy, prefix + name);
      }
      return result as Group<Kinds>;
    },
  };
}

/** `takesOne` lets a lone item stand for a list of it. An empty list counts as left out. */
export function listOf<Value>(item: Field<Value>, { takesOne = false } = {}): Field<readonly Value[]> {
  return {
    numberPaths: item.numberPaths,
    read(value, path, reading) {
      if (!Array.isArray(value)) {
        if (!takesOne) return mustBe("a list", value, path, reading);
        const only = item.read(value, path, reading);
        return only === undefined ? undefined : [only];
      }
      const items = Array.from(value).flatMap((each, index) => {
        const itemPath = `${path}[${index}]`;
        const read = isBlank(each, reading) ? undefined : item.read(each, itemPath, reading);
        return read ?? reading.report.missing(undefined, itemPath, "has none of the fields that it needs") ?? [];
      });
      return value.length === 0 ? undefined : items;
    },
  };
}
