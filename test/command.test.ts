import { existsSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { render } from "@fulgur/engine";
import { describe, expect, test } from "vitest";
import { fulgur } from "./support/command.js";
import { scratchFolder } from "./support/files.js";
import { readPdf } from "./support/read-pdf.js";

const RED_SQUARE =
  '<svg xmlns="http://www.w3.org/2000/svg" width="20" height="20"><rect width="20" height="20" fill="red"/></svg>';
const outputIn = (folder: string) => readPdf(readFileSync(join(folder, "out.pdf")));

test("a template and its data give the same bytes as the library", async () => {
  const cwd = scratchFolder({ "a.html": "<p>Dear {{ name }}", "data.json": '{ "name": "<Ada>" }' });
  expect(fulgur(["render", "-o", "out.pdf", "-d", "data.json", "a.html"], { cwd })).toMatchObject({
    status: 0,
    stderr: "",
  });
  expect(outputIn(cwd).text).toBe("Dear <Ada>");
  const { pdf } = await render({ file: join(cwd, "a.html"), data: { name: "<Ada>" } });
  expect(Buffer.compare(pdf, outputIn(cwd).bytes)).toBe(0);
});

test.each([
  [["--stdin"], "<p>*one*", "*one*"],
  [["-", "--from", "markdown"], "*one*", "one"],
  [["--stdin", "--from", "blocks"], '[{ "type": "text", "text": 1.50 }]', "1.50"],
  [["--stdin", "--from", "markdown", "--no-markdown", "html", "--no-markdown", "task-lists"], "- [ ] <b>", "[ ] <b>"],
  [["-d", "-", "a.html"], '{ "account": 12345678901234567890 }', "12345678901234567890"],
])("%j reads standard input and writes standard output", (args, input, text) => {
  const { stdout, stderr } = fulgur(["render", "-o", "-", ...args], {
    input,
    cwd: scratchFolder({ "a.html": "{{ account }}" }),
  });
  expect(stderr).toBe("");
  expect(readPdf(stdout).text).toContain(text);
});

test("flags set the page, styles, images, footer and metadata", () => {
  const cwd = scratchFolder({
    "site/page.html": '<style>@page { size: A5; margin: 0 }</style><img src="logo.png"><p>text',
    "styles/print.css": "body { margin: 0 } img { display: block }",
    "assets/red.svg": RED_SQUARE,
  });
  const flags = [
    "-s",
    "Letter",
    "-l",
    "--margin",
    "1in 2in",
    "--css",
    "styles/print.css",
    "-i",
    "logo.png=assets/red.svg",
  ];
  const more = ["--title", 'A <"\\> B', "--author", "Ada", "--page-numbers", "--footer-left", "{title}"];
  expect(fulgur(["render", "-o", "out.pdf", ...flags, ...more, "site/page.html"], { cwd }).stderr).toBe("");
  const pdf = outputIn(cwd);
  expect(pdf.pages).toMatchObject([{ width: 1056, height: 816 }]);
  expect(pdf.picture().boundsOf([255, 0, 0])).toMatchObject({ x: 192, y: 96, width: 20 });
  expect(pdf.lines).toEqual(["text", 'A <"\\> B Page 1 / 1']);
  expect(pdf.info).toMatchObject({ Title: 'A <"\\> B', Author: "Ada" });
});

test("a warning is printed with its place, as JSON, or not at all", () => {
  const cwd = scratchFolder({ "a.html": "<p>\n{{ name }}", "data.json": "{}" });
  const run = (...flags: string[]) =>
    fulgur(["render", "-o", "out.pdf", "-d", "data.json", "a.html", ...flags], { cwd });
  expect(run()).toMatchObject({
    status: 0,
    stderr: "warning: a.html:2:4: The variable name is not defined. [undefined-variable]\n",
  });
  expect(run("-q").stderr).toBe("");
  expect(JSON.parse(run("--json").stderr)).toMatchObject({
    pageCount: 1,
    backend: "native",
    warnings: [{ file: "a.html", line: 2 }],
  });
  expect(JSON.parse(run("--json", "--strict").stderr)).toMatchObject({ error: { code: "strict" } });
});

test("a warning has a line only where that is a line of the file", () => {
  const content = '\n<p style="filter: blur(1px)">a';
  const cwd = scratchFolder({ "a.html": content, "a.md": content });
  const warningFor = (file: string) => fulgur(["render", "-o", "out.pdf", file], { cwd }).stderr;
  expect(warningFor("a.html")).toMatch(/^warning: a\.html:2: .*filter/);
  expect(warningFor("a.md")).toMatch(/^warning: (?!line|a\.md).*filter/);
});

describe("bad input gives one message, and leaves the old output whole", () => {
  const files = {
    "out.pdf": "old",
    "a.html": '<p>text<p style="break-before: page"><img src="gone.png">',
    "bad.html": "\n{% if %}",
    "data.json": "{}",
    "bad.json": '{\n  "a": 1,\n}',
    "list.json": "[]",
    "rows.csv": "a,b\n1,2\n",
    "bad.ttf": "not a font",
  };

  test.each([
    [["gone.html"], 1, "Cannot read the input gone.html: there is no such file"],
    [["."], 1, "it is a folder"],
    [["a.html", "-d", "bad.json"], 1, "bad.json is not valid JSON: line 3, column 1"],
    [["a.html", "-d", "list.json"], 1, "list.json must hold an object"],
    [["a.html", "-d", "rows.csv"], 1, "use fulgur batch"],
    [["a.html", "--limit", "maxHtmlDepth=2", "--limit", "maxPages=9"], 1, "--limit maxHtmlDepth="],
    [["a.html", "-d", "bad.json", "--limit", "maxInputBytes=9"], 1, "bad.json, at 13 bytes"],
    [["a.html", "--limit", "maxHtmlDept=2"], 2, 'Did you mean "maxHtmlDepth"?'],
    [["bad.html", "-d", "data.json"], 1, "bad.html, line 2"],
    [["a.html", "-f", "bad.ttf"], 1, "bad.ttf"],
    [["a.html", "-f", "gone.ttf"], 1, "Cannot read the font gone.ttf"],
    [["a.html", "--strict"], 1, "gone.png"],
    [["a.html", "--max-pages", "1"], 1, "maxPages"],
    [["a.html", "--attach", "out.pdf"], 1, "would overwrite the input"],
    [["--stdin"], 1, "Standard input is empty"],
    [["a.html", "-s", "A44"], 2, 'unknown size "A44"'],
    [["a.html", "--margin", "150"], 2, "leaves no room"],
    [["a.html", "--root", "gone"], 2, "root names gone"],
    [["a.html", "--landscap"], 2, "Did you mean --landscape?"],
    [["a.html", "--timeout", "soon"], 2, "a number above 0"],
    [[], 2, "Name an input file"],
  ])("%j", (args, status, message) => {
    const cwd = scratchFolder(files);
    const result = fulgur(["render", "-o", "out.pdf", ...args], { cwd });
    expect(result).toMatchObject({ status, stderr: expect.stringContaining(message) });
    expect(result.stderr).toMatch(/^error: (?!.*\n\s+at )/s);
    expect(readFileSync(join(cwd, "out.pdf"), "utf8")).toBe("old");
    expect(readdirSync(cwd)).toEqual(Object.keys(files).sort());
  });
});

test("the output keeps its link and its permissions", () => {
  const cwd = scratchFolder({ "a.html": "new" });
  writeFileSync(join(cwd, "real.pdf"), "old", { mode: 0o600 });
  symlinkSync("real.pdf", join(cwd, "out.pdf"));
  expect(fulgur(["render", "-o", "out.pdf", "a.html"], { cwd }).status).toBe(0);
  expect(lstatSync(join(cwd, "out.pdf")).isSymbolicLink()).toBe(true);
  expect(statSync(join(cwd, "real.pdf")).mode & 0o777).toBe(0o600);
  expect(outputIn(cwd).text).toBe("new");
});

test("an output folder that does not exist is named", () => {
  const cwd = scratchFolder({ "a.html": "text" });
  const { status, stderr } = fulgur(["render", "-o", "gone/out.pdf", "a.html"], { cwd });
  expect([status, stderr]).toEqual([1, "error: Cannot write gone/out.pdf: there is no such file or folder.\n"]);
  expect(existsSync(join(cwd, "gone"))).toBe(false);
});

test("template schema prints JSON", () => {
  const { stdout } = fulgur(["template", "schema", "a.html"], {
    cwd: scratchFolder({ "a.html": "{{ total | round }}" }),
  });
  expect(JSON.parse(String(stdout))).toMatchObject({ properties: { total: { type: "number" } }, required: ["total"] });
});
