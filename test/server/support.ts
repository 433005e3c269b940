import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { runNode } from "../support/browser.js";
import { COMMAND, fulgur } from "../support/command.js";
import { PROJECT_ROOT, scratchFolder } from "../support/files.js";
import { type ReadPdf, readPdf } from "../support/read-pdf.js";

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

/** All but the notes for `resume`. */
export function filesIn(folder: string): string[] {
  try {
    return readdirSync(folder)
      .filter((name) => name !== ".fulgur-resume")
      .sort();
  } catch {
    return [];
  }
}

/** Starts the command without blocking this process. */
export const start = (args: readonly string[], cwd = PROJECT_ROOT, env = {}) =>
  runNode([COMMAND, ...args], { cwd, env });

export const pdfIn = (...path: string[]) => readPdf(readFileSync(join(...path)));
export const textsIn = (...path: string[]) =>
  Object.fromEntries(filesIn(join(...path)).map((name) => [name, pdfIn(...path, name).text]));
export const textUnder = (password: string, ...path: string[]) =>
  String(pdfIn(...path).run("pdftotext", "-upw", password, "FILE", "-")).trim();
export const attachmentOf = (pdf: ReadPdf, name: string) =>
  String(pdf.run("qpdf", `--show-attachment=${name}`, "FILE"));

export const E_INVOICE = JSON.parse(readFileSync(join(PROJECT_ROOT, "examples/factur-x/data.json"), "utf8"));

/** Runs a batch of `t.html` in a folder of these files. The records are the file whose name starts with `r.`. */
export function batchIn(files: Record<string, string | Uint8Array>, flags: readonly string[], env = {}) {
  const cwd = scratchFolder(files);
  const records = Object.keys(files).find((name) => name.startsWith("r.")) ?? "";
  const again = (...more: string[]) =>
    fulgur(["batch", "t.html", "-d", records, "-j", "1", ...flags, ...more], { cwd, env });
  return { cwd, again, ...again() };
}
