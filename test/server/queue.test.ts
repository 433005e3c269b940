import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { render } from "@fulgur/engine";
import { Queue, Worker } from "bullmq";
import { expect, onTestFinished, test } from "vitest";
import { PATIENTLY, square } from "../support/browser.js";
import { fulgur } from "../support/command.js";
import { PROJECT_ROOT, scratchFolder } from "../support/files.js";
import { readPdf } from "../support/read-pdf.js";
import { freePort, startRedis } from "../support/redis.js";
import { serve } from "../support/server.js";
import {
  attachmentOf,
  batchIn,
  E_INVOICE,
  filesIn,
  jsonLines,
  numbered,
  pdfIn,
  renderBatch,
  start,
  startWorker,
  textUnder,
} from "./support.js";

const FONT = join(PROJECT_ROOT, "node_modules/dejavu-fonts-ttf/ttf/DejaVuSerif.ttf");

async function workerOn(redis: string) {
  const worker = await startWorker({ redis, jobs: 1 });
  onTestFinished(() => worker.close());
}

function simpleBatch(redis: string, count: number) {
  const folder = scratchFolder({ "t.html": "{{ number }}" });
  return {
    file: join(folder, "t.html"),
    records: numbered(count),
    output: join(folder, "out/{{ number }}.pdf"),
    redis,
  };
}

test("a worker gets the files that it needs through Redis, and gives the bytes of a render", async () => {
  const { url, client } = await startRedis();
  const folder = scratchFolder({
    "site/t.html": `<link rel="stylesheet" href="css/a.css">{% include "parts/head.html" %}<img src="{{ logo }}"><img src="named">`,
    "site/parts/head.html": "<h1 style='font-family: DejaVu Serif'>{{ number | currency('EUR') }}</h1>",
    "site/css/a.css": "@import 'b.css';",
    "site/css/b.css": "h1::after { content: ' imported' }",
    "site/red.svg": square("red"),
    "site/blue.svg": square("blue"),
    "site/unused.txt": "UNUSED",
    "outside.svg": square("green"),
    "extra/print.css": "body { background: url(tile.svg) }",
    "extra/tile.svg": square("yellow"),
    "fonts/serif.ttf": readFileSync(FONT),
  });
  const inFolder = (path: string) => join(folder, path);
  const file = inFolder("site/t.html");
  const options = {
    css: { file: inFolder("extra/print.css") },
    fonts: inFolder("fonts"),
    images: { named: inFolder("outside.svg") },
    attachments: [{ name: "a.bin", data: new Uint8Array([0, 255]) }],
    metadata: { creationDate: new Date(0) },
  };
  const records = ["red.svg", inFolder("site/blue.svg"), "RED.svg", "../outside.svg"].map((logo, number) => ({
    number,
    logo,
  }));
  const monitor = await client.monitor();
  onTestFinished(() => monitor.disconnect());
  let traffic = "";
  monitor.on("monitor", (_time, words: string[]) => (traffic += words.map((word) => word.slice(0, 300)).join(" ")));
  await workerOn(url);

  const output = inFolder("out/{{ number }}.pdf");
  const result = await renderBatch({ file, records: [...records, { number: "many" }], output, options, redis: url });
  expect(result).toMatchObject({
    written: 4,
    warnings: [{ code: "blocked-resource" }],
    failures: [{ index: 5, error: { code: "template" } }],
  });
  expect(result.failures[0].error?.message).not.toContain("fulgur-batch-");
  for (const data of records) {
    expect(readFileSync(inFolder(`out/${data.number}.pdf`)).equals((await render({ file, data }, options)).pdf)).toBe(
      true,
    );
  }
  expect(traffic).toContain("imported");
  expect(traffic).not.toContain("UNUSED");
  const leftKeys = async () => (await client.keys("*")).filter((key) => !/^bull:fulgur:[a-z-]+$/.test(key));
  await expect.poll(leftKeys, PATIENTLY).toEqual([]);
});

test("when one of two workers is killed in mid-run, each record still ends as one file", async () => {
  const { url, client } = await startRedis();
  // The first worker is killed while this site holds its render.
  let isHolding = true;
  const site = await serve((_request, response) => isHolding || response.end(square("red")));
  const template = `{{ number }}{% if number == 5 %}<img src="${site.origin}/a.svg">{% endif %}`;
  const cwd = scratchFolder({ "t.html": template, "r.jsonl": jsonLines(numbered(60)) });
  const startOne = () => start(["worker", "--jobs", "1"], undefined, { FULGUR_REDIS: url, TMPDIR: scratchFolder() });
  const doomed = startOne();
  const batch = start(
    [
      "batch",
      "t.html",
      "-d",
      "r.jsonl",
      "-o",
      "out/{{ number }}.pdf",
      "--redis",
      url,
      "--jobs",
      "8",
      "--allow-host",
      site.host,
      "--json",
    ],
    cwd,
  );
  await expect.poll(() => site.requests, PATIENTLY).toHaveLength(1);
  expect(await client.llen("bull:fulgur:wait")).toBeLessThanOrEqual(8);
  const survivor = startOne();
  await expect.poll(() => filesIn(join(cwd, "out")).length, PATIENTLY).toBeGreaterThan(10);
  doomed.child.kill("SIGKILL");
  isHolding = false;

  const { status, stderr } = await batch.ended;
  const ends = stderr
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line))
    .filter((line) => "index" in line);
  expect(status).toBe(0);
  expect(ends.map(({ index }) => index).sort((left, right) => left - right)).toEqual(
    numbered(60).map(({ number }) => number),
  );
  expect(filesIn(join(cwd, "out"))).toHaveLength(60);
  expect(readPdf(readFileSync(join(cwd, "out/5.pdf"))).text).toBe("5");
  survivor.child.kill("SIGTERM");
  expect(await survivor.ended).toMatchObject({ status: 0 });
});

test("a job that fails is tried three times, with growing pauses, and then reported", async () => {
  const { url, client } = await startRedis();
  const tries: number[] = [];
  const failing = async () => {
    tries.push(Date.now());
    throw new Error("the disk is full.");
  };
  const worker = new Worker("fulgur", failing, { connection: client });
  onTestFinished(() => worker.close(true));
  const { failures } = await renderBatch(simpleBatch(url, 1));
  expect(failures).toMatchObject([{ error: { message: expect.stringContaining("the disk is full") } }]);
  expect(tries).toHaveLength(3);
  expect(tries[2] - tries[1]).toBeGreaterThanOrEqual(2000);
});

test("records that Redis has lost are queued again, and a job of a later version is left alone", async () => {
  const { url, client } = await startRedis();
  const batch = renderBatch(simpleBatch(url, 3));
  await expect.poll(() => client.llen("bull:fulgur:wait"), PATIENTLY).toBe(3);
  const queue = new Queue("fulgur", { connection: client });
  expect((await queue.getWaiting()).map(({ data }) => data.version)).toEqual([1, 1, 1]);
  await client.flushall();
  await queue.add("record", { version: 3 });
  await workerOn(url);
  expect(await batch).toMatchObject({ written: 3, failures: [] });
  expect(await queue.getFailed()).toMatchObject([{ failedReason: expect.stringContaining("version 3") }]);
});

test("a Redis that cannot be reached is named, without its password", async () => {
  const address = `127.0.0.1:${await freePort()}`;
  const { status, stderr } = fulgur(["worker", "--redis", `redis://user:secret@${address}`]);
  expect([status, stderr]).toEqual([1, expect.stringContaining(`Cannot reach Redis at ${address}`)]);
  expect(stderr).not.toContain("secret");
});

test("a worker gets translations, and what a spreadsheet's values mean", async () => {
  const { url } = await startRedis();
  const folder = scratchFolder({
    "t.html": "{{ paid }} {{ _('paid') if paid else _('due') }}",
    "r.csv": "paid\nFALSCH\nWAHR\n",
    "words/de.json": '{ "de": { "paid": "bezahlt", "due": "offen" } }',
  });
  await workerOn(url);
  const flags = ["--locale", "de", "--translations", "words/de.json", "--redis", url, "--strict"];
  const { ended } = start(["batch", "t.html", "-d", "r.csv", "-o", "{{ loop.index }}.pdf", ...flags], folder);
  expect(await ended).toMatchObject({ status: 0 });
  expect(["1.pdf", "2.pdf"].map((name) => readPdf(readFileSync(join(folder, name))).text)).toEqual([
    "FALSCH offen",
    "WAHR bezahlt",
  ]);
});

test("a month-end run gives the same files through a queue, and resumes there", async () => {
  const { url } = await startRedis();
  const files = {
    "t.html": `{% include "head.html" %} {{ n | shout }} {{ rows | sum(attribute="sum") | number }}`,
    "head.html": "{{ seller }}",
    "r.csv": "n;sum;language\na;1.000,5;de\nb;2;en\na;1;de\n",
    "g.json": '{ "seller": "Mörel" }',
    "f.mjs": "export const shout = (text) => String(text).toUpperCase();",
    "a.txt": "A",
    "b.txt": "B",
  };
  const flags = [
    ...["--group-by", "n", "-o", "out/{{ n }}.pdf", "--merge", "all.pdf", "--duplex", "--globals", "g.json"],
    ...["--filters", "f.mjs", "--locale", "{{ language }}", "--title", "For {{ n }}", "--attach", "{{ n }}.txt"],
  ];
  const local = batchIn(files, flags).cwd;
  const cwd = scratchFolder(files);
  const queued = (...more: string[]) =>
    start(["batch", "t.html", "-d", "r.csv", ...flags, "--redis", url, ...more], cwd).ended;
  const worker = await startWorker({ redis: url, jobs: 1, filters: join(local, "f.mjs") });
  onTestFinished(() => worker.close());

  expect(await queued()).toMatchObject({ status: 0 });
  expect(pdfIn(cwd, "all.pdf").pages.map(({ text }) => text)).toEqual(["Mörel A 1.001,5", "", "Mörel B 2"]);
  for (const name of ["all.pdf", "out/a.pdf", "out/b.pdf"])
    expect(readFileSync(join(cwd, name)).equals(readFileSync(join(local, name))), name).toBe(true);
  expect((await queued("--resume", "--json")).stderr).toContain('"written":0,"skipped":2');
  writeFileSync(join(cwd, "head.html"), "New");
  expect((await queued("--resume", "--json")).stderr).toContain('"written":2,"skipped":0');
  await queued("--password", "{{ n }}!");
  expect(textUnder("b!", cwd, "out/b.pdf")).toBe("New B 2");
});

test("a worker makes e-invoices, as PDF and as XML, and says which filter it lacks", async () => {
  const { url } = await startRedis();
  await workerOn(url);
  const folder = scratchFolder({ "t.html": "{{ totals.net }}", "f.mjs": "export const currency = String;" });
  const batch = { file: join(folder, "t.html"), records: [E_INVOICE], redis: url, options: { eInvoice: true } };
  for (const type of ["pdf", "xml"]) await renderBatch({ ...batch, output: join(folder, `{{ loop.index }}.${type}`) });
  expect(attachmentOf(pdfIn(folder, "1.pdf"), "factur-x.xml")).toBe(readFileSync(join(folder, "1.xml"), "utf8"));
  const { failures } = await renderBatch({
    ...batch,
    output: join(folder, "{{ number }}.pdf"),
    filters: join(folder, "f.mjs"),
  });
  expect(failures[0].error?.message).toContain("lacks the batch's filter currency");
});
