// npm run bench [-- NAME…]: times Fulgur, beside the rivals that are installed. See docs/performance.md.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { book, bootstrapInvoice, bootstrapSheets, invoice, statement } from "./documents.mjs";
import { RENDERERS } from "./renderers.mjs";
import { Runner } from "./runner.mjs";
import { STRESS_DOCUMENTS } from "./stress-documents.mjs";

const scratch = mkdtempSync(join(tmpdir(), "fulgur-bench-"));
const installed = Object.keys(RENDERERS).filter((name) => RENDERERS[name].find());
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
const report = (...cells) =>
  console.log(cells.map((cell, index) => (index < 2 ? cell.padEnd(18) : cell.padStart(12))).join(""));

function saved(name, text) {
  writeFileSync(join(scratch, name), text);
  return join(scratch, name);
}

/** Entries take turns, so that a change in the machine's load falls on all alike. */
async function measure(entries, { warmUps, rounds }) {
  const runs = entries.map((entry) => ({ ...entry, runner: new Runner(entry.renderer ?? "fulgur"), times: [] }));
  for (let round = 0; round < warmUps + rounds; round++) {
    for (const run of runs) {
      run.last = await run.runner.render(saved("input.html", run.make(round)), run.options);
      if (round >= warmUps) run.times.push(run.last.ms);
    }
  }
  await Promise.all(runs.map(({ runner }) => runner.close()));
  return runs.map(({ label, times, last }) => ({ ...last, label, ms: median(times) }));
}

/** Each line ends in its time over the first's. */
async function compare(name, entries, counts) {
  const results = await measure(entries, counts);
  for (const [index, { label, ms, bytes, peakMiB }] of results.entries()) {
    const isInProcess = [undefined, "fulgur", "takumi-pdf"].includes(entries[index].renderer);
    const memory = isInProcess ? `${peakMiB.toFixed(0)} MiB` : "";
    report(
      name,
      label,
      `${ms.toFixed(1)} ms`,
      `${(bytes / 1024).toFixed(0)} KiB`,
      memory,
      `${(ms / results[0].ms).toFixed(2)}x`,
    );
  }
}

const race = (make, counts) => (name) =>
  compare(
    name,
    installed.map((renderer) => ({ label: renderer, renderer, make })),
    counts,
  );
const SHORT = { warmUps: 100, rounds: 100 };
const LONG = { warmUps: 3, rounds: 7 };

function cold(name) {
  const output = join(scratch, "cold.pdf");
  const chromium = RENDERERS.chromium.find();
  const sandbox = process.getuid?.() === 0 ? ["--no-sandbox"] : [];
  const commands = [
    ["fulgur", process.execPath, join(import.meta.dirname, "../dist/cli.cjs"), "render", "-o", output],
    ["chromium", chromium, "--headless", ...sandbox, "--disable-background-networking", `--print-to-pdf=${output}`],
    ["wkhtmltopdf", RENDERERS.wkhtmltopdf.find(), "-q"],
  ];
  for (const [label, program, ...args] of commands.filter(([, program]) => program)) {
    const times = Array.from({ length: 11 }, (_, round) => {
      const files = [saved("input.html", invoice(round)), ...(label === "wkhtmltopdf" ? [output] : [])];
      const start = performance.now();
      execFileSync(program, [...args, ...files], { stdio: "ignore" });
      return performance.now() - start;
    });
    report(name, label, `${median(times).toFixed(1)} ms`);
  }
}

async function memory(name) {
  const runner = new Runner("fulgur");
  for (let count = 1; count <= 10_000; count++) {
    const { currentMiB, peakMiB } = await runner.render(saved("input.html", invoice(count)));
    if (count === 1000 || count % 2500 === 0)
      report(name, `${count} invoices`, `${currentMiB.toFixed(0)} MiB`, `peak ${peakMiB.toFixed(0)}`);
  }
  await runner.close();
}

async function bootstrap(name) {
  const sheets = await bootstrapSheets();
  const entries = ["used", "whole"].map((label) => {
    saved(`${label}.css`, sheets[label]);
    return { label: `${label} sheet`, make: (seed) => bootstrapInvoice(seed, `${label}.css`) };
  });
  await compare(name, entries, SHORT);
}

async function scaling(name) {
  for (const [label, make] of Object.entries(STRESS_DOCUMENTS)) {
    const sizes = [1, 10].map((size) => ({ make: () => `<!DOCTYPE html>${make(size)}` }));
    const [usual, large] = await measure(sizes, { warmUps: 1, rounds: 3 });
    report(
      name,
      label,
      `${usual.ms.toFixed(0)} ms`,
      `${large.ms.toFixed(0)} ms`,
      `${large.peakMiB.toFixed(0)} MiB`,
      `${(large.ms / usual.ms).toFixed(1)}x`,
    );
  }
}

const BENCHMARKS = {
  invoice: race(invoice, SHORT),
  statement: race(statement, LONG),
  book: race(book, LONG),
  cold,
  // Alone, as Chromium needs gigabytes for it.
  huge: (name) =>
    compare(name, [{ label: "fulgur", make: (seed) => statement(seed, 20_000) }], { warmUps: 0, rounds: 1 }),
  memory,
  bootstrap,
  references: (name) =>
    compare(
      name,
      [false, true].map((refers) => ({
        label: refers ? "with contents" : "plain",
        make: (seed) => book(seed, 84, refers),
      })),
      LONG,
    ),
  tagged: (name) =>
    compare(
      name,
      [false, true].map((tagged) => ({ label: tagged ? "tagged" : "plain", make: statement, options: { tagged } })),
      LONG,
    ),
  scaling,
};

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(BENCHMARKS);
const unknown = chosen.find((name) => !(name in BENCHMARKS));
try {
  if (unknown) throw new Error(`There is no benchmark ${unknown}. Choose from: ${Object.keys(BENCHMARKS).join(", ")}.`);
  console.log(`${cpus().length} × ${cpus()[0].model}, Node.js ${process.versions.node}`);
  for (const name of chosen) await BENCHMARKS[name](name);
} finally {
  rmSync(scratch, { recursive: true });
}
