// Finds and applies filters and tests, with those that apply others.
import { didYouMean, FulgurError } from "@fulgur/api";
import { Fault, messageOf } from "../faults.js";
import { bind, type Routine, routines, withOptions, withValues } from "../run/arguments.js";
import { callUsersCode, paidFor } from "../run/calls.js";
import type { Run } from "../run/run.js";
import { NothingToPrint } from "../values/amounts.js";
import { toItems } from "../values/collections.js";
import { type Arguments, isBlank, isMissing, isTruthy, Miscalculation } from "../values/kinds.js";
import { toPlain } from "../values/plain.js";
import { markSafe, quote, toText } from "../values/text.js";
import { type Absence, attributesOf } from "./attributes.js";
import { CODE_FILTERS, PAYMENT_FILTERS } from "./codes.js";
import { DATE_FILTERS } from "./dates.js";
import { groupby } from "./groupby.js";
import { LIST_FILTERS } from "./lists.js";
import { MARKUP_FILTERS } from "./markup.js";
import { MONEY_FILTERS } from "./money.js";
import { NUMBER_FILTERS } from "./numbers.js";
import { VALUE_TESTS } from "./tests.js";
import { TEXT_FILTERS } from "./text.js";
import { urlize } from "./urlize.js";

const MARKDOWN_STEPS_PER_CHARACTER = 10;

const markdown = withOptions([], (run, value) => {
  const text = toText(run, value);
  run.budget.step((text.length + 20) * MARKDOWN_STEPS_PER_CHARACTER);
  return markSafe(run, run.settings.services.renderMarkdown(text));
});

const map: Routine = (run, value, { positional, named }, name) => {
  const items = toItems(run, value);
  if (positional.length > 0) {
    const [filter, rest] = [toText(run, positional[0]), { positional: positional.slice(1), named }];
    run.budget.keep(items.length);
    return items.map((item) => applyFilter(run, filter, item, rest));
  }
  const [attribute, fallback] = bind(run, name, ["attribute", "default"], { positional, named });
  if (isMissing(attribute))
    throw new Fault('it needs a filter or an attribute, as in map("upper") or map(attribute="name")');
  const values = attributesOf(run, items, attribute, named.has("default") ? "allowed" : "fault");
  if (named.has("default") && !isMissing(fallback) && values.includes(null))
    run.noteDifference('The default of map replaces none here, but not in Jinja. Write | map("default", …) after it.');
  return named.has("default") ? values.map((each) => each ?? fallback) : values;
};

/** A field that is tested may be one that only some items have, but one that is put in order is not. */
function absenceUnder(test: string): Absence {
  if (test === "defined" || test === "undefined") return "allowed";
  return /^(?:[<>]=?|[lg][te]|lessthan|greaterthan|odd|even|divisibleby)$/.test(test)
    ? "fault"
    : "fault-if-near-a-name";
}

const selecting =
  (keeps: boolean, hasAttribute: boolean): Routine =>
  (run, value, given) => {
    const [attribute, written = "truthy", ...positional] = hasAttribute
      ? given.positional
      : [undefined, ...given.positional];
    if (hasAttribute && isMissing(attribute)) throw new Fault('it needs an attribute first, as in selectattr("paid")');
    const [items, test, rest] = [toItems(run, value), toText(run, written), { positional, named: given.named }];
    const subjects = attributesOf(run, items, attribute, absenceUnder(test));
    return items.filter((_item, index) => applyTest(run, test, subjects[index], rest) === keeps);
  };

/** An optional field that is left empty prints nothing, not an error or a zero. */
function skippingBlanks(table: Readonly<Record<string, Routine>>): Record<string, Routine> {
  const skipping =
    (filter: Routine): Routine =>
    (run, value, given, name) =>
      isBlank(value) ? "" : filter(run, value, given, name);
  return Object.fromEntries(Object.entries(table).map(([name, filter]) => [name, skipping(filter)]));
}

const FILTERS = routines(
  ...[TEXT_FILTERS, LIST_FILTERS, NUMBER_FILTERS, MARKUP_FILTERS, PAYMENT_FILTERS],
  skippingBlanks({ ...MONEY_FILTERS, ...DATE_FILTERS, ...CODE_FILTERS, markdown }),
  { groupby, urlize, map, select: selecting(true, false), reject: selecting(false, false) },
  { selectattr: selecting(true, true), rejectattr: selecting(false, true) },
);

/** They give a value that was there, and make none. */
const PICKING_FILTERS = new Set(["default", "d", "first", "last", "min", "max", "random", "attr", "safe"]);

const TESTS: ReadonlyMap<string, Routine> = routines(VALUE_TESTS, {
  filter: withValues(
    [],
    (run, name) => FILTERS.has(toText(run, name)) || Object.hasOwn(run.settings.filters, toText(run, name)),
  ),
  test: withValues([], (run, name) => TESTS.has(toText(run, name))),
});

function applyUsersFilter(run: Run, name: string, value: unknown, given: Arguments): unknown {
  try {
    const filter = run.settings.filters[name];
    const result = callUsersCode(run, (...rest) => filter(toPlain(run, value), ...rest), undefined, given);
    if (result instanceof Promise) throw new Fault("a filter cannot be async");
    return result;
  } catch (cause) {
    // An undefined value has had its warning, and prints nothing through any filter.
    if (isMissing(value) && cause instanceof TypeError) return undefined;
    if (value instanceof Miscalculation && !value.reason) return value;
    throw cause instanceof FulgurError ? cause : new Fault(messageOf(cause), { cause });
  }
}

export function applyFilter(run: Run, name: string, value: unknown, given: Arguments): unknown {
  const { filters } = run.settings;
  const isUsers = Object.hasOwn(filters, name);
  const filter = isUsers ? undefined : FILTERS.get(name);
  if (!filter && !isUsers)
    throw new Fault(
      `there is no filter ${quote(name)}.${didYouMean(name, [...FILTERS.keys(), ...Object.keys(filters)])}`,
    );
  run.budget.step(2);
  try {
    const result = filter ? filter(run, value, given, name) : applyUsersFilter(run, name, value, given);
    return result === value || PICKING_FILTERS.has(name) ? result : paidFor(run, result);
  } catch (error) {
    if (error instanceof NothingToPrint) return new Miscalculation(Number.NaN, run.at, undefined);
    if (!(error instanceof Fault) || error.message.startsWith("the filter ")) throw error;
    throw new Fault(`the filter ${name} failed: ${error.message}`, { cause: error.cause });
  }
}

export function applyTest(run: Run, name: string, value: unknown, given: Arguments): boolean {
  const test = TESTS.get(name);
  if (!test) throw new Fault(`there is no test ${quote(name)}.${didYouMean(name, TESTS.keys())}`);
  run.budget.step(2);
  return isTruthy(test(run, value, given, name));
}
