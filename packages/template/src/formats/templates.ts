// Python's two ways to put values into a text: `%s` and `{}`.
import { Fault } from "../faults.js";
import type { Run } from "../run/run.js";
import { toNumber } from "../values/amounts.js";
import { isMapping } from "../values/collections.js";
import { type Arguments, isBlank, isMissing, Markup, NO_NAMED_ARGUMENTS } from "../values/kinds.js";
import { followPath, getField } from "../values/lookup.js";
import { compareNumbers, round } from "../values/numbers.js";
import { likeOriginal, quote, toText } from "../values/text.js";
import { repr } from "./repr.js";
import { formatValue, parseSpecification, type Specification } from "./specification.js";

const PERCENT_FIELD = /%(?:%|(?:\(([^()]{1,100})\))?([-+ 0#]{0,5})(\*|\d{0,4})(?:\.(\*|\d{1,3}))?([diuefgosxXEFGrc]))/g;
const BRACE_FIELD = /\{\{|\}\}|\{([\p{L}\d_.[\]]{0,100})(?:!([rs]))?(?::((?:[^{}]|\{\w{0,50}\}){0,100}))?\}/gu;

/** Hands out the values of one call, and notices those that are missing or left over. */
class Values {
  readonly #run: Run;
  readonly #pattern: string;
  readonly #given: Arguments;
  #next = 0;
  #isIndexed = false;

  constructor(run: Run, pattern: string, given: Arguments) {
    this.#run = run;
    this.#pattern = pattern;
    this.#given = given;
  }

  next(): unknown {
    const { positional } = this.#given;
    if (this.#next < positional.length) return positional[this.#next++];
    throw new Fault(`${quote(this.#pattern)} needs more than ${positional.length} values`);
  }

  /** A name is also looked for in a mapping that is the first value. */
  named(written: string): unknown {
    const { positional, named } = this.#given;
    const [name, ...path] = written.replaceAll("]", "").split(/[.[]/);
    this.#isIndexed = true;
    const inFirst = () => (isMapping(positional[0]) ? getField(this.#run, positional[0], name) : undefined);
    const start = name === "" ? this.next() : /^\d+$/.test(name) ? positional[Number(name)] : named.get(name);
    const value = followPath(this.#run, start === undefined ? inFirst() : start, path);
    if (value === undefined) this.#run.reportUndefined(`${written} of ${quote(this.#pattern)}`);
    return value;
  }

  finish(): void {
    const { positional } = this.#given;
    if (this.#isIndexed || this.#next >= positional.length || isMapping(positional[0])) return;
    this.#run.suspect(`${quote(this.#pattern)} has room for ${this.#next} values, but is given ${positional.length}.`);
  }
}

function fill(run: Run, pattern: unknown, value: unknown, specification: Specification): string {
  const isNothing = isMissing(value) || (isBlank(value) && specification.type !== undefined);
  const text = formatValue(run, isNothing ? "" : value, isNothing ? { width: specification.width } : specification);
  run.budget.makeText(text.length);
  return pattern instanceof Markup && !(value instanceof Markup) ? run.language.escape(text) : text;
}

/** Python's `%d` cuts the fraction off. The filter `format` rounds, as templates rely on. */
function toWhole(run: Run, value: unknown, rounds: boolean): unknown {
  if (isBlank(value)) return value;
  const number = toNumber(run, value);
  const [cut, rounded] = [round(number, 0, "truncate"), round(number, 0, "common")];
  if (!rounds || compareNumbers(cut, rounded) === 0) return cut;
  run.noteDifference("%d rounds a fraction here, and cuts it off in Jinja. Write %.0f, or put | int after the value.");
  return rounded;
}

/** https://docs.python.org/3/library/stdtypes.html#printf-style-string-formatting */
export function formatPercent(run: Run, pattern: unknown, given: Arguments, { rounds = false } = {}): unknown {
  const text = toText(run, pattern);
  const values = new Values(run, text, given);
  const takeNumber = (written: string | undefined) => (written === "*" ? toText(run, values.next()) : written);
  const filled = text.replace(PERCENT_FIELD, (field, ...groups: (string | undefined)[]) => {
    if (field === "%%") return "%";
    const [name, flags = "", width, precision, letter = "s"] = groups;
    const type = "iu".includes(letter) ? "d" : letter === "r" ? "s" : letter;
    const padding = flags.includes("-") ? "<" : flags.includes("0") && type !== "s" ? "" : ">";
    const sign = type === "s" ? "" : flags.includes("+") ? "+" : flags.includes(" ") ? " " : "";
    const size = `${padding ? "" : "0"}${takeNumber(width)}${precision === undefined ? "" : `.${takeNumber(precision)}`}`;
    const specification = parseSpecification(`${padding}${sign}${flags.includes("#") ? "#" : ""}${size}${type}`);
    const value = name === undefined ? values.next() : values.named(name);
    if (type !== "d") return fill(run, pattern, letter === "r" ? repr(run, value) : value, specification);
    if (specification.precision === undefined) return fill(run, pattern, toWhole(run, value, rounds), specification);
    // The precision of a whole number is its least count of digits.
    const bare = fill(run, pattern, toWhole(run, value, rounds), { type, sign });
    const digits = bare.replace(/\d+/, (whole) => whole.padStart(Number(specification.precision), "0"));
    return fill(run, pattern, digits, { width: specification.width, align: padding || ">" });
  });
  values.finish();
  return likeOriginal(run, pattern, filled);
}

/** `pattern % right`, in which a list stands for a tuple. */
export const applyPercent = (run: Run, pattern: unknown, right: unknown) =>
  formatPercent(run, pattern, { positional: Array.isArray(right) ? right : [right], named: NO_NAMED_ARGUMENTS });

/** https://docs.python.org/3/library/string.html#format-string-syntax */
export function formatBraces(run: Run, pattern: unknown, given: Arguments): unknown {
  const text = toText(run, pattern);
  const values = new Values(run, text, given);
  const take = (name: string) => (name === "" ? values.next() : values.named(name));
  const filled = text.replace(BRACE_FIELD, (field, name?: string, conversion?: string, written = "") => {
    if (name === undefined) return field[0];
    const value = take(name);
    const nested = (_field: string, inner: string) => toText(run, take(inner));
    const specification = parseSpecification(written.replace(/\{(\w*)\}/g, nested));
    if (conversion === undefined) return fill(run, pattern, value, specification);
    return fill(run, pattern, conversion === "r" ? repr(run, value) : toText(run, value), specification);
  });
  values.finish();
  return likeOriginal(run, pattern, filled);
}

/** The filter `format` and the method both take either kind of pattern, and prefer Jinja's where one has both. */
export function formatEither(run: Run, pattern: unknown, given: Arguments, preferred: "percent" | "braces"): unknown {
  const text = toText(run, pattern);
  const hasPercent = [...text.matchAll(PERCENT_FIELD)].some(([field]) => field !== "%%" && !field.includes(" "));
  const usesBraces =
    text.search(BRACE_FIELD) >= 0 ? preferred === "braces" || !hasPercent : preferred === "braces" && !hasPercent;
  return usesBraces ? formatBraces(run, pattern, given) : formatPercent(run, pattern, given, { rounds: true });
}
