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
