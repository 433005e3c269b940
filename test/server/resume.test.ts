import { appendFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { square } from "../support/browser.js";
import { batchIn, textsIn } from "./support.js";

const FILES = {
  "t.html": `<link rel="stylesheet" href="a.css">{% include "head.html" %} {{ n }} {{ sum }}<img src="{{ n }}.svg">`,
  "head.html": "Bill",
  "a.css": "",
  "1.svg": square("red"),
  "f.mjs": "export const same = (value) => value;",
  "g.json": "{}",
  "r.csv": "n,sum\n1,10\n2,20\n",
};

function firstRun() {
  const { cwd, again } = batchIn(FILES, ["-o", "out/{{ n }}.pdf", "--filters", "f.mjs", "--globals", "g.json"]);
  /** Gives the lines of the records that were rendered again. */
  const resume = (...flags: string[]) =>
    [...again("--resume", "--json", ...flags).stderr.matchAll(/"line":(\d+),"status":"written"/g)]
      .map(([, line]) => Number(line))
      .sort();
  return { cwd, again, resume };
}

test.each([
  ["t.html", "{{ n }}", [2, 3]],
  ["head.html", "Note", [2, 3]],
  ["a.css", "p {}", [2, 3]],
  ["f.mjs", "export const same = String;", [2, 3]],
  ["g.json", '{ "a": 1 }', [2, 3]],
  ["1.svg", square("blue"), [2]],
  ["2.svg", square("blue"), [3]],
  ["r.csv", "n,sum\n1,10\n2,21\n", [3]],
  ["r.csv", "n,sum\n3,30\n2,20\n1,10\n", [2]],
  ["unused.css", "", []],
])("a change to %s renders again what it touches, once", (name, content, lines) => {
  const { cwd, resume } = firstRun();
  writeFileSync(join(cwd, name), content);
  expect(resume()).toEqual(lines);
  expect(resume()).toEqual([]);
});

test("so does a change of options, but not of threads or limits", () => {
  const { resume } = firstRun();
  expect(resume("--jobs", "2", "--timeout", "100")).toEqual([]);
  expect(resume("--password", "{{ n }}")).toEqual([2, 3]);
  expect(resume("--password", "{{ sum }}")).toEqual([2, 3]);
  expect(resume("--password", "{{ sum }}")).toEqual([]);
});

test("a record that failed after a change is not taken for done", () => {
  const { cwd, again, resume } = firstRun();
  writeFileSync(join(cwd, "head.html"), "{{ sum | date }}");
  expect([again("--resume").status, again("--resume").status]).toEqual([1, 1]);
  writeFileSync(join(cwd, "head.html"), "New");
  expect(resume()).toEqual([2, 3]);
  expect(textsIn(cwd, "out")["1.pdf"]).toBe("New 1 10");
});

test("a folder without notes keeps its files, and says so", () => {
  const { cwd, again, resume } = firstRun();
  for (const name of [".fulgur-resume", "2.pdf"]) rmSync(join(cwd, "out", name));
  expect(again("--resume").stderr).toMatch(/Nothing says what out.1.pdf was made from.*Wrote 1 file/s);
  writeFileSync(join(cwd, "r.csv"), "n,sum\n1,11\n2,20\n");
  expect(resume()).toEqual([2]);
});

test("half a line of notes does no harm, and those of a later version are refused", () => {
  const { cwd, again, resume } = firstRun();
  appendFileSync(join(cwd, "out/.fulgur-resume"), '{"name":"1.pdf","inp');
  expect(resume()).toEqual([]);
  appendFileSync(join(cwd, "out/.fulgur-resume"), '{"version":2}\n');
  expect(again("--resume").stderr).toContain("has version 2, and this release reads 1");
});

test("the next merge removes the temporary file of a killed one, and not that of a running one", () => {
  const { cwd, again } = batchIn(FILES, ["--merge", "print/all.pdf"]);
  const [killed, running] = [2 ** 22 + 1, process.pid].map((pid) => `.fulgur-${pid}-abc.tmp`);
  for (const name of [killed, running]) writeFileSync(join(cwd, "print", name), "%PDF");
  again();
  expect(readdirSync(join(cwd, "print")).sort()).toEqual([running, "all.pdf"]);
});
