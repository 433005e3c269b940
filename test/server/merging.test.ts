import { readFileSync } from "node:fs";
import { join } from "node:path";
import { render } from "@fulgur/engine";
import { expect, test } from "vitest";
import { PROJECT_ROOT } from "../support/files.js";
import { PdfObjects } from "../support/pdf-objects.js";
import { batchIn, jsonLines, numbered, pdfIn, textUnder } from "./support.js";

const BOTH = ["-o", "out/{{ loop.index }}.pdf", "--merge", "all.pdf"];
const SERIF = readFileSync(join(PROJECT_ROOT, "node_modules/dejavu-fonts-ttf/ttf/DejaVuSerif.ttf"));
const PHOTO = readFileSync(join(PROJECT_ROOT, "docs/invoice.png"));

const lettersFrom = (first: number, count: number) =>
  String.fromCodePoint(...Array.from({ length: count }, (_, index) => first + index));

test("duplex starts each record on a front, and counts no blank back", () => {
  const template = `{% for page in range(pages) %}<p style="break-before: page">{{ n }}{% endfor %}`;
  const records = [1, 2, 3, 1].map((pages, index) => ({ n: "ABCD"[index], pages }));
  const flags = [...BOTH, "--duplex", "--page-numbers", "--size", "A5"];
  const { cwd } = batchIn({ "t.html": template, "r.jsonl": jsonLines(records) }, flags);
  const merged = pdfIn(cwd, "all.pdf");
  merged.check();
  expect(merged.pages.map(({ text }) => text.replace(/Page| /g, ""))).toEqual([
    "A1/1",
    "",
    "B1/2",
    "B2/2",
    "C1/3",
    "C2/3",
    "C3/3",
    "",
    "D1/1",
  ]);
  expect(merged.pages[1].width).toBe(merged.pages[0].width);
  expect(merged.bookmarks.map(({ page }) => page)).toEqual([1, 3, 5, 9]);
  expect(pdfIn(cwd, "out/1.pdf").pages).toHaveLength(1);
});

test("each page looks and reads as in the record's own file, whichever thread painted it", async () => {
  const template = `<style>@font-face { font-family: Own; src: url(own.ttf) } p { overflow-wrap: anywhere }</style>
    <p style="font-family: {{ font }}">{{ text }}</p><p style="opacity: .5; text-shadow: 2px 2px 2px red">{{ text }}</p>
    <div style="height: 20px; background: linear-gradient(red, transparent)"></div><img src="a.png" width="50">
    <svg width="200" height="30"><text y="20" font-family="{{ font }}">{{ text[:5] }}</text></svg>
    <a href="#end">on</a> <a href="https://example.com/{{ font }}">out</a><h1 id="end" style="break-before: page">End</h1>`;
  const records = [
    { font: "sans-serif", text: "Grüße (a\\b) fi" },
    { font: "sans-serif", text: "Çà et là, Łódź" },
    { font: "Own", text: lettersFrom(0x100, 200) },
    { font: "Own", text: `${lettersFrom(0x410, 64)}${lettersFrom(0x3b1, 25)}${lettersFrom(0x120, 250)}` },
    { font: "monospace", text: "ñ é ü" },
  ];
  const files = { "t.html": template, "r.jsonl": jsonLines(records), "own.ttf": SERIF, "a.png": PHOTO };
  const { cwd, again } = batchIn(files, BOTH);
  const merged = pdfIn(cwd, "all.pdf");
  merged.check();
  for (const [index, data] of records.entries()) {
    const own = pdfIn(cwd, `out/${index + 1}.pdf`);
    expect(Buffer.from(own.bytes).equals((await render({ file: join(cwd, "t.html"), data })).pdf)).toBe(true);
    expect(merged.pages[2 * index].text).toBe(own.pages[0].text);
    const draw = (pdf: typeof own, page: number) =>
      pdf.run("mutool", "draw", "-q", "-F", "ppm", "-o", "-", "FILE", `${page}`);
    expect(draw(merged, 2 * index + 1).equals(draw(own, 1)), `record ${index + 1}`).toBe(true);
  }
  expect(merged.urls).toEqual(records.map(({ font }) => `https://example.com/${font}`));
  expect(merged.bookmarks.map(({ children }) => children[0].page)).toEqual([2, 4, 6, 8, 10]);
  const objects = new PdfObjects(merged);
  expect(objects.withEntry("Width", PHOTO.readUInt32BE(16))).toHaveLength(1);
  expect(again("--jobs", "3").status).toBe(0);
  expect(readFileSync(join(cwd, "all.pdf")).equals(merged.bytes)).toBe(true);
});

test("a tagged file has each record's structure, in order, on its own pages", () => {
  const template = `<html lang="en"><title>T</title><h1>No {{ number }}</h1><p><a href="https://example.com/">Link</a>`;
  const { cwd, status } = batchIn({ "t.html": template, "r.jsonl": jsonLines(numbered(3)) }, [
    "--merge",
    "all.pdf",
    "--duplex",
    "--pdf-ua",
    "--pdf-a",
    "3a",
  ]);
  expect(status).toBe(0);
  const merged = pdfIn(cwd, "all.pdf");
  merged.check();
  expect(String(merged.run("pdfinfo", "-struct-text", "FILE")).match(/No \d|"Link"/g)).toEqual(
    [1, 2, 3].flatMap((number) => [`No ${number}`, '"Link"']),
  );
  const objects = new PdfObjects(merged);
  const headings = objects.structure.filter(({ role }) => role === "H1");
  expect(headings.map(({ entries }) => objects.pages.indexOf(entries["/Pg"]))).toEqual([0, 2, 4]);
});

test("a fixed password protects the merged file too", () => {
  const files = {
    "t.html": `<a href="https://example.com/secret">é{{ number }}</a>`,
    "r.jsonl": jsonLines(numbered(2)),
  };
  const { cwd } = batchIn(files, ["--merge", "all.pdf", "--password", "pin"]);
  expect(textUnder("pin", cwd, "all.pdf").split(/\s+/)).toEqual(["é1", "é2"]);
  expect(readFileSync(join(cwd, "all.pdf"), "latin1")).not.toContain("secret");
  expect(String(pdfIn(cwd, "all.pdf").run("pdfinfo", "-upw", "pin", "-url", "FILE"))).toContain("example.com/secret");
});
