// The single values of an invoice: text, numbers, days, codes and identifiers.
import { parseIsoDate } from "@fulgur/api";
import { type Decimal, decimal, FAITHFUL_DIGITS, isInCents, parseDecimal } from "../decimal.js";
import { type Field, group, isGroup, mustBe, needed, type Reading } from "./field.js";

/** https://www.w3.org/TR/xml/#charsets */
const NOT_IN_XML = /[^\t\n\r -\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/u;

export const text: Field<string> = {
  read(value, path, reading) {
    const given = reading.asCell(value)?.text ?? value;
    if (typeof given === "bigint" || (typeof given === "number" && Math.abs(given) <= Number.MAX_SAFE_INTEGER)) {
      return String(given);
    }
    if (typeof given !== "string") return mustBe("text", value, path, reading);
    const character = NOT_IN_XML.exec(given)?.[0];
    if (character === undefined) return given.trim();
    const code = character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0");
    return reading.report.fault(undefined, `${path} has the character U+${code}, which XML cannot hold.`);
  },
};

/** Text that is turned into something else, or refused when `convert` gives nothing. */
function textAs<Value>(expected: string, convert: (given: string) => Value | undefined, rule?: string): Field<Value> {
  return {
    read(value, path, reading) {
      const given = text.read(value, path, reading);
      return given === undefined ? undefined : (convert(given) ?? mustBe(expected, value, path, reading, rule));
    },
  };
}

/** Such as an IBAN, which people write in groups. */
export const compactText = textAs("text", (given) => given.replace(/\s/g, "").toUpperCase());

const MAX_EXPONENT = 30;

export function toDecimal(value: unknown, reading: Reading): Decimal | undefined {
  const given = reading.asCell(value)?.meaning ?? value;
  if (typeof given === "string" || typeof given === "bigint") return parseDecimal(String(given).trim());
  if (typeof given !== "number" || !Number.isFinite(given)) return undefined;
  // What lies beyond is the noise of binary arithmetic, as in 0.1 + 0.2.
  const digits = decimal(Number.isSafeInteger(given) ? given : given.toPrecision(FAITHFUL_DIGITS));
  return Math.abs(digits.e) < MAX_EXPONENT ? digits : undefined;
}

export const number: Field<Decimal> = {
  numberPaths: [""],
  read: (value, path, reading) => toDecimal(value, reading) ?? mustBe("a number, such as 1234.5", value, path, reading),
};

/** "19 %" is 19, whatever else it may mean to a spreadsheet. */
export const percent: Field<Decimal> = {
  ...number,
  read(value, path, reading) {
    const typed = reading.asCell(value)?.text ?? value;
    const digits = typeof typed === "string" ? /^\s*(\d+(?:[.,]\d+)?)\s?%\s*$/.exec(typed)?.[1] : undefined;
    return number.read(digits?.replace(",", ".") ?? value, path, reading);
  },
};

/** `rule` is the one that allows it two decimals. */
export const amount = (rule: string): Field<Decimal> => ({
  ...number,
  read(value, path, reading) {
    const read = number.read(value, path, reading);
    return !read || isInCents(read) ? read : mustBe("an amount with two decimals at most", value, path, reading, rule);
  },
});

let calendar: { timeZone: string; format: Intl.DateTimeFormat } | undefined;

function dayOf(moment: Date, timeZone = "UTC"): string {
  if (timeZone === "UTC") return moment.toISOString().slice(0, 10);
  if (calendar?.timeZone !== timeZone) {
    calendar = {
      timeZone,
      format: new Intl.DateTimeFormat("en-US", { timeZone, year: "numeric", month: "2-digit", day: "2-digit" }),
    };
  }
  const [month, date, year] = calendar.format.format(moment).split("/");
  return `${year}-${month}-${date}`;
}

/** 31.03.2026 and 2026/3/31 have one reading. 03/04/2026 has two, so it is refused. */
function respellDay(given: string): string {
  const parts =
    /^(\d{1,2})\.(\d{1,2})\.(\d{4})$/.exec(given)?.slice(1).reverse() ??
    /^(\d{4})\/(\d{1,2})\/(\d{1,2})$/.exec(given)?.slice(1);
  return parts?.map((part) => part.padStart(2, "0")).join("-") ?? given;
}

/** Gives such as 2026-03-31: the day that the template's `date` filter prints. */
export const day: Field<string> = {
  read(value, path, reading) {
    const given = reading.asCell(value)?.text ?? value;
    const moment =
      given instanceof Date && !Number.isNaN(given.getTime()) ? { date: given, hasOffset: true } : undefined;
    const parsed = typeof given === "string" ? parseIsoDate(respellDay(given.trim())) : moment;
    const found = parsed && dayOf(parsed.date, parsed.hasOffset ? reading.timeZone : undefined);
    return found && /^[1-9]\d{3}-/.test(found) ? found : mustBe("a date, such as 2026-03-31", value, path, reading);
  },
};

const foldName = (name: string) => name.toLowerCase().replace(/[-_ ]/g, "");

/** A code of the list, in any case, or one of `names`. */
export function code(
  rule: string,
  expected: string,
  list: ReadonlySet<string>,
  names: Readonly<Record<string, string>> = {},
): Field<string> {
  const byName = new Map(Object.entries(names).map(([name, named]) => [foldName(name), named]));
  const convert = (given: string) => {
    if (list.has(given)) return given;
    return byName.get(foldName(given)) ?? (list.has(given.toUpperCase()) ? given.toUpperCase() : undefined);
  };
  return textAs(expected, convert, rule);
}

export const oneOf = <Name extends string>(rule: string, expected: string, names: readonly Name[]) =>
  textAs(expected, (given) => names.find((name) => foldName(name) === foldName(given)), rule);

export interface Identifier {
  readonly scheme: string | undefined;
  readonly id: string;
}

/** `toParts` finds the scheme in text. */
export function identifier(scheme: Field<string>, toParts = splitScheme): Field<Identifier> {
  const parts = group({ scheme, id: needed("", text) });
  return {
    read(value, path, reading) {
      if (isGroup(value, reading)) return parts.read(value, path, reading);
      const given = text.read(value, path, reading);
      return given === undefined ? undefined : parts.read(toParts(given), path, reading);
    },
  };
}

export function splitScheme(given: string): Identifier {
  const [, scheme, id = given] = /^([09]\d{3}|EM|A[NQSU]):(.+)$/.exec(given) ?? [];
  return { scheme, id };
}
