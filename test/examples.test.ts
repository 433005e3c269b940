import { cpSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { fulgur } from "./support/command.js";
import { PROJECT_ROOT, scratchFolder } from "./support/files.js";
import { print } from "./support/print.js";
import { readPdf } from "./support/read-pdf.js";

const FOLDER = join(PROJECT_ROOT, "examples");

/** The rows of the table in examples/README.md, so that what it tells people to run is what is tested. */
const EXAMPLES = [...readFileSync(join(FOLDER, "README.md"), "utf8").matchAll(/\| (\d+) \| `fulgur (.*?)` \|$/gm)].map(
  ([, pages, command]) => {
    const args = command.split(" ");
    return { args, pages: Number(pages), output: args[args.indexOf("-o") + 1] };
  },
);

test("every example is listed", () => {
  const folders = readdirSync(FOLDER, { withFileTypes: true }).filter((entry) => entry.isDirectory());
  const listing = readFileSync(join(FOLDER, "README.md"), "utf8");
  expect(folders.filter(({ name }) => !listing.includes(` ${name}/`))).toEqual([]);
});

test.each(EXAMPLES)("$output is valid, and the same in any folder, time zone and locale", ({ args, pages, output }) => {
  const renderCopy = (env: Record<string, string>) => {
    const cwd = scratchFolder();
    cpSync(FOLDER, cwd, { recursive: true });
    expect(fulgur(args, { cwd, env })).toMatchObject({ status: 0, stderr: "" });
    return readFileSync(join(cwd, output));
  };
  const bytes = renderCopy({ TZ: "Pacific/Kiritimati", LC_ALL: "tr_TR.UTF-8" });
  expect(bytes.equals(renderCopy({ TZ: "America/Adak", LC_ALL: "C" }))).toBe(true);
  const pdf = readPdf(bytes);
  pdf.check();
  expect(pdf.pages).toHaveLength(pages);
});

/** Runs the batch that examples/README.md gives for a folder, and gives the reader of its files. */
function runBatch(name: string) {
  const listing = readFileSync(join(FOLDER, "README.md"), "utf8").replaceAll("\\\n", "");
  const [command = ""] = new RegExp(`(?<=^fulgur )batch ${name}/.*`, "m").exec(listing) ?? [];
  const args = [...command.matchAll(/'(.*?)'|\S+/g)].map(([word, quoted]) => quoted ?? word);
  const cwd = scratchFolder();
  cpSync(join(FOLDER, name), join(cwd, name), { recursive: true });
  const { status, stderr } = fulgur([...args, "--strict"], { cwd });
  expect(status, stderr).toBe(0);
  return (file: string) => readPdf(readFileSync(join(cwd, name, "out", file)));
}

test("the month-end run gives each customer their own rows under their own PIN, and their own sheets", () => {
  const read = runBatch("month-end");
  const rows = readFileSync(join(FOLDER, "month-end/ledger.csv"), "utf8")
    .trim()
    .split("\n")
    .slice(1)
    .map((row) => row.split(";"));
  for (const [account, pin] of new Map(rows.map((row) => [row[0], row[4]]))) {
    const own = rows.filter((row) => row[0] === account);
    const cents = own.reduce((sum, row) => sum + Number(row[8].replace(/[.,]/g, "")), 0);
    const pdf = read(`${account}.pdf`);
    const text = String(pdf.run("pdftotext", "-upw", pin, "FILE", "-"));
    expect(text.match(/[BF]-\d+/g)).toEqual(own.map((row) => row[6]));
    expect(text.replaceAll(",", "")).toContain(`€${(cents / 100).toFixed(2)} is due`);
    expect(() => pdf.text).toThrow("password");
  }
  const pageNumbers = read("print.pdf").pages.map(({ text }) => /Page (.*? of \d)/.exec(text)?.[1] ?? text);
  expect(pageNumbers).toEqual(["1 of 1", "", "1 of 2", "2 of 2", "1 of 1"]);
});

test("each of the e-invoices is in its buyer's language, and its page has the sum of its XML", () => {
  const read = runBatch("e-invoices");
  const invoices = readFileSync(join(FOLDER, "e-invoices/invoices.jsonl"), "utf8")
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
  expect(new Set(invoices.map(({ language }) => language.slice(0, 2)))).toEqual(new Set(["de", "en"]));
  for (const { number, language } of invoices) {
    const pdf = read(`${number}.pdf`);
    const xml = String(pdf.run("qpdf", "--show-attachment=factur-x.xml", "FILE"));
    const due = Number(/DuePayableAmount>(.*?)</.exec(xml)?.[1]);
    expect(xml).toContain(`>${number}<`);
    expect(pdf.text).toContain(due.toLocaleString(language, { minimumFractionDigits: 2 }));
    expect(pdf.text).toMatch(language.startsWith("de") ? /Menge Einzelpreis/ : /Quantity Unit price/);
  }
});

describe("the invoice", () => {
  const printInvoice = (dataFile: string) =>
    print({
      file: join(FOLDER, "invoice/invoice.html"),
      data: JSON.parse(readFileSync(join(FOLDER, "invoice", dataFile), "utf8")),
    });

  test("adds up", async () => {
    const { lines } = await printInvoice("data.json");
    expect(lines).toEqual(
      expect.arrayContaining(["Subtotal €9,249.90", "VAT at 21% €1,942.48", "Total due €11,192.38"]),
    );
  });

  test("with 200 lines has each once, under a header on every page, and the totals with the last", async () => {
    const { pages, text } = await printInvoice("data-200-lines.json");
    expect(text.match(/Room \d+:/g)).toHaveLength(200);
    for (const [index, page] of pages.entries()) {
      expect(page.text).toContain("DESCRIPTION");
      expect(page.text).toContain(`Page ${index + 1} of ${pages.length}`);
    }
    expect(pages.at(-1)?.text).toContain("Room 510:");
    expect(pages.at(-1)?.text).toContain("Total due");
  });
});
