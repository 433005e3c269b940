// https://jinja.palletsprojects.com/en/stable/templates/#list-of-builtin-tests
import { isLower, isUpper } from "../methods/strings.js";
import { type Routine, withValues } from "../run/arguments.js";
import type { Run } from "../run/run.js";
import { isCollection, isMapping } from "../values/collections.js";
import { compare, contains, equals, isIdentical } from "../values/compare.js";
import {
  asText,
  Callable,
  Cell,
  Groups,
  isMissing,
  isTruthy,
  Markup,
  Miscalculation,
  OMITTED,
} from "../values/kinds.js";
import { isNumeric, isWhole } from "../values/numbers.js";
import { takeRemainder } from "../values/operators.js";
import { reported, toText } from "../values/text.js";

const meaningOf = (value: unknown) =>
  value instanceof Cell ? value.meaning : value instanceof Miscalculation ? value.value : value;

const plain = (test: (value: unknown, run: Run) => boolean) =>
  withValues([], (run, value) => test(meaningOf(value), run));
const relation = (test: (run: Run, value: unknown, other: unknown) => boolean) => withValues(["other"], test);
const ordering = (test: (order: number) => boolean) => relation((run, left, right) => test(compare(run, left, right)));

const remainderOf = (run: Run, value: unknown, divisor: unknown) =>
  value === undefined ? Number.NaN : reported(run, takeRemainder(run, value, divisor));

function isNumber(value: unknown, run: Run): boolean {
  if (typeof value === "boolean")
    run.noteDifference(`${value} is no number here, but is one in Jinja. Test "is boolean" first.`);
  return isNumeric(value) || typeof value === "bigint";
}

const aliases = (names: string, test: Routine) => Object.fromEntries(names.split(" ").map((name) => [name, test]));

export const VALUE_TESTS: Readonly<Record<string, Routine>> = {
  defined: withValues([], (_run, value) => value !== undefined && value !== OMITTED),
  undefined: withValues([], (_run, value) => value === undefined || value === OMITTED),
  ...aliases(
    "none None null",
    plain((value) => value === null),
  ),
  ...aliases(
    "true True",
    plain((value) => value === true),
  ),
  ...aliases(
    "false False",
    plain((value) => value === false),
  ),
  truthy: plain(isTruthy),
  falsy: plain((value) => !isTruthy(value)),
  boolean: plain((value) => typeof value === "boolean"),
  number: plain(isNumber),
  integer: plain((value) => typeof value === "bigint" || (isNumeric(value) && isWhole(value))),
  float: plain((value) => isNumeric(value) && !isWhole(value)),
  string: withValues([], (_run, value) => asText(value) !== undefined && value !== OMITTED),
  mapping: plain((value) => isMapping(value) || value instanceof Groups),
  ...aliases(
    "iterable sequence",
    plain((value) => value === undefined || isCollection(value)),
  ),
  callable: plain((value) => typeof value === "function" || value instanceof Callable),
  escaped: plain((value) => value instanceof Markup),
  lower: withValues([], (run, value) => !isMissing(value) && isLower(toText(run, value))),
  upper: withValues([], (run, value) => !isMissing(value) && isUpper(toText(run, value))),
  odd: withValues([], (run, value) => remainderOf(run, value, 2) === 1),
  even: withValues([], (run, value) => remainderOf(run, value, 2) === 0),
  divisibleby: withValues(["num"], (run, value, divisor) => remainderOf(run, value, divisor) === 0),
  in: withValues(["seq"], (run, value, container) => contains(run, container, value)),
  sameas: relation(isIdentical),
  ...aliases("eq equalto ==", relation(equals)),
  ...aliases(
    "ne !=",
    relation((run, left, right) => !equals(run, left, right)),
  ),
  ...aliases(
    "lt lessthan <",
    ordering((order) => order < 0),
  ),
  ...aliases(
    "le <=",
    ordering((order) => order <= 0),
  ),
  ...aliases(
    "gt greaterthan >",
    ordering((order) => order > 0),
  ),
  ...aliases(
    "ge >=",
    ordering((order) => order >= 0),
  ),
};
