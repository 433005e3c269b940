import { readFileSync, rmSync, statSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { render } from "@fulgur/engine";
import type { RecordResult } from "@fulgur/server";
import { describe, expect, test } from "vitest";
import { PATIENTLY } from "../support/browser.js";
import { COMMAND, fulgur } from "../support/command.js";
import { scratchFolder } from "../support/files.js";
import { runProgram } from "../support/programs.js";
import { readPdf } from "../support/read-pdf.js";
import {
  filesIn,
  INVOICE,
  INVOICE_DATA,
  jsonLines,
  numbered,
  pdfIn,
  renderBatch,
  start,
  UNRULY_TEMPLATE,
} from "./support.js";

const BATCH = ["batch", "t.html", "-d", "r.jsonl", "-o", "out/{{ number }}.pdf", "--jobs", "1"];
const messagesOf = (failures: RecordResult[]) => failures.map(({ index, error }) => `${index} ${error?.message}`);

function settingsIn(folder: string) {
  return { file: join(folder, "t.html"), output: join(folder, "out/{{ number }}.pdf"), jobs: 1 };
}

describe("the command", () => {
  test("gives the bytes of a render, names a bad record by its line, and goes on", async () => {
    const records = ["A&1", "B", "C"].map((number) => ({ ...INVOICE_DATA, number }));
    const lines = `${jsonLines(records.slice(0, 1))}{oops\n${jsonLines([{ ...INVOICE_DATA, issued: "soon" }, ...records.slice(1)])}`;
    const cwd = scratchFolder({ "r.jsonl": lines });
    const { status, stderr } = fulgur(["batch", INVOICE, ...BATCH.slice(2, -1), "2", "--page-numbers"], { cwd });
    expect(status).toBe(1);
    expect(stderr).toMatch(/^error: r.jsonl, line 2: The record is not valid JSON/m);
    expect(stderr).toMatch(/^error: r.jsonl, line 3: .*invoice.html.*"soon" is not a date/m);
    expect(stderr).toMatch(/Wrote 3 files .*; 2 failed/);
    expect(filesIn(join(cwd, "out"))).toEqual(["A&1.pdf", "B.pdf", "C.pdf"]);
    for (const data of records) {
      const { pdf } = await render({ file: INVOICE, data }, { footer: { center: "Page {page} / {pages}" } });
      expect(readFileSync(join(cwd, `out/${data.number}.pdf`)).equals(pdf)).toBe(true);
    }
  });

  test("renders records as they arrive, leaves no partial file when killed, and resumes", async () => {
    const cwd = scratchFolder({ "t.html": "{{ number }}", "r.jsonl": jsonLines(numbered(30)) });
    const out = join(cwd, "out");
    const { child, ended } = start(BATCH.with(3, "-"), cwd);
    child.stdin.write(jsonLines(numbered(20)));
    await expect.poll(() => filesIn(out), { ...PATIENTLY, interval: 5 }).toContain("3.pdf");
    child.kill("SIGKILL");
    await ended;
    const before = filesIn(out).filter((name) => name.endsWith(".pdf"));
    for (const name of before) expect(readFileSync(join(out, name), "latin1")).toMatch(/%%EOF\n$/);
    const inodes = () => before.map((name) => statSync(join(out, name)).ino);
    const inodesBefore = inodes();
    writeFileSync(join(out, `.fulgur-${child.pid}-abc.tmp`), "%PDF");

    const { status, stderr } = fulgur([...BATCH, "--resume", "--json"], { cwd });
    expect(status).toBe(0);
    expect(JSON.parse(stderr.trim().split("\n")[30])).toEqual({
      written: 30 - before.length,
      skipped: before.length,
      failed: 0,
    });
    expect(filesIn(out)).toEqual(
      numbered(30)
        .map(({ number }) => `${number}.pdf`)
        .sort(),
    );
    expect(inodes()).toEqual(inodesBefore);
  });

  test("stops at SIGTERM without waiting for a record that hangs", async () => {
    const cwd = scratchFolder({
      "t.html": UNRULY_TEMPLATE,
      "r.jsonl": jsonLines([{ number: 1 }, { number: 2, hang: true }]),
    });
    const { child, ended } = start(BATCH, cwd);
    await expect.poll(() => filesIn(join(cwd, "out")), PATIENTLY).toEqual(["1.pdf"]);
    child.kill("SIGTERM");
    expect(await ended).toMatchObject({ status: 143, stderr: "error: Stopped by SIGTERM. Add --resume to go on.\n" });
  });

  test("shows a bar with the rate and the time left on a terminal, and each warning once", () => {
    const cwd = scratchFolder({
      "t.html": "{{ absent }}{{ '<p>Text' | safe }}".repeat(40),
      "r.csv": `number\n${numbered(120)
        .map(({ number }) => number)
        .join("\n")}`,
    });
    const command = [process.execPath, COMMAND, ...BATCH.with(3, "r.csv")].map((word) => `'${word}'`).join(" ");
    const screen = String(runProgram("script", ["-qec", command, "/dev/null"], { cwd }));
    expect(screen).toMatch(/█+░* +\d+\/120 +[\d.,]+\/s +\d+ s left/);
    expect(screen.match(/warning: .*/g)).toEqual([expect.stringMatching(/r.csv, line 2: .*absent is not defined/)]);
    expect(screen).toMatch(/Wrote 120 files .*; 120 with warnings/);
  });

  test.each([
    [["-o", "all.pdf"], /each record its own name/],
    [["--merge", "all.pdf", "--resume"], /resume needs output/],
    [[], /-o\) or merge/],
    [["--merge", "all.pdf", "--jobs", "0"], /jobs must be a whole number of 1 or more/],
  ])("refuses %j", (flags, message) => {
    expect(fulgur([...BATCH.slice(0, 4), ...flags], { cwd: scratchFolder() })).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(message),
    });
  });
});

test("a name cannot leave the folder, replace an input or be taken twice", async () => {
  const folder = scratchFolder({ "t.html": "", "out/t.html": "{{ text }}", "elsewhere/kept.pdf": "kept" });
  symlinkSync("../elsewhere", join(folder, "out/link"));
  symlinkSync("../elsewhere/kept.pdf", join(folder, "out/link.pdf"));
  const names = [
    "a.pdf",
    "2026/1.pdf",
    "../up.pdf",
    "x/../../up.pdf",
    "..\\up.pdf",
    join(folder, "up.pdf"),
    "link/new/up.pdf",
    "link.pdf",
    ".pdf",
    "a\0.pdf",
    "t.html",
    "a.pdf",
    undefined,
  ];
  const { written, failures } = await renderBatch({
    file: join(folder, "out/t.html"),
    records: names.map((name, index) => ({ name, text: `record ${index + 1}` })),
    output: join(folder, "out/{{ name }}"),
    jobs: 1,
  });
  const leaves = /would leave the output folder/;
  const causes = [
    leaves,
    leaves,
    leaves,
    leaves,
    /link out of/,
    /folder or a link/,
    /is empty/,
    /a character/,
    /overwrite the input/,
    /taken by record 1/,
    /name is not defined/,
  ];
  expect(messagesOf(failures)).toEqual(causes.map((cause) => expect.stringMatching(cause)));
  expect(written).toBe(2);
  expect([pdfIn(folder, "out/a.pdf").text, pdfIn(folder, "out/2026/1.pdf").text]).toEqual(["record 1", "record 2"]);
  expect([filesIn(folder), filesIn(join(folder, "elsewhere"))]).toEqual([["elsewhere", "out", "t.html"], ["kept.pdf"]]);
  expect(readFileSync(join(folder, "elsewhere/kept.pdf"), "utf8")).toBe("kept");
});

test("a record that hangs costs only itself, in a merged file too", async () => {
  const folder = scratchFolder({ "t.html": UNRULY_TEMPLATE });
  const records = [{ number: 1 }, { number: 2, hang: true }, { number: 3 }];
  const settings = { merge: join(folder, "all.pdf"), options: { limits: { timeoutMs: 1500 } } };
  const { failures } = await renderBatch({ ...settingsIn(folder), ...settings, records });
  expect(failures).toMatchObject([{ index: 2, error: { code: "timeout" } }]);
  expect(filesIn(join(folder, "out"))).toEqual(["1.pdf", "3.pdf"]);
  expect(pdfIn(settings.merge).text).toBe("1 3");
  expect(pdfIn(settings.merge).bookmarks.map(({ title }) => title)).toEqual(["1", "3"]);
});

test("so does one that runs out of memory, or cannot be sent to a thread", async () => {
  const folder = scratchFolder({ "t.html": UNRULY_TEMPLATE });
  const records = [{ number: 1, hoard: true }, { number: 2, call() {} }, { number: 3 }];
  const { failures } = await renderBatch({ ...settingsIn(folder), maxMemoryMb: 64, records });
  expect(messagesOf(failures)).toEqual([
    expect.stringMatching(/^1 .*more than 64 MiB/),
    expect.stringMatching(/^2 .*cannot be sent/),
  ]);
  expect(filesIn(join(folder, "out"))).toEqual(["3.pdf"]);
});

test("so does one that passes the memory limit by far in a single step", async () => {
  const template = `{{ number }}{% set text = "x".repeat(length).toUpperCase() %}
    {% for i in range(30) %}{% set _ = range(99999) %}{% endfor %}{{ text | length }}`;
  const folder = scratchFolder({ "t.html": template });
  const records = [150_000_000, 5].map((length, index) => ({ number: index + 1, length }));
  const { failures } = await renderBatch({ ...settingsIn(folder), jobs: 1, maxMemoryMb: 64, records });
  expect(messagesOf(failures)).toEqual([expect.stringMatching(/^1 .*more than 64 MiB/)]);
  expect(pdfIn(folder, "out/2.pdf").text).toBe("2 5");
});

test("garbage does not count against the memory limit", async () => {
  const template = `{% for i in range(12) %}{% set _ = "x".repeat(10000000).toUpperCase() %}{% endfor %}{{ number }}`;
  const folder = scratchFolder({ "t.html": template });
  const { failures } = await renderBatch({ ...settingsIn(folder), jobs: 1, maxMemoryMb: 64, records: numbered(2) });
  expect(failures).toEqual([]);
});

describe("a merged file", () => {
  const template = `<title>Invoice {{ name }}</title>
    {% for page in range(pages) %}<p style="break-before: page">{{ name }}{% endfor %}`;
  const records = [
    { name: "A", pages: 2 },
    { name: "<B>", pages: 3 },
    { name: "C", pages: 1 },
  ];

  test("has its records in order, with shared fonts and their own bookmarks and page numbers", async () => {
    const folder = scratchFolder({ "t.html": template });
    const merge = join(folder, "print/all.pdf");
    const options = { footer: { center: "{page} of {pages}" } };
    expect(await renderBatch({ file: join(folder, "t.html"), records, merge, options, jobs: 2 })).toMatchObject({
      written: 3,
      failures: [],
      warnings: [],
    });
    const pdf = pdfIn(merge);
    pdf.check();
    expect(pdf.pages.map(({ text }) => text)).toEqual([
      "A 1 of 2",
      "A 2 of 2",
      "<B> 1 of 3",
      "<B> 2 of 3",
      "<B> 3 of 3",
      "C 1 of 1",
    ]);
    expect(pdf.bookmarks.map(({ title, page }) => `${title} ${page}`)).toEqual([
      "Invoice A 1",
      "Invoice <B> 3",
      "Invoice C 6",
    ]);
    const longest = await render({ file: join(folder, "t.html"), data: records[1] }, options);
    expect(pdf.fonts).toEqual(readPdf(longest.pdf).fonts);
  });

  test("takes a pattern for its bookmarks, and is left as it was when the batch is stopped", async () => {
    const folder = scratchFolder({ "t.html": template });
    const settings = { file: join(folder, "t.html"), records, merge: join(folder, "all.pdf"), jobs: 1 };
    await renderBatch({ ...settings, mergeBookmark: "{{ loop.index }}: {{ name }}" });
    const controller = new AbortController();
    await expect(
      renderBatch({ ...settings, signal: controller.signal, onRecord: () => controller.abort() }),
    ).rejects.toMatchObject({ code: "aborted" });
    expect(pdfIn(settings.merge).bookmarks.map(({ title }) => title)).toEqual(["1: A", "2: <B>", "3: C"]);
    expect(filesIn(folder)).toEqual(["all.pdf", "t.html"]);
  });
});

test("a batch that is stopped has reported every file that it leaves", async () => {
  const folder = scratchFolder({ "t.html": "{{ number }}" });
  const controller = new AbortController();
  const reported: string[] = [];
  const onRecord = ({ index }: RecordResult) => {
    if (reported.push(`${index}.pdf`) !== 5) return;
    // Meanwhile the threads write the records that they have.
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 300);
    controller.abort();
  };
  const settings = { jobs: 2, records: numbered(500), signal: controller.signal, onRecord };
  await expect(renderBatch({ ...settingsIn(folder), ...settings })).rejects.toMatchObject({ code: "aborted" });
  expect(filesIn(join(folder, "out"))).toEqual(reported.sort());
});

test("a file that cannot be written fails its record alone", async () => {
  const folder = scratchFolder({ "t.html": "{{ number }}" });
  function* records() {
    yield { number: "gone/1" };
    rmSync(join(folder, "out/gone"), { recursive: true });
    yield { number: 2 };
  }
  const { failures } = await renderBatch({ ...settingsIn(folder), records: records() });
  expect(failures).toMatchObject([{ index: 1, error: { code: "io", message: expect.stringContaining("1.pdf") } }]);
  expect(filesIn(join(folder, "out"))).toEqual(["2.pdf"]);
});

test("records are read only a little ahead of the renders", async () => {
  let [read, mostAhead] = [0, 0];
  function* records() {
    while (read < 40) yield { number: ++read };
  }
  const onProgress = ({ done }: { done: number }) => (mostAhead = Math.max(mostAhead, read - done));
  const result = await renderBatch({
    ...settingsIn(scratchFolder({ "t.html": "{{ number }}" })),
    records: records(),
    onProgress,
  });
  expect(result.written).toBe(40);
  expect(mostAhead).toBeLessThan(16);
});

test.each([
  ["a template that is wrong", "{% if %}", {}, "template"],
  ["an include that is missing", "{% include 'absent.html' %}", {}, "template"],
  ["a font that is missing", "", { options: { fonts: "absent.ttf" } }, "io"],
  ["a function among the options", "", { options: { filters: {} } }, "unsupported-option"],
  ["an unknown setting", "", { job: 2 }, "invalid-option"],
])("%s fails the batch once, before any record", async (_fault, template, settings, code) => {
  const folder = scratchFolder({ "t.html": template });
  await expect(renderBatch({ ...settingsIn(folder), records: numbered(2), ...settings })).rejects.toMatchObject({
    code,
  });
  expect(filesIn(folder)).toEqual(["t.html"]);
});
