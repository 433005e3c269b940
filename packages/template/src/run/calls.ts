import { FulgurError } from "@fulgur/api";
import { Fault, isStackOverflow, messageOf } from "../faults.js";
import { type Arguments, asText, Callable } from "../values/kinds.js";
import { toPlainArguments } from "../values/plain.js";
import { describe } from "../values/text.js";
import type { Run } from "./run.js";

/** Counts what a filter or a method has made. */
export function paidFor(run: Run, result: unknown): unknown {
  if (Array.isArray(result)) run.budget.makeList(result.length);
  else run.budget.makeText(asText(result)?.length ?? 0);
  return result;
}

export function callUsersCode(
  run: Run,
  code: (...values: unknown[]) => unknown,
  self: unknown,
  given: Arguments,
): unknown {
  run.settings.job.checkpoint();
  return Reflect.apply(code, self, toPlainArguments(run, given));
}

export const isFunction = (value: unknown): value is (...values: unknown[]) => unknown => typeof value === "function";

const isJavaScripts = (code: object) => Function.prototype.toString.call(code).endsWith("{ [native code] }");

/** `name` is how the template wrote it. */
export function call(run: Run, callee: unknown, self: unknown, given: Arguments, name: string): unknown {
  if (callee instanceof Callable) return callee.call(run, given);
  if (!isFunction(callee))
    throw new Fault(`${name} cannot be called, as it is ${callee === undefined ? "not defined" : describe(callee)}`);
  if (run.isUntrusted) throw new Fault(`an untrusted template cannot call ${name}. Offer it as a filter`);
  try {
    return callUsersCode(run, callee, self, given);
  } catch (cause) {
    if (cause instanceof FulgurError || cause instanceof Fault || isStackOverflow(cause)) throw cause;
    const isEngines = isJavaScripts(callee) && (cause instanceof TypeError || cause instanceof RangeError);
    const problem = isEngines
      ? `cannot take ${given.positional.map(describe).join(", ") || "no arguments"}`
      : `failed: ${messageOf(cause)}`;
    throw new Fault(`${name}( ) ${problem}`, { cause });
  }
}
