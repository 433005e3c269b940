import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { buffer } from "node:stream/consumers";
import { promisify } from "node:util";
import { expect, test } from "vitest";
import { fulgur } from "../support/command.js";
import { PROJECT_ROOT, scratchFolder } from "../support/files.js";
import { runProgram } from "../support/programs.js";
import { readPdf } from "../support/read-pdf.js";

const EXECUTABLE = join(PROJECT_ROOT, "dist/wkhtmltopdf.cjs");
const wkhtmltopdf = Object.assign(createRequire(import.meta.url)("wkhtmltopdf"), { command: EXECUTABLE });

test("the npm package streams a PDF of a string", async () => {
  const options = { pageSize: "letter", marginTop: "1in", footerRight: '"[page]" of [topage]', lowquality: true };
  const pdf = readPdf(await buffer(wkhtmltopdf("<h1>Grüße</h1>", options)));
  expect(pdf.pages).toMatchObject([{ width: 816, height: 1056, text: 'Grüße "1" of 1' }]);
});

test("the npm package gets the cause of a failure", async () => {
  const output = join(scratchFolder(), "out.pdf");
  await expect(promisify(wkhtmltopdf)("file:///no/such.html", { output })).rejects.toThrow("exited with code 1");
});

test("python-pdfkit makes a book of files, prints a string, and raises on a failure", ({ skip }) => {
  const cwd = scratchFolder({ "cover.html": "Cover", "a.html": "<h1>One</h1>", "b.html": "<h1>Two</h1>" });
  const program = `
import pdfkit, sys
own = dict(configuration=pdfkit.configuration(wkhtmltopdf=sys.argv[1]))
options = {"page-size": "A5", "margin-top": "0.75in", "encoding": "UTF-8", "no-outline": None, "footer-center": "p[page]"}
toc = {"toc-header-text": "Contents"}
pdfkit.from_file(["a.html", "b.html"], "book.pdf", options=options, toc=toc, cover="cover.html", cover_first=True, **own)
open("string.pdf", "wb").write(pdfkit.from_string("<p>Żółw</p>", **own))
try:
    pdfkit.from_string("<img src='logo.png'>", **own)
except IOError as error:
    print(error)`;
  if (!process.env.CI && spawnSync("/usr/bin/python3", ["-c", "import pdfkit"]).status !== 0)
    skip("Install python3-pdfkit");
  const printed = runProgram("/usr/bin/python3", ["-c", program, EXECUTABLE], { cwd });
  const [book, string] = ["book.pdf", "string.pdf"].map((name) => readPdf(readFileSync(join(cwd, name))));
  expect(book.lines).toEqual(["Cover", "Contents", "One 3", "Two 4", "p2", "One", "p3", "Two", "p4"]);
  expect(string.text).toBe("Żółw");
  expect(String(printed)).toMatch(/reported an error:\n.*logo.png.*--enable-local-file-access/);
});

test("the version has the shape that wrappers parse, and the help lists the flags", () => {
  expect(String(fulgur(["wkhtmltopdf", "-V"]).stdout)).toBe("wkhtmltopdf 0.12.6 (with patched qt)\n");
  expect(String(fulgur(["wkhtmltopdf", "-H"]).stdout)).toMatch(/^Fulgur .*-s, --page-size <name>/s);
});

test("each line of standard input can be a run of its own, and none replaces an input", () => {
  const cwd = scratchFolder({ "a.html": "text", "b.html": "kept" });
  const input = '--title "A b" a.html one.pdf\n\na.html two.pdf\na.html b.html\n';
  const { status, stderr } = fulgur(["wkhtmltopdf", "-q", "--read-args-from-stdin"], { cwd, input });
  const titles = ["one.pdf", "two.pdf"].map((name) => readPdf(readFileSync(join(cwd, name))).info.Title);
  expect(titles).toEqual(["A b", undefined]);
  expect([status, readFileSync(join(cwd, "b.html"), "utf8")]).toEqual([1, "kept"]);
  expect(stderr).toContain("b.html is an HTML file");
});
