import { readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { scratchFolder } from "../support/files.js";
import { readPdf } from "../support/read-pdf.js";
import {
  attachmentOf,
  batchIn,
  createServer,
  E_INVOICE,
  filesIn,
  jsonLines,
  pdfIn,
  renderBatch,
  textsIn,
  textUnder,
} from "./support.js";

const OUT = ["-o", "out/{{ n }}.pdf"];
const PINS = { "t.html": "for {{ n }}", "r.csv": "n,pin\na,0042\nb,7 7\nc,\n" };
const SHOUT = "export const shout = (text) => String(text).toUpperCase();";

describe("passwords", () => {
  test("each file opens with its record's alone, and a record without one has no file", () => {
    const { cwd, status, stderr } = batchIn(PINS, [...OUT, "--password", "{{ pin }}"]);
    expect([status, filesIn(join(cwd, "out"))]).toEqual([1, ["a.pdf", "b.pdf"]]);
    expect(stderr).toContain("line 4: The password is empty.");
    expect([textUnder("0042", cwd, "out/a.pdf"), textUnder("7 7", cwd, "out/b.pdf")]).toEqual(["for a", "for b"]);
    for (const wrong of ["", "7 7", "{{ pin }}"]) expect(() => textUnder(wrong, cwd, "out/a.pdf")).toThrow("password");
  });

  test.each([
    ["--password", "X-{{ pin }}", ["a.pdf", "b.pdf"]],
    ["--owner-password", "{{ pin }}", ["a.pdf", "b.pdf"]],
    ["--password", "{{ pni }}", []],
  ])("%s %s fails where the value is lacking", (flag, pattern, files) => {
    const { cwd, status } = batchIn(PINS, [...OUT, flag, pattern]);
    expect([status, filesIn(join(cwd, "out"))]).toEqual([1, files]);
  });

  test("a mistyped pattern is a warning", () => {
    expect(batchIn(PINS, [...OUT, "--password", "{{ pin }"]).stderr).toContain("The password has half of a tag");
  });

  test("one from the environment is literal", () => {
    const { cwd, status } = batchIn(PINS, OUT, { FULGUR_PASSWORD: "{{ pin }}" });
    expect([status, textUnder("{{ pin }}", cwd, "out/c.pdf")]).toEqual([0, "for c"]);
  });

  test("no message or note holds one", () => {
    const files = { ...PINS, "r.csv": "n,pin\na,s3cret\n" };
    expect(batchIn(files, [...OUT, "--password", "{{ pin | date }}"]).stderr).not.toContain("s3cret");
    const { cwd } = batchIn(files, [...OUT, "--password", "{{ pin }}"]);
    expect(readFileSync(join(cwd, "out/.fulgur-resume"), "utf8")).not.toContain("s3cret");
  });

  test("a merged file has none of them, and says so; alone, it is refused", () => {
    const flags = ["--password", "{{ pin }}", "--merge", "all.pdf"];
    const { cwd, stderr } = batchIn(PINS, [...OUT, ...flags]);
    expect(stderr).toContain("all.pdf opens without a password");
    expect([pdfIn(cwd, "all.pdf").text, textUnder("0042", cwd, "out/a.pdf")]).toEqual(["for a for b", "for a"]);
    expect(batchIn(PINS, flags).stderr).toContain("differs for each record, which a merged file cannot");
  });
});

test("metadata and the locale are patterns, whose values stay text", () => {
  const records = [
    { n: "a", name: "A & <B>", language: "de" },
    { n: "b", name: "{{ n }}", language: "en" },
    { n: "c", name: "C", language: "not one" },
  ];
  const files = { "t.html": "{{ 1234.5 | number }}", "r.jsonl": jsonLines(records) };
  const flags = ["--title", "For {{ name }}", "--author", "{{ n }}", "--locale", "{{ language }}"];
  const { cwd, stderr } = batchIn(files, [...OUT, ...flags]);
  expect(textsIn(cwd, "out")).toEqual({ "a.pdf": "1.234,5", "b.pdf": "1,234.5" });
  expect(pdfIn(cwd, "out/a.pdf").info).toMatchObject({ Title: "For A & <B>", Author: "a" });
  expect(pdfIn(cwd, "out/b.pdf").info.Title).toBe("For {{ n }}");
  expect(stderr).toMatch(/line 3: .*locale/);
});

test("an attachment that data names stays inside the roots", () => {
  const outside = join(scratchFolder({ "secret.txt": "SECRET" }), "secret.txt");
  const paths = ["a.txt", outside, "link.txt", "none.txt"];
  const files = {
    "t.html": "x",
    "a.txt": "A",
    "terms.txt": "T",
    "r.jsonl": jsonLines(paths.map((path, n) => ({ n, path }))),
  };
  const { cwd, again } = batchIn(files, [...OUT, "--attach", "usage-{{ n }}.txt={{ path }}", "--attach", "terms.txt"]);
  symlinkSync(outside, join(cwd, "link.txt"));
  expect(again().stderr.match(/lies outside|was not found/g)).toEqual([
    "lies outside",
    "lies outside",
    "was not found",
  ]);
  expect(filesIn(join(cwd, "out"))).toEqual(["0.pdf"]);
  expect(["usage-0.txt", "terms.txt"].map((name) => attachmentOf(pdfIn(cwd, "out/0.pdf"), name))).toEqual(["A", "T"]);
});

test("each record has its own XML, and one XML for several is refused", () => {
  const invoices = ["A1", "A2"].map((number) => ({ ...E_INVOICE, number }));
  const files = { "t.html": "{{ number }}", "r.jsonl": jsonLines(invoices) };
  const made = batchIn(files, ["-o", "xml/{{ number }}.xml", "--e-invoice"]);
  const xml = Object.fromEntries(
    filesIn(join(made.cwd, "xml")).map((name) => [name, readFileSync(join(made.cwd, "xml", name), "utf8")]),
  );
  expect(xml["A2.xml"]).toContain("<ram:ID>A2</ram:ID>");
  const run = (facturX: string) =>
    batchIn({ ...files, ...xml }, ["-o", "out/{{ number }}.pdf", "--strict", "--factur-x", facturX]);

  const { cwd } = run("{{ number }}.xml");
  for (const name of ["A1", "A2"])
    expect(attachmentOf(pdfIn(cwd, `out/${name}.pdf`), "factur-x.xml")).toBe(xml[`${name}.xml`]);
  const fixed = run("A1.xml");
  expect([fixed.stderr, filesIn(join(fixed.cwd, "out"))]).toEqual([expect.stringContaining("several records"), []]);
  expect(run("{{ 'A1' }}.xml").stderr).toContain("line 2: Its Factur-X XML is that of the record on line 1");
});

test("e-invoices and a merged file for the post come from one run", () => {
  const files = {
    "t.html": "{{ number }} {{ totals.net }}",
    "r.jsonl": jsonLines(["A1", "A2"].map((number) => ({ ...E_INVOICE, number }))),
  };
  const { cwd, again } = batchIn(files, ["-o", "out/{{ number }}.pdf", "--merge", "all.pdf", "--e-invoice"]);
  expect(attachmentOf(pdfIn(cwd, "out/A2.pdf"), "factur-x.xml")).toContain("<ram:ID>A2</ram:ID>");
  expect(again("--resume").status).toBe(0);
  expect(pdfIn(cwd, "all.pdf").text).toBe("A1 1839 A2 1839");
  expect(String(pdfIn(cwd, "all.pdf").run("qpdf", "--list-attachments", "FILE"))).not.toContain("factur-x");
});

test("optionsFor gives a record its options, and its faults fail that record alone", async () => {
  const folder = scratchFolder({ "t.html": "{{ n }}" });
  const pins: Record<string, string> = { a: "1" };
  const { failures } = await renderBatch({
    file: join(folder, "t.html"),
    records: [..."abcd"].map((n) => ({ n })),
    output: join(folder, "out/{{ n }}.pdf"),
    jobs: 1,
    async optionsFor({ n }) {
      if (n === "c") throw new Error("no such customer");
      return n === "d" ? { pageSize: "A5" } : { encryption: { userPassword: pins[String(n)] } };
    },
  });
  expect(failures.map(({ error }) => error?.message)).toEqual([
    "The password is undefined or empty.",
    "optionsFor failed: Error: no such customer",
  ]);
  expect(textUnder("1", folder, "out/a.pdf")).toBe("a");
  expect(pdfIn(folder, "out/d.pdf").pages[0].width).toBeCloseTo(559.4, 0);
});

describe("globals and filters", () => {
  test("reach the template and the patterns, and no record changes them for the next", () => {
    const files = {
      "t.html": "{% set _ = seen.append(n) %}{{ seller.name | shout }} {{ seller.city }} {{ seen | join }}",
      "r.jsonl": jsonLines([{ n: "a", seller: { city: "Graz" } }, { n: "b" }]),
      "g.json": '{ "seller": { "name": "Morel", "city": "Lyon" }, "seen": [] }',
      "f.mjs": SHOUT,
    };
    const { cwd } = batchIn(files, [
      "-o",
      "out/{{ seller.name }}-{{ n | shout }}.pdf",
      "--globals",
      "g.json",
      "--filters",
      "f.mjs",
    ]);
    expect(textsIn(cwd, "out")).toEqual({ "Morel-A.pdf": "MOREL Graz a", "Morel-B.pdf": "MOREL Lyon b" });
  });

  test("reach the service's templates", async () => {
    const filters = join(scratchFolder({ "f.mjs": SHOUT }), "f.mjs");
    const server = await createServer({
      port: 0,
      jobs: 1,
      filters,
      allowTemplates: true,
      options: { globals: { seller: "Morel" } },
    });
    onTestFinished(() => server.close());
    const body = JSON.stringify({ template: "{{ seller | shout }} {{ n }}", data: { n: 1 } });
    const response = await fetch(`${server.url}/render`, {
      method: "POST",
      body,
      headers: { "content-type": "application/json" },
    });
    expect(readPdf(Buffer.from(await response.arrayBuffer())).text).toBe("MOREL 1");
  });
});

test("the service makes an e-invoice of a request's data", async () => {
  const server = await createServer({ port: 0, jobs: 1, templates: scratchFolder({ "t.html": "{{ totals.net }}" }) });
  onTestFinished(() => server.close());
  const body = JSON.stringify({ templateName: "t.html", data: E_INVOICE, options: { eInvoice: true } });
  const response = await fetch(`${server.url}/render`, {
    method: "POST",
    body,
    headers: { "content-type": "application/json" },
  });
  const pdf = readPdf(Buffer.from(await response.arrayBuffer()));
  expect([pdf.text, attachmentOf(pdf, "factur-x.xml")]).toEqual(["1839", expect.stringContaining(">1839.00<")]);
});

test("names that a Mac would take for one are a warning", () => {
  const records = ["Ab", "aB", "é", "e\u0301"].map((n) => ({ n }));
  const { stderr } = batchIn({ "t.html": "x", "r.jsonl": jsonLines(records) }, OUT);
  expect(stderr.match(/differs only in case|is taken by/g)).toHaveLength(2);
});
