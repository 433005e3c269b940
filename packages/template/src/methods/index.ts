import { didYouMean } from "@fulgur/api";
import { Fault } from "../faults.js";
import type { Routine } from "../run/arguments.js";
import { call, paidFor } from "../run/calls.js";
import type { Run } from "../run/run.js";
import { NothingToPrint } from "../values/amounts.js";
import { isMapping } from "../values/collections.js";
import { type Arguments, asText, Callable, isMissing, Miscalculation, TemplateValue } from "../values/kinds.js";
import { propertyOf } from "../values/lookup.js";
import { isNumeric } from "../values/numbers.js";
import { describe, quote } from "../values/text.js";
import { LIST_METHODS, MAPPING_METHODS } from "./collections.js";
import { callJavaScriptMethod } from "./javascript.js";
import { TEXT_METHODS } from "./text.js";

/** They give a value that was there, and make none. */
const PICKING_METHODS = new Set(["get", "pop", "setdefault"]);

function findPythonMethod(target: unknown, name: string, given: Arguments) {
  const applying = <Subject>(methods: ReadonlyMap<string, Routine<Subject>>, subject: Subject) => {
    const method = methods.get(name);
    return { names: methods.keys(), apply: method && ((run: Run) => method(run, subject, given, name)) };
  };
  // With a function to compare by, `sort` is JavaScript's.
  if (Array.isArray(target))
    return name === "sort" && given.positional.length > 0 ? undefined : applying(LIST_METHODS, target);
  if (isMapping(target)) return applying(MAPPING_METHODS, target);
  // A spreadsheet's or a program's code may arrive as a number.
  return asText(target) !== undefined || isNumeric(target) ? applying(TEXT_METHODS, target) : undefined;
}

/**
 * A function in the data comes first, then Python's methods, then JavaScript's. `written` is how the template wrote it.
 */
export function callMethod(run: Run, target: unknown, name: string, given: Arguments, written: string): unknown {
  if (isMissing(target)) return name === "get" ? (given.positional[1] ?? null) : undefined;
  if (target instanceof Miscalculation && !target.reason) return target;
  const hasFields = target instanceof TemplateValue || (isMapping(target) && !(target instanceof Map));
  const field = target instanceof TemplateValue ? target.field(name) : hasFields && propertyOf(run, target, name);
  if (field instanceof Callable || typeof field === "function") return call(run, field, target, given, written);
  const python = findPythonMethod(target, name, given);
  if (!python?.apply) {
    return callJavaScriptMethod(run, target, name, given, written, () => {
      throw new Fault(`${describe(target)} has no method ${quote(name)}.${didYouMean(name, python?.names ?? [])}`);
    });
  }
  try {
    const result = python.apply(run);
    return result === target || PICKING_METHODS.has(name) ? result : paidFor(run, result);
  } catch (error) {
    if (error instanceof NothingToPrint) return new Miscalculation(Number.NaN, run.at, undefined);
    throw error instanceof Fault ? new Fault(`${written}( ) failed: ${error.message}`, { cause: error.cause }) : error;
  }
}
