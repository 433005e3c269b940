// Clients that ask `fulgur serve` for the example invoice without pause, over loopback. It fails on any answer but a
// PDF or a 429. Run after `npm run build`: node bench/service.mjs [CLIENTS] [SECONDS] [FLAGS OF SERVE…]
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { Agent, request } from "node:http";
import { buffer } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";

const inProject = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));
const [clients = 50, seconds = 60] = process.argv.slice(2, 4).map(Number);
const data = JSON.parse(readFileSync(inProject("examples/invoice/data.json"), "utf8"));
const { bin } = JSON.parse(readFileSync(inProject("package.json"), "utf8"));

const flags = ["--quiet", "--port", "0", "--templates", inProject("examples/invoice"), ...process.argv.slice(4)];
const server = spawn(process.execPath, [inProject(bin.fulgur), "serve", ...flags], {
  stdio: ["ignore", "pipe", "inherit"],
});
const [announcement] = await once(server.stdout, "data");
const [url] = /http:\S+/.exec(announcement);

const agent = new Agent({ keepAlive: true });
const answers = new Map();
const latencies = [];
let lastNumber = 0;

async function askOnce() {
  const startedAt = performance.now();
  const body = JSON.stringify({ templateName: "invoice.html", data: { ...data, number: `2026-${++lastNumber}` } });
  const settings = { agent, method: "POST", headers: { "content-type": "application/json" } };
  const [response] = await once(request(`${url}/render`, settings).end(body), "response");
  const content = await buffer(response);
  if (response.statusCode === 429) await sleep(1000 * response.headers["retry-after"]);
  if (response.statusCode !== 200) return response.statusCode;
  latencies.push(performance.now() - startedAt);
  return content.subarray(-8).includes("%%EOF") ? 200 : "not a PDF";
}

const startedAt = performance.now();
async function keepAsking() {
  while (performance.now() - startedAt < seconds * 1000) {
    const answer = await askOnce().catch((error) => error.code);
    answers.set(answer, (answers.get(answer) ?? 0) + 1);
  }
}
await Promise.all(Array.from({ length: clients }, keepAsking));
const rate = (latencies.length * 1000) / (performance.now() - startedAt);
const [, resident] = /^process_resident_memory_bytes (\d+)/m.exec(await (await fetch(`${url}/metrics`)).text());
agent.destroy();
server.kill();

latencies.sort((left, right) => left - right);
const percentile = (share) => Math.round(latencies[Math.floor(latencies.length * share)]);
const counts = [...answers].map(([answer, count]) => `${count} × ${answer}`).join(", ");
console.log("| Clients | Seconds | Answers | PDFs a second | Median ms | 99th percentile ms | MiB at the end |");
console.log("|--:|--:|---|--:|--:|--:|--:|");
console.log(
  `| ${[clients, seconds, counts, rate.toFixed(1), percentile(0.5), percentile(0.99), Math.round(resident / 2 ** 20)].join(" | ")} |`,
);
if (!answers.has(200) || [...answers.keys()].some((answer) => answer !== 200 && answer !== 429)) process.exitCode = 1;
