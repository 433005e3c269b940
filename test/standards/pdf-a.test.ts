// Each test names its clause of ISO 19005-1, and then that of ISO 19005-2, which part 3 shares.
import { existsSync } from "node:fs";
import type { Options } from "@fulgur/engine";
import { parseXml } from "@rgrove/parse-xml";
import { beforeEach, describe, expect, test } from "vitest";
import { png } from "../support/images/png.js";
import { openInPdfJs } from "../support/pdf-js.js";
import { PdfObjects } from "../support/pdf-objects.js";
import { print } from "../support/print.js";
import type { ReadPdf } from "../support/read-pdf.js";
import { SAMPLE, SAMPLE_OPTIONS } from "./sample.js";

const JARS = ["preflight", "pdfbox2", "fontbox2", "xmpbox", "commons-logging", "javax.activation", "jaxb-api"].map(
  (jar) => `/usr/share/java/${jar}.jar`,
);

const preflight = (pdf: ReadPdf) =>
  String(pdf.run("java", "-cp", JARS.join(":"), "org.apache.pdfbox.preflight.Validator_A1b", "FILE"));

describe.skipIf(!process.env.CI && !existsSync(JARS[0]))("Apache PDFBox Preflight", () => {
  test.each([{}, { pdfUa: true }])("accepts PDF/A-1b with %o", async (options) => {
    expect(preflight(await print(SAMPLE, { ...SAMPLE_OPTIONS, pdfA: "1b", ...options }))).toContain(
      "is a valid PDF/A-1b",
    );
  });

  test("accepts PDF/A-1b without any metadata", async () => {
    expect(preflight(await print("<p>a", { pdfA: "1b" }))).toContain("is a valid PDF/A-1b");
  });

  test("rejects a plain PDF", async () => {
    const pdf = await print(SAMPLE, SAMPLE_OPTIONS);
    expect(() => preflight(pdf)).toThrow(/not a valid PDF\/A-1b/);
  });
});

describe.each(["1b", "2b", "2u", "2a", "3b", "3u", "3a"] as const)("PDF/A-%s", (pdfA) => {
  let pdf: ReadPdf;
  let objects: PdfObjects;
  const syntax = () => Buffer.from(pdf.bytes).toString("latin1");

  // Not `beforeAll`, in which a missing reader could not skip the tests.
  beforeEach(async () => {
    pdf ??= await print(SAMPLE, { ...SAMPLE_OPTIONS, pdfA });
    objects ??= new PdfObjects(pdf);
  });

  test("6.1.2, 6.1.3: the file has a binary header, an ID, no encryption, and nothing after its end", () => {
    pdf.check();
    expect(syntax()).toMatch(pdfA === "1b" ? /^%PDF-1\.4\n%[\x80-\xff]{4}/ : /^%PDF-1\.7\n%[\x80-\xff]{4}/);
    expect(syntax()).toMatch(/\n%%EOF\n$/);
    expect(objects.trailer["/ID"]).toHaveLength(2);
    expect(objects.trailer).not.toHaveProperty("/Encrypt");
  });

  test("6.1.4: part 1 alone has no object or cross-reference streams", () => {
    expect(/\/(ObjStm|XRef)\b/.test(syntax())).toBe(pdfA !== "1b");
  });

  test("6.1.7: every stream's length is exact, between line ends", () => {
    const file = syntax();
    const streams = [...file.matchAll(/\/Length (\d+)\n(?:\/.*\n)*>>\nstream\n/g)];
    expect(streams).toHaveLength(file.match(/\nendstream\nendobj\n/g)?.length ?? -1);
    for (const { 0: opening, 1: length, index } of streams) {
      expect(file.startsWith("\nendstream\n", index + opening.length + Number(length))).toBe(true);
    }
  });

  test("6.2.2, 6.2.3: the output intent is an RGB display profile of version 2", () => {
    const intent = objects.dictionary(objects.catalog, "OutputIntents", 0);
    const profile = objects.stream(intent["/DestOutputProfile"]);
    expect([intent["/S"], objects.get(intent, "DestOutputProfile", "N")]).toEqual(["/GTS_PDFA1", 3]);
    expect([profile[8], profile.toString("latin1", 12, 20), profile.readUInt32BE()]).toEqual([
      2,
      "mntrRGB ",
      profile.length,
    ]);
  });

  test("6.2.4, 6.2.8: no image asks for interpolation", () => {
    expect(objects.withEntry("Subtype", "/Image")).toHaveLength(1);
    expect(objects.withEntry("Interpolate", true)).toEqual([]);
  });

  test("6.3, 6.2.11: fonts are embedded subsets with a map of glyphs, and of Unicode", () => {
    const rows = String(pdf.run("pdffonts", "FILE")).trim().split("\n").slice(2);
    expect(rows.length).toBeGreaterThan(2);
    for (const row of rows) expect(row).toMatch(/yes yes yes/);
    for (const font of objects.withEntry("Subtype", "/CIDFontType2")) {
      expect(objects.get(font, "CIDToGIDMap")).toBeDefined();
      expect(objects.get(font, "FontDescriptor", "CIDSet") !== undefined).toBe(pdfA === "1b");
    }
  });

  test("6.5.3, 6.3.2: annotations are set to print", () => {
    expect(objects.withEntry("Type", "/Annot").map((link) => objects.get(link, "F"))).toEqual([4, 4]);
  });

  test("6.7.2, 6.6.2: the metadata is well-formed and stored as it is", () => {
    expect(parseXml(objects.xmp).root?.name).toBe("x:xmpmeta");
    expect(Buffer.from(pdf.bytes).includes(objects.xmp)).toBe(true);
  });

  test("6.7.3, 6.6.3: the metadata agrees with the Info dictionary", async () => {
    const { info, metadata } = await (await openInPdfJs(pdf)).getMetadata();
    expect(info).toMatchObject({
      Title: "Tom & Jerry's <report> — Łódź",
      Creator: "Billing <2>",
      CreationDate: "D:20260331093000Z",
      ModDate: "D:20260331093000Z",
    });
    expect(info).toMatchObject({
      Title: metadata.get("dc:title"),
      Author: metadata.get("dc:creator")[0],
      Subject: metadata.get("dc:description"),
      Keywords: metadata.get("pdf:keywords"),
      Producer: metadata.get("pdf:producer"),
      Creator: metadata.get("xmp:creatortool"),
    });
    expect([metadata.get("xmp:createdate"), metadata.get("xmp:modifydate")]).toEqual(
      Array(2).fill("2026-03-31T09:30:00Z"),
    );
  });

  test("6.7.11, 6.6.4: the metadata claims the level", () => {
    expect(objects.xmp).toContain(`<pdfaid:part>${pdfA[0]}</`);
    expect(objects.xmp).toContain(`<pdfaid:conformance>${pdfA[1].toUpperCase()}</`);
  });

  test("6.8, 6.7: level A alone is tagged", () => {
    expect(pdf.info.Tagged).toBe(pdfA.endsWith("a") ? "yes" : "no");
  });

  test("is the same every time", async () => {
    const again = await print(SAMPLE, { ...SAMPLE_OPTIONS, pdfA });
    expect(Buffer.compare(again.bytes, pdf.bytes)).toBe(0);
  });
});

test("6.7.8, 6.6.2.3: with PDF/UA, the metadata describes that standard's schema", async () => {
  const { xmp } = new PdfObjects(await print(SAMPLE, { ...SAMPLE_OPTIONS, pdfA: "2a", pdfUa: true }));
  expect(xmp).toMatch(/pdfaSchema:prefix>pdfuaid<.*pdfaProperty:name>part<.*valueType>Integer</s);
});

describe("PDF/A refuses by name", () => {
  const images = { "glass.png": png({ width: 2, height: 2, colorType: 6, depth: 8, pixel: () => [0, 0, 0, 99] }) };
  const attachments = [{ name: "a.txt", data: "a" }];
  const TRANSPARENT = [
    '<p style="opacity: .5">a',
    '<p style="color: #0008">a',
    '<p style="box-shadow: 0 0 4px black">a',
    '<p style="background: linear-gradient(red, transparent)">a',
    '<p style="mix-blend-mode: multiply">a',
    '<img src="glass.png">',
  ];

  test.each(TRANSPARENT)("6.4: in part 1 alone, the transparency of %s", async (html) => {
    await expect(print(html, { pdfA: "1b", images })).rejects.toMatchObject({
      code: "conformance",
      message: expect.stringMatching(/needs transparency, which PDF\/A-1b forbids/),
    });
    (await print(html, { pdfA: "2b", images })).check();
  });

  test.each<[string, string, Options, RegExp]>([
    ["6.1.3: encryption", "a", { pdfA: "3b", encryption: { userPassword: "x" } }, /encryption/],
    ["6.1.11: attachments in part 1", "a", { pdfA: "1b", attachments }, /attachments/],
    ["6.8: attachments in part 2", "a", { pdfA: "2b", attachments }, /attachments/],
    ["6.2.11.8: a missing glyph", "漢", { pdfA: "2b" }, /(漢|U\+6F22).*missing-glyph box/],
    ["6.2.11.7.3: a private-use character at level A", "\uef00", { pdfA: "2a" }, /is for private use/],
    ["6.1.12: a page too large for part 1", "a", { pdfA: "1b", pageSize: "100in 300in" }, /14,400/],
    ["6.1.13: too long a text", "a", { pdfA: "2b", metadata: { title: "x".repeat(40_000) } }, /40000 bytes/],
    ["6.1.13: too deep a nesting", `${'<div style="overflow: hidden">'.repeat(30)}a`, { pdfA: "2b" }, /28 deep/],
  ])("%s", async (_clause, html, options, message) => {
    await expect(print(html, options)).rejects.toMatchObject({
      code: "conformance",
      message: expect.stringMatching(message),
    });
  });
});
