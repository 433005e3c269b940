// Batches of the example invoice on one thread and on every core: the rate, and whether memory stays flat.
// Run after `npm run build`, on Linux or macOS: node bench/batch.mjs [RECORDS] [THREADS…]
import { fork } from "node:child_process";
import { once } from "node:events";
import { appendFileSync, mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { availableParallelism, cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { renderBatch } from "fulgur/server";

const example = (name) => fileURLToPath(new URL(`../examples/invoice/${name}`, import.meta.url));
const WANTED_RATE = 1e6 / 3600;
const RESERVE = 1.25;
const TURN_MS = 1000;
const QUARTERS = [0, 1, 2, 3];

/** No two invoices have the same number, buyer or amounts. */
function writeRecords(path, count) {
  const data = JSON.parse(readFileSync(example("data.json"), "utf8"));
  for (let index = 0; index < count; index++) {
    const lines = data.lines.map((line) => ({ ...line, price: line.price + index / 100 }));
    const buyer = { ...data.buyer, name: `Customer ${index} B.V.` };
    appendFileSync(path, `${JSON.stringify({ ...data, number: `2026-${index}`, buyer, lines })}\n`);
  }
}

/** In a process of its own, so that no run inherits the memory of another. */
async function measure(records, count, jobs, folder) {
  const peaks = QUARTERS.map(() => 0);
  let done = 0;
  const onRecord = () => {
    const quarter = Math.floor((4 * done++) / count);
    peaks[quarter] = Math.max(peaks[quarter], process.memoryUsage.rss());
    if (done === Math.ceil(count / 2)) process.send({ isHalfway: true });
  };
  const output = join(folder, "{{ number }}.pdf");
  const { failures } = await renderBatch({ file: example("invoice.html"), records, output, jobs, onRecord });
  if (failures.length > 0) throw new Error(failures[0].error.message);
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

  constructor(jobs, out, args) {
    Object.assign(this, { jobs, out, args });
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
    this.#child = fork(fileURLToPath(import.meta.url), ["--measure", ...this.args, this.jobs, this.out]);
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

async function compare(count, threadCounts) {
  const folder = mkdtempSync(join(tmpdir(), "fulgur-bench-"));
  const records = join(folder, "records.jsonl");
  console.log(
    `${count} invoices, start-up included; ${cpus()[0].model}, ${availableParallelism()} cores, Node.js ${process.version}\n`,
  );
  try {
    writeRecords(records, count);
    const runs = threadCounts.map((jobs) => new Run(jobs, mkdtempSync(join(folder, "out-")), [records, count]));
    await runInTurns(runs);
    if (runs.some(({ out }) => readdirSync(out).length !== count)) throw new Error("Some invoices were not written.");
    printTable(runs, count);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

const [first = "10000", ...rest] = process.argv.slice(2);
if (first === "--measure") await measure(rest[0], Number(rest[1]), Number(rest[2]), rest[3]);
else await compare(Number(first), rest.length > 0 ? rest.map(Number) : [1, availableParallelism()]);
