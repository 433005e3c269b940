// Batches of the example invoice on one thread and on every core: the rate, and whether memory stays flat.
// Run after `npm run build`, on Linux or macOS: node bench/batch.mjs [RECORDS] [THREADS…]
import { spawn } from "node:child_process";
import { once } from "node:events";
import { appendFileSync, mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { availableParallelism, cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { text } from "node:stream/consumers";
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
  };
  const output = join(folder, "{{ number }}.pdf");
  const { failures } = await renderBatch({ file: example("invoice.html"), records, output, jobs, onRecord });
  if (failures.length > 0) throw new Error(failures[0].error.message);
  const { user, system } = process.cpuUsage();
  console.log(JSON.stringify({ cpuMs: (user + system) / 1000, peaks }));
}

/** A run that goes on only in its turns, and counts only their time. */
class Run {
  seconds = 0;
  isOver = false;
  #child;
  #exit;

  constructor(jobs, out, args) {
    Object.assign(this, { jobs, out, args });
  }

  async takeTurn() {
    const startedAt = performance.now();
    if (this.#child) this.#child.kill("SIGCONT");
    else this.#start();
    // Turns in which the runs do about the same work keep them side by side to the end.
    await Promise.race([sleep(TURN_MS / Math.sqrt(this.jobs)), this.#exit]);
    this.#child.kill("SIGSTOP");
    this.seconds += (performance.now() - startedAt) / 1000;
  }

  #start() {
    const args = [fileURLToPath(import.meta.url), "--measure", ...this.args, this.jobs, this.out];
    this.#child = spawn(process.execPath, args, { stdio: ["ignore", "pipe", "inherit"] });
    this.report = text(this.#child.stdout);
    this.#exit = once(this.#child, "exit").then(() => (this.isOver = true));
  }
}

/** A shared machine's speed drifts by more than the difference to be measured, so the runs take turns. */
async function runInTurns(runs) {
  for (let left = runs; left.length > 0; left = left.filter(({ isOver }) => !isOver)) {
    for (const run of left) await run.takeTurn();
  }
}

async function compare(count, threadCounts) {
  const folder = mkdtempSync(join(tmpdir(), "fulgur-bench-"));
  const records = join(folder, "records.jsonl");
  console.log(
    `${count} invoices, start-up included; ${cpus()[0].model}, ${availableParallelism()} cores, Node.js ${process.version}\n`,
  );
  console.log(
    "| Threads | Seconds | Invoices a second | Speed-up | CPU ms each | Peak MiB in each quarter | Cores for a million an hour |",
  );
  console.log("|--:|--:|--:|--:|--:|---|--:|");
  try {
    writeRecords(records, count);
    const runs = threadCounts.map((jobs) => new Run(jobs, mkdtempSync(join(folder, "out-")), [records, count]));
    await runInTurns(runs);
    const first = runs[0].seconds;
    for (const { jobs, out, seconds, report } of runs) {
      if (readdirSync(out).length !== count) throw new Error("Some invoices were not written.");
      const { cpuMs, peaks } = JSON.parse(await report);
      const figures = [seconds, count / seconds].map((figure) => figure.toFixed(1));
      const cores = Math.ceil((WANTED_RATE * RESERVE * jobs * seconds) / count);
      const memory = peaks.map((bytes) => Math.round(bytes / 2 ** 20)).join(", ");
      console.log(
        `| ${[jobs, ...figures, (first / seconds).toFixed(2), (cpuMs / count).toFixed(1), memory, cores].join(" | ")} |`,
      );
    }
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

const [first = "10000", ...rest] = process.argv.slice(2);
if (first === "--measure") await measure(rest[0], Number(rest[1]), Number(rest[2]), rest[3]);
else await compare(Number(first), rest.length > 0 ? rest.map(Number) : [1, availableParallelism()]);
