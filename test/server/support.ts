import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { runNode } from "../support/browser.js";
import { COMMAND } from "../support/command.js";
import { PROJECT_ROOT } from "../support/files.js";

/** The built package, since a worker thread cannot run TypeScript. */
export const { createServer, renderBatch, startWorker }: typeof import("@fulgur/server") = await import(
  join(PROJECT_ROOT, "dist/server.js")
);

export const INVOICE = join(PROJECT_ROOT, "examples/invoice/invoice.html");
export const INVOICE_DATA = JSON.parse(readFileSync(join(PROJECT_ROOT, "examples/invoice/data.json"), "utf8"));

/** Prints `number`. With `hang` it never reaches a check of its deadline, and with `hoard` it fills the heap. */
export const UNRULY_TEMPLATE = `{{ number }}
  {% if hang %}{% for i in range(99999) %}{% for j in range(99999) %}{% endfor %}{% endfor %}{% endif %}
  {% if hoard %}{% set all = [] %}{% set row = range(9999) %}{% for i in range(99999) %}{% set _ = all.push(row.concat()) %}{% endfor %}{% endif %}`;

export const numbered = (count: number) => Array.from({ length: count }, (_, index) => ({ number: index + 1 }));
export const jsonLines = (records: readonly object[]) =>
  records.map((record) => `${JSON.stringify(record)}\n`).join("");

export function filesIn(folder: string): string[] {
  try {
    return readdirSync(folder).sort();
  } catch {
    return [];
  }
}

/** Starts the command without blocking this process. */
export const start = (args: readonly string[], cwd = PROJECT_ROOT, env = {}) =>
  runNode([COMMAND, ...args], { cwd, env });
