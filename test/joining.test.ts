import { type Options, openJoinedPdf } from "@fulgur/engine";
import { describe, expect, onTestFinished, test } from "vitest";
import { useBrowser } from "./support/browser.js";
import { PdfObjects } from "./support/pdf-objects.js";
import { readPdf } from "./support/read-pdf.js";

const template = `<title>{{ name }}</title><h2 style="font: inherit"><a href="#end">{{ name }}</a></h2>
  <p id="end" style="break-before: page">End{% if long %}<p style="break-before: page">Too long{% endif %}`;

async function open(options?: Options) {
  const joined = await openJoinedPdf(options);
  onTestFinished(() => joined.close());
  return joined;
}

function linkedPages(objects: PdfObjects): number[] {
  const targets = objects.withEntry("Subtype", "/Link").flatMap((link) => objects.list(link, "Dest")[0] ?? []);
  return targets.map((target) => objects.pages.indexOf(target) + 1);
}

test("parts share a font, and each has its bookmark, links, tags and page numbers; one that fails is left out", async () => {
  const joined = await open({ tagged: true, footer: { fontSize: 16 }, limits: { maxPages: 2 } });
  const add = (name: string, long = false) =>
    joined.add({ template, data: { name, long } }, {}, { bookmark: `${name}!` });
  expect(await add("First")).toMatchObject({ pageCount: 2, title: "First", backend: "native", warnings: [] });
  await expect(add("Failed", true)).rejects.toMatchObject({ code: "limit" });
  await add("Second");

  const pdf = readPdf(joined.finish());
  pdf.check();
  const pages = ["First Page 1 / 2", "End Page 2 / 2", "Second Page 1 / 2", "End Page 2 / 2"];
  expect(pdf.pages.map(({ text }) => text)).toEqual(pages);
  expect(pdf.fonts).toHaveLength(1);
  expect(pdf.info.Title).toBe("First");
  expect(pdf.bookmarks).toMatchObject([
    { title: "First!", page: 1, children: [{ title: "First" }] },
    { title: "Second!", page: 3, children: [{ title: "Second" }] },
  ]);
  const objects = new PdfObjects(pdf);
  expect(linkedPages(objects)).toEqual([2, 4]);
  expect(objects.structure.map(({ role }) => role).join(" ")).toBe("Document H2 Link P H2 Link P");
});

test("bytes that are taken as they come make the same file", async () => {
  const [whole, streamed] = [await open(), await open()];
  const chunks: Uint8Array[] = [];
  for (const name of ["A", "B", "C"]) {
    for (const joined of [whole, streamed]) await joined.add({ template, data: { name } });
    chunks.push(streamed.takeBytes());
  }
  expect(Math.min(...chunks.map(({ length }) => length))).toBeGreaterThan(100);
  expect(Buffer.concat([...chunks, streamed.finish()])).toEqual(Buffer.from(whole.finish()));
});

test("a file needs a part", async () => {
  const joined = await open();
  expect(() => joined.finish()).toThrow("There is no document");
});

describe("with Chromium", () => {
  const { print } = useBrowser();

  test("its pages keep their look, text, links and bookmarks among native ones", async () => {
    const html = `<h1>Bro(w)ser 1 0 R é</h1><h3><a href="https://example.com/a(b)\\">Out</a></h3><a href="#end">In</a>
      <div style="height: 90px; opacity: .7; background: linear-gradient(red, transparent), repeating-radial-gradient(blue, lime 9px)"></div>
      <canvas></canvas><script>document.querySelector("canvas").getContext("2d").fillRect(9, 9, 50, 50)</script>
      <p id="end" style="break-before: page">Last`;
    const options = { backend: "chromium", pageSize: "A6" } as const;
    const joined = await open();
    await joined.add({ template, data: { name: "Native" } });
    const { headings } = await joined.add({ html }, options);
    expect(headings).toMatchObject([{ depth: 1 }, { depth: 2, label: "Out", pageIndex: 0 }]);
    await expect(joined.add({ html }, { ...options, tagged: true })).rejects.toThrow("tagged");

    const [pdf, alone] = [readPdf(joined.finish()), await print(html, options)];
    pdf.check();
    expect(pdf.pages.slice(2).map(({ text }) => text)).toEqual(alone.pages.map(({ text }) => text));
    const [copy, original] = [pdf.picture(3), alone.picture(1)];
    for (let y = 0; y < original.height; y += 7) {
      expect(Math.abs(copy.at(110, y)[1] - original.at(110, y)[1]), `at ${y}`).toBeLessThan(8);
    }
    expect(pdf.urls).toEqual(alone.urls);
    expect(linkedPages(new PdfObjects(pdf))).toEqual([2, 4]);
    expect(pdf.bookmarks).toMatchObject([
      { title: "Native", page: 1, children: [] },
      { title: "Bro(w)ser 1 0 R é", page: 3, children: [{ title: "Out" }] },
    ]);
  });
});
