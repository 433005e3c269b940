// Hands a call's arguments to the parameters of a built-in filter, test, method or function.
import { didYouMean } from "@fulgur/api";
import type { Arguments } from "../values/kinds.js";
import type { Run } from "./run.js";

/** `subject` is what stands before the `|`, `is` or dot. `name` is what the template called it. */
export type Routine<Subject = unknown> = (run: Run, subject: Subject, given: Arguments, name: string) => unknown;

/** Data may leave these out, to get the default. */
const OPTIONAL_PARAMETERS = new Set(["locale", "timeZone", "order", "digits", "default", "default_value", "attribute"]);

export function warnOfSurplus(run: Run, name: string, most: number, count: number): void {
  const takes = most === 0 ? "no arguments" : `at most ${most} argument${most === 1 ? "" : "s"}`;
  run.suspect(`${name} takes ${takes}, but is given ${count}. The rest are left out.`);
}

export function warnOfUnknown(run: Run, name: string, unknown: string, parameters: readonly string[]): void {
  const known = parameters.length > 0 ? ` It has ${parameters.join(", ")}.` : "";
  run.suspect(`${name} has no argument "${unknown}", so that is left out.${didYouMean(unknown, parameters) || known}`);
}

/** The values in the order of the parameters. */
export function bind(run: Run, name: string, parameters: readonly string[], { positional, named }: Arguments) {
  if (positional.length > parameters.length) warnOfSurplus(run, name, parameters.length, positional.length);
  const values = positional.slice(0, parameters.length);
  if (named.size === 0) return values;
  for (const [parameter, value] of named) {
    const index = parameters.indexOf(parameter);
    if (index < 0) warnOfUnknown(run, name, parameter, parameters);
    else if (index < positional.length) run.suspect(`${name} is given ${parameter} twice, and takes the named one.`);
    else if (value === undefined && !OPTIONAL_PARAMETERS.has(parameter)) run.reportUndefined(`for ${parameter}`);
    if (index >= 0) values[index] = value;
  }
  return values;
}

type Body<Subject> = (run: Run, subject: Subject, ...values: unknown[]) => unknown;

/** Its arguments may be given by position or by name. */
export function withValues<Subject = unknown>(parameters: readonly string[], body: Body<Subject>): Routine<Subject> {
  return (run, subject, given, name) => body(run, subject, ...bind(run, name, parameters, given));
}

/** As `withValues`, and `none` asks for an argument's default. */
export function withOptions<Subject = unknown>(parameters: readonly string[], body: Body<Subject>): Routine<Subject> {
  return (run, subject, given, name) =>
    body(run, subject, ...bind(run, name, parameters, given).map((value) => value ?? undefined));
}

export const routines = <Subject = unknown>(...tables: Readonly<Record<string, Routine<Subject>>>[]) =>
  new Map(tables.flatMap((table) => Object.entries(table)));
