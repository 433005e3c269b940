import { join } from "node:path";
import { expect, test } from "vitest";
import { scratchFolder } from "../support/files.js";
import { attachmentOf, batchIn, E_INVOICE, filesIn, jsonLines, pdfIn, renderBatch, textsIn } from "./support.js";

const TEMPLATE = `{{ name }}: {{ rows | map(attribute="item") | join("+") }} = {{ rows | sum(attribute="amount") }}`;
const FLAGS = ["--group-by", "number", "-o", "out/{{ number }}.pdf"];
const grouped = (rows: string, template = TEMPLATE, ...flags: string[]) =>
  batchIn({ "t.html": template, "r.csv": `number;name;item;amount\n${rows}` }, [...FLAGS, ...flags]);

test("rows of one key make one document, wherever they stand, and their amounts are read as amounts", () => {
  const { cwd, status } = grouped("A1;Ada;ink;1.000,10\nA2;Bo;pen;5,00\nA1;Ada;pad;0,20\n", TEMPLATE, "--strict");
  expect(status).toBe(0);
  expect(textsIn(cwd, "out")).toEqual({ "A1.pdf": "Ada: ink+pad = 1000.3", "A2.pdf": "Bo: pen = 5" });
});

test("keys are compared as they were typed", () => {
  const { cwd } = grouped("007;Ada;ink;1\n7;Bo;pen;2\n7.0;Cy;pad;3\n");
  expect(filesIn(join(cwd, "out"))).toEqual(["007.pdf", "7.0.pdf", "7.pdf"]);
});

test.each([
  ["a loop", "{% for r in lines if r.paid %}{{ r.amount * 2 }} {% endfor %}", "5"],
  ["a selection", "{{ lines | rejectattr('paid') | sum(attribute='amount') }}", "1.5"],
  ["groups", "{% for k, g in lines | groupby('item') %}{{ g | sum(attribute='amount') }} {% endfor %}", "4"],
  ["a macro", "{% macro m(r) %}{{ 'yes' if r.paid else 'no' }}{% endmacro %}{{ m(lines[0]) }}", "no"],
])("the columns of the rows mean what %s does with them", (_name, template, text) => {
  const csv = "Invoice no;item;amount;paid\n1;a;1,50;FALSCH\n1;a;2,50;WAHR\n";
  const flags = ["--group-by", "Invoice no", "--group-as", "lines", "-o", "out/{{ loop.index }}.pdf", "--strict"];
  const { cwd, stderr } = batchIn({ "t.html": template, "r.csv": csv }, flags);
  expect(textsIn(cwd, "out"), stderr).toEqual({ "1.pdf": text });
});

test.each([
  ["has too few values", "A1;Ada;pad"],
  ["has too many", "A1;Ada;pad;x;2"],
  ["has no amount where one is needed", "A1;Ada;pad;lots"],
])("a row that %s fails its whole document, and no other", (_fault, row) => {
  const { cwd, status, stderr } = grouped(`A1;Ada;ink;1\nA2;Bo;pen;5\n${row}\nA3;Cy;cap;2\n`);
  expect([status, filesIn(join(cwd, "out"))]).toEqual([1, ["A2.pdf", "A3.pdf"]]);
  expect(stderr).toMatch(/^error: r.csv, line 2: /m);
});

test("a row without a key fails its neighbours, or the batch if keys are scattered", () => {
  const sorted = grouped("A1;Ada;ink;1\nA2;Bo;pen;5\n;Bo;nib;1\nA3;Cy;cap;2\nA4;Di;cap;2\n");
  expect([sorted.status, filesIn(join(sorted.cwd, "out"))]).toEqual([1, ["A1.pdf", "A4.pdf"]]);
  const scattered = grouped("A1;Ada;ink;1\nA2;Bo;pen;5\n;Bo;nib;1\nA1;Ada;cap;2\n");
  expect([scattered.status, filesIn(join(scattered.cwd, "out"))]).toEqual([1, []]);
  expect(scattered.stderr).toContain("Any document may lack the row on line 4");
});

test("a line of JSON that is cut short fails the document that it names", () => {
  const row = (number: string) => ({ number, name: "x", item: "y", amount: 1 });
  const lines = `${jsonLines([row("A1"), row("A2")])}{"number":"A1","amount":\n${jsonLines([row("A3")])}`;
  const { cwd, status } = batchIn({ "t.html": TEMPLATE, "r.jsonl": lines }, FLAGS);
  expect([status, filesIn(join(cwd, "out"))]).toEqual([1, ["A2.pdf", "A3.pdf"]]);
});

test("a quote that is never closed leaves no document short of the rows that it swallowed", () => {
  const { cwd, status } = grouped('A1;Ada;ink;1\nA2;Bo;"pen;5\nA1;Ada;pad;2\n');
  expect(status).toBe(1);
  expect(Object.values(textsIn(cwd, "out"))).not.toContain("Ada: ink = 1");
});

test("rows that disagree on what is printed once are a warning", () => {
  expect(grouped("A1;Ada;ink;1\nA1;Bo;pad;2\n").stderr).toContain("The rows of number A1 differ in name on line 3");
});

test("a column that is not there, or one that the rows would hide, is named", () => {
  const files = { "t.html": "{{ a }}", "r.csv": "a,rows\n1,2\n" };
  expect(batchIn(files, [...FLAGS, "--group-as", "all"]).stderr).toContain('groupBy is "number", which no row has');
  expect(batchIn(files, FLAGS.with(1, "a")).stderr).toContain('groupAs is "rows", which the rows have as a field');
});

test("a program's rows keep their dates, and may be grouped by a nested field", async () => {
  const folder = scratchFolder({ "t.html": "{% for r in rows %}{{ r.day | date('long') }};{% endfor %}" });
  const records = [1, 2, 1].map((id, index) => ({ buyer: { id }, day: new Date(Date.UTC(2026, 0, index + 1)) }));
  const output = join(folder, "out/{{ buyer.id }}.pdf");
  await renderBatch({ file: join(folder, "t.html"), records, groupBy: "buyer.id", output, jobs: 1 });
  expect(textsIn(folder, "out")).toEqual({ "1.pdf": "January 1, 2026;January 3, 2026;", "2.pdf": "January 2, 2026;" });
});

test("a spreadsheet's rows are the lines of e-invoices", () => {
  const { seller, currency, iban } = E_INVOICE;
  const head = "2026-03-31;2026-04-30;Librairie;FR";
  const csv = `number;issued;due;buyer.name;buyer.country;item;quantity;price;vatPercent
F1;${head};Paper;2;1.000,50;20\nF2;${head};Ink;1;3,00;20\nF1;${head};Book;1,5;10,00;5,5\n`;
  const files = { "t.html": "{{ totals.due }}", "r.csv": csv, "g.json": JSON.stringify({ seller, currency, iban }) };
  const { cwd, stderr, status } = batchIn(files, [
    ...FLAGS,
    "--group-as",
    "lines",
    "--globals",
    "g.json",
    "--e-invoice",
    "--strict",
  ]);
  expect(status, stderr).toBe(0);
  expect(pdfIn(cwd, "out/F1.pdf").text).toBe("2417.03");
  expect(attachmentOf(pdfIn(cwd, "out/F1.pdf"), "factur-x.xml")).toContain(">2417.03</ram:DuePayableAmount>");
});
