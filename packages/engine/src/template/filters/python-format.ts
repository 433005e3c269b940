import { check } from "@fulgur/api";
import { attributeOf, type Filter, splitArguments, toText, withParameters } from "../values.js";
import { type Decimal, shift, toDecimal } from "./decimal.js";
import type { Formatters } from "./intl.js";

/** https://docs.python.org/3/library/string.html#format-specification-mini-language */
const SPECIFICATION =
  /^(?:(?<fill>.)?(?<align>[<>=^]))?(?<sign>[-+ ])?(?<zero>0)?(?<width>\d{1,4})?(?<grouping>[,_])?(?:\.(?<precision>\d{1,2}))?(?<type>[bdeEfFgosxX%])?$/u;
const PRINTF_FIELD = /%(?:%|(?:\((\w+)\))?([-+ 0]*)(\d*)(\.\d+)?([diefgosxXEF]))/g;
const BRACE_FIELD = /\{\{|\}\}|\{([\w.]*)(?::([^{}]*))?\}/g;
const RADIXES: Readonly<Record<string, number>> = { b: 2, o: 8, x: 16, X: 16 };

type Specification = Partial<
  Record<"fill" | "align" | "sign" | "zero" | "width" | "grouping" | "precision" | "type", string>
>;

function digitsOf(decimal: Decimal, { type = "", precision }: Specification, formatters: Formatters): string {
  const format = (value: Decimal, options: Intl.NumberFormatOptions) =>
    formatters.number("en-US", { useGrouping: false, ...options }).format(value);
  const fixed = (places: number) => ({ minimumFractionDigits: places, maximumFractionDigits: places });
  const places = Number(precision ?? 6);
  if (type === "d") return format(decimal, fixed(0));
  if (type === "f" || type === "F") return format(decimal, fixed(places));
  if (type === "%") return `${format(shift(decimal, 2), fixed(places))}%`;
  if (type === "e" || type === "E") {
    const [mantissa, exponent] = format(decimal, { notation: "scientific", ...fixed(places) }).split("E");
    return `${mantissa}${type}${exponent.startsWith("-") ? "-" : "+"}${exponent.replace("-", "").padStart(2, "0")}`;
  }
  if (type in RADIXES) {
    const digits = BigInt(format(decimal, fixed(0))).toString(RADIXES[type]);
    return type === "X" ? digits.toUpperCase() : digits;
  }
  const isSignificant = type === "g" || precision !== undefined;
  return format(decimal, isSignificant ? { maximumSignificantDigits: places || 1 } : { maximumFractionDigits: 20 });
}

function pad(sign: string, body: string, { fill = " ", align, width }: Specification): string {
  const missing = Math.max(0, Number(width ?? 0) - sign.length - body.length);
  if (align === "=") return sign + fill.repeat(missing) + body;
  const before = align === "<" ? 0 : align === "^" ? Math.floor(missing / 2) : missing;
  return fill.repeat(before) + sign + body + fill.repeat(missing - before);
}

function formatNumber(value: unknown, specification: Specification, formatters: Formatters): string {
  const { sign = "-", zero, grouping, width = "0", align } = specification;
  const signed = digitsOf(toDecimal(value), specification, formatters);
  const prefix = signed.startsWith("-") ? "-" : sign.replace("-", "");
  const group = (digits: string) =>
    grouping ? digits.replace(/^\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, grouping)) : digits;
  let digits = signed.replace(/^-/, "");
  // Leading zeros are grouped like any other digit.
  while (zero && !align && prefix.length + group(digits).length < Number(width)) digits = `0${digits}`;
  return pad(prefix, group(digits), { ...specification, fill: specification.fill ?? zero });
}

function formatValue(value: unknown, written: string, formatters: Formatters): string {
  const specification: Specification | undefined = SPECIFICATION.exec(written)?.groups;
  if (!specification) throw new Error(`"${written}" is not a format; give one such as ",", ",.2f" or "05d"`);
  const { type, grouping, sign, zero, precision, align = "<" } = specification;
  const isNumber = type ? type !== "s" : typeof value === "number" || Boolean(grouping ?? sign ?? zero);
  if (isNumber) return formatNumber(value, specification, formatters);
  return pad("", toText(value).slice(0, precision ? Number(precision) : undefined), { ...specification, align });
}

function formatString(pattern: string, values: readonly unknown[], formatters: Formatters): string {
  const { positional, keywords } = splitArguments(values);
  const named = { ...positional, ...(check.isRecord(positional[0]) && positional[0]), ...keywords };
  let next = 0;
  const fill = (name: string | undefined, specification: string) => {
    if (!name && next >= positional.length) throw new Error(`"${pattern}" needs more than ${positional.length} values`);
    const value = name ? attributeOf(named, name) : positional[next++];
    return value === undefined || value === null ? "" : formatValue(value, specification, formatters);
  };
  if (pattern.search(BRACE_FIELD) >= 0) {
    return pattern.replace(BRACE_FIELD, (field, name?: string, specification = "") =>
      name === undefined ? field[0] : fill(name, specification),
    );
  }
  return pattern.replace(PRINTF_FIELD, (field, ...groups: (string | undefined)[]) => {
    if (field === "%%") return "%";
    const [name, flags = "", width = "", precision = "", type = "s"] = groups;
    const padding = flags.includes("-") ? ["<", ""] : flags.includes("0") ? ["", "0"] : [">", ""];
    const sign = /[+ ]/.exec(flags)?.[0] ?? "";
    return fill(name, `${padding[0]}${sign}${padding[1]}${width}${precision}${type.replace("i", "d")}`);
  });
}

export function pythonFormatFilters(formatters: Formatters): Record<string, Filter> {
  return {
    numformat: withParameters(["format"], (value, { format = "," }) =>
      formatValue(value, toText(format).replace(/^\{:(.*)\}$/, "$1"), formatters),
    ),
    format: (pattern, ...values) => formatString(toText(pattern), values, formatters),
  };
}
