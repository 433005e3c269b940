import { DEFAULT_LIMITS, resolveOptions } from "@fulgur/api";
import { expect, test } from "vitest";
import { PdfObjects } from "../../../test/support/pdf-objects.js";
import { readPdf } from "../../../test/support/read-pdf.js";
import { layOut } from "../../layout/test/support.js";
import { ImageLibrary, PdfWriter } from "../src/index.js";

test("one file takes several documents, with one font, and bookmarks and links for each", async () => {
  const writer = await PdfWriter.create(resolveOptions({ tagged: true }), {});
  const fail = () => expect.unreachable();
  const job = { loader: { load: fail }, limits: DEFAULT_LIMITS, warn: fail, checkpoint() {} };
  const images = new ImageLibrary().forDocument(job, fail);
  for (const name of ["First", "Discarded", "Second"]) {
    const html = `<h1 style="font: inherit"><a href="#end">${name}</a></h1><p id="end" style="break-before: page">End`;
    const sink = writer.addDocument({ job, images, baseUrl: "about:blank", bookmark: `${name} record` });
    for (const page of (await layOut(html)).pages) sink.addPage(page);
    if (name === "Discarded") writer.discardDocument();
  }

  const pdf = readPdf(writer.finish());
  pdf.check();
  expect(pdf.pages.map(({ text }) => text)).toEqual(["First", "End", "Second", "End"]);
  expect(pdf.fonts).toHaveLength(1);
  expect(pdf.bookmarks).toMatchObject([
    { title: "First record", page: 1, children: [{ title: "First" }] },
    { title: "Second record", page: 3, children: [{ title: "Second" }] },
  ]);
  const objects = new PdfObjects(pdf);
  const targets = objects.withEntry("Subtype", "/Link").map((link) => objects.list(link, "Dest")[0]);
  expect(targets).toEqual([objects.pages[1], objects.pages[3]]);
  expect(objects.structure.map(({ role }) => role).join(" ")).toBe("Document H1 Link P H1 Link P");
});
