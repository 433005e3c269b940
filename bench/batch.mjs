// Batches of the example invoice on one thread and on every core: the rate, and whether memory stays flat.
// Run after `npm run build`, on Linux or macOS: node bench/batch.mjs [RECORDS] [THREADS…]
// In place of threads, name the kinds of batch to compare on every core, such as "apart merged" or "pdf-a e-invoice".
import { fork } from "node:child_process";
import { once } from "node:events";
import { appendFileSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { availableParallelism, cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { renderBatch } from "fulgur/server";

const example = (name) => fileURLToPath(new URL(`../examples/${name}`, import.meta.url));
const WANTED_RATE = 1e6 / 3600;
const RESERVE = 1.25;
const TURN_MS = 1000;
const QUARTERS = [0, 1, 2, 3];

/** What an e-invoice gives its template, for the same page without one. */
function withTotals(invoice) {
  const lines = invoice.lines.map((line) => ({ ...line, amount: line.price * line.quantity }));
  const sum = (items) => items.reduce((total, { amount }) => total + amount, 0);
  const taxes = [...new Set(lines.map(({ vatPercent }) => vatPercent))].map((percent) => {
    const basis = sum(lines.filter(({ vatPercent }) => vatPercent === percent));
    return { percent, basis, amount: (basis * percent) / 100 };
  });
  return { ...invoice, lines, totals: { net: sum(lines), taxes, due: sum(lines) + sum(taxes) } };
}

const KINDS = {
  apart: { from: "invoice" },
  merged: { from: "invoice", isMerged: true },
  "pdf-a": { from: "factur-x", options: { pdfA: "3b" }, complete: withTotals },
  "e-invoice": { from: "factur-x", options: { eInvoice: true } },
};

/** No two invoices have the same number, buyer or amounts. */
function writeRecords(path, count, { from, complete = (invoice) => invoice }) {
  const data = JSON.parse(readFileSync(example(`${from}/data.json`), "utf8"));
  for (let index = 0; index < count; index++) {
    const lines = data.lines.map((line) => ({ ...line, price: Math.round(line.price * 100 + index) / 100 }));
    const buyer = { ...data.buyer, name: `Customer ${index} B.V.` };
    appendFileSync(path, `${JSON.stringify(complete({ ...data, number: `2026-${index}`, buyer, lines }))}\n`);
  }
}

/** In a process of its own, so that no run inherits the memory of another. */
async function measure(kind, records, count, jobs, folder) {
  const { from, isMerged, options } = KINDS[kind];
  const peaks = QUARTERS.map(() => 0);
  let done = 0;
  const onRecord = () => {
    const quarter = Math.floor((4 * done++) / count);
    peaks[quarter] = Math.max(peaks[quarter], process.memoryUsage.rss());
    if (done === Math.ceil(count / 2)) process.send({ isHalfway: true });
  };
  const target = isMerged ? { merge: join(folder, "all.pdf") } : { output: join(folder, "{{ number }}.pdf") };
  const file = example(`${from}/invoice.html`);
  const { written, failures } = await renderBatch({ file, records, ...target, options, jobs, onRecord });
  if (written !== count) throw new Error(failures[0]?.error.message ?? "Some invoices were not written.");
  const { user, system } = process.cpuUsage();
  process.send({ cpuMs: (user + system) / 1000, peaks });
}

/** A run that goes on only in its turns, and counts only their time. */
class Run {
  seconds = 0;
  isOver = false;
  #turnStart;
  #child;
  #exit;

  constructor(kind, jobs, out, args) {
    Object.assign(this, { kind, jobs, out, args });
  }

  async takeTurn() {
    this.#turnStart = performance.now();
    if (this.#child) this.#child.kill("SIGCONT");
    else this.#start();
    // Turns in which the runs do about the same work keep them side by side to the end.
    await Promise.race([sleep(TURN_MS / Math.sqrt(this.jobs)), this.#exit]);
    this.#child.kill("SIGSTOP");
    this.seconds = this.#secondsSoFar();
    this.#turnStart = undefined;
  }

  #secondsSoFar() {
    return this.seconds + (this.#turnStart === undefined ? 0 : (performance.now() - this.#turnStart) / 1000);
  }

  #start() {
    this.#child = fork(fileURLToPath(import.meta.url), ["--measure", this.kind, ...this.args, this.jobs, this.out]);
    this.#child.on("message", (message) => {
      if (message.isHalfway) this.firstHalfSeconds = this.#secondsSoFar();
      else this.report = message;
    });
    this.#exit = once(this.#child, "close").then(() => (this.isOver = true));
  }
}

/** A shared machine's speed drifts by more than the difference to be measured, so the runs take turns. */
async function runInTurns(runs) {
  for (let left = runs; left.length > 0; left = left.filter(({ isOver }) => !isOver)) {
    for (const run of left) await run.takeTurn();
  }
}

function printTable(runs, count) {
  const rateOf = ({ seconds }) => count / seconds;
  const warmRateOf = ({ seconds, firstHalfSeconds }) => Math.floor(count / 2) / (seconds - firstHalfSeconds);
  const withSpeedUp = (rate) => (run) => `${rate(run).toFixed(1)} (${(rate(run) / rate(runs[0])).toFixed(2)}×)`;
  const columns = {
    Kind: ({ kind }) => kind,
    Threads: ({ jobs }) => jobs,
    Seconds: ({ seconds }) => seconds.toFixed(1),
    "Invoices a second": withSpeedUp(rateOf),
    "In the second half": withSpeedUp(warmRateOf),
    "CPU ms each": ({ report }) => (report.cpuMs / count).toFixed(1),
    "Peak MiB in each quarter": ({ report }) => report.peaks.map((bytes) => Math.round(bytes / 2 ** 20)).join(", "),
    "Cores for a million an hour": (run) => Math.ceil((WANTED_RATE * RESERVE * run.jobs) / rateOf(run)),
  };
  const names = Object.keys(columns);
  const rows = [names, names.map(() => "--:"), ...runs.map((run) => names.map((name) => columns[name](run)))];
  for (const cells of rows) console.log(`| ${cells.join(" | ")} |`);
}

async function compare(count, choices) {
  const folder = mkdtempSync(join(tmpdir(), "fulgur-bench-"));
  console.log(
    `${count} invoices, start-up included; ${cpus()[0].model}, ${availableParallelism()} cores, Node.js ${process.version}\n`,
  );
  try {
    const runs = choices.map((choice, index) => {
      const [kind, jobs] = choice in KINDS ? [choice, availableParallelism()] : ["apart", Number(choice)];
      const records = join(folder, `${index}.jsonl`);
      writeRecords(records, count, KINDS[kind]);
      return new Run(kind, jobs, mkdtempSync(join(folder, "out-")), [records, count]);
    });
    await runInTurns(runs);
    if (runs.some(({ report }) => !report)) throw new Error("A batch failed.");
    printTable(runs, count);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

const [first = "10000", ...rest] = process.argv.slice(2);
if (first === "--measure") await measure(rest[0], rest[1], Number(rest[2]), Number(rest[3]), rest[4]);
else await compare(Number(first), rest.length > 0 ? rest : [1, availableParallelism()]);
