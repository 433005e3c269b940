import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { fulgur } from "../support/command.js";
import { PROJECT_ROOT, scratchFolder } from "../support/files.js";
import { openInPdfJs } from "../support/pdf-js.js";
import { PdfObjects } from "../support/pdf-objects.js";
import { print, printWithWarnings } from "../support/print.js";
import { type ReadPdf, readPdf } from "../support/read-pdf.js";

function detach(pdf: ReadPdf, name: string): Buffer {
  const folder = scratchFolder();
  pdf.run("pdfdetach", "-saveall", "-o", folder, "FILE");
  return readFileSync(join(folder, name));
}

const invoice = (profile: string, prefix = "ram") => `<?xml version="1.0"?>
  <rsm:CrossIndustryInvoice xmlns:rsm="urn:a" xmlns:${prefix}="urn:b"><rsm:ExchangedDocumentContext>
    <!-- <ram:ID>urn:factur-x.eu:1p0:minimum</ram:ID> -->
    <${prefix}:BusinessProcessSpecifiedDocumentContextParameter><${prefix}:ID>A1</${prefix}:ID></${prefix}:BusinessProcessSpecifiedDocumentContextParameter>
    <${prefix}:GuidelineSpecifiedDocumentContextParameter><${prefix}:ID> ${profile} </${prefix}:ID></${prefix}:GuidelineSpecifiedDocumentContextParameter>
  </rsm:ExchangedDocumentContext></rsm:CrossIndustryInvoice>`;

describe("attachments", () => {
  const binary = Uint8Array.from({ length: 4096 }, (_, index) => index * 7);
  const attachments = [
    { name: "Größe (1).csv", data: "a,ß\n", description: "Sizes", relationship: "Source" as const },
    { name: "b.bin", data: binary, mimeType: "application/vnd.a+b" },
    { name: "a-empty.txt", data: "" },
  ];

  test("come back byte for byte", async () => {
    const pdf = await print("a", { attachments });
    pdf.check();
    expect(String(detach(pdf, "Größe (1).csv"))).toBe("a,ß\n");
    expect(Uint8Array.from(detach(pdf, "b.bin"))).toEqual(binary);
    expect(detach(pdf, "a-empty.txt")).toHaveLength(0);
    expect(Object.keys(await (await openInPdfJs(pdf)).getAttachments())).toEqual([
      "a-empty.txt",
      "b.bin",
      "Größe (1).csv",
    ]);
  });

  test("ISO 19005-3, 6.8: have a media type and a relationship, and belong to the document", async () => {
    const objects = new PdfObjects(await print("a", { attachments, pdfA: "3b" }));
    const described = objects
      .list(objects.catalog, "AF")
      .map((file) =>
        [["UF"], ["Desc"], ["AFRelationship"], ["EF", "F", "Subtype"]].map((path) => objects.get(file, ...path)),
      );
    expect(described).toEqual([
      ["u:Größe (1).csv", "u:Sizes", "/Source", "/text/csv"],
      ["u:b.bin", undefined, "/Unspecified", "/application/vnd.a+b"],
      ["u:a-empty.txt", undefined, "/Unspecified", "/text/plain"],
    ]);
  });
});

describe("Factur-X", () => {
  test.each([
    ["urn:factur-x.eu:1p0:minimum", "MINIMUM", "factur-x.xml", "/Data"],
    ["urn:factur-x.eu:1p0:basicwl", "BASIC WL", "factur-x.xml", "/Data"],
    ["urn:cen.eu:en16931:2017#compliant#urn:factur-x.eu:1p0:basic", "BASIC", "factur-x.xml", "/Alternative"],
    ["urn:cen.eu:en16931:2017", "EN 16931", "factur-x.xml", "/Alternative"],
    ["urn:cen.eu:en16931:2017#conformant#urn:factur-x.eu:1p0:extended", "EXTENDED", "factur-x.xml", "/Alternative"],
    [
      "urn:cen.eu:en16931:2017#compliant#urn:xeinkauf.de:kosit:xrechnung_3.0",
      "XRECHNUNG",
      "xrechnung.xml",
      "/Alternative",
    ],
  ])("%s is the profile %s", async (identifier, profile, name, relationship) => {
    const xml = invoice(identifier, "other");
    const { pdf } = await printWithWarnings("a", { facturX: xml });
    const objects = new PdfObjects(pdf);
    const { metadata } = await (await openInPdfJs(pdf)).getMetadata();
    expect(String(detach(pdf, name))).toBe(xml);
    expect(objects.get(objects.catalog, "AF", 0, "AFRelationship")).toBe(relationship);
    expect(Object.fromEntries(metadata)).toMatchObject({
      "pdfaid:part": "3",
      "fx:conformancelevel": profile,
      "fx:documentfilename": name,
      "fx:documenttype": "INVOICE",
    });
    expect(objects.xmp).toMatch(
      /namespaceURI>urn:factur-x:pdfa:CrossIndustryDocument:invoice:1p0#<.*ConformanceLevel/s,
    );
  });

  test.each([
    ["a path", "invoice.xml", /not well-formed/],
    ["broken XML", "<a>\n<b></a>", /line 2/],
    ["UBL", "<Invoice/>", /<Invoice>.*UBL/],
    ["no profile", "<CrossIndustryInvoice/>", /names no profile/],
    ["an unknown profile", invoice("urn:mine"), /"urn:mine".*EN 16931/],
  ])("refuses %s", async (_fault, facturX, message) => {
    await expect(print("a", { facturX })).rejects.toMatchObject({
      code: "invalid-input",
      message: expect.stringMatching(message),
    });
  });

  test("refuses an attachment of the same name", async () => {
    const options = { facturX: invoice("urn:cen.eu:en16931:2017"), attachments: [{ name: "factur-x.xml", data: "" }] };
    await expect(print("a", options)).rejects.toThrow(/"factur-x.xml"/);
  });

  test("takes one flag", () => {
    const cwd = scratchFolder({ "a.html": "<p>a", "any.xml": invoice("urn:cen.eu:en16931:2017") });
    const { status, stdout } = fulgur(["render", "-o", "-", "--factur-x", "any.xml", "a.html"], { cwd });
    expect(status).toBe(0);
    expect(String(readPdf(stdout).run("pdfdetach", "-list", "FILE"))).toContain("1: factur-x.xml");
  });

  test("the example has the same sums on its page and in its XML", () => {
    const output = join(scratchFolder(), "invoice.pdf");
    const script = join(PROJECT_ROOT, "examples/factur-x/make-invoice.mjs");
    expect(spawnSync(process.execPath, [script, output], { encoding: "utf8" })).toMatchObject({
      status: 0,
      stderr: "",
    });
    const pdf = readPdf(readFileSync(output));
    pdf.check();
    expect(pdf.pages).toHaveLength(1);
    expect(pdf.lines).toEqual(expect.arrayContaining(["Net total €1,839.00", "Total due €2,144.96"]));
    expect(String(detach(pdf, "factur-x.xml"))).toMatch(
      /Morel &amp; Filles.*TaxBasisTotalAmount>1839.00<.*DuePayableAmount>2144.96</s,
    );
  });
});
